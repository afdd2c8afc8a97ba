use units_si::prelude::*;

make_dimension! {
    pub Lap<L: Length> = 400 * Meter;
}

fn main() {}

// Mistake: A dimension defined by a unit
// Meaning: A fixed length is a unit, not a role.
// Fix: Use `make_derived_measure!`.
