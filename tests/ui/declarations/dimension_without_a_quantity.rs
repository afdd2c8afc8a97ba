use units_si::prelude::*;

make_dimension! {
    pub Wavelength;
}

fn main() {}

// Mistake: A dimension with no quantity
// Meaning: A dimension says what it holds.
// Fix: Add the parameter.
