//! The unit that is plainly meant, where a word was read as one of another quantity.

use super::Suggested;
use crate::data::{Prefix, Prefixes};
use crate::text::dynamic::DynUnit;
use crate::text::read::lookup::Scope;
use crate::text::read::lookup::meaning::{Case, Meaning};

pub(super) fn unit(scope: Scope<'_>, word: &str) -> Option<Suggested> {
    let expected = scope.expected?;
    minute(scope, word, expected)
        .or_else(|| lone_prefix(scope, word, expected))
        .or_else(|| other_case(scope, word, expected))
}

fn fits(meaning: &Meaning, expected: &DynUnit) -> bool {
    DynUnit::try_from(meaning.unit).is_ok_and(|unit| unit.is_equivalent(expected))
}

/// `5m`, as a time.
fn minute(scope: Scope<'_>, word: &str, expected: &DynUnit) -> Option<Suggested> {
    let minute = *(word == "m").then(|| scope.whole_meanings("min"))?.iter().find(|meaning| fits(meaning, expected))?;
    Some(Suggested(minute.unit, Prefix::NONE))
}

/// `512Mi` as bytes, or `100n` as farads: a prefix, whose unit is the expected one.
pub(super) fn lone_prefix(scope: Scope<'_>, word: &str, expected: &DynUnit) -> Option<Suggested> {
    let (prefix, ..) = *Prefix::ALL.iter().find(|(_, _, symbol)| *symbol == word)?;
    let own = expected.named?;
    let stem = own.stem().map_or(own, |(stem, _)| stem);
    // The `m` of `3 m` is a meter, whatever is expected. Sizes of memory alone are often written as `512M`.
    let is_a_unit = scope.meanings(word).best().is_some_and(|best| best.case == Case::Right);
    (stem.typed_prefixes.has(prefix) && (!is_a_unit || stem.prefixes == Prefixes::Large))
        .then_some(Suggested(stem, prefix))
}

/// `10mb` as bytes: the one everyday unit that it spells in another case, or the one that is the expected unit's kin.
fn other_case(scope: Scope<'_>, word: &str, expected: &DynUnit) -> Option<Suggested> {
    let mut others = scope.other_cases(word);
    others.revise(|other| (fits(&other, expected) && !other.is_unusual() && !other.is_rare()).then_some(other));
    if others.iter().any(|other| other.is_own) {
        others.revise(|other| other.is_own.then_some(other));
    }
    let only = others.best().filter(|_| others.iter().count() == 1)?;
    Some(Suggested(only.unit, only.prefix))
}
