use units_si::prelude::*;

make_dimension! {
    Depth<L: Length>;
    UnderKeel<L: Length> = Depth + 5 * Meter;
}

fn main() {}

// Mistake: An origin is declared from a dimension that is no point.
// Meaning: That dimension has no origin to count from.
// Fix: Give it the option `point`.
