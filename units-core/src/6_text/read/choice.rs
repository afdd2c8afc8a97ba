//! Choosing the one meaning of a unit's text that fits what is expected.

use super::cursor::Cursor;
use super::grammar::{self, Doubts, Formula, LONGEST_SPELLING, Power, stands_in_formula};
use super::lookup::{Candidates, Meaning, Rank, Scope};
use super::suggestion::{describe, unknown_unit};
use super::{Meanings, ParseError, TextLimit};
use crate::data::{MAX_TERMS, Prefix, Term, Terms, UnitInfo};
use crate::text::buffer::Excerpt;
use crate::text::dynamic::DynUnit;

/// More combinations of meanings than this are not tried: the text is refused as ambiguous.
const MOST_COMBINATIONS: usize = 256;

/// Reads a unit. What comes back converts to the expected unit, if there is one.
pub(super) fn read_unit(scope: Scope<'_>, text: Cursor<'_>) -> Result<(DynUnit, Doubts), ParseError> {
    if text.is_empty() {
        return Err(ParseError::MissingUnit { span: text.span() });
    }
    let whole =
        if text.rest().len() <= LONGEST_SPELLING { scope.whole_meanings(text.rest()) } else { Candidates::default() };
    let whole = whole.keep(|meaning| meaning.rank != Rank::WrongCase);
    // `N⋅m` is a torque only where one is expected, or where it can be nothing else.
    let plain =
        whole.keep(|meaning| scope.expected.is_some() || meaning.rank == Rank::Alias || !is_abridged(meaning.unit));
    let choose_whole = |meanings| Choice::of_word(scope, text, meanings).settle();
    if let Some(unit) = plain.best().map(|_| choose_whole(plain)).transpose()?.flatten() {
        return Ok((unit, Doubts::default()));
    }
    read_formula(scope, text).or_else(|error| match whole.best() {
        None => Err(error),
        Some(_) if matches!(error, ParseError::AmbiguousUnit { .. }) => Err(error),
        Some(best) => match choose_whole(whole)? {
            Some(unit) => Ok((unit, Doubts::default())),
            None => Err(wrong_quantity(scope, text, &DynUnit { terms: Terms::ONE, named: Some(best.unit) })),
        },
    })
}

fn read_formula(scope: Scope<'_>, text: Cursor<'_>) -> Result<(DynUnit, Doubts), ParseError> {
    let formula = grammar::read(scope, text, false)?;
    let doubts = formula.doubts;
    let ambiguous = || Err(ParseError::AmbiguousDenominator { span: text.span() });
    let unit = choose(scope, text, &formula);
    if scope.expected.is_none() && doubts.loose_product_after_slash {
        return unit.and_then(|_| ambiguous());
    }
    if scope.expected.is_some() && doubts.product_after_slash {
        let long = grammar::read(scope, text, true).and_then(|formula| choose(scope, text, &formula));
        match (&unit, long) {
            (Ok(short), Ok(long)) if doubts.loose_product_after_slash && *short != long => return ambiguous(),
            (Err(_), Ok(long)) => return Ok((long, doubts)),
            _ => {}
        }
    }
    Ok((unit?, doubts))
}

fn choose(scope: Scope<'_>, text: Cursor<'_>, formula: &Formula) -> Result<DynUnit, ParseError> {
    let mut all = Choice { scope, text, words: [None; MAX_TERMS], is_lone_word: formula.is_lone_word };
    for (slot, atom) in all.words.iter_mut().zip(formula.atoms.as_slice()) {
        let text = atom.text(text);
        let meanings = if text.at_digit() { Candidates::default() } else { scope.meanings(text.rest()) };
        *slot = Some(Word {
            text,
            power: atom.power,
            meanings: meanings.keep(|meaning| stands_in_formula(meaning, text.rest())),
        });
    }
    let has_exact = |word: &Word<'_>, worst: Rank| word.meanings.best().is_none_or(|best| best.rank <= worst);
    let mut exact = all;
    for word in exact.words.iter_mut().flatten().filter(|word| has_exact(word, Rank::Prefixed)) {
        word.meanings = word.meanings.keep(|meaning| meaning.rank != Rank::WrongCase);
    }
    if let Some(unit) = exact.settle()? {
        return Ok(unit);
    }
    // A text made of whole symbols and names means what it says: `5 A` is no slip for years.
    if !all.words().all(|word| has_exact(word, Rank::Alias)) {
        if let Some(unit) = all.settle()? {
            return Ok(unit);
        }
    }
    let first_reading = exact.unit(&[0; MAX_TERMS])?;
    Err(wrong_quantity(scope, text, &first_reading))
}

