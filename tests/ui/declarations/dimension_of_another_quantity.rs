use units_si::prelude::*;

make_dimension! {
    pub Lap<T: Time> = 2 * Diameter;
}

fn main() {}

// Mistake: A family across quantities
// Meaning: The members of a family convert.
// Fix: Correct the quantity.
