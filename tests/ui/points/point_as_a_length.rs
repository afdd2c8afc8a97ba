use units_si::prelude::*;

make_dimension! { Altitude<L: Length>, point; }

fn main() {
    let _: Meter = Altitude(Meter(1.0)).to();
}

// Mistake: A point is converted to a plain measure.
// Meaning: The result would forget where it counts from.
// Fix: Subtract another point, or take `.value` for the distance from the origin.
