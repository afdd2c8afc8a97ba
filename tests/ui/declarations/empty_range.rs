use units_si::prelude::*;

make_dimension! {
    Wall<L: Length>, range = 1 * Meter ..= 50 * Centimeter;
}

fn main() {}

// Mistake: An empty range
// Meaning: No value lies between these ends.
// Fix: Write the lower end first.
