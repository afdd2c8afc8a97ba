use units_si::prelude::*;

make_derived_measure! {
    pub Sum: Temperature = Kelvin + 273, symbol = "sum";
    pub Gap: Length = 12 Meter, symbol = "gap";
    pub Cut: Length = 12 *, symbol = "cut";
}

fn main() {}

// Mistake: A malformed formula
// Meaning: A formula is a product of powers.
// Fix: Follow the message.
