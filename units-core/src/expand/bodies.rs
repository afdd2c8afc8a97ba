//! The one-line bodies of generated impls, compiled once here and not once per unit.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use num_traits::{Bounded, Zero};

use crate::data::UnitInfo;
use crate::measure::Measure;
use crate::measure::range::guard::refuse_default;

// These three say that a number is `Eq`, `Ord` or `Zero`, without those traits' supertraits. With them, rustc would
// work out each unit's exponents just to check its impl.

pub trait HasEq {}

impl<T: Eq> HasEq for T {}

pub trait HasOrd: HasEq {
    fn order(&self, other: &Self) -> Ordering;
}

impl<T: Ord> HasOrd for T {
    #[inline]
    fn order(&self, other: &T) -> Ordering {
        self.cmp(other)
    }
}

pub trait HasZero {
    fn nothing() -> Self;
    fn is_nothing(&self) -> bool;
}

impl<T: Zero> HasZero for T {
    #[inline]
    fn nothing() -> T {
        T::zero()
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        self.is_zero()
    }
}

#[inline]
pub fn total_order<M: Measure<Number: HasOrd>>(left: &M, right: &M) -> Ordering {
    left.value_in_own_unit().order(&right.value_in_own_unit())
}

#[inline]
pub fn hash<M: Measure<Number: Hash>>(measure: &M, state: &mut impl Hasher) {
    measure.value_in_own_unit().hash(state);
}

#[inline]
pub fn default<M: Measure<Number: Default>>() -> M {
    const { refuse_default::<M>() };
    M::from_number(Default::default())
}

#[inline]
pub fn least<M: Measure<Number: Bounded>>() -> M {
    M::__nearest(Bounded::min_value())
}

#[inline]
pub fn greatest<M: Measure<Number: Bounded>>() -> M {
    M::__nearest(Bounded::max_value())
}

#[inline]
pub fn zero<M: Measure<Number: HasZero>>() -> M {
    M::from_number(HasZero::nothing())
}

#[inline]
pub fn is_zero<M: Measure<Number: HasZero>>(measure: &M) -> bool {
    measure.value_in_own_unit().is_nothing()
}

pub fn unit_of<M: Measure>() -> &'static UnitInfo {
    const { M::SHAPE.unit() }
}
