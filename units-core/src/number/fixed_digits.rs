//! The decimal digits of a fixed-point number.
//!
//! `fixed` 1.31 prints some numbers as their neighbour: the `I8F8` −127.902 as `-127.9`, which reads back as −127.898.

use core::fmt::{self, Formatter, Write};

use fixed::traits::Fixed;

use super::Integer;

/// Half of one, for a fraction that fills 128 bits.
const HALF: u128 = 1 << 127;

/// The whole part of ten times a fraction, and the fraction that is left.
fn next_digit(fraction: u128) -> (u8, u128) {
    let low = (fraction & u128::from(u64::MAX)) * 10;
    ((((fraction >> 64) * 10 + (low >> 64)) >> 64) as u8, fraction.wrapping_mul(10))
}

/// With no precision, the fewest digits that read back. With one, ties go to the even digit, as a float's do.
pub(super) fn write<F: Fixed<Bits: Integer>>(number: &F, f: &mut Formatter<'_>) -> fmt::Result {
    let (negative, magnitude) = number.to_bits().parts();
    let aligned = |bits: u128| bits.checked_shl(128 - F::FRAC_NBITS).unwrap_or(0);
    write_parts(negative, magnitude.checked_shr(F::FRAC_NBITS).unwrap_or(0), aligned(magnitude), aligned(1), f)
}

/// `step` is the gap to the next number of the type, on the scale of `fraction`.
fn write_parts(
    negative: bool,
    mut whole: u128,
    mut fraction: u128,
    mut step: u128,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (mut digits, mut count) = ([0; 128], 0);
    while fraction != 0 {
        let is_near_enough = fraction.min(fraction.wrapping_neg()) < step.div_ceil(2);
        if f.precision().map_or(is_near_enough, |precision| count == precision) {
            break;
        }
        (digits[count], fraction) = next_digit(fraction);
        (step, count) = (step.saturating_mul(10), count + 1);
    }
    let digits = &mut digits[..count];
    let is_odd = digits.last().map_or(whole % 2 == 1, |digit| digit % 2 == 1);
    if fraction > HALF || (fraction == HALF && is_odd) {
        let nines = digits.iter().rev().take_while(|digit| **digit == 9).count();
        digits[count - nines..].fill(0);
        match digits[..count - nines].last_mut() {
            Some(digit) => *digit += 1,
            None => whole += 1,
        }
    }
    let sign = [(negative, "-"), (f.sign_plus(), "+")].into_iter().find(|sign| sign.0).map_or("", |sign| sign.1);
    let decimals = f.precision().unwrap_or(count);
    write!(f, "{sign}{whole}{}", if decimals > 0 { "." } else { "" })?;
    (0..decimals).try_for_each(|place| f.write_char(char::from(b'0' + digits.get(place).unwrap_or(&0))))
}
