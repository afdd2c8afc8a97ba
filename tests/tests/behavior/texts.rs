//! The table of texts, and the bounds on the reader's cost.

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, DynUnit, Registry};

fn read(text: &str, how: &str, unit: &DynUnit) -> Option<f64> {
    let quantity = match how {
        "expected" => Registry::global().parse_quantity_in(text, unit).ok()?,
        "unit" => DynQuantity::new(1.0, text.parse().ok()?),
        _ => text.parse().ok()?,
    };
    quantity.value_in(unit).ok()
}

#[test]
fn each_row_reads_as_it_may() {
    for row in include_str!("../../data/texts.tsv").lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let found = read(cells[0], cells[1], &cells[2].parse().unwrap());
        let fits = |result: &str| match found {
            Some(found) => result.parse().is_ok_and(|result: f64| (found / result - 1.0).abs() < 1e-9),
            None => result == "refused",
        };
        assert!(cells[3].split(" or ").any(fits), "{row} gave {found:?}");
    }
}

#[test]
fn case_never_decides_a_size() {
    for text in ["3 pbit", "3 nB", "3 MM", "3 ybit"] {
        assert!(text.parse::<DynQuantity>().is_err(), "{text}");
    }
    assert_eq!("3 MPH".parse::<DynQuantity>().unwrap().to::<MilePerHour>(), Ok(MilePerHour(3.0)));
}

#[test]
fn the_expected_quantity_settles_a_shared_symbol() {
    assert_eq!("2 kb".parse(), Ok(Bit(2000.0)));
    assert_eq!("2 kb".parse(), Ok(units_si::length::Barn(2000.0)));
    assert_eq!("2 mb".parse(), Ok(Pascal(200.0)));
    assert_eq!("2 fL".parse(), Ok(Femtoliter(2.0)));
    assert_eq!("2 b/s".parse::<Per<units_si::length::Barn, Second>>().map(|rate| rate.value_in_own_unit()), Ok(2.0));
}

#[test]
fn a_range_or_a_tolerance_is_called_that() {
    for text in ["5-10 mm", "5 – 10 mm", "5 to 10 mm", "5 ± 0.1 mm", "5 mm +/- 0.1"] {
        assert!(text.parse::<Meter>().unwrap_err().to_string().contains("a range or a tolerance"), "{text}");
    }
}

#[test]
fn the_expected_quantity_settles_a_case() {
    for text in ["101325 pa", "101325 PA", "1013.25 hpa", "1 ATM"] {
        assert_eq!(text.parse(), Ok(Pascal(101_325.0)), "{text}");
    }
    assert_eq!(("5 M".parse(), "5 M/s".parse()), (Ok(Meter(5.0)), Ok(MeterPerSecond(5.0))));
    assert_eq!(("760 mm hg".parse(), "2 in hg".parse()), (Ok(MillimeterOfMercury(760.0)), Ok(InchOfMercury(2.0))));
    assert_eq!(("2 pa*s".parse(), "2 us pt".parse()), (Ok(PascalSecond(2.0)), Ok(UsPint(2.0))));
    assert!("5 nA".parse::<Second>().is_err() && "5 MM".parse::<Meter>().is_err() && "5 Ma".parse::<Ampere>().is_err());
}

#[test]
fn a_hint_names_its_unit_and_is_of_the_expected_quantity() {
    let hint =
        |error: units_si::ParseError| error.to_string().split_once("; did you mean ").map(|parts| parts.1.to_owned());
    assert_eq!(hint("3 psid".parse::<Pascal>().unwrap_err()).unwrap(), "`psi` (pound force per square inch)?");
    assert_eq!(hint("3 metr/s".parse::<MeterPerSecond>().unwrap_err()).unwrap(), "`meter`?");
    assert_eq!(hint("3 metr".parse::<Second>().unwrap_err()), None);
    assert_eq!(hint("3 metr/s".parse::<Volt>().unwrap_err()), None);
}

#[test]
fn a_fine_exponent_is_refused_as_that() {
    for text in ["3 (m/s)^0.89", "3 m^0.3333333", "3 m^1.234", "3 m^2.55", "3 kg^(2/7)"] {
        for error in [text.parse::<DynQuantity>().unwrap_err(), text.parse::<MeterPerSecond>().unwrap_err()] {
            assert!(error.to_string().contains("wholes, halves or thirds"), "{text}: {error}");
        }
    }
}

#[test]
fn another_quantity_names_the_unit_that_is_plainly_meant() {
    fn meant<M: std::str::FromStr<Err = units_si::ParseError> + std::fmt::Debug>(text: &str) -> Option<String> {
        Some(text.parse::<M>().unwrap_err().to_string().split('`').nth(1)?.to_owned())
    }
    let found = [
        meant::<Second>("5m"),
        meant::<Byte>("512Mi"),
        meant::<Byte>("10mb"),
        meant::<Byte>("2G"),
        meant::<Farad>("100n"),
    ];
    assert_eq!(found.map(Option::unwrap), ["min", "MiB", "MB", "GB", "nF"]);
    assert_eq!([meant::<Kilogram>("3 m"), meant::<Second>("5 nA"), meant::<Ampere>("5 Ma")], [None, None, None]);

    // With no miles, `Mi` is no unit at all.
    let unknown = Registry::new(units_si::UNITS).parse::<Byte>("512Mi").unwrap_err().to_string();
    assert!(unknown.contains("did you mean `MiB`"), "{unknown}");
}

#[test]
fn no_hint_changes_the_meaning() {
    for text in ["3 SCFM", "3 scfh", "3 ACFM", "3 mbarg", "3 millibarg", "3 MPag", "3 kgm", "3 Nlpm"] {
        let error = text.parse::<DynQuantity>().unwrap_err().to_string();
        assert!(!error.contains("did you mean"), "{text}: {error}");
    }
}

#[test]
fn a_remembered_unit_is_refused_as_any_other() {
    assert!("5 V1".parse::<Volt>().is_err() && "1 h1/2".parse::<Minute>().is_err());
}
