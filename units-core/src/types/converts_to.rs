//! Which measures convert to which.

use crate::number::Number;
use crate::number::route::{Route, refuse_loss};
use crate::types::explained::with_names::*;
use crate::types::measure::Measure;
use crate::types::requirements::{
    HasUnit, Holding, NotAReading, SameNumberAs, SameNumbers, SameOriginAs, SameQuantityAs, SameRoleAs, ShareAnOrigin,
};
use crate::types::routes::Between;
use crate::types::typelevel::kind::CountsFrom;

/// `Self` converts to `U`: they are of one quantity, hold one type of number and play roles of one family.
///
/// As a bound it does what `Into<U>` would, and also accepts a dimension in another unit, which `Into` cannot.
///
/// ```
/// # use units_si::prelude::*;
/// fn rim(wheel: impl ConvertsTo<Radius<Meter>>) -> Meter {
///     wheel.convert().value
/// }
/// assert_eq!(rim(Radius(Centimeter(20.0))), Meter(0.2));
/// assert_eq!(rim(Diameter(Meter(1.0))), Meter(0.5));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` does not convert to `{U}`")]
pub trait ConvertsTo<U: Measure>: Measure + ComparesWith<U> {
    /// The same as [`to`](Measure::to), with the target taken from the bound.
    #[inline(always)]
    #[track_caller]
    fn convert(self) -> U {
        self.convert_checked(Self::LOSSLESS)
    }

    /// Fails to evaluate where the conversion could lose digits. Rustc blames the caller of the function that
    /// names it, so each public entry point names it itself and passes it on as proof.
    #[doc(hidden)]
    const LOSSLESS: ();
    #[doc(hidden)]
    fn convert_checked(self, lossless: ()) -> U;

    // The two number types are one, but saying so in a supertrait would confuse generic callers' inference.
    #[doc(hidden)]
    fn target_with(number: Self::Number) -> U;
    #[doc(hidden)]
    fn number_of(target: U) -> Self::Number;
    #[doc(hidden)]
    fn number_as_targets(number: Self::Number) -> U::Number;
}

// Each requirement has a message of its own, so this impl is left for rustc to look into.
explained! {
    M => U, blaming S::AsSource;
    impl[M: HasUnit, U: Measure, OneNumber, OneOrigin][ConvertsTo<U> for M]
    where [
        After<NoFactorLacks, Holding<(CountsFrom<M>, CountsFrom<U>)>>: ShareAnOrigin<M, U, Holds = OneOrigin>,
        After<OneOrigin, U>: SameQuantityAs<M> + SameRoleAs<M> + SameOriginAs<M>,
        After<NoFactorLacks, M>: ComparesWith<U>,
        Holding<M::Number>: SameNumbers<Holding<U::Number>, M::Number, U::Number, Holds = OneNumber>,
        After<OneNumber, U>: SameNumberAs<M>,
    ] {
        const LOSSLESS: () = refuse_loss::<M::Number, Between<M, U>>();

        #[inline(always)]
        #[track_caller]
        fn convert_checked(self, (): ()) -> U {
            U::from_number(self.value().converted_by::<Between<M, U>>())
        }

        #[inline(always)]
        fn target_with(number: M::Number) -> U {
            U::from_number(number)
        }

        #[inline(always)]
        fn number_of(target: U) -> M::Number {
            target.value()
        }

        #[inline(always)]
        fn number_as_targets(number: M::Number) -> U::Number {
            number
        }
    }
}

/// It lacks no factor of `U`. A comparison asks this first, since there either side may be the formula at fault.
pub trait ComparesWith<U> {
    #[doc(hidden)]
    type ProofOfFactors;
}

explained! {
    M => U;
    impl[M: Measure, U: Measure][ComparesWith<U> for M] where [] {
        #[doc(hidden)]
        type ProofOfFactors = NoFactorLacks;
    }
}

/// How many of `To` make one `From`, rounded once. Readings have no such factor.
///
/// ```
/// # use units_si::{factor, prelude::*};
/// const RUNWAY: Meter = Meter(2.0 * factor::<NauticalMile, Meter>());
/// assert_eq!(RUNWAY.value, 3704.0);
/// ```
pub const fn factor<From: NotAReading + ConvertsTo<To>, To: NotAReading>() -> f64 {
    const { Between::<From, To>::CONVERSION.factor() }
}
