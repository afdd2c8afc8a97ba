use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) + Meter::new(1.0_f32);
}

// Mistake: Adding across types of number
// Meaning: `Meter` alone holds `f64`.
// Fix: Use `.cast()` on one side.
