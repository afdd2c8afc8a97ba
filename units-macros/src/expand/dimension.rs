//! A dimension: its struct, its constructors and its place in a family.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::data::{offset, shape};
use super::{
    Writer, constructor_attributes, documented, from_impl, identity, invocation, layout_check, limits, looked_up,
    private_name, proof, refusal, refused_sum, scale, sum_impl,
};
use crate::plan::{Dimension, Size};
use crate::syntax::Path;

/// The one field of its struct.
struct Field {
    declared: TokenStream,
    /// In the constructors, whose argument is `value`.
    made: TokenStream,
    /// A further condition of the constructors.
    takes: TokenStream,
}

impl Writer<'_> {
    pub(super) fn dimension(&self, dimension: &Dimension) -> TokenStream {
        let Dimension { head, parameter, definition, is_point, range, .. } = dimension;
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
        let limits = limits(name, &quote!(#inner: __c::Measure), &subject);
        let sum = match (is_point, range) {
            (true, _) => Some(refused_sum(name, "__SumsToPoint")),
            (false, None) => Some(sum_impl(name, &quote!(#inner), &subject)),
            (false, Some(_)) => None,
        };
        let tracked = range.as_ref().map(|_| quote!(#[track_caller]));
        let Field { declared, made, takes } = self.field(dimension, &inner);
        let key = identity::key(self.ids.id(name), &quote!(()));
        let family = match parent(dimension) {
            Some((_, parent)) => quote!(<#parent<()> as __p::Keyed<()>>::Family),
            None if *is_point => quote!(__p::OriginOf<#name<()>>),
            None => key.clone(),
        };
        let (role, checks) =
            (self.role(dimension, &kind), parameter.as_ref().map(|(_, quantity)| checks(dimension, &data, quantity)));
        let (allowed, layout) = (&self.allowed, layout_check(head));
        let used = parameter.as_ref().and_then(|(_, quantity)| {
            let first_unit = looked_up(quantity, &quote!(Example));
            self.used(quote!(let _ = #name::<#first_unit>;))
        });
        let traits = invocation(
            name,
            match (is_point, range.is_some()) {
                (false, false) => "__dimension",
                (true, false) => "__point",
                (false, true) => "__ranged",
                (true, true) => "__wrapping",
            },
            &quote!(#name<#inner>, [#inner: #bound], #family, #key, #data, #proof),
        );
        let impls = self.private_scope(
            head,
            quote! {
                static #data: __p::RoleInfo = #role;
                #checks
                #layout

                impl<#inner> #name<#inner> {
                    /// The measure in this role.
                    #[inline(always)]
                    #tracked
                    pub const fn new(value: #inner) -> Self where #inner: #bound, #takes {
                        Self { #made }
                    }
                }

                #traits #limits
                #sum
                #from
                #used
            },
        );
        let header = quote_spanned!(name.span()=> #visibility struct #name<#inner>);
        let definition = if definition.is_empty() { String::new() } else { format!(" It is `{definition}`.") };
        let definition = range.as_ref().map_or(definition, |range| {
            format!(" It {} `{}`.", if range.wraps { "goes round" } else { "is held to" }, range.text)
        });
        let sort = if *is_point { "A point, which counts from an origin, in" } else { "A role for" };
        let attributes =
            documented(head.attributes.iter(), &format!("{sort} a measure of [`{quantity}`].{definition}"));
        let (shared, constructor) = (constructor_attributes(head), format!("The measure as a `{name}`."));
        quote! {
            #attributes
            #[repr(transparent)]
            #header {
                #declared
            }

            #shared
            #[doc = #constructor]
            #allowed
            #[allow(non_snake_case)]
            #[inline(always)]
            #tracked
            #visibility const fn #name<#inner: #bound>(value: #inner) -> #name<#inner> where #takes {
                #name { #made }
            }

            #impls
        }
    }

    fn field(&self, dimension: &Dimension, inner: &Ident) -> Field {
        let (core, name) = (self.core, &dimension.head.name);
        match dimension.range {
            None => Field {
                declared: quote!(#[doc = "The plain measure."] pub value: #inner,),
                made: quote!(value),
                takes: TokenStream::new(),
            },
            Some(_) => Field {
                declared: quote! {
                    #[doc = "It is guarded. Call `measure` for the plain measure."]
                    pub value: #core::__private::call_measure_for<#name<#inner>, #inner>,
                },
                made: quote!(value: #core::__private::call_measure_for::__in_const(value)),
                takes: quote!(<#inner as #core::requirements::HoldsNumber>::Held: #core::requirements::IsCheckedInConst),
            },
        }
    }

    /// Its `RoleInfo`.
    fn role(&self, dimension: &Dimension, kind: &TokenStream) -> TokenStream {
        let (id, name) = (self.ids.id(&dimension.head.name), dimension.head.name.to_string());
        let (multiple, parent_role) = match parent(dimension) {
            Some((size, parent)) => (scale(&size.coefficient), role_of(parent)),
            None => (quote!(__p::Scale::ONE), quote!(__p::None)),
        };
        let role = quote!(__p::RoleInfo::new(#id, #name, <#kind as __p::NamedKind>::QUANTITY, #multiple, #parent_role));
        let role = match &dimension.range {
            Some(range) => {
                let range = super::range::constant(range, &dimension.head.name);
                quote!(#role.within(&#range))
            }
            None => role,
        };
        let terms = dimension.offsets.iter().filter(|size| !size.is_zero).map(offset);
        match (dimension.is_point, parent(dimension)) {
            (false, _) => role,
            (true, None) => quote!(#role.point(__p::None)),
            (true, Some(_)) => quote! {
                #role.point(__p::Some(&__p::Shift { terms: &[#(#terms),*], earlier: __p::RoleInfo::shift_of(#parent_role) }))
            },
        }
    }
}

/// The dimension that it is declared from, with the formula that names it.
fn parent(dimension: &Dimension) -> Option<(&Size, &Path)> {
    dimension.multiple.as_ref().and_then(|size| Some((size, &size.units.factors.first()?.0)))
}

fn role_of(dimension: &Path) -> TokenStream {
    quote!(<#dimension<()> as __p::Keyed<()>>::ROLE)
}

/// The constants that check it against the dimension and the units that it names.
fn checks(dimension: &Dimension, data: &Ident, quantity: &Path) -> TokenStream {
    let of_parent = parent(dimension).map(|(size, parent)| {
        let (name, role) = (parent.last.to_string(), role_of(parent));
        refusal(&size.tokens, &quote!(__p::fault_in_dimension(&#data, #name, #role)))
    });
    let of_offsets = dimension.offsets.iter().map(|size| {
        let (coefficient, units) = (scale(&size.coefficient), shape(&size.units));
        refusal(&size.tokens, &quote!(__p::fault_in_offset(&#data, #coefficient, #units)))
    });
    let example = looked_up(quantity, &quote!(Example));
    let of_range = dimension
        .range
        .as_ref()
        .map(|range| refusal(&range.tokens, &quote!(__p::fault_in_range(&#data, <#example as __c::Measure>::SHAPE))));
    of_parent.into_iter().chain(of_offsets).chain(of_range).collect()
}
