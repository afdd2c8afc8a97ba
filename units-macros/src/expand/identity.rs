//! Ids, and the type-level keys that spell them out.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Mutex, PoisonError};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::plan::Plan;

const ID_BITS: u32 = 48;
/// Each digit costs build time. Two units that share these 36 bits only lose `From` between them, and keep `to`.
const UNIT_KEY_DIGITS: u32 = 12;
/// The ids below this are the slots of the SI's bases.
const RESERVED: u64 = 256;

/// What sets this call apart from every other in a program, so that two units of one name get different ids.
#[derive(Hash)]
pub(super) struct Call(u64);

impl Call {
    pub(super) fn current(plan: &Plan) -> Self {
        let mut hasher = DefaultHasher::new();
        for variable in ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME", "CARGO_BIN_NAME"] {
            std::env::var_os(variable).hash(&mut hasher);
        }
        for unit in &plan.units {
            (unit.head.name.to_string(), &unit.definition).hash(&mut hasher);
        }
        // Two calls can be alike in every token, as two uses of one `macro_rules` are. Rust promises neither of the
        // next two ways to tell them apart, so both are used, and either is enough.
        calls_before(hasher.finish()).hash(&mut hasher);
        // The span's debug form numbers the expansion. The bytes after that shift with nearly every edit, and rustc
        // would check the units anew.
        format!("{:?}", Span::call_site()).split("bytes(").next().hash(&mut hasher);
        Self(hasher.finish())
    }

    /// Ids are never stored, so they may change from build to build. The low half depends on the name alone, so that
    /// an edit elsewhere does not reorder the bases in an error.
    pub(super) fn id(&self, name: &Ident) -> u64 {
        let name = name.to_string();
        let half = |key: &dyn Fn(&mut DefaultHasher)| {
            let mut hasher = DefaultHasher::new();
            key(&mut hasher);
            hasher.finish() >> (64 - ID_BITS / 2)
        };
        let (stable, unique) = (half(&|hasher| name.hash(hasher)), half(&|hasher| (self, &name).hash(hasher)));
        (unique << (ID_BITS / 2) | stable).max(RESERVED)
    }
}

/// How many calls with this hash the compiler has expanded before.
fn calls_before(hash: u64) -> u64 {
    static COUNTS: Mutex<BTreeMap<u64, u64>> = Mutex::new(BTreeMap::new());
    *COUNTS.lock().unwrap_or_else(PoisonError::into_inner).entry(hash).and_modify(|count| *count += 1).or_default()
}

pub(super) fn unit_key(id: u64) -> TokenStream {
    spelled(id >> (ID_BITS - 3 * UNIT_KEY_DIGITS), UNIT_KEY_DIGITS, &quote!(__p::End))
}

/// The key of a base or a family. Errors show a base as the type `symbol`.
pub(super) fn key(id: u64, symbol: &TokenStream) -> TokenStream {
    // Rustc compares the keys of bases in every product, so the common ones are short.
    let digits = if id < 8 {
        1
    } else if id < RESERVED {
        3
    } else {
        ID_BITS / 3
    };
    spelled(id, digits, &quote!(__p::End<#symbol>))
}

fn spelled(id: u64, digits: u32, end: &TokenStream) -> TokenStream {
    let mut tokens = TokenStream::new();
    for place in 0..digits {
        let digit = format_ident!("K{}", id >> (3 * place) & 7);
        tokens.extend(quote!(__p::#digit<));
    }
    let closers = (0..digits).map(|_| quote!(>));
    quote!(#tokens #end #(#closers)*)
}

/// For the name of a module. Different names give different results, even `MWk` and `mWk`.
pub(super) fn in_snake_case(name: &Ident) -> String {
    let spelled = |letter: char| match letter {
        '_' => "_0".to_owned(),
        _ if letter.is_uppercase() => format!("_{}", letter.to_lowercase()),
        _ => letter.to_string(),
    };
    let words: String = name.to_string().trim_start_matches("r#").chars().map(spelled).collect();
    words.strip_prefix('_').map_or_else(|| format!("{words}_"), str::to_owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Outside the compiler every span prints alike, as it might in a later one.
    #[test]
    fn two_bases_of_one_name_differ_where_spans_do_not() {
        let id = || Call::current(&Plan::default()).id(&format_ident!("Money"));
        assert_ne!(id(), id());
    }
}
