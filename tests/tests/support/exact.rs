//! Exact arithmetic to check the library against. It shares no code with it.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

const PI: &str =
    "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899862803482534211706798";

pub fn of_float(float: f64) -> BigRational {
    BigRational::from_float(float).unwrap()
}

pub fn decimal(text: &str) -> BigRational {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits: BigInt = format!("{whole}{decimals}").parse().unwrap();
    BigRational::from(digits)
        * BigRational::from(BigInt::from(10)).pow(exponent.parse::<i32>().unwrap() - decimals.len() as i32)
}

/// A product such as `16129*pi/10^14`, taken from left to right.
pub fn formula(text: &str) -> BigRational {
    let factor = |text: &str| {
        let (base, power) = text.split_once('^').unwrap_or((text, "1"));
        decimal(if base == "pi" { PI } else { base }).pow(power.parse().unwrap())
    };
    text.split('*').map(|part| part.split('/').map(factor).reduce(|left, right| left / right).unwrap()).product()
}

pub fn is_within(tolerance: f64, found: f64, exact: &BigRational) -> bool {
    let (Some(found), Some(tolerance)) = (BigRational::from_float(found), BigRational::from_float(tolerance)) else {
        return false;
    };
    (found - exact).abs() <= tolerance * exact.abs()
}
