use units_si::prelude::*;
use units_si::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter, speed: Knot }

fn main() {
    let mut f = Jacobian::<Cart, Cart>::identity();
    f.x.speed = Meter(2.0).to();
}

// Mistake: A term is put in the wrong entry.
// Meaning: This entry is a length per speed, which is a time.
// Fix: Give it the time of one step.
