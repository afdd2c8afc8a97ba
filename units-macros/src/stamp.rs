//! Writes a block of impls once for each of a user's units, with that unit's span.
//!
//! Rustc checks a macro's output anew whenever its call moves, because each token's span leads to the call. Tokens with a
//! span of the user's own source count as hand-written, and those it keeps from one incremental build to the next.

// Most tokens of a unit pass through here, unoptimised, so this uses the compiler's own types and no wrapper.
use proc_macro::{Delimiter, Group, Ident, TokenStream, TokenTree};

/// What stands for the unit's name in a block.
pub(crate) const PLACEHOLDER: &str = "__Unit";

enum Piece {
    Token(TokenTree),
    Group(Delimiter, Vec<Piece>),
    Unit,
}

/// The input is the units in brackets, and the block. A second block is the body of the last impl, and keeps its spans.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let (Some(TokenTree::Group(units)), Some(TokenTree::Group(block))) = (input.next(), input.next()) else {
        unreachable!("`units-core` passes a list and a block");
    };
    let (pieces, body, mut output) = (pieces(block.stream()), input.next(), Vec::new());
    for unit in units.stream() {
        write(&pieces, &unit, &mut output);
        output.extend(body.clone().map(|mut body| {
            body.set_span(unit.span());
            body
        }));
    }
    output.into_iter().collect()
}

fn pieces(tokens: TokenStream) -> Vec<Piece> {
    let (mut tokens, mut found) = (tokens.into_iter(), Vec::new());
    while let Some(token) = tokens.next() {
        match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => found.extend(pieces(group.stream())),
            TokenTree::Group(group) => found.push(Piece::Group(group.delimiter(), pieces(group.stream()))),
            TokenTree::Ident(name) if name.to_string() == PLACEHOLDER => found.push(Piece::Unit),
            // As hand-written code, `__p::Add` would be an "unnecessary qualification" where the user has imported `Add`.
            TokenTree::Ident(name) if name.to_string() == "__p" => {
                found.extend(
                    tokens.nth(2).map(|item| Piece::Token(Ident::new(&format!("__{item}"), name.span()).into())),
                );
            }
            _ => found.push(Piece::Token(token)),
        }
    }
    found
}

fn write(pieces: &[Piece], unit: &TokenTree, output: &mut Vec<TokenTree>) {
    let span = unit.span();
    for piece in pieces {
        let mut token = match piece {
            Piece::Token(token) => token.clone(),
            Piece::Unit => unit.clone(),
            Piece::Group(delimiter, pieces) => {
                let mut inner = Vec::with_capacity(pieces.len());
                write(pieces, unit, &mut inner);
                TokenTree::Group(Group::new(*delimiter, inner.into_iter().collect()))
            }
        };
        token.set_span(span);
        output.push(token);
    }
}
