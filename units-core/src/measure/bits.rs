//! From an operand to its number, and from a number to a measure. A `const fn` can call no method of a trait, so these
//! go by the layout: every measure is `repr(transparent)` over its number.

#![allow(unsafe_code, reason = "safe code cannot read a generic type in a `const fn`")]

use core::mem::transmute_copy;

use crate::measure::Measure;
use crate::measure::ops::{Operand, assert_layout};
use crate::measure::range::guard::primitive_or_panic;
use crate::number::Number;
use crate::number::primitive::{Layout, Primitive};

/// The largest magnitude of an integer.
pub(crate) const fn largest<N: Primitive>() -> u128 {
    let all_ones = u128::MAX >> (128 - 8 * size_of::<N>());
    if matches!(N::LAYOUT, Layout::Signed) { all_ones / 2 + 1 } else { all_ones }
}

#[inline(always)]
pub(crate) const fn number_of<X: Operand<__Raw: Primitive>>(operand: &X) -> X::__Raw {
    const { assert!(size_of::<X>() == if X::__IS_BORROWED { size_of::<&()>() } else { size_of::<X::__Raw>() }) };
    const { assert_layout::<X::__Held, X::__Raw>() };
    // SAFETY: the unsafe trait `Operand` promises a value that is its number, or with the flag a reference to one.
    unsafe { if X::__IS_BORROWED { *transmute_copy::<X, &X::__Raw>(operand) } else { transmute_copy(operand) } }
}

/// A primitive as another of its size. Every pattern of bits is a value of both.
#[inline(always)]
const fn same_bits<From: Primitive, To: Primitive>(number: From) -> To {
    assert!(size_of::<From>() == size_of::<To>());
    // SAFETY: `Primitive` is sealed to the integers and floats, and the sizes are equal.
    unsafe { transmute_copy(&number) }
}

/// Whether an integer is negative, and its magnitude.
#[inline(always)]
pub(crate) const fn parts<N: Primitive>(number: N) -> (bool, u128) {
    macro_rules! by_size {
        ($($size:pat => $signed:ty, $unsigned:ty;)+) => {
            match (size_of::<N>(), N::LAYOUT) {$(
                ($size, Layout::Signed) => {
                    let signed: $signed = same_bits(number);
                    (signed < 0, signed.unsigned_abs() as u128)
                }
                ($size, _) => (false, same_bits::<N, $unsigned>(number) as u128),
            )+}
        };
    }
    by_size! { 1 => i8, u8; 2 => i16, u16; 4 => i32, u32; 8 => i64, u64; _ => i128, u128; }
}

/// An integer of up to 64 bits.
#[inline(always)]
pub(crate) const fn signed<N: Primitive>(number: N) -> i128 {
    macro_rules! by_size {
        ($($size:pat => $signed:ty, $unsigned:ty;)+) => {
            match (size_of::<N>(), N::LAYOUT) {$(
                ($size, Layout::Signed) => same_bits::<N, $signed>(number) as i128,
                ($size, _) => same_bits::<N, $unsigned>(number) as i128,
            )+}
        };
    }
    by_size! { 1 => i8, u8; 2 => i16, u16; 4 => i32, u32; _ => i64, u64; }
}

#[inline(always)]
pub(crate) const fn fits<N: Primitive>(negative: bool, magnitude: u128) -> bool {
    let limit = match (N::LAYOUT, negative) {
        (Layout::Signed, false) => largest::<N>() - 1,
        (Layout::Unsigned, true) => 0,
        _ => largest::<N>(),
    };
    magnitude <= limit
}

#[inline(always)]
pub(crate) const fn integer<N: Primitive>(negative: bool, magnitude: u128) -> N {
    let bits = if negative && matches!(N::LAYOUT, Layout::Signed) { magnitude.wrapping_neg() } else { magnitude };
    match size_of::<N>() {
        1 => same_bits(bits as u8),
        2 => same_bits(bits as u16),
        4 => same_bits(bits as u32),
        8 => same_bits(bits as u64),
        _ => same_bits(bits),
    }
}

#[inline(always)]
pub(crate) const fn widened<N: Primitive>(float: N) -> f64 {
    if size_of::<N>() == 4 { same_bits::<N, f32>(float) as f64 } else { same_bits(float) }
}

#[inline(always)]
pub(crate) const fn float<N: Primitive>(value: f64) -> N {
    if size_of::<N>() == 4 { same_bits(value as f32) } else { same_bits(value) }
}

/// `U` must hold an `N`, as the target of a conversion does.
#[inline(always)]
#[track_caller]
pub(crate) const fn measure<N: Primitive, U: Measure>(number: N) -> U {
    unguarded(if U::__HAS_RANGE { primitive_or_panic::<N, U>(number) } else { number })
}

/// The same for a number that is known to be in the range of `U`.
#[inline(always)]
pub(crate) const fn unguarded<N: Primitive, U: Measure>(number: N) -> U {
    const { assert!(U::Number::__PRIMITIVE.is_some()) };
    const { assert_layout::<U, N>() };
    // SAFETY: the unsafe trait `Operand` promises that a measure is its number. That is a primitive of this size, so
    // every pattern of bits is one of its values.
    unsafe { transmute_copy(&number) }
}
