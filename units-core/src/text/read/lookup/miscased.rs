//! What a word could mean if its letters are in the wrong case.

use super::Scope;
use super::meaning::{Candidates, Case, Meaning, Rank};
use super::users_first::put_users_first;
use crate::data::{Prefix, UnitInfo};
use crate::text::characters::same_symbol_in_any_case;

impl Scope<'_> {
    /// What the word would mean if its letters were in another case.
    pub(crate) fn other_cases(&self, word: &str) -> Candidates {
        let mut candidates = Candidates::default();
        self.add_whole(word, Case::Wrong, &mut candidates);
        self.add_prefixed(word, Case::Wrong, &mut candidates);
        let is_kept = self.expected.is_none() && candidates.best().is_some() && self.is_kept_in_any_case(word);
        candidates.revise(|meaning| match meaning.prefix {
            Prefix::NONE if self.takes_mega_for_milli(word, meaning.unit) => {
                Some(Meaning { case: Case::WrongSize, ..meaning })
            }
            Prefix::NONE => Some(meaning),
            _ => (!is_kept).then_some(meaning),
        });
        // An alias is as likely as a symbol that only case tells from it, if that is of its quantity (`gb` is bits or
        // bytes) or has a prefix (`KT` is knots or kiloteslas).
        let all = candidates;
        candidates.revise(|meaning| {
            let is_twin = |other: &Meaning| {
                (other.unit.quantity.id == meaning.unit.quantity.id
                    || (meaning.prefix == Prefix::NONE && other.prefix != Prefix::NONE))
                    && other.unit != meaning.unit
                    && !other.is_alias()
                    && meaning.unit.rank_of(other.unit.symbol(), Case::Right).is_none()
            };
            let is_equal = meaning.is_alias() && all.iter().any(is_twin);
            Some(if is_equal { Meaning { rank: Rank::Name, ..meaning } } else { meaning })
        });
        // No prefix is a capital K, so it casts no doubt on the rest: `KB` is bytes, and `Kb` bits.
        if let Some(rest) = word.strip_prefix('K') {
            let is_right = |meaning: &Meaning| match meaning.prefix {
                Prefix::NONE => meaning.unit.spellings().any(|spelling| spelling.strip_prefix('k') == Some(rest)),
                _ => meaning.unit.rank_of(rest, Case::Right).is_some(),
            };
            let has_right_twin = |meaning: &Meaning| {
                all.iter().any(|other| other.unit.quantity.id == meaning.unit.quantity.id && is_right(other))
            };
            candidates.revise(|meaning| (is_right(&meaning) || !has_right_twin(&meaning)).then_some(meaning));
        }
        put_users_first(word, &mut candidates);
        candidates
    }

    /// `GM` is as likely the gram, which is `gm` where it is expected, as the gigameter.
    fn is_kept_in_any_case(&self, word: &str) -> bool {
        let mut is_kept = false;
        self.search(word, |unit| {
            is_kept |= unit.spelling.if_expected().any(|kept| same_symbol_in_any_case(kept, word))
        });
        is_kept
    }

    /// For a unit that is declared with its prefix in its spelling, such as `mdeg`, and a word such as `Mdeg`.
    fn takes_mega_for_milli(&self, word: &str, unit: &UnitInfo) -> bool {
        // In `MMH2O` the second letter has lost its case too, so the first says nothing.
        let Some(rest) = word.strip_prefix('M').filter(|rest| !rest.starts_with(['m', 'M'])) else { return false };
        let mut has_stem = false;
        if unit.spellings().any(|spelling| spelling.starts_with('m') && same_symbol_in_any_case(spelling, word)) {
            self.search(rest, |stem| {
                let is_milli =
                    || stem.scale().times_power(&Prefix::decimal(-3).scale(), 1, 1).as_ref() == Some(&unit.scale());
                has_stem |=
                    stem.quantity.id == unit.quantity.id && stem.rank_of(rest, Case::Wrong).is_some() && is_milli();
            });
        }
        has_stem
    }

    /// A rare name in capitals has no better claim than the symbol that it spells: `RAD` is the radian before the dose.
    pub(crate) fn instead_of_rare_name(&self, word: &str, found: &Candidates) -> Option<Candidates> {
        found.best().filter(|best| best.rank == Rank::Name && best.is_rare() && word.contains(char::is_uppercase))?;
        let mut others = self.other_cases(word);
        others.revise(|other| Some(if other.is_rare() { Meaning { rank: Rank::Alias, ..other } } else { other }));
        let has_symbol = others.iter().any(|other| other.rank == Rank::Symbol);
        has_symbol.then_some(others)
    }
}

/// Whether the prefix's symbol is another's in the other case.
fn has_twin(prefix: Prefix) -> bool {
    ["m", "p", "z", "y", "r", "q"].iter().any(|twin| twin.eq_ignore_ascii_case(prefix.spelling().1))
}

/// Whether the word is all in capitals, and the unit takes the prefix in both cases.
pub(crate) fn hides_a_size(word: &str, unit: &UnitInfo, prefix: Prefix) -> bool {
    !word.contains(char::is_lowercase) && has_twin(prefix) && unit.prefixes.allow(Prefix::decimal(-3))
}

/// Marks a meaning that takes one prefix for another, as a written `m` for mega or a `p` for peta.
pub(crate) fn cased(meaning: Meaning, word: &str) -> Meaning {
    let prefix =
        meaning.unit.stem().filter(|_| meaning.prefix == Prefix::NONE).map_or(meaning.prefix, |(_, prefix)| prefix);
    let is_flipped = meaning.case == Case::Wrong && has_twin(prefix) && !word.starts_with(prefix.spelling().1);
    if is_flipped { Meaning { case: Case::WrongSize, ..meaning } } else { meaning }
}

/// Names have no wrong case, yet a name is no likelier than an alias of its quantity that has just this case: `Calories`.
pub(crate) fn weigh_capitals(word: &str, expected: Option<&UnitInfo>, candidates: &mut Candidates) {
    if candidates.iter().nth(1).is_none() || !word.starts_with(char::is_uppercase) {
        return;
    }
    let all = *candidates;
    candidates.revise(|meaning| {
        let is_rival = |other: &Meaning| {
            other.rank == Rank::Name
                && !other.is_users()
                && other.unit.quantity.id == meaning.unit.quantity.id
                && !other.unit.aliases().contains(&word)
        };
        let is_equal = meaning.rank == Rank::Alias && !meaning.is_users() && all.iter().any(is_rival);
        let rank = if expected == Some(meaning.unit) { Rank::Symbol } else { Rank::Name };
        Some(if is_equal { Meaning { rank, ..meaning } } else { meaning })
    });
}
