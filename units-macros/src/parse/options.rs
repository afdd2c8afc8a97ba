//! The options of a unit: `symbol = "m"` and the others.

use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{LitInt, Token, token};

use super::{error_at, formula, parse_all};
use crate::report::{Report, nearest};
use crate::syntax::{Options, Parsed, Prefixes};

const OF_ANY_UNIT: [&str; 10] = [
    "symbol",
    "aliases",
    "if_expected",
    "leading",
    "prefixes",
    "compact",
    "compact_prefixes",
    "not_prefixed",
    "name",
    "plural",
];
const OF_A_BASE: [&str; 2] = ["readings", "noun"];
const OF_A_DERIVED: [&str; 2] = ["zero", "decibels"];
/// For the catalogues. They are not public API.
const RESERVED: [&str; 7] = ["__contested", "__cycles", "__fuel", "__slot", "__shown_as", "__yields", "__difference"];

pub(super) fn parse(is_first: bool, clauses: &[&[TokenTree]], report: &mut Report) -> Options {
    let mut options = Options::default();
    for clause in clauses {
        let result = parse_all(clause, &clause[0], |input| {
            while !input.is_empty() {
                option(is_first, input, &mut options, report)?;
                if input.peek(Ident::peek_any) && input.peek2(Token![=]) {
                    report.take::<()>(Err(error_at(input, "expected `,` before this option")));
                } else if !input.is_empty() {
                    return Err(error_at(input, "expected `,` or `;`"));
                }
            }
            Ok(())
        });
        report.take(result);
    }
    options
}

