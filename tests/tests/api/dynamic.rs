//! Units known only at run time, and measures in stored data.
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, DynUnit, System, cgs};

type Outcome = Result<(), Box<dyn std::error::Error>>;

#[test]
fn arithmetic_is_checked_when_it_runs() -> Outcome {
    let distance: DynQuantity = "120 km".parse()?;
    let time = DynQuantity::from(Hour(2.0));
    let speed = (&distance / &time)?;
    assert_eq!(speed.to_string(), "60 km/h");
    assert_eq!(speed.to::<KilometerPerHour>()?.value, 60.0);
    assert_eq!(distance.to_unit(&"m".parse()?)?.value_in_own_unit(), 120_000.0);
    assert!((&distance + &time).is_err());
    assert!(distance.to::<Second>().is_err());
    Ok(())
}

#[test]
fn a_system_builds_units_from_exponents_of_length_mass_time_and_temperature() {
    let stress = System::Cgs.unit(-1, 1, -2, 0);
    assert_eq!(stress.to_string(), "g/(cm⋅s²)");
    assert_eq!(stress, DynUnit::of::<cgs::Barye>());
    assert!(stress.is_equivalent(&DynUnit::of::<Pascal>()));
    assert!(System::Cgs.contains(&stress) && !System::Si.contains(&stress));
    assert_eq!(System::Si.unit(0, 0, -1, 0).to_string(), "1/s");
    assert!(System::Si.unit(0, 0, 0, 0).is_dimensionless());
}

#[test]
fn stored_measures_keep_their_unit() -> Outcome {
    #[derive(serde::Serialize, serde::Deserialize, Debug, PartialEq)]
    struct Part {
        length: Millimeter,
        bore: Diameter<Inch>,
    }
    let part = Part { length: Millimeter(42.0), bore: Diameter(Inch(0.5)) };
    let stored = serde_json::to_string(&part)?;
    assert_eq!(stored, r#"{"length":"42 mm","bore":"0.5 in"}"#);
    assert_eq!(serde_json::from_str::<Part>(&stored)?, part);
    assert_eq!(serde_json::from_str::<Inch>(r#"{"value": 2, "unit": "ft"}"#)?.value, 24.0);
    assert!(serde_json::from_str::<Meter>("42").unwrap_err().to_string().contains("unit"));

    let unit = System::Cgs.unit(2, 1, -2, 0);
    assert_eq!(serde_json::from_str::<DynUnit>(&serde_json::to_string(&unit)?)?, unit);
    Ok(())
}
