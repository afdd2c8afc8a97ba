use units_si::prelude::*;

fn go_faster(_: impl Acceleration) {}

fn main() {
    go_faster(MeterPerSecond(3.0));
}

// Mistake: A unit of another quantity
// Meaning: The argument measures something else than the bound asks for.
// Fix: Pass the right quantity: here, divide by a time.
