use units_si::prelude::*;
use num_dual::Dual64;

fn main() {
    let _ = Meter::new(Dual64::from(3.0)) * 0.5_f64;
}

// Mistake: A plain factor for a dual number
// Meaning: An operator takes one type of number.
// Fix: Write `.scale(0.5)`.
