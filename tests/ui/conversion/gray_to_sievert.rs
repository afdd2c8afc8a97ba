use units_si::prelude::*;

fn main() {
    let _ = Gray(1.0).to::<Sievert>();
}

// Mistake: Between quantities with the same exponents
// Meaning: A named unit is of its own quantity only.
// Fix: Multiply by the factor that relates them, such as `Unitless(1.0)`.
