use units_si::prelude::*;
use units_si::state::*;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter, speed: Knot }

fn main() {
    let _ = Covariance::<Cart>::zero() + Jacobian::<Cart, Cart>::identity();
}

// Mistake: A covariance is added to a Jacobian.
// Meaning: They have the same size, but their entries have different units.
// Fix: Add a `Covariance`, such as one made by `from_deviations`.
