use units_si::prelude::*;

fn main() {
    let _ = DeltaCelsius(5.0).to::<Celsius>();
}
