//! Reading a number exactly, in the ways that people write one.

pub(super) mod interval;
pub(crate) mod plain;
pub(super) mod suffix;

use super::cursor::Cursor;
use super::{DecimalMark, ParseError};
use crate::exact::{Fraction, Short, Wide, gcd};
use crate::number::{ExactNumber, Value};
use crate::text::characters::superscript_digit;

/// Digits past these only matter for whether they are zero. No type of number has a third as many.
const SIGNIFICANT_DIGITS: u32 = 100;
/// Far past the range of any type, with any unit.
const LARGEST_EXPONENT: i64 = 100_000_000;

pub(crate) enum Written {
    Short(Short),
    /// `significand × 10^exponent`, kept apart so that a run-time definition can factor it.
    Long {
        significand: Value,
        exponent: i32,
    },
}

impl Written {
    #[cfg(feature = "alloc")]
    pub(crate) fn parts(&self) -> (Value, i32) {
        match *self {
            Self::Short(short) => (Value::Large(Fraction::new(short.negative, short.digits.into(), 1)), short.power),
            Self::Long { significand, exponent } => (significand, exponent),
        }
    }

    #[inline]
    pub(crate) fn exact(&self) -> ExactNumber {
        match *self {
            Self::Short(short) => ExactNumber::of_short(short),
            Self::Long { significand, exponent } => {
                let value = match significand {
                    Value::Large(fraction) => Value::Large(fraction.times_power_of_ten(exponent)),
                    special => special,
                };
                ExactNumber { value, decimals: exponent.saturating_neg().clamp(0, u8::MAX.into()) as u8 }
            }
        }
    }
}

pub(crate) fn starts_number(cursor: Cursor<'_>) -> bool {
    cursor.at_digit()
        || cursor.peek().and_then(vulgar_fraction).is_some()
        || (cursor.peek() == Some('.') && cursor.next().at_digit())
}

/// Reads a signed number, and leaves the cursor right after it.
pub(crate) fn read(cursor: &mut Cursor<'_>, mark: Option<DecimalMark>) -> Result<Written, ParseError> {
    let start = *cursor;
    if let Some((short, rest)) = cfg!(feature = "alloc").then(|| plain::read(cursor.rest(), mark)).flatten() {
        cursor.position = cursor.span().end - rest.len();
        return Ok(Written::Short(short));
    }
    let negative = cursor.eat_sign();
    cursor.skip_spaces();
    let unscaled = |significand| Ok(Written::Long { significand, exponent: 0 });
    let mut word = *cursor;
    let letters = word.eat_while(|character| character.is_ascii_alphabetic() || character == '∞');
    if ["inf", "infinity", "∞", "nan"].iter().any(|known| letters.eq_ignore_ascii_case(known)) {
        *cursor = word;
        return unscaled(if letters.eq_ignore_ascii_case("nan") {
            Value::NotANumber
        } else {
            Value::Infinite { negative }
        });
    }
    let starts_with_comma = cursor.peek() == Some(',') && cursor.next().at_digit();
    if !starts_number(*cursor) && !starts_with_comma {
        return Err(ParseError::MissingNumber { span: start.span() });
    }
    match fraction(cursor)? {
        Some(fraction) => unscaled(Value::Large(fraction.negated_if(negative))),
        None => decimal(cursor, mark, negative),
    }
}

fn malformed(start: Cursor<'_>, end: Cursor<'_>, reason: &'static str) -> ParseError {
    ParseError::MalformedNumber { span: start.position..end.position, reason }
}

/// `3/4` or `¾`.
fn fraction(cursor: &mut Cursor<'_>) -> Result<Option<Fraction>, ParseError> {
    if let Some((numerator, denominator)) = cursor.peek().and_then(vulgar_fraction) {
        *cursor = cursor.next();
        return Ok(Some(Fraction::new(false, numerator, denominator)));
    }
    let mut end = *cursor;
    let numerator = end.eat_digits();
    if numerator.is_empty() || !end.eat('/') || !end.at_digit() {
        return Ok(None);
    }
    let (Some(numerator), Some(denominator)) = (appended(0, numerator), appended(0, end.eat_digits())) else {
        return Err(malformed(*cursor, end, "a fraction's terms must be below 2¹²⁸"));
    };
    if denominator == 0 {
        return Err(malformed(*cursor, end, "its denominator is zero"));
    }
    if matches!(end.peek(), Some('.' | ',' | '/')) && end.next().at_digit() {
        return Err(malformed(*cursor, end.next().next(), "a fraction has two whole terms"));
    }
    *cursor = end;
    Ok(Some(Fraction::new(false, numerator, denominator)))
}

