//! Spellings that people put together from a unit and another word.

use super::Scope;
use super::meaning::{Candidates, Case, Meaning, Rank};
use crate::data::Prefix;
use crate::text::buffer::Buffer;
use crate::text::characters::{contains, is_space, strip_in_any_case};

/// What may stand in parentheses after a unit, and the word that the unit's name then has.
const NATIONS: [(&str, &str); 6] = [
    ("US", "US "),
    ("U.S.", "US "),
    ("UK", "imperial "),
    ("imp", "imperial "),
    ("imp.", "imperial "),
    ("imperial", "imperial "),
];

fn after<'a>(word: &'a str, starts: &[&str]) -> Option<&'a str> {
    let rest = starts.iter().find_map(|start| strip_in_any_case(word, start))?;
    Some(rest.trim_start_matches(|first| is_space(first) || matches!(first, '_' | '.')))
}

impl Scope<'_> {
    /// A scale after a word for degrees or for a difference, as in `degree C`, `degK` and `deltaC`, is one unit.
    pub(super) fn add_scales(&self, word: &str, candidates: &mut Candidates) {
        let difference = after(word, &["delta", "Δ", "∆"]);
        let degrees = after(difference.unwrap_or(word), &["degrees", "degree", "deg", "°", "º"]);
        let Some(scale) = degrees.or(difference) else { return };
        // A small letter could be a unit of its own, as in `deg s`. So it must be one of the usual scales.
        if scale.starts_with(char::is_uppercase) || ["c", "f", "k"].contains(&scale) || scale.len() > 4 {
            let (symbol, name) = if difference.is_some() { ("Δ", "delta ") } else { ("", "") };
            self.add_spelled(&[symbol, "°", scale], candidates);
            self.add_spelled(&[name, "degrees ", scale], candidates);
            if difference.is_some() && scale.eq_ignore_ascii_case("k") {
                self.add_spelled(&["ΔK"], candidates);
            }
        }
    }

    /// `gal (US)` and `pint (UK)`.
    pub(super) fn add_national(&self, word: &str, candidates: &mut Candidates) {
        let Some((unit, remark)) = word.strip_suffix(')').and_then(|word| word.split_once('(')) else { return };
        let Some((_, nation)) = NATIONS.iter().find(|(written, _)| written.eq_ignore_ascii_case(remark)) else {
            return;
        };
        let spelling = unit.trim_end_matches(is_space);
        self.search(spelling, |unit| {
            if contains(unit.name(), nation) && unit.rank_of(spelling, Case::Wrong).is_some() {
                self.offer(candidates, Meaning::new(unit, Prefix::NONE, Rank::Alias, Case::Right));
            }
        });
        self.add_spelled(&[remark, " ", spelling], candidates);
    }

    fn add_spelled(&self, spelling: &[&str], candidates: &mut Candidates) {
        if let Some(text) = Buffer::<32>::joined(spelling) {
            self.search(text.as_str(), |unit| {
                if unit.rank_of(text.as_str(), Case::Wrong).is_some() {
                    self.offer(candidates, Meaning::new(unit, Prefix::NONE, Rank::Alias, Case::Right));
                }
            });
        }
    }
}
