//! The constant that describes the range of a dimension.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::data::shape;
use super::scale;
use crate::plan::{Range, Size};
use crate::syntax::CONSTANTS;

pub(super) fn constant(range: &Range, dimension: &Ident) -> TokenStream {
    let Range { low, high, includes_high, wraps, text, .. } = range;
    let [low, high] = [low, high].map(|size| size.as_ref().map_or(quote!(__p::None), end));
    let refusal = match wraps {
        true => format!("`{dimension}` goes round, and takes no NaN or infinity; `try_new` returns this as an error"),
        false => {
            format!("the value is outside the range of `{dimension}`, `{text}`; `try_new` returns this as an error")
        }
    };
    quote!(__p::Range { low: #low, high: #high, includes_high: #includes_high, wraps: #wraps, refusal: #refusal })
}

fn end(size: &Size) -> TokenStream {
    let sign: i8 = if size.is_zero {
        0
    } else if size.is_negative {
        -1
    } else {
        1
    };
    let (coefficient, unit, number) = (scale(&size.coefficient), shape(&size.units), number(size, sign));
    quote!(__p::Some(__p::RangeEnd { sign: #sign, coefficient: #coefficient, unit: #unit, number: #number }))
}

/// The coefficient to twelve digits, which a product of floats is good for.
fn number(size: &Size, sign: i8) -> String {
    let value =
        |base: u64| CONSTANTS.iter().find(|constant| constant.1 == base).map_or(base as f64, |constant| constant.2);
    let root = f64::from(size.coefficient.root);
    let product: f64 =
        size.coefficient.factors.iter().map(|(base, power)| value(*base).powf(f64::from(*power) / root)).product();
    format!("{:.11e}", product * f64::from(sign)).parse().unwrap_or(product).to_string()
}
