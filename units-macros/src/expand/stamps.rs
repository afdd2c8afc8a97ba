//! Which units get their impls from `stamp!`, and what that needs.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Writer;
use crate::plan::{Source, Unit};
use crate::stamp::PLACEHOLDER;

/// Clippy would lint stamped impls as the user's own, rustdoc would show their aliases, and an editor would take each of
/// their tokens for a use of the unit.
pub(super) fn is_in_rustc() -> bool {
    std::env::current_exe().is_ok_and(|program| program.file_stem().is_some_and(|name| name == "rustc"))
}

impl Writer<'_> {
    pub(super) fn is_stamped(&self, unit: &Unit) -> bool {
        let is_linear = !matches!(unit.source, Source::Reading { .. } | Source::Level { .. });
        self.may_stamp && is_linear && !unit.is_compact && unit.head.cfg_attributes().is_empty()
    }

    /// The impls that the stamped units share.
    pub(super) fn stamps(&self) -> Option<TokenStream> {
        let units = self.plan.units.iter().filter(|unit| self.is_stamped(unit));
        let (names, macros, placeholder): (Vec<_>, _, _) =
            (units.map(|unit| &unit.head.name).collect(), &self.call.macros, format_ident!("{PLACEHOLDER}"));
        (!names.is_empty()).then(|| {
            quote! {
                use {#macros::stamp as __stamp, __p::aliases::*};
                __c::__unit_traits!(#placeholder, Rhs::LOSSLESS; [#(#names)*]);
            }
        })
    }
}
