//! A catalogue's module again, with `f32` as the default number.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::check;

impl Writer<'_> {
    pub(super) fn single_module(&self) -> TokenStream {
        if !self.call.is_catalogue {
            return TokenStream::new();
        }
        let units = self.plan.units.iter().map(|unit| {
            let name = &unit.head.name;
            let summary = format!("[`{name}`](type@super::{name}), with `f32` as its default number.");
            quote! {
                #[doc = #summary]
                pub type #name<T = f32> = super::#name<T>;

                #[doc = "The measure with this `f32`."]
                #[allow(non_snake_case)]
                #[inline(always)]
                pub const fn #name(value: f32) -> #name {
                    #name { value }
                }
            }
        });
        let quantities = self.plan.quantities.iter().flat_map(|quantity| {
            let readings = quantity.readings_trait().map(|(head, noun)| (head, noun.to_owned()));
            [(quantity.head.clone(), quantity.noun.clone())].into_iter().chain(readings)
        });
        let aliases = self.plan.aliases.iter().map(|(head, _)| (head.clone(), check::noun(&head.name)));
        let traits = quantities.chain(aliases).map(|(mut head, noun)| {
            head.attributes.clear();
            let name = &head.name;
            let summary = format!("[`{name}`](super::{name}), with `f32` as its default number.");
            self.forwarding_bound(&head, &noun, &summary, &quote!(super::#name), &quote!(f32))
        });
        let dimensions = self.plan.dimensions.iter().map(|dimension| &dimension.head.name);
        quote!(pub(crate) mod __single { #(#units)* #(#traits)* #(#[doc(no_inline)] pub use super::#dimensions;)* })
    }
}
