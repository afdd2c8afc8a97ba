//! The one-line bodies of generated impls, compiled once here and not once per unit.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use num_traits::{Bounded, Zero};

use crate::data::UnitInfo;
use crate::types::measure::Measure;

#[inline]
pub fn total_order<M: Measure<Number: Ord>>(left: &M, right: &M) -> Ordering {
    left.value().cmp(&right.value())
}

#[inline]
pub fn hash<M: Measure<Number: Hash>>(measure: &M, state: &mut impl Hasher) {
    measure.value().hash(state);
}

#[inline]
pub fn default<M: Measure<Number: Default>>() -> M {
    M::from_number(Default::default())
}

#[inline]
pub fn least<M: Measure<Number: Bounded>>() -> M {
    M::from_number(Bounded::min_value())
}

#[inline]
pub fn greatest<M: Measure<Number: Bounded>>() -> M {
    M::from_number(Bounded::max_value())
}

#[inline]
pub fn zero<M: Measure<Number: Zero>>() -> M {
    M::from_number(Zero::zero())
}

#[inline]
pub fn is_zero<M: Measure<Number: Zero>>(measure: &M) -> bool {
    measure.value().is_zero()
}

pub fn unit_of<M: Measure>() -> &'static UnitInfo {
    const { M::SHAPE.unit() }
}
