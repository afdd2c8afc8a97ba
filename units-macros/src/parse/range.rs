//! The options `range` and `wraps` of a dimension.

use proc_macro2::{Ident, TokenStream, TokenTree};

use super::{formula, is_punct, parse_all};
use crate::syntax::Range;

/// `tokens` is the whole clause, which starts with the name of the option.
pub(super) fn parse(option: &Ident, tokens: &[TokenTree]) -> syn::Result<Range> {
    let example =
        if option == "wraps" { "wraps = 0 * Degree .. 360 * Degree" } else { "range = 0 * Percent ..= 100 * Percent" };
    let malformed = || {
        syn::Error::new_spanned(
            TokenStream::from_iter(tokens.to_vec()),
            format!("this option is written as in `{example}`"),
        )
    };
    let [_, equals, ends @ ..] = tokens else { return Err(malformed()) };
    let dots = ends.windows(2).position(|pair| pair.iter().all(|token| is_punct(token, '.')));
    let (low, rest) = ends.split_at(dots.filter(|_| is_punct(equals, '=')).ok_or_else(malformed)?);
    let includes_high = rest.get(2).is_some_and(|token| is_punct(token, '='));
    let high = &rest[2 + usize::from(includes_high)..];
    let is_whole = if option == "wraps" {
        !(low.is_empty() || high.is_empty() || includes_high)
    } else {
        !(high.is_empty() && (low.is_empty() || includes_high))
    };
    if !is_whole {
        return Err(malformed());
    }
    let end = |end: &[TokenTree]| (!end.is_empty()).then(|| parse_all(end, equals, formula::parse)).transpose();
    Ok(Range {
        option: option.clone(),
        low: end(low)?,
        high: end(high)?,
        includes_high,
        tokens: ends.iter().cloned().collect(),
    })
}
