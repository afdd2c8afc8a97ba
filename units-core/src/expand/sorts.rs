//! The impls of each sort of type: unit, reading, dimension and formula; and those of a quantity trait.

/// What a unit and a reading share.
#[doc(hidden)]
#[macro_export]
macro_rules! __named {
    ($name:ident, $plain:ty, $class:ty, $kind:ty, $form:ident, $origin:ty, $key:ty, $info:expr) => {
        impl<Num> $name<Num> {
            /// The measure with this number, of any type.
            #[inline(always)]
            pub const fn new(value: Num) -> Self { Self { value } }
        }

        #[diagnostic::do_not_recommend]
        impl<Num: $crate::Number> $crate::Measure for $name<Num> {
            type Number = Num;
            type WithNumber<OtherNum: $crate::Number> = $name<OtherNum>;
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

        // Written out, a reference's impl is quicker to check than one that forwards.
        $crate::__named!(@operand $name, $class, $name<Num>, {});
        $crate::__named!(@operand $name, $class, &$name<Num>, { const __IS_BORROWED: bool = true; });

        #[doc(hidden)]
        impl<Num, __Local> __p::Keyed<__Local> for $name<Num> { type Key = $key; type Family = __p::End; }

        $crate::__copy!([Num: __p::Copy] $name<Num>, Num);
        $crate::__standard_traits!([Num: $crate::Number] $name<Num>, Num, []);
    };
    (@operand $name:ident, $class:ty, $operand:ty, { $($more:item)? }) => {
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<Num: $crate::Number> __p::Operand for $operand {
            type __Raw = Num;
            type __Class = $class;
            type __Parameter = __p::Parameter<Num>;
            type __Held = $name<Num>;
            type __With<OtherNum: __p::NumberParameter> = $name<OtherNum::Number>;
            $($more)?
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
    ($name:ident, $kind:ty, $origin:ty, $key:ty, $info:expr, $proof:expr) => {
        $crate::__named!($name, Self, __p::WithUnit<$name<Num>>, $kind, Linear, $origin, $key, $info);
        $crate::__linear_operators!([Num] $name<Num>, $proof);
        $crate::__zero_of_unit!($name);
        $crate::__constant_zero!([Num: __p::ConstZero] $name<Num>, Self { value: Num::ZERO });
        $crate::__for_each_number!(__unit_on_the_right ($name));
        $crate::__borrowed_on_the_right!([] $name<f32>, f32, $name<f32>, []);
        $crate::__borrowed_on_the_right!([] $name<f64>, f64, $name<f64>, []);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __reading {
    ($name:ident, $step:ident, $kind:ty, $key:ty, $info:expr, $proof:expr) => {
        $crate::__named!($name, $step<Num>, __p::NoProduct<$name<Num>>, $kind, Reading, __p::Point, $key, $info);
        $crate::__point_operators!($name, $step<Num>, AddsDifference, ReadingOrDifference, $proof);
        $crate::__no_products!($name, MultipliesReading);
    };
    // Its zero is the true one, so `$factor` stands for it in a product.
    ($name:ident, $step:ident, $kind:ty, $key:ty, $info:expr, $proof:expr, $factor:ident) => {
        $crate::__named!($name, $step<Num>, __p::WithUnit<$factor<Num>>, $kind, Reading, __p::Point, $key, $info);
        $crate::__point_operators!($name, $step<Num>, AddsDifference, ReadingOrDifference, $proof);
        $crate::__operator!([Num] $name<Num>, Multiplies, Mul, mul, MulAssigns, MulAssign, mul_assign, ());
        $crate::__operator!([Num] $name<Num>, Divides, Div, div, DivAssigns, DivAssign, div_assign, ());
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __level {
    ($name:ident, $gain:ty, $kind:ty, $key:ty, $info:expr, $proof:expr) => {
        $crate::__named!($name, $gain, __p::NoProduct<$name<Num>>, $kind, Level, __p::Any, $key, $info);
        $crate::__point_operators!($name, $gain, AddsGain, LevelOrGain, $proof);
        $crate::__no_products!($name, MultipliesLevel);
    };
}

/// The struct itself has no bound, as rustc would report a wrong argument of the constructor twice. The traits
/// that make or show a value have it.
#[doc(hidden)]
#[macro_export]
macro_rules! __dimension {
    ($name:ident<$inner:ident>, [$($bound:tt)*], $family:ty, $key:ty, $role:ident, $proof:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$inner: $crate::Measure> $crate::Measure for $name<$inner> {
            type Number = $inner::Number;
            type WithNumber<OtherNum: $crate::Number> = $name<$inner::WithNumber<OtherNum>>;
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

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$inner: $crate::Measure> __p::Operand for $name<$inner> {
            type __Raw = $inner::Number;
            type __Parameter = __p::Parameter<$inner::Number>;
            type __Held = Self;
            type __With<OtherNum: __p::NumberParameter> = $name<$inner::__With<OtherNum>>;
            type __Class = $inner::__Class;
            #[inline(always)]
            fn __raw(operand: Self) -> $inner::Number { $inner::value(operand.value) }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$inner> __p::OperandShaped for $name<$inner> {}

        $crate::__borrowed_operand!([$inner] $name<$inner>);

        #[doc(hidden)]
        impl<$inner, __Local> __p::Keyed<__Local> for $name<$inner> {
            type Key = $key;
            type Family = $family;
            const ROLE: __p::Option<&'static __p::RoleInfo> = __p::Some(&$role);
        }

        $crate::__copy!([$inner: __p::Copy] $name<$inner>, $inner);
        $crate::__standard_traits!(
            [$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$($bound)*,]
        );
        $crate::__constant_zero!([$inner: $crate::math::ZeroOps] $name<$inner>, Self { value: $inner::ZERO });
        $crate::__linear_operators!([$inner] $name<$inner>, $proof);
        $crate::__zero!(
            [$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$inner: $crate::requirements::NotAReading,]
        );
        $crate::__for_each_number!(__measure_on_the_right ([$inner: $crate::Measure] $name<$inner>, $inner, []));
        $crate::__borrowed_on_the_right!([$inner] $name<$inner>, f32, $inner, [$inner: __p::NotAReading<Number = f32>]);
        $crate::__borrowed_on_the_right!([$inner] $name<$inner>, f64, $inner, [$inner: __p::NotAReading<Number = f64>]);
    };
}

/// The operators and standard traits of a generic type that stands for many linear units.
#[doc(hidden)]
#[macro_export]
macro_rules! __linear_impls {
    ([$($g:tt)*] $type:ty, $number:ty, $w:tt) => {
        $crate::__limits!([$($g)*] $type, min max clamp $crate::math::Limit<Self>);
        $crate::__borrowed_operand!([$($g)*] $type);
        $crate::__standard_traits!([$($g)*] $type, $number, $w);
        $crate::__linear_operators!([$($g)*] $type, Rhs::LOSSLESS);
        $crate::__zero!([$($g)*] $type, $number, $w);
        $crate::__for_each_number!(__measure_on_the_right ([$($g)*] $type, $type, $w));
        $crate::__borrowed_on_the_right!([$($g)*] $type, f32, $type, [$type: $crate::Measure<Number = f32>]);
        $crate::__borrowed_on_the_right!([$($g)*] $type, f64, $type, [$type: $crate::Measure<Number = f64>]);

        impl<Rhs: __p::Summand<Self>, $($g)*> __p::Sum<Rhs> for $type {
            #[inline]
            fn sum<AnyIterator: __p::Iterator<Item = Rhs>>(items: AnyIterator) -> Self {
                Rhs::sum(items, Rhs::LOSSLESS)
            }
        }
    };
}

/// Gives a quantity trait to every measure that meets its supertrait. `$origin` is that of the units declared with it.
#[doc(hidden)]
#[macro_export]
macro_rules! __quantity_impl {
    ($name:ident, $supertrait:ident, $first:ty, $origin:ty) => {
        // Where the last condition fails, rustc prints the message of the quantity's own trait.
        #[doc(hidden)]
        impl<Rhs: __p::Operand, Num: __p::NumberParameter, IsAdmitted> $name<Num> for Rhs
        where
            // This comes first because it is quick to refuse, which rustdoc needs.
            Rhs::__Parameter: __p::NumberParameter,
            Rhs::__Parameter:
                __p::Admits<Rhs, $first, Num, <Rhs::__Parameter as __p::NumberParameter>::Asker, Holds = IsAdmitted>,
            Rhs: __p::$supertrait<__p::After<IsAdmitted, $first>, __p::After<IsAdmitted, Num>>,
        {
            type __Declared = ($first, $origin);
        }
    };
}
