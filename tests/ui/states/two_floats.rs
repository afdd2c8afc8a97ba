use units_si::prelude::*;
use units_si::state::State;

#[derive(Clone, Copy, State)]
struct Cart { x: Meter<f32>, y: Meter, speed: Knot }

fn main() {}

// Mistake: A state holds both `f32` and `f64`.
// Meaning: The entries of its matrices are all of one float.
// Fix: Use one float in every field.
