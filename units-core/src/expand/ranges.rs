//! The impls of a dimension that has a range, or goes round. Its field is guarded, and it has none of bytemuck's traits.

/// What the two sorts share.
#[doc(hidden)]
#[macro_export]
macro_rules! __guarded {
    (
        $name:ident<$inner:ident>, [$($bound:tt)*], $family:ty, $key:ty, $role:ident, $form:ty, $class:ty, $order:tt,
        { $($more:tt)* }
    ) => {
        $crate::__role!($name<$inner>, [$($bound)*], $family, $key, $role, $form, $class, value.__measure(), $order, {
            const __HAS_RANGE: bool = true;
            $($more)*

            #[inline(always)]
            #[track_caller]
            fn from_number(number: $inner::Number) -> Self {
                Self { value: __p::call_measure_for::__or_panic(number) }
            }

            #[inline(always)]
            fn __try_from_number(number: $inner::Number) -> __p::Result<Self, $crate::ConversionError> {
                __p::call_measure_for::__rounded(number).map(|value| Self { value })
            }

            #[inline(always)]
            #[track_caller]
            fn __nearest(number: $inner::Number) -> Self {
                Self { value: __p::call_measure_for::__clamped(number) }
            }
        });

        impl<$inner> $name<$inner> {
            /// The measure in this role, if the dimension can hold it.
            ///
            /// # Errors
            ///
            /// If it is NaN, or is outside a range that does not go round.
            #[inline]
            pub fn try_new(measure: $inner) -> __p::Result<Self, $crate::RangeError<$inner>> where $($bound)* {
                let value = __p::call_measure_for::__checked($crate::Measure::value_in_own_unit(measure));
                value.map(|value| Self { value }).ok_or_else(|| $crate::RangeError::__of::<Self>(measure))
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __ranged {
    ($name:ident<$inner:ident>, [$($bound:tt)*], $family:ty, $key:ty, $role:ident, $proof:expr) => {
        $crate::__guarded!(
            $name<$inner>, [$($bound)*], $family, $key, $role,
            __p::Role<$family, $key, $inner::Form, __p::Yes>, $inner::__Class, [], {}
        );

        impl<$inner> $name<$inner> {
            /// The nearest value that is inside the range.
            ///
            /// # Panics
            ///
            /// If the measure is NaN, or its type of number has no value inside the range.
            #[inline]
            #[track_caller]
            #[must_use]
            pub fn clamped(measure: $inner) -> Self where $($bound)* {
                $crate::Measure::__nearest($crate::Measure::value_in_own_unit(measure))
            }
        }

        $crate::__ranged!(@plain $name<$inner>: Add add AddAssign add_assign, Sub sub SubAssign sub_assign,
            Mul mul MulAssign mul_assign, Div div DivAssign div_assign, Rem rem RemAssign rem_assign);
        $crate::__ranged!(@negated $name<$inner>, $inner);
        $crate::__ranged!(@negated &$name<$inner>, $inner);
        $crate::__dimension!(@after_numbers $name<$inner>);
    };
    (@plain $name:ident<$inner:ident>: $($op:ident $method:ident $assign:ident $assign_method:ident),+) => {$(
        $crate::__ranged!(@operator $name<$inner>, $inner, $op $method);
        $crate::__ranged!(@operator &$name<$inner>, $inner, $op $method);

        // It never applies.
        #[doc(hidden)]
        impl<$inner, Rhs> __p::$assign<Rhs> for $name<$inner>
        where
            __p::After<Rhs, $crate::requirements::Holding<Self>>: $crate::requirements::StaysInRange<Self>,
        {
            fn $assign_method(&mut self, _: Rhs) {}
        }
    )+};
    (@operator $type:ty, $inner:ident, $op:ident $method:ident) => {
        impl<$inner: __p::Copy + __p::$op<Rhs>, Rhs: __p::OperandShaped> __p::$op<Rhs> for $type {
            type Output = $inner::Output;

            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> $inner::Output {
                __p::$op::$method(self.measure(), rhs)
            }
        }
    };
    (@negated $type:ty, $inner:ident) => {
        impl<$inner: __p::Copy + __p::Neg> __p::Neg for $type {
            type Output = $inner::Output;

            #[inline(always)]
            fn neg(self) -> $inner::Output {
                -self.measure()
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __wrapping {
    ($name:ident<$inner:ident>, $bound:tt, $family:ty, $key:ty, $role:ident, $proof:expr) => {
        $crate::__guarded!($name<$inner>, $bound, $family, $key, $role, __p::Anchored<$family>, __p::OfPoint<Self>, [without_order], {
            const __WRAPS: bool = true;

            #[inline(always)]
            #[track_caller]
            fn __turned(
                own: $inner::Number,
                turn: __p::Turn<$inner::Number>,
                other: $inner::Number,
                conversion: &$crate::number::Conversion,
            ) -> $inner::Number {
                __p::turned::<Self>(own, turn, other, conversion)
            }
        });
        $crate::__point!(@operators $name<$inner>, $proof);
    };
}
