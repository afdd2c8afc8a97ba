//! The plainest numerals, in one pass. The full reader gives the same for each, and ends it at the same place.

use crate::exact::Short;
use crate::text::digits::scan;
use crate::text::read::DecimalMark;

/// The number that a text starts with, and all that follows it.
#[inline(always)]
pub(crate) fn read(text: &str, mark: Option<DecimalMark>) -> Option<(Short, &str)> {
    let is_mark = |byte| match byte {
        b'.' => mark != Some(DecimalMark::Comma),
        b',' => mark.map_or_else(|| !may_group_thousands(text), |mark| mark == DecimalMark::Comma),
        _ => false,
    };
    let (number, rest) = scan(text, is_mark)?;
    if ends_any_number(rest) { Some((number, rest)) } else { None }
}

fn may_group_thousands(text: &str) -> bool {
    text.bytes().skip_while(|byte| *byte != b',').skip(1).take_while(u8::is_ascii_digit).count() == 3
}

/// Whether this cannot be more of a number, as are ` x 10^3`, `e−3`, `'000` and ` 1/2`.
#[inline(always)]
fn ends_any_number(rest: &str) -> bool {
    match rest.as_bytes() {
        [b' ', next, ..] if next.is_ascii_alphabetic() => !matches!(next, b'x' | b'X'),
        [b'e' | b'E', rest @ ..] => rest.first().is_none_or(u8::is_ascii_alphabetic),
        [first, ..] if first.is_ascii_alphabetic() => !matches!(first, b'x' | b'X'),
        [b'\'', _, _, third, ..] => !third.is_ascii_digit(),
        [] | [b'%' | b'"' | b'\'', ..] => true,
        _ => starts_with_a_sign(rest.strip_prefix(' ').unwrap_or(rest)),
    }
}

fn starts_with_a_sign(unit: &str) -> bool {
    matches!(unit.chars().next(), Some('°' | 'µ' | 'μ' | 'Ω' | 'Δ' | 'Å' | '%' | '‰' | '′' | '″' | '℃' | '℉'))
}
