use units_si::prelude::*;
use num_complex::Complex;

fn main() {
    let _current = Volt::new(Complex::new(6.0_f64, 8.0)) / Ohm(2.0);
}

// Mistake: A plain measure beside a complex one
// Meaning: An operator takes one type of number.
// Fix: Write `Ohm(2.0).promote()`.
