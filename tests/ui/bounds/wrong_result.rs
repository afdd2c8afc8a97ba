use units_si::prelude::*;

fn speed(distance: impl Length, time: impl Time) -> impl Velocity {
    distance.times(time)
}

fn main() {
    speed(Meter(1.0), Second(1.0));
}
