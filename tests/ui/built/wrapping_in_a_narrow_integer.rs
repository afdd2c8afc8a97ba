use units_si::prelude::*;

make_dimension! {
    Heading<A: Angle>, wraps = 0 * Degree .. 360 * Degree;
}

fn main() {
    let _ = Heading(Degree::new(10_u8));
}

// Mistake: An integer that cannot hold a whole turn
// Meaning: A `u8` ends before 360.
// Fix: Use a wider integer, or a coarser unit.
