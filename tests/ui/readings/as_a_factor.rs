use units_si::prelude::*;

fn main() {
    let _ = JoulePerKelvin(2.0) * Celsius(20.0);
}
