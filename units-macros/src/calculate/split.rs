//! Cuts an expression at its binary operators. syn could parse it whole, but only with a feature that takes seconds to
//! build.

use proc_macro2::{Delimiter, Punct, Spacing, TokenTree};

/// The operands, each with any unary operators before it, and the operators between them.
#[derive(Default)]
pub(super) struct Pieces<'a> {
    pub(super) operands: Vec<&'a [TokenTree]>,
    pub(super) operators: Vec<&'a Punct>,
    /// The first operator other than `+ - * /`.
    pub(super) foreign: Option<&'a Punct>,
}

pub(super) fn is_punct(token: Option<&TokenTree>, characters: &str) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if characters.contains(punct.as_char()))
}

pub(super) fn is_word(token: Option<&TokenTree>, words: &[&str]) -> bool {
    matches!(token, Some(TokenTree::Ident(word)) if words.iter().any(|known| word == known))
}

/// Whether it starts an expression that runs on to its last block.
pub(super) fn starts_block(token: Option<&TokenTree>) -> bool {
    is_word(token, &["if", "match", "while", "for"])
}

pub(super) fn split(tokens: &[TokenTree]) -> Pieces<'_> {
    let (mut pieces, mut start, mut index) = (Pieces::default(), 0, 0);
    let mut expects_operand = true;
    while let Some(token) = tokens.get(index) {
        let (before, next) = (index.checked_sub(1).map(|before| &tokens[before]), tokens.get(index + 1));
        let mut has_operand = true;
        match token {
            _ if expects_operand && starts_block(Some(token)) => index = end_of_blocks(tokens, index),
            TokenTree::Punct(punct) => match punct.as_char() {
                '<' if expects_operand || is_punct(before, ":") => index = end_of_generics(tokens, index),
                '-' | '*' | '&' | '!' if expects_operand => has_operand = false,
                '+' | '-' | '*' | '/' if !(punct.spacing() == Spacing::Joint && is_punct(next, "=")) => {
                    pieces.operands.push(&tokens[start..index]);
                    pieces.operators.push(punct);
                    (start, has_operand) = (index + 1, false);
                }
                '.' if punct.spacing() == Spacing::Alone || !is_punct(next, ".") => {}
                '!' if !is_punct(next, "=") => {}
                ':' | '?' | '\'' => {}
                _ => {
                    pieces.foreign.get_or_insert(punct);
                    has_operand = false;
                }
            },
            _ => {}
        }
        (expects_operand, index) = (!has_operand, index + 1);
    }
    pieces.operands.push(&tokens[start..]);
    pieces
}

/// The index of the last block of an `if` with all its `else`s, or of a `match` or a loop.
fn end_of_blocks(tokens: &[TokenTree], start: usize) -> usize {
    let is_last = |index: &usize| {
        matches!(&tokens[*index], TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
            && !is_word(tokens.get(index + 1), &["else"])
    };
    (start..tokens.len()).find(is_last).unwrap_or(tokens.len())
}

/// The index of the `>` that closes the `<` at `start`.
fn end_of_generics(tokens: &[TokenTree], start: usize) -> usize {
    let mut depth = 0_i32;
    let closes = |index: &usize| {
        let is_arrow = *index > start && is_punct(tokens.get(index - 1), "-");
        depth +=
            i32::from(is_punct(tokens.get(*index), "<")) - i32::from(is_punct(tokens.get(*index), ">") && !is_arrow);
        depth == 0
    };
    (start..tokens.len()).find(closes).unwrap_or(tokens.len())
}
