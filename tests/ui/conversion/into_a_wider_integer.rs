use units_si::prelude::*;

fn main() {
    let _: Millivolt<u32> = Millivolt::new(3_u16).into();
}

// Mistake: A wider integer
// Meaning: `into` changes the unit, and never the type of number.
// Fix: Write `.map(u32::from)`.
