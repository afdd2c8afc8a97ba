use units_si::prelude::*;

make_derived_measure! {
    pub Dose: EquivalentDose = Gray / 100, symbol = "dose";
}

fn main() {}

// Mistake: A multiple of another quantity's unit
// Meaning: The exponents agree, but the names do not.
// Fix: Use a unit of this quantity, or a formula.
