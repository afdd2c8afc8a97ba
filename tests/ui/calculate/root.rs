use units_si::prelude::*;

fn main() {
    let _: Meter<u32> = calculate!(SquareMeter::new(36_u32).sqrt()).to();
}

// Mistake: A root of integers in `calculate!`
// Meaning: Integers are worked out exactly, and most roots are no fraction.
// Fix: Cast the operands to a float.
