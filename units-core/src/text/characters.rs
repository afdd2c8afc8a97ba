//! Characters that look alike, and when two spellings are the same.

use super::capitals::small_letter;

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// One character for each set of look-alikes. Primes stay apart from quotes: they are arcminutes first.
#[inline]
pub(crate) fn fold(character: char) -> char {
    match character {
        '\t'..='\r' => ' ',
        _ if character.is_ascii() => character,
        '\u{3bc}' => '\u{b5}',
        '\u{2126}' => '\u{3a9}',
        '\u{212b}' => '\u{c5}',
        '\u{212a}' => 'K',
        '\u{2206}' => '\u{394}',
        'ℓ' => 'l',
        'º' | '˚' => '°',
        '‘' | '’' | 'ʼ' | '´' => '\'',
        '“' | '”' => '"',
        '−' | '–' | '‐' | '‑' => '-',
        '⋅' | '∙' | '•' => '·',
        '×' | '∗' => '*',
        '⁄' | '∕' | '÷' => '/',
        '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{200e}' | '\u{200f}' => ' ',
        // The rest of what `char::is_whitespace` takes, without its table.
        '\u{85}'
        | '\u{a0}'
        | '\u{1680}'
        | '\u{2000}'..='\u{200a}'
        | '\u{2028}'
        | '\u{2029}'
        | '\u{202f}'
        | '\u{205f}'
        | '\u{3000}' => ' ',
        _ => character,
    }
}

pub(crate) fn is_space(character: char) -> bool {
    fold(character) == ' '
}

pub(crate) fn superscript_digit(character: char) -> Option<u32> {
    SUPERSCRIPTS.iter().position(|digit| *digit == character).map(|digit| digit as u32)
}

/// Whether it can be part of one word of a unit.
pub(crate) fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || !(matches!(
            fold(character),
            ' ' | '*' | '·' | '/' | '^' | '(' | ')' | '-' | '+' | '.' | ',' | '⁻' | '⁺' | '√' | '∛'
        ) || superscript_digit(character).is_some())
}

/// Whether it reads back as one word inside a formula.
pub(crate) fn is_plain_word(word: &str) -> bool {
    word.chars().all(is_word_character)
}

/// A symbol with its look-alikes folded, `℃` taken apart and each run of spaces made one.
fn symbol_characters(text: &str) -> impl Iterator<Item = char> {
    let (mut characters, mut pending, mut is_after_space) = (text.chars(), None, false);
    core::iter::from_fn(move || {
        pending.take().or_else(|| {
            let character = characters.by_ref().map(fold).find(|character| !is_after_space || *character != ' ')?;
            is_after_space = character == ' ';
            let first;
            (first, pending) = match character {
                '℃' => ('°', Some('C')),
                '℉' => ('°', Some('F')),
                '·' => ('*', None),
                _ => (character, None),
            };
            Some(first)
        })
    })
}

/// Whether nothing in it has a look-alike, so that it compares byte by byte.
#[inline]
fn is_simple(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_graphic())
}

#[inline]
pub(crate) fn same_symbol(a: &str, b: &str) -> bool {
    a == b || (!(is_simple(a) && is_simple(b)) && symbol_characters(a).eq(symbol_characters(b)))
}

pub(crate) fn lowercase(character: char) -> char {
    if character.is_ascii() { character.to_ascii_lowercase() } else { fold(small_letter(character)) }
}

pub(crate) fn same_symbol_in_any_case(a: &str, b: &str) -> bool {
    if is_simple(a) && is_simple(b) {
        return a.eq_ignore_ascii_case(b);
    }
    symbol_characters(a).map(lowercase).eq(symbol_characters(b).map(lowercase))
}

/// A name in lower case and American spelling, without what may stand between its words.
fn name_characters(text: &str) -> impl Iterator<Item = char> {
    const BRITISH: [(&str, &str); 4] = [("metre", "meter"), ("litre", "liter"), ("gramme", "gram"), ("deka", "deca")];
    let (mut rest, mut pending) = (text, "".chars());
    core::iter::from_fn(move || {
        loop {
            if let Some(character) = pending.next() {
                return Some(character);
            }
            let first = rest.chars().next()?;
            let british = matches!(first.to_ascii_lowercase(), 'm' | 'l' | 'g' | 'd')
                .then(|| BRITISH.iter().find_map(|(word, american)| Some((strip_in_any_case(rest, word)?, american))));
            if let Some((after, american)) = british.flatten() {
                (rest, pending) = (after, american.chars());
                continue;
            }
            rest = &rest[first.len_utf8()..];
            match fold(first) {
                ' ' | '-' | '_' | '.' => {}
                '℃' => pending = "°c".chars(),
                '℉' => pending = "°f".chars(),
                '·' => return Some('*'),
                folded => return Some(lowercase(folded)),
            }
        }
    })
}

fn is_between_words(character: char) -> bool {
    matches!(fold(character), ' ' | '-' | '_' | '.')
}

/// Whether `written` is `name`. It may join the name's words or split one, as in "electron volt". But a piece of one or
/// two letters must be a word of the name, or "pascal s" would be a plural.
pub(crate) fn is_name(written: &str, name: &str) -> bool {
    let is_sound = |piece: &str| {
        piece.is_empty()
            || piece.len() > 2
            || piece.len() == written.len()
            || name.split(is_between_words).any(|word| word.eq_ignore_ascii_case(piece))
    };
    written == name
        || (name_characters(written).eq(name_characters(name)) && written.split(is_between_words).all(is_sound))
}

/// The first two characters of every spelling that could match `text`.
#[inline]
pub(crate) fn opening(text: &str) -> [Option<char>; 2] {
    let small = |byte: &u8| Some(byte.to_ascii_lowercase().into());
    match text.as_bytes() {
        [only] if only.is_ascii_alphabetic() => [small(only), None],
        [first, second, ..] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic() => {
            [small(first), small(second)]
        }
        _ => {
            let mut characters = name_characters(text);
            [characters.next(), characters.next()]
        }
    }
}

/// A hash that is equal for any two spellings that one of the comparisons above takes as the same.
#[cfg(feature = "alloc")]
pub(crate) fn loose_hash(text: &str) -> u32 {
    const START: u32 = 0x811c_9dc5;
    let step = |hash: u32, character: char| (hash ^ character as u32).wrapping_mul(0x0100_0193);
    // No British spelling is this short.
    if text.len() < 4 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return text.bytes().map(|byte| byte.to_ascii_lowercase().into()).fold(START, step);
    }
    name_characters(text).fold(START, step)
}

/// What follows an ASCII `word` at the start of `text`.
pub(crate) fn strip_in_any_case<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(word.len())?;
    start.eq_ignore_ascii_case(word).then_some(rest)
}

/// `str::contains` for short texts, without the kilobytes of code that make it quick on long ones.
pub(crate) fn contains(text: &str, part: &str) -> bool {
    (0..=text.len()).any(|start| text.as_bytes()[start..].starts_with(part.as_bytes()))
}
