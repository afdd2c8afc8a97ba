use units_si::prelude::*;

fn main() {
    let _: Watt = (WattPerMeterKelvin(0.8) * SquareMeter(3.0) * DeltaCelsius(20.0)).to();
}

// Mistake: Heat through a wall of no thickness
// Meaning: Fourier's law has a gradient.
// Fix: Divide by the thickness.
