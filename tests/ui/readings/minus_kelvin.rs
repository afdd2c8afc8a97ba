use units_si::prelude::*;

fn main() {
    let _ = Celsius(20.0) - Kelvin(5.0);
}

// Mistake: A reading minus kelvins
// Meaning: `Kelvin(5.0)` is both a temperature and a difference.
// Fix: Take one of the two spellings in the message.
