//! A quantity: its trait, the trait of its readings, and the hidden type that stands for it.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::unit::shape;
use super::{Writer, documented, identity};
use crate::check::{self, Powers};
use crate::plan::{Quantity, Source, Unit};
use crate::syntax::{Head, Path};

pub(super) fn kind_name(quantity: &Ident) -> Ident {
    format_ident!("__{}Kind", quantity)
}

/// One of the traits that stand for a kind.
struct Bound<'a> {
    head: &'a Head,
    noun: &'a str,
    summary: String,
    supertrait: TokenStream,
    first_unit: TokenStream,
    /// The origin of the units that are declared with this trait.
    origin: TokenStream,
}

impl Writer<'_> {
    pub(super) fn quantity(&self, quantity: &Quantity, first_unit: &Unit) -> TokenStream {
        let Quantity { head, noun, readings, .. } = quantity;
        let (core, visibility, conditions) = (self.core, &head.visibility, head.cfg_attributes());
        let (kind, name, first) = (kind_name(&head.name), head.name.to_string(), &first_unit.head.name);
        let id = quantity.slot.map_or_else(|| self.call.id(&head.name), u64::from);
        let mut symbol_type = TokenStream::new();
        let (exponents, formula) = match &first_unit.source {
            Source::First(Some(size)) => {
                let shape = shape(&size.units);
                (exponents(&size.units), quote!(__p::Some(#shape)))
            }
            _ => {
                let symbol = quantity.shown_as.as_ref().map_or(quote!(#first), |symbol| {
                    // Rustc prints the path of a hidden type, so this one is hidden from rustdoc alone.
                    let module = format_ident!("__{}", identity::in_snake_case(&head.name));
                    symbol_type = quote! {
                        #conditions
                        #[cfg_attr(doc, doc(hidden))]
                        #[doc = "How errors show this base."]
                        #visibility mod #module { #[doc = #name] pub enum #symbol {} }
                    };
                    quote!(#module::#symbol)
                });
                let key = identity::key(id, &symbol);
                (quote!(__p::Factor<#key, __p::integer::Six, __p::Nil>), quote!(__p::None))
            }
        };
        let reading_words = readings.as_ref().map_or(quote!(__p::None), |(name, noun)| {
            let name = name.to_string();
            quote!(__p::Some((#name, #noun)))
        });
        let impls = self.private_scope(head, &quote! {
            static __QUANTITY: __p::QuantityInfo = __p::QuantityInfo::new(
                &__p::Identity { id: #id, name: #name, first_unit: __p::Some(__p::unit_of::<#first>) }, #noun, #reading_words, #formula
            );
            impl __p::Kind for #kind {
                type Exponents = #exponents;
                type Name = Self;
            }
            impl __p::Specific for #kind {}
            impl __p::NamedKind for #kind {
                const QUANTITY: &'static __p::QuantityInfo = &__QUANTITY;
            }
        });
        let units = format!(
            "Its first unit is [`{first}`](struct@{first}), and [its module](self) lists those declared beside it."
        );
        let origin = if readings.is_some() { quote!(Delta) } else { quote!(Any) };
        let bound = self.bound(&Bound {
            head,
            noun,
            summary: format!("A measure that is {noun}. {units}"),
            supertrait: quote!(Quantity),
            first_unit: quote!(#first),
            origin: quote!(#core::__private::#origin),
        });
        let readings = readings.as_ref().map(|(readings, noun)| {
            let attributes = head.attributes.iter().filter(|attribute| attribute.name == "cfg").cloned().collect();
            self.bound(&Bound {
                head: &Head { name: readings.clone(), attributes, visibility: visibility.clone() },
                noun,
                summary: format!(
                    "A reading that is {noun}, or a measure of [`{name}`] that counts from the true zero. {units}"
                ),
                supertrait: quote!(PointOf),
                first_unit: quote!(#first),
                origin: quote!(#core::__private::Any),
            })
        });
        quote!(#conditions #[doc(hidden)] #visibility enum #kind {} #symbol_type #impls #bound #readings)
    }

    pub(super) fn alias(&self, head: &Head, quantity: &Path) -> TokenStream {
        let core = self.core;
        let looked_up = quote! {
            <<#core::__private::Probe as #quantity<#core::__private::Lookup>>::__Declared as #core::__private::Declared>
        };
        self.bound(&Bound {
            head,
            noun: &check::noun(&head.name),
            summary: format!("Another name for [`{}`], with the same units.", quantity.last),
            supertrait: quote!(Quantity),
            first_unit: quote!(#looked_up::FirstUnit),
            origin: quote!(#looked_up::Origin),
        })
    }

    fn bound(&self, bound: &Bound<'_>) -> TokenStream {
        let Bound { head, noun, summary, supertrait, first_unit, origin } = bound;
        let (core, name, visibility) = (self.core, &head.name, &head.visibility);
        let attributes = documented(
            head.attributes.iter().filter(|attribute| ["doc", "cfg", "allow"].contains(&&*attribute.name)),
            summary,
        );
        let impls = self.private_scope(head, &quote!(__c::__quantity_impl!(#name, #supertrait, #first_unit, #origin);));
        let noun = noun.replace('{', "{{").replace('}', "}}");
        let header = quote_spanned! {name.span()=>
            #visibility trait #name<Num: #core::__private::NumberParameter = f64>: #core::__private::#supertrait<#first_unit, Num>
        };
        let (message, label) = (format!("`{{Self}}` is not {noun}"), format!("expected {noun}"));
        quote! {
            #attributes
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            #header {
                #[doc(hidden)]
                type __Declared;
            }
            #impls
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
