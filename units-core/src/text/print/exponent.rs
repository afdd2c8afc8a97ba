//! `{:e}` for a number whose own is missing or wrong, from the digits that it prints with `{}`.

use core::fmt::{self, Formatter, Write};

use crate::number::Format;
use crate::text::buffer::{Buffer, displayed};

/// No fixed-point number has more, so these are all its digits.
const DECIMALS: usize = 128;

/// With a precision, ties go to the even digit, as a float's do.
pub(super) fn write<T>(number: &T, format: Format<T>, letter: char, f: &mut Formatter<'_>) -> fmt::Result {
    let (mut text, plain) = (Buffer::<{ DECIMALS + 41 }>::new(), displayed(|f| format(number, f)));
    if f.precision().is_some() { write!(text, "{plain:+.DECIMALS$}") } else { write!(text, "{plain:+}") }?;
    let (sign, text) = text.as_str().split_at(1);
    let all = || text.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
    let zeros = all().position(|digit| digit > 0);
    let mut exponent = zeros.map_or(0, |zeros| text.find('.').unwrap_or(text.len()) as isize - 1 - zeros as isize);

    let mut digits = [0; DECIMALS + 41];
    digits.iter_mut().zip(all().skip(zeros.unwrap_or(0))).for_each(|(slot, digit)| *slot = digit);
    let last = digits.iter().rposition(|digit| *digit > 0).unwrap_or(0);
    let decimals = f.precision().unwrap_or(last);
    if decimals < last && (digits[decimals + 1], decimals + 1 < last || digits[decimals] % 2 == 1) > (5, false) {
        let raised = digits[..=decimals].iter().rposition(|digit| *digit < 9);
        digits[raised.map_or(0, |place| place + 1)..].fill(0);
        digits[raised.unwrap_or(0)] += 1;
        exponent += isize::from(raised.is_none());
    }
    let sign = if sign == "-" || f.sign_plus() { sign } else { "" };
    write!(f, "{sign}{}{}", digits[0], if decimals > 0 { "." } else { "" })?;
    (1..=decimals).try_for_each(|place| write!(f, "{}", digits.get(place).unwrap_or(&0)))?;
    write!(f, "{letter}{exponent}")
}
