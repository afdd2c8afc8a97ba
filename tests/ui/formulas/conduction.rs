use units_si::prelude::*;

fn main() {
    let mut loss = Watt(0.0);
    loss -= WattPerMeterKelvin(0.8) * SquareMeter(3.0) * DeltaCelsius(20.0);
}

// Mistake: Conduction without a thickness
// Meaning: A factor of one over a length means a missing divisor.
// Fix: Divide by the thickness.
