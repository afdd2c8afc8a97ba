use units_si::prelude::*;
use units_si::calculate;

fn main() {
    let _: Meter = calculate!(SquareMeter(4.0).sqrt()).to();
}

// Mistake: A root in `calculate!`
// Meaning: A root is not exact, and not `const`.
// Fix: Take it outside, on floats.
