use units_si::prelude::*;
use units_si::state::State;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter, name: &'static str }

fn main() {}

// Mistake: A state has a field that is no measure.
// Meaning: Every field must have a difference, and an entry in each matrix.
// Fix: Keep the name in a struct beside the state.
