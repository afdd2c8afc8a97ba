//! Results that are easy to get wrong.
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use units_imperial::prelude::*;
use units_si::{DynQuantity, System, prelude::*};

fn decimal(text: &str) -> Decimal {
    text.parse().unwrap()
}

#[test]
fn a_gap_between_integers_does_not_wrap() {
    let (hot, cold) = (Millicelsius::new(30_000_i16), Millicelsius::new(-10_000));
    assert!(!hot.is_within(DeltaMillicelsius::new(500)).of(cold));
}

#[test]
fn a_tiny_decimal_rounds() {
    let crumb = Millimeter::new(decimal("0.0000000000000000000000000001"));
    assert_eq!((Meter::new(decimal("5")) + crumb).value, decimal("5"));
}

#[test]
fn an_exact_time_keeps_its_nanoseconds() {
    assert_eq!(Second::new(decimal("1700000000.123456789")).to_std().unwrap().subsec_nanos(), 123_456_789);
}

#[test]
fn mixed_units_show_no_float_noise() {
    assert_eq!(Meter(0.3048).mixed::<Foot, Inch>().to_string(), "1 ft 0 in");
    assert_eq!(Hour(4.1).mixed3::<Hour, Minute, Second>().to_string(), "4 h 6 min 0 s");
}

#[test]
fn a_temperature_in_the_si_is_still_a_temperature() {
    let room: DynQuantity = "20 °C".parse().unwrap();
    let cellar = System::Si.express(&"10 °C".parse().unwrap()).unwrap();
    assert!((&room - &cellar).unwrap().to::<DeltaCelsius>().unwrap().approx_eq(DeltaCelsius(10.0)));
    let gap = (&room - &DynQuantity::from(cellar.to::<Celsius>().unwrap())).unwrap();
    assert!(gap.to::<DeltaCelsius>().unwrap().approx_eq(DeltaCelsius(10.0)));
}

#[test]
fn a_ratio_survives_csv() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Row {
        efficiency: Unitless,
    }
    let row = Row { efficiency: Unitless(0.5) };
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(&row).unwrap();
    let bytes = writer.into_inner().unwrap();
    assert_eq!(csv::Reader::from_reader(&bytes[..]).deserialize::<Row>().next().unwrap().unwrap(), row);
}
