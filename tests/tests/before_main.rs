//! Reading text while units are still being registered, as a constructor that runs before `main` may.

use std::sync::atomic::{AtomicBool, Ordering};

use units_si::__core::__private::Registration;
use units_si::prelude::*;
use units_si::{DynQuantity, Registry, UnitSet};

static HAS_RUN: AtomicBool = AtomicBool::new(false);

extern "C" fn read_early() {
    let _ = ("1 h".parse::<DynQuantity>(), "1 km".parse::<Meter>(), Registry::global().units().count());
    HAS_RUN.store(true, Ordering::Relaxed);
}

units_si::__core::__at_start! { static EARLY: extern "C" fn() = read_early; }

#[test]
fn what_is_registered_after_a_parse_is_known() {
    assert!(HAS_RUN.load(Ordering::Relaxed));
    assert_eq!("1 h".parse(), Ok(Second(3600.0)));
    assert!(Registry::global().units().any(|unit| unit.type_name() == "Kilometer"));

    // The order of constructors is the linker's, so this one is run by hand.
    let mut own = Registry::global();
    assert!("1 zork".parse::<Meter>().is_err());
    assert_eq!("2 Np".parse::<DynQuantity>().map(|read| read.to::<Neper>()), Ok(Ok(Neper(2.0))));
    own.define("zork", "3 m").unwrap();
    own.define("Np", "5 m").unwrap();
    let defined: Vec<_> = own.units().filter(|unit| unit.definition().ends_with(" m")).collect();
    Box::leak(Box::new(Registration::new(UnitSet::declared(defined.leak())))).add();
    assert_eq!("1 zork".parse(), Ok(Meter(3.0)));
    assert_eq!("2 Np".parse::<DynQuantity>().map(|read| read.to::<Meter>()), Ok(Ok(Meter(10.0))));
}
