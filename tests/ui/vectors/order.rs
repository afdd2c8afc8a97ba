use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0).along([1.0, 0.0]) < Meter(2.0).along([0.0, 1.0]);
}

// Mistake: Two vectors ordered
// Meaning: Vectors have no order.
// Fix: Compare their `length()`.
