use units_si::prelude::*;
use units_si::state::State;

#[derive(Clone, State)]
struct Cart { x: Meter, speed: Knot }

fn main() {}

// Mistake: A state is not `Copy`.
// Meaning: Its operators take it by value, as those of a measure do.
// Fix: Derive `Clone` and `Copy` beside `State`.
