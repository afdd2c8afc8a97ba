//! The parts of a header that could be its unit, found by its punctuation alone.

use alloc::vec::Vec;

use crate::text::characters::{fold, is_space, superscript_digit};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// In brackets that open with this character.
    Enclosed(char),
    AfterComma,
    AfterSlash,
}

#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    /// The header up to the bracket, the comma or the slash.
    pub(super) before: &'a str,
    pub(super) text: &'a str,
    pub(super) place: Place,
}

pub(super) fn trimmed(text: &str) -> &str {
    text.trim_matches(is_space)
}

fn nesting(character: char) -> i32 {
    i32::from(matches!(character, '(' | '[' | '{' | '（')) - i32::from(matches!(character, ')' | ']' | '}' | '）'))
}

/// The characters that are in no brackets, with the outermost brackets themselves.
fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |(_, character)| {
        let before = depth;
        depth = (depth + nesting(*character)).max(0);
        before.min(depth) == 0
    })
}

/// A comma between digits belongs to a number.
fn is_comma(text: &str, index: usize, character: char) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    matches!(character, ',' | ';') && !(text[..index].ends_with(is_digit) && text[index + 1..].starts_with(is_digit))
}

/// The text between its commas.
fn parts(text: &str) -> impl Iterator<Item = &str> {
    let ends = outermost(text).filter(|(index, character)| is_comma(text, *index, *character)).map(|comma| comma.0);
    let mut start = 0;
    ends.chain([text.len()]).map(move |end| trimmed(&text[core::mem::replace(&mut start, end + 1)..end]))
}

/// In the order of the header. What follows a comma or a slash is given whole, and again without any remark in brackets.
pub(super) fn candidates(header: &str) -> Vec<Candidate<'_>> {
    let (mut found, mut opening) = (Vec::new(), None);
    for (index, character) in outermost(header) {
        let (before, after) = (&header[..index], &header[index + character.len_utf8()..]);
        if nesting(character) > 0 {
            opening = Some((index, character));
        } else if let Some((start, bracket)) = opening.take() {
            let before = &header[..start];
            // In `W/(m K)` and `(m/s)^2` the parentheses hold only a part of the unit.
            let continues = trimmed(before).ends_with(|last| matches!(fold(last), '/' | '*' | '·' | '^'));
            let is_raised = after.starts_with(|next| next == '^' || superscript_digit(next).is_some());
            if !(continues && bracket == '(' || is_raised) {
                let inside = parts(&header[start + bracket.len_utf8()..index]);
                found.extend(inside.map(|text| Candidate { before, text, place: Place::Enclosed(bracket) }));
            }
        } else if character == '/' || is_comma(header, index, character) {
            let place = if character == '/' { Place::AfterSlash } else { Place::AfterComma };
            let whole = parts(after).next().unwrap_or_default();
            let is_remark = |(index, character): &(usize, char)| {
                nesting(*character) > 0 && *index > 0 && (*character != '(' || whole[..*index].ends_with(is_space))
            };
            let bare = outermost(whole).find(is_remark).map(|(end, _)| trimmed(&whole[..end]));
            found.extend([Some(whole), bare].into_iter().flatten().map(|text| Candidate { before, text, place }));
        }
    }
    found.retain(|candidate| !candidate.text.is_empty());
    found
}
