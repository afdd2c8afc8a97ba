//! Units defined at run time under names that the catalogues gained as aliases.

use units_si::prelude::*;
use units_si::{Registry, UnitSet};

const UNITS: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);

#[test]
fn still_works() {
    let mut registry = Registry::new(UNITS);
    registry.define("tsps", "5 mL").unwrap();
    assert_eq!(registry.parse("2 tsps"), Ok(Milliliter(10.0)));
}
