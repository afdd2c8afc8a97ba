//! What `#[derive(State)]` expands to.
//!
//! The derive has declared `__Float`, `__State`, `__Second` and `__s`, and gives each field's type with the `Checked`
//! that stands in for it. Everything here is inside an unnamed constant, so the twin takes no name in the user's
//! module.
//!
//! The impls for the state itself ask that it be `Copy`, so that the derive's check gives the only error where it is not.
//! Without the `for<'a>`, rustc would report that condition at once.

/// A state's twin, and the impls of both.
#[doc(hidden)]
#[macro_export]
macro_rules! __state {
    ($visibility:vis $state:ident $name:literal $twin:ident {
        $($shown:vis $field:ident $label:literal: $declared:ty, $checked:ty;)+
    }) => {
        $crate::__twin! {
            $visibility $twin $name { $($shown $field $label: <$checked as __s::Checked<$declared, __Float>>::Field,)+ }
        }
        $crate::__steps!($twin);

        type __Numbers = [__Float; <$twin<__s::Changes> as __s::Numbers<__Float>>::__LENGTH];

        #[automatically_derived]
        impl __s::Numbers<__Float> for $state where for<'a> $state: __p::Copy {
            const __LENGTH: __s::usize = <$twin<__s::Changes> as __s::Numbers<__Float>>::__LENGTH;

            #[inline(always)]
            fn __write(state: Self, put: &mut impl __s::FnMut(__Float)) {
                $(<$checked as __s::Checked<$declared, __Float>>::write(state.$field, put);)+
            }

            #[inline(always)]
            fn __read(next: &mut impl __s::FnMut() -> __Float) -> Self {
                Self { $($field: <$checked as __s::Checked<$declared, __Float>>::read(next),)+ }
            }

            #[inline(always)]
            fn __subtract(own: &mut [__Float], others: &[__Float]) {
                let mut start = 0;
                $(__s::subtract_field::<__Float, <$checked as __s::Checked<$declared, __Float>>::Field>(own, others, &mut start);)+
            }
        }

        impl __s::Field for $state where for<'a> $state: __p::Copy {
            type Float = __Float;
            type __Change = $twin<__s::Changes>;
            type __Per<__U: __p::Measure<Number = __Float>> = $twin<__s::Rates<Self, __U>>;
            type GridOfParts<__L: __s::Leaves<__Float>> = $twin<__s::Grids<__L>>;
        }

        impl __s::AnyState for $state where for<'a> $state: __p::Copy {
            type Numbers = __Numbers;
            type Change = $twin<__s::Changes>;
            type Per<__U: __p::Measure<Number = __Float>> = $twin<__s::Rates<Self, __U>>;
            type __Own<__F: __s::Field<Float = __Float>> = __F;
        }

        impl __State<__Float> for $state where for<'a> $state: __p::Copy {
            type Rate = $twin<__s::Rates<Self, __Second<__Float>>>;
        }

        $crate::__column!([] $twin<__s::Changes>, $state, [for<'a> $state: __p::Copy]);
        $crate::__moves_by!([] $state, $twin<__s::Changes>, [for<'a> $state: __p::Copy]);

        impl __p::Sub for $state where for<'a> $state: __p::Copy {
            type Output = $twin<__s::Changes>;

            #[inline(always)]
            fn sub(self, start: Self) -> Self::Output {
                __s::change::<__Float, __Numbers, _, _>(self, start)
            }
        }

        $crate::__rate!([__S: __s::AnyState<Float = __Float, Numbers = __Numbers>, __By: __p::Measure<Number = __Float>] $twin);
    };
}

/// The struct with a state's fields, of any family.
#[doc(hidden)]
#[macro_export]
macro_rules! __twin {
    ($visibility:vis $twin:ident $name:literal { $($shown:vis $field:ident $label:literal: $type:ty,)+ }) => {
        #[repr(C)]
        $visibility struct $twin<__F: __s::Family<__Float>> {
            $($shown $field: __F::Of<$type>,)+
        }

        impl<__F: __s::Family<__Float>> __p::Copy for $twin<__F> {}

        impl<__F: __s::Family<__Float>> __p::Clone for $twin<__F> {
            #[inline(always)]
            fn clone(&self) -> Self { *self }
        }

        impl<__F: __s::Family<__Float>> __p::Debug for $twin<__F> {
            fn fmt(&self, f: &mut __p::Formatter<'_>) -> __p::FormatResult {
                f.debug_struct($name)$(.field($label, &__s::Shown::<_, __Float>::new(&self.$field)))+.finish()
            }
        }

        impl<__F: __s::Family<__Float>> __s::Numbers<__Float> for $twin<__F> {
            const __LENGTH: __s::usize = 0 $(+ <__F::Of<$type> as __s::Numbers<__Float>>::__LENGTH)+;

            #[inline(always)]
            fn __write(fields: Self, put: &mut impl __s::FnMut(__Float)) {
                $(__s::Numbers::<__Float>::__write(fields.$field, put);)+
            }

            #[inline(always)]
            fn __read(next: &mut impl __s::FnMut() -> __Float) -> Self {
                Self { $($field: __s::Numbers::<__Float>::__read(next),)+ }
            }
        }

        // SAFETY: the struct is `repr(C)`, so fields that are all rows of one float follow each other with no padding.
        unsafe impl<__F: __s::Family<__Float>> __s::Part<__Float> for $twin<__F> {
            const __IS_FLAT: __s::bool = $(<__F::Of<$type> as __s::Part<__Float>>::__IS_FLAT)&&+;

            fn __debug(fields: &Self, f: &mut __p::Formatter<'_>) -> __p::FormatResult {
                __p::Debug::fmt(fields, f)
            }

            fn __label(index: __s::usize, f: &mut __p::Formatter<'_>) -> __p::FormatResult {
                __s::label_among(&[$(__s::labelled::<__Float, __F::Of<$type>>($label)),+], index, f)
            }
        }

        __p::__with_schemars! { $crate::__described_twin!($twin $name $($label $type,)+); }
        __p::__with_serde! { $crate::__stored_twin!($twin $name $($field $label)+); }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __stored_twin {
    ($twin:ident $name:literal $($field:ident $label:literal)+) => {
        impl<__F: __s::Family<__Float>> __p::Serialize for $twin<__F> {
            fn serialize<__S: __p::Serializer>(&self, serializer: __S) -> __p::Result<__S::Ok, __S::Error> {
                $crate::serde::Writes::<__s::Usual>::write_as(self, serializer)
            }
        }

        impl<'de, __F: __s::Family<__Float>> __p::Deserialize<'de> for $twin<__F> {
            fn deserialize<__D: __p::Deserializer<'de>>(deserializer: __D) -> __p::Result<Self, __D::Error> {
                $crate::serde::Reads::<__s::Usual>::read_as(deserializer)
            }
        }

        impl<__F: __s::Family<__Float>, __A: __s::Form> $crate::serde::Writes<__A> for $twin<__F> {
            fn write_as<__S: __p::Serializer>(&self, serializer: __S) -> __p::Result<__S::Ok, __S::Error> {
                let mut fields = __p::Serializer::serialize_struct(serializer, $name, [$($label),+].len())?;
                $(__s::SerializeStruct::serialize_field(&mut fields, $label, &__s::stored::<__Float, __A, _>(&self.$field))?;)+
                __s::SerializeStruct::end(fields)
            }
        }

        impl<'de, __F: __s::Family<__Float>, __A: __s::Form> $crate::serde::Reads<'de, __A> for $twin<__F> {
            fn read_as<__D: __p::Deserializer<'de>>(deserializer: __D) -> __p::Result<Self, __D::Error> {
                __s::read_record::<__Float, __A, _, _>(&mut [false; [$($label),+].len()], deserializer)
            }
        }

        impl<__F: __s::Family<__Float>> __s::Record<__Float> for $twin<__F> {
            const NAME: &'static __s::str = $name;
            const FIELDS: &'static [&'static __s::str] = &[$($label),+];

            fn read_field<'de, __A: __s::Form, __D: __p::Deserializer<'de>>(
                &mut self,
                name: &__s::str,
                deserializer: __D,
            ) -> __p::Result<(), __D::Error> {
                match name {
                    $($label => self.$field = __s::Stores::<__Float>::__deserialize::<__A, __D>(deserializer)?,)+
                    _ => {}
                }
                __p::Result::Ok(())
            }
        }

        impl<__F: __s::Family<__Float>> __s::Stores<__Float> for $twin<__F> {
            fn __serialize<__A: __s::Form, __S: __p::Serializer>(fields: &Self, serializer: __S) -> __p::Result<__S::Ok, __S::Error> {
                $crate::serde::Writes::<__A>::write_as(fields, serializer)
            }

            fn __deserialize<'de, __A: __s::Form, __D: __p::Deserializer<'de>>(deserializer: __D) -> __p::Result<Self, __D::Error> {
                $crate::serde::Reads::<__A>::read_as(deserializer)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __described_twin {
    ($twin:ident $name:literal $($label:literal $type:ty,)+) => {
        impl<__F: __s::Family<__Float>> __s::Described<__Float> for $twin<__F> {
            fn __schema(generator: &mut __p::schemars::SchemaGenerator) -> __p::schemars::Schema {
                __s::record_schema([$(($label, <__F::Of<$type> as __s::Described<__Float>>::__schema(generator))),+])
            }
        }

        impl<__F: __s::Family<__Float>> __p::schemars::JsonSchema for $twin<__F> {
            fn inline_schema() -> __s::bool {
                true
            }

            fn schema_name() -> __p::SchemaName {
                __p::SchemaName::Borrowed($name)
            }

            fn json_schema(generator: &mut __p::schemars::SchemaGenerator) -> __p::schemars::Schema {
                <Self as __s::Described<__Float>>::__schema(generator)
            }
        }
    };
}

/// A rate is a state too, and its own change.
#[doc(hidden)]
#[macro_export]
macro_rules! __rate {
    ([$($g:tt)*] $twin:ident) => {
        impl<$($g)*> __s::Field for $twin<__s::Rates<__S, __By>> {
            type Float = __Float;
            type __Change = Self;
            type __Per<__U: __p::Measure<Number = __Float>> = $twin<__s::Rates<Self, __U>>;
            type GridOfParts<__L: __s::Leaves<__Float>> = __S::GridOfParts<__s::Divided<__L, __By>>;
        }

        impl<$($g)*> __s::AnyState for $twin<__s::Rates<__S, __By>> {
            type Numbers = __Numbers;
            type Change = Self;
            type Per<__U: __p::Measure<Number = __Float>> = $twin<__s::Rates<Self, __U>>;
            type __Own<__F: __s::Field<Float = __Float>> = <__S::__Own<__F> as __s::Field>::__Per<__By>;
        }

        impl<$($g)*> __State<__Float> for $twin<__s::Rates<__S, __By>> {
            type Rate = $twin<__s::Rates<Self, __Second<__Float>>>;
        }

        impl<$($g)*> __s::IsRate for $twin<__s::Rates<__S, __By>> {
            type Of = __S;
            type Unit = __By;
        }

        $crate::__column!([$($g)*] $twin<__s::Rates<__S, __By>>, Self, []);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __column {
    ([$($g:tt)*] $type:ty, $side:ty, [$($w:tt)*]) => {
        #[diagnostic::do_not_recommend]
        impl<$($g)*> __s::Column for $type where $($w)* {
            type Side = $side;

            #[inline(always)]
            fn __numbers(column: Self) -> __Numbers { column.to_numbers() }

            #[inline(always)]
            fn __of(numbers: __Numbers) -> Self { Self::from_numbers(numbers) }
        }
    };
}

/// The arithmetic of changes and rates.
#[doc(hidden)]
#[macro_export]
macro_rules! __steps {
    ($twin:ident) => {
        impl<__F: __s::Steps<__Float>> $twin<__F> {
            /// Zero in every field.
            #[inline(always)]
            #[must_use]
            pub fn zero() -> Self { Self::from_numbers(<__Numbers as __s::Row<__Float>>::__ZEROS) }

            /// The bare numbers, in the order of the fields and each in its field's own unit.
            #[inline(always)]
            #[must_use]
            pub fn to_numbers(self) -> __Numbers { __s::numbers_of::<__Float, _>(self) }

            /// From bare numbers, in the order of the fields and each in its field's own unit.
            #[inline(always)]
            #[must_use]
            pub fn from_numbers(numbers: __Numbers) -> Self { __s::of_numbers::<__Float, _, _>(numbers) }
        }

        impl<__F: __s::Steps<__Float>> __s::Arithmetic<__Float, __Numbers> for $twin<__F> {}

        impl<__F: __s::Steps<__Float>> __p::Default for $twin<__F> {
            #[inline(always)]
            fn default() -> Self { Self::zero() }
        }

        impl<__F: __s::Steps<__Float>> __p::PartialEq for $twin<__F> {
            #[inline]
            fn eq(&self, other: &Self) -> __s::bool { self.to_numbers() == other.to_numbers() }
        }

        impl<__F: __s::Steps<__Float>> __p::From<__Numbers> for $twin<__F> {
            #[inline(always)]
            fn from(numbers: __Numbers) -> Self { Self::from_numbers(numbers) }
        }

        impl<__F: __s::Steps<__Float>> __p::From<$twin<__F>> for __Numbers {
            #[inline(always)]
            fn from(step: $twin<__F>) -> Self { step.to_numbers() }
        }

        impl<__F: __s::Steps<__Float>> __p::Neg for $twin<__F> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self { __s::mapped::<__Float, __Numbers, _>(self, __p::Neg::neg) }
        }

        impl<__F: __s::Steps<__Float>> __p::Sum for $twin<__F> {
            #[inline]
            fn sum<__I: __p::Iterator<Item = Self>>(steps: __I) -> Self { steps.fold(Self::zero(), __p::Add::add) }
        }

        $crate::__steps!($twin after __s::f32);
        $crate::__steps!($twin after __s::f64);

        $crate::__moves_by!([__F: __s::Steps<__Float>] $twin<__F>, $twin<__F>, []);
        $crate::__steps!($twin, Mul mul MulAssign mul_assign);
        $crate::__steps!($twin, Div div DivAssign div_assign);
    };
    // Rustc looks for overlapping impls before it knows `__Float`, so each float has one, and one of the two applies.
    ($twin:ident after $float:ty) => {
        #[diagnostic::do_not_recommend]
        impl<__F: __s::Steps<__Float>> __p::Mul<$twin<__F>> for $float where $twin<__F>: __p::Mul<$float, Output = $twin<__F>> {
            type Output = $twin<__F>;

            #[inline(always)]
            fn mul(self, step: $twin<__F>) -> $twin<__F> { step * self }
        }
    };
    ($twin:ident, $operator:ident $method:ident $assigning:ident $assign:ident) => {
        impl<__F: __s::Steps<__Float>> __p::$operator<__Float> for $twin<__F> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, factor: __Float) -> Self {
                __s::mapped::<__Float, __Numbers, _>(self, |number| __p::$operator::$method(number, factor))
            }
        }

        impl<__F: __s::Steps<__Float>> __p::$assigning<__Float> for $twin<__F> {
            #[inline(always)]
            fn $assign(&mut self, factor: __Float) { *self = __p::$operator::$method(*self, factor); }
        }
    };
}

/// `+`, `-`, `+=` and `-=` that keep the type on the left.
#[doc(hidden)]
#[macro_export]
macro_rules! __moves_by {
    ([$($g:tt)*] $left:ty, $right:ty, $w:tt) => {
        $crate::__moves_by!(Add add AddAssign add_assign [$($g)*] $left, $right, $w);
        $crate::__moves_by!(Sub sub SubAssign sub_assign [$($g)*] $left, $right, $w);
    };
    ($operator:ident $method:ident $assigning:ident $assign:ident [$($g:tt)*] $left:ty, $right:ty, [$($w:tt)*]) => {
        $crate::__zipped!([$($g)*] $operator $method: $left, $right => $left, [$($w)*]);

        impl<$($g)*> __p::$assigning<$right> for $left where $($w)* {
            #[inline(always)]
            fn $assign(&mut self, other: $right) { *self = __p::$operator::$method(*self, other); }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __zipped {
    ([$($g:tt)*] $operator:ident $method:ident: $left:ty, $right:ty => $output:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::$operator<$right> for $left where $($w)* {
            type Output = $output;

            #[inline(always)]
            fn $method(self, other: $right) -> $output {
                __s::zipped::<__Float, __Numbers, _>(self, other, __p::$operator::$method)
            }
        }
    };
}
