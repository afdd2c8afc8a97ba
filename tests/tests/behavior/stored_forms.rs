//! XML, fixed point, and the adapters and schemas of states.

use fixed::types::{I8F8, I16F16, I64F64};
use serde::{Deserialize, Serialize};
use units_si::display::Preferences;
use units_si::prelude::*;
use units_si::state::{Change, Covariance, Rate, State};
use units_si::{DynQuantity, Vector};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Part {
    #[serde(rename = "@bore")]
    bore: Diameter<Millimeter>,
    length: Millimeter,
    #[serde(with = "units_si::serde::bare_number")]
    mass: Gram<u32>,
    #[serde(with = "units_si::serde::with_unit")]
    speed: MeterPerSecond,
    share: Unitless,
    gaps: Vec<Micrometer>,
    any: DynQuantity,
    limit: Option<Celsius>,
}

#[test]
fn xml_reads_back_with_both_crates() {
    let part = Part {
        length: Millimeter(42.5),
        bore: Diameter(Millimeter(3.0)),
        mass: Gram::new(7),
        speed: MeterPerSecond(-2.0),
        share: Unitless(0.5),
        gaps: vec![Micrometer(1.0), Micrometer(2.0)],
        any: "3 kW".parse().unwrap(),
        limit: Some(Celsius(80.0)),
    };
    for text in [quick_xml::se::to_string(&part).unwrap(), serde_xml_rs::to_string(&part).unwrap()] {
        assert_eq!(quick_xml::de::from_str::<Part>(&text).unwrap(), part);
        assert_eq!(serde_xml_rs::from_str::<Part>(&text).unwrap(), part);
    }
    let length = |text| quick_xml::de::from_str::<Millimeter>(text).ok();
    assert_eq!(length("<a><value>2</value><unit>cm</unit></a>"), Some(Millimeter(20.0)));
    assert_eq!([length("<a>42</a>"), length("<a>42 mm<b>1</b></a>")], [None, None]);
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Row {
    #[serde(with = "units_si::serde::bare_number")]
    narrow: Meter<I16F16>,
    #[serde(with = "units_si::serde::bare_number")]
    wide: Meter<I64F64>,
}

#[test]
fn bare_fixed_point_keeps_every_bit() {
    let row = Row { narrow: Meter::new(I16F16::from_bits(655)), wide: Meter::new(I64F64::MAX) };
    let mut writer = csv::Writer::from_writer(vec![]);
    writer.serialize(&row).unwrap();
    let text = writer.into_inner().unwrap();
    assert_eq!(csv::Reader::from_reader(&text[..]).deserialize::<Row>().next().unwrap().unwrap(), row);
    assert_eq!(serde_json::from_value::<Row>(serde_json::to_value(&row).unwrap()).unwrap(), row);

    let old: Row = serde_json::from_str(r#"{"narrow":{"bits":16384},"wide":{"bits":18446744073709551616}}"#).unwrap();
    assert_eq!((old.narrow.value.to_num::<f64>(), old.wide.value.to_num::<f64>()), (0.25, 1.0));
}

#[test]
fn fixed_point_prints_an_exponent_as_its_float_does() {
    for length in (i16::MIN..=i16::MAX).step_by(7).chain([0]).map(I8F8::from_bits).map(Meter::new) {
        assert_eq!(format!("{length:e}").parse(), Ok(length));
        assert_eq!(format!("{length:?}"), format!("Meter({})", length.to_string().trim_end_matches(" m")));
        let float = Meter(length.value.to_num());
        assert_eq!(
            format!("{length:.0e} {length:+.2E} {length:.12e}"),
            format!("{float:.0e} {float:+.2E} {float:.12e}")
        );
    }
}

#[derive(Clone, Copy, State)]
struct Cart {
    x: Meter,
    wind: Vector<Knot, [f64; 2]>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
struct Filter {
    #[serde(with = "units_si::serde::bare_number")]
    step: Change<Cart>,
    #[serde(with = "units_si::serde::with_unit")]
    rates: Vec<Rate<Cart>>,
    #[serde(with = "units_si::serde::with_unit")]
    doubt: Covariance<Cart>,
}

#[test]
fn the_adapters_take_changes_rates_and_matrices() {
    let step = Change::<Cart>::from_numbers([1.0, 2.0, 3.0]);
    let filter = Filter { step, rates: vec![[4.0, 5.0, 6.0].into()], doubt: Covariance::from_deviations(step) };
    let json = serde_json::to_value(&filter).unwrap();
    assert_eq!(json["step"].to_string(), r#"{"wind":[2.0,3.0],"x":1.0}"#);
    assert_eq!(serde_json::from_value::<Filter>(json).unwrap(), filter);

    let packed = rmp_serde::to_vec_named(&filter).unwrap();
    assert!(String::from_utf8_lossy(&packed).contains("4 m/s"));
    assert_eq!(rmp_serde::from_slice::<Filter>(&packed).unwrap(), filter);
}

#[test]
fn states_and_preferences_have_schemas() {
    let doubt = schemars::schema_for!(Covariance<Cart>).to_value();
    assert_eq!(doubt["properties"]["x"]["properties"]["x"]["examples"][0], "42 m²");
    assert_eq!(schemars::schema_for!(Rate<Cart>).to_value()["properties"]["wind"]["maxItems"], 2);

    let (schema, stored) =
        (schemars::schema_for!(Preferences).to_value(), serde_json::to_value(Preferences::metric()).unwrap());
    assert!(schema["properties"].as_object().unwrap().keys().eq(stored.as_object().unwrap().keys()));
}
