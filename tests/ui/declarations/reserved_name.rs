use units_si::prelude::*;

make_derived_measure! {
    pub Rhs: Length = 2 * Meter, symbol = "rhs";
}

fn main() {}

// Mistake: A reserved name
// Meaning: The generated impls have type parameters `Num`, `Rhs` and `RhsHigh`.
// Fix: Rename it.