fn option(is_first: bool, input: ParseStream<'_>, options: &mut Options, report: &mut Report) -> syn::Result<()> {
    let key = Ident::parse_any(input).map_err(|error| {
        // A bare string is most likely the symbol, so that is not reported missing as well.
        options.symbol.excuse();
        syn::Error::new(error.span(), r#"expected an option, such as `symbol = "m"`"#)
    })?;
    let own: &[&str] = if is_first { &OF_A_BASE } else { &OF_A_DERIVED };
    let known = || OF_ANY_UNIT.iter().chain(own).copied();
    let written = key.to_string();
    let name = match known().find(|name| *name == written) {
        Some(name) => name,
        None if RESERVED.contains(&&*written) => &written,
        None if written == "zero" => {
            return Err(syn::Error::new_spanned(
                key,
                "a first unit counts from the true zero; declare a reading with `make_derived_measure!`",
            ));
        }
        None if written == "decibels" => {
            return Err(syn::Error::new_spanned(
                key,
                "a first unit is linear; declare a level with `make_derived_measure!`",
            ));
        }
        None if OF_A_BASE.contains(&&*written) => {
            return Err(syn::Error::new_spanned(
                &key,
                format!("`{key}` describes a quantity, so it belongs in `make_base_measure!`"),
            ));
        }
        None => {
            let Some(meant) = nearest(&written, known()) else {
                let list = known().collect::<Vec<_>>().join("`, `");
                return Err(syn::Error::new_spanned(&key, format!("unknown option `{key}`; the options are `{list}`")));
            };
            report.error(&key, format!("unknown option `{key}`; did you mean `{meant}`?"));
            meant
        }
    };
    let value = Value { key: &key, input };
    match name {
        "symbol" => value.store(&mut options.symbol, r#"symbol = "m""#, Parse::parse),
        "aliases" => value.store(&mut options.aliases, r#"aliases = ["sec", "secs"]"#, list),
        "prefixes" => {
            value.store(&mut options.prefixes, "prefixes = [kilo, milli]", |input| Ok((key.clone(), list(input)?)))
        }
        "compact_prefixes" => {
            value.store(&mut options.compact_prefixes, "compact_prefixes = [femto..=peta]", |input| {
                Ok((key.clone(), list(input)?))
            })
        }
        "compact" if input.peek(Token![=]) => Err(error_at(input, "`compact` takes no value")),
        "compact" => value.claim(&mut options.compact).map(|()| options.compact = Parsed::Present(key.clone())),
        "decibels" => value.store(&mut options.decibels, "decibels = power` or `decibels = amplitude", |input| {
            let sort: Ident = input.parse()?;
            if sort == "power" || sort == "amplitude" { Ok(sort) } else { Err(syn::Error::new(sort.span(), "")) }
        }),
        "if_expected" => value.store(&mut options.if_expected, r#"if_expected = ["mb"]"#, list),
        "not_prefixed" => value.store(&mut options.not_prefixed, r#"not_prefixed = ["ft"]"#, list),
        "leading" => value.store(&mut options.leading, r#"leading = "$""#, Parse::parse),
        "name" => value.store(&mut options.name, r#"name = "US gallon""#, Parse::parse),
        "plural" => value.store(&mut options.plural, r#"plural = "feet""#, Parse::parse),
        "readings" => value.store(&mut options.readings, "readings = Temperature", Parse::parse),
        "noun" => value.store(&mut options.noun, r#"noun = "an amount of money""#, Parse::parse),
        "zero" => value.store_with(&mut options.zero, "zero = 273.15 * Kelvin", formula::parse),
        "__contested" => value.store(&mut options.contested, r#"__contested = ["mpg"]"#, list),
        "__yields" => value.claim(&mut options.yields).map(|()| options.yields = Parsed::Present(())),
        "__cycles" => value.claim(&mut options.cycles).map(|()| options.cycles = Parsed::Present(())),
        "__fuel" => value.claim(&mut options.fuel).map(|()| options.fuel = Parsed::Present(())),
        "__difference" => value.store(&mut options.difference, "__difference = DeltaKelvin", Parse::parse),
        "__shown_as" => value.store(&mut options.shown_as, r#"__shown_as = "kg""#, Parse::parse),
        _ => value.store(&mut options.slot, "__slot = 0", |input| input.parse::<LitInt>()?.base10_parse()),
    }
}

/// What follows the name of an option.
struct Value<'a> {
    key: &'a Ident,
    input: ParseStream<'a>,
}

impl Value<'_> {
    fn claim<T>(&self, slot: &mut Parsed<T>) -> syn::Result<()> {
        if !slot.is_absent() {
            return Err(syn::Error::new_spanned(self.key, format!("`{}` is given twice", self.key)));
        }
        *slot = Parsed::Faulty;
        Ok(())
    }

    /// Any error in the value shows the example.
    fn store<T>(
        &self,
        slot: &mut Parsed<T>,
        example: &str,
        parser: impl FnOnce(ParseStream<'_>) -> syn::Result<T>,
    ) -> syn::Result<()> {
        self.store_with(slot, example, |input| parser(input).map_err(|error| malformed(&error, example)))
    }

    fn store_with<T>(
        &self,
        slot: &mut Parsed<T>,
        example: &str,
        parser: impl FnOnce(ParseStream<'_>) -> syn::Result<T>,
    ) -> syn::Result<()> {
        self.claim(slot)?;
        self.input.parse::<Token![=]>().map_err(|error| malformed(&error, example))?;
        *slot = Parsed::Present(parser(self.input)?);
        Ok(())
    }
}

impl Parse for Prefixes {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self {
            first: input.parse()?,
            last: input.parse::<Option<Token![..=]>>()?.map(|_| input.parse()).transpose()?,
        })
    }
}

fn malformed(error: &syn::Error, example: &str) -> syn::Error {
    syn::Error::new(error.span(), format!("this option is written as in `{example}`"))
}

fn list<T: Parse>(input: ParseStream<'_>) -> syn::Result<Vec<T>> {
    if !input.peek(token::Bracket) {
        return Err(error_at(input, "expected a list"));
    }
    let group: proc_macro2::Group = input.parse()?;
    let items: Vec<TokenTree> = group.stream().into_iter().collect();
    parse_all(&items, &group.into(), |items| {
        Ok(Punctuated::<T, Token![,]>::parse_terminated(items)?.into_iter().collect())
    })
}
