//! What a program brings when it moves from uom: its stored data, its radians and its durations.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};
use units_si::quantities::f64::*;
use units_si::{ConversionError, Degree, Meter, Millisecond, Nanosecond, Revolution, Second};
use uom::si::f64 as old;
use uom::si::{length::foot, thermodynamic_temperature::degree_celsius, time::minute};

#[derive(Serialize)]
struct Old {
    corner: [old::Length; 2],
    split: (old::Time, Option<old::Length>, u8),
    rooms: BTreeMap<String, Vec<old::ThermodynamicTemperature>>,
    laps: HashMap<u8, [(old::Time, old::Length); 1]>,
}

macro_rules! stored_as {
    ($name:ident: $adapter:literal) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        struct $name {
            #[serde(with = $adapter)]
            corner: [Length; 2],
            #[serde(with = $adapter)]
            split: (Time, Option<Length>, u8),
            #[serde(with = $adapter)]
            rooms: BTreeMap<String, Vec<ThermodynamicTemperature>>,
            #[serde(with = $adapter)]
            laps: HashMap<u8, [(Time, Length); 1]>,
        }
    };
}

stored_as!(Bare: "units_si::serde::bare_number");
stored_as!(Labelled: "units_si::serde::with_unit");

#[test]
fn what_uom_stored_opens() {
    let (length, time) = (old::Length::new::<foot>(1.0), old::Time::new::<minute>(1.0));
    let rooms = [("hall".to_owned(), vec![old::ThermodynamicTemperature::new::<degree_celsius>(0.0)])].into();
    let old = Old { corner: [length; 2], split: (time, None, 7), rooms, laps: [(1, [(time, length)])].into() };
    let json = serde_json::to_string(&old).unwrap();

    let bare: Bare = serde_json::from_str(&json).unwrap();
    assert_eq!((bare.corner[1], bare.split.0, bare.rooms["hall"][0].value), (Meter(0.3048), Second(60.0), 273.15));
    assert_eq!(serde_json::to_string(&bare).unwrap(), json);
    assert_eq!(postcard::from_bytes::<Bare>(&postcard::to_allocvec(&old).unwrap()).unwrap(), bare);

    let labelled = Labelled { corner: bare.corner, split: bare.split, rooms: bare.rooms, laps: bare.laps };
    assert!(serde_json::to_string(&labelled).unwrap().contains(r#""laps":{"1":[["60 s","0.3048 m"]]}"#));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&labelled).unwrap()), Ok(labelled));
    assert!(serde_json::from_str::<Bare>(&json.replace("[0.3048,", "[")).is_err());
}

#[test]
fn without_radians_counts_any_angle_in_radians() {
    assert!((Degree(180.0) * Meter(1.0)).without_radians().approx_eq(Meter(std::f64::consts::PI)));
    let spin = Revolution(1.0) / Second(1.0);
    let pull: Acceleration = (spin * spin * Meter(1.0)).without_radians().into();
    assert!((pull.value - std::f64::consts::TAU.powi(2)).abs() < 1e-12);
    assert_eq!(f32::from(Meter::new(1.0_f32) / units_si::Centimeter::new(50.0)), 2.0);
}

#[test]
fn signed_durations_convert_both_ways() {
    assert_eq!(Millisecond(-1500.0).to_jiff(), Ok(jiff::SignedDuration::from_millis(-1500)));
    assert_eq!(Millisecond(-1500.0).to_chrono(), Ok(chrono::TimeDelta::milliseconds(-1500)));
    assert_eq!(Nanosecond::try_from_chrono(chrono::TimeDelta::nanoseconds(-3)), Ok(Nanosecond::new(-3_i8)));
    assert_eq!(Second::try_from_jiff(jiff::SignedDuration::from_secs(i64::MIN)), Ok(Second::new(i64::MIN)));
    assert_eq!(Second::<u8>::try_from_jiff(jiff::SignedDuration::from_secs(-1)), Err(ConversionError::OutOfRange));
    assert_eq!(Second::<i8>::try_from_chrono(chrono::TimeDelta::milliseconds(-1)), Err(ConversionError::NotWhole));
    assert_eq!(
        (Second(1e19).to_jiff().ok(), Second(1e17).to_chrono().ok(), Second(f64::NAN).to_jiff().ok()),
        (None, None, None)
    );
}
