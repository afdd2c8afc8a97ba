use units_si::prelude::*;

make_derived_measure! {
    pub Smoot: Length = 1.7018 * Meter, symbol = "smoot"
    pub Cubit: Length = 0.4572 * Meter symbol = "cubit";
}

fn main() {}

// Mistake: Missing punctuation
// Meaning: A `;` ends a declaration, and a `,` starts an option.
// Fix: Add it.
