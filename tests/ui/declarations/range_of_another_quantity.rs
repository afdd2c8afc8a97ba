use units_si::prelude::*;

make_dimension! {
    Wall<L: Length>, range = 0 * Second ..= 5 * Second;
}

fn main() {}

// Mistake: A range of another quantity
// Meaning: Each end is a measure that the dimension could hold.
// Fix: Write the ends in a unit of its quantity.
