//! Formulas: numbers, `pi` and units, joined by `*`, `/`, `^` and parentheses.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Lit, LitInt, Token, token};

use super::{error_at, is_punct, parse_all, path};
use crate::syntax::{Base, CONSTANTS, Factor, Formula, Offset, Ratio};

const MAX_DEPTH: usize = 32;

/// Reads all that is left of `input`.
pub(super) fn parse(input: ParseStream<'_>) -> syn::Result<Formula> {
    let tokens: TokenStream = input.fork().parse()?;
    let mut text = String::new();
    let factors = product(input, &mut text, 0)?;
    Ok(Formula { tokens, text, factors })
}

/// The same, where `+` and `-` may join further formulas to the first.
pub(super) fn with_offsets(input: ParseStream<'_>) -> syn::Result<(Formula, Vec<Offset>)> {
    let tokens: Vec<TokenTree> = input.parse::<TokenStream>()?.into_iter().collect();
    let is_sign = |index: &usize| {
        let follows_an_operand = !matches!(tokens[index - 1], TokenTree::Punct(_));
        follows_an_operand && (is_punct(&tokens[*index], '+') || is_punct(&tokens[*index], '-'))
    };
    let signs: Vec<_> = (1..tokens.len()).filter(is_sign).chain([tokens.len()]).collect();
    let Some(first) = tokens.first() else { return Err(error_at(input, "expected a dimension")) };
    let offset = |ends: &[usize]| {
        let (sign, term) = (&tokens[ends[0]], &tokens[ends[0] + 1..ends[1]]);
        Ok(Offset { is_subtracted: is_punct(sign, '-'), formula: parse_all(term, sign, parse)? })
    };
    Ok((parse_all(&tokens[..signs[0]], first, parse)?, signs.windows(2).map(offset).collect::<syn::Result<_>>()?))
}

fn product(input: ParseStream<'_>, text: &mut String, depth: usize) -> syn::Result<Vec<Factor>> {
    let mut factors = power(input, text, depth)?;
    while !input.is_empty() {
        let sign = if input.parse::<Option<Token![*]>>()?.is_some() {
            text.push_str(" * ");
            1
        } else if input.parse::<Option<Token![/]>>()?.is_some() {
            text.push_str(" / ");
            -1
        } else if input.peek(Token![+]) || input.peek(Token![-]) {
            return Err(error_at(input, "a formula has no sums; a scale with an offset takes the option `zero = …`"));
        } else if input.peek2(Token![=]) {
            return Err(error_at(input, "expected `,` before this option"));
        } else {
            return Err(error_at(input, "expected `*`, `/`, `^` or the end of the formula"));
        };
        let next = power(input, text, depth)?.into_iter();
        factors.extend(next.map(|factor| Factor {
            power: Ratio { numerator: sign * factor.power.numerator, ..factor.power },
            ..factor
        }));
    }
    Ok(factors)
}

fn power(input: ParseStream<'_>, text: &mut String, depth: usize) -> syn::Result<Vec<Factor>> {
    let is_group = input.cursor().group(Delimiter::None).is_some();
    let minus = (!is_group && input.peek(Token![-])).then(|| input.parse::<TokenTree>()).transpose()?;
    text.push_str(if minus.is_some() { "-" } else { "" });
    let mut factors = base(input, text, depth)?;
    if input.parse::<Option<Token![^]>>()?.is_some() {
        let (exponent, tokens) = exponent(input, text)?;
        for factor in &mut factors {
            factor.power = factor.power.times(exponent).ok_or_else(|| too_large(&tokens))?;
        }
    }
    factors.extend(minus.map(|minus| Factor { base: Base::Minus(minus), power: Ratio::ONE }));
    Ok(factors)
}

fn base(input: ParseStream<'_>, text: &mut String, depth: usize) -> syn::Result<Vec<Factor>> {
    // An expression passed on by another macro is in an invisible group, which binds as parentheses do.
    if input.cursor().group(Delimiter::None).is_some() || input.peek(token::Paren) {
        let TokenTree::Group(group) = input.parse()? else { return Err(error_at(input, "expected parentheses")) };
        if depth == MAX_DEPTH || group.stream().is_empty() {
            let message = if depth == MAX_DEPTH {
                "parentheses may nest 32 deep"
            } else {
                "expected a formula in these parentheses"
            };
            return Err(syn::Error::new(group.span(), message));
        }
        let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
        let is_shown = group.delimiter() == Delimiter::Parenthesis || tokens.len() > 1;
        text.push_str(if is_shown { "(" } else { "" });
        let factors = parse_all(&tokens, &tokens[0], |inside| product(inside, text, depth + 1))?;
        text.push_str(if is_shown { ")" } else { "" });
        return Ok(factors);
    }
    let base = if input.peek(Lit) && !input.peek(Token![-]) {
        let number: Lit = input.parse()?;
        text.push_str(&number.to_token_stream().to_string());
        Base::Number(number)
    } else {
        let path = path(input, "a number, `pi` or a unit")?;
        text.push_str(&path.last.to_string());
        if input.peek(Token![<]) || input.peek(token::Paren) {
            return Err(error_at(input, format!("a unit stands bare in a formula, as in `2 * {}`", path.last)));
        }
        match CONSTANTS.iter().find(|constant| path.is_local && path.last == constant.0) {
            Some(constant) => Base::Constant(path.last, constant.1),
            None => Base::Unit(path),
        }
    };
    Ok(vec![Factor { base, power: Ratio::ONE }])
}

/// `2`, `-1`, `(-1)` or `(1/2)`.
fn exponent(input: ParseStream<'_>, text: &mut String) -> syn::Result<(Ratio, TokenStream)> {
    let malformed =
        |error: syn::Error| syn::Error::new(error.span(), "expected an exponent such as `2`, `-1` or `(1/2)`");
    let (numerator, denominator, tokens): (LitInt, Option<LitInt>, TokenStream) = if input.peek(token::Paren) {
        let group: proc_macro2::Group = input.parse()?;
        let fraction = |inside: ParseStream<'_>| {
            Ok((inside.parse()?, inside.parse::<Option<Token![/]>>()?.map(|_| inside.parse()).transpose()?))
        };
        let (numerator, denominator) =
            fraction.parse2(group.stream()).map_err(|_| malformed(syn::Error::new(group.span(), "")))?;
        (numerator, denominator, group.into_token_stream())
    } else {
        let whole: LitInt = input.parse().map_err(malformed)?;
        let tokens = whole.to_token_stream();
        (whole, None, tokens)
    };
    let value = |literal: &LitInt| literal.base10_parse::<i32>().map(i64::from).map_err(|_| too_large(&tokens));
    let (numerator, denominator) = (value(&numerator)?, denominator.as_ref().map_or(Ok(1), value)?);
    if denominator <= 0 {
        return Err(syn::Error::new_spanned(tokens, "the denominator of an exponent must be positive"));
    }
    text.push_str(&if denominator == 1 { format!("^{numerator}") } else { format!("^({numerator}/{denominator})") });
    Ok((Ratio::new(numerator, denominator).ok_or_else(|| too_large(&tokens))?, tokens))
}

fn too_large(exponent: &TokenStream) -> syn::Error {
    syn::Error::new_spanned(exponent, "this exponent is too large")
}