fn wrong_quantity(scope: Scope<'_>, text: Cursor<'_>, found: &DynUnit) -> ParseError {
    match scope.expected {
        Some(expected) => {
            let (mut expected, mut found) = (describe(scope, expected), describe(scope, found));
            if expected == found {
                (expected, found) = (Excerpt::of(&format_args!("{expected} reading")), Excerpt::of("a difference"));
            }
            ParseError::WrongQuantity { span: text.span(), expected, found }
        }
        None => unknown_unit(scope, text),
    }
}

/// Whether a compound symbol leaves out a part of its formula, as a torque's `N⋅m` leaves out the radian.
pub(super) fn is_abridged(unit: &'static UnitInfo) -> bool {
    let written = 1 + unit.symbol().matches(['⋅', '/']).count();
    unit.parts().is_some() && Terms::of_unit(unit).is_some_and(|terms| terms.as_slice().len() > written)
}

/// Where the expected quantity's first unit is abridged, any units may be written the same way: `kN⋅mm` or
/// `ft⋅lbf` for a torque, but not `J`. This puts the part that was left out back in.
fn completed(terms: &Terms, expected: &DynUnit) -> Option<Terms> {
    let model = expected.quantity()?.identity.first_unit.map(|first| first()).filter(|unit| is_abridged(unit))?;
    let mut completed = *terms;
    for part in Terms::of_unit(model)?.as_slice() {
        let unit = part.unit?;
        let is_like_it = |term: &Term| {
            term.unit.is_some_and(|written| written.quantity.id() == unit.quantity.id())
                && term.power.signum() == part.power.signum()
        };
        if !model.symbol().contains(unit.symbol()) {
            completed.multiply_by_term(*part)?;
        } else if !terms.as_slice().iter().any(is_like_it) {
            return None;
        }
    }
    Some(completed)
}

#[derive(Clone, Copy)]
struct Word<'a> {
    text: Cursor<'a>,
    power: Power,
    /// Empty for a number.
    meanings: Candidates,
}

/// For each word, the index of one of its meanings.
type Picks = [usize; MAX_TERMS];

#[derive(Clone, Copy)]
struct Choice<'a> {
    scope: Scope<'a>,
    text: Cursor<'a>,
    words: [Option<Word<'a>>; MAX_TERMS],
    is_lone_word: bool,
}

impl<'a> Choice<'a> {
    fn of_word(scope: Scope<'a>, text: Cursor<'a>, meanings: Candidates) -> Self {
        let mut choice = Self { scope, text, words: [None; MAX_TERMS], is_lone_word: true };
        choice.words[0] = Some(Word { text, power: Power::ONE, meanings });
        choice
    }

