use units_si::prelude::*;

fn main() {
    let _ = Celsius(20.0) - Kelvin(5.0);
}
