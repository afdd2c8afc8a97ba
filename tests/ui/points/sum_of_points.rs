use units_si::prelude::*;

make_dimension! { Altitude<L: Length>, point; }

fn main() {
    let _ = Altitude(Meter(1.0)) + Altitude(Meter(2.0));
}

// Mistake: Two points are added.
// Meaning: Their sum would change if the origin moved, so it means nothing.
// Fix: Add a plain measure to a point, or take `math::mean` of the two.
