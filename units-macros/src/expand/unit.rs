//! A unit or a reading: its struct, its constructor and its data.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

use super::quantity::kind_name;
use super::{
    Writer, constructor_attributes, documented, from_impl, identity, limits, looked_up, proof, refusal, refused_sum,
    scale, sum_impl,
};
use crate::check::{Powers, Size, Spelling};
use crate::plan::{Prefixes, Source, Unit};
use crate::syntax::Path;

impl Writer<'_> {
    pub(super) fn unit(&self, unit: &Unit) -> TokenStream {
        let (name, visibility) = (&unit.head.name, &unit.head.visibility);
        let attributes = documented(unit.head.attributes.iter(), &summary(unit));
        let shared = constructor_attributes(&unit.head);
        let constructor = format!("So many {}, as an `f64`. `{name}::new` takes any number.", unit.spelling.plural);
        // With the name's span, "defined here" in an error shows the declaration.
        let header = quote_spanned!(name.span()=> #visibility struct #name<T = f64>);
        let impls = self.private_scope(&unit.head, &self.impls(unit));
        quote! {
            #attributes
            #[repr(transparent)]
            #header {
                /// The number, in this unit.
                pub value: T,
            }

            #shared
            #[doc = #constructor]
            #[allow(non_snake_case, dead_code, deprecated)]
            #[inline(always)]
            #visibility const fn #name(value: f64) -> #name {
                #name { value }
            }

            #impls
        }
    }

    fn impls(&self, unit: &Unit) -> TokenStream {
        let name = &unit.head.name;
        let id = self.call.id(name);
        let (key, spelling) = (identity::unit_key(id), spelling(unit));
        let is_of_first = matches!(unit.source, Source::First(_) | Source::Prefixed { is_of_first: true, .. });
        let (kind, origin) = match &unit.quantity {
            None => (quote!(__p::Undeclared), quote!(__p::Any)),
            Some(quantity) if is_of_first => {
                let kind = kind_name(&quantity.last);
                (quote!(#kind), quote!(__p::Any))
            }
            Some(quantity) if matches!(unit.source, Source::Step(_)) => {
                (looked_up(quantity, &quote!(Kind)), quote!(__p::Delta))
            }
            Some(quantity) => (looked_up(quantity, &quote!(Kind)), looked_up(quantity, &quote!(Origin))),
        };
        let checked = |size: &Option<Size>, part: &str| {
            let size = size
                .as_ref()
                .filter(|size| unit.quantity.is_some() && !(size.is_zero && size.units.factors.is_empty()))?;
            let (coefficient, units) = (scale(&size.coefficient), shape(&size.units));
            Some(refusal(
                &size.tokens,
                &quote!(__p::fault_in_formula(&__UNIT, #is_of_first, #part, #coefficient, #units)),
            ))
        };
        let (info, check) = match &unit.source {
            Source::First(size) | Source::Formula(size) | Source::Step(size) => {
                let one = Size::default();
                let Size { coefficient, units, .. } = size.as_ref().unwrap_or(&one);
                let (coefficient, units) = (scale(coefficient), shape(units));
                let prefixes = match unit.prefixes {
                    Prefixes::None => quote!(None),
                    Prefixes::Decimal => quote!(Decimal),
                    Prefixes::Large => quote!(Large),
                    Prefixes::All => quote!(All),
                };
                let arguments = quote! {
                    <__Kind as __p::NamedKind>::QUANTITY, #coefficient, #units, <__Origin as __p::LinearOrigin>::ORIGIN, __p::Prefixes::#prefixes
                };
                (quote!(new(#id, #spelling, #arguments)), checked(size, "formula"))
            }
            Source::Prefixed { stem, prefix, .. } => {
                let (power, sort) = (prefix.power, if prefix.is_binary { quote!(binary) } else { quote!(decimal) });
                (quote!(prefixed(#id, #spelling, <#stem as __c::Measure>::SHAPE, __p::Prefix::#sort(#power))), None)
            }
            Source::Reading { step, zero } => {
                let offset = zero.as_ref().filter(|zero| !zero.is_zero).map_or(quote!(__p::None), |zero| {
                    let (is_negative, coefficient, units) =
                        (zero.is_negative, scale(&zero.coefficient), shape(&zero.units));
                    quote!(__p::Some((#is_negative, #coefficient, #units)))
                });
                (quote!(reading(#id, #spelling, <#step as __c::Measure>::SHAPE, #offset)), checked(zero, "zero"))
            }
        };
        let (proof, from) = (proof(name), from_impl(name, &format_ident!("Num")));
        let subject = quote_spanned!(name.span()=> #name<Num>);
        let limits = limits(name, &quote!(Num: __c::Number), &subject);
        let traits = match &unit.source {
            Source::Reading { step, .. } => {
                let sum = refused_sum(name);
                quote!(__c::__reading!(#name, #step, __Kind, #key, __UNIT, #proof); #sum)
            }
            _ => {
                let sum = sum_impl(name, &quote!(Num), &subject);
                quote!(type __Origin = #origin; __c::__unit!(#name, __Kind, __Origin, #key, __UNIT, #proof); #sum)
            }
        };
        let meets_numbers = (unit.spelling.symbol == "1").then(|| quote!(__c::__meets_numbers!([Num] #name<Num>);));
        quote! {
            #meets_numbers
            type __Kind = #kind;
            static __UNIT: __p::UnitInfo = __p::UnitInfo::#info;
            #check
            #traits
            #limits
            #from
        }
    }
}

fn summary(unit: &Unit) -> String {
    let Spelling { name, symbol, aliases, .. } = &unit.spelling;
    let quantity = unit.quantity.as_ref().map(|quantity| quantity.last.to_string()).unwrap_or_default();
    let sort = match &unit.source {
        Source::Reading { step, .. } => {
            format!("a reading of [`{quantity}`], whose difference is a [`{step}`](struct@{step})")
        }
        Source::Step(_) => "only ever a difference between readings".to_owned(),
        Source::First(_) => format!("the first unit of [`{quantity}`]"),
        _ => format!("a unit of [`{quantity}`]"),
    };
    let definition = if unit.definition.is_empty() { String::new() } else { format!(" = `{}`", unit.definition) };
    let aliases = if aliases.is_empty() { String::new() } else { format!(" Also read as `{}`.", aliases.join("`, `")) };
    format!("The {name}, `{symbol}`{definition}: {sort}.{aliases}")
}

fn spelling(unit: &Unit) -> TokenStream {
    let Spelling { name, plural, symbol, ascii, aliases, not_prefixed } = &unit.spelling;
    let (type_name, definition, is_compound) =
        (unit.head.name.to_string(), &unit.definition, unit.spelling.is_compound());
    quote! {
        __p::Spelling {
            type_name: #type_name, name: #name, plural: #plural, symbol: #symbol, ascii: #ascii,
            aliases: &[#(#aliases),*], not_prefixed: &[#(#not_prefixed),*],
            definition: #definition, is_compound: #is_compound,
        }
    }
}

/// The `Shape` of a product of units.
pub(super) fn shape(units: &Powers<Path>) -> TokenStream {
    let of = |unit: &Path| quote!(<#unit as __c::Measure>::SHAPE);
    let product = match &units.factors[..] {
        [(unit, 1)] => of(unit),
        factors => {
            let factors = factors.iter().map(|(unit, power)| {
                let (shape, power) = (of(unit), i32::from(*power));
                quote!((#shape, #power))
            });
            quote!(&__p::Shape::Product(&[#(#factors),*]))
        }
    };
    let root = u32::from(units.root);
    if root == 1 { product } else { quote!(&__p::Shape::Root(#product, #root)) }
}
