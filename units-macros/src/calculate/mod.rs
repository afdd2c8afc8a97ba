//! `calculate!`: from a formula to a chain of calls. Each call has the span of its operator, where its error points.

mod literal;
mod split;

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Result};

use self::split::{is_punct, is_word, split, starts_block};

const IN_BRACES: &str = "put that part in braces to have the plain operators work it out first";

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let tokens: Vec<_> = input.into_iter().collect();
    let [TokenTree::Group(core), tokens @ ..] = &tokens[..] else {
        return Error::new(Span::call_site(), "call this macro through `units-si`").into_compile_error();
    };
    let (core, has_comma) = (core.stream(), is_punct(tokens.last(), ","));
    let calls = without_label(&tokens[..tokens.len() - usize::from(has_comma)])
        .and_then(|(has_any_width, tokens)| Ok((has_any_width, formula(tokens, Span::call_site())?)));
    match calls {
        Ok((has_any_width, calls)) => {
            let operands = if has_any_width { quote!(any_width) } else { quote!(calculation) };
            quote!({ use #core::__private::#operands as __calculation; use __calculation::choices::*; #calls }.ended())
        }
        Err(error) => error.into_compile_error(),
    }
}

/// Whether the formula starts with `any_width:`, and the rest of it.
fn without_label(tokens: &[TokenTree]) -> Result<(bool, &[TokenTree])> {
    let [TokenTree::Ident(label), TokenTree::Punct(colon), rest @ ..] = tokens else { return Ok((false, tokens)) };
    let is_path = colon.spacing() == Spacing::Joint && is_punct(rest.first(), ":");
    match (colon.as_char() == ':' && !is_path, label == "any_width") {
        (false, _) => Ok((false, tokens)),
        (true, true) => Ok((true, rest)),
        (true, false) => {
            Err(Error::new(label.span(), format!("`calculate!` has no form `{label}:`; did you mean `any_width:`?")))
        }
    }
}

/// `at` is where an error points if there are no tokens.
fn formula(tokens: &[TokenTree], at: Span) -> Result<TokenStream> {
    let pieces = split(tokens);
    if let Some(operator) = pieces.foreign {
        let message = format!("`calculate!` takes `+ - * /`, and no `{operator}`; {IN_BRACES}");
        return Err(Error::new(operator.span(), message));
    }
    let first_at = pieces.operators.first().map_or(at, |operator| operator.span());
    // The sum so far with its next operator, and the product that will be its right operand.
    let (mut sum, mut product) = (TokenStream::new(), signed(pieces.operands[0], first_at)?);
    let joined = |sum: TokenStream, at: Span, product: TokenStream| {
        if sum.is_empty() { product } else { quote_spanned!(at=> #sum(#product)) }
    };
    let mut sum_at = at;
    for (operator, operand) in pieces.operators.iter().zip(&pieces.operands[1..]) {
        let (at, operand) = (operator.span(), signed(operand, operator.span())?);
        match operator.as_char() {
            '*' => product = quote_spanned!(at=> #product.times(#operand)),
            '/' => product = quote_spanned!(at=> #product.over(#operand)),
            sign => {
                let (left, method) =
                    (joined(sum, sum_at, product), Ident::new(if sign == '+' { "plus" } else { "minus" }, at));
                (sum, sum_at, product) = (quote_spanned!(at=> #left.#method), at, operand);
            }
        }
    }
    Ok(joined(sum, sum_at, product))
}

fn signed(tokens: &[TokenTree], at: Span) -> Result<TokenStream> {
    // A cast takes the sign with it.
    let is_cast = tokens.iter().any(|token| is_word(Some(token), &["as"]));
    match tokens {
        [] => Err(Error::new(at, "expected an operand, as in `calculate!(voltage / resistance)`")),
        [minus, rest @ ..] if is_punct(Some(minus), "-") && !is_cast => {
            let operand = signed(rest, minus.span())?;
            Ok(quote_spanned!(minus.span()=> #operand.negated()))
        }
        _ if is_cast || is_punct(tokens.first(), "*&!") || starts_block(tokens.first()) => Ok(given(tokens)),
        _ => with_methods(tokens),
    }
}

fn given(tokens: &[TokenTree]) -> TokenStream {
    let (first, last) = (tokens[0].span(), tokens[tokens.len() - 1].span());
    let mut operand: TokenStream = tokens.iter().cloned().collect();
    // As an argument, parentheses or braces of the user's would draw a lint.
    if let [TokenTree::Group(group)] = tokens {
        if group.delimiter() != Delimiter::Bracket {
            operand = Group::new(group.delimiter(), group.stream()).into_token_stream();
        }
    }
    let in_parentheses = |arguments| {
        let mut group = Group::new(Delimiter::Parenthesis, arguments);
        group.set_span(last);
        group
    };
    let seen = Ident::new("__seen", Span::mixed_site());
    let arguments = in_parentheses(quote!(#operand, |#seen| #seen.stand_in()));
    let stand_in = in_parentheses(quote_spanned!(first=> __calculation::operand #arguments));
    quote_spanned!(first=> __calculation::of #stand_in)
}

/// The tokens of a group that is a part of the formula, and no block.
fn enclosed(token: &TokenTree) -> Option<Vec<TokenTree>> {
    let TokenTree::Group(group) = token else { return None };
    matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None).then(|| group.stream().into_iter().collect())
}

fn has_arithmetic(token: &TokenTree) -> bool {
    enclosed(token).is_some_and(|inner| !split(&inner).operators.is_empty())
}

/// The receiver, the name, the generic arguments and the arguments.
type MethodCall<'a> = (&'a [TokenTree], &'a Ident, &'a [TokenTree], Vec<TokenTree>);

fn last_call(tokens: &[TokenTree]) -> Option<MethodCall<'_>> {
    let (arguments, rest) = tokens.split_last()?;
    let dot = rest.iter().rposition(|token| is_punct(Some(token), "."))?;
    match &rest[dot + 1..] {
        [TokenTree::Ident(name)] => Some((&rest[..dot], name, &[][..], enclosed(arguments)?)),
        [TokenTree::Ident(name), _, _, _, generics @ .., _] => {
            Some((&rest[..dot], name, generics, enclosed(arguments)?))
        }
        _ => None,
    }
    .filter(|call| !call.0.is_empty())
}

fn with_methods(tokens: &[TokenTree]) -> Result<TokenStream> {
    if let Some((receiver, name, generics, arguments)) = last_call(tokens) {
        let at = name.span();
        let power =
            |power: TokenStream| with_methods(receiver).map(|base| quote_spanned!(at=> #base.power::<#power, _>()));
        let root =
            |degree: TokenStream| with_methods(receiver).map(|base| quote_spanned!(at=> #base.root::<#degree, _>()));
        match (name.to_string().as_str(), generics, &arguments[..]) {
            ("squared", [], []) => return power(quote!(2)),
            ("cubed", [], []) => return power(quote!(3)),
            ("recip", [], []) => return power(quote!(-1)),
            ("pow", [_, ..], []) => return power(generics.iter().cloned().collect()),
            ("pow", [], [TokenTree::Literal(whole)]) => return power(whole.to_token_stream()),
            ("times" | "per", [], [_, ..]) => {
                let method = Ident::new(if name == "per" { "over" } else { "times" }, at);
                let (left, right) = (with_methods(receiver)?, formula(&arguments, at)?);
                return Ok(quote_spanned!(at=> #left.#method(#right)));
            }
            ("sqrt", [], []) => return root(quote!(2)),
            ("cbrt", [], []) => return root(quote!(3)),
            ("root", [_, ..], []) => return root(generics.iter().cloned().collect()),
            ("ratpow", [_, ..], []) => {
                return Err(Error::new(at, "`calculate!` has no `ratpow`; write `.pow::<N>().root::<D>()`"));
            }
            ("abs", [], []) if has_arithmetic(&tokens[0]) => {
                return with_methods(receiver).map(|signed| quote_spanned!(at=> #signed.abs()));
            }
            _ => {}
        }
    }
    let inner = enclosed(&tokens[0]);
    let has_arithmetic = has_arithmetic(&tokens[0]);
    match (tokens, inner) {
        ([TokenTree::Literal(number)], _) => Ok(literal::call(number).unwrap_or_else(|| given(tokens))),
        ([group], Some(inner)) if has_arithmetic || split(&inner).foreign.is_none() => formula(&inner, group.span()),
        // The plain operators would drop the remainder of a quotient in there.
        ([_, dot, name, ..], _) if has_arithmetic && is_punct(Some(dot), ".") => {
            Err(Error::new(name.span(), format!("`calculate!` has no `{name}` of a formula; {IN_BRACES}")))
        }
        _ => Ok(given(tokens)),
    }
}
