//! The shortest digits of a float, from a crate that finds them in a fifth of the time of `Display`.
//!
//! Where two last digits are as near as each other, the two may differ in that digit. Both read back.

use core::fmt::{self, Display, Formatter};

use super::Number;

/// Lends those digits in whichever notation is shorter. `None` unless it is a finite `f32` or `f64`, and without `std`.
#[inline(always)]
#[cfg_attr(not(feature = "std"), allow(unused_variables, reason = "firmware is spared the tables"))]
pub(crate) fn with_digits<T: Number, R>(number: T, read: impl FnOnce(&str) -> Option<R>) -> Option<R> {
    #[cfg(feature = "std")]
    if let Some(float) = number.__as_float().filter(|float| float.is_finite()) {
        let mut buffer = zmij::Buffer::new();
        let text = if super::is_f32::<T>() { buffer.format_finite(float as f32) } else { buffer.format_finite(float) };
        return read(text.strip_suffix(".0").unwrap_or(text));
    }
    None
}

/// The same where they are what `{}` prints, which never has an exponent.
#[inline(always)]
pub(crate) fn with_display<T: Number, R>(number: T, read: impl FnOnce(&str) -> R) -> Option<R> {
    with_digits(number, |text| {
        let has_exponent =
            matches!(text.as_bytes(), [.., b'e', _] | [.., b'e', _, _] | [.., b'e', _, _, _] | [.., b'e', _, _, _, _]);
        (!has_exponent).then(|| read(text))
    })
}

#[inline]
pub(super) fn display<T: Number + Display>(number: &T, f: &mut Formatter<'_>) -> fmt::Result {
    let is_plain = f.precision().is_none() && f.width().is_none() && !f.sign_plus();
    is_plain.then(|| with_display(*number, |text| f.write_str(text))).flatten().unwrap_or_else(|| number.fmt(f))
}
