use units_si::prelude::*;

fn main() {
    let _: Watt = [Ampere(1.0), Ampere(2.0)].into_iter().map(|current| current * Ohm(4.0)).sum();
}

// Mistake: A `sum` of wrong terms
// Meaning: Each term is a voltage.
// Fix: Square the current.
