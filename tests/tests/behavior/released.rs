//! Programs that an earlier release allowed.

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, Registry, UnitSet, math};

#[test]
fn a_generic_frequency_that_lacks_no_radian() {
    fn passing<F: Frequency>(speed: MeterPerSecond, gap: Meter) -> F {
        (speed / gap).to_with_radians()
    }
    assert_eq!(passing::<Hertz>(MeterPerSecond(6.0), Meter(2.0)), Hertz(3.0));
}

#[test]
#[allow(non_camel_case_types)]
fn compact_units_take_any_name() {
    make_derived_measure! {
        mWk: Time = Week / 1000, symbol = "mwk", compact;
        MWk: Time = 1_000_000 * Week, symbol = "Mwk", compact;
        Bool: Information = Bit, symbol = "boolean", compact;
        Str: Information = 24 * Byte, symbol = "string", compact;
    }
    make_derived_measure! { pWk: Time = Week / 1e12, symbol = "pwk", compact; }
    make_derived_measure! { PWk: Time = 1e15 * Week, symbol = "Pwk", compact; }
    assert!(MWk(1.0) == mWk(1e9) && Str(1.0) == Bool(192.0) && PWk(1.0).approx_eq(pWk(1e27)));
}

#[test]
fn a_parse_fits_a_small_stack() {
    let thread = std::thread::Builder::new().stack_size(64 * 1024);
    assert!(thread.spawn(|| "3 km".parse::<DynQuantity>().is_ok()).unwrap().join().unwrap());
}

#[test]
fn an_inverse_sine_infers_its_argument() -> Result<(), std::num::ParseFloatError> {
    use units_si::number::{NumberVia, Via};

    fn of_any<V: Via>(sine: impl NumberVia<V>) -> Radian<V::Number> {
        math::asin(sine)
    }
    let summed: Radian = math::acos([0.25, 0.25].iter().sum());
    let parsed: Radian<f32> = math::asin("0.5".parse()?);
    assert!(summed.approx_eq(Degree(60.0)) && parsed.approx_eq(Degree::new(30.0)));
    assert_eq!([1.0].map(math::atan::<f64>), [Degree(45.0)]);
    assert_eq!(of_any(1.0_f64), Degree(90.0));
    Ok(())
}

#[test]
fn a_later_alias_takes_nothing_away() {
    const UNITS: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);

    assert_eq!(("-10 dbv".parse(), "-10 DBV".parse()), (Ok(DecibelVolt(-10.0)), Ok(DecibelVolt(-10.0))));
    for alias in ["tsps", "tbsps", "dBv", "lbs", "Tbs", "bhp"] {
        let mut registry = Registry::new(UNITS);
        registry.define(alias, "5 mL").unwrap();
        assert_eq!(registry.parse(&format!("2 {alias}")), Ok(Milliliter(10.0)), "{alias}");
    }
}
