use units_si::prelude::*;

make_dimension! { Altitude<L: Length>, point; }

fn main() {
    let _ = Newton(2.0) * Altitude(Meter(1.0));
}

// Mistake: A measure is multiplied by a point.
// Meaning: The product would change if the origin moved.
// Fix: Subtract another point first.
