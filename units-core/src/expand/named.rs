//! The impls of units, readings and levels.

/// What a unit and a reading share.
#[doc(hidden)]
#[macro_export]
macro_rules! __named {
    ($name:ident, $plain:ty, $difference:ty, $kind:ty, $form:ty, $origin:ty, $class:ty, $key:ty, $info:expr) => {
        impl<Num> $name<Num> {
            /// The measure with this number, of any type.
            #[inline(always)]
            pub const fn new(value: Num) -> Self { Self { value } }
        }

        #[diagnostic::do_not_recommend]
        impl<Num: __p::Number> __p::Measure for $name<Num> {
            type Number = Num;
            type WithNumber<OtherNum: $crate::Number> = $name<OtherNum>;
            type Plain = $plain;
            type Difference = $difference;
            type Kind = $kind;
            type Form = $form;
            type Origin = $origin;
            const SHAPE: &'static __p::Shape = &__p::Shape::Named(&$info);
            #[inline(always)]
            fn from_number(value: Num) -> Self { Self { value } }
            #[inline(always)]
            fn value_in_own_unit(self) -> Num { self.value }
        }

        #[doc(hidden)]
        impl<Num, __Local> __p::Keyed<__Local> for $name<Num> { type Key = $key; type Family = __p::End; }

        __p::__with_bytemuck! { $crate::__bytemuck!([Num: __p::Copy] $name<Num>, Num); }
        __p::__with_ecosystem!([Num: $crate::Number] $name<Num>, Num, []);

        // Written out, a reference's impl is quicker to check than one that forwards.
        $crate::__named!(@operand $name, $class, $name<Num>, {});
        $crate::__named!(@operand $name, $class, &$name<Num>, { const __IS_BORROWED: bool = true; });
        $crate::__copy!([Num: __p::Copy] $name<Num>);
        $crate::__standard_traits!([Num: __p::Number] $name<Num>, Num, []);
    };
    (@operand $name:ident, $class:ty, $operand:ty, { $($more:tt)* }) => {
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        unsafe impl<Num: __p::Number> __p::Operand for $operand {
            type __Raw = Num;
            type __Class = $class;
            type __Parameter = __p::Parameter<Num>;
            type __Held = $name<Num>;
            type __With<OtherNum: __p::NumberParameter> = $name<OtherNum::Number>;
            $($more)*
            #[inline(always)]
            fn __raw(operand: Self) -> Num { operand.value }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<Num> __p::OperandShaped for $operand {}
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __unit {
    ($name:ident, $kind:ty, $origin:ty, $form:ty, $difference:ty, $key:ty, $info:expr, $proof:expr) => {
        $crate::__named!($name, Self, $difference, $kind, $form, $origin, __p::WithUnit<$name<Num>>, $key, $info);
        $crate::__constant_zero!([Num: __p::ConstZero] $name<Num>, Self { value: Num::ZERO });
        $crate::__for_each_number!(__unit_on_the_right ($name));

        impl<Num: $crate::Number> $name<Num> {
            #[doc(hidden)]
            #[inline]
            pub fn zero() -> Self where Num: __p::Zero { __p::zero() }
        }

        $crate::__linear_operators!([Num] $name<Num>, $proof);
        $crate::__borrowed_on_the_right!([] $name<f32>, f32, $name<f32>, []);
        $crate::__borrowed_on_the_right!([] $name<f64>, f64, $name<f64>, []);

        // Unlike `__zero!` this lacks the bound `Number`, with which rustc would work out the exponents to check `Add`.
        impl<Num> __p::Zero for $name<Num> where Self: __p::Add<Output = Self>, Num: __p::HasZero {
            #[inline]
            fn zero() -> Self { Self { value: __p::HasZero::nothing() } }
            #[inline]
            fn is_zero(&self) -> bool { __p::HasZero::is_nothing(&self.value) }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __reading {
    ($name:ident, $step:ident, $kind:ty, $key:ty, $info:expr, $proof:expr) => {
        $crate::__named!(
            $name,
            $step<Num>,
            $step<Num>,
            $kind,
            __p::Reading,
            __p::Point,
            __p::NoProduct<$name<Num>>,
            $key,
            $info
        );
        $crate::__point_operators!($name, $step<Num>, AddsDifference, ReadingOrDifference, $proof);
        $crate::__no_products!($name, MultipliesReading);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __level {
    ($name:ident, $gain:ty, $kind:ty, $key:ty, $info:expr, $proof:expr) => {
        $crate::__named!($name, $gain, $gain, $kind, __p::Level, __p::Any, __p::NoProduct<$name<Num>>, $key, $info);
        $crate::__point_operators!($name, $gain, AddsGain, LevelOrGain, $proof);
        $crate::__no_products!($name, MultipliesLevel);
    };
}
