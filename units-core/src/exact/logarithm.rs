//! Powers and logarithms of ten for `const` code, which cannot call libm. They are good to a few units in the last place.

use core::f64::consts::{LN_10, LOG10_2, LOG10_E, SQRT_2};

use super::Fraction;

/// The logarithm of a positive number.
pub(crate) const fn log10(value: &Fraction) -> f64 {
    let (bits, exponent) = value.leading_bits();
    let top = 127 - bits.leading_zeros();
    let near_one = bits as f64 / (1_u128 << top) as f64;
    let (near_one, twos) = if near_one > SQRT_2 { (near_one / 2.0, top + 1) } else { (near_one, top) };
    // ln x = 2 artanh z
    let z = (near_one - 1.0) / (near_one + 1.0);
    let (mut sum, mut odd) = (0.0, 25.0);
    while odd > 0.0 {
        (sum, odd) = (sum * z * z + 1.0 / odd, odd - 2.0);
    }
    (exponent + twos as i64) as f64 * LOG10_2 + 2.0 * z * sum * LOG10_E
}

pub(crate) const fn exp10(exponent: f64) -> f64 {
    let exponent = exponent.clamp(-400.0, 400.0);
    let decades = (exponent + 0.5_f64.copysign(exponent)) as i32;
    let (mut sum, mut term) = (1.0, 24.0);
    while term > 0.0 {
        (sum, term) = (1.0 + sum * (exponent - decades as f64) * LN_10 / term, term - 1.0);
    }
    match Fraction::of_float(sum) {
        Some(mantissa) => super::Rounded::new(&mantissa.times_power_of_ten(decades)).double,
        None => sum,
    }
}
