use units_si::prelude::*;
use units_si::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter, speed: Knot }
#[derive(Clone, Copy, State)]
struct Fix { range: Meter }

fn main() {
    let _ = Jacobian::<Fix, Cart>::zero() * Change::<Fix> { range: Meter(1.0) };
}

// Mistake: A Jacobian is multiplied by a change of its output.
// Meaning: A `Jacobian<Fix, Cart>` takes a change of `Cart`.
// Fix: Multiply by a gain, which is a `Jacobian<Cart, Fix>`.
