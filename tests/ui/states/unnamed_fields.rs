use units_si::prelude::*;
use units_si::state::State;

#[derive(Clone, Copy, State)]
struct Cart(Meter, Knot);

fn main() {}

// Mistake: A tuple struct is made a state.
// Meaning: An entry of a matrix is reached by the names of two fields.
// Fix: Name the fields.
