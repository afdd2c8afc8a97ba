//! Vectors with a unit, on arrays.

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{Vector, calculate};

type Position = Vector<Meter, [f64; 3]>;

const CORNER: Position = Vector::new([3.0, 4.0, 12.0]);

#[test]
fn sums_and_equality_cross_units() {
    let mut sum = CORNER + Vector::<Kilometer, _>::new([1.0, 0.0, 0.0]);
    sum -= Centimeter(100.0).along([0.0, 1.0, 0.0]);
    assert_eq!(-sum, Vector::<Meter, _>::new([-1003.0, -3.0, -12.0]));
    assert!(CORNER == Vector::<Centimeter, _>::new([300.0, 400.0, 1200.0]) && CORNER != sum);
    assert_eq!([CORNER, CORNER, Position::ZERO].into_iter().sum::<Position>(), 2.0 * CORNER);
    assert_eq!(size_of::<Position>(), size_of::<[f64; 3]>());
}

#[test]
fn a_product_has_the_product_of_the_units() {
    let mut velocity: Vector<KilometerPerHour, _> = (CORNER / Second(3.6)).to();
    velocity *= 4.0;
    velocity /= 2.0;
    assert!((Second(1.8) * velocity).to::<Meter>().distance(CORNER) < Nanometer(1.0));
    assert!((velocity * Hour(1.0)).z().approx_eq(Kilometer(24.0)));
}

#[test]
fn geometry_has_its_units() {
    let push = Vector::<Newton, [f64; 3]>::from([Newton(0.0), Newton(2.0), Newton(0.0)]);
    assert_eq!((CORNER.x(), CORNER.y(), CORNER.length()), (Meter(3.0), Meter(4.0), Meter(13.0)));
    assert!(CORNER.length_squared() == SquareMeter(169.0) && CORNER.dot(push) == Joule(8.0));
    assert_eq!(CORNER.cross(push).to_with_radians::<NewtonMeter>().value, [-24.0, 0.0, 6.0]);
    assert_eq!(CORNER.lerp(Vector::<Foot, _>::zero(), 0.5).value, [1.5, 2.0, 6.0]);
    assert!(CORNER.clamp_length_max(Foot(1.0)).length().approx_eq(Foot(1.0)));
    assert_eq!(CORNER.clamp_length_max(Kilometer(1.0)), CORNER);
    assert!(CORNER.length().along(CORNER.normalize()).distance(CORNER) < Nanometer(1.0));
    assert_eq!(Position::zero().try_normalize(), None);
}

#[test]
fn readings_keep_their_rules() {
    let zones = Vector::<Celsius, _>::new([0.0, 100.0]);
    assert_eq!(zones.to::<Fahrenheit>().value, [32.0, 212.0]);
    let rise: Vector<DeltaCelsius, _> = zones - Vector::<Fahrenheit, _>::new([32.0, 32.0]);
    assert_eq!((zones + rise).value, [0.0, 200.0]);
}

#[test]
fn integers_convert_exactly() {
    const STEP: Vector<Millimeter<i32>, [i32; 2]> =
        Vector::new([calculate!(Meter::new(2_i32)).to::<Millimeter<_>>().value, 1]);
    assert_eq!((STEP + Vector::<Meter<i32>, _>::new([1, -1])).value, [3000, -999]);
}

#[test]
fn what_is_printed_reads_back() {
    assert_eq!(format!("{CORNER:>14}|{CORNER:.1}"), "  [3, 4, 12] m|[3.0, 4.0, 12.0] m");
    assert!(format!("{CORNER:?}").contains("Meter"));
    assert_eq!((CORNER.to_string().parse(), "[300, 400, 1200] cm".parse()), (Ok(CORNER), Ok(CORNER)));
    for text in ["[3, 4] m", "[3, 4, 12, 1] m", "[3, 4, 12] s", "[3, 4, 12]", "3 m", "[", "[3, 4, é] m"] {
        assert!(text.parse::<Position>().is_err(), "{text}");
    }
}
