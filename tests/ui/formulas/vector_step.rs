use units_si::prelude::*;

fn main() {
    let _next = Meter(1.0).along([1.0, 0.0]) + MeterPerSecond(2.0).along([0.0, 1.0]) * 0.5 / Second(1.0);
}

// Mistake: A wrong sum of vectors
// Meaning: A vector has the rules of its measure.
// Fix: Multiply by the time.
