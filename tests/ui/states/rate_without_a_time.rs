use units_si::prelude::*;
use units_si::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter, speed: Knot }

fn main() {
    let cart = Cart { x: Meter(0.0), speed: Knot(1.0) };
    let _moved = cart + Rate::<Cart>::zero();
}

// Mistake: A rate is added to a state.
// Meaning: Only a change moves a state, and a rate makes one in some time.
// Fix: Write `cart + rate.applied_to(step)`.
