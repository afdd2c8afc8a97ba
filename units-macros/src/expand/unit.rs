//! A unit, a reading or a level: its type, its constructor and its impls.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::quantity::kind_name;
use super::{
    Writer, constructor_attributes, documented, from_impl, identity, invocation, limits, looked_up, private_name,
    proof, refused_sum, sum_impl,
};
use crate::plan::{Source, Spelling, Unit};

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
    fn kind_and_origin(&self, unit: &Unit) -> (TokenStream, TokenStream) {
        let Some(path) = &unit.quantity else { return (quote!(__p::Undeclared), quote!(__p::Any)) };
        let known_origin = if self.is_difference(unit) { quote!(__p::Delta) } else { quote!(__p::Any) };
        match self.plan.quantity(path) {
            Some((quantity, _)) => (kind_name(&quantity.head.name).into_token_stream(), known_origin),
            // A catalogue's prelude has the kinds of all its quantities.
            None if self.call.is_catalogue => (kind_name(&path.last).into_token_stream(), known_origin),
            None if self.is_difference(unit) => (looked_up(path, &quote!(Kind)), known_origin),
            None => (looked_up(path, &quote!(Kind)), looked_up(path, &quote!(Origin))),
        }
    }

    /// Whether this call shows it to be only a difference.
    fn is_difference(&self, unit: &Unit) -> bool {
        let stem = if let Source::Prefixed { stem, .. } = &unit.source { stem } else { &unit.head.name };
        let own_quantity = unit.quantity.as_ref().and_then(|path| self.plan.quantity(path));
        matches!(unit.source, Source::Step(_))
            || own_quantity.is_some_and(|(quantity, is_readings)| {
                quantity.readings.is_some() && !is_readings && *stem != self.plan.units[quantity.first_unit].head.name
            })
    }

    fn impls(&self, unit: &Unit) -> TokenStream {
        let name = &unit.head.name;
        let (key, (kind, origin)) = (identity::unit_key(self.ids.id(name)), self.kind_and_origin(unit));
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
            Source::Reading { step, factor, .. } => {
                let (sum, factor) = (refused_sum(name, "__SumsToReading"), factor.iter());
                let impls =
                    invocation(name, "__reading", &quote!(#name, #step, #kind, #key, #info, #proof #(, #factor)*));
                quote!(#impls #sum)
            }
            Source::Level { .. } => {
                let (sum, decibel) = (refused_sum(name, "__SumsToLevel"), &self.call.decibel);
                let impls = invocation(name, "__level", &quote!(#name, #decibel<Num>, #kind, #key, #info, #proof));
                quote!(#impls #sum)
            }
            _ => {
                let sum = sum_impl(name, &quote!(Num), &subject);
                let impls = invocation(name, "__unit", &quote!(#name, #kind, #origin, #key, #info, #proof));
                quote!(#impls #sum)
            }
        };
        let limits = (!unit.is_compact).then(|| limits(name, &quote!(Num: __c::Number), &subject));
        let meets_numbers = (unit.spelling.symbol == "1").then(|| quote!(__c::__meets_numbers!([Num] #name<Num>);));
        let used = self.used(quote!(let _ = #name;));
        quote! {
            #stored #check #traits #limits #from #meets_numbers #used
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
