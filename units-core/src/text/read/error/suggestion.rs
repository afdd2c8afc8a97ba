//! The known unit that a text most likely meant.

use core::cell::Cell;
use core::ops::Range;

use super::{Suggested, meant};
use crate::data::{Prefix, UnitInfo};
use crate::text::buffer::{Buffer, Excerpt};
use crate::text::characters::{fold, lowercase, same_symbol_in_any_case, strip_in_any_case};
use crate::text::read::ParseError;
use crate::text::read::amount::read_amount;
use crate::text::read::cursor::Cursor;
use crate::text::read::lookup::Scope;
use crate::text::read::lookup::meaning::Meaning;
use crate::text::read::unit::read_unit;

const LONGEST: usize = 40;

/// Gives an unknown unit its suggestion. That takes a while, so it is done once, when a text has failed for good.
#[cold]
pub(crate) fn with_suggestion(scope: Scope<'_>, text: &str, error: ParseError) -> ParseError {
    if let ParseError::WrongQuantity { span, expected, found, .. } = error {
        let __meant =
            text.get(span.clone()).filter(|word| word.len() <= LONGEST).and_then(|word| meant::unit(scope, word));
        return ParseError::WrongQuantity { span, expected, found, __meant };
    }
    let ParseError::UnknownUnit { span, unit, .. } = error else { return error };
    let word = text.get(span.clone()).filter(|word| word.len() <= LONGEST);
    let hint = word.and_then(|word| suggestion(scope, word, |hint| fits(scope, text, &span, hint)));
    let suggested = hint.as_ref().filter(|hint| !hint.is_a_name()).map(|hint| Suggested(hint.unit, hint.prefix));
    ParseError::UnknownUnit {
        span,
        unit,
        suggestion: hint.map(|hint| Excerpt::joined(&[hint.prefix_spelling, hint.spelling])),
        __suggested: suggested,
    }
}

/// A spelling of a unit with a prefix.
struct Hint {
    unit: &'static UnitInfo,
    prefix: Prefix,
    prefix_spelling: &'static str,
    spelling: &'static str,
}

impl Hint {
    fn is_a_name(&self) -> bool {
        self.prefix_spelling == self.prefix.spelling().0
            && [self.unit.name(), self.unit.spelling.plural()].contains(&self.spelling)
    }
}

/// Whether the text could be of the expected quantity, with the hint in place of its unknown word.
fn fits(scope: Scope<'_>, text: &str, word: &Range<usize>, hint: &Hint) -> bool {
    let parts = [&text[..word.start], hint.prefix_spelling, hint.spelling, &text[word.end..]];
    let Some(mended) = scope.expected.and_then(|_| Buffer::<255>::joined(&parts)) else { return true };
    let (scope, mended) = (Scope { searches: &Cell::new(0), ..scope }, Cursor::new(mended.as_str()).trimmed());
    let error = match read_amount(scope, mended).err() {
        Some(ParseError::MissingNumber { .. }) => read_unit(scope, mended, true).err(),
        error => error,
    };
    !matches!(error, Some(ParseError::WrongQuantity { .. }))
}

fn suggestion(scope: Scope<'_>, word: &str, fits: impl Fn(&Hint) -> bool) -> Option<Hint> {
    let in_another_case = |&Meaning { unit, prefix, .. }: &Meaning| {
        let spelled_so = unit.spellings().find(|spelling| same_symbol_in_any_case(spelling, word));
        let spelling = spelled_so.filter(|_| prefix == Prefix::NONE).unwrap_or(unit.symbol());
        Hint { unit, prefix, prefix_spelling: prefix.spelling().1, spelling }
    };
    let expected = scope.expected.map(|unit| unit.terms.fingerprint().0);
    // The word is most often the whole unit, so those of the expected quantity are tried first.
    let misspelled = |quantity: Option<u64>| {
        let near = |prefix: Prefix, rest: &str| {
            let is_wanted = |unit: &UnitInfo| {
                (prefix == Prefix::NONE || unit.prefixes.allow(prefix))
                    && quantity.is_none_or(|quantity| quantity == unit.quantity.fingerprint)
            };
            let (unit, spelling) = nearest(scope, rest, &is_wanted)?;
            Some(Hint { unit, prefix, prefix_spelling: prefix.spelling().0, spelling })
        };
        let prefixed = Prefix::ALL.iter().find_map(|(prefix, name, _)| near(*prefix, strip_in_any_case(word, name)?));
        prefixed.or_else(|| near(Prefix::NONE, word))
    };
    let quantities = [expected, None];
    let quantities = if is_a_prefixed_word(scope, word) { &[] } else { &quantities[usize::from(expected.is_none())..] };
    let misspellings = quantities.iter().copied().filter_map(misspelled);
    let after_prefix = scope.expected.and_then(|expected| meant::lone_prefix(scope, word, expected));
    let after_prefix = after_prefix.map(|Suggested(unit, prefix)| Hint {
        unit,
        prefix,
        prefix_spelling: prefix.spelling().1,
        spelling: unit.symbol(),
    });
    after_prefix.into_iter().chain(scope.other_cases(word).iter().map(in_another_case)).chain(misspellings).find(fits)
}

