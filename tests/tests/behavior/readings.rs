//! Scales with an offset zero.

use units_imperial::prelude::*;
use units_si::prelude::*;

make_derived_measure! {
    Reaumur: Temperature = 1.25 * Kelvin, zero = 273.15 * Kelvin, symbol = "°Ré";
    BarGauge: Pressure = Bar, zero = Atmosphere, symbol = "barg";
    PsiGauge: Pressure = PoundForcePerSquareInch, zero = Atmosphere, symbol = "psig";
    Heading: Angle = Degree, zero = -pi / 2 * Radian, symbol = "t_heading";
    Decikelvin: Temperature = Kelvin / 10, symbol = "t_dk";
}

make_dimension! {
    Setpoint<T: Temperature>;
}

#[test]
fn a_users_scales_convert() {
    assert_eq!(Reaumur(80.0).to::<Celsius>().value, 100.0);
    assert_eq!(Fahrenheit::from(Reaumur(80.0)).value, 212.0);
    assert_eq!((Reaumur(8.0) - Reaumur(0.0)).to::<DeltaKelvin>().value, 10.0);
    assert_eq!(BarGauge(0.0).to::<Pascal>().value, 101_325.0);
    assert_eq!(BarGauge(0.0), PsiGauge(0.0));
    assert_eq!(BarGauge(2.0) + Kilopascal(50.0), BarGauge(2.5));
    assert_eq!(Heading(90.0).to::<Degree>().value, 0.0);
    assert_eq!(Celsius(0.0).to::<Decikelvin>().value, 2731.5);
    assert_eq!(Setpoint(Celsius(100.0)), Setpoint(Fahrenheit(212.0)));
    assert_eq!(format!("{0} {0:#}", DeltaReaumur(1.0)), "1 Δ°Ré 1 delta_reaumur");
    assert_eq!("2 barg".parse::<Pascal>().unwrap().value, 301_325.0);
}

#[test]
fn each_sum_has_its_one_meaning() {
    let warmer: Celsius = DeltaFahrenheit(9.0) + Celsius(20.0);
    let rise: DeltaKelvin = Kelvin(300.0) - Celsius(0.0);
    let gap: DeltaCelsius = Celsius(100.0) - Fahrenheit(32.0);
    let aloft: Celsius = Celsius(15.0) - Kelvin(6.5) / Kilometer(1.0) * Kilometer(2.0);
    assert_eq!((warmer.value, gap.value, aloft.value), (25.0, 100.0, 2.0));
    assert!(rise.approx_eq(DeltaKelvin(26.85)));
    let mut reading = Celsius(20.0) + DeltaKelvin(1.0);
    reading -= DeltaKelvin(2.0);
    reading += DeltaCelsius(1.0);
    assert_eq!(reading, Celsius(20.0));
}

#[test]
fn the_zero_of_a_scale_is_not_special() {
    assert!(Celsius(0.0).approx_eq(Fahrenheit(32.000_000_000_000_01)));
    assert!(!Celsius(0.0).approx_eq(Celsius(1e-6)));
    assert!(Celsius(20.0).is_within(DeltaKelvin(0.5)).of(Fahrenheit(68.5)));
    assert_eq!(Fahrenheit(32.0).to::<Rankine>().value, 491.67);
    assert_eq!(Celsius(20.0).max(Kelvin(273.15)).value, 20.0);
}

#[test]
fn integer_readings() {
    assert_eq!(Celsius::new(-5_i32).to::<Millikelvin<i32>>().value, 268_150);
    assert_eq!(Celsius::new(100_u8).try_to::<Fahrenheit<u8>>().unwrap().value, 212);
    assert_eq!(Millicelsius::new(36_600_i32).round_to::<Fahrenheit<i32>>().value, 98);
    assert!(Kelvin::new(200_u16).try_round_to::<Celsius<u16>>(units_si::Rounding::Nearest).is_err());
    assert!(Celsius::new(-40_i8) == Fahrenheit::new(-40) && Celsius::new(0_i16) > Kelvin::new(273));
    assert_eq!(Celsius::new(120_i8).checked_add(DeltaKelvin::new(10)), None);
}
