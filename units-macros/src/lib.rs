//! The procedural macros behind `make_base_measure!`, `make_derived_measure!`, `make_dimension!` and `calculate!`.
//!
//! Call them through `units-si`, where they are documented.

// A declaration goes through three stages. `parse` reads the syntax, `check` turns it into a plan, and `expand` writes
// the plan out and cannot fail. Errors are collected, and a faulty declaration still gets its types, so that one
// mistake gives one message.

#![forbid(unsafe_code)]

mod calculate;
mod check;
mod expand;
mod manual;
mod parse;
mod plan;
mod report;
#[cfg(test)]
mod robustness;
#[cfg(feature = "state")]
mod state;
mod syntax;

use proc_macro::TokenStream;

use crate::report::Report;
use crate::syntax::Macro;

/// Declares quantities, each with its first unit. See `units_si::make_base_measure`.
#[proc_macro]
pub fn make_base_measure(input: TokenStream) -> TokenStream {
    run(Macro::Base, input.into()).into()
}

/// Adds units to quantities. See `units_si::make_derived_measure`.
#[proc_macro]
pub fn make_derived_measure(input: TokenStream) -> TokenStream {
    run(Macro::Derived, input.into()).into()
}

/// Declares roles for measures. See `units_si::make_dimension`.
#[proc_macro]
pub fn make_dimension(input: TokenStream) -> TokenStream {
    run(Macro::Dimension, input.into()).into()
}

/// Works out a formula at once. See `units_si::calculate`.
#[proc_macro]
pub fn calculate(input: TokenStream) -> TokenStream {
    calculate::expand(input.into()).into()
}

/// Makes a struct of measures a state. The module `units_si::state` shows its use.
///
/// The struct must be `Copy`, and have named fields and no type parameters. If `units-si` goes by another name or comes
/// through another crate, say so with `#[state(crate = path)]`.
#[cfg(feature = "state")]
#[proc_macro_derive(State, attributes(state))]
pub fn derive_state(input: TokenStream) -> TokenStream {
    state::derive(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn manual_page(input: TokenStream) -> TokenStream {
    manual::page(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

fn run(called: Macro, input: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
    let mut report = Report::default();
    let mut call = parse::call(called, input, &mut report);
    let plan = check::plan(std::mem::take(&mut call.declarations), &mut report);
    let mut output = report.into_tokens();
    output.extend(expand::plan(&call, &plan));
    output
}
