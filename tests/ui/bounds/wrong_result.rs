use units_si::prelude::*;

fn speed(distance: impl Length, time: impl Time) -> impl Velocity {
    distance.times(time)
}

fn main() {
    speed(Meter(1.0), Second(1.0));
}

// Mistake: A wrong result
// Meaning: The function's formula does not give the quantity that it promises.
// Fix: Here, `per` was meant.
