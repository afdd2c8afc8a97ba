//! The arithmetic and comparison operators.
//!
//! With `do_not_recommend`, rustc reports a fault in the user's own words ("cannot add `Second` to `Meter`") and
//! not in those of the bounds. Readings go without it, to show the messages of their own requirements.

/// The operators of everything that is not a reading. `$class` is the type's `Operand::Class`.
#[doc(hidden)]
#[macro_export]
macro_rules! __linear_operators {
    ([$($g:tt)*] $type:ty, $number:ty, $class:ty, [$($w:tt)*] $(, $inner:ident)?) => {
        $crate::__sum_operator!([$($g)*] $type, [$($w)*], Adds, Add, add, AddAssign, add_assign $(, $inner)?);
        $crate::__sum_operator!([$($g)*] $type, [$($w)*], Subtracts, Sub, sub, SubAssign, sub_assign $(, $inner)?);
        $crate::__sum_operator!([$($g)*] $type, [$($w)*], Remainders, Rem, rem, RemAssign, rem_assign $(, $inner)?);
        $crate::__product_operator!([$($g)*] $type, $class, [$($w)*], Multiplies, Mul, mul, MulAssign, mul_assign $(, $inner)?);
        $crate::__product_operator!([$($g)*] $type, $class, [$($w)*], Divides, Div, div, DivAssign, div_assign $(, $inner)?);

        #[diagnostic::do_not_recommend]
        impl<$($g)*> $crate::__private::Neg for $type
        where $number: $crate::__private::Neg<Output = $number>, $($w)* {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self { $crate::__private::negate(self) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($g)*, Item: $crate::ConvertsTo<Self>> $crate::__private::Sum<Item> for $type
        where $number: $crate::__private::Zero, $($w)* {
            #[inline]
            fn sum<Items: $crate::__private::Iterator<Item = Item>>(items: Items) -> Self {
                $crate::__private::sum(items, Item::LOSSLESS)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'item, $($g)*> $crate::__private::Sum<&'item Self> for $type
        where $number: $crate::__private::Zero, $($w)* {
            #[inline]
            fn sum<Items: $crate::__private::Iterator<Item = &'item Self>>(items: Items) -> Self {
                $crate::__private::sum_borrowed(items)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __sum_operator {
    ([$($g:tt)*] $type:ty, [$($w:tt)*], $rule:ident, $op:ident, $method:ident, $assign:ident, $assign_method:ident $(, $inner:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: $crate::__private::$rule<Self>> $crate::__private::$op<Rhs> for $type where $($w)* {
            type Output = Rhs::Output;
            #[inline(always)]
            #[track_caller]
            fn $method(self, rhs: Rhs) -> Rhs::Output { Rhs::apply(self.value $(.$inner())?, rhs, Rhs::LOSSLESS) }
        }

        $crate::__sum_assign_operator!([$($g)*] $type, [$($w)*], $rule, $assign, $assign_method $(, $inner)?);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __sum_assign_operator {
    ([$($g:tt)*] $type:ty, [$($w:tt)*], $rule:ident, $assign:ident, $method:ident $(, $inner:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: $crate::__private::$rule<Self, Output = Self>> $crate::__private::$assign<Rhs> for $type
        where $($w)* {
            #[inline(always)]
            #[track_caller]
            fn $method(&mut self, rhs: Rhs) { *self = Rhs::apply(self.value $(.$inner())?, rhs, Rhs::LOSSLESS) }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __product_operator {
    ([$($g:tt)*] $type:ty, $class:ty, [$($w:tt)*], $rule:ident, $op:ident, $method:ident, $assign:ident, $assign_method:ident $(, $inner:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: $crate::__private::$rule<Self, $class>> $crate::__private::$op<Rhs> for $type where $($w)* {
            type Output = Rhs::Output;
            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Rhs::Output { Rhs::apply(self.value $(.$inner())?, rhs) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: $crate::__private::$rule<Self, $class, Output = Self>> $crate::__private::$assign<Rhs> for $type
        where $($w)* {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Rhs) { *self = Rhs::apply(self.value $(.$inner())?, rhs) }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __reading_operators {
    ($name:ident, $step:ident) => {
        impl<Num: $crate::Number, Rhs: $crate::requirements::AddsToReading<Self>> $crate::__private::Add<Rhs> for $name<Num> {
            type Output = Self;
            #[inline(always)]
            #[track_caller]
            fn add(self, rhs: Rhs) -> Self { Rhs::apply(self.value, rhs, Rhs::LOSSLESS) }
        }

        impl<Num: $crate::Number, Rhs> $crate::__private::Sub<Rhs> for $name<Num>
        where
            Rhs: $crate::requirements::SubtractsFromReading<Self>,
            Rhs::Checked: $crate::requirements::ReadingOrDifference<Self, $step<Num>>,
        {
            type Output = Rhs::Output;
            #[inline(always)]
            #[track_caller]
            fn sub(self, rhs: Rhs) -> Rhs::Output { Rhs::apply(self.value, rhs, Rhs::LOSSLESS) }
        }

        $crate::__sum_assign_operator!([Num: $crate::Number] $name<Num>, [], Adds, AddAssign, add_assign);
        // Unlike `-`, this has one meaning with a `Kelvin`: the result must be a reading.
        $crate::__sum_assign_operator!([Num: $crate::Number] $name<Num>, [], Subtracts, SubAssign, sub_assign);
        $crate::__reading_operators!(@refuse $name, Mul, mul);
        $crate::__reading_operators!(@refuse $name, Div, div);
    };
    (@refuse $name:ident, $op:ident, $method:ident) => {
        #[doc(hidden)]
        impl<Num, Rhs: $crate::requirements::MultipliesReading<Self>> $crate::__private::$op<Rhs> for $name<Num> {
            type Output = Self;
            fn $method(self, _: Rhs) -> Self { Rhs::impossible() }
        }

        #[doc(hidden)]
        impl<Num> $crate::__private::$op<$name<Num>> for f64 where Num: $crate::requirements::MultipliesReading<$name<Num>> {
            type Output = $name<Num>;
            fn $method(self, _: $name<Num>) -> $name<Num> { Num::impossible() }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __comparisons {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: $crate::__private::Compares<Self>> $crate::__private::PartialEq<Rhs> for $type
        where $number: $crate::__private::PartialEq, $($w)* {
            #[inline(always)]
            fn eq(&self, rhs: &Rhs) -> bool { Rhs::equals(self, rhs) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($g)*, Rhs: $crate::__private::Compares<Self>> $crate::__private::PartialOrd<Rhs> for $type
        where $number: $crate::__private::PartialOrd, $($w)* {
            #[inline(always)]
            fn partial_cmp(&self, rhs: &Rhs) -> $crate::__private::PartialOrder { Rhs::order(self, rhs) }
        }
    };
}

/// A number on the left of `*` and `/`. The orphan rule allows no impl for all numbers at once, so there is a
/// pair for each: `$callback` is invoked with the generics and the type of every number in turn.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_each_number {
    ($callback:ident $arguments:tt) => {
        $crate::$callback!($arguments [] f32, [] f64, [] i8, [] i16, [] i32, [] i64, [] i128, [] isize);
        $crate::$callback!($arguments [] u8, [] u16, [] u32, [] u64, [] u128, [] usize);
        $crate::__private::__with_complex!($crate::$callback!($arguments [Part,] $crate::__private::Complex<Part>););
        $crate::__private::__with_rational!($crate::$callback!($arguments [Part,] $crate::__private::Ratio<Part>););
        $crate::__private::__with_decimal!($crate::$callback!($arguments [] $crate::__private::Decimal););
        $crate::__private::__with_twofloat!($crate::$callback!($arguments [] $crate::__private::TwoFloat););
    };
}

/// For a named unit and a plain number these need no bounds at all.
#[doc(hidden)]
#[macro_export]
macro_rules! __unit_on_the_right {
    (($name:ident) $([] $number:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl $crate::__private::Mul<$name<$number>> for $number {
            type Output = $name<$number>;
            #[inline(always)]
            fn mul(self, rhs: $name<$number>) -> $name<$number> { $crate::__private::multiply_number(self, rhs.value) }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl $crate::__private::Div<$name<$number>> for $number {
            type Output = $crate::Pow<$name<$number>, -1>;
            #[inline(always)]
            fn div(self, rhs: $name<$number>) -> $crate::Pow<$name<$number>, -1> { $crate::__private::divide_number(self, rhs.value) }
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
        #[doc(hidden)]
        impl<$($part)* $($g)*> $crate::__private::Mul<$type> for $number
        where $type: $crate::__private::Scalable<$number>, $($w)* {
            type Output = $type;
            #[inline(always)]
            fn mul(self, rhs: $type) -> $type { $crate::__private::Scalable::multiply(self, rhs) }
        }

        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<$($part)* $($g)*> $crate::__private::Div<$type> for $number
        where $type: $crate::__private::Invertible<$number, $plain>, $($w)* {
            type Output = $crate::Pow<$plain, -1>;
            #[inline(always)]
            fn div(self, rhs: $type) -> $crate::Pow<$plain, -1> { $crate::__private::Invertible::divide(self, rhs) }
        }
    };
    ($arguments:tt $($part:tt $number:ty),+) => {
        $($crate::__measure_on_the_right!($arguments $part $number);)+
    };
}
