//! The different words of one text, each looked up once.

use core::ops::Range;

use crate::data::{MAX_TERMS, Prefix};
use crate::text::characters::is_word_character;
use crate::text::read::cursor::Cursor;
use crate::text::read::lookup::Scope;
use crate::text::read::lookup::meaning::{Candidates, Case, Meaning, Rank};
use crate::text::read::{ParseError, TextLimit};

/// No spelling is longer, which bounds how far any step looks ahead.
pub(crate) const LONGEST_SPELLING: usize = 200;
/// The most words in one name, as in "international table calorie".
const MOST_WORDS: usize = 5;
/// Far more than any real text takes. It bounds the time of one that is made of near misses.
const MOST_SEARCHES: u32 = 600;
const POOL: usize = 96;
const MISSES: usize = 16;

/// A unit's spelling, or a whole number.
#[derive(Clone, Copy)]
pub(crate) struct Word<'a> {
    pub(crate) spelling: &'a str,
    /// Where it first stands in the text.
    start: u16,
    end: u16,
    /// Its place in the pool. A number has no meanings.
    first: u8,
    count: u8,
    pub(crate) number: u32,
}

impl Word<'_> {
    pub(crate) fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

pub(crate) struct Words<'a> {
    pub(crate) scope: Scope<'a>,
    items: [Option<Word<'a>>; MAX_TERMS],
    length: usize,
    pool: [Option<Meaning>; POOL],
    pooled: usize,
    /// The last few spellings that were no unit.
    misses: [&'a str; MISSES],
    missed: usize,
}

/// Inside a formula, the name of a compound unit is read word by word, so that "per hour squared" squares the hour.
fn stands_in_formula(meaning: &Meaning, word: &str) -> bool {
    word.chars().all(is_word_character) || !meaning.is_a_formula()
}

impl<'a> Words<'a> {
    #[inline]
    pub(crate) fn new(scope: Scope<'a>) -> Self {
        Self {
            scope,
            items: [None; MAX_TERMS],
            length: 0,
            pool: [None; POOL],
            pooled: 0,
            misses: [""; MISSES],
            missed: 0,
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Word<'a>> {
        self.items[..self.length].iter().flatten()
    }

    pub(crate) fn meanings(&self, word: &Word<'_>) -> impl ExactSizeIterator<Item = &Option<Meaning>> + Clone {
        self.pool[word.first.into()..][..word.count.into()].iter()
    }

    pub(crate) fn meaning(&self, word: &Word<'_>, pick: u8) -> Option<&Meaning> {
        self.meanings(word).nth(pick.into())?.as_ref()
    }

    pub(crate) fn likeliest(&self, spelling: &str) -> Option<&Meaning> {
        self.meaning(self.iter().find(|word| word.spelling == spelling)?, 0)
    }

    /// The index of the longest run of words here that names a unit, and where it ends. Failing that, the first word
    /// without a last digit, as in `m2`; or in a denominator up to its first digit, as in `W/m2K`.
    pub(crate) fn longest(&mut self, start: Cursor<'a>, is_below: bool) -> Result<Option<(usize, usize)>, ParseError> {
        let (ends, count) = ends_of_words(start);
        let without_digit =
            |end: usize| start.until(end).rest().ends_with(|last: char| last.is_ascii_digit()).then(|| end - 1);
        let first_digit =
            || start.until(ends[0]).rest().find(|c: char| c.is_ascii_digit()).map(|length| start.position + length);
        let tries = ends[..count].iter().rev().flat_map(|end| [Some(*end), without_digit(*end)]);
        for end in tries.chain(is_below.then(first_digit)).flatten() {
            let word = start.until(end);
            if let Some(index) = self.find(word.rest(), word.span())? {
                return Ok(Some((index, end)));
            }
        }
        Ok(None)
    }

    /// A unit whose spelling would not read as a formula is printed in parentheses. This finds it there.
    pub(crate) fn enclosed(&mut self, inner: Cursor<'a>) -> Result<Option<usize>, ParseError> {
        let spelling = inner.rest();
        if inner.at_digit() || spelling.chars().all(is_word_character) || self.misses.contains(&spelling) {
            return Ok(None);
        }
        self.check_cost(inner.span())?;
        let best = self.scope.whole_meanings(spelling).best().copied();
        if best.is_some_and(|best| best.rank <= Rank::Name && stands_in_formula(&best, spelling)) {
            return self.find(spelling, inner.span());
        }
        Ok(None)
    }

    pub(crate) fn find(&mut self, spelling: &'a str, span: Range<usize>) -> Result<Option<usize>, ParseError> {
        let known = self.iter().position(|word| word.count > 0 && word.spelling == spelling);
        if known.is_some()
            || spelling.is_empty()
            || spelling.len() > LONGEST_SPELLING
            || self.misses[..self.missed.min(MISSES)].contains(&spelling)
        {
            return Ok(known);
        }
        self.check_cost(span.clone())?;
        let mut meanings = self.scope.meanings(spelling);
        if !spelling.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            // A last word of one or two letters is a unit of its own, so `oz T` is no slip for `oz t`.
            let may_be_miscased = spelling
                .rsplit_once([' ', '.', '-'])
                .is_none_or(|(_, last)| last.len() > 2 || !spelling.contains(char::is_lowercase));
            meanings.revise(|meaning| {
                (stands_in_formula(&meaning, spelling) && (may_be_miscased || meaning.case == Case::Right))
                    .then_some(meaning)
            });
        }
        if meanings.best().is_none() {
            self.note_miss(spelling);
            return Ok(None);
        }
        self.push(spelling, span, &meanings, 1).map(Some)
    }

    pub(crate) fn number(&mut self, number: u32, span: Range<usize>) -> Result<usize, ParseError> {
        let known = self.iter().position(|word| word.count == 0 && word.number == number);
        known.map_or_else(|| self.push("", span, &Candidates::default(), number), Ok)
    }

    pub(crate) fn push(
        &mut self,
        spelling: &'a str,
        span: Range<usize>,
        meanings: &Candidates,
        number: u32,
    ) -> Result<usize, ParseError> {
        let (first, count) =
            self.pool(meanings.iter()).filter(|_| self.length < MAX_TERMS).ok_or_else(|| too_complex(span.clone()))?;
        self.items[self.length] =
            Some(Word { spelling, start: span.start as u16, end: span.end as u16, first, count, number });
        self.length += 1;
        Ok(self.length - 1)
    }

    /// The index of the first word that is right in no case but another.
    pub(crate) fn miscased(&self) -> Option<usize> {
        self.iter().position(|word| self.meaning(word, 0).is_some_and(|best| best.case != Case::Right))
    }

    pub(crate) fn is_a_lone_prefix(&self) -> bool {
        self.length == 1 && self.iter().any(|word| Prefix::ALL.iter().any(|(_, _, symbol)| *symbol == word.spelling))
    }

    /// Whether a word is right only as something that people seldom mean, or means another unit where that is expected.
    pub(crate) fn has_unusual(&self) -> bool {
        self.iter()
            .any(|word| self.meaning(word, 0).is_some_and(Meaning::is_unusual) || self.is_kept_for_expected(word))
    }

    fn is_kept_for_expected(&self, word: &Word<'_>) -> bool {
        self.meanings(word).flatten().any(|meaning| meaning.rank == Rank::IfExpected)
    }

    /// In a text whose case cannot be trusted, a right word may be a slip too: the `H` of `KM/H`. It gains the meanings
    /// that it has in another case, but none of its own quantity, for then the case would decide a size.
    pub(crate) fn doubt_cases(&mut self) -> Result<bool, ParseError> {
        let mut has_doubt = false;
        for index in 0..self.length {
            let Some(word) = self.items[index] else { continue };
            if self.meaning(&word, 0).is_none_or(|best| best.case != Case::Right) || self.is_kept_for_expected(&word) {
                continue;
            }
            self.check_cost(word.span())?;
            let mut all = self.scope.other_cases(word.spelling);
            let right = self.meanings(&word).flatten();
            all.revise(|other| {
                right
                    .clone()
                    .all(|own| own.unit.quantity.fingerprint != other.unit.quantity.fingerprint)
                    .then_some(other)
            });
            if all.best().is_some() {
                right.for_each(|meaning| all.add(*meaning));
                let (first, count) = self.pool(all.iter()).ok_or_else(|| too_complex(word.span()))?;
                (self.items[index], has_doubt) = (Some(Word { first, count, ..word }), true);
            }
        }
        Ok(has_doubt)
    }

    fn pool<'m>(&mut self, meanings: impl Iterator<Item = &'m Meaning>) -> Option<(u8, u8)> {
        let first = self.pooled;
        for meaning in meanings {
            *self.pool.get_mut(self.pooled)? = Some(*meaning);
            self.pooled += 1;
        }
        Some((first as u8, (self.pooled - first) as u8))
    }

    fn note_miss(&mut self, spelling: &'a str) {
        self.misses[self.missed % MISSES] = spelling;
        self.missed += 1;
    }

    fn check_cost(&self, span: Range<usize>) -> Result<(), ParseError> {
        if self.scope.searches.get() > MOST_SEARCHES { Err(too_complex(span)) } else { Ok(()) }
    }
}

pub(crate) fn too_complex(span: Range<usize>) -> ParseError {
    ParseError::PastLimit { span, limit: TextLimit::Factors }
}

/// Where each of the next few words ends. A short remark in parentheses counts as one, for `Btu (IT)`.
fn ends_of_words(mut scout: Cursor<'_>) -> ([usize; MOST_WORDS], usize) {
    let (mut ends, mut count) = ([scout.position; MOST_WORDS], 0);
    while count < MOST_WORDS && !scout.at_digit() {
        let remark = scout
            .rest()
            .strip_prefix('(')
            .filter(|_| count > 0)
            .and_then(|rest| rest.bytes().take(16).position(|byte| byte == b')'));
        match remark {
            Some(length) => scout.position += length + 2,
            None if scout.eat_while(is_word_character).is_empty() => break,
            None => {}
        }
        ends[count] = scout.position;
        count += 1;
        let _ = scout.eat('-') || (scout.eat('.') | scout.skip_spaces());
    }
    (ends, count)
}
