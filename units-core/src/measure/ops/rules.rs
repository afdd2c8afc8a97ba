//! Which forms meet in `+`, `-` and `%`, in which unit, and what comes out.

use super::operand::{OfAMeasure, Operand};
use crate::measure::Measure;
use crate::measure::routes::{AcrossRoles, Between, ToOne};
use crate::measure::typelevel::factors::Exponents;
use crate::measure::typelevel::form::{Absolute, Anchored, Bare, Form, Level, Linear, Reading};
use crate::measure::typelevel::kind::ExponentsOf;
use crate::measure::wording::requirements::{Holding, IsNoFormulaBesideAReading, SameOriginAs};
use crate::number::route::{Route, Stay};

pub struct Plus;
pub struct Minus;
pub struct Modulo;

/// Implemented for the zeros of the two operands.
#[diagnostic::on_unimplemented(
    message = "this operator cannot combine `{L}` and `{R}`",
    label = "a reading or a level moves only by a difference or a gain"
)]
pub trait Rule<Operator, L: Measure, R: Measure> {
    type Output;
    // The route of each operand to the result.
    type Left: Route;
    type Right: Route;
    // The two measures that must be of one quantity.
    type Wanted: Measure;
    type Found: Measure;

    fn output(number: L::Number) -> Self::Output;
}

macro_rules! rules {
    ($([$($generics:tt)*] $operator:ty: $forms:ty => $output:ty, $left:ty, $right:ty, $wanted:ty = $found:ty $(, where [$($w:tt)+])?;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: Measure, R: Measure, $($generics)*> Rule<$operator, L, R> for $forms $(where $($w)+)? {
            type Output = $output;
            type Left = $left;
            type Right = $right;
            type Wanted = $wanted;
            type Found = $found;

            #[inline(always)]
            fn output(number: L::Number) -> $output {
                Measure::from_number(number)
            }
        }
    )+};
}

/// The right operand in steps of the left, whatever their roles and zeros.
type InSteps<L, R> = Between<<R as Measure>::Plain, <L as Measure>::Plain>;
/// `R` with the number of `L`. That the two are one is checked apart, for a message of its own.
type Like<L, R> = <Moved<R> as Measure>::WithNumber<<L as Measure>::Number>;
type Moved<M> = <<M as Measure>::Form as Form>::Moved<M, <<M as Operand>::__Class as OfAMeasure>::Inside>;

rules! {
    [] Plus: (Absolute, Absolute) => L, Stay, InSteps<L, R>, L = R;
    [] Modulo: (Absolute, Absolute) => L, Stay, InSteps<L, R>, L = R;
    [] Minus: (Absolute, Absolute) => L::Difference, Stay, InSteps<L, R>, L = R;
    [Op] Op: (Absolute, Linear) => L, Stay, InSteps<L, R>, L = R;
    [] Plus: (Linear, Absolute) => Like<L, R>, InSteps<R, L>, Stay, L = R;

    [] Plus: (Reading, Linear) => L, Stay, InSteps<L, R>, L = R;
    [] Minus: (Reading, Linear) => L, Stay, InSteps<L, R>, L = R;
    [] Plus: (Linear, Reading) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [] Minus: (Reading, Reading) => L::Difference, Stay, AcrossRoles<R, L>, L = R;
    [] Minus: (Reading, Absolute) => L::Difference, Stay, AcrossRoles<R, L>, L = R;
    [] Minus: (Absolute, Reading) => L::Difference, Stay, AcrossRoles<R, L>, L = R;

    [F] Plus: (Anchored<F>, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F] Minus: (Anchored<F>, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F] Plus: (Linear, Anchored<F>) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [F] Minus: (Anchored<F>, Anchored<F>) => L::Difference, Stay, Between<R, L>, L = R;

    // The steps of a level are gains.
    [] Plus: (Level, Linear) => L, Stay, InSteps<L, R>, L::Plain = R;
    [] Minus: (Level, Linear) => L, Stay, InSteps<L, R>, L::Plain = R;
    [] Plus: (Linear, Level) => Like<L, R>, InSteps<R, L>, Stay, L = R::Plain;
    [] Minus: (Level, Level) => L::Plain, Stay, Between<R, L>, L = R;
}

// A temperature or a reading is taken only from what counts from the true zero too.
rules! {
    [] Minus: (Linear, Absolute) => L::Plain, Stay, InSteps<L, R>, L = R, where [L: SameOriginAs<R>];
    [] Minus: (Linear, Reading) => L::Plain, Stay, AcrossRoles<R, L>, L = R,
        where [L: SameOriginAs<R>, Holding<(R, L)>: IsNoFormulaBesideAReading<R, L>];
}

/// The left operand, without its role if the right is of another family.
type Summed<L, R> = <<L as Measure>::Form as Form>::Summed<L, <R as Measure>::Form>;

rules! {
    [Op] Op: (Linear, Linear) => Summed<L, R>, Stay, InSteps<L, R>, L = R,
        where [Summed<L, R>: Measure<Number = L::Number>];
}

#[diagnostic::do_not_recommend]
impl<Op, L: Measure, R: Measure, F> Rule<Op, L, R> for (F, Bare) {
    // Where `L` does not cancel this is an error, and the calls after it expect a measure.
    type Output = <ExponentsOf<L> as Exponents>::IfCancels<L::Number, L>;
    type Left = ToOne<L>;
    type Right = Stay;
    type Wanted = L;
    type Found = R;

    #[inline(always)]
    fn output(number: L::Number) -> Self::Output {
        ExponentsOf::<L>::if_cancels(number, L::from_number(number))
    }
}
