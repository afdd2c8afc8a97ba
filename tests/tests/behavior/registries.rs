//! Explicit registries, and units defined at run time.

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DefineError, Registry, UnitSet};

#[test]
fn an_explicit_registry_knows_its_own_units_and_the_target() {
    let metric = Registry::new(units_si::UNITS);
    assert_eq!(metric.parse("2 km"), Ok::<Meter, _>(Meter(2000.0)));
    assert!(metric.parse::<Meter>("2 ft").is_err());
    assert_eq!(metric.parse("2 ft"), Ok::<Foot, _>(Foot(2.0)));
    let empty = Registry::new(UnitSet::union(&[]));
    assert_eq!(empty.parse("2 Mm/h"), Ok::<KilometerPerHour, _>(KilometerPerHour(2000.0)));
}

#[test]
fn the_order_of_a_list_has_no_say() {
    const ONE_WAY: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    const OTHER_WAY: UnitSet = UnitSet::union(&[units_imperial::UNITS, units_si::UNITS, units_imperial::UNITS]);
    for text in ["1 pt", "1 gal", "1 pc", "1 lb", "1'", "1 mil", "1 mis", "1 ML", "1 ml/m", "1 oz"] {
        let read = |units| (Registry::new(units).parse::<Liter>(text), Registry::new(units).parse_quantity(text));
        assert_eq!(read(ONE_WAY), read(OTHER_WAY));
    }
}

#[test]
fn units_defined_at_run_time() {
    let mut registry = Registry::global();
    let cubit = registry.define("cubit", "1 1/2 ft").unwrap();
    registry.define("dozen", "12").unwrap();
    registry.define("dose", "1e-2 Gy").unwrap();
    registry.define("crawl", "0.1 cubit/min").unwrap();
    assert_eq!(registry.parse("2 dozen cubit"), Ok::<Yard<u8>, _>(Yard::new(12)));
    assert_eq!(registry.parse("10 crawl"), Ok::<FootPerMinute, _>(FootPerMinute(1.5)));
    assert!(registry.parse::<Sievert>("1 dose").is_err());
    assert_eq!(registry.parse_quantity_in("1 yd", &cubit).unwrap().to_string(), "2 cubit");
    assert!("1 cubit".parse::<Meter>().is_err());

    for (symbol, definition, error) in [
        ("km", "1 m", DefineError::SymbolTaken),
        ("cubit", "1 m", DefineError::SymbolTaken),
        ("a/b", "1 m", DefineError::InvalidSymbol),
        ("2x", "1 m", DefineError::InvalidSymbol),
        ("per", "1 m", DefineError::InvalidSymbol),
        ("nil", "0 m", DefineError::InvalidSize),
        ("back", "-1 m", DefineError::InvalidSize),
        ("endless", "1e99999 m", DefineError::InvalidSize),
        ("warm", "20 °C", DefineError::Reading),
    ] {
        assert_eq!(registry.define(symbol, definition), Err(error), "{symbol}");
    }
    assert!(matches!(registry.define("odd", "1 nonsense"), Err(DefineError::Definition(_))));
}

#[test]
fn a_parse_fits_a_small_stack() {
    let thread = std::thread::Builder::new().stack_size(64 * 1024);
    assert!(thread.spawn(|| "3 km".parse::<units_si::DynQuantity>().is_ok()).unwrap().join().unwrap());
}

#[test]
fn a_defined_unit_comes_before_an_alias_of_the_catalogue() {
    const UNITS: units_si::UnitSet = units_si::UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);

    assert_eq!("-10 dBv".parse(), Ok(DecibelUnloaded(-10.0)));
    for alias in ["tsps", "tbsps", "dBv", "lbs", "Tbs", "bhp"] {
        let mut registry = Registry::new(UNITS);
        registry.define(alias, "5 mL").unwrap();
        assert_eq!(registry.parse(&format!("2 {alias}")), Ok(Milliliter(10.0)), "{alias}");
    }
}
