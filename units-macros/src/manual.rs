//! A page of the manual, for rustdoc.

use std::path::Path;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, LitStr, Result};

/// The text of `docs/NAME.md` in the calling crate, as a literal.
pub(crate) fn page(input: TokenStream) -> Result<TokenStream> {
    let name: LitStr = syn::parse2(input)?;
    let file = format!("docs/{}.md", name.value());
    let path = Path::new(&std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(&file);
    // A checkout without symbolic links has no such folder, and its other docs should still build.
    let text = match std::fs::read_to_string(&path) {
        Ok(text) => with_paths(&text),
        Err(_) if !path.parent().is_some_and(Path::is_dir) => format!("This page is `{file}` in the repository."),
        Err(error) => return Err(Error::new(name.span(), format!("cannot read `{file}`: {error}"))),
    };
    Ok(quote!(#text))
}

/// Turns each link to another page's file into one to its module.
fn with_paths(text: &str) -> String {
    let relinked = |piece: &str| match piece.split_once(".md") {
        Some((page, rest)) if page.chars().all(|c| c.is_ascii_lowercase() || c == '-') => {
            format!("crate::manual::{}{rest}", page.replace('-', "_"))
        }
        _ => piece.to_owned(),
    };
    text.split("](").map(relinked).collect::<Vec<_>>().join("](")
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_links_to_pages_change() {
        let text = "See [a](how-to.md#write-constants) and [b](#b), or README.md.";
        assert_eq!(
            super::with_paths(text),
            "See [a](crate::manual::how_to#write-constants) and [b](#b), or README.md."
        );
    }
}
