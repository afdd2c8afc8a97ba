use units_si::prelude::*;

make_derived_measure! {
    pub Empty: Length = Meter, symbol = "";
    pub Digit: Length = Meter, symbol = "2x";
}

fn main() {}
