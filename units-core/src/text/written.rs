//! The decimal that a float prints as, which is what its author most likely wrote.

use core::fmt::{self, Write};

use super::buffer::Buffer;
use super::digits::scan;
use crate::exact::Short;
use crate::number::{ExactNumber, Number, is_f32, shortest};

#[inline(always)]
pub(crate) fn as_written(value: f64) -> ExactNumber {
    digits_of(value).map_or_else(|| ExactNumber::from_f64(value), ExactNumber::of_short)
}

/// The fewest digits that read back as it. `None` unless it is a finite `f32` or `f64`.
#[inline(always)]
pub(crate) fn digits_of<T: Number>(number: T) -> Option<Short> {
    shortest::with_digits(number, read).or_else(|| match number.__as_float()? {
        float if is_f32::<T>() => digits_in(format_args!("{:e}", float as f32)),
        float => digits_in(format_args!("{float:e}")),
    })
}

/// The digits of a float that is printed with an exponent.
pub(crate) fn digits_in(printed: fmt::Arguments<'_>) -> Option<Short> {
    let mut text = Buffer::<32>::new();
    text.write_fmt(printed).ok().and_then(|()| read(text.as_str()))
}

#[inline(always)]
fn read(text: &str) -> Option<Short> {
    scan(text, |mark| mark == b'.').map(|(number, _)| number)
}
