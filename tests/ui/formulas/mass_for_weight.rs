use units_si::prelude::*;

fn main() {
    let _ = Kilopascal(3.0) * SquareMeter(2.0) + Kilogram(40.0) * Percent(100.0);
}

// Mistake: A mass for a weight
// Meaning: A weight is a force.
// Fix: Multiply the mass by gravity.
