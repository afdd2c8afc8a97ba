//! A user's unit comes before the catalogue's in another case too. It is a program of its own, as its
//! units would change what other tests read.

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{BarGauge, DynQuantity};

make_derived_measure! {
    SiteBar: Pressure = Bar, zero = 1 * Bar, symbol = "barG";
    Heaped: Volume = 7 * Milliliter, symbol = "TSPS";
}

make_base_measure! {
    RoadMile: Mileage = Mile / ImperialGallon, symbol = "MPG";
}

#[test]
fn the_users_unit_comes_first() {
    assert_eq!(("2 barg".parse(), "2 BARG".parse()), (Ok(SiteBar(2.0)), Ok(SiteBar(2.0))));
    assert_eq!("2 barg".parse(), Ok(Bar(3.0)));
    assert_eq!("30 mpg".parse(), Ok(RoadMile(30.0)));
    assert_eq!("2 tsps".parse(), Ok(Milliliter(14.0)));
}

#[test]
fn what_the_catalogues_unit_prints_still_reads_back() {
    assert_eq!("2 barg".parse(), Ok(BarGauge(2.0)));
    assert_eq!("2 barg".parse(), Ok(DynQuantity::from(BarGauge(2.0))));
}
