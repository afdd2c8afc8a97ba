use units_si::prelude::*;

fn heat(_: impl Energy) {}

fn main() {
    heat(Volt(12.0) * Ampere(2.0) * Percent(80.0));
}

// Mistake: A power for an energy
// Meaning: The bound asks for an energy.
// Fix: Multiply by the time.
