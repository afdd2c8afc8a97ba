use units_si::prelude::*;

fn main() {
    let _way = Meter(1.0).along(glam::Vec3::X);
}

// Mistake: A unit of `f64` on a vector of `f32`
// Meaning: They must hold the same number.
// Fix: Import `units_si::f32::prelude`.
