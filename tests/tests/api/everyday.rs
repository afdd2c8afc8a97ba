//! Code as people first write it.
use units_si::{math, prelude::*};

#[test]
fn zero_is_a_constant() {
    const REST: MeterPerSecond = MeterPerSecond::ZERO;
    assert_eq!(REST.value, 0.0);
    assert_eq!(Meter::<u8>::ZERO.value, 0);
    assert!(Newton(2.0) > Newton::ZERO);
}

#[test]
#[allow(clippy::op_ref)]
fn references_are_operands() {
    let marks = [Meter(1.0), Meter(3.0), Meter(8.0)];
    let gaps: Vec<Meter> = marks.iter().zip(&marks[1..]).map(|(a, b)| b - a).collect();
    let doubled: Vec<Meter> = marks.iter().map(|mark| mark * 2.0).collect();
    assert_eq!((gaps[1], doubled[1], marks[0] + &marks[1]), (Meter(5.0), Meter(6.0), Meter(4.0)));
    assert_eq!(math::mean(&[Celsius(10.0), Celsius(20.0)]), Some(Celsius(15.0)));
}

#[test]
fn a_formula_is_easy_to_name() {
    struct Gain {
        proportional: Per<Volt, MeterPerSecond>,
    }
    let gain = Gain { proportional: (Millivolt(900.0) / MeterPerSecond(1.0)).to() };
    assert_eq!(gain.proportional.value_in_own_unit(), 0.9);
    let _: Times<Kilogram, Meter> = Kilogram(1.0) * Meter(2.0);
}

#[test]
fn a_formula_that_cancels_meets_bare_numbers_with_its_scale_applied() {
    let reynolds = KilogramPerCubicMeter(1000.0) * MeterPerSecond(0.1) * Millimeter(20.0) / PascalSecond(1e-3);
    assert!(reynolds < 2300.0 && reynolds > 1999.0);

    let growth: f64 = 1.0 + Millimeter(250.0) / Meter(1.0);
    assert_eq!(growth, 1.25);

    let steps = Kilometer(1.55) / Meter(100.0);
    assert_eq!(steps.floor(), 15.0);
    assert_eq!(steps.ceil(), 16.0);
}

#[test]
fn any_measure_goes_to_the_si_in_one_call() {
    assert_eq!((Pascal(50_000.0) / Hectopascal(1000.0)).in_si().value, 0.5);
    assert_eq!(Celsius(0.0).in_si().value, 273.15);

    let loss =
        0.024 * Meter(2.0) / Millimeter(25.0) * KilogramPerCubicMeter(1.2) * MeterPerSecond(10.0).squared() / 2.0;
    assert_eq!(format!("{:.1}", loss.in_si()), "115.2 Pa");
    assert_eq!(format!("{:.0}", (Kilometer(36.0) / Hour(1.0)).in_si()), "10 m/s");
    assert!(loss.in_si().approx_eq(Pascal(115.2)));
}

#[test]
fn textbook_formulas_that_drop_the_radian() {
    let rim: MeterPerSecond = (RevolutionPerMinute(600.0) * Meter(0.3)).to_with_radians();
    let spin_up: RadianPerSecondSquared = (NewtonMeter(6.0) / KilogramSquareMeter(2.0)).to_with_radians();
    assert!(rim.approx_eq(MeterPerSecond(6.0 * std::f64::consts::PI)));
    assert_eq!(spin_up.value, 3.0);
}

#[test]
fn the_methods_of_floats() {
    assert!(Meter(1.0).atan2(Centimeter(100.0)).approx_eq(Degree(45.0)));
    assert!(Meter(0.0).is_sign_positive() && Meter(-0.0).is_sign_negative());
    assert_eq!(Newton(2.0).copysign(MeterPerSecond(-1.0)), Newton(-2.0));
    assert_eq!(Meter(2.0).cubed(), CubicMeter(8.0));
}
