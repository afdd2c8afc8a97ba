//! Text as people write it: what is read, and what is refused and why.

use std::fmt::Debug;
use std::str::FromStr;

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DecimalMark, DynQuantity, DynUnit, ParseError, Registry};

#[track_caller]
fn reads<M: Measure<Number: PartialEq + Debug> + FromStr<Err = ParseError>>(expected: M, texts: &[&str]) {
    let found =
        texts.iter().map(|text| (text, text.parse::<M>().map(M::value_in_own_unit).map_err(|error| error.to_string())));
    let wrong: Vec<_> = found.filter(|(_, found)| found.as_ref() != Ok(&expected.value_in_own_unit())).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
fn refuses<M: FromStr<Err = ParseError> + Debug>(cause: &str, texts: &[&str]) {
    assert!(!cause.is_empty(), "every message has an empty cause");
    let found = texts.iter().map(|text| (text, text.parse::<M>().map_err(|error| error.to_string())));
    let wrong: Vec<_> =
        found.filter(|(_, found)| !found.as_ref().is_err_and(|message| message.contains(cause))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn names_plurals_and_british_spellings() {
    reads(
        Meter(2000.0),
        &["2 kilometers", "2 KILOMETRE", "2 kilo meters", "200 dekametres", "0.002 megameters", "2 Kilometer"],
    );
    reads(
        SquareFoot(2.0),
        &["2 square feet", "2 sq ft", "2 sq. ft.", "2 sq.ft", "2 ft2", "2 ft ^ 2", "2 feet squared", "2 Square Foot"],
    );
    reads(CubicMeter(2.0), &["2 cubic metres", "2 cu m", "2000 litres", "2 m**3", "2 m^{3}", "2 m^(3)", "2 kL"]);
    reads(MilePerHour(2.0), &["2 miles per hour", "2 mi/hr", "2 mi per h", "2 MPH", "2 miles/hour", "2 mi·h⁻¹"]);
    reads(
        JoulePerKilogramKelvin(2.0),
        &[
            "2 joules per kilogram kelvin",
            "2 J/(kg K)",
            "2 J/kg/K",
            "2 J kg-1 K-1",
            "2 J/kg·K",
            "2 J/kg*K",
            "2 J/(kg·°C)",
        ],
    );
    reads(MeterPerSecondSquared(1.0), &["12960 kilometers per hour squared", "3.6 km/h/s", "3.6 (km/h)/s"]);
    reads(Hertz(2.0), &["2/s", "2 /s", "2 1/s", "2 per second", "2 s^-1", "120/min", "2 reciprocal seconds"]);
    reads(Ohm(2e6), &["2 megohms", "2000 kilohm", "2 Mohm", "2 megaohms", "2 MΩ"]);
    reads(LightYear(2.0), &["2 light-years", "2 light years", "2 lightyears"]);
    reads(UsFluidOunce(2.0), &["2 fl oz", "2 fl. oz.", "2 US  fl\u{a0}oz", "2 fluid ounces"]);
}

#[test]
fn the_name_of_any_type_may_stand_in_a_formula() {
    reads(PascalSecond(2.0), &["2 PascalSecond", "2 pascalsecond", "2 PascalSecond*Meter/m"]);
    reads(Hertz(2.0), &["2 Pascal/PascalSecond", "2 PascalSecond^-1 * Pa", "2 Pa per PascalSecond"]);
    reads(Joule(2.0), &["2 JoulePerKilogramKelvin*kg*K", "2 Kilogram Kelvin JoulePerKilogramKelvin"]);
    for unit in Registry::global().units().filter(|unit| !unit.is_reading() && !unit.is_level()) {
        let squared = DynUnit::try_from(unit).unwrap().pow(2).unwrap();
        let read = Registry::global().parse_quantity_in(&format!("3 ({})^2", unit.type_name()), &squared);
        assert_eq!(read.map(|read| read.value_in_own_unit()), Ok(3.0), "{unit:?}");
    }
}

#[test]
fn a_unit_may_follow_a_power_directly() {
    reads(
        WattPerSquareMeterKelvin(2.0),
        &["2 W/m²K", "2 W/m^2K", "2 W/(m²K)", "2 W/m2K", "2 W/(m2K)", "2 W m⁻²K⁻¹", "2 W/m²°C", "2 W per m2K"],
    );
    reads(KelvinPerWatt(2.0), &["2 m²K/W/m²", "2 ㎡K/W/㎡"]);
    reads(KilowattHour(2.0), &["2 ㎾h"]);
    refuses::<DynQuantity>("parentheses", &["2 W/m²K", "2 W/m2K"]);
    refuses::<DynQuantity>("or the end of the unit", &["2 m^2e3", "2 kg/m33"]);
    refuses::<DynQuantity>("a unit is missing", &["2 m²3"]);
    refuses::<DynQuantity>("unknown unit `Q`", &["2 W/m2Q"]);
    refuses::<Meter>("expected a length", &["2 W/m²K", "2 m-1 s-1"]);
}

#[test]
fn common_informal_spellings() {
    reads(Kelvin(2.0), &["2 °K", "2 degK", "2 deg K", "2 degrees kelvin"]);
    assert_eq!("1 lbs".parse::<DynQuantity>().unwrap().to::<Ounce>(), Ok(Ounce(16.0)));
    reads(PoundForce(2.0), &["2 lbs"]);
    reads(MillimeterOfWater(254.0), &["254 mm H2O", "25.4 cm H2O", "10 in H2O"]);
    reads(Percent(45.0), &["45 %RH", "45% RH", "45 %rh"]);
    refuses::<DynQuantity>("`long ton` (long ton) or `short ton`", &["2 Tons"]);
}

#[test]
fn look_alikes() {
    reads(Angstrom(1.0), &["1 \u{c5}", "1 \u{212b}", "1 A\u{30a}", "1 ångström"]);
    reads(
        Celsius(-5.0),
        &[
            "-5 ºC",
            "−5℃",
            "–5\u{2009}°C",
            "\u{feff}-5\u{202f}° C",
            "23 ℉",
            "-5 degrees Celsius",
            "- 5 C",
            "268.15 \u{212a}",
        ],
    );
    reads(Inch(71.0), &["5’11”", "5′ 11″", "5'11''", "5'-11\""]);
    reads(Degree(12.504_166_666_666_666), &["12°30′15″", "12º 30' 15\"", "12 deg 30 arcmin 15 arcsec"]);
}

#[test]
fn prefixes() {
    reads(Byte(2048.0), &["2 KiB", "2 kibibytes", "2.048 kB", "2.048 KB", "16 Kibit", "16.384 kb"]);
    reads(Byte(2f64.powi(60)), &["1 EiB"]);
    reads(Kilogram(1e27), &["1 Qg"]);
    reads(Second(0.002), &["2 msec", "2000 usec", "2 ms"]);
    refuses::<Meter>("unknown unit", &["1 Kim", "1 kkm", "1 kft"]);
    // A whole symbol is never taken for a prefixed one.
    refuses::<Kilogram>("expected a mass, found a length", &["1 ft"]);
    refuses::<Second>("found a pressure", &["1 Pa"]);
}

#[test]
fn wrong_case_needs_one_reading() {
    reads(Kilogram(2.0), &["2 KG", "2 Kg", "2000 GRAMS"]);
    reads(KilometerPerHour(2.0), &["2 KM/H", "2 Km/h"]);
    reads(Pascal(2000.0), &["2 KPA", "2 kpa"]);
    refuses::<Meter>("ambiguous", &["3 MM"]);
    refuses::<Watt>("`MW` (megawatt) or `mW` (milliwatt)", &["3 mw"]);
    refuses::<Second>("found a current", &["5 A"]);
    assert_eq!("3 KM".parse::<DynQuantity>().unwrap().to_string(), "3 km");
}

#[test]
fn numbers() {
    reads(
        Meter(1_234_567.5),
        &[
            "1,234,567.5 m",
            "1.234.567,5 m",
            "1 234 567.5 m",
            "1'234'567.5 m",
            "1_234_567.5 m",
            "12,34,567.5 m",
            "1234567,500 m",
        ],
    );
    reads(
        Meter(0.001),
        &[
            "1e-3 m",
            "1E−3m",
            "1×10⁻³ m",
            "1 x 10^-3 m",
            "1*10**-3 m",
            "1·10^(-3) m",
            "10⁻³ m",
            ".001 m",
            "0,001 m",
            "+0.001 m",
            "1. mm",
        ],
    );
    reads(Meter(0.141_592_65), &["0.141 592 65 m"]);
    reads(Inch(-1.5), &["-1 1/2 in", "-1-1/2 in", "-1½ in", "-1 ½\"", "-3/2 in", "-1 1⁄2 in"]);
    reads(Meter(f64::NEG_INFINITY), &["-inf m", "-Infinity km", "−∞ ft"]);
    reads(Electronvolt(2.0), &["2eV"]);
    assert!("NaN ft".parse::<Meter>().unwrap().is_nan() && "-0 km".parse::<Meter>().unwrap().value.is_sign_negative());
    refuses::<Meter>(
        "not a valid number",
        &["1,23,4 m", "1.2.3 m", "1,2.5 m", "1/0 m", "1 3/2 m", "1/2.5 m", "1,234.5,6 m"],
    );
    refuses::<Meter>("comma", &["1,234 m", "-999,999 km"]);
    refuses::<Meter>("range", &["1e309 m", "1e-400 m", "1e308 km", "1e99999999999999999999 m"]);
    refuses::<Meter<u8>>("range", &["-1 m", "256 m", "inf m"]);
}

#[test]
fn the_value_is_converted_exactly_and_rounded_once() {
    reads(Meter(1100.0), &["1.1 km", "1.10000000000000000000000000000000 km"]);
    reads(Meter::new(u128::MAX), &["340282366920938463463374607431768211.455 km"]);
    reads(Meter::new(16_777_218.0_f32), &["16777217.0000000001 m"]);
    reads(Degree::new(180_u8), &["0.5 rev"]);
    refuses::<Meter<i32>>("whole", &[&format!("1.{}1 m", "0".repeat(500))]);
}

#[test]
fn a_named_decimal_mark_settles_the_comma() {
    let with =
        |mark, text| Registry::global().with_decimal_mark(mark).parse::<Meter>(text).map(Meter::value_in_own_unit).ok();
    assert_eq!(
        ["4,500 m", "4.500 m", "4,5 m"].map(|text| with(DecimalMark::Point, text)),
        [Some(4500.0), Some(4.5), None]
    );
    assert_eq!(
        ["4,500 m", "4.500 m", "4.5 m"].map(|text| with(DecimalMark::Comma, text)),
        [Some(4.5), Some(4500.0), None]
    );
}

#[test]
fn mixed_units() {
    reads(Ounce(-116.0), &["-7 lb 4 oz", "-7lb4oz", "-7 pounds, 4 ounces", "-7 lb and 4 oz"]);
    reads(Second(5415.0), &["1h30min15s", "1 h 30 min 15 s", "1 hour 30¼ minutes"]);
    reads(Inch(-5.5), &["-0 ft 5 1/2 in"]);
    reads(Inch(63.0), &["5ft3in", "5ft3 in", "5ft-3in", "5 ft-3 in"]);
    refuses::<Inch>("found `-`", &["5 ft - 3 in", "1 yd-40 in"]);
    refuses::<Inch>("expected a length", &["5 ft−3 in"]);
    refuses::<Inch>("large to small", &["11 in 5 ft", "5 ft 5 ft", "5 ft -11 in"]);
    refuses::<Inch>("unit is missing", &["5 ft 11", "5'13"]);
    refuses::<Second>("expected a time, found a length", &["1 h 30 ft"]);
    refuses::<Celsius>("no readings", &["20 °C 5 mK"]);
    refuses::<DynQuantity>("ambiguous", &["5ft3 in", "5 ft-3 in", "5'11\""]);
    assert_eq!("5 ft 11 in".parse::<DynQuantity>().unwrap().to_string(), "71 in");
}

#[test]
fn the_expected_quantity_settles_what_it_can() {
    reads(PoundForceFoot(2.0), &["2 ft*lbf", "2 ft-lb", "2 lb ft", "2 foot pounds", "24 in·lbf", "2 lbf*ft/rad"]);
    reads(PoundForcePerSquareInch(2.0), &["2 lb/in²", "2 pounds per square inch"]);
    reads(Pica(2.0), &["2 pc"]);
    reads(Megaparsec(2e-6), &["2 pc"]);
    reads(UsGallonPerMinute(2.0), &["2 gal/min"]);
    reads(Gray(2.0), &["2 J/kg", "200 rad"]);
    reads(Unitless(0.5), &["0.5", "50%", "50 percent", "1/2", "500 m/km"]);
    refuses::<NewtonMeter>("expected a torque, found an energy", &["2 J"]);
    refuses::<RadianPerSecond>("angular velocity", &["2 Hz", "2 1/s"]);
    refuses::<Celsius>("expected a temperature, found a temperature difference", &["5 Δ°C"]);
    refuses::<Percent>("unit is missing", &["5"]);
    refuses::<Kilogram>("`long ton` (long ton) or `short ton` (short ton)", &["2 tons"]);
    refuses::<DynQuantity>("parentheses", &["2 J/kg K", "2 W/m·K"]);
}

#[test]
fn what_could_be_misread_is_refused() {
    refuses::<Meter>("expected a unit", &["5 11 m", "3 m/"]);
    refuses::<Meter>("a range or a tolerance", &["1.23(4) m", "2-3 m", "3 ± 1 m"]);
    refuses::<Meter>("expected a length", &["3 m m"]);
    refuses::<Meter>("or the end of the unit", &["3 m)", "3 m,"]);
    refuses::<Meter>("expected `)`", &["3 (m"]);
    refuses::<Meter>("exponent", &["3 m^", "3 m^0.5"]);
    refuses::<Meter>("expected a number at the start", &["--3 m", ""]);
    refuses::<Meter>("a unit is missing", &["3 m 4"]);
    refuses::<Meter>("unknown unit `x10`", &["0x10 m"]);
    refuses::<Meter>("not whole", &["3 m^(1/2)"]);
    refuses::<DynQuantity>("finer than halves and thirds", &["3 m^(1/4)"]);
}

#[test]
fn case_never_tells_bits_from_bytes_or_one_calorie_from_the_other() {
    refuses::<DynQuantity>("ambiguous", &["1 gb", "1 tb", "1 gib", "1 KIB", "1 gb/s", "1 gbps", "1 CAL"]);
    refuses::<Gigabyte>("`GB` (gigabyte) or `Gbit` (gigabit)", &["1 gb"]);
    reads(Byte(1e9), &["1 GB", "8 Gb", "8 GBIT", "1 gbyte", "1000000 KB", "8000000 Kb"]);
}

#[test]
fn a_wrong_case_never_gives_a_prefixed_unit_that_nobody_writes() {
    refuses::<DynQuantity>("unknown unit", &["1 Am", "1 FM", "1 Am2", "1 gm", "1 gm-3"]);
    refuses::<Meter>("found a mass", &["1 gm"]);
    reads(Gram(2.0), &["2 gm", "2 gms"]);
    reads(Meter(2e-15), &["2 Fm"]);
    assert_eq!("3 TWH".parse::<DynQuantity>().unwrap().to_string(), "3 TWh");
}

#[test]
fn units_run_together_take_no_power() {
    let texts = ["1 Nm3/h", "1 Nm-1", "1 kNm²", "1 Ns^2", "1 kmh-1", "1 kgs-1", "1 lbs⁻¹", "1 Cm-2", "1 Km-1"];
    refuses::<DynQuantity>("a space or `*` between the units", &texts);
    refuses::<Pascal>("found `Nm`", &["1 Nm-2"]);
    reads(ReciprocalMeter(100.0), &["1 Cm-1"]);
    for (text, printed) in [("1 Km2", "1 km²"), ("1 J Kg-1", "1 J/kg"), ("1 g kWh-1", "1 g/kWh"), ("1 m hr-1", "1 m/h")]
    {
        assert_eq!(text.parse::<DynQuantity>().unwrap().to_string(), printed);
    }
}

#[test]
fn a_remark_is_no_factor() {
    refuses::<DynQuantity>("no remark", &["1 bar(g)", "1 bar (a)", "1 dB(A)", "1 lb(f)/in2", "1 MW(e)", "1 kg/cm2(g)"]);
    refuses::<DynQuantity>("no remark", &["52 degrees N", "13° E", "5 deg W", "300 degree days"]);
    refuses::<Pascal>("found `(g)`", &["1 psi(g)"]);
    reads(Joule(2.0), &["2 W(s)"]);
    for text in ["1 (kg)(m)", "1 kg*(m)", "1 kg (m2/m)"] {
        assert_eq!(text.parse::<DynQuantity>().unwrap().to_string(), "1 kg⋅m");
    }
}

#[test]
fn capitals_give_no_unlikely_unit() {
    refuses::<DynQuantity>("ambiguous", &["1 MBAR", "1 MOHM", "1 KT"]);
    reads(Knot(2.0), &["2 KT"]);
    reads(Gray(0.02), &["2 RAD", "2 Rad"]);
    for (text, printed) in [("1 RAD", "1 rad"), ("1 RAD/S", "1 rad/s"), ("1 MBYTE", "1 MB"), ("1 mBAR", "1 mbar")] {
        assert_eq!(text.parse::<DynQuantity>().unwrap().to_string(), printed);
    }
}

#[test]
fn a_miscased_word_beside_others_must_make_a_known_quantity() {
    refuses::<DynQuantity>("unknown unit", &["1 V AC", "1 k W", "1 k Ohm", "1 in w.c."]);
    assert_eq!("1 Kg m-3".parse::<DynQuantity>().unwrap().to_string(), "1 kg/m³");
}

#[test]
fn errors_point_at_their_cause() {
    for (text, at) in
        [("3 kg*metr/kg", "metr"), ("\u{feff} 4,500 m", "4,500"), ("3 µs", "µs"), ("3 m^200", "^200"), ("3 m $", "$")]
    {
        assert_eq!(&text[text.parse::<Meter>().unwrap_err().span()], at);
    }
    assert!(
        matches!("3 furlng".parse::<Meter>(), Err(ParseError::UnknownUnit { suggestion: Some(nearest), .. }) if nearest.as_str() == "furlong")
    );
    assert_eq!("3 \u{1b}[2J".parse::<Meter>().unwrap_err().to_string(), "unknown unit `\\u{1b}[2J`");
}

#[test]
fn limits() {
    let nested = |depth: usize| format!("1 {}m{}", "(".repeat(depth), ")".repeat(depth));
    reads(
        Meter(1.0),
        &[&nested(32), &format!("{:<4096}", "1 m"), "1 m^127/m^126", &format!("1 m{}", "*s/s".repeat(1000))],
    );
    refuses::<Meter>("32 levels", &[&nested(33), &nested(2000)]);
    refuses::<Meter>("4096 bytes", &[&format!("{:<4097}", "1 m"), &"é".repeat(1 << 20)]);
    refuses::<Meter>("±127", &["1 m^128", "1 (m^100)^2", "1 m^99999999999999999999999", "1 m^127*m"]);
    let many: Vec<_> = (2..40).map(|number| number.to_string()).collect();
    refuses::<Meter>("32 different", &[&format!("1 m/{}", many.join("/"))]);
    assert!(format!("1 {}", "x".repeat(4000)).parse::<Meter>().unwrap_err().to_string().len() < 100);
}
