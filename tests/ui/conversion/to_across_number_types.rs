use units_si::prelude::*;

fn main() {
    let _ = Kilometer::new(1.5_f32).to::<Meter>();
}

// Mistake: `to` across types of number
// Meaning: The target `Meter` is `Meter<f64>`.
// Fix: Write `.to::<Meter<f32>>()` or `.to::<Meter<_>>()`.
