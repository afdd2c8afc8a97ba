use units_si::prelude::*;

fn main() {
    let _ = Meter(4.0).root::<0>();
}

// Mistake: A root of degree zero
// Meaning: The degree runs from 1 to 40.
// Fix: Use `recip` for a negative one.