/// The number with these digits after its own, if that fits.
pub(crate) fn appended(number: u128, digits: &str) -> Option<u128> {
    digits.bytes().try_fold(number, |number, digit| number.checked_mul(10)?.checked_add((digit - b'0').into()))
}

fn vulgar_fraction(character: char) -> Option<(u128, u128)> {
    #[rustfmt::skip]
    const FRACTIONS: [(char, u8, u8); 18] = [
        ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5), ('⅖', 2, 5), ('⅗', 3, 5), ('⅘', 4, 5),
        ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7), ('⅛', 1, 8), ('⅜', 3, 8), ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
    ];
    FRACTIONS.iter().find(|row| row.0 == character).map(|row| (row.1.into(), row.2.into()))
}

/// Digits with their marks, and then a power of ten or a proper fraction.
fn decimal(cursor: &mut Cursor<'_>, mark: Option<DecimalMark>, negative: bool) -> Result<Written, ParseError> {
    let start = *cursor;
    skip_digits_and_marks(cursor);
    let digits = start.until(cursor.position);
    if is_feet_or_thousands(*cursor, digits.rest()) {
        return Err(malformed(start, cursor.next(), "its apostrophe could group digits or stand for feet"));
    }
    let (whole, decimals) = split_at_decimal_mark(digits, mark)?;
    check_groups(whole, decimals).map_err(|reason| malformed(start, *cursor, reason))?;
    // A point may end a number, as in `5. m`.
    let is_integer = decimals.is_empty() && !(mark != Some(DecimalMark::Comma) && cursor.eat('.'));

    let (mut short, significand, mut exponent) = significand(whole, decimals);
    let mut size = Fraction { numerator: significand, ..Fraction::ONE };

    if let Some(power) = (digits.rest() == "10").then(|| raised_power(cursor)).flatten() {
        exponent += power - 1;
    } else if let Some(power) = power_of_ten(cursor) {
        if decimals.is_empty() && whole.bytes().any(|byte| matches!(byte, b'.' | b',')) {
            return Err(malformed(start, *cursor, "it has a power of ten, so its mark is likely no thousands mark"));
        }
        exponent += power;
    } else if is_integer {
        let mut after = *cursor;
        let _ = after.eat('-') || after.skip_spaces();
        if let Some(part) = fraction(&mut after)? {
            if !part.inverse().exceeds_one() || exponent != 0 {
                return Err(malformed(start, after, "the fraction after a whole number must be less than one"));
            }
            (size, short, *cursor) = (size.plus(&part), None, after);
        }
    }
    Ok(match short {
        Some(digits) => Written::Short(Short { negative, digits, power: exponent as i32 }),
        None => Written::Long { significand: Value::Large(size.negated_if(negative)), exponent: exponent as i32 },
    })
}

/// The digits as a `u64` if they fit one, the same as a wide number, and their power of ten.
fn significand(whole: &str, decimals: &str) -> (Option<u64>, Wide, i64) {
    let (mut short, mut wide, mut exponent, mut count, mut has_dropped) = (Some(0_u64), Wide::ZERO, 0, 0, false);
    let appended = |wide: Wide, digit: u32| wide.times(&Wide::new(10)).plus(&Wide::new(digit.into()));
    for (text, is_decimal) in [(whole, false), (decimals, true)] {
        for digit in text.chars().filter_map(|character| character.to_digit(10)) {
            if count < SIGNIFICANT_DIGITS {
                short = short.and_then(|short| short.checked_mul(10)?.checked_add(digit.into()));
                wide = short.map_or_else(|| appended(wide, digit), |short| Wide::new(short.into()));
                count += u32::from(!wide.is_zero());
                exponent -= i64::from(is_decimal);
            } else {
                has_dropped |= digit != 0;
                exponent += i64::from(!is_decimal);
            }
        }
    }
    if has_dropped { (None, appended(wide, 1), exponent - 1) } else { (short, wide, exponent) }
}

