use units_si::prelude::*;

make_dimension! {
    Phase<A: Angle>, wraps = 0 * Degree ..;
}

fn main() {}

// Mistake: An interval that wraps and lacks an end
// Meaning: A circle needs its length.
// Fix: Write both ends, with `..` between them.
