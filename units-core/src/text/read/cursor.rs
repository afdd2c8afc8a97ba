//! A position in the text, so that every error can point into it.

use core::ops::Range;

use super::ParseError;
use crate::text::buffer::Excerpt;
use crate::text::characters::{fold, is_space, is_word_character, strip_in_any_case};

/// The bytes of `text` from `position` to its end, which may be short of the whole input's.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    text: &'a str,
    pub(crate) position: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub(crate) fn span(&self) -> Range<usize> {
        self.position..self.text.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.position == self.text.len()
    }

    /// The text from here to the byte `end`.
    pub(crate) fn until(&self, end: usize) -> Self {
        Self { text: &self.text[..end], position: self.position }
    }

    pub(crate) fn trimmed(mut self) -> Self {
        self.skip_spaces();
        self.until(self.position + self.rest().trim_end_matches(is_space).len())
    }

    /// The next character, with look-alikes folded.
    pub(crate) fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(fold)
    }

    pub(crate) fn at_digit(&self) -> bool {
        self.rest().as_bytes().first().is_some_and(u8::is_ascii_digit)
    }

    /// The cursor one character on.
    pub(crate) fn next(mut self) -> Self {
        self.position += self.rest().chars().next().map_or(0, char::len_utf8);
        self
    }

    pub(crate) fn eat(&mut self, character: char) -> bool {
        let is_there = self.peek() == Some(character);
        if is_there {
            *self = self.next();
        }
        is_there
    }

    pub(crate) fn eat_while(&mut self, test: fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let eaten = &rest[..rest.find(|character| !test(character)).unwrap_or(rest.len())];
        self.position += eaten.len();
        eaten
    }

    pub(crate) fn eat_digits(&mut self) -> &'a str {
        self.eat_while(|character| character.is_ascii_digit())
    }

    /// Eats a sign if there is one, and says whether it was a minus.
    pub(crate) fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat('-')
    }

    pub(crate) fn skip_spaces(&mut self) -> bool {
        !self.eat_while(is_space).is_empty()
    }

    /// Eats an ASCII word in any case, if no other letter follows.
    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        let is_there = strip_in_any_case(self.rest(), word).is_some_and(|rest| !rest.starts_with(is_word_character));
        if is_there {
            self.position += word.len();
        }
        is_there
    }

    pub(crate) fn excerpt(&self) -> Excerpt {
        Excerpt::joined(&[self.rest()])
    }

    /// The error for what stands here, where `expected` should.
    pub(crate) fn unexpected(&self, expected: &'static str) -> ParseError {
        let mut end = self.next();
        if self.rest().starts_with(is_word_character) {
            end.eat_while(is_word_character);
        }
        let found = self.until(end.position);
        ParseError::Syntax { span: found.span(), expected, found: found.excerpt() }
    }
}
