use units_si::prelude::*;

fn main() {
    let _ = Celsius::new(20_f32) > Celsius(30.0);
}

// Mistake: Comparing `f32` with `f64`
// Meaning: A literal unit holds `f64`.
// Fix: Import `units_si::f32::prelude`, or `cast` one side.
