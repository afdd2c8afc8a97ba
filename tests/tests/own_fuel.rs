//! A user's own units of fuel and money, with the catalogue's spellings. It is a program of its own, as these units
//! change what texts mean.

use units_si::DynQuantity;
use units_si::prelude::*;

make_base_measure! {
    Consumption: FuelUse = Liter / (100 * Kilometer), symbol = "L/100 km";
    Thirst: FuelUse = Liter / Kilometer, symbol = "L/km";
    Dollar: Money, symbol = "$";
}

#[test]
fn what_a_users_unit_printed_reads_back() {
    let text = Consumption(6.5).to_string();
    assert_eq!(text.parse(), Ok(Consumption(6.5)));
    assert_eq!(text.parse::<DynQuantity>().unwrap().to(), Ok(Consumption(6.5)));
}

#[test]
fn the_usual_text_reads_into_a_users_quantity() {
    assert_eq!("5 L/100 km".parse(), Ok(Thirst(0.05)));
}

#[test]
fn a_sign_stands_after_the_number_unless_it_is_declared_leading() {
    assert_eq!(("3 $".parse(), Dollar(3.0).to_string()), (Ok(Dollar(3.0)), "3 $".into()));
    assert!("$3".parse::<Dollar>().is_err());
}
