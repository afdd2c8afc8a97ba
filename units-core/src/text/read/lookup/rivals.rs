//! One spelling for two sizes of one quantity. Where the reader cannot tell which is meant, the two tie.

use super::Scope;
use super::meaning::{Candidates, Case, Meaning, Rank};
use crate::data::{Prefix, UnitInfo};
use crate::text::characters::{contains, same_symbol_in_any_case};
use crate::text::read::Customary;

/// How close a meaning is to the expected unit.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Nearness {
    Unrelated,
    /// It has the same stem, or is made from it.
    Kin,
    /// It is the expected unit, or a factor of it.
    Itself,
}

impl Customary {
    fn of(unit: &UnitInfo) -> Option<Self> {
        let has = |words: [&str; 2]| words.iter().any(|word| contains(unit.spelling.name(), word));
        has(["US ", "short "]).then_some(Self::Us).or_else(|| has(["imperial ", "long "]).then_some(Self::Imperial))
    }
}

impl Scope<'_> {
    /// Drops the other nation's meanings, where the registry says whose are meant.
    pub(super) fn keep_customary(&self, candidates: &mut Candidates) {
        let Some(meant) = self.registry.customary else { return };
        let all = *candidates;
        candidates.revise(|meaning| {
            let is_foreign = Customary::of(meaning.unit).is_some_and(|own| own != meant);
            let is_printed = self.registry.reads_stored_data && meaning.rank == Rank::Symbol;
            (!is_foreign || is_printed || !all.iter().any(|other| Customary::of(other.unit) == Some(meant)))
                .then_some(meaning)
        });
    }

    /// Gives the best meaning's weight to each rival that is as likely: `nm` is nanometers, but not beside knots.
    pub(super) fn weigh_rivals(&self, word: &str, candidates: &mut Candidates) {
        let Some(&best) = candidates.best().filter(|best| self.expected.is_some() && !best.is_users()) else { return };
        let (own_nearness, is_word) = (self.nearness(&best), |spelling: &str| same_symbol_in_any_case(spelling, word));
        if own_nearness == Nearness::Itself {
            return;
        }
        let (is_contested, mut rivals) = (best.unit.spelling.contested().any(is_word), *candidates);
        if best.case != Case::Right {
            self.search(word, |unit| {
                if unit.spelling.if_expected().any(is_word) {
                    rivals.add(Meaning::new(unit, Prefix::NONE, Rank::IfExpected, best.case));
                }
            });
        }
        // What is contested with a prefix is a slip of case, as `ML` is.
        if is_contested && best.prefix != Prefix::NONE {
            rivals.add(Meaning { prefix: Prefix::decimal(-3), ..best });
        }
        for rival in rivals.iter().filter(|rival| rival.unit.quantity.id == best.unit.quantity.id && !rival.gives_way) {
            let is_as_likely = match rival.prefix {
                Prefix::NONE => is_contested || self.nearness(rival) > own_nearness,
                _ => is_contested && self.nearness(rival) == Nearness::Itself,
            };
            if is_as_likely {
                candidates.revise(|known| {
                    (!known.is(rival.unit, rival.prefix) || known.cost() <= best.cost()).then_some(known)
                });
                candidates.add(Meaning { unit: rival.unit, prefix: rival.prefix, ..best });
            }
        }
    }

    fn nearness(&self, meaning: &Meaning) -> Nearness {
        let mut nearness = Nearness::Unrelated;
        self.each_expected_factor(&mut |unit, prefix| {
            let (stem, prefix) = unit.stem().filter(|_| prefix == Prefix::NONE).unwrap_or((unit, prefix));
            let mut words = meaning.unit.definition().as_bytes().split(|byte| !byte.is_ascii_alphanumeric());
            if meaning.is(stem, prefix) {
                nearness = Nearness::Itself;
            } else if meaning.unit == stem || words.any(|word| word == stem.spelling.type_name().as_bytes()) {
                nearness = nearness.max(Nearness::Kin);
            }
        });
        nearness
    }
}
