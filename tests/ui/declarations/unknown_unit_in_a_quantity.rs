use units_si::prelude::*;

make_base_measure! {
    pub Fuel: FuelUse = Liter / Kilometre, symbol = "L/km";
}

fn main() {}

// Mistake: An unknown unit in a new quantity
// Meaning: The name is not in scope.
// Fix: Take the suggestion.
