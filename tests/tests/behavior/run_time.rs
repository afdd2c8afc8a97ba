//! Units and quantities known only at run time.

use std::cmp::Ordering;

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, DynUnit, System, UnitError, cgs};

fn quantity(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

fn shown(result: Result<DynQuantity, UnitError>) -> String {
    result.map_or_else(|error| error.to_string(), |quantity| quantity.to_string())
}

#[test]
fn arithmetic() {
    assert_eq!(shown(quantity("1 ft") + quantity("6 in")), "1.5 ft");
    assert_eq!(shown(quantity("2 m/s") * quantity("3 s")), "6 m");
    assert_eq!(shown(quantity("4 ha").sqrt()), "2 ha^(1/2)");
    assert_eq!(shown(quantity("-8 m^3").cbrt()), "-2 m");
    assert_eq!(shown(quantity("2 s").pow(-2)), "0.25 1/s²");
    assert_eq!(shown(-(quantity("2 s") * 3.0).unwrap()), "-6 s");
    assert_eq!(shown(quantity("1 m") - quantity("1 s")), "`s` and `m` measure different things");
    assert_eq!(
        [quantity("4 m").root(4), quantity("4 m").root(0)],
        [Err(UnitError::NoSuchRoot), Err(UnitError::NoSuchRoot)]
    );
    assert_eq!(
        [quantity("1 m").pow(128), quantity("1 m").pow(i32::MIN)],
        [Err(UnitError::TooComplex), Err(UnitError::TooComplex)]
    );
}

#[test]
fn readings() {
    assert_eq!(shown(quantity("100 °C") - quantity("32 °F")), "100 Δ°C");
    assert_eq!(shown(quantity("5 ΔK") + quantity("20 °C")), "25 °C");
    assert_eq!(shown(quantity("20 °C") - quantity("9 Δ°F")), "15 °C");
    assert_eq!(shown(quantity("20 °C") - quantity("273.15 K")), "20 Δ°C");
    for refused in [
        quantity("1 °C") + quantity("1 °C"),
        quantity("1 °C") * quantity("1 m"),
        quantity("1 °C") * 2.0,
        quantity("1 °C").pow(1),
    ] {
        assert_eq!(refused, Err(UnitError::ReadingArithmetic));
    }
    assert_eq!(quantity("1 °C") + quantity("1 K"), Err(UnitError::ReadingAndDifference));
    assert_eq!(quantity("1 Δ°C").to::<Celsius>(), Err(UnitError::ReadingAndDifference));
    assert_eq!(quantity("2 J/°F").to::<JoulePerKelvin>(), Ok(JoulePerKelvin(3.6)));
}

#[test]
fn named_quantities_stay_apart() {
    assert!(quantity("1 Gy").to::<Sievert>().is_err() && (quantity("1 Hz") + quantity("1 Bq")).is_err());
    assert_eq!(quantity("1 J/kg").to::<Sievert>(), Ok(Sievert(1.0)));
    assert_eq!(DynQuantity::from(NewtonMeter(2.0)).to_string(), "2 N⋅m/rad");
    assert!(quantity("2 N⋅m").to::<Joule>().is_ok() && quantity("2 N⋅m").to::<NewtonMeter>().is_err());
    assert!(System::Cgs.express(&quantity("1 Gy")).unwrap().to::<Sievert>().is_err());
}

#[test]
fn comparison_and_static_measures() {
    assert!(quantity("1 ft") == quantity("0.3048 m") && quantity("1 yd") < quantity("1 m"));
    assert_eq!(quantity("1 m").partial_cmp(&quantity("1 s")), None);
    assert_eq!(quantity("-40 °C").compare(&quantity("-40 °F")), Ok(Some(Ordering::Equal)));
    assert_eq!(quantity("1.1 km").to::<Meter<u16>>(), Ok(Meter::new(1100)));
    assert!(quantity("1.5 m").to::<Meter<u16>>().is_err() && quantity("1e300 m").to::<Meter<f32>>().is_err());
    assert_eq!(DynQuantity::from(Diameter(Inch::new(2_i32)).value).to_string(), "2 in");
    assert_eq!(
        DynUnit::of::<Newton>().exponents().unwrap().collect::<Vec<_>>(),
        [("Mass", 1), ("Length", 1), ("Time", -2)]
    );
}

#[test]
fn systems_and_a_users_base() {
    make_base_measure! { Widget: Output, symbol = "t_widget"; }
    let rate = DynQuantity::from(Widget(7200.0) / Hour(1.0) / Centimeter(1.0));
    assert_eq!(shown(System::Cgs.express(&rate)), "2 t_widget/(cm⋅s)");
    assert_eq!(shown(System::Si.express(&quantity("0 °C"))), "273.15 K");
    assert_eq!(shown(System::Si.express(&quantity("1 kV"))), "1000 kg⋅m²/(s³⋅A)");
    assert!(System::Si.contains(&DynUnit::of::<Volt>()) && System::Cgs.contains(&DynUnit::of::<cgs::Gauss>()));
    assert!(
        ![DynUnit::of::<Gram>(), DynUnit::of::<Celsius>(), DynUnit::of::<Degree>()]
            .iter()
            .any(|unit| System::Si.contains(unit))
    );
}

#[test]
fn a_difference_stays_one_in_coherent_units() {
    let rate = DeltaCelsius(10.0) / Minute(1.0);
    let minute = DynQuantity::from(Minute(1.0));
    let rises = [
        DynQuantity::from((rate * Minute(1.0)).in_si()),
        DynQuantity::from(rate.in_si() * Minute(1.0)),
        DynQuantity::from(DeltaCelsius(10.0).in_si().squared().sqrt()),
        (DynQuantity::from(rate.in_si()) * &minute).unwrap(),
        (units_si::System::Si.express(&rate.into()).unwrap() * &minute).unwrap(),
        (DynQuantity::from(rate.in_si()).pow(2).unwrap().sqrt().unwrap() * &minute).unwrap(),
    ];
    for rise in rises {
        assert_eq!(rise.to::<Celsius>(), Err(UnitError::FormulaAndReading), "{rise}");
        assert!(rise.to::<DeltaCelsius>().unwrap().approx_eq(DeltaCelsius(10.0)));
    }
    let scaled = (Kelvin(300.0) * (DeltaCelsius(2.0) / DeltaCelsius(2.0))).in_si();
    assert_eq!(DynQuantity::from(scaled).to::<Kelvin>(), Ok(Kelvin(300.0)));
}

#[test]
fn an_error_names_the_missing_factor_by_its_symbol() {
    let charge = DynQuantity::from(Microfarad(4.7) * Volt(12.0));
    let error = charge.to::<Joule>().unwrap_err().to_string();
    assert!(error.ends_with("multiply the first by something in `V`"), "{error}");
}

#[test]
fn arithmetic_in_one_unit_keeps_its_rules() {
    let read = |text: &str| text.parse::<DynQuantity>().unwrap();
    assert_eq!((read("0.1 km") + DynQuantity::from(Kilometer(0.2))).unwrap().value_in_own_unit(), 0.1 + 0.2);
    assert_eq!((read("30 °C") - read("20 °C")).unwrap().to_string(), "10 Δ°C");
    assert!((read("30 °C") + read("20 °C")).is_err() && (read("3 dBm") + read("3 dBm")).is_err());
    assert_eq!(read("NaN m").compare(&read("1 m")), Ok(None));
    let (energy, speed) = (DynQuantity::from(JoulePerKilogram(1.0)), read("1 J/kg"));
    assert!(energy == speed && (energy + DynQuantity::from(Gray(1.0))).is_err());
}
