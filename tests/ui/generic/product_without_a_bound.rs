use units_si::prelude::*;

fn area<M: Measure<Number = f64>>(side: M) {
    side.times(side);
}

fn main() {}

// Mistake: A product of any `Measure`
// Meaning: That could be a reading, which has no products.
// Fix: Bound it by `Linear`.
