use units_si::prelude::*;

fn main() {
    let _: Meter = Second(1.0);
}

// Mistake: Assigning another unit
// Meaning: Each unit is a type of its own.
// Fix: Within a quantity, add `.into()` or `.to()`.
