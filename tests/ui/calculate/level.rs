use units_si::prelude::*;
use units_si::calculate;

fn main() {
    let _: Watt = calculate!(DecibelMilliwatt(3.0) + Decibel(3.0)).to();
}

// Mistake: A level in `calculate!`
// Meaning: A level needs a logarithm, which is not `const`.
// Fix: Use the operators.
