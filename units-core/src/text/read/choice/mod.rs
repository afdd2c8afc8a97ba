//! Choosing one meaning for each word. It weighs fingerprints of exponents, and builds nothing.

pub(super) mod abridged;
pub(super) mod build;

use self::abridged::abridged_part;
use super::grammar::Powers;
use super::grammar::words::{Word, Words};
use super::lookup::meaning::Meaning;
use super::{Meanings, ParseError};
use crate::data::{MAX_TERMS, UnitInfo};
use crate::exact::gcd;
use crate::text::buffer::Excerpt;

/// Past this, only each word's likeliest meanings are weighed.
const MOST_COMBINATIONS: usize = 512;

/// For each word, the index of one of its meanings.
pub(crate) type Picks = [u8; MAX_TERMS];

/// What a choice must meet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    Nothing,
    /// The quantity of the expected unit.
    Expected,
    /// The exponents of some known quantity.
    Sense,
}

pub(crate) struct Choice<'a, 'w> {
    pub(crate) words: &'w Words<'a>,
    pub(crate) powers: &'w Powers,
    pub(crate) is_lone_word: bool,
    pub(crate) need: Need,
}

impl Choice<'_, '_> {
    /// The cheapest combination that meets the need, if there is one. It is an error if two different ones tie.
    pub(crate) fn settle(&self) -> Result<Option<Picks>, ParseError> {
        let mut counts = self.counts(|_| u32::MAX);
        let combinations =
            |counts: &Picks| counts.iter().fold(1_usize, |product, count| product.saturating_mul((*count).into()));
        let most = if self.need == Need::Sense { MOST_COMBINATIONS / 16 } else { MOST_COMBINATIONS };
        let is_cut = combinations(&counts) > most;
        if is_cut {
            counts = self.counts(Meaning::cost);
        }
        let undecided = || {
            self.ambiguity(self.words.iter().position(|word| self.words.meanings(word).len() > 1).unwrap_or(0), None)
        };
        if combinations(&counts) > most {
            return Err(undecided());
        }
        let (mut best, mut rival, mut picks) = (None::<(u32, Picks)>, None, [0; MAX_TERMS]);
        loop {
            let cost = self.picked(&picks).filter_map(|(_, meaning)| meaning).map(Meaning::cost).sum();
            if best.is_none_or(|best| cost <= best.0) && self.fits(&picks) {
                match best {
                    Some(best) if best.0 == cost => rival = rival.or_else(|| self.difference(&best.1, &picks)),
                    _ => (best, rival) = (Some((cost, picks)), None),
                }
            }
            let Some(place) = (0..self.words.iter().count()).find(|place| picks[*place] + 1 < counts[*place]) else {
                break;
            };
            picks[..place].fill(0);
            picks[place] += 1;
        }
        let Some((_, picks)) = best else { return if is_cut { Err(undecided()) } else { Ok(None) } };
        let is_far_fetched = |meaning: &Meaning| meaning.is_far_fetched(self.need == Need::Expected);
        match (rival, self.picked(&picks).position(|(_, meaning)| meaning.is_some_and(is_far_fetched))) {
            (Some(index), _) => Err(self.ambiguity(index, Some(picks))),
            (None, Some(index)) => Err(self.unknown(index)),
            (None, None) => Ok(Some(picks)),
        }
    }

    /// For each word, how many of its meanings cost no more than `limit` of its best. One that cancels has just one.
    fn counts(&self, limit: impl Fn(&Meaning) -> u32) -> Picks {
        let mut counts = [1; MAX_TERMS];
        for ((count, word), power) in counts.iter_mut().zip(self.words.iter()).zip(self.powers) {
            if let Some(best) =
                self.words.meaning(word, 0).filter(|_| power.numerator != 0 && self.words.meanings(word).len() > 1)
            {
                *count = self.words.meanings(word).flatten().take_while(|meaning| meaning.cost() <= limit(best)).count()
                    as u8;
            }
        }
        counts
    }

    fn picked(&self, picks: &Picks) -> impl Iterator<Item = (&Word<'_>, Option<&Meaning>)> {
        self.words.iter().zip(*picks).map(|(word, pick)| (word, self.words.meaning(word, pick)))
    }

