//! uom and schemars.

use serde_json::json;
use units_imperial::prelude::*;
use units_si::prelude::*;
use uom::si::{self, f64 as q};

#[test]
fn measures_and_formulas_cross_to_uom_and_back() {
    assert_eq!(Kilometer::from_uom(q::Length::new::<si::length::meter>(1500.0)), Kilometer(1.5));
    let speed: q::Velocity = (Kilometer(36.0) / Hour(1.0)).to_uom();
    assert_eq!(speed.value, 10.0);
    assert_eq!(
        Newton::from_uom(q::Mass::new::<si::mass::gram>(500.0) * speed / Second(5.0).to_uom::<q::Time>()),
        Newton(1.0)
    );
    assert_eq!(Foot::new(10_f32).to_uom::<si::f32::Length>().value, 3.048);
}

#[test]
fn uoms_kinds_stand_in_for_the_bases_that_it_lacks() {
    assert!(Degree::from_uom(q::Angle::new::<si::angle::revolution>(0.5)).approx_eq(Degree(180.0)));
    assert_eq!(NewtonMeter(3.0).to_uom::<q::Torque>().value, 3.0);
    assert_eq!(RevolutionPerSecond(1.0).to_uom::<q::AngularVelocity>().value, std::f64::consts::TAU);
    assert_eq!(Percent(50.0).to_uom::<q::Ratio>().value, 0.5);
    assert_eq!(Lux(2.0).to_uom::<q::Illuminance>().value, 2.0);
    assert_eq!(Steradian(2.0).to_uom::<q::SolidAngle>().value, 2.0);
    assert_eq!(Bit(16.0).to_uom::<q::Information>().get::<si::information::byte>(), 2.0);
}

#[test]
fn readings_and_differences_stay_apart() {
    assert_eq!(Celsius(0.0).to_uom::<q::ThermodynamicTemperature>().value, 273.15);
    assert_eq!(DeltaFahrenheit(9.0).to_uom::<q::TemperatureInterval>().value, 5.0);
    let boiling = q::ThermodynamicTemperature::new::<si::thermodynamic_temperature::degree_celsius>(100.0);
    assert!(Fahrenheit::from_uom(boiling).approx_eq(Fahrenheit(212.0)));
}

#[test]
fn a_schema_agrees_with_serde() {
    let written = schemars::generate::SchemaSettings::default().for_serialize().into_generator();
    assert_eq!(written.into_root_schema_for::<Diameter<Inch>>().get("type"), Some(&json!("string")));

    let read = schemars::schema_for!(KilometerPerHour);
    assert_eq!(read.get("description"), Some(&json!("Velocity: a number and its unit")));
    let (types, example) = (read.get("type").unwrap().as_array().unwrap(), &read.get("examples").unwrap()[0]);
    for (sort, value) in
        [("string", example.clone()), ("object", json!({"value": 42, "unit": "km/h"})), ("number", json!(42))]
    {
        assert_eq!(serde_json::from_value::<KilometerPerHour>(value).is_ok(), types.contains(&json!(sort)), "{sort}");
    }
    assert_eq!(schemars::schema_for!(Unitless).get("type"), Some(&json!(["string", "object", "number"])));
}
