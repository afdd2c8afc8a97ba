//! What may stand between a number and its unit.

use crate::data::conversion::Affine;
use crate::exact::Fraction;
use crate::number::ExactNumber;
use crate::text::read::cursor::Cursor;

/// The hyphen that joins a number to its unit, as in `12-oz`.
pub(crate) fn skip_hyphen(rest: &mut Cursor<'_>) {
    if rest.peek() == Some('-') && rest.next().rest().starts_with(char::is_alphabetic) {
        *rest = rest.next();
    }
}

/// The number times a word such as "million", and the text after that word.
pub(crate) fn with_word_of_size(number: ExactNumber, rest: Cursor<'_>) -> Option<(ExactNumber, Cursor<'_>)> {
    const WORDS: [(&str, i32); 5] = [("hundred", 2), ("thousand", 3), ("million", 6), ("billion", 9), ("trillion", 12)];
    let mut rest = rest.trimmed();
    let (_, power) = WORDS.iter().find(|(word, _)| rest.eat_word(word))?;
    skip_hyphen(&mut rest);
    let factor = Fraction::ONE.times_power_of_ten(*power);
    Some((number.mapped(&Affine { factor, offset: Fraction::ZERO }), rest.trimmed()))
}
