use units_si::prelude::*;

fn main() {
    let _ = Meter(3.0) % (MeterPerSecond(340.0) * Hertz(440.0));
}

// Mistake: A wrong divisor in `%`
// Meaning: The formula is an acceleration.
// Fix: Divide the speed by the frequency.
