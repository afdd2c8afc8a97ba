//! Spellings that the catalogues gained lately. A text that was read as another unit before them still is.

use super::Scope;
use super::meaning::{Candidates, Case, Meaning};
use crate::text::characters::same_symbol_in_any_case;

impl Meaning {
    fn is_recent_unit(&self) -> bool {
        self.unit.spelling.is_recent()
    }

    fn is_recent_alias(&self, word: &str) -> bool {
        self.unit.spelling.marked(&['+']).any(|alias| same_symbol_in_any_case(alias, word))
    }

    fn is_recent(&self, word: &str) -> bool {
        self.is_recent_unit() || self.is_recent_alias(word)
    }
}

/// Among a word's meanings in other cases, a recent alias is the last resort, and a recent unit follows the user's.
pub(super) fn put_recent_last(word: &str, candidates: &mut Candidates) {
    let has_users = candidates.iter().any(Meaning::is_users);
    let has_older = candidates.iter().any(|meaning| !meaning.is_recent_alias(word));
    candidates.revise(|meaning| {
        let gives_way = (has_older && meaning.is_recent_alias(word)) || (has_users && meaning.is_recent_unit());
        Some(Meaning { gives_way, ..meaning })
    });
}

impl Scope<'_> {
    /// Where a word is right only as something recent, the user's units that it spells in another case come first.
    ///
    /// What a recent unit prints must still read back as it: where it is expected itself, and where nothing is.
    pub(super) fn users_in_another_case(&self, word: &str, right: &Candidates) -> Option<Candidates> {
        let is_printed = |meaning: &Meaning| meaning.is_recent_unit() && !meaning.is_alias() && self.expected.is_none();
        right.best()?;
        right.iter().all(|meaning| meaning.is_recent(word) && !meaning.is_own && !is_printed(meaning)).then_some(())?;
        let mut all = self.other_cases(word);
        all.revise(|meaning| meaning.is_users().then_some(meaning));
        all.best()?;
        right.iter().for_each(|meaning| all.add(Meaning { case: Case::Wrong, gives_way: true, ..*meaning }));
        Some(all)
    }
}
