use units_si::prelude::*;

make_base_measure! {
    pub Dollar: Money, symbol = "USD", leading = "$1";
}

fn main() {}

// Mistake: A symbol before the number has a digit in it.
// Meaning: The reader could not tell where the symbol ends and the number starts.
// Fix: Write `leading = "$"`.
