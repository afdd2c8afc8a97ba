//! Reading measures as people type them, and printing them for people.
use units_imperial::prelude::*;
use units_si::prelude::*;

// `smoot` is declared in `declare.rs`, and known here with no registration.

macro_rules! reads {
    ($unit:ty: $($text:literal => $value:expr),+ $(,)?) => {$(
        let (found, expected): (f64, f64) = ($text.parse::<$unit>().expect($text).value, $value);
        assert!(found == expected || (found / expected - 1.0).abs() < 1e-12, "{} read as {found}", $text);
    )+};
}

/// The error's message must hold the given words, in any letter case.
macro_rules! refuses {
    ($unit:ty: $($text:literal => $cause:literal),+ $(,)?) => {$(
        let message = $text.parse::<$unit>().expect_err($text).to_string().to_lowercase();
        assert!(message.contains($cause), "{}: {message}", $text);
    )+};
}

#[test]
fn symbols_names_prefixes_and_a_users_own_units() {
    reads!(Meter: "3 km" => 3000.0, "3km" => 3000.0, "  3 Kilometres\r\n" => 3000.0, "3 KM" => 3000.0,
        "2 feet" => 0.6096, "1 nmi" => 1852.0, "1 \u{b5}m" => 1e-6, "1 \u{3bc}m" => 1e-6, "1 um" => 1e-6,
        "1 Gm" => 1e9, "1 smoot" => 1.7018);
    reads!(Pascal: "3 Mbar" => 3e11, "3 mbar" => 300.0);
    reads!(Ohm: "1 k\u{2126}" => 1000.0, "1 k\u{3a9}" => 1000.0, "1 kohm" => 1000.0);
}

#[test]
fn formulas() {
    reads!(MeterPerSecondSquared: "2 m/s^2" => 2.0, "2 m/s²" => 2.0, "2 m s-2" => 2.0, "2 m·s⁻²" => 2.0,
        "2 m/s/s" => 2.0, "2 m/s2" => 2.0, "2 m*s**-2" => 2.0, "2 meters per second squared" => 2.0);
    reads!(SquareMeter: "6.1 l / 100km" => 6.1e-8);
}

#[test]
fn numbers() {
    reads!(Meter: "−3 m" => -3.0, "1.5e3 m" => 1500.0, "1.5×10³ m" => 1500.0, "1,5 m" => 1.5,
        "1,234.5 m" => 1234.5, "1.234,5 m" => 1234.5, "1\u{a0}234,5 m" => 1234.5, "inf m" => f64::INFINITY);
    reads!(Inch: "2 1/2 in" => 2.5, "½ in" => 0.5, "5 ft 11 in" => 71.0, "-11'2\"" => -134.0);
    reads!(Minute: "1 h 30 min" => 90.0);
    assert_eq!("9007199254740993 m".parse::<Meter<i64>>().unwrap().value, 9_007_199_254_740_993);
    assert_eq!("1.5 km".parse::<Meter<i32>>().unwrap().value, 1500);
}

#[test]
fn the_expected_type_settles_a_shared_symbol() {
    reads!(PoundForce: "2 lb" => 2.0);
    reads!(NewtonMeter: "2 Nm" => 2.0, "2 kN*m" => 2000.0);
    reads!(Joule: "2 N*m" => 2.0);
    reads!(UsGallon: "2 gal" => 2.0);
    reads!(Celsius: "212 degF" => 100.0, "20°C" => 20.0, "293.15 K" => 20.0);
    reads!(DeltaCelsius: "9 °F" => 5.0);
    reads!(JoulePerKelvin: "2 J/°C" => 2.0);
}

#[test]
fn a_refusal_names_its_cause() {
    refuses!(Meter: "3 s" => "length", "3" => "unit", "m" => "number", "3 metr" => "meter",
        "4,500 m" => "comma", "1e999 m" => "range");
    refuses!(Liter: "2 gal" => "imp gal");
    refuses!(Hertz: "60 rpm" => "frequency");
    refuses!(Sievert: "1 Gy" => "dose");
    refuses!(Meter<i32>: "1.5 m" => "whole", "3000000 km" => "range");
}

#[test]
fn printing_for_people() {
    assert_eq!(Meter(1500.0).auto_prefix().to_string(), "1.5 km");
    assert_eq!(format!("{:.1}", Watt(999.96).auto_prefix()), "1.0 kW");
    assert_eq!(format!("{:.0}", Foot(3.9999).mixed::<Foot, Inch>()), "4 ft 0 in");
}
