#![deny(unused_must_use)]
use units_si::prelude::*;

fn main() {
    let length = Meter(5.0);
    length.clamp(Meter(0.0), Meter(2.0));
}

// Mistake: A method whose result is dropped
// Meaning: No method changes the measure that it is called on.
// Fix: Use the result: `let length = length.clamp(…)`.
