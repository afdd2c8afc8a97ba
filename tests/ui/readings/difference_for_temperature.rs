use units_si::prelude::*;

fn set_oven(_: impl Temperature) {}

fn main() {
    set_oven(Celsius(200.0) - Celsius(20.0));
}

// Mistake: A difference for a reading
// Meaning: Two readings subtract to a difference.
// Fix: Add it to a reading.
