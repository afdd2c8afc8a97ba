use units_si::prelude::*;

fn harm(dose: impl AbsorbedDose) -> Sievert {
    calculate!(2.0 * dose).to()
}

fn main() {
    let _ = harm(Gray(1.0));
}

// Mistake: Converting to another quantity of the same exponents, behind a bound
// Meaning: A multiple of an absorbed dose is still an absorbed dose.
// Fix: Multiply by a measure, such as `Unitless(2.0)`, since a formula converts to either.
