//! `calculate!` on operands that are known only by their bounds, and its roots.

use units_imperial::prelude::*;
use units_si::bounds::{Linear, Real};
use units_si::prelude::*;

#[test]
fn it_gives_the_bits_of_the_operators() {
    fn travelled(start: &impl Length, speed: impl Velocity, push: impl Acceleration, time: &impl Time) -> Meter {
        calculate!(start + speed * time + 0.5 * push * time.squared() - Foot(1.0)).to()
    }
    let (start, speed, push, time) = (Mile(0.3), Knot(7.1), StandardGravity(0.02), Minute(1.7));
    let plain: Meter = (start + speed * time + 0.5 * push * time.squared() - Foot(1.0)).to();
    assert_eq!(travelled(&start, speed, push, &time), plain);
    assert_eq!(
        travelled(&(speed * time), start / time, push, &time),
        calculate!(speed * time + start / time * time + 0.5 * push * time.squared() - Foot(1.0)).to::<Meter>()
    );
}

#[test]
fn a_result_goes_back_into_the_callers_unit() {
    fn sum<L: Length>(own: L, other: impl Length) -> L {
        calculate!(own + other).to()
    }
    fn thrice<M: Linear>(measure: M) -> M {
        calculate!(measure + 2.0 * measure).to()
    }
    fn share(part: impl Energy, whole: impl Energy) -> Percent {
        calculate!(1.0 - part / whole).to()
    }
    assert_eq!(sum(Foot(1.0), Inch(6.0)), Foot(1.5));
    assert_eq!(thrice(DeltaFahrenheit(2.0)), DeltaFahrenheit(6.0));
    assert_eq!(share(WattHour(250.0), KilowattHour(1.0)), Percent(75.0));
}

#[test]
fn any_two_temperatures_subtract_and_any_difference_moves_one() {
    fn check(hot: impl Temperature, cold: &impl Temperature, rise: impl TemperatureDifference) {
        let close =
            |found: Celsius, expected| assert!(found.is_within(DeltaKelvin(1e-12)).of(Celsius(expected)), "{found}");
        assert!(calculate!(hot - cold).to::<DeltaKelvin>().approx_eq(DeltaKelvin(100.0)));
        assert!(calculate!(JoulePerKelvin(2.0) * (hot - Celsius(50.0))).to::<Joule>().approx_eq(Joule(100.0)));
        assert!(calculate!(Kelvin(383.15) - hot).to::<DeltaKelvin>().approx_eq(DeltaKelvin(10.0)));
        close(calculate!(cold + rise).to(), 5.0);
        close(calculate!(rise + cold).to(), 5.0);
        close(calculate!(hot - 2.0 * rise).to(), 90.0);
        close(calculate!(Celsius(1.0) + rise).to(), 6.0);
        close(calculate!(cold + (hot - cold) / 4.0).to(), 25.0);
    }
    macro_rules! each {
        ($($hot:expr),+) => {$(
            check($hot, &Celsius(0.0), DeltaKelvin(5.0));
            check($hot, &Fahrenheit(32.0), Watt(5.0) * KelvinPerWatt(1.0));
            check($hot, &Kelvin(273.15), DeltaFahrenheit(9.0));
            check($hot, &Rankine(491.67), DeltaCelsius(5.0));
        )+};
    }
    each!(Celsius(100.0), Fahrenheit(212.0), Kelvin(373.15), Millikelvin(373_150.0));
}

#[test]
fn integers_stay_exact_behind_bounds_and_in_a_const() {
    const fn period(rate: impl Frequency<u32>) -> Microsecond<u32> {
        calculate!(1 / rate).round_to()
    }
    fn charge(current: impl Current<i16>, time: &impl Time<u32>) -> Microcoulomb<i64> {
        calculate!(any_width: current * time).to()
    }
    fn gap(a: impl Temperature<u16>, b: impl Temperature<u16>) -> DeltaKelvin<u16> {
        calculate!((a - b).abs()).round_to()
    }
    const PERIOD: Microsecond<u32> = period(Kilohertz::new(3));
    assert_eq!(PERIOD.value, 333);
    assert_eq!(charge(Milliampere::new(-300), &Hour::new(1000)).value, -1_080_000_000_000);
    assert_eq!(gap(Fahrenheit::new(32), Kelvin::new(300)).value, 27);
}

#[test]
fn roots_are_those_of_the_operators() {
    fn side<T: Real>(volume: impl Volume<T>) -> Meter<T> {
        calculate!(volume.cbrt()).to()
    }
    assert_eq!(side(Liter::new(7.0_f32)), Liter::new(7.0_f32).cbrt().to::<Meter<f32>>());
    assert_eq!(side(UsGallon(7.0)), UsGallon(7.0).cbrt().to::<Meter>());
    let (a, b) = (Meter(3.0), Centimeter(400.0));
    assert_eq!(calculate!((a * a + b * b).sqrt() + (a - b).abs()).to::<Meter>(), Meter(6.0));
    assert_eq!(calculate!(2.25.sqrt() * a.pow::<4>().root::<4>()).to::<Meter>(), Meter(4.5));
}

#[test]
fn a_formula_behind_a_bound_meets_either_of_two_like_quantities() {
    fn total(absorbed: impl AbsorbedDose, more: impl AbsorbedDose) -> Gray {
        calculate!(absorbed + more).to()
    }
    fn harm(dose: impl AbsorbedDose) -> Sievert {
        calculate!(Unitless(20.0) * dose).to()
    }
    assert_eq!(total(Gray(1.0), Joule(4.0) / Kilogram(2.0)), Gray(3.0));
    assert_eq!(total(Joule(4.0) / Kilogram(2.0), Gray(1.0)), Gray(3.0));
    assert_eq!(harm(Gray(0.5)), Sievert(10.0));
}

#[test]
fn it_gives_a_bare_number_in_a_named_unit_or_as_a_ratio() {
    fn speed(distance: impl Length, time: impl Time) -> f64 {
        calculate!(distance / time).value_in::<KilometerPerHour>()
    }
    fn left<T: Real>(used: impl Length<T>, whole: impl Length<T>) -> T {
        calculate!(1.0 - used / whole).ratio()
    }
    assert_eq!(speed(Meter(500.0), Minute(2.0)), 15.0);
    assert_eq!(left(Centimeter(25.0), Meter(1.0)), 0.75);
    assert_eq!(left(Inch::new(3.0_f32), Foot::new(1.0)), 0.75);
    assert_eq!(calculate!(Kilometer::new(1_u16) / Meter::new(250)).ratio(), 4);
    assert_eq!(calculate!(any_width: Kilometer::new(200_u8)).value_in::<Meter<u32>>(), 200_000);
}
