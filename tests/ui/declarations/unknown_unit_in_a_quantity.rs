use units_si::prelude::*;

make_base_measure! {
    pub Fuel: FuelUse = Liter / Kilometre, symbol = "L/km";
}

fn main() {}
