use units_si::prelude::*;

fn main() {
    let _ = Decibel(3.0).ratio();
}

// Mistake: A gain as a bare ratio
// Meaning: 3 dB is twice the power, but 1.41 times the amplitude.
// Fix: Write `power_ratio()` or `amplitude_ratio()`.