/// A space or an apostrophe belongs to the number only where it plainly groups digits, since it could also
/// start a fraction, a unit such as `1/s`, or inches after feet.
fn skip_digits_and_marks(cursor: &mut Cursor<'_>) {
    let mut group = cursor.eat_digits().len();
    let (mut has_mark, mut has_apostrophe) = (false, false);
    while let Some(separator) = cursor.peek() {
        let mut after = cursor.next();
        let length = after.eat_digits().len();
        let is_fraction = after.peek() == Some('/') && after.next().at_digit();
        let is_inches = matches!(after.peek(), Some('"' | '″' | '\'')) && !after.next().at_digit();
        let continues = match separator {
            '.' | ',' | '_' => length > 0,
            '\'' => length == 3 && group <= 3 && !has_mark && (has_apostrophe || !is_inches),
            ' ' if cursor.rest().starts_with(['\t', '\n', '\r']) => false,
            ' ' if length == 2 && raised_power(&mut { after }).is_some() => false,
            ' ' if length == 3 => group <= 3 && !is_fraction,
            ' ' => {
                has_mark && group == 3 && (1..=2).contains(&length) && !after.is_empty() && after.peek() != Some('/')
            }
            _ => false,
        };
        if !continues {
            return;
        }
        has_apostrophe |= separator == '\'';
        has_mark |= matches!(separator, '.' | ',');
        (*cursor, group) = (after, length);
    }
}

/// Whether an apostrophe, three digits and a mark for inches follow `digits`, as in `1'000"`.
fn is_feet_or_thousands(mut after: Cursor<'_>, digits: &str) -> bool {
    let is_grouped = digits.len() <= 3 && after.eat('\'') && after.eat_digits().len() == 3;
    is_grouped && matches!(after.peek(), Some('"' | '″' | '\''))
}

fn split_at_decimal_mark<'a>(digits: Cursor<'a>, mark: Option<DecimalMark>) -> Result<(&'a str, &'a str), ParseError> {
    let text = digits.rest();
    let count = |mark| text.bytes().filter(|byte| *byte == mark).count();
    let mark = match (mark, count(b'.'), count(b',')) {
        (Some(DecimalMark::Point), ..) | (None, 1, 0) | (None, 0, 2..) => '.',
        (Some(DecimalMark::Comma), ..) | (None, 2.., 0) => ',',
        (None, 0, 1) => {
            let (whole, rest) = text.split_once(',').unwrap_or_default();
            if (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3 {
                return Err(ParseError::AmbiguousComma { span: digits.span(), number: digits.excerpt() });
            }
            ','
        }
        _ if text.bytes().rfind(|byte| matches!(byte, b',' | b'.')) == Some(b',') => ',',
        _ => '.',
    };
    Ok(text.split_once(mark).unwrap_or((text, "")))
}

/// Groups are of three digits, or in the Indian way of two and a last of three, with one kind of separator.
fn check_groups(whole: &str, decimals: &str) -> Result<(), &'static str> {
    if decimals.bytes().any(|byte| matches!(byte, b'.' | b',')) {
        return Err("it has a mark after its decimal mark");
    }
    let is_separator = |character: char| !character.is_ascii_digit();
    let mut separators = whole.chars().filter(|character| is_separator(*character)).map(crate::text::characters::fold);
    let Some(separator) = separators.next() else { return Ok(()) };
    let lengths = || whole.split(is_separator).map(str::len);
    let middle = || lengths().skip(1).take(lengths().count() - 2);
    let is_western = matches!(lengths().next(), Some(1..=3)) && middle().all(|length| length == 3);
    let is_indian = separator == ',' && matches!(lengths().next(), Some(1..=2)) && middle().all(|length| length == 2);
    let is_sound = (is_western || is_indian) && lengths().next_back() == Some(3) && !whole.starts_with('0');
    if separators.all(|other| other == separator) && (is_sound || separator == '_') {
        Ok(())
    } else {
        Err("its digits are not grouped in threes")
    }
}

