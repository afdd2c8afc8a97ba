//! A quantity: its trait, the trait of its readings, and the hidden type that stands for it.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::data::shape;
use super::{Writer, documented, identity, private_name};
use crate::check;
use crate::plan::{Powers, Quantity, Source, Unit};
use crate::syntax::{Head, Path};

pub(super) fn kind_name(quantity: &Ident) -> Ident {
    format_ident!("__{}Kind", quantity)
}

/// One of the traits that stand for a kind.
struct Bound<'a> {
    head: &'a Head,
    noun: &'a str,
    summary: String,
    supertrait: &'a str,
    first_unit: TokenStream,
    /// The origin of the units that are declared with this trait.
    origin: TokenStream,
    /// What its error adds.
    note: Option<String>,
}

impl Quantity {
    /// The head and the noun of the trait of its readings.
    pub(super) fn readings_trait(&self) -> Option<(Head, &str)> {
        let (name, noun) = self.readings.as_ref()?;
        let attributes = self.head.attributes.iter().filter(|attribute| attribute.name == "cfg").cloned().collect();
        Some((Head { name: name.clone(), attributes, visibility: self.head.visibility.clone() }, noun))
    }
}

impl Writer<'_> {
    pub(super) fn quantity(&self, quantity: &Quantity) -> TokenStream {
        let Quantity { head, noun, readings, .. } = quantity;
        let (core, name, first) = (self.core, &head.name, &self.plan.units[quantity.first_unit].head.name);
        let (kind, manual) = (self.kind(quantity), self.manual(quantity));
        let origin = if readings.is_some() { quote!(Delta) } else { quote!(Any) };
        let bound = self.bound(&Bound {
            head,
            noun,
            summary: format!("A measure that is {noun}.{}", manual(name)),
            supertrait: "__Quantity",
            first_unit: quote!(#first),
            origin: quote!(#core::__private::#origin),
            note: readings
                .as_ref()
                .map(|(_, noun)| format!("`{first}` is {noun}, and no difference; two of them subtract to one")),
        });
        let readings = quantity.readings_trait().map(|(head, noun)| {
            let sort = format!("A reading that is {noun}, or a measure of [`{name}`] that counts from the true zero.");
            self.bound(&Bound {
                head: &head,
                noun,
                summary: sort + &manual(&head.name),
                supertrait: "__PointOf",
                first_unit: quote!(#first),
                origin: quote!(#core::__private::FromZero),
                note: Some(format!("a formula may be a rise: add it to a reading, or convert it to `{first}` first")),
            })
        });
        let readings_kind = quantity.readings.as_ref().filter(|_| self.call.is_catalogue).map(|(readings, _)| {
            let (own, theirs) = (kind_name(name), kind_name(readings));
            quote!(#[doc(hidden)] pub type #theirs = #own;)
        });
        quote!(#kind #bound #readings #readings_kind)
    }

    /// The rest of the docs of a quantity's trait with the given name.
    fn manual(&self, quantity: &Quantity) -> impl Fn(&Ident) -> String {
        let first = &self.plan.units[quantity.first_unit];
        let is_its = |unit: &&Unit| {
            unit.quantity
                .as_ref()
                .and_then(|path| self.plan.quantity(path))
                .is_some_and(|own| own.0.head.name == quantity.head.name)
        };
        // A catalogue's reference lists the units of all its modules.
        let units = if self.call.is_catalogue {
            String::new()
        } else {
            let links: Vec<_> = self
                .plan
                .units
                .iter()
                .filter(is_its)
                .map(|unit| format!("[`{0}`](type@{0})", unit.head.name))
                .collect();
            let makeup =
                if first.definition.is_empty() { "a base".to_owned() } else { format!("`{}`", first.definition) };
            format!("\n\nIt is {makeup}. Declared with it: {}.", links.join(", "))
        };
        let (first, differences) =
            (first.head.name.clone(), quantity.readings.as_ref().map(|_| quantity.head.name.clone()));
        let has_readings = differences.is_some();
        move |name| {
            let is_of_differences = differences.as_ref() == Some(name);
            let first = if is_of_differences { format!("Difference<{first}>") } else { first.to_string() };
            let formulas = if has_readings && !is_of_differences { "" } else { ", and any formula with its exponents" };
            format!(
                "\n\nAs a bound it takes any of its units{formulas}:\n\n\
                 ```text\nfn example(measure: impl {name}) -> {first} {{\n    measure.to()\n}}\n```{units}"
            )
        }
    }

    /// The type that stands for the quantity, and its data.
    fn kind(&self, quantity: &Quantity) -> TokenStream {
        let Quantity { head, noun, readings, .. } = quantity;
        let (visibility, conditions) = (&head.visibility, head.cfg_attributes());
        let first_unit = &self.plan.units[quantity.first_unit];
        let (kind, name, first) = (kind_name(&head.name), head.name.to_string(), &first_unit.head.name);
        let id = quantity.slot.map_or_else(|| self.ids.id(&head.name), u64::from);
        let (data, first_data) = (private_name("DATA_", &head.name), private_name("FIRST_", &head.name));
        let (mut symbol_type, mut base) = (None, None);
        let (types, values) = if let Source::First(Some(size)) = &first_unit.source {
            let shape = shape(&size.units);
            (exponents(&size.units), quote!(of(#shape)))
        } else {
            let module = format_ident!("__{}", identity::in_snake_case(&head.name));
            // Rustc prints the path of a hidden type, so this one is hidden from rustdoc alone.
            // The core has the first four, as it spells the SI's symbols with them.
            let is_in_core = id < 4;
            symbol_type = quantity.shown_as.as_ref().filter(|_| !is_in_core).map(|symbol| {
                quote! {
                    #conditions #[cfg_attr(doc, doc(hidden))] #[doc = "How errors show this base."]
                    #visibility mod #module { #[doc = #name] pub enum #symbol {} }
                }
            });
            let module = if is_in_core { quote!(__c::notation) } else { quote!(#module) };
            let key = identity::key(
                id,
                &quantity.shown_as.as_ref().map_or(quote!(#first), |symbol| quote!(#module::#symbol)),
            );
            // A copy of the first unit, because statics can point at each other and constants cannot.
            let copy = self.info_with(first_unit, &quote!(&#data), &quote!(__p::Origin::Absolute));
            base = Some(quote!(static #first_data: __p::UnitInfo = #copy;));
            let values = quote!(base(&__p::Base { id: #id, name: #name, first_unit: &#first_data }));
            (quote!(__p::Factor<#key, __p::integer::Six, __p::Nil>), values)
        };
        let readings = readings.as_ref().map_or(quote!(__p::None), |(name, noun)| {
            let name = name.to_string();
            quote!(__p::Some(&(#name, #noun)))
        });
        let model = if self.may_be_abridged(first_unit) {
            quote!(__p::Some(__p::unit_of::<#first>))
        } else {
            quote!(__p::None)
        };
        let is_in_cycles = if quantity.is_in_cycles { quote!(Yes) } else { quote!(No) };
        let from_true_zero = if quantity.readings.is_some() { quote!(FromZero) } else { quote!(Any) };
        let in_cycles = quantity.is_in_cycles.then(|| quote!(.in_cycles()));
        let of_fuel = quantity.is_of_fuel.then(|| quote!(.of_fuel()));
        let (words, name_length) = (format!("{name}{noun}"), name.len());
        let impls = self.private_scope(
            head,
            quote! {
                #base
                static #data: __p::QuantityInfo =
                    __p::QuantityInfo::new(#id, #words, #name_length, #readings, #model, &__p::ExponentValues::#values)
                        #in_cycles #of_fuel;
                impl __p::Kind for #kind {
                    type Exponents = #types;
                    type Name = Self;
                    type IsInCycles = __p::#is_in_cycles;
                    type FromTrueZero = __p::#from_true_zero;
                }
                impl __p::Specific for #kind {}
                impl __p::NamedKind for #kind {
                    const QUANTITY: &'static __p::QuantityInfo = &#data;
                }
            },
        );
        quote!(#conditions #[doc(hidden)] #visibility enum #kind {} #symbol_type #impls)
    }

    /// Whether the symbol of a quantity's first unit may leave out a part of its formula.
    fn may_be_abridged(&self, unit: &Unit) -> bool {
        unit.spelling.is_compound && !(self.call.is_catalogue && unit.is_spelled_as_its_formula())
    }

    pub(super) fn alias(&self, head: &Head, quantity: &Path) -> TokenStream {
        let summary = format!("Another name for [`{}`], with the same units.", quantity.last);
        let declaration =
            self.forwarding_bound(head, &check::noun(&head.name), &summary, &quote!(#quantity), &self.call.float);
        let name = &head.name;
        let used = self.used(quote!(let _: __p::Option<<__p::Probe as #name<__p::Lookup>>::__Declared>;));
        let used = used.and_then(|used| self.private_scope(head, used));
        quote!(#declaration #used)
    }

    fn bound(&self, bound: &Bound<'_>) -> TokenStream {
        let Bound { head, noun, summary, supertrait, first_unit, origin, note } = bound;
        let (core, name, supertrait) = (self.core, &head.name, format_ident!("{supertrait}"));
        let shown = format_ident!("{}", bound.supertrait.trim_start_matches('_'));
        let shown = quote!(#core::requirements::#shown<#first_unit, Num>);
        let declaration = self.declared_trait(head, (noun, note.as_deref()), summary, &shown, &self.call.float);
        let used = self.used(quote!(let _: __p::Option<<__p::Probe as #name<__p::Lookup>>::__Declared>;));
        let impls =
            self.private_scope(head, quote!(__c::__quantity_impl!(#name, #supertrait, #first_unit, #origin); #used));
        quote!(#declaration #impls)
    }

    /// A trait that holds just where `original` does, with its own noun and its own default number.
    pub(super) fn forwarding_bound(
        &self,
        head: &Head,
        noun: &str,
        summary: &str,
        original: &TokenStream,
        float: &TokenStream,
    ) -> TokenStream {
        let (core, name, conditions) = (self.core, &head.name, head.cfg_attributes());
        let declaration = self.declared_trait(head, (noun, None), summary, &quote!(#original<Num>), float);
        quote! {
            #declaration
            #conditions
            #[doc(hidden)]
            impl<Rhs: #original<Num>, Num: #core::requirements::NumberParameter> #name<Num> for Rhs {
                type __Declared = <Rhs as #original<Num>>::__Declared;
            }
        }
    }

    fn declared_trait(
        &self,
        head: &Head,
        (noun, note): (&str, Option<&str>),
        summary: &str,
        supertrait: &TokenStream,
        float: &TokenStream,
    ) -> TokenStream {
        let (core, name, visibility, allowed) = (self.core, &head.name, &head.visibility, &self.allowed);
        let attributes = documented(
            head.attributes.iter().filter(|attribute| ["doc", "cfg", "allow"].contains(&&*attribute.name)),
            summary,
        );
        let reference = self.call.is_catalogue.then(|| quote!(#[cfg_attr(doc, doc = reference!(#name))]));
        let escaped = |text: &str| text.replace('{', "{{").replace('}', "}}");
        let (noun, note) = (escaped(noun), note.map(escaped).into_iter());
        let parameter = quote!(Num: #core::requirements::NumberParameter = #float);
        let header = quote_spanned!(name.span()=> #visibility trait #name<#parameter>: #supertrait);
        let (message, label) = (format!("`{{Self}}` is not {noun}"), format!("expected {noun}"));
        quote! {
            #attributes
            #reference
            #allowed
            #[diagnostic::on_unimplemented(message = #message, label = #label #(, note = #note)*)]
            #header {
                #[doc(hidden)]
                type __Declared;
            }
        }
    }
}

/// The type-level exponents of a product of units.
fn exponents(units: &Powers<Path>) -> TokenStream {
    let factors = units.factors.iter().map(|(unit, power)| {
        let own = quote!(__p::ExponentsOf<#unit>);
        match power {
            1 => own,
            -1 => quote!(<#own as __p::Exponents>::Inverse),
            _ => {
                let power = Literal::i16_unsuffixed(*power);
                quote!(<#own as __p::Exponents>::Power<__p::integer::IntegerOf<{ #power }>>)
            }
        }
    });
    let product = factors.reduce(|left, right| quote!(<#left as __p::Exponents>::Times<#right>));
    match (product, Literal::u8_unsuffixed(units.root)) {
        (None, _) => quote!(__p::Nil),
        (Some(product), _) if units.root == 1 => product,
        (Some(product), root) => quote!(<#product as __p::Divisible<__p::integer::IntegerOf<#root>>>::Quotient),
    }
}
