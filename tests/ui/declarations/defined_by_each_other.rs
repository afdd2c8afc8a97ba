use units_si::prelude::*;

make_derived_measure! {
    pub Span: Length = Cubit / 2, symbol = "span";
    pub Cubit: Length = 2 * Span, symbol = "cubit";
}

fn main() {}

// Mistake: Units defined by each other
// Meaning: Neither has a size. Across two calls, rustc reports this as a cycle.
// Fix: Define one by a third unit.
