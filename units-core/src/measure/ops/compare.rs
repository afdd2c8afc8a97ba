//! `==` and `<`, and what follows from them. The traits are implemented for the right operand.

use core::cmp::Ordering;

use super::operand::{Accompanies, ClassOf, HeldBy, Operand};
use crate::measure::Measure;
use crate::measure::converts_to::{Commensurate, ComparesWith};
use crate::measure::routes::AcrossRoles;
use crate::measure::typelevel::key::After;
use crate::number::route::{Back, Route};
use crate::number::{Incomparable, Number};

/// Two numbers that compare as the measures do.
#[inline(always)]
pub(crate) fn align<L: Measure, R: Operand<__Held: ComparesWith<L>>>(left: &L, right: &R) -> (L::Number, L::Number) {
    let () = AcrossRoles::<R::__Held, L>::MEANINGFUL;
    let (left, right) = (left.value_in_own_unit(), R::__Held::number_as_targets(Operand::__raw(*right)));
    if AcrossRoles::<L, R::__Held>::IS_IDENTITY {
        (left, right)
    } else {
        align_numbers::<_, AcrossRoles<L, R::__Held>>(left, right)
    }
}

/// The same for the numbers at the two ends of a route.
#[inline(always)]
pub(crate) fn align_numbers<N: Number, R: Route>(left: N, right: N) -> (N, N) {
    if R::LEADS {
        left.aligned_by::<R>(right)
    } else {
        let (right, left) = right.aligned_by::<Back<R>>(left);
        (left, right)
    }
}

/// `PartialEq` as a condition with an associated type, which rustc tries before any plain one.
///
/// The `Eq` and `Ord` of each unit make rustc look at its comparisons, for a number that is not known to have `==`. Failing
/// here keeps it from working out the unit's exponents, which would add a tenth to the time of a declaration.
pub trait HasEquality {
    #[doc(hidden)]
    type Holds;
}

impl<N: PartialEq> HasEquality for N {
    type Holds = ();
}

/// A trait of comparisons, with its impl for measures and for the stand-in that has no values.
macro_rules! comparisons {
    ($name:ident $(: $parent:ident)?, $bound:ident, $($method:ident = $own:ident -> $result:ty),+) => {
        pub trait $name<L> $(: $parent<L>)? {
            $(fn $method(left: &L, right: &Self) -> $result;)+
        }

        impl<L: Measure<Number: $bound>, R: Operand, OneQuantity> $name<L> for R
        where
            L::Number: HasEquality<Holds = ()>,
            HeldBy<R>: Commensurate<L, ProofOfQuantity = OneQuantity>,
            After<OneQuantity, HeldBy<R>>: ComparesWith<L>,
            ClassOf<R>: Accompanies<L>,
        {$(
            #[inline(always)]
            fn $method(left: &L, right: &R) -> $result {
                let (left, right) = align(left, right);
                left.$own(&right)
            }
        )+}

        impl<L> $name<L> for Incomparable {$(
            fn $method(_: &L, right: &Self) -> $result {
                match *right {}
            }
        )+}
    };
}

comparisons!(Equates, PartialEq, equals = eq -> bool);

// Each of `<` and its kin is the number's own, which is quicker than going through `partial_cmp`.
comparisons!(
    Orders: Equates, PartialOrd,
    order = partial_cmp -> Option<Ordering>,
    is_less = lt -> bool, is_at_most = le -> bool, is_greater = gt -> bool, is_at_least = ge -> bool
);
