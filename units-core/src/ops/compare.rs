//! `==` and `<`.

use core::cmp::Ordering;

use crate::route::{Back, Between, Route};
use crate::{ConvertsTo, Measure, Number};

/// Implemented for the right operand.
pub trait Compares<L: Measure> {
    /// Two numbers that compare as the measures do.
    fn align(left: L::Number, right: &Self) -> (L::Number, L::Number);

    #[inline(always)]
    fn equals(left: &L, right: &Self) -> bool
    where
        L::Number: PartialEq,
    {
        let (left, right) = Self::align(left.value(), right);
        left == right
    }

    #[inline(always)]
    fn order(left: &L, right: &Self) -> Option<Ordering>
    where
        L::Number: PartialOrd,
    {
        let (left, right) = Self::align(left.value(), right);
        left.partial_cmp(&right)
    }
}

impl<L: Measure, R: ConvertsTo<L>> Compares<L> for R {
    #[inline(always)]
    fn align(left: L::Number, right: &R) -> (L::Number, L::Number) {
        let right = R::number_as_targets(right.value());
        if Between::<L, R>::IS_IDENTITY {
            (left, right)
        } else if Between::<L, R>::LEADS {
            left.aligned_by::<Between<L, R>>(right)
        } else {
            let (right, left) = right.aligned_by::<Back<Between<L, R>>>(left);
            (left, right)
        }
    }
}

/// What a quantity bound orders a measure with, where its number has no order. It has no values.
pub enum Incomparable {}

impl<L: Measure> Compares<L> for Incomparable {
    fn align(_: L::Number, right: &Self) -> (L::Number, L::Number) {
        match *right {}
    }
}
