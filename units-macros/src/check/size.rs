//! A formula as an exact coefficient times powers of units.

use std::collections::BTreeMap;

use quote::ToTokens;
use syn::Lit;

use super::primes;
use crate::plan::{Powers, Size};
use crate::report::Report;
use crate::syntax::{Base, CONSTANTS, Formula, Path, Ratio, gcd};

const MOST_PRIMES: usize = 24;
const MOST_UNITS: usize = 32;

impl<T> Powers<T> {
    fn new(factors: Vec<(T, Ratio)>, most: usize, largest: i64) -> Option<Self> {
        let common = |root: u8, denominator: i64| {
            u8::try_from(i64::from(root) * denominator / gcd(root.into(), denominator as u64) as i64).ok()
        };
        let root = factors.iter().try_fold(1, |root, (_, power)| common(root, power.denominator))?;
        let whole = |power: Ratio| {
            Some(power.numerator * i64::from(root) / power.denominator).filter(|power| power.abs() <= largest)
        };
        let factors: Vec<_> =
            factors.into_iter().map(|(base, power)| Some((base, whole(power)? as i16))).collect::<Option<_>>()?;
        (factors.len() <= most).then_some(Self { factors, root })
    }
}

/// `None` after an error. Only the zero of a reading `may_be_any_number`.
pub(super) fn of(formula: &Formula, may_be_any_number: bool, report: &mut Report) -> Option<Size> {
    let mut size = Size { tokens: formula.tokens.clone(), ..Size::default() };
    let (mut primes, mut units) = (BTreeMap::new(), Vec::<(Path, Ratio)>::new());
    let mut is_sound = true;
    for factor in &formula.factors {
        let mut multiply = |prime: u64, count: i64| {
            let power = primes.entry(prime).or_insert(Ratio::ZERO);
            *power = power.plus(factor.power.times(Ratio::new(count, 1)?)?)?;
            Some(())
        };
        let result = match &factor.base {
            Base::Minus(_) if may_be_any_number && factor.power.denominator == 1 => {
                size.is_negative ^= factor.power.numerator % 2 != 0;
                Ok(())
            }
            Base::Minus(sign) => Err(syn::Error::new_spanned(sign, "a size must be positive")),
            Base::Constant(name, code) => multiply(*code, 1).ok_or_else(|| too_large(name)),
            Base::Number(number) => decimal(number).and_then(|(digits, exponent)| match digits {
                0 if may_be_any_number && factor.power.numerator > 0 => {
                    size.is_zero = true;
                    Ok(())
                }
                0 if factor.power.numerator < 0 => Err(syn::Error::new_spanned(number, "this divides by zero")),
                0 => Err(syn::Error::new_spanned(number, "a size must be positive, not zero")),
                _ => {
                    let tens = [(2, exponent), (5, exponent)];
                    let factors = primes::factors(digits).ok_or_else(|| too_long(number))?;
                    let mut all = factors.into_iter().map(|prime| (prime, 1)).chain(tens);
                    all.try_for_each(|(prime, count)| multiply(prime, count)).ok_or_else(|| too_large(number))
                }
            }),
            Base::Unit(path) => {
                let name = path.tokens.to_string();
                match units.iter_mut().find(|(known, _)| known.tokens.to_string() == name) {
                    Some((_, power)) => power.plus(factor.power).map(|sum| *power = sum).ok_or_else(|| too_large(path)),
                    None => {
                        units.push((path.clone(), factor.power));
                        Ok(())
                    }
                }
            }
        };
        is_sound &= report.take(result).is_some();
    }
    if !is_sound {
        return None;
    }
    primes.retain(|_, power| *power != Ratio::ZERO);
    let decades: f64 =
        primes.iter().map(|(prime, power)| logarithm(*prime) * power.numerator as f64 / power.denominator as f64).sum();
    if decades.abs() > 308.0 {
        let numbers = formula
            .factors
            .iter()
            .filter_map(|factor| if let Base::Number(number) = &factor.base { Some(number) } else { None });
        let culprit = match numbers.collect::<Vec<_>>()[..] {
            [only] => only.to_token_stream(),
            _ => formula.tokens.clone(),
        };
        let side = if decades > 0.0 { "large" } else { "small" };
        report.error(culprit, format!("this number is too {side}: a size lies between 1e-308 and 1e308"));
        return None;
    }
    match (Powers::new(primes.into_iter().collect(), MOST_PRIMES, i16::MAX.into()), Powers::new(units, MOST_UNITS, 127))
    {
        (Some(coefficient), Some(units)) => return Some(Size { coefficient, units, ..size }),
        (None, _) => {
            report.error(&formula.tokens, "these numbers are too intricate: an exact size holds 24 different primes")
        }
        (_, None) => report.error(&formula.tokens, "a formula holds 32 different units, with exponents within ±127"),
    }
    None
}

fn logarithm(prime: u64) -> f64 {
    CONSTANTS.iter().find(|constant| constant.1 == prime).map_or(prime as f64, |constant| constant.2).log10()
}

/// A literal as `digits × 10^exponent`.
fn decimal(number: &Lit) -> syn::Result<(u128, i64)> {
    let text = match number {
        Lit::Int(integer) if integer.suffix().is_empty() => integer.base10_digits(),
        Lit::Float(float) if float.suffix().is_empty() => float.base10_digits(),
        Lit::Int(_) | Lit::Float(_) => {
            return Err(syn::Error::new_spanned(
                number,
                "a number here is exact and takes no suffix; a unit follows after `*`",
            ));
        }
        _ => return Err(syn::Error::new_spanned(number, "expected a number, `pi` or a unit")),
    };
    if text.starts_with('-') {
        return Err(syn::Error::new_spanned(number, "a size must be positive"));
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{decimals}");
    let significant = digits.trim_end_matches('0');
    let exponent: i32 = exponent.parse().map_err(|_| too_large(number))?;
    let exponent = i64::from(exponent) - decimals.len() as i64 + (digits.len() - significant.len()) as i64;
    Ok((if significant.is_empty() { 0 } else { significant.parse().map_err(|_| too_long(number))? }, exponent))
}

fn too_large(at: impl ToTokens) -> syn::Error {
    syn::Error::new_spanned(at, "this is too large to be held exactly")
}

fn too_long(number: &Lit) -> syn::Error {
    syn::Error::new_spanned(
        number,
        "this number is too large to be held exactly; any with up to 19 significant digits is fine",
    )
}
