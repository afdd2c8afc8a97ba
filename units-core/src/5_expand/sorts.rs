//! The impls of each sort of type: unit, reading, dimension and formula; and those of a quantity trait.

/// What a unit and a reading share.
#[doc(hidden)]
#[macro_export]
macro_rules! __named {
    ($name:ident, $plain:ty, $class:ty, $kind:ty, $form:ident, $origin:ty, $key:ty, $info:ident) => {
        impl<Num> $name<Num> {
            /// The measure with this number, of any type.
            #[inline(always)]
            pub const fn new(value: Num) -> Self { Self { value } }
        }

        impl<Num: $crate::Number> $crate::Measure for $name<Num> {
            type Number = Num;
            type WithNumber<__N: $crate::Number> = $name<__N>;
            type Plain = $plain;
            type Kind = $kind;
            type Form = __p::$form;
            type Origin = $origin;
            const SHAPE: &'static __p::Shape = &__p::Shape::Named(&$info);
            #[inline(always)]
            fn from_number(value: Num) -> Self { Self { value } }
            #[inline(always)]
            fn value(self) -> Num { self.value }
        }

        impl<Num: $crate::Number> __p::Operand for $name<Num> {
            type Raw = Num;
            type Class = $class;
            #[inline(always)]
            fn raw(self) -> Num { self.value }
        }

        impl<Num, __Local> __p::Keyed<__Local> for $name<Num> { type Key = $key; }

        $crate::__copy!([Num: __p::Copy] $name<Num>, Num);
        $crate::__standard_traits!([Num: $crate::Number] $name<Num>, Num, []);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __unit {
    ($name:ident, $kind:ty, $origin:ty, $key:ty, $info:ident, $proof:expr) => {
        $crate::__named!($name, Self, __p::WithUnit<Self>, $kind, Linear, $origin, $key, $info);
        $crate::__linear_operators!([Num] $name<Num>, $proof);
        $crate::__zero!([Num: $crate::Number] $name<Num>, Num, []);
        $crate::__for_each_number!(__unit_on_the_right ($name));
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __reading {
    ($name:ident, $step:ident, $kind:ty, $key:ty, $info:ident, $proof:expr) => {
        $crate::__named!($name, $step<Num>, __p::NoProduct, $kind, Reading, __p::Point, $key, $info);
        $crate::__reading_operators!($name, $step, $proof);
    };
}

/// The struct itself has no bound, as rustc would report a wrong argument of the constructor twice. The traits
/// that make or show a value have it.
#[doc(hidden)]
#[macro_export]
macro_rules! __dimension {
    ($name:ident<$inner:ident>, [$($bound:tt)*], $family:ty, $key:ty, $role:ident, $proof:expr) => {
        impl<$inner: $crate::Measure> $crate::Measure for $name<$inner> {
            type Number = $inner::Number;
            type WithNumber<__N: $crate::Number> = $name<$inner::WithNumber<__N>>;
            type Plain = $inner::Plain;
            type Kind = $inner::Kind;
            type Form = __p::Role<$family, $inner::Form>;
            type Origin = $inner::Origin;
            const SHAPE: &'static __p::Shape = &__p::Shape::Role(&$role, $inner::SHAPE);
            #[inline(always)]
            fn from_number(number: $inner::Number) -> Self { Self { value: $inner::from_number(number) } }
            #[inline(always)]
            fn value(self) -> $inner::Number { $inner::value(self.value) }
        }

        impl<$inner: __p::Operand + $crate::Measure> __p::Operand for $name<$inner> {
            type Raw = $inner::Raw;
            type Class = $inner::Class;
            #[inline(always)]
            fn raw(self) -> $inner::Raw { $inner::raw(self.value) }
        }

        impl<$inner, __Local> __p::Keyed<__Local> for $name<$inner> { type Key = $key; }

        $crate::__copy!([$inner: __p::Copy] $name<$inner>, $inner);
        $crate::__standard_traits!(
            [$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$($bound)*,]
        );
        $crate::__linear_operators!([$inner] $name<$inner>, $proof);
        $crate::__zero!(
            [$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$inner: $crate::requirements::NotAReading,]
        );
        $crate::__for_each_number!(__measure_on_the_right ([$inner: $crate::Measure] $name<$inner>, $inner, []));
    };
}

/// Gives a quantity trait to every measure that meets its supertrait. `$origin` is that of the units declared with it.
#[doc(hidden)]
#[macro_export]
macro_rules! __quantity_impl {
    ($name:ident, $supertrait:ident, $kind:ty, $origin:ty) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<Rhs, Num> $name<<Num as $crate::requirements::ExpectedNumberIn<Rhs>>::Expected> for Rhs
        where
            Num: $crate::__private::NumberParameter,
            Rhs: $crate::__private::Operand<Raw = Num> + $crate::__private::$supertrait<$kind, Num>,
        {
            type __Declared = ($kind, $origin);
        }
    };
}
