use units_si::prelude::*;

fn step<Y: Measure<Number = f64>>(rate: Per<Y, Second>) -> Y {
    rate.times(Second(1.0)).to()
}

fn main() {}

// Mistake: A generic rate times a time
// Meaning: Rustc cannot cancel the exponents of a type that it does not know.
// Fix: Bound it by `Linear`, and write `rate.applied_to(time)`.
