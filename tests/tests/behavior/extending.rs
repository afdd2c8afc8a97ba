//! What a user's crate may implement for measures, and what rustc infers for it. Both are promised.

use std::cmp::Ordering;
use std::iter::Product;
use std::ops::*;

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{Common, InSi, Pow, Root};

make_base_measure! {
    Widget: Stock, symbol = "wdg";
    Crate: Stock = 12 * Widget, symbol = "crt", compact;
}

make_derived_measure! {
    Delisle: Temperature = 2 / 3 * Kelvin, zero = 273.15 * Kelvin, symbol = "°De";
}

make_dimension! {
    Stride<L: Length>;
}

#[derive(Clone, Copy)]
struct Own(f64);

/// A user's type with a parameter, which rustc treats apart from a plain one.
struct Holder<T>(T);

macro_rules! extend {
    (@operators $type:ty: $($operator:ident $method:ident $assign:ident $assign_method:ident),+) => {$(
        impl $operator<Own> for $type {
            type Output = f64;
            fn $method(self, own: Own) -> f64 { self.value_in_own_unit().$method(own.0) }
        }
        impl $operator<&Own> for $type {
            type Output = f64;
            fn $method(self, own: &Own) -> f64 { self.$method(*own) }
        }
        impl $operator<Own> for &$type {
            type Output = f64;
            fn $method(self, own: Own) -> f64 { (*self).$method(own) }
        }
        impl<T> $operator<Holder<T>> for $type {
            type Output = T;
            fn $method(self, holder: Holder<T>) -> T { holder.0 }
        }
        impl $operator<$type> for Own {
            type Output = f64;
            fn $method(self, measure: $type) -> f64 { self.0.$method(measure.value_in_own_unit()) }
        }
        impl $assign<Own> for $type {
            fn $assign_method(&mut self, own: Own) { *self = Self::from_number((*self).$method(own)) }
        }
    )+};
    ($($type:ty),+) => {
        $(
            extend!(@operators $type: Add add AddAssign add_assign, Sub sub SubAssign sub_assign,
                Mul mul MulAssign mul_assign, Div div DivAssign div_assign, Rem rem RemAssign rem_assign);

            impl PartialEq<Own> for $type {
                fn eq(&self, own: &Own) -> bool { own.0.eq(&self.value_in_own_unit()) }
            }
            impl PartialOrd<Own> for $type {
                fn partial_cmp(&self, own: &Own) -> Option<Ordering> { self.value_in_own_unit().partial_cmp(&own.0) }
            }
            impl From<Own> for $type {
                fn from(own: Own) -> Self { Self::from_number(own.0) }
            }
            impl From<$type> for Own {
                fn from(measure: $type) -> Self { Self(measure.value_in_own_unit()) }
            }
            impl Product<Own> for $type {
                fn product<I: Iterator<Item = Own>>(items: I) -> Self { Self::from_number(items.map(|own| own.0).product()) }
            }
        )+

        #[test]
        fn a_users_type_stands_beside_every_sort_of_measure() {$(
            let (mut measure, own) = (<$type>::from(Own(7.0)), Own(2.0));
            assert_eq!([measure + own, measure - own, measure * own, measure / own, measure % own], [9.0, 5.0, 14.0, 3.5, 1.0]);
            assert_eq!([Add::add(&measure, own), Mul::mul(measure, &own), own - measure], [9.0, 14.0, -5.0]);
            assert_eq!(measure * Holder('x'), 'x');
            measure += own;
            measure *= own;
            measure -= own;
            measure /= own;
            measure %= Own(5.0);
            assert!(measure == Own(3.0) && measure > own && Own::from(measure).0 == 3.0);
            assert!([own; 3].into_iter().product::<$type>() == Own(8.0));
        )+}
    };
}

extend!(
    Meter, Foot, Millijoule, Percent, Celsius, DeltaCelsius, DecibelMilliwatt, Diameter<Meter>, Times<Meter, Meter>,
    Per<Meter, Second>, Pow<Meter, 2>, Root<SquareMeter, 2>, Common<Meter, Foot>, InSi<Foot>, Widget, Crate, Delisle,
    Stride<Meter>
);

impl std::iter::Sum<Own> for Meter {
    fn sum<I: Iterator<Item = Own>>(items: I) -> Self {
        Meter(items.map(|own| own.0).sum())
    }
}

#[test]
fn a_users_type_sums_to_a_unit() {
    assert_eq!([Own(2.0); 3].into_iter().sum::<Meter>(), Meter(6.0));
}

#[test]
fn a_number_is_inferred_from_the_other_side() {
    assert_eq!((Meter::new(3_u8).cast() * Second(2.0)).value_in_own_unit(), 6.0);
    assert_eq!((Meter(1.0) + Meter::new(2_u8.into())).value, 3.0);
    assert_eq!((Meter::new(1.5_f32) * 2.0).value, 3.0_f32);
    assert_eq!((2.0 * Meter::new(1.5_f32)).value, 3.0_f32);
    assert_eq!((Meter::new(6) * Second::new(2_u8)).value_in_own_unit(), 12_u8);
}

#[test]
#[cfg(not(next_solver))]
fn a_number_is_inferred_from_the_target() {
    let speed: MeterPerSecond = (Meter::new(3_u8).cast() / Second::new(2_u8).cast()).to();
    let ratio: f64 = (Meter::new(3_u8).cast() / Meter::new(2_u8).cast()).ratio();
    assert_eq!((speed.value, ratio), (1.5, 1.5));
}

#[test]
fn a_quotient_infers_its_number_from_a_literal_or_from_one_side() {
    let speed: MeterPerSecond<f32> = (Meter::new(3.0) / Second::new(2.0)).into();
    let ratio = (Meter::new(3_u8).cast::<f64>() / Meter::new(2_u8).cast()).ratio();
    assert_eq!((speed.value, ratio), (1.5, 1.5));
}

#[test]
fn a_generic_function_infers_its_other_operand() {
    fn longer<L: Length>(length: L) -> L {
        length + Meter(1.0).to()
    }
    fn above<T: Temperature>(temperature: T) -> f64 {
        (temperature - Celsius(0.0).to()).value_in_own_unit()
    }
    fn with_numbers<L: Length>(length: L, k: f64, n: u8) -> (L, [f64; 3], Foot) {
        let floats = [k * 3.0, Mul::mul(k, &k), (k * f64::from(n)).sqrt()];
        (length * n.into(), floats, k * Foot(1.0))
    }
    assert_eq!((longer(Centimeter(1.0)).value, above(Celsius(5.0))), (101.0, 5.0));
    assert_eq!(with_numbers(Meter(1.0), 2.0, 8), (Meter(8.0), [6.0, 4.0, 4.0], Foot(2.0)));
}

#[test]
fn a_bound_takes_what_generic_code_makes() {
    use std::fmt::{Debug, Display};

    use units_si::number::{Number, Signed};

    fn doubled<T: Number>(speed: impl Velocity<T>) -> T {
        (speed + speed).value_in_own_unit()
    }
    fn of_any_float<T: Number<Abilities = Signed> + num_traits::Float + Debug + Display>(length: Meter<T>) -> T {
        doubled(length / Second::new(T::one()))
    }
    assert_eq!(of_any_float(Meter(2.0)), 4.0);
    // Only the first unit of a formula says what its number is.
    assert_eq!(doubled(Per::<Meter<f32>, Second>::new(1.0)), 2.0_f32);
}
