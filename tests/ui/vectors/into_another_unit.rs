use units_si::{Vector, prelude::*};

fn main() {
    let _: Vector<Kilometer, [f64; 2]> = Meter(1.0).along([1.0, 0.0]).into();
}

// Mistake: `into` is asked to change the unit of a vector.
// Meaning: `into` only turns a vector into an array of measures, and back.
// Fix: Write `.to()`.
