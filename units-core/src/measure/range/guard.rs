//! The field of a dimension that has a range. Whatever makes one goes through here.

use core::marker::PhantomData;

use super::limits::{Lane, lane, limits};
use crate::exact::Fraction;
use crate::measure::{Measure, bits};
use crate::number::{ConversionError, ExactNumber, Number, Primitive, fraction};

/// It holds the measure `M` of the dimension `D`. A declaration's own module could write to a private field, and cannot
/// make one of these. Rustc prints its name, which is the cure.
#[allow(non_camel_case_types)]
#[repr(transparent)]
pub struct call_measure_for<D, M>(M, PhantomData<fn() -> D>);

impl<D, M: Copy> Copy for call_measure_for<D, M> {}

impl<D, M: Copy> Clone for call_measure_for<D, M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, M: Copy> call_measure_for<D, M> {
    #[inline(always)]
    pub const fn __measure(self) -> M {
        self.0
    }
}

impl<D: Measure<Number = M::Number>, M: Measure> call_measure_for<D, M> {
    #[inline(always)]
    #[track_caller]
    pub const fn __in_const(measure: M) -> Self
    where
        M::Number: Primitive,
    {
        Self(bits::unguarded(primitive_or_panic::<M::Number, D>(bits::number_of(&measure))), PhantomData)
    }

    #[inline(always)]
    pub fn __checked(number: M::Number) -> Option<Self> {
        Some(Self(M::from_number(admitted::<D>(number)?), PhantomData))
    }

    #[inline(always)]
    #[track_caller]
    pub fn __or_panic(number: M::Number) -> Self {
        match Self::__checked(number) {
            Some(guarded) => guarded,
            None => refuse::<D>(),
        }
    }

    /// For a number that has just been rounded. An end of the range stays inside it.
    #[inline]
    pub fn __rounded(number: M::Number) -> Result<Self, ConversionError> {
        let (rounded, allowed) = (limits::<D>().rounded, limits::<D>().floats);
        let is_end = |float: f64| {
            float == rounded[0] || (float == rounded[1] && D::SHAPE.range().is_some_and(|range| range.includes_high))
        };
        let end = || {
            M::Number::__of_float(number.__as_float().filter(|float| is_end(*float))?.max(allowed[0]).min(allowed[1]))
        };
        Self::__checked(number).or_else(|| Self::__checked(end()?)).ok_or(ConversionError::OutsideRange)
    }

    #[inline]
    #[track_caller]
    pub fn __clamped(number: M::Number) -> Self {
        Self::__checked(number).unwrap_or_else(|| Self::__or_panic(nearest_end::<D>(number).unwrap_or(number)))
    }
}

#[cold]
#[track_caller]
const fn refuse<D: Measure>() -> ! {
    match const { D::SHAPE.range() } {
        Some(range) => panic!("{}", range.refusal),
        None => unreachable!(),
    }
}

/// The number that the dimension holds for this one.
#[inline(always)]
fn admitted<D: Measure>(number: D::Number) -> Option<D::Number> {
    let limits = limits::<D>();
    match const { lane::<D::Number>() } {
        Lane::Float => Number::__of_float(limits.float(number.__as_float()?)?),
        Lane::Whole => Number::narrowed(limits.whole(number.widened()?)?),
        Lane::Exact => {
            let exact = fraction(number)?;
            if limits.side(&exact).is_eq() {
                return Some(number);
            }
            // Rounding may carry it to the top, which is the bottom.
            held::<D>(limits.exact(&exact)?).or_else(|| held::<D>(limits.low?))
        }
    }
}

/// The number for a fraction, if it is inside the range after rounding.
fn held<D: Measure>(exact: Fraction) -> Option<D::Number> {
    let number = D::Number::from_exactly(&exact.into()).ok()?;
    limits::<D>().side(&fraction(number)?).is_eq().then_some(number)
}

/// For a number outside the range. `None` for NaN, or where its type has no value inside.
fn nearest_end<D: Measure>(number: D::Number) -> Option<D::Number> {
    let limits = limits::<D>();
    match const { lane::<D::Number>() } {
        Lane::Float => Number::__of_float(
            number.__as_float().filter(|float| !float.is_nan())?.max(limits.floats[0]).min(limits.floats[1]),
        ),
        Lane::Whole => Number::narrowed(number.widened()?.max(limits.wholes[0]).min(limits.wholes[1])),
        Lane::Exact => {
            let is_below = limits.side(&fraction(number)?).is_lt();
            let end = if is_below { limits.low } else { limits.high }?;
            // The type's own steps are not known, so this moves inwards by ever larger ones.
            let inwards = (0..128).rev().map(|bits| end.plus(&Fraction::new(!is_below, 1, 1 << bits)));
            let whole = Fraction::of_integer(limits.wholes[usize::from(!is_below)]);
            [end].into_iter().chain(inwards).chain([whole]).find_map(held::<D>)
        }
    }
}

/// [`admitted`] for `const` code. `N` is the number of `D`.
#[inline(always)]
pub(crate) const fn primitive<N: Primitive, D: Measure>(number: N) -> Option<N> {
    let limits = limits::<D>();
    match const { lane::<N>() } {
        Lane::Float => match limits.float(bits::widened(number)) {
            Some(float) => Some(bits::float(float)),
            None => None,
        },
        Lane::Whole => match limits.whole(bits::signed(number)) {
            Some(whole) => Some(bits::integer(false, whole as u128)),
            None => None,
        },
        Lane::Exact => {
            let (negative, size) = bits::parts(number);
            let Some(exact) = limits.exact(&Fraction::new(negative, size, 1)) else { return None };
            match exact.whole() {
                Some(whole) => Some(bits::integer(whole.negative, whole.magnitude)),
                None => None,
            }
        }
    }
}

#[inline(always)]
#[track_caller]
pub(crate) const fn primitive_or_panic<N: Primitive, D: Measure>(number: N) -> N {
    match primitive::<N, D>(number) {
        Some(number) => number,
        None => refuse::<D>(),
    }
}

/// A number from text, brought round before it is rounded to its type.
pub fn come_round<D: Measure>(number: ExactNumber) -> ExactNumber {
    let wrapped = number.fraction().ok().and_then(|exact| limits::<D>().exact(&exact));
    wrapped.map_or(number, |wrapped| ExactNumber { decimals: number.decimals, ..wrapped.into() })
}

/// Stops the build where zero is no value of the dimension.
#[track_caller]
pub const fn refuse_default<D: Measure>() {
    assert!(
        limits::<D>().exact(&Fraction::ZERO).is_some(),
        "this dimension has no default, as zero is outside its range"
    );
}
