//! The arithmetic and comparison operators.
//!
//! With `do_not_recommend`, rustc reports a fault in the user's own words ("cannot add `Second` to `Meter`") and
//! not in those of the bounds. Readings go without it, to show the messages of their own requirements.

/// The operators of everything that is not a reading. `$proof` is `Rhs::LOSSLESS`: an error quotes the line that this
/// is written on, so it comes from the declaration.
#[doc(hidden)]
#[macro_export]
macro_rules! __linear_operators {
    ([$($g:tt)*] $type:ty, $proof:expr) => {
        $crate::__operator!([$($g)*] $type, AddsTo, Add, add, AddAssign, add_assign, $proof);
        $crate::__operator!([$($g)*] $type, SubtractsFrom, Sub, sub, SubAssign, sub_assign, $proof);
        $crate::__operator!([$($g)*] $type, DividesWithRest, Rem, rem, RemAssign, rem_assign, $proof);
        $crate::__operator!([$($g)*] $type, Multiplies, Mul, mul, MulAssign, mul_assign);
        $crate::__operator!([$($g)*] $type, Divides, Div, div, DivAssign, div_assign);

        impl<$($g)*> __p::Neg for $type where Self: __p::Negates {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self { __p::Negates::negated(self) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: __p::Summand<Self>> __p::Sum<Rhs> for $type {
            #[inline]
            fn sum<__I: __p::Iterator<Item = Rhs>>(items: __I) -> Self { Rhs::sum(items, $proof) }
        }

        #[diagnostic::do_not_recommend]
        impl<'item, $($g)*> __p::Sum<&'item Self> for $type where Self: __p::Summand<Self> {
            #[inline]
            fn sum<__I: __p::Iterator<Item = &'item Self>>(items: __I) -> Self { __p::sum_borrowed(items) }
        }
    };
}

/// An operator and its assigning form.
#[doc(hidden)]
#[macro_export]
macro_rules! __operator {
    ([$($g:tt)*] $type:ty, $rule:ident, $op:ident, $method:ident, $assign:ident, $assign_method:ident $(, $proof:expr)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: __p::$rule<Self>> __p::$op<Rhs> for $type {
            type Output = Rhs::Output;
            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Rhs::Output { Rhs::apply(self, rhs $(, $proof)?) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: __p::$rule<Self, Output = Self>> __p::$assign<Rhs> for $type {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Rhs) { Rhs::assign(self, rhs $(, $proof)?) }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __reading_operators {
    ($name:ident, $step:ident, $proof:expr) => {
        impl<Num, Rhs: $crate::requirements::AddsToReading<Self>> __p::Add<Rhs> for $name<Num> {
            type Output = Self;
            #[inline(always)]
            fn add(self, rhs: Rhs) -> Self { Rhs::apply(self, rhs, $proof) }
        }

        impl<Num, Rhs> __p::Sub<Rhs> for $name<Num>
        where
            Rhs: $crate::requirements::SubtractsFrom<Self>,
            Rhs::Checked: $crate::requirements::ReadingOrDifference<Self, $step<Num>>,
        {
            type Output = Rhs::Output;
            #[inline(always)]
            fn sub(self, rhs: Rhs) -> Rhs::Output { Rhs::apply(self, rhs, $proof) }
        }

        $crate::__reading_operators!(@assign $name, AddsTo, AddAssign, add_assign, $proof);
        // Unlike `-`, this has one meaning with a `Kelvin`: the result must be a reading.
        $crate::__reading_operators!(@assign $name, SubtractsFrom, SubAssign, sub_assign, $proof);
        $crate::__reading_operators!(@refuse $name, Mul, mul);
        $crate::__reading_operators!(@refuse $name, Div, div);
    };
    (@assign $name:ident, $rule:ident, $assign:ident, $method:ident, $proof:expr) => {
        #[diagnostic::do_not_recommend]
        impl<Num, Rhs: __p::$rule<Self, Output = Self>> __p::$assign<Rhs> for $name<Num> {
            #[inline(always)]
            fn $method(&mut self, rhs: Rhs) { Rhs::assign(self, rhs, $proof) }
        }
    };
    (@refuse $name:ident, $op:ident, $method:ident) => {
        #[doc(hidden)]
        impl<Num, Rhs: $crate::requirements::MultipliesReading<Self>> __p::$op<Rhs> for $name<Num> {
            type Output = Self;
            fn $method(self, _: Rhs) -> Self { Rhs::impossible() }
        }

        #[doc(hidden)]
        impl<Num> __p::$op<$name<Num>> for f64 where Num: $crate::requirements::MultipliesReading<$name<Num>> {
            type Output = $name<Num>;
            fn $method(self, _: $name<Num>) -> $name<Num> { Num::impossible() }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __comparisons {
    ([$($g:tt)*] $type:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: __p::Equates<Self>> __p::PartialEq<Rhs> for $type {
            #[inline(always)]
            fn eq(&self, rhs: &Rhs) -> bool { Rhs::equals(self, rhs) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: __p::Orders<Self>> __p::PartialOrd<Rhs> for $type {
            #[inline(always)]
            fn partial_cmp(&self, rhs: &Rhs) -> __p::PartialOrder { Rhs::order(self, rhs) }
        }
    };
}

/// A number on the left of `*` and `/`. The orphan rule allows no impl for all numbers at once, so there is a
/// pair for each: `$callback` is invoked with the generics and the type of every number in turn.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_each_number {
    ($callback:ident $arguments:tt) => {
        $crate::$callback!($arguments [] f32, [] f64);
        __p::__with_integer_factors! {
            $crate::$callback!($arguments [] i8, [] i16, [] i32, [] i64, [] i128, [] isize);
            $crate::$callback!($arguments [] u8, [] u16, [] u32, [] u64, [] u128, [] usize);
        }
        __p::__with_other_numbers! {
            __p::__with_complex! { $crate::$callback!($arguments [__Part,] __p::Complex<__Part>); }
            __p::__with_rational! { $crate::$callback!($arguments [__Part,] __p::Ratio<__Part>); }
            __p::__with_decimal! { $crate::$callback!($arguments [] __p::Decimal); }
            __p::__with_twofloat! { $crate::$callback!($arguments [] __p::TwoFloat); }
        }
    };
}

/// For a named unit and a plain number these need no bounds at all.
#[doc(hidden)]
#[macro_export]
macro_rules! __unit_on_the_right {
    (($name:ident) $([] $number:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl __p::Mul<$name<$number>> for $number {
            type Output = $name<$number>;
            #[inline(always)]
            fn mul(self, rhs: $name<$number>) -> $name<$number> { $name { value: __p::Number::product(self, rhs.value) } }
        }

        #[diagnostic::do_not_recommend]
        impl __p::Div<$name<$number>> for $number {
            type Output = __p::Reciprocal<$name<$number>>;
            #[inline(always)]
            fn div(self, rhs: $name<$number>) -> __p::Reciprocal<$name<$number>> { __p::divide_number(self, rhs) }
        }
    )+};
    (($name:ident) [$($part:tt)+] $number:ty) => {
        $crate::__measure_on_the_right!(([] $name<$number>, $name<$number>, [$number: $crate::Number,]) [$($part)+] $number);
    };
}

/// The same for a generic type. `$plain` is what stands for it in a formula.
#[doc(hidden)]
#[macro_export]
macro_rules! __measure_on_the_right {
    (([$($g:tt)*] $type:ty, $plain:ty, [$($w:tt)*]) [$($part:tt)*] $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($part)* $($g)*> __p::Mul<$type> for $number where $type: __p::Scalable<$number>, $($w)* {
            type Output = $type;
            #[inline(always)]
            fn mul(self, rhs: $type) -> $type { __p::Scalable::multiply(self, rhs) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($part)* $($g)*> __p::Div<$type> for $number where $type: __p::Invertible<$number, $plain>, $($w)* {
            type Output = __p::Reciprocal<$plain>;
            #[inline(always)]
            fn div(self, rhs: $type) -> __p::Reciprocal<$plain> { __p::Invertible::divide(self, rhs) }
        }
    };
    ($arguments:tt $($part:tt $number:ty),+) => {
        $($crate::__measure_on_the_right!($arguments $part $number);)+
    };
}