    /// The first word for which the two combinations really differ.
    fn difference(&self, own: &Picks, others: &Picks) -> Option<usize> {
        let mut pairs = self.picked(own).zip(self.picked(others));
        pairs.position(|((_, own), (_, other))| own.zip(other).is_some_and(|(own, other)| !own.is_as_good_as(other)))
    }

    fn fits(&self, picks: &Picks) -> bool {
        let scope = self.words.scope;
        let expected = match (self.need, scope.expected) {
            (Need::Expected, Some(expected)) => expected,
            (Need::Sense, _) => {
                scope.searches.set(scope.searches.get() + 1);
                return scope.knows_quantity(self.fingerprint(picks));
            }
            _ => return true,
        };
        let lone = self.picked(picks).next().and_then(|(_, meaning)| meaning).filter(|_| self.is_lone_word);
        if let Some(unit) = lone.map(|meaning| meaning.unit).filter(|unit| unit.parts().is_none()) {
            let names_differ =
                unit.named_quantity().zip(expected.quantity()).is_some_and(|(own, other)| own.id != other.id);
            if names_differ || (unit.is_difference() && (expected.is_reading() || expected.is_absolute())) {
                return false;
            }
        }
        let ((found, root), (wanted, wanted_root)) = (self.fingerprint(picks), expected.terms.fingerprint());
        let is_short_of = |part: u64| {
            found.wrapping_add(part.wrapping_mul(root)).wrapping_mul(wanted_root) == wanted.wrapping_mul(root)
        };
        is_short_of(0)
            || abridged_part(scope, |like| self.has(picks, like)).is_some_and(|part| is_short_of(part.fingerprint().0))
    }

    /// Whether a word is of this unit's quantity, on this side of the line. A compound unit could hold any.
    fn has(&self, picks: &Picks, (unit, sign): (&UnitInfo, i16)) -> bool {
        self.picked(picks).zip(self.powers).any(|((_, meaning), power)| {
            meaning.is_some_and(|meaning| {
                meaning.unit.parts().is_some()
                    || (meaning.unit.quantity.id == unit.quantity.id && i16::from(power.numerator.signum()) == sign)
            })
        })
    }

    /// The fingerprint of a power of the formula that has whole exponents, and that power.
    fn fingerprint(&self, picks: &Picks) -> (u64, u64) {
        let powers =
            || self.powers.iter().zip(self.picked(picks)).filter_map(|(power, (_, meaning))| Some((power, meaning?)));
        let root = powers().map(|(power, _)| u64::from(power.denominator)).filter(|denominator| *denominator > 1).fold(
            1_u64,
            |root, denominator| {
                // A root this large is refused when the unit is built.
                (root / gcd(root, denominator) * denominator).min(1 << 32)
            },
        );
        let sum = powers().fold(0_u64, |sum, (power, meaning)| {
            let weight = (root / u64::from(power.denominator)).wrapping_mul(power.numerator as u64);
            sum.wrapping_add(meaning.unit.quantity.fingerprint.wrapping_mul(weight))
        });
        (sum, root)
    }

    fn on_word(&self, index: usize, error: impl FnOnce(&Word<'_>) -> ParseError) -> ParseError {
        self.words.iter().nth(index).map_or(ParseError::MissingUnit { span: 0..0 }, error)
    }

    pub(crate) fn unknown(&self, index: usize) -> ParseError {
        self.on_word(index, |word| ParseError::unknown(word.span(), Excerpt::joined(&[word.spelling])))
    }

    /// The error that lists those meanings of a word that fit, beside the other words' picks.
    fn ambiguity(&self, index: usize, picks: Option<Picks>) -> ParseError {
        let fits = |pick: usize| {
            picks.is_none_or(|mut picks| {
                picks[index] = pick as u8;
                self.fits(&picks)
            })
        };
        self.on_word(index, |word| {
            let fitting = self.words.meanings(word).flatten().enumerate().filter(|(pick, _)| fits(*pick));
            let meanings = Meanings::new(fitting.map(|(_, meaning)| (meaning.unit, meaning.prefix)));
            ParseError::AmbiguousUnit { span: word.span(), unit: Excerpt::joined(&[word.spelling]), meanings }
        })
    }
}
