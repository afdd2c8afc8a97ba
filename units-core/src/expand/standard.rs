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
        impl<$($g)*> $crate::__private::$style for $type where $number: $crate::__private::$style, $($w)* {
            fn fmt(&self, f: &mut $crate::__private::Formatter<'_>) -> $crate::__private::FormatResult {
                $crate::__private::$function(self, f)
            }
        }
    };
}

/// What measures, readings and dimensions all have.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_traits {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        $crate::__comparisons!([$($g)*] $type, $number, [$($w)*]);
        $crate::__formatting!([$($g)*] $type, $number, [$($w)*]);
        $crate::__ecosystem!([$($g)*] $type, $number, [$($w)*]);

        // `Self: PartialEq` is assumed, not proved, which spares rustc working out the exponents of every unit.
        impl<$($g)*> $crate::__private::Eq for $type
        where Self: $crate::__private::PartialEq, $number: $crate::__private::Eq, $($w)* {}

        impl<$($g)*> $crate::__private::Ord for $type
        where Self: $crate::__private::PartialOrd, $number: $crate::__private::Ord, $($w)* {
            #[inline]
            fn cmp(&self, other: &Self) -> $crate::__private::Ordering { $crate::__private::total_order(self, other) }
        }

        impl<$($g)*> $crate::__private::Hash for $type where $number: $crate::__private::Hash, $($w)* {
            #[inline]
            fn hash<State: $crate::__private::Hasher>(&self, state: &mut State) { $crate::__private::hash(self, state) }
        }

        impl<$($g)*> $crate::__private::Default for $type where $number: $crate::__private::Default, $($w)* {
            #[inline]
            fn default() -> Self { $crate::__private::default() }
        }

        impl<$($g)*> $crate::__private::Bounded for $type where $number: $crate::__private::Bounded, $($w)* {
            #[inline]
            fn min_value() -> Self { $crate::__private::least() }
            #[inline]
            fn max_value() -> Self { $crate::__private::greatest() }
        }

        impl<$($g)*> $crate::__private::FromStr for $type where $number: $crate::number::FromExact, $($w)* {
            type Err = $crate::ParseError;
            #[inline]
            fn from_str(text: &str) -> $crate::__private::Parsed<Self> { $crate::__private::parse(text) }
        }

        // These win over `Ord`'s, which would take only the same unit, and over `Zero::zero`.
        impl<$($g)*> $type where $($w)* {
            /// The lesser of the two, in this unit. Of a number and NaN it takes the number.
            #[inline]
            #[track_caller]
            pub fn min<Rhs: $crate::ConvertsTo<Self>>(self, other: Rhs) -> Self where $number: $crate::__private::PartialOrd {
                $crate::__private::lesser(self, other, Rhs::LOSSLESS)
            }

            /// The greater of the two, in this unit. Of a number and NaN it takes the number.
            #[inline]
            #[track_caller]
            pub fn max<Rhs: $crate::ConvertsTo<Self>>(self, other: Rhs) -> Self where $number: $crate::__private::PartialOrd {
                $crate::__private::greater(self, other, Rhs::LOSSLESS)
            }

            /// This measure, held between two others. Panics unless `low <= high`.
            #[inline]
            #[track_caller]
            pub fn clamp<Low: $crate::ConvertsTo<Self>, High: $crate::ConvertsTo<Self>>(self, low: Low, high: High) -> Self
            where $number: $crate::__private::PartialOrd {
                $crate::__private::clamp(self, low, high, Low::LOSSLESS, High::LOSSLESS)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __zero {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> $crate::__private::Zero for $type
        where Self: $crate::__private::Add<Output = Self>, $number: $crate::__private::Zero, $($w)* {
            #[inline]
            fn zero() -> Self { $crate::__private::zero() }
            #[inline]
            fn is_zero(&self) -> bool { $crate::__private::is_zero(self) }
        }

        impl<$($g)*> $type where $($w)* {
            /// Zero, which is the same in every unit.
            #[inline]
            pub fn zero() -> Self where $number: $crate::__private::Zero { $crate::__private::zero() }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __copy {
    ([$($g:tt)*] $type:ty, $field:ty) => {
        $crate::__private::__with_bytemuck! { $crate::__bytemuck!([$($g)*] $type, $field); }

        impl<$($g)*> $crate::__private::Copy for $type {}

        impl<$($g)*> $crate::__private::Clone for $type {
            #[inline(always)]
            fn clone(&self) -> Self { *self }
        }
    };
}

/// One impl covers every other unit of the quantity, in any crate.
#[doc(hidden)]
#[macro_export]
macro_rules! __from {
    ([$($g:tt)*] $type:ty) => {
        impl<$($g)*, Source> $crate::__private::From<Source> for $type
        where Source: $crate::Measure + $crate::requirements::DistinctFrom<Self> + $crate::ConvertsTo<Self> {
            #[inline(always)]
            #[track_caller]
            fn from(source: Source) -> Self { Source::convert_checked(source, Source::LOSSLESS) }
        }
    };
}
