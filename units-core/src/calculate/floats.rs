//! What the operators do to floats, in `const` code.
//!
//! An `f32` is carried in an `f64` and rounded after each step. That is wide enough to give the very result of `f32`.

use crate::data::conversion::{Conversion, stepped};

#[derive(Clone, Copy)]
pub(super) struct Floats {
    pub(super) is_single: bool,
}

impl Floats {
    #[inline(always)]
    pub(super) const fn held(self, value: f64) -> f64 {
        if self.is_single { value as f32 as f64 } else { value }
    }

    #[inline(always)]
    pub(super) const fn converted(self, value: f64, conversion: &Conversion) -> f64 {
        if conversion.is_identity {
            value
        } else if self.is_single && conversion.suits_f32() {
            stepped!(value as f32, conversion.steps, single) as f64
        } else {
            self.held(conversion.apply(value))
        }
    }

    /// By squaring, in the order of `num_traits::pow`.
    #[inline(always)]
    pub(super) const fn power(self, mut base: f64, power: i32) -> f64 {
        let (mut result, mut rest) = (1.0, power.unsigned_abs());
        while rest > 0 {
            if rest % 2 == 1 {
                result = self.held(result * base);
            }
            (base, rest) = (self.held(base * base), rest / 2);
        }
        if power < 0 { self.held(1.0 / result) } else { result }
    }
}
