//! From a plan to code. The impls themselves are `macro_rules` in `units-core`; this writes the rest.
//!
//! A call's private items stand in an anonymous constant, where `__p` is the hidden module of `units-core`.

mod compact;
mod data;
mod dimension;
mod identity;
mod lists;
mod quantity;
mod range;
mod single;
mod unit;

use std::cell::RefCell;

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use crate::plan::{Plan, Powers};
use crate::syntax::{Attribute, Call, Head, Path};

pub(crate) fn plan(call: &Call, plan: &Plan) -> TokenStream {
    let heads = plan.units.iter().map(|unit| &unit.head).chain(plan.dimensions.iter().map(|dimension| &dimension.head));
    // A user may forbid the lint, so it is allowed only where the call itself deprecates something.
    let allowed = heads.into_iter().any(Head::is_deprecated).then(|| quote!(#[allow(deprecated)]));
    let (ids, shared_scope) = (identity::Call::current(plan), RefCell::default());
    let writer = Writer { core: &call.core, call, plan, ids, allowed, shared_scope };
    let mut output = TokenStream::new();
    output.extend(plan.quantities.iter().map(|quantity| writer.quantity(quantity)));
    output.extend(plan.aliases.iter().map(|(head, quantity)| writer.alias(head, quantity)));
    output.extend(plan.units.iter().map(|unit| writer.unit(unit)));
    output.extend(plan.dimensions.iter().map(|dimension| writer.dimension(dimension)));
    output.extend([writer.compact_module(), writer.lists(), writer.single_module()]);
    output.extend(writer.scope(&writer.shared_scope.take()));
    output
}

struct Writer<'a> {
    core: &'a TokenStream,
    call: &'a Call,
    plan: &'a Plan,
    ids: identity::Call,
    /// The attribute for code that may name a deprecated item.
    allowed: Option<TokenStream>,
    /// The private items of the declarations that have no `cfg`.
    shared_scope: RefCell<TokenStream>,
}

impl Writer<'_> {
    /// Only a declaration with a `cfg` gets a scope of its own, as each is a constant for rustc to check.
    fn private_scope(&self, head: &Head, items: TokenStream) -> Option<TokenStream> {
        let conditions = head.cfg_attributes();
        if conditions.is_empty() {
            self.shared_scope.borrow_mut().extend(items);
            return None;
        }
        let scope = self.scope(&items);
        Some(quote!(#conditions #scope))
    }

    fn scope(&self, items: &TokenStream) -> TokenStream {
        let (core, allowed) = (self.core, &self.allowed);
        let for_rustdoc = self
            .call
            .is_catalogue
            .then(|| quote!(#[cfg(doc)] use #core::{self as __c, __for_rustdoc as __p}; #[cfg(not(doc))]));
        quote! {
            #allowed
            #[allow(clippy::expl_impl_clone_on_copy)]
            const _: () = {
                #for_rustdoc
                use #core::{self as __c, __private as __p};
                #items
            };
        }
    }

    /// A line brings more items than most programs use. Naming them keeps `dead_code` quiet, with no `allow` to clash
    /// with a `forbid`.
    fn used(&self, statement: TokenStream) -> Option<TokenStream> {
        (!self.call.is_catalogue).then_some(statement)
    }
}

/// The user's attributes, with a paragraph of our own between the declaration's docs and the call's.
fn documented<'a>(attributes: impl Iterator<Item = &'a Attribute>, paragraph: &str) -> TokenStream {
    let (mut own, mut inner) = (TokenStream::new(), TokenStream::new());
    for attribute in attributes {
        if attribute.is_inner { &mut inner } else { &mut own }.extend(attribute.tokens.clone());
    }
    let paragraph = format!("\n{paragraph}");
    quote! {
        #own
        #[doc = #paragraph]
        #inner
        #[allow(rustdoc::broken_intra_doc_links, rustdoc::private_intra_doc_links)]
    }
}

/// The attributes of a type that its constructor needs too.
fn constructor_attributes(head: &Head) -> TokenStream {
    let is_needed =
        |attribute: &&Attribute| !attribute.is_text && ["cfg", "deprecated", "doc"].contains(&&*attribute.name);
    head.attributes.iter().filter(is_needed).map(|attribute| attribute.tokens.clone()).collect()
}

// Errors quote the code below. With the span of the name they show the declaration, and not the insides of a macro.
// Its paths end in names with underscores, which no import can make an "unnecessary qualification".

/// The path of the trait `name`. Rustdoc shows its end as written, so that has no underscores. Here the lint is kept
/// quiet by a segment with the macro's span.
fn requirement(name: &str, at: &Ident) -> TokenStream {
    let (module, name) = (quote!(__private), Ident::new(name, at.span()));
    quote_spanned!(at.span()=> __c::#module::#name)
}

/// A call of one of the core's macros. With the name's span, an error about its impls shows the one declaration.
fn invocation(name: &Ident, called: &str, arguments: &TokenStream) -> TokenStream {
    let called = Ident::new(called, name.span());
    quote_spanned!(name.span()=> __c::#called!(#arguments);)
}

/// The check that the struct has the layout which its unsafe impls promise. Only an attribute could have replaced it.
fn layout_check(head: &Head) -> Option<TokenStream> {
    let name = &head.name;
    let number = |number: TokenStream| quote_spanned!(name.span()=> __p::assert_layout::<#name<#number>, #number>(););
    let (narrow, wide) = (number(quote!(::core::primitive::u8)), number(quote!(::core::primitive::u128)));
    head.attributes.iter().any(|attribute| !attribute.is_text).then(|| quote!(const _: () = { #narrow #wide };))
}

/// The constant that stops a lossy conversion in an operator.
fn proof(name: &Ident) -> TokenStream {
    quote_spanned!(name.span()=> Rhs::LOSSLESS)
}

/// One impl covers every other unit of the quantity, in any crate.
fn from_impl(name: &Ident, parameter: &Ident) -> TokenStream {
    let [takes, distinct] = ["Takes", "Distinct"].map(|path| requirement(path, name));
    let checked = quote_spanned!(name.span()=> __p::Distinguished<Rhs, Self>);
    let convertible = quote_spanned!(name.span()=> #takes<Rhs>);
    let lossless = quote_spanned!(name.span()=> <#checked as #convertible>::LOSSLESS);
    let body = quote! {
        #[inline(always)]
        #[track_caller]
        fn from(source: Rhs) -> Self { <#checked as #convertible>::convert(source, #lossless) }
    };
    quote_spanned! {name.span()=>
        impl<#parameter, Rhs> __p::__From<Rhs> for #name<#parameter>
        where (Rhs, Self): #distinct<Rhs, Self>, #checked: #takes<Rhs, Target = Self> { #body }
    }
}

/// `min`, `max` and `clamp`, for the type `subject` with these generics.
fn limits(name: &Ident, generics: &TokenStream, subject: &TokenStream) -> TokenStream {
    let quoted = quote_spanned!(name.span()=> min max clamp __p::__Limit<Self>);
    quote!(__c::__limits!([#generics] #subject, #quoted);)
}

fn sum_impl(name: &Ident, generics: &TokenStream, subject: &TokenStream) -> TokenStream {
    let (proof, summand) = (proof(name), requirement("Summand", name));
    let body = quote! {
        #[inline]
        fn sum<AnyIterator: __p::Iterator<Item = Rhs>>(items: AnyIterator) -> Self { Rhs::sum(items, #proof) }
    };
    quote_spanned!(name.span()=> impl<#generics, Rhs: #summand<Self>> __p::__Sum<Rhs> for #subject { #body })
}

/// An impl that never applies, so that a sum of readings or levels gets a message of its own.
fn refused_sum(name: &Ident, requirement: &str) -> TokenStream {
    let body = quote!(
        fn sum<AnyIterator: __p::Iterator<Item = Rhs>>(_: AnyIterator) -> Self {
            Num::impossible()
        }
    );
    let requirement = Ident::new(requirement, name.span());
    quote_spanned! {name.span()=>
        #[doc(hidden)]
        impl<Num: __p::#requirement<Self>, Rhs> __p::__Sum<Rhs> for #name<Num> { #body }
    }
}

/// An item of a quantity's trait, which the probe has for every quantity.
fn looked_up(quantity: &Path, item: &TokenStream) -> TokenStream {
    quote!(<<__p::Probe as #quantity<__p::Lookup>>::__Declared as __p::Declared>::#item)
}

/// A name for a private item that belongs to the declaration `owner`.
fn private_name(role: &str, owner: &Ident) -> Ident {
    format_ident!("__{role}{}", owner, span = Span::call_site())
}

fn scale(coefficient: &Powers<u64>) -> TokenStream {
    if coefficient.factors.is_empty() {
        return quote!(__p::Scale::ONE);
    }
    let factors = coefficient.factors.iter().map(|(prime, power)| {
        let prime = Literal::u64_unsuffixed(*prime);
        quote!((#prime, #power))
    });
    let root = coefficient.root;
    quote!(__p::Scale::from_primes(&[#(#factors),*], #root))
}

/// A constant that stops the build with the message that `fault` gives, pointing at the tokens `at`.
fn refusal(at: &TokenStream, fault: &TokenStream) -> TokenStream {
    let mut spans = at.clone().into_iter().map(|token| token.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    let mut arguments = TokenTree::from(proc_macro2::Group::new(proc_macro2::Delimiter::Parenthesis, fault.clone()));
    arguments.set_span(spans.last().unwrap_or(first));
    let refuse = quote_spanned!(first=> __p::__refuse #arguments);
    quote!(const _: () = #refuse;)
}
