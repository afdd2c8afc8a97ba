//! Which measures convert to which.

use crate::measure::Measure;
use crate::measure::routes::{AcrossRoles, Between};
use crate::measure::typelevel::form::CountsFrom;
use crate::measure::wording::explained::with_names::*;
use crate::measure::wording::requirements::{
    HasUnit, Holding, IsNoFormulaBesideAReading, KeepsNumber, NotAReading, RolesMeet, SameNumberAs, SameNumbers,
    SameOriginAs, SameQuantityAs, SameRole, ShareAnOrigin,
};
use crate::number::route::{Route, refuse_loss};
use crate::number::{ConversionError, Number};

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
pub trait ConvertsTo<U: Measure>: Measure + ComparesWith<U> + KeepsNumber<U> {
    /// The same as [`to`](Measure::to), with the target taken from the bound.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    fn convert(self) -> U {
        self.convert_checked(Self::LOSSLESS)
    }

    /// Fails to evaluate where the conversion could lose digits. Rustc blames the caller of the function that
    /// names it, so each public entry point names it itself and passes it on as proof.
    #[doc(hidden)]
    const LOSSLESS: ();
    #[doc(hidden)]
    fn convert_checked(self, lossless: ()) -> U;

    #[doc(hidden)]
    fn target_with(number: Self::Number) -> U;

    #[doc(hidden)]
    fn try_target_with(number: Self::Number) -> Result<U, ConversionError>;
    #[doc(hidden)]
    fn number_of(target: U) -> Self::Number;
}

// Each requirement has a message of its own, so this impl is left for rustc to look into.
explained! {
    M => U, blaming S::AsSource;
    impl[M: HasUnit, U: Measure, OneNumber, OneOrigin, OneRole][ConvertsTo<U> for M]
    where [
        After<NoFactorLacks, Holding<(CountsFrom<M>, CountsFrom<U>)>>: ShareAnOrigin<M, U, Holds = OneOrigin>,
        After<OneOrigin, U>: SameQuantityAs<M> + SameOriginAs<M>,
        After<OneOrigin, Holding<(M, U)>>: IsNoFormulaBesideAReading<M, U> + SameRole<M, U, Holds = OneRole>,
        After<OneNumber, After<OneRole, M>>: ComparesWith<U>,
        Holding<M::Number>: SameNumbers<Holding<U::Number>, M::Number, U::Number, Holds = OneNumber>,
        After<OneNumber, U>: SameNumberAs<M>,
    ] {
        const LOSSLESS: () = refuse_loss::<M::Number, Between<M, U>>();

        #[inline(always)]
        #[track_caller]
        fn convert_checked(self, (): ()) -> U {
            U::__nearest(self.value_in_own_unit().converted_by::<Between<M, U>>())
        }

        #[inline(always)]
        fn target_with(number: M::Number) -> U {
            U::from_number(number)
        }

        #[inline(always)]
        fn try_target_with(number: M::Number) -> Result<U, ConversionError> {
            U::__try_from_number(number)
        }

        #[inline(always)]
        fn number_of(target: U) -> M::Number {
            target.value_in_own_unit()
        }

    }
}

/// It is of the quantity of `U` and holds the same type of number, and the two are not dimensions of different families.
///
/// It may be a temperature where `U` is a difference, so it serves where both are factors of a formula.
pub trait Commensurate<U: Measure>: Measure {
    #[doc(hidden)]
    type ProofOfQuantity;

    // The two number types are one, but saying so in a supertrait would confuse generic callers' inference.
    #[doc(hidden)]
    fn number_as_targets(number: Self::Number) -> U::Number;
}

// Either side may be the formula at fault here, where a conversion blames only its source.
explained! {
    M => U;
    impl[M: Measure, U: Measure, OneNumber, OneOrigin, OneRole][Commensurate<U> for M]
    where [
        After<NoFactorLacks, Holding<(CountsFrom<M>, CountsFrom<U>)>>: ShareAnOrigin<M, U, Holds = OneOrigin>,
        After<OneOrigin, U>: SameQuantityAs<M>,
        After<OneOrigin, Holding<(M, U)>>: RolesMeet<M, U, Holds = OneRole>,
        Holding<M::Number>: SameNumbers<Holding<U::Number>, M::Number, U::Number, Holds = OneNumber>,
        After<OneNumber, U>: SameNumberAs<M>,
    ] {
        #[doc(hidden)]
        type ProofOfQuantity = After<OneNumber, OneRole>;

        #[inline(always)]
        fn number_as_targets(number: M::Number) -> U::Number {
            number
        }
    }
}

/// It compares with `U`: it converts to it, or would if one of the two were not in a role.
pub trait ComparesWith<U: Measure>: Commensurate<U> {
    /// As [`ConvertsTo::LOSSLESS`].
    #[doc(hidden)]
    const LOSSLESS_BESIDE: ();
}

impl<M: Measure, U: Measure, OneQuantity> ComparesWith<U> for M
where
    M: Commensurate<U, ProofOfQuantity = OneQuantity>,
    After<OneQuantity, U>: SameOriginAs<M>,
    After<OneQuantity, Holding<(M, U)>>: IsNoFormulaBesideAReading<M, U>,
{
    const LOSSLESS_BESIDE: () = refuse_loss::<M::Number, AcrossRoles<M, U>>();
}

/// The number of `measure` in the unit of a `U` that it is held against.
#[inline(always)]
#[track_caller]
pub(crate) fn number_beside<U: Measure, M: Commensurate<U>>(measure: M, _lossless: ()) -> U::Number {
    M::number_as_targets(measure.value_in_own_unit()).converted_by::<AcrossRoles<M, U>>()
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
