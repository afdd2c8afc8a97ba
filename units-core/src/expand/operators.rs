//! The arithmetic and comparison operators.
//!
//! None has `do_not_recommend`, so that rustc reports the condition that failed, in that condition's words.

/// The operators of everything that is not a reading. `$proof` is `Rhs::LOSSLESS`: an error quotes the line that this
/// is written on, so it comes from the declaration.
#[doc(hidden)]
#[macro_export]
macro_rules! __linear_operators {
    ([$($g:tt)*] $type:ty, $proof:expr $(, subtracting where $($w:tt)+)?) => {
        $crate::__sums!([$($g)*] $type, $proof, [$($($w)+)?]);
        $crate::__operator!([$($g)*] $type, Multiplies, Mul, mul, MulAssigns, MulAssign, mul_assign, (), []);
        $crate::__operator!([$($g)*] $type, Divides, Div, div, DivAssigns, DivAssign, div_assign, $proof, []);
    };
}

/// `+`, `-`, `%` and the sign. `$w` is a further condition of `-`.
#[doc(hidden)]
#[macro_export]
macro_rules! __sums {
    ([$($g:tt)*] $type:ty, $proof:expr, $w:tt) => {
        $crate::__operator!([$($g)*] $type, Adds, Add, add, AddAssigns, AddAssign, add_assign, $proof, []);
        $crate::__operator!([$($g)*] $type, Subtracts, Sub, sub, SubAssigns, SubAssign, sub_assign, $proof, $w);
        $crate::__operator!([$($g)*] $type, Remains, Rem, rem, RemAssigns, RemAssign, rem_assign, $proof, []);

        impl<$($g)*> __p::Neg for $type where Self: __p::Negates {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self { __p::Negates::negated(self) }
        }

        impl<$($g)*> __p::Neg for &$type where $type: __p::Negates + __p::Copy {
            type Output = $type;
            #[inline(always)]
            fn neg(self) -> $type { __p::Negates::negated(*self) }
        }
    };
}

