//! A user's spelling comes before any that the catalogues gained later. It is a program of its own, as these units
//! change what texts mean.

use units_imperial as _;
use units_si::prelude::*;
use units_si::{DynQuantity, DynUnit, Registry};

make_base_measure! {
    OwnDecibel: OwnGain, symbol = "dB", name = "decibel";
    Rack: Racks, symbol = "rk", aliases = ["r"];
    Shift: Rota, symbol = "ΔK";
}

#[test]
fn what_a_users_unit_printed_reads_back() {
    for text in [OwnDecibel(3.0).to_string(), OwnDecibel(3.0).long_name().to_string()] {
        assert_eq!(text.parse::<DynQuantity>().unwrap().to(), Ok(OwnDecibel(3.0)), "{text}");
    }
    assert_eq!("dB/km".parse(), Ok(DynUnit::of::<Per<OwnDecibel, Kilometer>>()));
    assert_eq!("ΔK".parse(), Ok(DynUnit::of::<Shift>()));
}

#[test]
fn the_catalogues_unit_is_read_where_it_is_expected() {
    assert_eq!("3 dB".parse(), Ok(Decibel(3.0)));
    assert_eq!("1 r".parse(), Ok(Degree(360.0)));
}

#[test]
fn a_users_alias_comes_first() {
    assert_eq!("r".parse(), Ok(DynUnit::of::<Rack>()));
}

#[test]
fn later_spellings_can_be_defined_at_run_time() {
    for symbol in ["dB", "decibels", "Cel", "octet", "mho", "r", "%RH"] {
        let mut registry = Registry::new(units_si::UNITS);
        registry.define(symbol, "2 m").unwrap();
        assert_eq!(registry.parse_quantity(&format!("3 {symbol}")).unwrap().to(), Ok(Meter(6.0)), "{symbol}");
    }
    assert!(Registry::global().define("Pa", "2 m").is_err() && Registry::global().define("r", "2 m").is_err());
}
