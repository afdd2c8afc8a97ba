//! A gauge pressure of the user's, spelled as the catalogue's but for its case.

use units_si::prelude::*;

make_derived_measure! {
    SiteBar: Pressure = Bar, zero = 0.9 * Bar, symbol = "barG";
}

#[test]
fn still_works() {
    assert_eq!(("2 barG".parse(), "2 barg".parse()), (Ok(SiteBar(2.0)), Ok(SiteBar(2.0))));
}
