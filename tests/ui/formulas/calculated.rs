use units_si::prelude::*;
use units_si::calculate;

fn main() {
    const _: Milliwatt<u32> = calculate!(Volt::new(5_u32) / Ohm::new(100)).round_to();
}

// Mistake: A wrong formula in `calculate!`
// Meaning: It checks units as the operators do.
// Fix: Square the voltage.
