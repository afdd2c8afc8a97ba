use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(0_u8).to::<Meter<u8>>();
}

// Mistake: A factor that the type cannot hold
// Meaning: Every value but zero would overflow.
// Fix: Widen it first, with `map(u32::from)`.
