//! Every operator, on units and formulas.

use std::collections::{BTreeSet, HashSet};

use units_imperial::prelude::*;
use units_si::prelude::*;

#[test]
fn assigning_forms() {
    let mut length = Meter(10.0);
    length += Centimeter(200.0);
    length -= MeterPerSecond(1.0) * Second(2.0);
    length *= 3.0;
    length /= 2.0;
    length %= Centimeter(400.0);
    assert_eq!(length.value, 3.0);
    let mut speed = Meter(6.0) / Second(2.0);
    speed += KilometerPerHour(3.6);
    speed *= 2.0;
    assert_eq!((-speed).value_in_own_unit(), -8.0);
}

#[test]
fn a_number_stands_on_either_side() {
    assert_eq!((2.0_f32 * Meter::new(3.0_f32) / 4.0).value, 1.5);
    assert_eq!(1.0 / (Second(1.0) / Meter(4.0)), MeterPerSecond(4.0));
}

#[test]
fn sums_take_values_references_and_other_units() {
    let steps = [Foot(1.0), Foot(2.0)];
    assert_eq!(steps.iter().sum::<Foot>().value, 3.0);
    assert_eq!(steps.into_iter().sum::<Yard>().value, 1.0);
    assert_eq!(steps.iter().map(|step| PoundForce(2.0) * *step).sum::<FootPoundForce>().value, 6.0);
    assert_eq!(std::iter::empty::<Meter>().sum::<Meter>().to_string(), "0 m");
}

#[test]
fn a_measure_has_the_traits_of_its_number() {
    let (a, b) = (Meter::new(1_u8), Meter::new(2));
    assert_eq!(HashSet::from([a, b, a]).len(), 2);
    assert_eq!(BTreeSet::from([b * a, a * a]).first(), Some(&(a * a)));
    assert_eq!(Meter::<u8>::default().value, 0);
    assert_eq!(<Celsius<i8> as num_traits::Bounded>::min_value().value, -128);
    assert!(num_traits::Zero::is_zero(&<Diameter<Meter> as num_traits::Zero>::zero()));
}

#[test]
fn zero_is_not_ambiguous_beside_num_traits() {
    use num_traits::Zero;
    let mut length: Meter = Meter::zero();
    assert!(length.is_zero());
    length.value = 1.0;
    length.set_zero();
    assert_eq!(length, Meter(0.0));
}

#[test]
fn comparison_is_symmetric() {
    for step in 1..2000 {
        let (degrees, feet) = (Degree(f64::from(step) * 0.37), Foot(f64::from(step) * 0.37));
        let (radians, meters) = (degrees.to::<Radian>(), feet.to::<Meter>());
        assert_eq!(degrees.partial_cmp(&radians), radians.partial_cmp(&degrees).map(|order| order.reverse()));
        assert_eq!(feet.partial_cmp(&meters), meters.partial_cmp(&feet).map(|order| order.reverse()));
    }
    assert_eq!(Meter(f64::NAN).partial_cmp(&Foot(1.0)), None);
}

#[test]
fn f32_does_not_overflow_on_the_way() {
    let vast = Megaparsec::new(1e-13_f32).pow::<3>();
    let expected = (1e-13 * 3.085_677_581_491_367e22_f64).powi(3);
    assert!((f64::from(vast.to::<CubicMeter<f32>>().value) / expected - 1.0).abs() < 1e-4);
    assert!((Dalton::new(1e38_f32).to::<SolarMass<f32>>().value / 8.351_09e-20 - 1.0).abs() < 1e-5);
}

#[test]
fn try_to_reports_a_float_that_leaves_its_range() {
    assert!(Kilometer(f64::MAX).try_to::<Meter>().is_err());
    assert!(Femtometer(5e-324).try_to::<Meter>().is_err());
    assert_eq!(Kilometer(f64::INFINITY).try_to::<Meter>(), Ok(Meter(f64::INFINITY)));
    assert_eq!(Inch(12.0).try_to::<Foot>(), Ok(Foot(1.0)));
}
