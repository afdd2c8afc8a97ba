//! How a measure behaves in sums, which is its form.

use core::marker::PhantomData;

use super::key::{End, Key, Order};
use super::kind::{Any, Kind};
use super::logic::{Bool, No, Yes};
use super::origin::{Counting, LinearOrigin};
use crate::measure::Measure;
use crate::measure::formula::DeltaOf;

/// Which sums a measure takes part in. `ops/rules.rs` has the rule for each pair of zeros.
pub trait Form {
    /// The key of a dimension's or a point's family, and `End` for any other measure.
    type Family: Key;
    /// The form without its role.
    type Zero: Zero;
    /// The measure whose exponents a sum with `M` compares. It is `M`, except that a level's is a gain.
    type Step<M: Measure>: Measure;
    /// What two `M` with a true zero subtract to, unless their declaration names a type.
    type Difference<M: Measure>: Measure<Number = M::Number>;
    /// The form and the origin of the same amount, counted from the true zero.
    type CoherentForm<K: Kind>: Form;
    type CoherentOrigin<Own: Counting, K: Kind>: Counting;
    /// The sum of an `M` of this form and a measure of the form `Right`. Only two families lose their role.
    type Summed<M: Measure, Right: Form>;
    type SummedInto<M: Measure, LeftFamily: Key>;
    /// What an `M` of this form is once it has been moved. One with a range is then the measure `Inside` it.
    type Moved<M: Measure, Inside: Measure>: Measure;
    /// Whether it and `Other` are different dimensions of one family.
    type IsRival<Other: Form>: Bool;
    type IsRivalOf<Family: Key, Member: Key>: Bool;
}

/// The forms of a measure in no role.
pub trait Zero {
    /// Always `()`. Generic code can prove that only if a bound says what the form is, so it tests for such a bound.
    type Known;
    type IsLevel: Bool;
    type IsPoint: Bool;
    type IsReading: Bool;
    type IsAbsolute: Bool;
}

pub struct Linear;
/// The form of a kelvin: it has a true zero, and its differences are of another type.
pub struct Absolute;
pub struct Reading;
pub struct Level;
/// The form of a number with no unit.
pub struct Bare;
/// The form of a point, which counts from the origin of its family.
pub struct Anchored<Family>(PhantomData<Family>);
/// The form of a dimension, which holds a measure of the form `Inner`.
pub struct Role<Family, Member, Inner, HasRange = No>(PhantomData<(Family, Member, Inner, HasRange)>);

macro_rules! forms {
    ($(
        [$($key:ident)?] $form:ty: $is_level:ident $is_point:ident $is_reading:ident $is_absolute:ident,
        $family:ty, $step:ty, $difference:ty, $coherent_form:ty, $coherent_origin:ty;
    )+) => {$(
        impl<$($key)?> Zero for $form {
            type Known = ();
            type IsLevel = $is_level;
            type IsPoint = $is_point;
            type IsReading = $is_reading;
            type IsAbsolute = $is_absolute;
        }

        impl<$($key: Key)?> Form for $form {
            type Family = $family;
            type Zero = Self;
            type Step<M: Measure> = $step;
            type Difference<M: Measure> = $difference;
            type CoherentForm<K: Kind> = $coherent_form;
            type CoherentOrigin<Own: Counting, K: Kind> = $coherent_origin;
            type Summed<M: Measure, Right: Form> = M;
            type SummedInto<M: Measure, LeftFamily: Key> = M;
            type Moved<M: Measure, Inside: Measure> = M;
            type IsRival<Other: Form> = No;
            type IsRivalOf<Family: Key, Member: Key> = No;
        }
    )+};
}

forms! {
    [] Linear: No No No No, End, M, M, Linear, Own;
    [] Bare: No No No No, End, M, M, Linear, Own;
    [] Absolute: No No No Yes, End, M, DeltaOf<M>, Absolute, Own;
    [] Reading: No No Yes No, End, M, M::Plain, <K::FromTrueZero as LinearOrigin>::Form, K::FromTrueZero;
    [] Level: Yes No No No, End, M::Plain, M::Plain, Linear, Any;
    [F] Anchored<F>: No Yes No No, F, M, M::Plain, Linear, Own;
}

type IsSame<A, B> = <<A as Key>::Compare<B> as Order>::IsEqual;

impl<F: Key, Own: Key, Inner: Form, HasRange: Bool> Form for Role<F, Own, Inner, HasRange> {
    type Family = F;
    type Zero = Inner::Zero;
    type Step<M: Measure> = M;
    type Difference<M: Measure> = M::Difference;
    type CoherentForm<K: Kind> = Inner::CoherentForm<K>;
    type CoherentOrigin<O: Counting, K: Kind> = Inner::CoherentOrigin<O, K>;
    type Summed<M: Measure, Right: Form> = Right::SummedInto<M, F>;
    type SummedInto<M: Measure, LeftFamily: Key> = <IsSame<F, LeftFamily> as Bool>::If<M, M::Plain>;
    type Moved<M: Measure, Inside: Measure> = HasRange::IfMeasure<Inside, M>;
    type IsRival<Other: Form> = Other::IsRivalOf<F, Own>;
    type IsRivalOf<Family: Key, Member: Key> = <IsSame<F, Family> as Bool>::And<<IsSame<Own, Member> as Bool>::Not>;
}

pub type FamilyOf<M> = <<M as Measure>::Form as Form>::Family;
/// What a point counts from, and `()` for any other measure.
pub type CountsFrom<M> = <FamilyOf<M> as Key>::Origin;
pub type ZeroOf<M> = <<M as Measure>::Form as Form>::Zero;
pub type IsReading<M> = <ZeroOf<M> as Zero>::IsReading;
pub type IsAbsolute<M> = <ZeroOf<M> as Zero>::IsAbsolute;
pub type AreRivals<L, R> = <<L as Measure>::Form as Form>::IsRival<<R as Measure>::Form>;