/// Whether it is a unit's name under a prefix which that unit does not take. `millibarg` is no slip for `millibarn`.
fn is_a_prefixed_word(scope: Scope<'_>, word: &str) -> bool {
    let mut stems = Prefix::ALL.iter().filter_map(|(_, name, _)| strip_in_any_case(word, name));
    let Some(stem) = stems.find(|stem| stem.len() > 3) else { return false };
    let mut is_known = false;
    scope.each_unit(|unit| is_known |= unit.spellings().any(|spelling| spelling == stem));
    is_known
}

fn nearest(
    scope: Scope<'_>,
    word: &str,
    is_wanted: &dyn Fn(&UnitInfo) -> bool,
) -> Option<(&'static UnitInfo, &'static str)> {
    let length = word.chars().count();
    let reach = (length / 2).min(if length > 5 { 2 } else { 1 });
    let mut best = None;
    scope.each_unit(|unit| {
        for spelling in
            unit.spellings().filter(|spelling| *spelling != unit.spelling.type_name() || *spelling == unit.symbol())
        {
            if spelling.len() <= LONGEST
                && spelling.chars().count().abs_diff(length) <= reach
                && is_wanted(unit)
                && !is_far(word, spelling, reach)
                && keeps_the_meaning(word, spelling)
            {
                let starts_otherwise = spelling.chars().next().map(lowercase) != word.chars().next().map(lowercase);
                let key =
                    (distance(word, spelling), starts_otherwise, spelling, spelling != unit.symbol(), unit.name());
                if key.0 <= reach && best.is_none_or(|(best, _)| key < best) {
                    best = Some((key, unit));
                }
            }
        }
    });
    best.map(|(key, unit)| (unit, key.2))
}

/// Whether `word` could be a slip for `spelling`, and is not another unit that looks like it.
fn keeps_the_meaning<'a>(word: &'a str, spelling: &'a str) -> bool {
    let added = |longer: &str, shorter| {
        strip_in_any_case(longer, shorter).filter(|rest| rest.len() == 1).map(|rest| rest.as_bytes()[0])
    };
    let last = added(word, spelling).map(|letter| letter.to_ascii_lowercase());
    let first =
        word.split_at_checked(1).filter(|(_, rest)| rest.eq_ignore_ascii_case(spelling)).map(|(first, _)| first);
    // Gauge, absolute and vacuum pressures; standard, normal and actual flows; and a prefix that the unit does not take.
    let is_before = |first| ["s", "S", "N", "A"].contains(&first) || Prefix::ALL.iter().any(|row| row.2 == first);
    // A difference is no slip for a reading, though `Δbarg` is one letter from `mbarg`.
    let gains_a_delta =
        spelling.starts_with('Δ') && word.starts_with(|first: char| first.is_ascii() && !matches!(first, 'd' | 'D'));
    if matches!(last, Some(b'g' | b'a' | b'v')) || first.is_some_and(is_before) || gains_a_delta {
        return false;
    }
    // A word that starts otherwise is another word: `degrees_west` is no `degrees_east`, and `UK qt` no `US qt`.
    let words = |text: &'a str| text.as_bytes().split(|byte| matches!(byte, b' ' | b'_'));
    let is_another = |(own, other): (&[u8], &[u8])| {
        let length = if own.len().max(other.len()) > 2 { 1 } else { 2 };
        !own[..length.min(own.len())].eq_ignore_ascii_case(&other[..length.min(other.len())])
    };
    if words(word).count() > 1
        && words(word).count() == words(spelling).count()
        && words(word).zip(words(spelling)).any(is_another)
    {
        return false;
    }
    // Each letter of a symbol stands for a word, so another letter is another unit: `kgm` is no `kNm`.
    let is_a_word = spelling.len() > 3 && !spelling.chars().skip(1).any(char::is_uppercase);
    let plain = |character| lowercase(fold(character));
    is_a_word
        || matches!(last, Some(b's' | b'd'))
        || word.chars().all(|own| spelling.chars().any(|other| plain(own) == plain(other)))
}

/// A quick test: whether more than `reach` of the word's characters are not in the spelling at all.
fn is_far(word: &str, spelling: &str, reach: usize) -> bool {
    let bit = |character: char| 1_u64 << (lowercase(fold(character)) as u32 % 64);
    let present = spelling.chars().fold(0, |bits, character| bits | bit(character));
    word.chars().filter(|character| present & bit(*character) == 0).nth(reach).is_some()
}

/// Edits between the two, where swapping neighbours is one. Neither is longer than [`LONGEST`].
fn distance(a: &str, b: &str) -> usize {
    let plain = |character| lowercase(fold(character));
    let mut rows = [[0_u8; LONGEST + 1], core::array::from_fn(|column| column as u8), [0; LONGEST + 1]];
    let mut previous_a = None;
    for (row, a) in a.chars().map(plain).enumerate() {
        rows[2][0] = row as u8 + 1;
        let mut previous_b = None;
        for (column, b) in b.chars().map(plain).enumerate() {
            let mut edits = (rows[1][column] + u8::from(a != b)).min(rows[1][column + 1] + 1).min(rows[2][column] + 1);
            if (previous_a, previous_b) == (Some(b), Some(a)) {
                edits = edits.min(rows[0][column - 1] + 1);
            }
            (rows[2][column + 1], previous_b) = (edits, Some(b));
        }
        (rows[0], rows[1]) = (rows[1], rows[2]);
        previous_a = Some(a);
    }
    rows[1][b.chars().count()].into()
}
