use units_si::prelude::*;
use units_si::bounds::Linear;

fn smooth(_: impl Linear) {}

fn main() {
    smooth(Celsius(20.0));
}

// Mistake: A reading for `Linear`
// Meaning: A reading has no true zero.
// Fix: Bound the function by `Affine`.
