//! A quantity of fuel of the user's, read from the usual text.

use units_si::DynQuantity;
use units_si::prelude::*;

make_base_measure! {
    Thirst: FuelUse = Liter / Kilometer, symbol = "L/km";
}

#[test]
fn still_works() {
    assert_eq!("5 L/100 km".parse(), Ok(Thirst(0.05)));
    let read: DynQuantity = "5 L/100 km".parse().unwrap();
    assert!(read.to::<Thirst>().unwrap().approx_eq(Thirst(0.05)));
    assert!(read.to::<SquareMillimeter>().unwrap().approx_eq(SquareMillimeter(0.05)));
}
