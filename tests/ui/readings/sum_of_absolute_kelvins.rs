use units_si::prelude::*;
use units_si::AbsoluteKelvin;

fn main() {
    let _ = AbsoluteKelvin(310.0) + Kelvin(300.0).to::<AbsoluteKelvin>();
}

// Mistake: A sum of strict kelvins
// Meaning: They are temperatures only.
// Fix: Add a `DeltaKelvin`.
