use units_si::prelude::*;

fn main() {
    let impedance = Ohm::new(num_complex::Complex::new(3.0_f64, 4.0));
    let _ = impedance < impedance;
}

// Mistake: An order that the number lacks
// Meaning: A measure has only the operators of its number.
// Fix: Compare `impedance.map(Complex::norm)`.
