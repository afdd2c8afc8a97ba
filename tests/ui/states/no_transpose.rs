use units_si::prelude::*;
use units_si::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter, speed: Knot }
#[derive(Clone, Copy, State)]
struct Fix { range: Meter }

fn main() {
    let (p, h) = (Covariance::<Cart>::zero(), Jacobian::<Fix, Cart>::zero());
    let _ = p * h;
}

// Mistake: A `transpose` is left out of a product.
// Meaning: The rows of the right matrix are not what the left one takes.
// Fix: Write `p * h.transpose()`.
