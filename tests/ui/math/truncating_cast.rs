use units_si::prelude::*;

fn main() {
    let _ = Meter(2.7).cast::<i32>();
}

// Mistake: A cast that could drop a fraction
// Meaning: 2.7 m would become 2 m.
// Fix: Write `round_cast`.
