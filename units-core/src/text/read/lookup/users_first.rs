//! A user's own unit comes before the catalogue's, in another letter case too. Stored text depends on it: a larger
//! catalogue must not take a spelling from a program.
//!
//! The symbols and names of everyday units are the exception, so that `mm` and `s` mean the same in every program.

use super::Scope;
use super::meaning::{Candidates, Case, Meaning, Rank};
use crate::data::Prefix;

impl Meaning {
    fn yields(&self, word: &str) -> bool {
        // An alias that is the plural of a symbol has the rank of a name.
        let is_alias = || self.is_alias() || self.unit.aliases().iter().any(|alias| alias.eq_ignore_ascii_case(word));
        !self.is_users() && (self.may_give_way() || is_alias())
    }
}

/// Among the meanings that a word has as it stands.
pub(super) fn with_users_first(mut candidates: Candidates) -> Candidates {
    if candidates.iter().any(Meaning::is_users) && !candidates.iter().all(Meaning::is_users) {
        // Among aliases too, the user's comes first.
        let are_aliases = candidates.iter().all(|meaning| meaning.rank >= Rank::Alias);
        candidates.revise(|meaning| {
            let is_raised = are_aliases && meaning.is_users() && meaning.rank == Rank::Alias;
            let rank = if is_raised { Rank::Name } else { meaning.rank };
            Some(Meaning { gives_way: meaning.may_give_way(), rank, ..meaning })
        });
    }
    candidates
}

/// Among those that it has in other cases.
pub(super) fn put_users_first(word: &str, candidates: &mut Candidates) {
    if candidates.iter().any(|meaning| meaning.is_users() && meaning.prefix == Prefix::NONE) {
        candidates.revise(|meaning| Some(Meaning { gives_way: meaning.yields(word), ..meaning }));
    }
}

impl Scope<'_> {
    /// Where a word is right only as units that yield, the user's units that it spells in another case come first.
    ///
    /// What a unit prints must still read back as it: where it is expected itself, and where nothing is.
    pub(super) fn users_in_another_case(&self, word: &str, right: &Candidates) -> Option<Candidates> {
        self.expected.and(right.best())?;
        right.iter().all(|meaning| meaning.yields(word) && !meaning.is_own).then_some(())?;
        let mut all = self.other_cases(word);
        all.revise(|meaning| meaning.is_users().then_some(meaning));
        all.best()?;
        right.iter().for_each(|meaning| all.add(Meaning { case: Case::Wrong, gives_way: true, ..*meaning }));
        Some(all)
    }
}
