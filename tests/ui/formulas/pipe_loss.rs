use units_si::prelude::*;

fn main() {
    let _: Pascal = (Meter(2.0) / Millimeter(25.0) * KilogramPerCubicMeter(1.2) * MeterPerSecond(9.0) / 2.0).to();
}

// Mistake: A pressure loss, through `to`
// Meaning: A speed is missing.
// Fix: Square the speed.
