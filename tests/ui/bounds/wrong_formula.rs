use units_si::prelude::*;

fn go_faster(_: impl Acceleration) {}

fn main() {
    go_faster(Meter(3.0) / Second(1.0));
}

// Mistake: A formula of another quantity
// Meaning: The formula's exponents are not those of the bound.
// Fix: Divide by a time once more.
