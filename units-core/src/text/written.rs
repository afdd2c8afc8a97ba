//! The decimal that a float prints as, which is what its author most likely wrote.

use core::fmt::Write;

use super::buffer::Buffer;
use crate::exact::Fraction;
use crate::number::{ExactNumber, Value};

pub(crate) fn as_written(value: f64) -> ExactNumber {
    let written = || {
        let mut text = Buffer::<32>::new();
        write!(text, "{:e}", value.abs()).ok()?;
        let (digits, exponent) = text.as_str().split_once('e')?;
        let digits = digits.bytes().filter(u8::is_ascii_digit);
        let power = exponent.parse::<i32>().ok()? + 1 - digits.clone().count() as i32;
        let digits = digits.fold(0, |number, digit| number * 10 + u128::from(digit - b'0'));
        let value = Value::Large(Fraction::new(value.is_sign_negative(), digits, 1).times_power_of_ten(power));
        Some(ExactNumber { value, decimals: (-power).clamp(0, u8::MAX.into()) as u8 })
    };
    written().unwrap_or_else(|| ExactNumber::from_f64(value))
}
