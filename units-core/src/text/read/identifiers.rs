//! Names as programs write them, whose words are parted by underscores or by capitals.

use core::fmt::Write;

use super::cursor::Cursor;
use super::lookup::Scope;
use super::numeral::{raised_power, signed_integer};
use crate::text::buffer::Buffer;
use crate::text::characters::contains;

/// The text with each such name in words. Parentheses hold the name and its exponent, which so goes to the last word.
/// `None` if there is no such name.
pub(super) fn in_words(scope: Scope<'_>, mut text: Cursor<'_>) -> Option<Buffer<255>> {
    let (mut rewritten, mut is_changed) = (Buffer::new(), false);
    while !text.is_empty() {
        rewritten.write_str(text.eat_while(|character| !character.is_ascii_alphabetic())).ok()?;
        let name = text.eat_while(|character| character.is_ascii_alphabetic() || character == '_');
        if !has_words(name) || scope.meanings(name).best().is_some_and(|meaning| !meaning.is_a_formula()) {
            rewritten.write_str(name).ok()?;
            continue;
        }
        let (start, mut end) = (text, text);
        // `MeterPerSecond^-1` is the reciprocal of the whole, and `meter_second-1` a speed.
        let is_product = contains(name, "_") && !contains(name, "_per_");
        let power = raised_power(&mut end).or_else(|| signed_integer(&mut end));
        if power.is_some_and(|power| power > 0 || is_product) {
            text = end;
        }
        rewritten.write_char('(').ok()?;
        write_words(name, &mut rewritten)?;
        [start.until(text.position).rest(), ")"].iter().try_for_each(|part| rewritten.write_str(part)).ok()?;
        is_changed = true;
    }
    is_changed.then_some(rewritten)
}

/// A short part is a remark more often than a unit, as in `kg_C` and `kW_e`, unless the name is plainly a quotient.
fn has_words(name: &str) -> bool {
    if contains(name, "_") {
        return contains(name, "_per_")
            || contains(name, "_PER_")
            || name.as_bytes().split(|byte| *byte == b'_').all(|word| word.len() > 2);
    }
    name.len() > 6
        && name.as_bytes().windows(2).any(|pair| pair[0].is_ascii_lowercase() && pair[1].is_ascii_uppercase())
}

fn write_words(name: &str, output: &mut Buffer<255>) -> Option<()> {
    let has_underscores = contains(name, "_");
    for letter in name.chars() {
        let starts_a_word = letter.is_ascii_uppercase() && !has_underscores;
        if starts_a_word || letter == '_' {
            output.write_char(' ').ok()?;
        }
        if letter != '_' {
            output.write_char(if starts_a_word { letter.to_ascii_lowercase() } else { letter }).ok()?;
        }
    }
    Some(())
}
