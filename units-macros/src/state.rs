//! `#[derive(State)]`. It checks the form of the struct, and leaves the impls to the core's `__state!`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Error, Field, Fields, LitStr, Path, Result, parse_quote};

pub(crate) fn derive(input: TokenStream) -> Result<TokenStream> {
    let input: DeriveInput = syn::parse2(input)?;
    let (library, fields) = (library_of(&input)?, fields_of(&input)?);
    let (visibility, state) = (&input.vis, &input.ident);
    let (name, twin) = (state.unraw().to_string(), format_ident!("{state}Fields", span = Span::call_site()));

    // Each type is named once, outside the block where the twin could hide a type of the same name.
    let aliases: Vec<_> = (0..fields.len()).map(|index| format_ident!("__Field{index}")).collect();
    let types = fields.iter().map(|field| &field.ty);
    let fits = |alias, float| quote!(__s::Probe::<#alias, #float>::FITS);
    let widths: Vec<_> =
        aliases.iter().map(|alias| [quote!(__s::f32), quote!(__s::f64)].map(|float| fits(alias, float))).collect();
    let pairs = widths.iter().map(|[single, double]| quote!([#single, #double]));

    let (mut checks, mut members) = (quote!(__s::every_state_is_copy::<#state>();), TokenStream::new());
    for ((field, alias), [single, double]) in fields.iter().zip(&aliases).zip(&widths) {
        let (shown, member, own) = (&field.vis, &field.ident, fits(alias, quote!(__Float)));
        let label = member.as_ref().map(|member| member.unraw().to_string());
        members.extend(quote!(#shown #member #label: #alias, __s::When<{ #own }>;));
        // Rustc points at the argument that fails, and this span lays it over the field's type.
        let span = field.ty.span();
        let [is_field, has_float] = [quote!(#single || #double), quote!(#own || !(#single || #double))]
            .map(|condition| quote_spanned!(span=> __s::When<{ #condition }>));
        checks.extend(quote!(__s::check_field::<#alias, __Float, #is_field, #has_float>();));
    }

    Ok(quote! {
        const _: () = {
            use #library::__core::__private::{self as __p, state::{self as __s, Unfit as _}};
            use #library::{Second as __Second, state::State as __State};
            #(type #aliases = #types;)*
            type __Float = <__s::When<{ __s::are_single(&[#(#pairs),*]) }> as __s::Width>::Float;
            const _: () = { #checks };
            const _: () = {
                #library::__core::__state! { #visibility #state #name #twin { #members } }
            };
        };
    })
}

/// The path of `units-si`, which a derive cannot find for itself.
fn library_of(input: &DeriveInput) -> Result<Path> {
    let mut library = parse_quote!(::units_si);
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("state")) {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(option.error("a state has one option, `crate = path`, for a `units_si` of another name"));
            }
            let value = option.value()?;
            library = if value.peek(LitStr) { value.parse::<LitStr>()?.parse()? } else { value.parse()? };
            Ok(())
        })?;
    }
    Ok(library)
}

fn fields_of(input: &DeriveInput) -> Result<Vec<&Field>> {
    let refuse = |message| Err(Error::new(input.ident.span(), message));
    let Data::Struct(data) = &input.data else {
        return refuse("a state is a struct with named fields, such as `struct Cart { x: Meter, speed: Knot }`");
    };
    if !input.generics.params.is_empty() {
        let message =
            "a state has no type parameters; give each field one unit, and make functions generic over `S: State`";
        return Err(Error::new_spanned(&input.generics, message));
    }
    if data.fields.is_empty() {
        return refuse("a state needs at least one field");
    }
    if !matches!(data.fields, Fields::Named(_)) {
        return refuse("a state's fields need names, by which the entries of its matrices are reached");
    }
    match data.fields.iter().flat_map(|field| &field.attrs).find(|attribute| attribute.path().is_ident("state")) {
        Some(attribute) => Err(Error::new_spanned(attribute, "a field of a state has no options")),
        None => Ok(data.fields.iter().collect()),
    }
}
