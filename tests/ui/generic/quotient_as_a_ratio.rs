use units_si::prelude::*;
use units_si::bounds::Linear;

fn share<M: Linear>(part: M, whole: M) -> f64 {
    part.per(whole).ratio()
}

fn main() {}

// Mistake: A generic quotient as a ratio
// Meaning: Rustc cannot cancel the exponents of a type that it does not know.
// Fix: Write `part.fraction_of(whole)`.
