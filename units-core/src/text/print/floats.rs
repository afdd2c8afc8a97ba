//! What the forms for people need to know of the `f64` that they print.

use core::fmt::{Formatter, Write};

use num_traits::{Float, ToPrimitive};

use crate::number::{Number, is_f32};

/// The `f64` that prints as the number does, so that `0.1_f32` gains no digits.
pub(crate) fn as_printed<T: Number + ToPrimitive>(number: T) -> f64 {
    let wide = number.to_f64().unwrap_or(f64::NAN);
    let mut text = crate::text::buffer::Buffer::<32>::new();
    if is_f32::<T>() && write!(text, "{:e}", wide as f32).is_ok() {
        text.as_str().parse().unwrap_or(wide)
    } else {
        wide
    }
}

/// Half of the last digit that will be printed: a number this close below a limit rounds up to it.
pub(super) fn slack(f: &Formatter<'_>) -> f64 {
    f.precision().map_or(0.0, |digits| 0.5 / Float::powi(10.0, digits.min(400) as i32))
}
