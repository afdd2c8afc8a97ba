//! The traits of `core` and `num_traits` other than operators.

#[doc(hidden)]
#[macro_export]
macro_rules! __formatting {
    ($g:tt $type:ty, $number:ty, $w:tt) => {
        $crate::__formatting!(@one $g $type, $number, $w, Debug, debug);
        $crate::__formatting!(@one $g $type, $number, $w, Display, display);
        $crate::__formatting!(@one $g $type, $number, $w, LowerExp, lower_exp);
        $crate::__formatting!(@one $g $type, $number, $w, UpperExp, upper_exp);
    };
    (@one [$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*], $style:ident, $function:ident) => {
        impl<$($g)*> __p::$style for $type where $number: __p::$style, $($w)* {
            fn fmt(&self, f: &mut __p::Formatter<'_>) -> __p::FormatResult {
                __p::$function(self, f)
            }
        }
    };
}

/// What measures, readings and dimensions all have.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_traits {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*] $(, $without_order:ident)?) => {
        $crate::__comparisons!([$($g)*] $type $(, $without_order)?);
        $crate::__formatting!([$($g)*] $type, $number, [$($w)*]);

        // `Self: PartialEq` is assumed, not proved, which spares rustc working out the exponents of every unit.
        impl<$($g)*> __p::Eq for $type
        where Self: __p::PartialEq, $number: __p::HasEq, $($w)* {}

        impl<$($g)*> __p::Ord for $type
        where Self: __p::PartialOrd, $number: __p::HasOrd, $($w)* {
            #[inline]
            fn cmp(&self, other: &Self) -> __p::Ordering { __p::total_order(self, other) }
        }

        impl<$($g)*> __p::Hash for $type where $number: __p::Hash, $($w)* {
            #[inline]
            fn hash<AnyHasher: __p::Hasher>(&self, state: &mut AnyHasher) { __p::hash(self, state) }
        }

        impl<$($g)*> __p::Default for $type where $number: __p::Default, $($w)* {
            #[inline]
            fn default() -> Self { __p::default() }
        }

        impl<$($g)*> __p::Bounded for $type where $number: __p::Bounded, $($w)* {
            #[inline]
            fn min_value() -> Self { __p::least() }
            #[inline]
            fn max_value() -> Self { __p::greatest() }
        }

        impl<$($g)*> __p::FromStr for $type where $number: __p::FromExact, $($w)* {
            type Err = __p::ParseError;
            #[inline]
            fn from_str(text: &str) -> __p::Parsed<Self> { __p::parse(text) }
        }
    };
}

/// `OrderOps` again. For integers `Ord`'s methods would win over a trait's, and take only the same unit; and
/// `Meter::max` would not serve as a function. Errors quote the names and the bound, so the declaration passes them.
#[doc(hidden)]
#[macro_export]
macro_rules! __limits {
    ([$($g:tt)*] $type:ty, $min:ident $max:ident $clamp:ident $($limit:tt)+) => {
        #[doc(hidden)]
        impl<$($g)*> $type {
            #[inline]
            #[must_use]
            pub fn $min<Rhs: $($limit)+>(self, other: Rhs) -> Self { Rhs::lesser(self, other, Rhs::LOSSLESS) }
            #[inline]
            #[must_use]
            pub fn $max<Rhs: $($limit)+>(self, other: Rhs) -> Self { Rhs::greater(self, other, Rhs::LOSSLESS) }
            #[inline]
            #[track_caller]
            #[must_use]
            pub fn $clamp<Rhs: $($limit)+, RhsHigh: $($limit)+>(self, low: Rhs, high: RhsHigh) -> Self {
                Rhs::clamp(self, low, high, Rhs::LOSSLESS, RhsHigh::LOSSLESS)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __zero {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::Zero for $type
        where Self: __p::Add<Output = Self>, $number: __p::HasZero, $($w)* {
            #[inline]
            fn zero() -> Self { __p::zero() }
            #[inline]
            fn is_zero(&self) -> bool { __p::is_zero(self) }
        }

        impl<$($g)*> $type where $($w)* {
            // `SignOps::zero` again, which would be ambiguous with `Zero` in scope.
            #[doc(hidden)]
            #[inline]
            pub fn zero() -> Self where $number: __p::Zero { __p::zero() }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __copy {
    ([$($g:tt)*] $type:ty) => {
        impl<$($g)*> __p::Copy for $type {}

        impl<$($g)*> __p::Clone for $type {
            #[inline(always)]
            fn clone(&self) -> Self { *self }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __constant_zero {
    ([$($g:tt)*] $type:ty, $zero:expr) => {
        impl<$($g)*> $crate::math::ZeroOps for $type {
            const ZERO: Self = $zero;
        }
    };
}
