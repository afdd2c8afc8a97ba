//! From tokens to syntax. After an error it picks up at the next option or declaration.

mod formula;
mod options;
mod range;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Token, token};

use crate::report::Report;
use crate::syntax::{Attribute, Body, Call, Declaration, Head, Macro, Parsed, Path};

pub(crate) fn call(called: Macro, input: TokenStream, report: &mut Report) -> Call {
    let mut tokens = input.into_iter().peekable();
    // The wrappers in `units-si` put these in brackets, so a user needs no dependency on `units-core`.
    let defaults = [quote!(::units_core), quote!(::units_si::Decibel), quote!(f64)];
    let [core, decibel, float] = defaults.map(|default| {
        match tokens
            .next_if(|token| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket))
        {
            Some(TokenTree::Group(group)) => group.stream(),
            _ => default,
        }
    });
    let mut tokens: Vec<TokenTree> = tokens.collect();
    let (flags, shared): (Vec<_>, Vec<_>) =
        inner_attributes(&mut tokens).into_iter().partition(|attribute| attribute.name == "__catalogue");
    let mut scope = Scope { called, is_catalogue: !flags.is_empty(), quantities: Vec::new() };
    let pieces = split_declarations(tokens, report).into_iter();
    let mut declarations: Vec<_> = pieces.filter_map(|piece| declaration(&mut scope, piece, report)).collect();
    for declaration in &mut declarations {
        declaration.head.attributes.extend(shared.iter().cloned());
    }
    Call { core, decibel, float, is_catalogue: scope.is_catalogue, declarations }
}

/// What a declaration needs to know of those before it.
struct Scope {
    called: Macro,
    is_catalogue: bool,
    /// The traits declared so far, each with its conditions.
    quantities: Vec<(Ident, String)>,
}

impl Scope {
    /// In `make_base_measure!`, a line with a formula and a quantity from above adds a unit to that quantity.
    fn is_further_unit(&self, head: &Head, quantity: &Path) -> bool {
        let is_above = |(name, conditions): &(Ident, String)| {
            *name == quantity.last && (conditions.is_empty() || *conditions == head.conditions())
        };
        if quantity.is_local { self.quantities.iter().any(is_above) } else { self.is_catalogue }
    }
}

/// Takes `#![…]` and `//!` from the start of a call. They apply to each of its declarations.
fn inner_attributes(tokens: &mut Vec<TokenTree>) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    while let [hash, bang, TokenTree::Group(brackets), ..] = &tokens[..] {
        if !is_punct(hash, '#') || !is_punct(bang, '!') {
            break;
        }
        attributes.push(Attribute { is_inner: true, ..attribute(hash, brackets) });
        tokens.drain(..3);
    }
    attributes
}

