//! What a quantity bound lets generic code do.

use units_imperial::prelude::*;
use units_si::math;
use units_si::number::{Number, Signed};
use units_si::prelude::*;

#[test]
fn arithmetic_order_and_printing() {
    fn exercise<L: Length>(mut a: L, b: L) -> String {
        a += b;
        a *= 2.0;
        let total: L = [-a, a % b, b].into_iter().sum();
        format!("{total:?} {} {}", a > b, a.max(b).min(Meter(100.0)).abs())
    }
    assert_eq!(exercise(Meter(1.0), Meter(4.0)), "Meter(-4.0) true 10 m");
}

#[test]
fn named_units_on_either_side() {
    fn padded<L: Length>(length: L) -> L {
        let margin: L = Inch(1.0).to();
        (Foot(0.0) + length + margin).to::<L>().clamp(Meter(0.0), Meter(1.0))
    }
    fn unrelated(_: impl Length) -> Foot {
        Yard(1.0).into()
    }
    assert_eq!(padded(Inch(11.0)), Inch(12.0));
    assert_eq!(unrelated(Meter(1.0)).value, 3.0);
}

#[test]
fn powers_and_functions() {
    fn side(area: impl Area) -> impl Length {
        area.sqrt()
    }
    fn period(length: impl Length, gravity: impl Acceleration) -> Second {
        length.per(gravity).sqrt().to::<Second>() * std::f64::consts::TAU
    }
    fn height(ladder: impl Length, lean: impl Angle) -> impl Length {
        ladder * lean.sin()
    }
    fn decibels(gain: impl Ratio) -> f64 {
        10.0 * gain.log10()
    }
    assert!(side(Hectare(1.0)).approx_eq(Meter(100.0)) && Meter(100.0).approx_eq(side(Hectare(1.0))));
    assert_eq!(Meter(1.0) + side(SquareMeter(4.0)), Meter(3.0));
    assert!(period(Meter(9.80665), StandardGravity(1.0)).approx_eq(Second(std::f64::consts::TAU)));
    assert_eq!(height(Foot(8.0), Degree(90.0)).value_in::<Foot>(), 8.0);
    assert_eq!(decibels(Kilowatt(1.0) / Watt(1.0)), 30.0);
}

#[test]
fn any_number() {
    fn speed<T: Number + std::ops::Div<Output = T>>(distance: impl Length<T>, time: impl Time<T>) -> impl Velocity<T>
    where
        units_si::Per<Meter<T>, Second<T>>: Velocity<T>,
    {
        distance.to::<Meter<T>>().per(time.to::<Second<T>>())
    }
    fn longer<T: Number<Abilities = Signed>, L: Length<T>>(a: L, b: L) -> L {
        if a > b { a } else { -b }
    }
    fn coarse(length: impl Length<u32>) -> Meter<u32> {
        length.floor_to()
    }
    assert_eq!(
        speed(Kilometer::new(1_f32), Minute::new(2.0)).value_in::<units_si::MeterPerMinute<f32>>().round(),
        500.0
    );
    assert_eq!(longer(Meter::new(1_i8), Meter::new(2)).value, -2);
    assert_eq!(coarse(Foot::new(10_u32)).value, 3);
}

#[test]
fn one_bound_serves_for_another_name_and_for_a_dimension() {
    fn stress(stress: impl Stress) -> Pascal {
        stress.to()
    }
    fn pressure(pressure: impl Pressure) -> Pascal {
        stress(pressure)
    }
    fn bore<L: Length>(length: L) -> Radius<L> {
        Diameter(length).to()
    }
    fn narrow<L: Length>(length: L) -> f32 {
        length.cast::<f32>().value_in::<Meter<f32>>()
    }
    assert_eq!(pressure(Bar(1.0)).value, 1e5);
    assert_eq!(bore(Inch(2.0)), Radius(Inch(1.0)));
    assert_eq!(narrow(Kilometer(2.0)), 2000.0);
}

#[test]
fn temperatures() {
    fn spread<T: Temperature>(a: T, b: T) -> DeltaKelvin {
        if a < b { (b - a).to() } else { (a - b).to() }
    }
    fn warmed(start: impl Temperature, rise: impl TemperatureDifference) -> Celsius {
        start.to::<Celsius>() + rise
    }
    fn middle<T: Temperature>(readings: [T; 2]) -> Option<T> {
        math::mean(readings)
    }
    assert_eq!(spread(Fahrenheit(32.0), Fahrenheit(50.0)), DeltaKelvin(10.0));
    assert_eq!(spread(Kelvin(3.0), Kelvin(1.0)), DeltaKelvin(2.0));
    assert_eq!(warmed(Fahrenheit(32.0), DeltaRankine(9.0)), Celsius(5.0));
    assert_eq!(middle([Celsius(1.0), Celsius(3.0)]), Some(Celsius(2.0)));
}

#[test]
fn a_generic_frequency_that_lacks_no_radian() {
    fn passing<F: Frequency>(speed: MeterPerSecond, gap: Meter) -> F {
        (speed / gap).to_with_radians()
    }
    assert_eq!(passing::<Hertz>(MeterPerSecond(6.0), Meter(2.0)), Hertz(3.0));
}
