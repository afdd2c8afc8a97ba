use units_si::prelude::*;

make_derived_measure! {
    pub Empty: Length = Meter, symbol = "";
    pub Digit: Length = Meter, symbol = "2x";
}

fn main() {}

// Mistake: A symbol that would not read back
// Meaning: Whatever is printed must be read again.
// Fix: Start it with a letter or a sign such as `°`.
