//! Right programs beside the mistakes that the defaults refuse.
use std::f64::consts::PI;

use units_imperial::prelude::*;
use units_si::constants::MOLAR_GAS;
use units_si::{DeltaKelvin, DynQuantity, math, prelude::*};

#[test]
fn a_multiple_of_a_dimension_is_plain() {
    let (r, d) = (Radius(Millimeter(25.0)), Diameter(Millimeter(100.0)));
    assert_eq!(r + d / 2.0, Radius(Millimeter(75.0)));
    assert_eq!(d - 2.0 * r, Diameter(Millimeter(50.0)));

    let half: Millimeter = d / 2.0;
    assert_eq!(Radius(half), d);
    assert!(Circumference(PI * d).approx_eq(d));

    let mut grown = d;
    grown *= 1.5;
    assert_eq!(grown, Diameter(Millimeter(150.0)));

    assert!(d > Inch(3.0) && Inch(3.0) < d);
    assert!(Height(Meter(3.0)) * 0.5 == Height(Meter(1.5)));
}

#[test]
fn a_kelvin_is_a_temperature_and_never_a_difference() {
    let (hot, cold) = (Kelvin(400.0), Kelvin(300.0));
    let rise: DeltaKelvin = hot - cold;
    assert_eq!(rise, DeltaFahrenheit(180.0));
    let _: DeltaKelvin = cold - Celsius(20.0);
    let _: DeltaCelsius = Celsius(30.0) - cold;
    let _: DeltaKelvin = math::sample_deviation([hot, cold]).unwrap();
    assert_eq!(cold + DeltaCelsius(5.0), Kelvin(305.0));
    assert_eq!(Rankine(540.0) - Rankine(531.0), DeltaKelvin(5.0));

    // Its zero is the true one, so it has sums, products and powers.
    let film: Kelvin = (hot + cold) / 2.0;
    assert_eq!(film, Kelvin(350.0));
    assert_eq!(1.0 - cold / hot, 0.25);
    assert_eq!((Joule(600.0) / cold).to_string(), "2 J/K");
    assert!((hot.pow::<4>() / cold.pow::<4>()).ratio() > 3.16);
}

#[test]
fn a_formula_says_which_it_is() {
    let rise = Watt(10.0) * KelvinPerWatt(5.0);
    assert_eq!(Celsius(25.0) + rise, Celsius(75.0));
    assert_eq!(rise.to::<DeltaCelsius>(), DeltaCelsius(50.0));

    let gas: Kelvin = (Atmosphere(1.0) * Liter(22.414) / (Mole(1.0) * MOLAR_GAS)).to();
    assert!(gas.value_in::<Celsius>().abs() < 0.01);

    let head = KilogramPerCubicMeter(1000.0) * StandardGravity(1.0) * Meter(10.0);
    assert!((BarGauge(0.0) + head).approx_eq(BarGauge(0.980665)));
}

#[test]
fn stored_kelvins_still_read() {
    assert_eq!("5 K".parse(), Ok(DeltaKelvin(5.0)));
    assert_eq!("300 K_abs".parse(), Ok(Kelvin(300.0)));

    let [hot, cold] = ["310 K", "300 K"].map(|text| text.parse::<DynQuantity>().unwrap());
    let rise = (&hot - &cold).unwrap();
    assert!(rise.to::<Celsius>().is_err());
    assert_eq!(rise.to::<DeltaCelsius>().unwrap(), DeltaCelsius(10.0));
}

#[test]
fn a_number_comes_out_in_a_unit_that_was_named() {
    let bin = (Kilometer(1.55) / Meter(100.0)).floor() as usize;
    assert_eq!(bin, 15);
    assert_eq!((Meter(100.0) * Percent(10.0)).value_in::<Meter>(), 10.0);
    assert_eq!((Kilometer(36.0) / Hour(1.0)).in_si().value, 10.0);

    fn raw(length: impl Length) -> f64 {
        length.value_in_own_unit()
    }
    assert_eq!(raw(Foot(3.0)), 3.0);
}

#[test]
fn integers_lose_nothing_unasked() {
    let (drop, shunt) = (Millivolt::new(150_u32), Ohm::new(100));
    assert_eq!(calculate!(drop / shunt).to::<Microampere<_>>().value, 1500);
    assert_eq!(drop / 4, Millivolt::new(37));

    assert_eq!(drop.cast::<u64>().value, 150);
    assert_eq!(drop.cast::<f32>().value, 150.0);
    let width: Centimeter<i32> = Meter(0.29).to::<Centimeter>().round_cast();
    assert_eq!(width.value, 29);
}

#[test]
#[should_panic(expected = "range")]
fn a_rounded_cast_never_wraps() {
    let _ = Percent(-2.0).round_cast::<u8>();
}

#[test]
fn a_tolerance_cannot_change_places() {
    assert!(Meter(100.0).is_within(Centimeter(60.0)).of(Meter(100.5)));
    assert!(!Meter(100.0).is_within(Centimeter(10.0)).of(Meter(100.5)));
}
