use units_si::prelude::*;

pub fn push(distance: impl Length, time: impl Time) -> Newton {
    calculate!(distance / time).to()
}

fn main() {}

// Mistake: A wrong formula behind bounds
// Meaning: It is checked as any other is. `ByBound` stands for a measure that is known only by its bound.
// Fix: Supply the factor that the label names.
