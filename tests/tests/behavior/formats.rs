//! Each way to store a measure, through each format, in each container.

use std::fmt::Debug;

use num_complex::Complex;
use num_rational::Ratio;
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use twofloat::TwoFloat;
use units_si::prelude::*;
use units_si::serde::{bare_number, with_unit};
use units_si::{DynQuantity, Registry};

#[track_caller]
fn through_text<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) {
    assert_eq!(&serde_json::from_str::<T>(&serde_json::to_string(value).unwrap()).unwrap(), value);
    assert_eq!(&toml::from_str::<T>(&toml::to_string(value).unwrap()).unwrap(), value);
    assert_eq!(&serde_norway::from_str::<T>(&serde_norway::to_string(value).unwrap()).unwrap(), value);
}

#[track_caller]
fn through_self_describing<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) {
    through_text(value);
    assert_eq!(&rmp_serde::from_slice::<T>(&rmp_serde::to_vec_named(value).unwrap()).unwrap(), value);
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    assert_eq!(&ciborium::from_reader::<T, _>(&bytes[..]).unwrap(), value);
}

#[track_caller]
fn through_csv<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(value).unwrap();
    let bytes = writer.into_inner().unwrap();
    assert_eq!(&csv::Reader::from_reader(&bytes[..]).deserialize::<T>().next().unwrap().unwrap(), value);
}

macro_rules! matrix {
    ($($name:ident: $type:ty = $value:expr, $fits_a_cell:literal;)+) => {$(
        #[test]
        fn $name() {
            #[derive(Serialize, Deserialize, PartialEq, Debug)]
            struct Row {
                plain: $type,
                #[serde(with = "with_unit")]
                text: $type,
                #[serde(with = "bare_number")]
                bare: $type,
                #[serde(default, with = "bare_number")]
                some: Option<$type>,
                #[serde(default, with = "with_unit")]
                none: Option<$type>,
            }
            #[derive(Serialize, Deserialize, PartialEq, Debug)]
            struct Lists {
                #[serde(with = "with_unit")]
                texts: Vec<$type>,
                #[serde(with = "bare_number")]
                numbers: Option<Vec<$type>>,
            }
            #[derive(Serialize, Deserialize, PartialEq, Debug)]
            #[serde(tag = "type")]
            enum Tagged {
                Only { #[serde(flatten)] lists: Lists },
            }
            let value: $type = $value;
            let row = Row { plain: value, text: value, bare: value, some: Some(value), none: None };
            let lists = Lists { texts: vec![value; 2], numbers: Some(vec![value]) };
            through_self_describing(&row);
            assert_eq!(postcard::from_bytes::<Row>(&postcard::to_allocvec(&row).unwrap()).unwrap(), row);
            assert_eq!(postcard::from_bytes::<Lists>(&postcard::to_allocvec(&lists).unwrap()).unwrap(), lists);
            through_self_describing(&Tagged::Only { lists });
            if $fits_a_cell {
                through_csv(&row);
            }
        }
    )+};
}

matrix! {
    double: Meter = Meter(0.1), true;
    single: Celsius<f32> = Celsius::new(21.7), true;
    integer: Millivolt<i16> = Millivolt::new(-300), true;
    unitless: Unitless = Unitless(0.1 + 0.2), true;
    cancelled: Per<Meter, Meter> = Meter(1.0) / Meter(4.0), true;
    dimension: Radius<Picometer> = Radius(Picometer(3.0)), true;
    level: DecibelMilliwatt = DecibelMilliwatt(-67.5), true;
    decimal: Gram<Decimal> = Gram::new(Decimal::new(1250, 3)), true;
    complex: Ohm<Complex<f64>> = Ohm::new(Complex::new(3.0, -4.0)), false;
    fraction: Second<Ratio<i32>> = Second::new(Ratio::new(1, 3)), false;
    double_double: Day<TwoFloat> = Day::new(TwoFloat::new_add(1.0, 1e-20)), false;
}

#[test]
fn the_error_for_a_bare_number_names_both_adapters() {
    let error = serde_json::from_str::<Meter>("2.5").unwrap_err().to_string();
    assert!(error.contains("with_unit") && error.contains("bare_number"), "{error}");
}

#[test]
fn numbers_as_arbitrary_precision_hands_them_over() {
    let number = r#"{"$serde_json::private::Number": "2.5"}"#;
    assert_eq!(
        serde_json::from_str::<Meter>(&format!(r#"{{"value": {number}, "unit": "km"}}"#)).unwrap(),
        Meter(2500.0)
    );
    assert_eq!(
        bare_number::deserialize::<Meter, _>(&mut serde_json::Deserializer::from_str(number)).unwrap(),
        Meter(2.5)
    );
}

#[test]
fn a_registry_reads_what_it_defined() {
    let mut registry = Registry::global();
    registry.define("span", "9 in").unwrap();
    let quantity = registry.parse_quantity("2 span").unwrap();
    let (json, bytes) = (serde_json::to_value(&quantity).unwrap(), postcard::to_allocvec(&quantity).unwrap());
    assert!(serde_json::from_value::<DynQuantity>(json.clone()).is_err());
    assert_eq!(registry.deserialize_measure::<Meter, _>(&json).unwrap(), Meter(0.4572));
    assert_eq!(registry.deserialize_quantity(json).unwrap().to_string(), "2 span");
    assert_eq!(
        registry.deserialize_quantity(&mut postcard::Deserializer::from_bytes(&bytes)).unwrap().to_string(),
        "2 span"
    );
}

#[test]
fn a_field_with_an_adapter_has_the_schema_that_it_names() {
    #[derive(serde::Serialize, schemars::JsonSchema)]
    struct Sample {
        #[serde(with = "units_si::serde::bare_number")]
        #[schemars(with = "f64")]
        depth: Meter,
        #[serde(with = "units_si::serde::with_unit")]
        #[schemars(with = "Vec<Meter>")]
        marks: Vec<Meter>,
    }
    let stored = serde_json::to_value(Sample { depth: Meter(1.5), marks: vec![Meter(2.0)] }).unwrap();
    let fields = &schemars::schema_for!(Sample).to_value()["properties"];
    assert!(stored["depth"].is_number() && fields["depth"]["type"] == "number");
    assert!(stored["marks"][0].is_string() && fields["marks"]["items"]["type"][0] == "string");
}
