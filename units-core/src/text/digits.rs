//! A number as programs write it: a minus, digits, decimals and an exponent, all in ASCII.

use crate::exact::Short;

/// The number that a text starts with, and the rest. `is_mark` is asked about a `.` or a `,` that has digits after it.
///
/// `None` if there is no such number, or if its digits do not fit.
#[inline(always)]
pub(crate) fn scan(text: &str, is_mark: impl Fn(u8) -> bool) -> Option<(Short, &str)> {
    let bytes = text.as_bytes();
    let negative = bytes.first() == Some(&b'-');
    let (start, mut digits) = (usize::from(negative), 0);
    let point = append(bytes, start, &mut digits);
    let mut end = point;
    if matches!(bytes.get(point..point + 2), Some(&[mark, b'0'..=b'9']) if is_mark(mark)) {
        end = append(bytes, append_eights(bytes, point + 1, &mut digits), &mut digits);
    }
    if point == start || (end - start > 19 && !still_fit(&bytes[start..end])) {
        return None;
    }
    let mut power = -((end - point).saturating_sub(1) as i32);
    if let Some([b'e' | b'E', rest @ ..]) = bytes.get(end..) {
        let (first, mut exponent) = (end + 1 + usize::from(matches!(rest, [b'+' | b'-', ..])), 0);
        match append(bytes, first, &mut exponent) - first {
            0 => {}
            count @ 1..=4 => {
                power += if rest[0] == b'-' { -(exponent as i32) } else { exponent as i32 };
                end = first + count;
            }
            _ => return None,
        }
    }
    Some((Short { negative, digits, power }, text.get(end..)?))
}

/// Appends the digits from `position` on, and gives their end.
#[inline(always)]
fn append(bytes: &[u8], mut position: usize, number: &mut u64) -> usize {
    while let Some(digit @ b'0'..=b'9') = bytes.get(position) {
        (*number, position) = (number.wrapping_mul(10).wrapping_add((digit - b'0').into()), position + 1);
    }
    position
}

/// The same for eight digits at a time. Each step adds up neighbours, in all the lanes of one word.
#[inline(always)]
fn append_eights(bytes: &[u8], mut position: usize, number: &mut u64) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    while let Some(eight) = bytes.get(position..).and_then(<[u8]>::first_chunk) {
        let digits = u64::from_le_bytes(*eight) ^ (ONES * u64::from(b'0'));
        if (digits | digits.wrapping_add(ONES * 6)) & (ONES * 0xf0) != 0 {
            break;
        }
        let twos = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
        let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
        let all = (fours * 10_000 + (fours >> 32)) & 0xffff_ffff;
        (*number, position) = (number.wrapping_mul(100_000_000).wrapping_add(all), position + 8);
    }
    position
}

/// Zeros in front take no room.
fn still_fit(digits: &[u8]) -> bool {
    digits.len() <= 64
        && digits.iter().filter(|byte| byte.is_ascii_digit()).skip_while(|digit| **digit == b'0').count() <= 19
}
