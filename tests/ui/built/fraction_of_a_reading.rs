use units_si::prelude::*;

fn main() {
    let _ = Kelvin(5.0).fraction_of(Celsius(10.0));
}

// Mistake: A fraction of a reading
// Meaning: A reading has no quotient.
// Fix: Write `Celsius(10.0).to::<Kelvin>()` if the absolute temperature is meant.
