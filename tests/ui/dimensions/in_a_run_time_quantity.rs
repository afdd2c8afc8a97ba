use units_si::prelude::*;

fn main() {
    let _ = units_si::DynQuantity::from(Diameter(Meter(5.0)));
}

// Mistake: A dimension as a `DynQuantity`
// Meaning: A run-time quantity has no role, so nothing would tell it from a radius.
// Fix: Take its `.value`.
