//! `*` and `/`, which multiply the numbers and scale nothing.

use core::ops::{Div, Mul, Neg};

use super::applies::{Applies, Assigns};
use super::operand::{NoUnit, Operand, Parts, WithUnit};
use super::pure::{NumberOrRatio, PureInPlace};
use crate::data::Shape;
use crate::measure::Measure;
use crate::measure::formula::{Per, Pow, Times};
use crate::measure::typelevel::key::After;
use crate::measure::wording::requirements::{HasAProduct, Holding, HoldsANumber, NotAReading, SameNumbers};
use crate::number::{Domain, Number};

/// Implemented for the classes of the two operands.
#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide `{L}` by what may be a reading or a level",
    label = "convert that to a unit with a true zero, such as `Kelvin` or `Watt`, or bound its type by `Linear`"
)]
pub trait ProductRule<L: Measure> {
    type Product: Measure<Number = L::Number>;
    type Quotient: Measure<Number = L::Number>;
}

#[diagnostic::do_not_recommend]
impl<L: Measure, A: Measure<Number = L::Number>> ProductRule<L> for (WithUnit<A>, NoUnit) {
    type Product = A;
    type Quotient = A;
}

#[diagnostic::do_not_recommend]
impl<L: Measure, A: Measure<Number = L::Number>, B: Measure> ProductRule<L> for (WithUnit<A>, WithUnit<B>) {
    type Product = Times<A, B>;
    type Quotient = Per<A, B>;
}

// The arithmetic of `*` and `/`, and that of either with `=`.
pub struct Product;
pub struct Quotient;
pub struct InPlace<By>(By);

macro_rules! operator {
    ($name:ident, $rule:ident, $assigns:ident, $output:ident, $bound:ident, $method:ident, $message:tt, $lossless:expr) => {
        /// Implemented for the right operand.
        #[diagnostic::on_unimplemented(message = $message)]
        pub trait $name<L>: Sized {
            type Result;
            #[doc(hidden)]
            type By: Applies<L, Self, Self::Result>;
            #[doc(hidden)]
            const LOSSLESS: () = ();
        }

        // By the plain `R: OperandShaped`, rustc knows that a user's own operator overlaps none of ours.
        impl<L, R: super::OperandShaped, IsMeasure, Class> $name<L> for R
        where
            Holding<L>: HoldsANumber<L, Holds = IsMeasure>,
            After<IsMeasure, R>: Parts<Class = Class>,
            After<Class, R>: $rule<L>,
        {
            type Result = <After<Class, R> as $rule<L>>::Output;
            #[doc(hidden)]
            type By = <R as $rule<L>>::By;
            #[doc(hidden)]
            const LOSSLESS: () = $lossless;
        }

        #[diagnostic::on_unimplemented(message = $message)]
        pub trait $rule<L>: Sized {
            type Output;
            #[doc(hidden)]
            type By: Applies<L, Self, Self::Output>;
            #[doc(hidden)]
            type Number: Number;
            #[doc(hidden)]
            const HAS_UNIT: bool;
        }

        impl<L: Measure, R: Operand, OneNumber, IsNoPoint> $rule<L> for R
        where
            Holding<R::__Raw>: SameNumbers<Holding<L::Number>, R::__Raw, L::Number, Holds = OneNumber>,
            After<OneNumber, R>: Operand<__Raw = L::Number>,
            R::__Class: HasAProduct<R, Holds = IsNoPoint>,
            After<IsNoPoint, (L::__Class, R::__Class)>: ProductRule<L>,
            L::Number: $bound<Output = L::Number>,
        {
            type Output = <After<IsNoPoint, (L::__Class, R::__Class)> as ProductRule<L>>::$output;
            #[doc(hidden)]
            type By = $output;
            #[doc(hidden)]
            type Number = L::Number;
            #[doc(hidden)]
            const HAS_UNIT: bool = has_unit::<R>();
        }

        impl<L: Measure, R: Operand<__Raw = L::Number>, M: Measure<Number = L::Number>> Applies<L, R, M> for $output
        where
            L::Number: $bound<Output = L::Number>,
        {
            #[inline(always)]
            fn apply(left: L, right: R, (): ()) -> M {
                M::from_number(left.value_in_own_unit().$method(Operand::__raw(right)))
            }
        }

        #[diagnostic::on_unimplemented(
            message = "`*=` and `/=` on a `{L}` take a number of its own type or a ratio in floats, not a `{Self}`",
            label = "write out the product; for integers, that is `calculate!(a * b).round_to()`"
        )]
        pub trait $assigns<L>: Sized {
            #[doc(hidden)]
            type By: Assigns<L, Self>;
            #[doc(hidden)]
            const LOSSLESS: () = ();
        }

        #[diagnostic::do_not_recommend]
        impl<L: Measure<Number: $bound<Output = L::Number>>, R> $assigns<L> for R
        where
            R: Operand<__Raw = L::Number, __Class: PureInPlace<L::Number>> + $rule<L>,
        {
            #[doc(hidden)]
            type By = InPlace<$output>;
        }

        impl<L: Measure<Number: $bound<Output = L::Number>>, R: NumberOrRatio<L::Number>> Assigns<L, R>
            for InPlace<$output>
        {
            #[inline(always)]
            fn assign(left: &mut L, right: R, (): ()) {
                *left = L::from_number(left.value_in_own_unit().$method(right.as_number()));
            }
        }
    };
}

