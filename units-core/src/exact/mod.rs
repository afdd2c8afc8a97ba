//! Exact arithmetic that runs in `const` code and needs no allocator, which rules out the big-number crates.

mod approximate;
mod binary;
mod fraction;
pub(crate) mod logarithm;
mod packed;
mod rounding;
mod scale;
mod short;
mod wide;

pub(crate) use approximate::Approximate;
pub(crate) use binary::{Rounded, times_power_of_two};
pub(crate) use fraction::{Fraction, Whole};
pub(crate) use packed::PackedScale;
pub use rounding::Rounding;
pub use scale::Scale;
pub(crate) use short::{Short, power_of_ten};
pub(crate) use wide::Wide;

macro_rules! euclid {
    ($($name:ident: $type:ty),+) => {$(
        // A 32-bit target takes hundreds of bytes for each such division that is inlined.
        #[inline(never)]
        pub(crate) const fn $name(mut a: $type, mut b: $type) -> $type {
            while b != 0 {
                (a, b) = (b, a % b);
            }
            a
        }
    )+};
}

euclid!(gcd: u64, wide_gcd: u128);

/// The quotient and the remainder. Dividing `u128`s is a call, and dividing `u64`s may be one instruction.
#[inline(always)]
pub(crate) const fn divided(dividend: u128, divisor: u128) -> (u128, u128) {
    if usize::BITS >= 64 && (dividend | divisor) >> 64 == 0 {
        ((dividend as u64 / divisor as u64) as u128, (dividend as u64 % divisor as u64) as u128)
    } else {
        (dividend / divisor, dividend % divisor)
    }
}

/// `?` for an `Option` in a `const fn`.
macro_rules! attempt {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}
pub(crate) use attempt;
