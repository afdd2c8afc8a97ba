use units_si::prelude::*;

fn main() {
    let _ = units_si::math::acos(Centimeter(1.0));
}

// Mistake: The arc cosine of a length
// Meaning: The function takes a number, or a ratio such as a quotient of two lengths.
// Fix: Divide it by the other length.