/// `e3`, `×10³` or `* 10^3`.
fn power_of_ten(cursor: &mut Cursor<'_>) -> Option<i64> {
    let mut after = *cursor;
    let power = if after.eat('e') || after.eat('E') {
        signed_integer(&mut after)?
    } else {
        let has_space = after.skip_spaces();
        if matches!(after.peek()?, '*' | '·' | 'x' | 'X') {
            after = after.next();
            after.skip_spaces();
        } else if !has_space {
            return None;
        }
        (after.eat_digits() == "10").then_some(())?;
        raised_power(&mut after)?
    };
    *cursor = after;
    Some(power)
}

/// `³`, `⁻³`, `^3`, `**-3` or `^(-3)`. The value saturates far beyond any limit.
pub(crate) fn raised_power(cursor: &mut Cursor<'_>) -> Option<i64> {
    let mut after = *cursor;
    let power = if eat_power_sign(&mut after) {
        let closing = [('(', ')'), ('{', '}')].into_iter().find(|pair| after.eat(pair.0));
        let power = signed_integer(&mut after)?;
        closing.is_none_or(|pair| after.eat(pair.1)).then_some(power)?
    } else {
        let negative = !after.eat('⁺') && (after.eat('⁻') || after.eat('-'));
        let digits = after.eat_while(|character| superscript_digit(character).is_some());
        saturating(digits.chars().filter_map(superscript_digit), negative)?
    };
    *cursor = after;
    Some(power)
}

/// `^(1/2)`, `^0.5` or `^(-1.5)`, as a numerator and a positive denominator in lowest terms.
pub(crate) fn fractional_power(cursor: &mut Cursor<'_>) -> Option<(i64, i64)> {
    let mut after = *cursor;
    eat_power_sign(&mut after).then_some(())?;
    let is_enclosed = after.eat('(');
    let sign = if after.eat_sign() { -1 } else { 1 };
    let whole = after.at_digit().then(|| signed_integer(&mut after))??;
    let (numerator, denominator) = if is_enclosed && after.eat('/') {
        (whole, signed_integer(&mut after).filter(|denominator| *denominator > 0)?)
    } else {
        let decimals =
            after.eat('.').then(|| after.eat_digits()).filter(|decimals| (1..=6).contains(&decimals.len()))?;
        let denominator = 10_i64.pow(decimals.len() as u32);
        (whole * denominator + whole_number(decimals)?, denominator)
    };
    (!is_enclosed || after.eat(')')).then_some(())?;
    *cursor = after;
    let divisor = gcd(numerator as u64, denominator as u64) as i64;
    Some((sign * numerator / divisor, denominator / divisor))
}

/// The factor at the start of a unit, as a whole number and a power of ten. The former is `None` if it is too long.
pub(crate) fn factor(cursor: &mut Cursor<'_>) -> (Option<u32>, i64) {
    let whole = cursor.eat_digits();
    let decimals = if cursor.peek() == Some('.') && cursor.next().at_digit() && cursor.eat('.') {
        cursor.eat_digits()
    } else {
        ""
    };
    let mut after = *cursor;
    let exponent = (after.eat('e') || after.eat('E')).then(|| signed_integer(&mut after)).flatten();
    if exponent.is_some() {
        *cursor = after;
    }
    let decimals = decimals.trim_end_matches('0');
    let number = appended(0, whole).and_then(|whole| appended(whole, decimals)?.try_into().ok());
    (number, exponent.unwrap_or(0) - decimals.len() as i64)
}

/// Eats `^` or `**`, with any spaces around it.
pub(crate) fn eat_power_sign(cursor: &mut Cursor<'_>) -> bool {
    let mut after = *cursor;
    after.skip_spaces();
    let is_there = after.eat('^') || (after.eat('*') && after.eat('*'));
    if is_there {
        after.skip_spaces();
        *cursor = after;
    }
    is_there
}

pub(crate) fn signed_integer(cursor: &mut Cursor<'_>) -> Option<i64> {
    let negative = cursor.eat_sign();
    whole_number(cursor.eat_digits()).map(|size| if negative { -size } else { size })
}

/// It saturates far beyond any limit.
fn whole_number(digits: &str) -> Option<i64> {
    saturating(digits.bytes().map(|digit| (digit - b'0').into()), false)
}

fn saturating(digits: impl Iterator<Item = u32>, negative: bool) -> Option<i64> {
    let size = digits.map(i64::from).reduce(|size, digit| (size * 10 + digit).min(LARGEST_EXPONENT))?;
    Some(if negative { -size } else { size })
}
