//! One error for a field that a state cannot hold, and one for a state that is not `Copy`.
//!
//! The derive asks a [`Probe`] whether each field fits. One that does not is reported once, and the rest of the
//! generated code sees a float in its place.

use core::marker::PhantomData;

use super::field::Field;
use super::numbers::Numbers;
use crate::number::real::Real;

/// Has the constant `FITS`. The inherent one comes first where its conditions hold, and else the trait's.
pub struct Probe<F: ?Sized, T>(PhantomData<T>, PhantomData<F>);

impl<T, F: Field<Float = T>> Probe<F, T> {
    pub const FITS: bool = true;
}

pub trait Unfit {
    const FITS: bool = false;
}

impl<F: ?Sized, T> Unfit for Probe<F, T> {}

/// Whether more fields hold `f32` than `f64`, or as many and the first does. The rest are then the ones at fault.
pub const fn are_single(mut fields: &[[bool; 2]]) -> bool {
    let mut lead = if let [[true, _], ..] = fields { 1 } else { 0 };
    while let [[is_single, is_double], rest @ ..] = fields {
        (lead, fields) = (lead + 2 * (*is_single as isize - *is_double as isize), rest);
    }
    lead > 0
}

pub struct When<const IS_SO: bool>;

pub trait Width {
    type Float: Real;
}

impl Width for When<true> {
    type Float = f32;
}

impl Width for When<false> {
    type Float = f64;
}

/// Stands between generated code and a field of the type `F`.
pub trait Checked<F, T: Real> {
    type Field: Field<Float = T>;

    fn write(field: F, put: &mut impl FnMut(T));

    fn read(next: &mut impl FnMut() -> T) -> F;
}

impl<T: Real, F: Field<Float = T>> Checked<F, T> for When<true> {
    type Field = F;

    #[inline(always)]
    fn write(field: F, put: &mut impl FnMut(T)) {
        Numbers::__write(field, put);
    }

    #[inline(always)]
    fn read(next: &mut impl FnMut() -> T) -> F {
        Numbers::__read(next)
    }
}

impl<T: Real + Field<Float = T>, F> Checked<F, T> for When<false> {
    type Field = T;

    fn write(_: F, _: &mut impl FnMut(T)) {
        unreachable!("a state with such a field does not compile")
    }

    fn read(_: &mut impl FnMut() -> T) -> F {
        unreachable!("a state with such a field does not compile")
    }
}

#[diagnostic::on_unimplemented(
    message = "`{F}` cannot be a field of a state",
    label = "expected a measure, a float, a `Vector` or another state, of `f64` or `f32`",
    note = "keep whatever does not change smoothly in a struct beside the state"
)]
pub trait IsAField<F> {}

#[diagnostic::do_not_recommend]
impl<F> IsAField<F> for When<true> {}

#[diagnostic::on_unimplemented(
    message = "this field, a `{F}`, does not hold `{T}` as the rest of the state does",
    label = "a state's measures are all of `f64` or all of `f32`"
)]
pub trait HoldsTheFloat<F, T> {}

#[diagnostic::do_not_recommend]
impl<F, T> HoldsTheFloat<F, T> for When<true> {}

pub const fn check_field<F, T, IsField: IsAField<F>, HasFloat: HoldsTheFloat<F, T>>() {}

pub const fn every_state_is_copy<S: Copy>() {}