/// An operator, with its forms for a reference and for assigning. Only `*` cannot lose digits, and so needs no proof.
#[doc(hidden)]
#[macro_export]
macro_rules! __operator {
    (
        [$($g:tt)*] $type:ty, $rule:ident, $op:ident, $method:ident,
        $assigns:ident, $assign:ident, $assign_method:ident, $proof:expr, [$($w:tt)*]
    ) => {
        impl<$($g)*, Rhs: __p::$rule<Self>> __p::$op<Rhs> for $type where $($w)* {
            type Output = Rhs::Result;
            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Rhs::Result {
                <Rhs::By as __p::Applies<_, _, _>>::apply(self, rhs, $proof)
            }
        }

        impl<$($g)*, Rhs: __p::$rule<$type>> __p::$op<Rhs> for &$type where $type: __p::Copy, $($w)* {
            type Output = Rhs::Result;
            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Rhs::Result {
                <Rhs::By as __p::Applies<_, _, _>>::apply(*self, rhs, $proof)
            }
        }

        $crate::__assignment!([$($g)*] $type, $assigns, $assign, $assign_method, $proof);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __assignment {
    ([$($g:tt)*] $type:ty, $rule:ident, $assign:ident, $method:ident, $proof:expr) => {
        impl<$($g)*, Rhs: __p::$rule<Self>> __p::$assign<Rhs> for $type {
            #[inline(always)]
            fn $method(&mut self, rhs: Rhs) { <Rhs::By as __p::Assigns<_, _>>::assign(self, rhs, $proof) }
        }
    };
}

/// The sums of a reading or a level. `$adds` and `$subtracts` are the requirements that word their refusals.
#[doc(hidden)]
#[macro_export]
macro_rules! __point_operators {
    ($name:ident, $step:ty, $adds:ident, $subtracts:ident, $proof:expr) => {
        $crate::__point_operators!(@sums $name<Num>, $name, $step, $adds, $subtracts, $proof);
        $crate::__point_operators!(@sums &$name<Num>, $name, $step, $adds, $subtracts, $proof);
        $crate::__assignment!([Num] $name<Num>, AddAssigns, AddAssign, add_assign, $proof);
        // Unlike `-`, this has one meaning with a `Bar`: the result must be a reading.
        $crate::__assignment!([Num] $name<Num>, SubAssigns, SubAssign, sub_assign, $proof);
    };
    (@sums $left:ty, $name:ident, $step:ty, $adds:ident, $subtracts:ident, $proof:expr) => {
        impl<Num: $crate::Number, Rhs: __p::$adds<$name<Num>>> __p::Add<Rhs> for $left {
            type Output = Rhs::Result;
            #[inline(always)]
            fn add(self, rhs: Rhs) -> Rhs::Result {
                <Rhs::By as __p::Applies<_, _, _>>::apply($name { value: self.value }, rhs, $proof)
            }
        }

        impl<Num: $crate::Number, Rhs: __p::Subtracts<$name<Num>>> __p::Sub<Rhs> for $left
        where Rhs::Checked<$step>: $crate::requirements::$subtracts<$name<Num>, $step> {
            type Output = Rhs::Result;
            #[inline(always)]
            fn sub(self, rhs: Rhs) -> Rhs::Result {
                <Rhs::By as __p::Applies<_, _, _>>::apply($name { value: self.value }, rhs, $proof)
            }
        }
    };
}

/// Impls that never apply, so that a product of a reading, a level or a point gets the message of `$multiplies`.
#[doc(hidden)]
#[macro_export]
macro_rules! __no_products {
    ($name:ident, $multiplies:ident) => {
        $crate::__no_products!($name, $multiplies, Mul, mul);
        $crate::__no_products!($name, $multiplies, Div, div);
    };
    ($name:ident, $multiplies:ident, $op:ident, $method:ident) => {
        #[doc(hidden)]
        impl<Num, Rhs: $crate::requirements::$multiplies<Self>> __p::$op<Rhs> for $name<Num> {
            type Output = Rhs::Never;
            fn $method(self, _: Rhs) -> Rhs::Never {
                Rhs::impossible()
            }
        }

        // Only for `f64`: with one for `f32` too, rustc could not choose for a literal, and would print neither message.
        #[doc(hidden)]
        impl<Num> __p::$op<$name<Num>> for f64
        where
            Num: $crate::requirements::$multiplies<$name<Num>>,
        {
            type Output = Num::Never;
            fn $method(self, _: $name<Num>) -> Num::Never {
                Num::impossible()
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __comparisons {
    ([$($g:tt)*] $type:ty) => {
        impl<$($g)*, Rhs: __p::Equates<Self>> __p::PartialEq<Rhs> for $type {
            #[inline(always)]
            fn eq(&self, rhs: &Rhs) -> bool { __p::Equates::equals(self, rhs) }
        }

        impl<$($g)*, Rhs: __p::Orders<Self>> __p::PartialOrd<Rhs> for $type {
            #[inline(always)]
            fn partial_cmp(&self, rhs: &Rhs) -> __p::PartialOrder { __p::Orders::order(self, rhs) }
            #[inline(always)]
            fn lt(&self, rhs: &Rhs) -> bool { __p::Orders::is_less(self, rhs) }
            #[inline(always)]
            fn le(&self, rhs: &Rhs) -> bool { __p::Orders::is_at_most(self, rhs) }
            #[inline(always)]
            fn gt(&self, rhs: &Rhs) -> bool { __p::Orders::is_greater(self, rhs) }
            #[inline(always)]
            fn ge(&self, rhs: &Rhs) -> bool { __p::Orders::is_at_least(self, rhs) }
        }
    };
    ([$($g:tt)*] $type:ty, without_order) => {
        impl<$($g)*, Rhs: __p::Equates<Self>> __p::PartialEq<Rhs> for $type {
            #[inline(always)]
            fn eq(&self, rhs: &Rhs) -> bool { __p::Equates::equals(self, rhs) }
        }

        // It never applies.
        #[doc(hidden)]
        impl<$($g)*, Rhs> __p::PartialOrd<Rhs> for $type
        where
            Self: __p::PartialEq<Rhs>,
            __p::After<Rhs, $crate::requirements::Holding<Self>>: $crate::requirements::HasAnOrder<Self>,
        {
            fn partial_cmp(&self, _: &Rhs) -> __p::PartialOrder { __p::None }
        }
    };
}

/// Lets a type that cancels stand beside a bare number. On the left of `+` and `-`, each float needs impls of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __meets_numbers {
    ([$($g:tt)*] $type:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*> $crate::requirements::MeetsNumbers for $type {}

        $crate::__scales_floats!([$($g)*] $type);
        $crate::__meets_numbers!([$($g)*] $type, f32 + Add add AddAssign add_assign);
        $crate::__meets_numbers!([$($g)*] $type, f32 - Sub sub SubAssign sub_assign);
        $crate::__meets_numbers!([$($g)*] $type, f64 + Add add AddAssign add_assign);
        $crate::__meets_numbers!([$($g)*] $type, f64 - Sub sub SubAssign sub_assign);
    };
    ([$($g:tt)*] $type:ty, $float:ident $sign:tt $op:ident $method:ident $assign:ident $assign_method:ident) => {
        impl<$($g)*> __p::$op<$type> for $float where $type: $crate::requirements::IsRatio<Number = $float> {
            type Output = $float;
            #[inline(always)]
            fn $method(self, rhs: $type) -> $float { self $sign $crate::Measure::ratio(rhs) }
        }

        impl<$($g)*> __p::$assign<$type> for $float where $type: $crate::requirements::IsRatio<Number = $float> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: $type) { __p::$assign::$assign_method(self, $crate::Measure::ratio(rhs)) }
        }
    };
}

/// `*=` and `/=` on a bare float, for a type that cancels.
#[doc(hidden)]
#[macro_export]
macro_rules! __scales_floats {
    ($g:tt $type:ty) => {
        $crate::__scales_floats!($g $type, f32: MulAssign mul_assign);
        $crate::__scales_floats!($g $type, f32: DivAssign div_assign);
        $crate::__scales_floats!($g $type, f64: MulAssign mul_assign);
        $crate::__scales_floats!($g $type, f64: DivAssign div_assign);
    };
    ([$($g:tt)*] $type:ty, $float:ident: $assign:ident $method:ident) => {
        impl<$($g)*> __p::$assign<$type> for $float where $type: $crate::requirements::IsRatio<Number = $float> {
            #[inline(always)]
            fn $method(&mut self, rhs: $type) {
                __p::$assign::$method(self, $crate::Measure::ratio(rhs))
            }
        }
    };
}

/// `*` and `/` with a float on the left, where either side is a reference.
#[doc(hidden)]
#[macro_export]
macro_rules! __borrowed_on_the_right {
    ($g:tt $type:ty, $float:ident, $plain:ty, $w:tt) => {
        $crate::__borrowed_on_the_right!($g $type, $float, $plain, $w: [] $float, [*] &$type);
        $crate::__borrowed_on_the_right!($g $type, $float, $plain, $w: [*] &$float, [] $type);
        $crate::__borrowed_on_the_right!($g $type, $float, $plain, $w: [*] &$float, [*] &$type);
    };
    (
        [$($g:tt)*] $type:ty, $float:ident, $plain:ty, [$($w:tt)*]:
        [$($l:tt)?] $left:ty, [$($r:tt)?] $right:ty
    ) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($g)*> __p::Mul<$right> for $left where $($w)* {
            type Output = $plain;
            #[inline(always)]
            fn mul(self, rhs: $right) -> $plain { __p::on_the_left::$float::multiply($($l)? self, $($r)? rhs) }
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<$($g)*> __p::Div<$right> for $left where $($w)* {
            type Output = __p::Reciprocal<$plain>;
            #[inline(always)]
            fn div(self, rhs: $right) -> __p::Reciprocal<$plain> {
                __p::on_the_left::$float::divide($($l)? self, $($r)? rhs)
            }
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
            $crate::$callback!(@integers $arguments [] i8, [] i16, [] i32, [] i64, [] i128, [] isize);
            $crate::$callback!(@integers $arguments [] u8, [] u16, [] u32, [] u64, [] u128, [] usize);
        }
        __p::__with_other_numbers! {
            __p::__with_complex! { $crate::$callback!($arguments [PartOfNum,] __p::Complex<PartOfNum>); }
            __p::__with_rational! { $crate::$callback!($arguments [PartOfNum,] __p::Ratio<PartOfNum>); }
            __p::__with_decimal! { $crate::$callback!($arguments [] __p::Decimal); }
            __p::__with_twofloat! { $crate::$callback!($arguments [] __p::TwoFloat); }
            __p::__with_fixed! {
                $crate::__for_each_fixed!($callback $arguments FixedI8 FixedI16 FixedI32 FixedI64 FixedI128);
                $crate::__for_each_fixed!($callback $arguments FixedU8 FixedU16 FixedU32 FixedU64 FixedU128);
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __for_each_fixed {
    ($callback:ident $arguments:tt $($type:ident)+) => {
        $($crate::$callback!($arguments [PartOfNum,] __p::fixed::$type<PartOfNum>);)+
    };
}

/// For a named unit and a plain number these need no bounds at all.
#[doc(hidden)]
#[macro_export]
macro_rules! __unit_on_the_right {
    (@times $name:ident $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl __p::Mul<$name<$number>> for $number {
            type Output = $name<$number>;

            #[inline(always)]
            fn mul(self, rhs: $name<$number>) -> $name<$number> {
                $name { value: __p::Number::product(self, rhs.value) }
            }
        }
    };
    (@integers ($name:ident) $([] $number:ty),+) => {
        $(
            $crate::__unit_on_the_right!(@times $name $number);

            // It never applies. The lifetime keeps rustc from trying the condition here.
            #[doc(hidden)]
            impl __p::Div<$name<$number>> for $number where for<'a> &'a (): __p::DividesIntegers {
                type Output = <&'static () as __p::DividesIntegers>::Never;

                fn div(self, _: $name<$number>) -> Self::Output {
                    <&'static () as __p::DividesIntegers>::impossible()
                }
            }
        )+
    };
    (($name:ident) $([] $number:ty),+) => {
        $(
            $crate::__unit_on_the_right!(@times $name $number);

            #[diagnostic::do_not_recommend]
            impl __p::Div<$name<$number>> for $number {
                type Output = __p::Reciprocal<$name<$number>>;
                #[inline(always)]
                fn div(self, rhs: $name<$number>) -> __p::Reciprocal<$name<$number>> { __p::divide_number(self, rhs) }
            }
        )+
    };
    (($name:ident) [$($part:tt)+] $number:ty) => {
        $crate::__measure_on_the_right!(([] $name<$number>, $name<$number>, [$number: $crate::Number,]) [$($part)+] $number);
    };
}

/// The same for a generic type. `$plain` is what stands for it in a formula.
#[doc(hidden)]
#[macro_export]
macro_rules! __measure_on_the_right {
    (@integers $($rest:tt)+) => { $crate::__measure_on_the_right!($($rest)+); };
    (([$($g:tt)*] $type:ty, $plain:ty, [$($w:tt)*]) [$($part:tt)*] $number:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($part)* $($g)*> __p::Mul<$type> for $number where $type: __p::Scalable<$number, $plain>, $($w)* {
            type Output = $plain;
            #[inline(always)]
            fn mul(self, rhs: $type) -> $plain { __p::Scalable::multiply(self, rhs) }
        }

        #[diagnostic::do_not_recommend]
        impl<$($part)* $($g)*> __p::Div<$type> for $number where $type: __p::Invertible<$number, $plain>, $($w)* {
            type Output = __p::Reciprocal<$plain>;
            #[inline(always)]
            fn div(self, rhs: $type) -> __p::Reciprocal<$plain> { __p::Invertible::divide(self, rhs, <$type as __p::Invertible<$number, $plain>>::LOSSLESS) }
        }
    };
    ($arguments:tt $($part:tt $number:ty),+) => {
        $($crate::__measure_on_the_right!($arguments $part $number);)+
    };
}
