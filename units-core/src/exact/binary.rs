//! Rounding an exact number to floats, once.

use super::Fraction;

/// A constant in each float format.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rounded {
    pub(crate) double: f64,
    /// What `double` is short of the exact value.
    pub(crate) residual: f64,
    pub(crate) single: f32,
}

impl Rounded {
    pub(crate) const ZERO: Self = Self { double: 0.0, residual: 0.0, single: 0.0 };
    pub(crate) const ONE: Self = Self { double: 1.0, residual: 0.0, single: 1.0 };

    /// Infinite or zero where the value is out of a format's range.
    pub(crate) const fn new(value: &Fraction) -> Self {
        let sign = if value.negative { -1.0 } else { 1.0 };
        if value.is_zero() {
            return Self { double: sign * 0.0, residual: 0.0, single: sign as f32 * 0.0 };
        }
        let (bits, exponent) = value.leading_bits();
        let double = round_to_even(bits, f64::MANTISSA_DIGITS, -1074 - exponent);
        let single = round_to_even(bits, f32::MANTISSA_DIGITS, -149 - exponent);
        Self {
            double: sign * times_power_of_two(double as f64, exponent),
            residual: sign * times_power_of_two((bits as i128 - double as i128) as f64, exponent),
            single: (sign * times_power_of_two(single as f64, exponent)) as f32,
        }
    }
}

/// Keeps `precision` bits, and none below `lowest_bit`, where a format's subnormal numbers end.
const fn round_to_even(bits: u128, precision: u32, lowest_bit: i64) -> u128 {
    let dropped = (128 - bits.leading_zeros() - precision) as i64;
    let dropped = if lowest_bit > dropped { lowest_bit } else { dropped };
    if dropped > 126 {
        return 0;
    }
    let step = 1 << dropped;
    let (rest, half) = (bits & (step - 1), step / 2);
    bits - rest + if rest > half || (rest == half && bits & step != 0) { step } else { 0 }
}

pub(crate) const fn times_power_of_two(mut value: f64, mut exponent: i64) -> f64 {
    while exponent != 0 && value != 0.0 && value.is_finite() {
        let step = if exponent.abs() > 1000 { 1000 * exponent.signum() } else { exponent };
        value *= f64::from_bits(((1023 + step) as u64) << 52);
        exponent -= step;
    }
    value
}
