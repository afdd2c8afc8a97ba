//! A dimension: its struct, its constructors and its place in a family.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

use super::{
    Writer, constructor_attributes, documented, from_impl, identity, invocation, limits, looked_up, private_name,
    proof, refusal, scale, sum_impl,
};
use crate::plan::Dimension;

impl Writer<'_> {
    pub(super) fn dimension(&self, dimension: &Dimension) -> TokenStream {
        let Dimension { head, parameter, definition, multiple } = dimension;
        let (core, name, visibility) = (self.core, &head.name, &head.visibility);
        let data = private_name("DATA_", name);
        let (inner, bound, kind, quantity) = match parameter {
            Some((inner, quantity)) => {
                let holds = quote!(#core::requirements::HoldsNumber);
                let bound = quote_spanned!(quantity.last.span()=> #holds + #quantity<<#inner as #holds>::Held>);
                (inner.clone(), bound, looked_up(quantity, &quote!(Kind)), quantity.last.to_string())
            }
            None => (format_ident!("M"), quote!(#core::Measure), quote!(__p::Undeclared), String::new()),
        };
        let (proof, from) = (proof(name), from_impl(name, &inner));
        let subject = quote_spanned!(name.span()=> #name<#inner>);
        let (limits, sum) =
            (limits(name, &quote!(#inner: __c::Measure), &subject), sum_impl(name, &quote!(#inner), &subject));
        let id = self.ids.id(name);
        let (key, type_name) = (identity::key(id, &quote!(())), name.to_string());
        let parent = multiple.as_ref().and_then(|size| Some((size, &size.units.factors.first()?.0)));
        let (family, role, check) = match parent {
            Some((size, parent)) => {
                let parent_name = parent.last.to_string();
                let (parent, coefficient) = (quote!(<#parent<()> as __p::Keyed<()>>), scale(&size.coefficient));
                let fault = quote!(__p::fault_in_dimension(&#data, #parent_name, #parent::ROLE));
                let check = parameter.as_ref().map(|_| refusal(&size.tokens, &fault));
                (quote!(#parent::Family), quote!(#coefficient, #parent::ROLE), check)
            }
            None => (key.clone(), quote!(__p::Scale::ONE, __p::None), None),
        };
        let allowed = &self.allowed;
        let used = parameter.as_ref().and_then(|(_, quantity)| {
            let first_unit = looked_up(quantity, &quote!(FirstUnit));
            self.used(quote!(let _ = #name::<#first_unit>;))
        });
        let traits =
            invocation(name, "__dimension", &quote!(#name<#inner>, [#inner: #bound], #family, #key, #data, #proof));
        let impls = self.private_scope(head, quote! {
            static #data: __p::RoleInfo = __p::RoleInfo::new(#type_name, <#kind as __p::NamedKind>::QUANTITY, #role);
            #check

            impl<#inner> #name<#inner> {
                /// The measure in this role.
                #[inline(always)]
                pub const fn new(value: #inner) -> Self where #inner: #bound {
                    Self { value }
                }
            }

            #traits #limits
            #sum
            #from
            #used
        });
        let header = quote_spanned!(name.span()=> #visibility struct #name<#inner>);
        let definition = if definition.is_empty() { String::new() } else { format!(" It is `{definition}`.") };
        let attributes =
            documented(head.attributes.iter(), &format!("A role for a measure of [`{quantity}`].{definition}"));
        let (shared, constructor) = (constructor_attributes(head), format!("The measure as a `{name}`."));
        quote! {
            #attributes
            #[repr(transparent)]
            #header {
                /// The plain measure.
                pub value: #inner,
            }

            #shared
            #[doc = #constructor]
            #allowed
            #[allow(non_snake_case)]
            #[inline(always)]
            #visibility const fn #name<#inner: #bound>(value: #inner) -> #name<#inner> {
                #name { value }
            }

            #impls
        }
    }
}