fn attribute(hash: &TokenTree, brackets: &Group) -> Attribute {
    let first_word = |input: ParseStream<'_>| {
        let word = Ident::parse_any(input)?;
        input.parse::<TokenStream>().map(|_| word.to_string())
    };
    let name = first_word.parse2(brackets.stream()).unwrap_or_default();
    let is_text = name == "doc" && brackets.stream().into_iter().nth(1).is_none_or(|token| is_punct(&token, '='));
    Attribute { name, is_text, is_inner: false, tokens: quote!(#hash #brackets) }
}

/// As `input.error`, without its "unexpected end of input": the end of a clause is not that of the input.
fn error_at(input: ParseStream<'_>, message: impl std::fmt::Display) -> syn::Error {
    syn::Error::new(input.span(), message)
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

/// Splits at each `;`, and at a `pub` or an attribute where one was forgotten.
fn split_declarations(tokens: Vec<TokenTree>, report: &mut Report) -> Vec<Vec<TokenTree>> {
    let (mut pieces, mut piece) = (Vec::new(), Vec::new());
    let mut has_body = false;
    for token in tokens {
        let starts_another =
            has_body && (is_punct(&token, '#') || matches!(&token, TokenTree::Ident(word) if word == "pub"));
        if starts_another {
            report.error(piece.last(), "expected `;` after this declaration");
        }
        if starts_another || is_punct(&token, ';') {
            pieces.push(std::mem::take(&mut piece));
            has_body = false;
        }
        has_body |= is_punct(&token, ':') || is_punct(&token, '=');
        if !is_punct(&token, ';') {
            piece.push(token);
        }
    }
    pieces.push(piece);
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// Runs `parser` on all of `tokens`. An error at their end points at `last`, not at the whole call.
fn parse_all<T>(
    tokens: &[TokenTree],
    last: &TokenTree,
    parser: impl FnOnce(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<T> {
    let mut group = Group::new(Delimiter::Parenthesis, tokens.iter().cloned().collect());
    group.set_span(tokens.last().unwrap_or(last).span());
    let enclosed = |input: ParseStream<'_>| {
        let content;
        syn::parenthesized!(content in input);
        let result = parser(&content);
        content.parse::<TokenStream>()?;
        result
    };
    enclosed.parse2(group.into_token_stream())
}

fn declaration(scope: &mut Scope, tokens: Vec<TokenTree>, report: &mut Report) -> Option<Declaration> {
    let called = scope.called;
    let mut clauses = tokens.split(|token| is_punct(token, ','));
    let first = clauses.next()?;
    let clauses: Vec<&[TokenTree]> = clauses.filter(|clause| !clause.is_empty()).collect();
    let mut declared = None;
    let result = parse_all(first, tokens.first()?, |input| first_clause(called, input, &mut declared));
    let is_sound = report.take(result).is_some();
    let mut declaration = declared?;
    match (&mut declaration.body, clauses.first()) {
        (Body::Unit { is_first, quantity, formula, options }, _) => {
            let head = &declaration.head;
            *is_first &=
                formula.is_absent() || !quantity.as_ref().is_some_and(|path| scope.is_further_unit(head, path));
            **options = options::parse(*is_first, &clauses, report);
            let traits = quantity.iter().map(|path| &path.last).chain(options.readings.present()).filter(|_| *is_first);
            scope.quantities.extend(traits.map(|name| (name.clone(), head.conditions())));
            if !is_sound {
                options.symbol.excuse();
            }
        }
        (Body::Dimension { point, range, .. }, _) => {
            for clause in clauses {
                match clause {
                    [TokenTree::Ident(word)] if word == "point" && point.is_none() => *point = Some(word.clone()),
                    [TokenTree::Ident(word), ..] if (word == "range" || word == "wraps") && range.is_absent() => {
                        *range = report.take(range::parse(word, clause)).map(Box::new).map_or(Parsed::Faulty, Parsed::Present);
                    }
                    _ if is_sound => report
                        .error(clause.iter().cloned().collect::<TokenStream>(), "a dimension takes one of the options `point`, `range = low ..= high` and `wraps = low .. high`"),
                    _ => {}
                }
            }
        }
        (_, Some(clause)) if is_sound => {
            report.error(clause.iter().cloned().collect::<TokenStream>(), "only a unit takes options");
        }
        _ => {}
    }
    Some(declaration)
}

/// All before the options. `declared` keeps what was read before any error, so that the name still gets its type.
fn first_clause(called: Macro, input: ParseStream<'_>, declared: &mut Option<Declaration>) -> syn::Result<()> {
    let (attributes, visibility) = (attributes(input)?, visibility(input)?);
    let keyword =
        (input.peek(Token![trait]) || input.peek(Token![const])).then(|| Ident::parse_any(input)).transpose()?;
    let name = input
        .parse()
        .map_err(|error| syn::Error::new(error.span(), format!("expected a name, as in `{}`", example(called))))?;
    let head = Head { attributes, visibility, name };
    let expected = |what: &str| error_at(input, format!("expected {what}, as in `{}`", example(called)));

    if let Some(keyword) = keyword {
        let body = match (keyword == "trait", called) {
            (true, Macro::Base) => {
                input
                    .parse::<Token![=]>()
                    .map_err(|_| error_at(input, "expected a quantity, as in `pub trait Stress = Pressure;`"))?;
                Body::Alias(path(input, "a quantity")?)
            }
            (true, _) => {
                return Err(syn::Error::new_spanned(
                    keyword,
                    "another name for a quantity belongs in `make_base_measure!`",
                ));
            }
            (false, Macro::Dimension) => {
                return Err(syn::Error::new_spanned(keyword, "dimensions are not units, so they have no list"));
            }
            (false, _) => Body::List,
        };
        *declared = Some(Declaration { head, body });
        return if input.is_empty() { Ok(()) } else { Err(error_at(input, "expected `;`")) };
    }

    let body = match called {
        Macro::Dimension => Body::Dimension {
            parameter: None,
            formula: Parsed::Faulty,
            offsets: Vec::new(),
            point: None,
            range: Parsed::Absent,
        },
        _ => Body::Unit {
            is_first: called == Macro::Base,
            quantity: None,
            formula: Parsed::Faulty,
            options: Box::default(),
        },
    };
    let (formula, offsets) = match &mut declared.insert(Declaration { head, body }).body {
        Body::Dimension { parameter, formula, offsets, .. } => {
            let missing = |_| expected("a type parameter with its quantity");
            input.parse::<Token![<]>().map_err(missing)?;
            let name = input.parse().map_err(missing)?;
            input.parse::<Token![:]>().map_err(missing)?;
            *parameter = Some((name, path(input, "a quantity")?));
            input.parse::<Token![>]>().map_err(|_| expected("`>` after the one quantity"))?;
            (formula, Some(offsets))
        }
        Body::Unit { quantity, formula, .. } => {
            if input.peek(Token![<]) {
                return Err(error_at(
                    input,
                    "a unit has no type parameter; a role such as `Diameter<L: Length>` belongs in `make_dimension!`",
                ));
            }
            input.parse::<Token![:]>().map_err(|_| expected("`:` and the unit's quantity"))?;
            *quantity = Some(path(input, "a quantity")?);
            (formula, None)
        }
        Body::Alias(_) | Body::List => return Ok(()),
    };
    *formula = if input.is_empty() {
        Parsed::Absent
    } else {
        input.parse::<Token![=]>().map_err(|_| error_at(input, "expected `=` and a formula, or `,` and an option"))?;
        Parsed::Present(match offsets {
            Some(offsets) => {
                let first;
                (first, *offsets) = formula::with_offsets(input)?;
                first
            }
            None => formula::parse(input)?,
        })
    };
    Ok(())
}

fn example(called: Macro) -> &'static str {
    match called {
        Macro::Base => r#"pub Dollar: Money, symbol = "USD";"#,
        Macro::Derived => r#"pub Foot: Length = 12 * Inch, symbol = "ft";"#,
        Macro::Dimension => "pub Diameter<L: Length>;",
    }
}

fn attributes(input: ParseStream<'_>) -> syn::Result<Vec<Attribute>> {
    let mut attributes = Vec::new();
    while input.peek(Token![#]) {
        let hash: TokenTree = input.parse()?;
        if !input.peek(token::Bracket) {
            return Err(error_at(
                input,
                "expected an attribute in brackets; `#![…]` and `//!` go at the start of the call",
            ));
        }
        attributes.push(attribute(&hash, &input.parse()?));
    }
    Ok(attributes)
}

fn visibility(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    // A `$vis` that matched nothing arrives as an empty invisible group.
    if input.cursor().group(Delimiter::None).is_some_and(|(inside, ..)| inside.eof()) {
        input.parse::<TokenTree>()?;
    }
    let Some(keyword) = input.parse::<Option<Token![pub]>>()? else { return Ok(TokenStream::new()) };
    let scope = input.peek(token::Paren).then(|| input.parse::<TokenTree>()).transpose()?;
    Ok(quote!(#keyword #scope))
}

fn path(input: ParseStream<'_>, what: &str) -> syn::Result<Path> {
    let mut tokens = input.parse::<Option<Token![::]>>()?.into_token_stream();
    let mut is_local = tokens.is_empty();
    loop {
        let last =
            Ident::parse_any(input).map_err(|error| syn::Error::new(error.span(), format!("expected {what}")))?;
        let mut repeated = last.clone();
        if !tokens.is_empty() && !input.peek(Token![::]) {
            // Generated code repeats the path. As a macro's token, this keeps `unused_qualifications` from each copy.
            repeated.set_span(last.span().resolved_at(Span::call_site()));
        }
        repeated.to_tokens(&mut tokens);
        let Some(separator) = input.parse::<Option<Token![::]>>()? else { return Ok(Path { tokens, last, is_local }) };
        separator.to_tokens(&mut tokens);
        is_local &= last == "self";
    }
}
