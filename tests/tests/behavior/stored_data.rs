//! serde, and the files of format 1, which every later release must read. Never edit those files: add new ones.

use serde::{Deserialize, Serialize};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, DynUnit, Per};

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    length: Millimeter,
    count: Byte<u64>,
    reading: Celsius<f32>,
    bore: Diameter<Inch>,
    torque: NewtonMeter,
    formula: Per<Liter, Day>,
    ratio: Unitless,
    price: Gram<rust_decimal::Decimal>,
    #[serde(with = "units_si::serde::bare_number")]
    bare: Second,
    unit: DynUnit,
    quantity: DynQuantity,
}

fn record() -> Record {
    Record {
        length: Millimeter(42.5),
        count: Byte::new(u64::MAX),
        reading: Celsius::new(-0.1),
        bore: Diameter(Inch(0.5)),
        torque: NewtonMeter(12.0),
        formula: Per::new(150.0),
        ratio: Unitless(0.25),
        price: Gram::new("1.50".parse().unwrap()),
        bare: Second(2.5),
        unit: "g/(cm*s^2)".parse().unwrap(),
        quantity: NewtonMeter(3.0).into(),
    }
}

#[test]
fn the_files_of_format_1_open() {
    assert_eq!(serde_json::from_str::<Record>(include_str!("../../data/format-1/record.json")).unwrap(), record());
    assert_eq!(toml::from_str::<Record>(include_str!("../../data/format-1/record.toml")).unwrap(), record());
    assert_eq!(
        postcard::from_bytes::<Record>(include_bytes!("../../data/format-1/record.postcard")).unwrap(),
        record()
    );
}

#[test]
fn what_is_written_is_format_1() {
    assert_eq!(
        serde_json::to_string_pretty(&record()).unwrap(),
        include_str!("../../data/format-1/record.json").replace("\r\n", "\n").trim_end()
    );
    assert_eq!(
        toml::to_string(&record()).unwrap(),
        include_str!("../../data/format-1/record.toml").replace("\r\n", "\n")
    );
    assert_eq!(postcard::to_allocvec(&record()).unwrap(), include_bytes!("../../data/format-1/record.postcard"));
    assert_eq!(postcard::to_allocvec(&Meter(2.0)).unwrap(), 2.0_f64.to_le_bytes());
}

#[test]
fn a_value_and_its_unit_apart() {
    let meters = |json: &str| {
        serde_json::from_str::<Meter<u64>>(json).map(|length| length.value).map_err(|error| error.to_string())
    };
    assert_eq!(meters(r#"{"unit": "km", "value": 1.1}"#), Ok(1100));
    assert_eq!(meters(r#"{"value": 18446744073709551615, "unit": "m"}"#), Ok(u64::MAX));
    assert_eq!(meters(r#"{"value": "1 1/2", "unit": "km"}"#), Ok(1500));
    for (json, cause) in [
        (r#"{"value": 1}"#, "missing field `unit`"),
        (r#"{"value": 1, "unit": "s"}"#, "expected a length, found a time"),
        (r#"{"value": 1, "value": 2, "unit": "m"}"#, "duplicate field `value`"),
        (r#"{"value": 1, "unit": "m", "scale": 2}"#, "unknown field `scale`"),
        (r#"{"value": "1 km", "unit": "m"}"#, "the end of the number"),
        (r#"{"value": 5, "unit": "ft 11 in"}"#, "expected a unit"),
        ("42", r#"a bare number has no unit; expected a number and its unit, such as "42 m""#),
        (r#""42""#, "unit is missing"),
    ] {
        assert!(meters(json).is_err_and(|message| message.contains(cause)), "{json}: {:?}", meters(json));
    }
    assert_eq!(serde_json::from_str::<DynQuantity>(r#"{"value": 2, "unit": "ft"}"#).unwrap().to_string(), "2 ft");
}

#[test]
fn a_field_that_takes_a_bare_number_takes_a_unit_too() {
    #[derive(Deserialize)]
    struct Wait(#[serde(with = "units_si::serde::bare_number")] Second);
    for json in ["120", "120.0", r#""120""#, r#""2 min""#, r#"{"value": 2, "unit": "min"}"#] {
        assert_eq!(serde_json::from_str::<Wait>(json).unwrap().0, Second(120.0));
    }
}
