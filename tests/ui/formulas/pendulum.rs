use units_si::prelude::*;

fn main() {
    let _ = (Meter(1.0) * MeterPerSecondSquared(9.8)).sqrt().value_in::<Second>();
}

// Mistake: A product for a quotient
// Meaning: A factor on the wrong side of the line is missing twice.
// Fix: Divide by g.
