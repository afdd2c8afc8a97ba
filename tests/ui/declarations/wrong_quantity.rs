use units_si::prelude::*;

make_derived_measure! {
    pub Dose: EquivalentDose = Gray / 100, symbol = "dose";
}

fn main() {}
