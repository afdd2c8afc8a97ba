use units_si::prelude::*;

fn record(_: impl EquivalentDose) {}

fn main() {
    record(Gray(1.0));
}

// Mistake: The same exponents, but another quantity
// Meaning: A named unit is of its own quantity only.
// Fix: Multiply by the factor that relates them, such as `Unitless(20.0)`. A formula is of both.
