//! A literal in a formula, which takes the measures' type of number.

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;
use syn::Lit;

/// The call for a number with no suffix. Any other literal has a type of its own, and is an operand like the rest.
pub(super) fn call(literal: &Literal) -> Option<TokenStream> {
    let digits = match Lit::new(literal.clone()) {
        Lit::Int(number) if number.suffix().is_empty() => number.base10_digits().to_owned(),
        Lit::Float(number) if number.suffix().is_empty() => number.base10_digits().to_owned(),
        _ => return None,
    };
    let (double, single) = (digits.parse::<f64>().ok()?.abs().to_bits(), digits.parse::<f32>().ok()?.abs().to_bits());
    // Integers cannot carry a longer one, which the denominator of zero says.
    let (above, below) = fraction(digits.trim_start_matches('-')).unwrap_or((1, 0));
    let exactly = quote_spanned!(literal.span()=> __calculation::Literal::<#above, #below>);
    let call = quote_spanned!(literal.span()=> __calculation::literal(#exactly, #double, #single));
    Some(if digits.starts_with('-') { quote_spanned!(literal.span()=> #call.negated()) } else { call })
}

fn fraction(digits: &str) -> Option<(u128, u128)> {
    let (significand, exponent) = digits.split_once(['e', 'E']).unwrap_or((digits, "0"));
    let (whole, decimals) = significand.split_once('.').unwrap_or((significand, ""));
    let decimals = decimals.trim_end_matches('0');
    let number: u128 = format!("{whole}{decimals}").parse().ok()?;
    let exponent = exponent.parse::<i32>().ok()?.checked_sub(decimals.len().try_into().ok()?)?;
    let power = 10_u128.checked_pow(exponent.unsigned_abs())?;
    if exponent < 0 { Some((number, power)) } else { Some((number.checked_mul(power)?, 1)) }
}
