use units_si::prelude::*;

fn walk(_: impl ConvertsTo<Meter>) {}

fn main() {
    walk(3.0);
}

// Mistake: A bare number for `ConvertsTo`
// Meaning: The number has no unit.
// Fix: Write `Meter(3.0)`.
