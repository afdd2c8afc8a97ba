//! Measures in the units that their reader prefers.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::display::us_customary;
use units_imperial::{MilePerUsGallon, prelude::*};
use units_si::display::{Preferences, ThousandsMark};
use units_si::prelude::*;
use units_si::{BarGauge, DecimalMark, DynQuantity, LiterPerHundredKilometers, Registry};

make_base_measure! {
    Florin: Wealth, symbol = "fln", leading = "ƒ";
    FlorinPerHour: Pay = Florin / Hour, symbol = "fln/h";
}

make_derived_measure! {
    Thaler: Wealth = 2 * Florin, symbol = "thl", leading = "Th";
    OldCrown: Wealth = 3 * Florin, symbol = "ocr", leading = "¤";
    NewCrown: Wealth = 4 * Florin, symbol = "ncr", leading = "¤";
}

make_dimension! {
    Span<L: Length>;
}

macro_rules! shows {
    ($preferences:expr; $($format:literal, $value:expr => $text:literal;)+) => {
        let preferences = $preferences;
        $(assert_eq!(format!($format, preferences.show($value)), $text);)+
    };
}

fn read(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[test]
fn the_last_rung_that_the_size_reaches() {
    shows! { Preferences::metric();
        "{}", Meter(0.0005) => "0.5 mm";
        "{}", Meter(-1100.0) => "-1.1 km";
        "{}", Meter::new(0.25_f32) => "25 cm";
        "{}", &Gram::new(1250_u16) => "1.25 kg";
        "{}", Second(0.0) => "0 s";
        "{}", Minute(-1.5) => "-1 min 30 s";
        "{}", Hour(26.0) => "1 d 2 h";
        "{}", Meter(f64::NAN) => "NaN m";
        "{}", Meter(f64::INFINITY) => "inf km";
        "{}", Meter(30.0) * Meter(500.0) => "1.5 ha";
        "{}", Span(Meter(1500.0)) => "Span(1.5 km)";
        "{}", read("10 m/s") => "36 km/h";
        "{}", Kilometer::new(u64::MAX) => "18446744073709551615 km";
        "{:*>+#12.1}", SquareMeter(2.0) => "****+2.0 m^2";
        "{}", Volt(1500.0) => "1500 V";
        "{}", DecibelMilliwatt(30.0) => "30 dBm";
    }
}

#[test]
fn rounding_carries_over_to_the_next_rung() {
    shows! { Preferences::metric();
        "{:.1}", Meter(999.94) => "999.9 m";
        "{:.1}", Meter(-999.96) => "-1.0 km";
        "{:.0}", Second(59.6) => "1 min 0 s";
        "{:.0}", Second(3599.6) => "1 h 0 min";
        "{:.0}", Second(7199.0) => "2 h 0 min";
    }
    shows! { us_customary(); "{:.0}", Inch(11.7) => "1 ft"; }
}

#[test]
fn a_reading_stays_a_reading_and_a_difference_a_difference() {
    shows! { us_customary();
        "{}", Celsius(20.0) => "68 °F";
        "{}", Celsius(30.0) - Celsius(20.0) => "18 Δ°F";
        "{}", DeltaCelsius(5.0) / Minute(1.0) * Minute(2.0) => "18 Δ°F";
        "{}", Kelvin(273.15) => "32 °F";
        "{}", Watt(1.0) * KelvinPerWatt(5.0) => "5 K";
        "{:.1}", BarGauge(2.0) => "29.0 psig";
        "{:.1}", Bar(2.0) => "29.0 psi";
    }
    shows! { Preferences::metric().prefer(["K"]).unwrap().prefer(["bar"]).unwrap();
        "{}", Celsius(20.0) => "293.15 K";
        "{}", DeltaFahrenheit(9.0) => "5 ΔK";
        "{}", BarGauge(2.0) => "200 kPag";
    }
}

#[test]
fn a_ladder_is_for_one_quantity() {
    shows! { us_customary().prefer(["N⋅m"]).unwrap().prefer(["m^2"]).unwrap();
        "{:.2}", PoundForceFoot(1.0) => "1.36 N⋅m";
        "{}", Joule(5.0) => "5 J";
        "{:.1}", LiterPerHundredKilometers(10.0) => "23.5 mpg";
        "{:.1}", read("10 L/100 km") => "23.5 mpg";
        "{}", Hectare(1.0) => "10000 m²";
    }
    shows! { us_customary().prefer(["L/100 km"]).unwrap();
        "{:.2}", MilePerUsGallon(35.0) => "6.72 L/100 km";
        "{}", Kilometer(40.0) / Liter(2.0) => "5 L/100 km";
        "{}", SquareFoot(2.0) => "2 ft²";
    }
    shows! { Preferences::new().prefer(["km/L"]).unwrap(); "{}", LiterPerHundredKilometers(5.0) => "20 km/L"; }
    shows! { Preferences::new().prefer(["° + ′ + ″"]).unwrap(); "{}", Degree(12.5125) => "12°30′45″"; }
}

#[test]
fn a_wrong_ladder_names_its_rung() {
    for (rungs, rung, cause) in [
        (&["m", "kg"][..], "kg", "expected a length, found a mass"),
        (&["km", "m"], "m", "a larger size"),
        (&["m", "0.001 km"], "0.001 km", "a larger size"),
        (&["m", "-2 km"], "-2 km", "above zero"),
        (&["metr"], "metr", "did you mean"),
        (&["in + ft"], "in + ft", "from large to small"),
        (&["m + in"], "m + in", "a whole number of the next"),
        (&["ft +"], "ft +", "a unit is missing"),
        (&["°C", "K"], "K", "the rungs before it"),
        (&[], "", "at least one rung"),
    ] {
        let error = Preferences::new().prefer(rungs).unwrap_err();
        assert!(
            error.rung() == rung && error.to_string().contains(rung) && error.to_string().contains(cause),
            "{error}"
        );
    }
}

#[test]
fn a_leading_symbol_stands_before_the_number() {
    shows! { Preferences::metric().with_thousands_mark(ThousandsMark::CommaOrPoint);
        "{:>12.2}", Florin(-1250.5) => "  -ƒ1,250.50";
        "{}", FlorinPerHour(30.0) => "ƒ30/h";
        "{}", Hour(1.0) / Florin(2.0) => "0.5 h/fln";
        "{}", Florin(2.0) * Hour(1.0) => "2 fln⋅h";
        "{}", Thaler(2.0) => "Th 2";
        "{:#}", Florin(2.0) => "2 fln";
        "{}", Florin(f64::INFINITY) => "inf fln";
        "{}", OldCrown(2.0) => "2 ocr";
    }
    assert_eq!(Florin(2.0).to_string(), "2 fln");
}

#[test]
fn what_is_shown_reads_back() {
    let mut random = StdRng::seed_from_u64(33);
    for decimal in [DecimalMark::Point, DecimalMark::Comma] {
        let registry = Registry::global().with_decimal_mark(decimal);
        for thousands in [ThousandsMark::CommaOrPoint, ThousandsMark::Space, ThousandsMark::Apostrophe] {
            for units in [Preferences::metric(), us_customary(), us_customary().prefer(["ft + in"]).unwrap()] {
                let preferences = units.with_decimal_mark(decimal).with_thousands_mark(thousands);
                macro_rules! check {
                    ($($measure:ty),+) => {$(
                        let number = random.random_range(-1.0..1.0) * 10_f64.powi(random.random_range(-1..10));
                        let measure = <$measure>::from_number(number);
                        for text in [format!("{}", preferences.show(measure)), format!("{:#}", preferences.show(measure))] {
                            let back = registry.parse::<$measure>(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
                            assert!((back.value_in_own_unit() / number - 1.0).abs() < 1e-11, "{measure} as {text}");
                        }
                    )+};
                }
                for _ in 0..10 {
                    check!(
                        Meter,
                        SquareMeter,
                        Liter,
                        Gram,
                        Second,
                        Knot,
                        Celsius,
                        DeltaCelsius,
                        Newton,
                        NewtonMeter,
                        Pascal
                    );
                    check!(
                        BarGauge,
                        Joule,
                        Watt,
                        Degree,
                        Arcsecond,
                        Percent,
                        Unitless,
                        Thaler,
                        FlorinPerHour,
                        Span<Meter>
                    );
                }
            }
        }
    }
}

#[test]
fn preferences_come_from_a_file() {
    let text = r#"{"ladders":[["ft","0.5 mi"],["st + lb"],["lbf⋅ft"]],"decimal_mark":",","thousands_mark":"."}"#;
    let stored: Preferences = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::to_string(&stored).unwrap(), text);
    shows! { Preferences::metric().overridden_by(stored);
        "{:.1}", Meter(643.7376) => "2.112,0 ft";
        "{}", Pound(150.5) => "10 st 10,5 lb";
        "{}", Second(90.0) => "1 min 30 s";
    }
    for preferences in [Preferences::metric(), us_customary()] {
        let back: Preferences = postcard::from_bytes(&postcard::to_allocvec(&preferences).unwrap()).unwrap();
        assert_eq!(format!("{back:?}"), format!("{preferences:?}"));
    }
    for (text, cause) in [
        (r#"{"ladders":[["m","kg"]]}"#, r#"in the rung "kg""#),
        (r#"{"decimal_mark":",","thousands_mark":","}"#, "`thousands_mark` is"),
        (r#"{"ladder":[]}"#, "unknown field"),
    ] {
        assert!(serde_json::from_str::<Preferences>(text).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn a_ladder_of_levels_ascends() {
    let radio = Preferences::new().prefer(["dBm", "dBW"]).unwrap();
    let shown = [-60.0, 29.0, 40.0].map(|level| radio.show(DecibelMilliwatt(level)).to_string());
    assert_eq!(shown, ["-60 dBm", "29 dBm", "10 dBW"]);
    assert!(Preferences::new().prefer(["dBW", "dBm"]).is_err());
}

#[test]
fn a_ladder_that_would_not_read_back_is_refused() {
    let error = Preferences::new().prefer(["km/h + m/h"]).unwrap_err();
    assert!(error.to_string().contains("could not be read back"), "{error}");
}

#[test]
fn a_leading_symbol_is_no_other_unit() {
    make_derived_measure! {
        Lek: Wealth = Florin / 100, symbol = "lek", leading = "Wb";
    }
    assert_eq!("Wb 5".parse::<DynQuantity>().unwrap().to(), Ok(Lek(5.0)));
}
