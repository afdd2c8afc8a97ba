//! A unit of the user's with the very symbol of a later one.

use units_si::DynQuantity;
use units_si::prelude::*;

make_base_measure! {
    Consumption: FuelUse = Liter / (100 * Kilometer), symbol = "L/100 km";
}

#[test]
fn still_works() {
    let text = Consumption(6.5).to_string();
    assert_eq!(text.parse(), Ok(Consumption(6.5)));
    assert_eq!(text.parse::<DynQuantity>().unwrap().to(), Ok(Consumption(6.5)));
}
