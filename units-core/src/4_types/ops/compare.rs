//! `==` and `<`, and what follows from them. The traits are implemented for the right operand.

use core::cmp::Ordering;

use crate::number::route::{Back, Route};
use crate::number::{Incomparable, Number};
use crate::types::converts_to::ConvertsTo;
use crate::types::measure::Measure;
use crate::types::routes::Between;

/// Two numbers that compare as the measures do.
#[inline(always)]
pub(crate) fn align<L: Measure, R: ConvertsTo<L>>(left: &L, right: &R) -> (L::Number, L::Number) {
    let (left, right) = (left.value(), R::number_as_targets(right.value()));
    if Between::<L, R>::IS_IDENTITY {
        (left, right)
    } else if Between::<L, R>::LEADS {
        left.aligned_by::<Between<L, R>>(right)
    } else {
        let (right, left) = right.aligned_by::<Back<Between<L, R>>>(left);
        (left, right)
    }
}

pub trait Equates<L> {
    fn equals(left: &L, right: &Self) -> bool;
}

impl<L: Measure<Number: PartialEq>, R: ConvertsTo<L>> Equates<L> for R {
    #[inline(always)]
    fn equals(left: &L, right: &R) -> bool {
        let (left, right) = align(left, right);
        left == right
    }
}

pub trait Orders<L>: Equates<L> {
    fn order(left: &L, right: &Self) -> Option<Ordering>;
}

impl<L: Measure<Number: PartialOrd>, R: ConvertsTo<L>> Orders<L> for R {
    #[inline(always)]
    fn order(left: &L, right: &R) -> Option<Ordering> {
        let (left, right) = align(left, right);
        left.partial_cmp(&right)
    }
}

impl<L> Equates<L> for Incomparable {
    fn equals(_: &L, right: &Self) -> bool {
        match *right {}
    }
}

impl<L> Orders<L> for Incomparable {
    fn order(_: &L, right: &Self) -> Option<Ordering> {
        match *right {}
    }
}
