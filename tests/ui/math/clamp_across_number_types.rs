use units_si::prelude::*;

fn main() {
    let _ = Volt::new(9_f32).clamp(Volt::new(0_f32), Volt(6.0));
}

// Mistake: A limit in another type of number
// Meaning: A literal unit holds `f64`.
// Fix: Import `units_si::f32::prelude`, or write `Volt::new(6_f32)`.
