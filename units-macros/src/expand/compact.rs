//! Compact units: aliases of one shared struct, each with a tag.
//!
//! `From` needs an impl for each unit, which the orphan rule allows only on a struct of the declaring crate. So each
//! call has a struct of its own, and each catalogue one for all its calls.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

use super::{Writer, identity};
use crate::plan::Unit;

impl Writer<'_> {
    /// The module of the tags. Errors show its name.
    fn module(&self) -> Option<Ident> {
        if self.call.is_catalogue {
            return Some(format_ident!("__named"));
        }
        let first = self.plan.units.iter().find(|unit| unit.is_compact)?;
        Some(format_ident!("compact_{}", identity::in_snake_case(&first.head.name)))
    }

    pub(super) fn compact_module(&self) -> TokenStream {
        let Some(module) = self.module() else { return TokenStream::new() };
        let (core, float) = (self.core, &self.call.float);
        let tags = self.plan.units.iter().filter(|unit| unit.is_compact).map(|unit| {
            let (conditions, name) = (unit.head.cfg_attributes(), self.tag(unit));
            let visibility = one_module_down(&unit.head.visibility.to_token_stream());
            quote!(#conditions #[doc = "The tag of a compact unit."] #[cfg_attr(doc, doc(hidden))] #visibility struct #name<T = #float> { number: ::core::marker::PhantomData<T> })
        });
        let shared = (!self.call.is_catalogue).then(|| quote!(#core::__compact_struct!(Unit);));
        quote!(pub(crate) mod #module { #shared #(#tags)* })
    }

    pub(super) fn compact_alias(&self, unit: &Unit) -> TokenStream {
        let (module, name, visibility, float) =
            (self.module(), &unit.head.name, &unit.head.visibility, &self.call.float);
        let shared = if self.call.is_catalogue { quote!(crate::Compact) } else { quote!(#module::Unit) };
        let tag = self.tag(unit);
        quote!(#visibility type #name<T = #float> = #shared<#module::#tag<T>>;)
    }

    pub(super) fn compact_impl(&self, unit: &Unit, [kind, origin, key, info]: [&TokenStream; 4]) -> TokenStream {
        let (module, name) = (self.module(), self.tag(unit));
        quote! {
            impl<Num> __p::CompactUnit for #module::#name<Num> {
                type Number = Num;
                type With<OtherNum> = #module::#name<OtherNum>;
                type Kind = #kind;
                type Origin = #origin;
                type Key = #key;
                const INFO: __p::Info = #info;
            }
        }
    }

    /// Two units may differ only in the case of their first letter. The one that has a small letter then gets a mark.
    fn tag(&self, unit: &Unit) -> Ident {
        let (name, tag) = (&unit.head.name, with_small_initial(&unit.head.name));
        let is_twin = |other: &Unit| other.head.name != *name && with_small_initial(&other.head.name) == tag;
        if *name == tag && self.plan.units.iter().any(is_twin) {
            return format_ident!("{tag}_small");
        }
        let is_free = syn::parse_str::<Ident>(&tag).is_ok() && !TAKEN.contains(&&*tag);
        format_ident!("{tag}{}", if is_free { "" } else { "_" })
    }
}

/// A later keyword, how errors show the angle, and the primitive types, which a tag would hide from its module.
const TAKEN: [&str; 19] = [
    "gen", "rad", "bool", "char", "str", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32",
    "u64", "u128", "usize",
];

/// Rustc prints a type with its path if a glob has brought in its name, so a tag differs from its unit's name.
fn with_small_initial(name: &Ident) -> String {
    let name = name.to_string();
    let mut letters = name.trim_start_matches("r#").chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

/// The same visibility, for an item in a child module. A tag more public than its unit would leak a private quantity.
fn one_module_down(visibility: &TokenStream) -> TokenStream {
    let tokens: Vec<_> = visibility.clone().into_iter().collect();
    match &tokens[..] {
        [] => quote!(pub(super)),
        // As it comes from a `$vis` of the user's own macro.
        [TokenTree::Group(wrapped)] => one_module_down(&wrapped.stream()),
        [_, TokenTree::Group(scope)] => {
            let path: Vec<_> = scope.stream().into_iter().skip_while(|token| token.to_string() == "in").collect();
            match path.first().map(ToString::to_string).as_deref() {
                Some("super") => quote!(pub(in super::#(#path)*)),
                Some("self") => quote!(pub(super)),
                _ => visibility.clone(),
            }
        }
        _ => visibility.clone(),
    }
}
