use units_si::prelude::*;

fn main() {
    let _ = units_si::factor::<Celsius, Kelvin>();
}
