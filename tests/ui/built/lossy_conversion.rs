use units_si::prelude::*;

fn main() {
    let _ = Meter::new(1500_i32).to::<Kilometer<i32>>();
}

// Mistake: A conversion that could drop digits
// Meaning: The factor is not whole. This is about the units, whatever the value.
// Fix: Choose `try_to`, `floor_to`, `round_to` or `cast`.
