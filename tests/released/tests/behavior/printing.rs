//! Format flags, prefixes, mixed units and words.

use units_imperial::prelude::*;
use units_si::prelude::*;

#[test]
fn flags_apply_to_the_whole_measure() {
    let length = Micrometer(-2.5);
    assert_eq!(
        format!("[{length:9}] [{length:<9}] [{length:*^9}] [{length:09.2}] [{length:2}]"),
        "[  -2.5 µm] [-2.5 µm  ] [*-2.5 µm*] [-02.50 µm] [-2.5 µm]"
    );
    assert_eq!(
        format!("{:+#10.1E}|{:06}|{:+}", Ohm(1500.0), Meter(f64::INFINITY), Meter::new(3_u8)),
        "+1.5E3 ohm| inf m|+3 m"
    );
    assert_eq!(format!("{:.1?}", Meter(1.0) / Second(3.0)), "Per<Meter, Second>(0.3)");
}

#[test]
fn formulas() {
    let printed = [
        (MeterPerSecond(1.0) * Second(1.0)).to_string(),
        (1.0 / Second(1.0)).to_string(),
        (Meter(1.0) / Meter(2.0)).to_string(),
        (NewtonMeter(1.0) / Second(1.0)).to_string(),
        Hectare(1.0).sqrt().to_string(),
        (UsGallon(1.0) / Hour(1.0)).to_string(),
        format!("{:#}", Degree(1.0) * Angstrom(1.0) / DeltaCelsius(1.0).pow::<12>()),
    ];
    assert_eq!(
        printed,
        ["1 m", "1 1/s", "0.5", "1 N⋅m/(rad⋅s)", "1 ha^(1/2)", "1 US gal/h", "1 deg*angstrom/delta_degC^12"]
    );
}

#[test]
fn auto_prefix() {
    let printed =
        [0.0, 0.000_25, -999.0, 1e3, 1.1e6, 1e40, f64::NAN].map(|value| Gram(value).auto_prefix().to_string());
    assert_eq!(printed, ["0 g", "250 µg", "-999 g", "1 kg", "1.1 Mg", "10000000000 Qg", "NaN g"]);
    assert_eq!(
        format!("{} {:#}", Kilogram(0.0011).auto_prefix(), Kiloohm::new(1.1e-9_f32).auto_prefix()),
        "1.1 g 1.1 uohm"
    );
    assert_eq!(format!("{0:.1} {0:.2}", Watt(999.96).auto_prefix()), "1.0 kW 999.96 W");
    assert_eq!(format!("{:.0} {}", Kibibyte(1023.9).auto_prefix().binary(), Byte(0.5).auto_prefix()), "1 MiB 0.5 B");
    assert_eq!(Foot(5000.0).auto_prefix().to_string(), "5000 ft");
    // `fL` is the foot-lambert.
    assert_eq!(Liter(2e-15).auto_prefix().to_string(), "2 femtoliter");
}

#[test]
fn mixed() {
    assert_eq!(Inch(-71.1).mixed::<Foot, Inch>().to_string(), "-5 ft 11.1 in");
    assert_eq!(format!("{:+.1}", Meter(1.8).mixed::<Foot, Inch>()), "+5 ft 10.9 in");
    assert_eq!(format!("[{:>12.0}]", Inch(-0.2).mixed::<Foot, Inch>()), "[   0 ft 0 in]");
    assert_eq!(format!("{:.0}", Second(3599.7).mixed3::<Hour, Minute, Second>()), "1 h 0 min 0 s");
    let angle = Arcsecond::new(45_015_u32).mixed3::<Degree, Arcminute, Arcsecond>();
    assert_eq!(format!("{angle} {angle:#}"), "12°30′15″ 12 deg 30 arcmin 15 arcsec");
}

#[test]
fn long_names() {
    assert_eq!(
        format!("{} {:.1} {}", Foot(1.0).long_name(), Foot(1.0).long_name(), Celsius(-2.0).long_name()),
        "1 foot 1.0 feet -2 degrees Celsius"
    );
    assert_eq!(
        (Kilogram(2.0) * Meter(1.0) / Second(1.0).pow::<2>()).long_name().to_string(),
        "2 kilogram⋅meters per second squared"
    );
    assert_eq!((2.0 / Hour(1.0)).long_name().to_string(), "2 per hour");
}
