//! A unit, a reading or a level: its type, its constructor and its impls.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::quantity::kind_name;
use super::{
    Writer, constructor_attributes, documented, from_impl, identity, invocation, layout_check, limits, looked_up,
    private_name, proof, refused_sum, sum_impl,
};
use crate::plan::{Source, Spelling, Unit};

/// What a linear unit counts from, where its call shows that.
enum Origin {
    Any,
    Delta,
    FromZero,
}

/// The types of its origin, its form and its difference.
fn counting(unit: &Unit, origin: Option<Origin>) -> [TokenStream; 3] {
    let asked = |item| unit.quantity.as_ref().map(|path| looked_up(path, &item)).unwrap_or_default();
    match (origin, &unit.difference) {
        (Some(Origin::Any), _) => [quote!(__p::Any), quote!(__p::Linear), quote!(Self)],
        (Some(Origin::Delta), _) => [quote!(__p::Delta), quote!(__p::Linear), quote!(Self)],
        (Some(Origin::FromZero), Some(named)) => [quote!(__p::FromZero), quote!(__p::Absolute), quote!(#named<Num>)],
        (Some(Origin::FromZero), None) => [quote!(__p::FromZero), quote!(__p::Absolute), quote!(__c::DeltaOf<Self>)],
        (None, _) => [asked(quote!(Origin)), asked(quote!(Form)), quote!(<Self::Form as __p::Form>::Difference<Self>)],
    }
}

impl Writer<'_> {
    pub(super) fn unit(&self, unit: &Unit) -> TokenStream {
        let (name, visibility, float, allowed) =
            (&unit.head.name, &unit.head.visibility, &self.call.float, &self.allowed);
        let attributes = documented(unit.head.attributes.iter(), &summary(unit));
        let shared = constructor_attributes(&unit.head);
        let constructor = format!("So many {}, as an `{float}`. `{name}::new` takes any number.", unit.spelling.plural);
        let declaration = if unit.is_compact {
            self.compact_alias(unit)
        } else {
            // With the name's span, "defined here" in an error shows the declaration.
            let header = quote_spanned!(name.span()=> #visibility struct #name<T = #float>);
            let field = quote! {
                /// The number, in this unit.
                pub value: T,
            };
            // Another crate's errors need the body to have it too. In a user's crate, that would draw lints, so
            // there it only has the name's place.
            let span = if self.call.is_catalogue { name.span() } else { name.span().resolved_at(Span::call_site()) };
            quote_spanned!(span=> #[repr(transparent)] #header { #field })
        };
        let impls = self.private_scope(&unit.head, self.impls(unit));
        quote! {
            #attributes
            #declaration

            #shared
            #[doc = #constructor]
            #allowed
            #[allow(non_snake_case)]
            #[inline(always)]
            #visibility const fn #name(value: #float) -> #name {
                #name { value }
            }

            #impls
        }
    }

    /// The types of its kind and its origin. A quantity of this call needs no looking up, which is quicker to build.
    fn kind_and_origin(&self, unit: &Unit) -> (TokenStream, Option<Origin>) {
        let Some(path) = &unit.quantity else { return (quote!(__p::Undeclared), Some(Origin::Any)) };
        let own = self.plan.quantity(path);
        let is_named_difference =
            self.plan.units.iter().any(|other| other.difference.as_ref() == Some(&unit.head.name));
        let origin = match own {
            _ if matches!(unit.source, Source::Step(_)) || is_named_difference => Some(Origin::Delta),
            _ if unit.difference.is_some() => Some(Origin::FromZero),
            Some((quantity, is_readings)) if quantity.readings.is_some() => {
                let stem = if let Source::Prefixed { stem, .. } = &unit.source { stem } else { &unit.head.name };
                let is_first = *stem == self.plan.units[quantity.first_unit].head.name;
                Some(if is_readings || is_first { Origin::FromZero } else { Origin::Delta })
            }
            _ => (own.is_some() || self.call.is_catalogue).then_some(Origin::Any),
        };
        let kind = match own {
            Some((quantity, _)) => kind_name(&quantity.head.name).into_token_stream(),
            // A catalogue's prelude has the kinds of all its quantities.
            None if self.call.is_catalogue => kind_name(&path.last).into_token_stream(),
            None => looked_up(path, &quote!(Kind)),
        };
        (kind, origin)
    }

    fn impls(&self, unit: &Unit) -> TokenStream {
        let name = &unit.head.name;
        let (key, (kind, origin)) = (identity::unit_key(self.ids.id(name)), self.kind_and_origin(unit));
        let [origin, form, difference] = counting(unit, origin);
        let (info, check) = (self.info(unit, &kind, &origin), self.formula_check(unit));
        // Rustc works out a static at once, and a constant of a generic impl only if it is used. A unit that is
        // registered is used anyway, and as a static it is in the program only once.
        let (stored, info) = if self.is_registered(unit) {
            let data = private_name("DATA_", name);
            (Some(quote!(static #data: __p::UnitInfo = #info;)), quote!(#data))
        } else {
            (None, info)
        };
        let (proof, from) = (proof(name), from_impl(name, &format_ident!("Num")));
        let subject = quote_spanned!(name.span()=> #name<Num>);
        let traits = match &unit.source {
            _ if unit.is_compact => {
                let info = if stored.is_some() { quote!(Static(&#info)) } else { quote!(Own(#info)) };
                self.compact_impl(unit, [&kind, &origin, &key, &quote!(__p::Info::#info)])
            }
            Source::Reading { step, .. } => {
                let sum = refused_sum(name, "__SumsToReading");
                let impls = invocation(name, "__reading", &quote!(#name, #step, #kind, #key, #info, #proof));
                quote!(#impls #sum)
            }
            Source::Level { .. } => {
                let (sum, decibel) = (refused_sum(name, "__SumsToLevel"), &self.call.decibel);
                let impls = invocation(name, "__level", &quote!(#name, #decibel<Num>, #kind, #key, #info, #proof));
                quote!(#impls #sum)
            }
            _ => {
                let sum = sum_impl(name, &quote!(Num), &subject);
                let impls =
                    invocation(name, "__unit", &quote!(#name, #kind, #origin, #form, #difference, #key, #info, #proof));
                quote!(#impls #sum)
            }
        };
        let limits = (!unit.is_compact).then(|| limits(name, &quote!(Num: __c::Number), &subject));
        let meets_numbers = beside_bare_numbers(unit);
        let (used, layout) = (self.used(quote!(let _ = #name;)), layout_check(&unit.head));
        quote! {
            #stored #check #layout #traits #limits #from #meets_numbers #used
        }
    }
}

/// The impls for a float on the left. A macro sees only the quantity's name, so they also ask that the unit cancels.
fn beside_bare_numbers(unit: &Unit) -> Option<TokenStream> {
    let name = &unit.head.name;
    if unit.spelling.symbol == "1" {
        return Some(quote!(__c::__meets_numbers!([Num] #name<Num>);));
    }
    (unit.quantity.as_ref()?.last == "Ratio").then(|| quote!(__c::__scales_floats!([Num] #name<Num>);))
}

fn summary(unit: &Unit) -> String {
    let Spelling { name, symbol, aliases, .. } = &unit.spelling;
    let quantity = unit.quantity.as_ref().map(|quantity| quantity.last.to_string()).unwrap_or_default();
    let sort = match &unit.source {
        Source::Reading { step, .. } => {
            format!("a reading of [`{quantity}`], whose difference is a [`{step}`](struct@{step})")
        }
        Source::Level { .. } => format!("a level of [`{quantity}`], in decibels over that reference"),
        Source::Step(_) => "only ever a difference between readings".to_owned(),
        Source::First(_) => format!("the first unit of [`{quantity}`]"),
        _ => format!("a unit of [`{quantity}`]"),
    };
    let definition = if unit.definition.is_empty() { String::new() } else { format!(" = `{}`", unit.definition) };
    let aliases = if aliases.is_empty() { String::new() } else { format!(" Also read as `{}`.", aliases.join("`, `")) };
    let type_name = &unit.head.name;
    format!(
        "The {name}, `{symbol}`{definition}: {sort}.{aliases}\n\n\
             Make one with `{type_name}(1.5)`, or `{type_name}::new(2_u8)` for another number. Convert it with \
             [`to`](Measure::to) or [`value_in`](Measure::value_in). [`Measure`] lists all its other methods."
    )
}
