//! Functions with the bounds `Linear`, `Affine` and `Real`.

use units_imperial::prelude::*;
use units_si::bounds::{Affine, Difference, Linear, Real};
use units_si::prelude::*;

make_derived_measure! {
    Plank: Length = 45 * Centimeter, symbol = "plank", compact;
}

fn range<M: Affine>(samples: &[M]) -> Difference<M> {
    let (low, high) =
        samples.iter().fold((samples[0], samples[0]), |(low, high), next| (low.min(*next), high.max(*next)));
    high - low
}

fn slew<M: Affine>(from: M, to: M, fastest: Per<Difference<M>, Second>, step: Millisecond) -> M {
    let most = fastest.applied_to(step);
    from + (to - from).clamp(-most, most)
}

fn bisect<X: Affine, Y: Affine>(mut low: X, mut high: X, wanted: Y, rising: impl Fn(X) -> Y) -> X {
    for _ in 0..60 {
        let middle = low + 0.5 * (high - low);
        *if rising(middle) < wanted { &mut low } else { &mut high } = middle;
    }
    low
}

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Integral<M: Affine>(Times<Difference<M>, Second>);

#[test]
fn units_formulas_readings_and_levels_are_affine() {
    assert_eq!(range(&[Plank(1.0), Plank(4.0)]), Plank(3.0));
    assert_eq!(range(&[Meter(1.0) / Second(1.0), Meter(8.0) / Second(2.0)]), MeterPerSecond(3.0));
    assert_eq!(range(&[Fahrenheit(50.0), Fahrenheit(32.0)]), DeltaCelsius(10.0));
    assert_eq!(range(&[DecibelMilliwatt(-70.0), DecibelMilliwatt(-40.0)]), Decibel(30.0));

    assert_eq!(slew(Celsius(20.0), Celsius(90.0), Per::new(2.0), Millisecond(500.0)), Celsius(21.0));
    assert_eq!(slew(DecibelWatt(0.0), DecibelWatt(-9.0), Per::new(4.0), Millisecond(250.0)), DecibelWatt(-1.0));
    assert!(bisect(Celsius(0.0), Celsius(99.0), Fahrenheit(77.0), Measure::to).approx_eq(Celsius(25.0)));
}

#[test]
fn a_field_of_a_product_has_the_derives() {
    fn doubled<M: Affine>(error: Difference<M>) -> String {
        let mut sum = Integral::<M>(error.times(Second(1.0)));
        sum.0 += sum.0 * 0.5 + 0.5 * sum.0;
        format!("{} {}", sum.0, sum.0 > error.times(Second(1.0)))
    }
    assert_eq!(doubled::<Volt>(Volt(3.0)), "6 V⋅s true");
    assert!(Integral::<Celsius>::default() < Integral(Times::new(1.0)));
}

#[test]
fn a_quantitys_bound_gives_linear() {
    fn total<M: Linear>(parts: &[M]) -> M {
        -parts.iter().copied().sum::<M>().abs() + M::zero()
    }
    fn perimeter<L: Length>(sides: &[L]) -> L {
        -2.0 * total(sides)
    }
    assert_eq!(perimeter(&[Foot(1.0), Foot(2.0)]), Foot(6.0));
}

#[test]
fn products_cancel_by_their_shape() {
    fn count<M: Linear>(density: Pow<M, -1>, amount: M, whole: M) -> (f64, f64) {
        (density.applied_to(amount), amount.fraction_of(whole))
    }
    assert_eq!(count(Foot(0.5).recip(), Foot(3.0), Foot(12.0)), (6.0, 0.25));
    assert_eq!((Liter(3.0) / Minute(1.0)).applied_to(Hour(2.0)), Liter(360.0));
    assert_eq!(Inch(6.0).fraction_of(Foot(2.0)), 0.25);
}

#[test]
fn the_number_may_be_another() {
    fn middle<M: Affine<i32>>(low: M, high: M) -> M {
        low + (high - low) / 2
    }
    fn halved<M: units_si::f32::bounds::Linear>(measure: M) -> M {
        0.5 * measure
    }
    fn diagonal<T: Real>(a: Meter<T>, b: Meter<T>) -> Meter<T> {
        (a * a + b * b).sqrt().to::<Meter<T>>().max(-a)
    }
    assert_eq!(middle(Millicelsius::new(-10), Millicelsius::new(30)).value, 10);
    assert_eq!(halved(Meter::new(3.0_f32)).value, 1.5);
    assert_eq!(
        (diagonal(Meter(3.0), Meter(4.0)).value, diagonal(Meter::new(3.0_f32), Meter::new(4.0)).value),
        (5.0, 5.0)
    );
}

#[test]
#[expect(clippy::op_ref, reason = "a reference on the right is the test")]
fn a_number_on_the_left_infers_as_it_did() {
    fn products<L: Length, M: Linear>(k: f64, n: u8, length: L, measure: M) -> (f64, L, M) {
        let plain: f64 = k * f64::from(n);
        ((k * 3.0).abs() + (k * &k).abs() + (k * Foot(1.0)).value + plain, k * length, k * measure)
    }
    assert_eq!(products(2.0, 5, Inch(1.0), Volt(2.0)), (22.0, Inch(2.0), Volt(4.0)));
}
