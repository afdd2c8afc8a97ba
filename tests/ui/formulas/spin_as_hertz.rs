use units_si::prelude::*;

fn main() {
    let _: Hertz = (Revolution(50.0) / Second(1.0)).to_with_radians();
}

// Mistake: Revolutions a second as hertz, by way of radians
// Meaning: That would be 314 Hz, where 50 is meant.
// Fix: Divide by `Revolution(1.0)`.