operator!(Multiplies, MultipliesNumbers, MulAssigns, Product, Mul, product, "cannot multiply `{L}` by `{Self}`", ());
operator!(
    Divides,
    DividesNumbers,
    DivAssigns,
    Quotient,
    Div,
    quotient,
    "cannot divide `{L}` by `{Self}`",
    refuse_quotient::<<R as DividesNumbers<L>>::Number>(<R as DividesNumbers<L>>::HAS_UNIT)
);

pub(crate) const fn has_unit<R: Operand>() -> bool {
    !matches!(R::__Held::SHAPE, Shape::Product([]))
}

/// Stops the build, from a constant, where an integer would be divided by a measure.
#[track_caller]
pub(crate) const fn refuse_quotient<N: Number>(is_by_a_measure: bool) {
    assert!(
        !is_by_a_measure || !matches!(N::DOMAIN, Domain::Integers { .. }),
        "integers do not divide by a measure, which would drop the remainder; write the whole formula in `calculate!`"
    );
}

/// Written out in every unit's impls, the `-1` would be one more constant for rustc to check each time.
pub type Reciprocal<M> = Pow<M, -1>;

#[inline(always)]
pub fn divide_number<M: Measure<Number: Div<Output = M::Number>>>(left: M::Number, right: M) -> Reciprocal<M> {
    Pow::new(left.quotient(right.value_in_own_unit()))
}

/// For references with a float on the left. Each unit has twelve such impls, and a named float is quicker to check.
pub mod on_the_left {
    macro_rules! floats {
        ($($float:ident)+) => {$(
            pub mod $float {
                use crate::measure::Measure;
                use crate::measure::ops::Reciprocal;

                #[inline(always)]
                pub fn multiply<M, Plain>(left: $float, right: M) -> Plain
                where
                    M: Measure<Number = $float>,
                    Plain: Measure<Number = $float>,
                {
                    Plain::from_number(left * right.value_in_own_unit())
                }

                #[inline(always)]
                pub fn divide<M, Plain>(left: $float, right: M) -> Reciprocal<Plain>
                where
                    M: Measure<Number = $float>,
                    Plain: Measure<Number = $float>,
                {
                    Reciprocal::new(left / right.value_in_own_unit())
                }
            }
        )+};
    }

    floats!(f32 f64);
}

/// A measure that the number `T` can multiply from the left.
pub trait Scalable<T, Plain> {
    fn multiply(left: T, right: Self) -> Plain;
}

impl<T: Number + Mul<Output = T>, Plain: Measure<Number = T>, M: NotAReading<Number = T>> Scalable<T, Plain> for M {
    #[inline(always)]
    fn multiply(left: T, right: M) -> Plain {
        Plain::from_number(left.product(right.value_in_own_unit()))
    }
}

/// A measure that the number `T` can be divided by.
pub trait Invertible<T, Plain: Measure> {
    const LOSSLESS: ();

    fn divide(left: T, right: Self, lossless: ()) -> Pow<Plain, -1>;
}

impl<T: Number + Div<Output = T>, Plain: Measure<Number = T>, M: NotAReading<Number = T>> Invertible<T, Plain> for M {
    const LOSSLESS: () = refuse_quotient::<T>(true);

    #[inline(always)]
    fn divide(left: T, right: M, (): ()) -> Pow<Plain, -1> {
        Pow::new(left.quotient(right.value_in_own_unit()))
    }
}

pub trait Negates {
    fn negated(self) -> Self;
}

impl<M: NotAReading<Number: Neg<Output = M::Number>>> Negates for M {
    #[inline(always)]
    fn negated(self) -> M {
        M::from_number(-self.value_in_own_unit())
    }
}
