//! The impls of dimensions and of the types that stand for many units, and those of a quantity trait.

/// What a dimension and a point share.
///
/// The struct itself has no bound, as rustc would report a wrong argument of the constructor twice. The traits
/// that make or show a value have it.
#[doc(hidden)]
#[macro_export]
macro_rules! __role {
    ($name:ident<$inner:ident>, $bound:tt, $family:ty, $key:ty, $role:ident, $form:ty, $class:ty) => {
        $crate::__role!($name<$inner>, $bound, $family, $key, $role, $form, $class, value, [], {
            #[inline(always)]
            fn from_number(number: $inner::Number) -> Self {
                Self { value: $inner::from_number(number) }
            }
        });
        __p::__with_bytemuck! { $crate::__bytemuck!([$inner: __p::Copy] $name<$inner>, $inner); }
    };
    (
        $name:ident<$inner:ident>, [$($bound:tt)*], $family:ty, $key:ty, $role:ident, $form:ty, $class:ty,
        $field:ident $(.$opened:ident())?, [$($without_order:ident)?], { $($making:tt)* }
    ) => {
        impl<$inner: __p::Copy> $name<$inner> {
            /// The plain measure.
            #[inline(always)]
            #[must_use]
            pub const fn measure(self) -> $inner {
                self.$field $(.$opened())?
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$inner: $crate::Measure> $crate::Measure for $name<$inner> {
            type Number = $inner::Number;
            type WithNumber<OtherNum: $crate::Number> = $name<$inner::WithNumber<OtherNum>>;
            type Plain = $inner::Plain;
            type Difference = $inner::Difference;
            type Kind = $inner::Kind;
            type Form = $form;
            type Origin = $inner::Origin;
            const SHAPE: &'static __p::Shape = &__p::Shape::Role(&$role, $inner::SHAPE);
            $($making)*

            #[inline(always)]
            fn value_in_own_unit(self) -> $inner::Number { $inner::value_in_own_unit(self.$field $(.$opened())?) }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        unsafe impl<$inner: $crate::Measure> __p::Operand for $name<$inner> {
            type __Raw = $inner::Number;
            type __Parameter = __p::Parameter<$inner::Number>;
            type __Held = Self;
            type __With<OtherNum: __p::NumberParameter> = $name<$inner::__With<OtherNum>>;
            type __Class = $class;
            #[inline(always)]
            fn __raw(operand: Self) -> $inner::Number { $inner::value_in_own_unit(operand.$field $(.$opened())?) }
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

        $crate::__copy!([$inner: __p::Copy] $name<$inner>);
        __p::__with_ecosystem!([$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$($bound)*,]);
        $crate::__standard_traits!(
            [$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$($bound)*,] $(, $without_order)?
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __point {
    ($name:ident<$inner:ident>, $bound:tt, $family:ty, $key:ty, $role:ident, $proof:expr) => {
        $crate::__role!($name<$inner>, $bound, $family, $key, $role, __p::Anchored<$family>, __p::OfPoint<Self>);
        $crate::__point!(@operators $name<$inner>, $proof);
    };
    (@operators $name:ident<$inner:ident>, $proof:expr) => {
        $crate::__sums!([$inner] $name<$inner>, $proof, []);
        $crate::__no_products!($name, MultipliesPoint);
        $crate::__point!(@refused $name: MulAssign mul_assign, DivAssign div_assign);
        $crate::__point!(@dropping $name: in_si to_std to_jiff to_chrono);
    };
    (@refused $name:ident: $($assign:ident $method:ident),+) => {$(
        #[doc(hidden)]
        impl<Num, Rhs: $crate::requirements::MultipliesPoint<Self>> __p::$assign<Rhs> for $name<Num> {
            fn $method(&mut self, _: Rhs) {}
        }
    )+};
    // Every measure has these methods from a trait. A method of the type comes first, and has a message.
    (@dropping $name:ident: $($method:ident)+) => {
        #[doc(hidden)]
        impl<Num> $name<Num> {$(
            pub fn $method<Never>(self) -> Never where Num: __p::DropsOrigin<Self, Never = Never> { Num::impossible() }
        )+}
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __dimension {
    ($name:ident<$inner:ident>, $bound:tt, $family:ty, $key:ty, $role:ident, $proof:expr) => {
        $crate::__role!(
            $name<$inner>, $bound, $family, $key, $role, __p::Role<$family, $key, $inner::Form>, $inner::__Class
        );
        $crate::__constant_zero!([$inner: $crate::math::ZeroOps] $name<$inner>, Self { value: $inner::ZERO });
        $crate::__linear_operators!([$inner] $name<$inner>, $proof, subtracting where
            $inner: $crate::Measure,
            __p::TakenFrom<$name<$inner>, Rhs>: __p::ReadingOrDifference<$name<$inner>, $inner::Difference>
        );
        $crate::__zero!(
            [$inner: $crate::Measure] $name<$inner>, <$inner as $crate::Measure>::Number, [$inner: $crate::requirements::NotAReading,]
        );
        $crate::__dimension!(@after_numbers $name<$inner>);
    };
    (@after_numbers $name:ident<$inner:ident>) => {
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
        __p::__with_ecosystem!([$($g)*] $type, $number, $w);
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
