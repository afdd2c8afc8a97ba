use units_si::prelude::*;

fn main() {
    let _ = Ohm(1.0) == OhmMeter(1.7e-8) * Meter(10.0) / Millimeter(1.0);
}

// Mistake: A width for a cross-section
// Meaning: One length too many is above the line.
// Fix: Divide by the area.
