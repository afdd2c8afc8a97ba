use units_si::prelude::*;

fn double<T: num_traits::Float>(length: Meter<T>) -> Meter<T> {
    length + length
}

fn main() {
    double(Meter(1.0));
}

// Mistake: A generic number that is only a `Float`
// Meaning: The operators need `Number`.
// Fix: Write `T: Float + Number`.
