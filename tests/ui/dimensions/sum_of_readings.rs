use units_si::prelude::*;

make_dimension! { DryBulb<T: Temperature>; }

fn main() {
    let _ = DryBulb(Celsius(20.0)) + DryBulb(Celsius(22.0));
}

// Mistake: Two dimensions that hold readings are added.
// Meaning: A reading in a role is still a reading, and readings have no sum.
// Fix: Add a difference such as `DeltaCelsius`, or take `math::mean` of the two.