    fn words(&self) -> impl Iterator<Item = &Word<'a>> {
        self.words.iter().map_while(Option::as_ref)
    }

    fn picked(&self, picks: &Picks) -> impl Iterator<Item = (&Word<'a>, Option<&Meaning>)> {
        self.words().zip(*picks).map(|(word, pick)| (word, word.meanings.iter().nth(pick)))
    }

    /// The cheapest combination of meanings that fits, if there is one; an error if two different ones tie.
    fn settle(&self) -> Result<Option<DynUnit>, ParseError> {
        let count = |word: &Word<'_>| word.meanings.iter().count().max(1);
        let combinations = self.words().fold(1_usize, |product, word| product.saturating_mul(count(word)));
        let mut best: Option<(u32, Picks, DynUnit)> = None;
        let mut rival = None;
        for mut number in 0..combinations.min(MOST_COMBINATIONS) {
            let mut picks = [0; MAX_TERMS];
            for (pick, word) in picks.iter_mut().zip(self.words()) {
                (*pick, number) = (number % count(word), number / count(word));
            }
            let cost = self.picked(&picks).filter_map(|(_, meaning)| meaning).map(Meaning::cost).sum();
            if best.as_ref().is_some_and(|best| best.0 < cost) {
                continue;
            }
            let unit = match self.unit(&picks) {
                Err(error) if combinations == 1 || self.scope.expected.is_none() => return Err(error),
                unit => unit.ok().and_then(|unit| self.fitted(unit)),
            };
            match (unit, &best) {
                (Some(unit), Some(best)) if best.0 == cost => {
                    rival = rival
                        .or_else(|| (0..MAX_TERMS).find(|index| unit != best.2 && picks[*index] != best.1[*index]));
                }
                (Some(unit), _) => (best, rival) = (Some((cost, picks, unit)), None),
                (None, _) => {}
            }
        }
        if combinations > MOST_COMBINATIONS {
            // The untried ones cannot matter if every word has one best meaning, and those fit.
            let has_one_best = |word: &Word<'_>| {
                word.meanings
                    .iter()
                    .nth(1)
                    .is_none_or(|second| word.meanings.best().is_some_and(|first| first.cost() < second.cost()))
            };
            if !(self.words().all(has_one_best) && best.as_ref().is_some_and(|best| best.1 == [0; MAX_TERMS])) {
                rival = self.words().position(|word| count(word) > 1);
            }
        }
        match rival.and_then(|index| Some((index, self.words().nth(index)?))) {
            Some((index, word)) => Err(self.ambiguity(index, word, best.map(|best| best.1))),
            None => Ok(best.map(|best| best.2)),
        }
    }

    /// The error that lists those meanings of a word that fit, beside the other words' picks.
    fn ambiguity(&self, index: usize, word: &Word<'_>, picks: Option<Picks>) -> ParseError {
        let fits = |pick: usize| {
            picks.is_none_or(|mut picks| {
                picks[index] = pick;
                self.unit(&picks).is_ok_and(|unit| self.fitted(unit).is_some())
            })
        };
        let fitting = word.meanings.iter().enumerate().filter(|(pick, _)| fits(*pick));
        let meanings = Meanings::new(fitting.map(|(_, meaning)| (meaning.unit, meaning.prefix)));
        ParseError::AmbiguousUnit { span: word.text.span(), unit: word.text.excerpt(), meanings }
    }

    fn unit(&self, picks: &Picks) -> Result<DynUnit, ParseError> {
        let too_complex = || ParseError::PastLimit { span: self.text.span(), limit: TextLimit::Factors };
        let (mut terms, mut named) = (Terms::ONE, None);
        for (word, meaning) in self.picked(picks) {
            let base = match meaning {
                None => Some(Terms::single(Term::number(word.text.rest().parse().unwrap_or(1), 1))),
                Some(meaning) => {
                    // Alone, a reading is one unless only a difference will do. In a formula it is a difference.
                    let is_alone = self.is_lone_word && !self.scope.expected.is_some_and(DynUnit::is_difference);
                    let unit = if is_alone { meaning.unit } else { meaning.unit.step() };
                    named = (self.is_lone_word && unit.parts().is_none()).then_some(unit);
                    self.terms_of(unit, meaning.prefix)
                }
            };
            let factor = base.and_then(|base| base.raised(word.power.numerator.into(), word.power.denominator.into()));
            factor.and_then(|factor| terms.multiply(&factor, 1)).ok_or_else(too_complex)?;
        }
        match terms.exponents() {
            None if terms.root > 1 => Err(ParseError::FractionalExponent { span: self.text.span() }),
            None => Err(too_complex()),
            Some(_) if terms.scale().is_none() => Err(too_complex()),
            Some(_) => Ok(DynUnit { terms, named }),
        }
    }

    fn terms_of(&self, unit: &'static UnitInfo, prefix: Prefix) -> Option<Terms> {
        if prefix == Prefix::NONE {
            return Terms::of_unit(unit);
        }
        let spelled_out = !self.scope.registry.reads_back(unit, prefix);
        Some(Terms::single(Term { prefix, spelled_out, ..Term::unit(unit, 1) }))
    }

    /// The unit as it fits the expected one, if it does.
    fn fitted(&self, unit: DynUnit) -> Option<DynUnit> {
        let Some(expected) = self.scope.expected else { return Some(unit) };
        if unit.is_equivalent(expected) {
            return Some(unit);
        }
        completed(&unit.terms, expected).map(DynUnit::formula).filter(|unit| unit.is_equivalent(expected))
    }
}
