//! Which forms meet in `+`, `-` and `%`, in which unit, and what comes out.

use crate::number::route::{Route, Stay};
use crate::types::measure::Measure;
use crate::types::requirements::SameOriginAs;
use crate::types::routes::{AcrossRoles, Between, ToOne};
use crate::types::typelevel::factors::Exponents;
use crate::types::typelevel::key::{Equal, Greater, Key, Less};
use crate::types::typelevel::kind::{Anchored, Bare, ExponentsOf, Level, Linear, Reading, Role};

pub struct Plus;
pub struct Minus;
pub struct Modulo;

/// Implemented for the forms of the two operands.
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
    ($([$($generics:tt)*] $operator:ty: $forms:ty => $output:ty, $left:ty, $right:ty, $wanted:ty = $found:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: Measure, R: Measure, $($generics)*> Rule<$operator, L, R> for $forms {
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
type Like<L, R> = <R as Measure>::WithNumber<<L as Measure>::Number>;

rules! {
    [Op] Op: (Linear, Linear) => L, Stay, Between<R, L>, L = R;
    [Op, F] Op: (Linear, Role<F, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [Op, F] Op: (Role<F, Linear>, Linear) => L, Stay, InSteps<L, R>, L = R;

    // Two dimensions, by the order of their families' keys.
    [Op] Op: Equal => L, Stay, Between<R, L>, L = R;
    [Op] Op: Less => L::Plain, Stay, InSteps<L, R>, L = R;
    [Op] Op: Greater => L::Plain, Stay, InSteps<L, R>, L = R;

    [] Plus: (Reading, Linear) => L, Stay, InSteps<L, R>, L = R;
    [] Minus: (Reading, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F] Plus: (Reading, Role<F, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [F] Minus: (Reading, Role<F, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [] Plus: (Linear, Reading) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [] Minus: (Reading, Reading) => L::Plain, Stay, Between<R, L>, L = R;

    [F] Plus: (Role<F, Linear>, Reading) => Like<L, R>, InSteps<R, L>, Stay, L = R;

    // A reading in a role has the arithmetic of the reading. Only a difference loses the role.
    [F] Plus: (Role<F, Reading>, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F] Minus: (Role<F, Reading>, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F, G] Plus: (Role<F, Reading>, Role<G, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [F, G] Minus: (Role<F, Reading>, Role<G, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [F] Plus: (Linear, Role<F, Reading>) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [F, G] Plus: (Role<G, Linear>, Role<F, Reading>) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [F] Minus: (Role<F, Reading>, Reading) => L::Plain, Stay, AcrossRoles<R, L>, L = R;
    [F] Minus: (Reading, Role<F, Reading>) => L::Plain, Stay, AcrossRoles<R, L>, L = R;
    [F, G] Minus: (Role<F, Reading>, Role<G, Reading>) => L::Plain, Stay, AcrossRoles<R, L>, L = R;

    // A point moves by anything with a true zero.
    [F] Plus: (Anchored<F>, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F] Minus: (Anchored<F>, Linear) => L, Stay, InSteps<L, R>, L = R;
    [F, G] Plus: (Anchored<F>, Role<G, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [F, G] Minus: (Anchored<F>, Role<G, Linear>) => L, Stay, InSteps<L, R>, L = R;
    [F] Plus: (Linear, Anchored<F>) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [F, G] Plus: (Role<G, Linear>, Anchored<F>) => Like<L, R>, InSteps<R, L>, Stay, L = R;
    [F] Minus: (Anchored<F>, Anchored<F>) => L::Plain, Stay, Between<R, L>, L = R;

    // The steps of a level are gains.
    [] Plus: (Level, Linear) => L, Stay, InSteps<L, R>, L::Plain = R;
    [] Minus: (Level, Linear) => L, Stay, InSteps<L, R>, L::Plain = R;
    [] Plus: (Linear, Level) => Like<L, R>, InSteps<R, L>, Stay, L = R::Plain;
    [] Minus: (Level, Level) => L::Plain, Stay, Between<R, L>, L = R;
}

/// A reading is taken from a measure that counts from the true zero, as a kelvin does, and not from a difference.
macro_rules! less_a_reading {
    ($([$($generics:tt)*] $forms:ty => $output:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: Measure + SameOriginAs<R>, R: Measure, $($generics)*> Rule<Minus, L, R> for $forms {
            type Output = $output;
            type Left = Stay;
            type Right = AcrossRoles<R, L>;
            type Wanted = L;
            type Found = R;

            #[inline(always)]
            fn output(number: L::Number) -> $output {
                Measure::from_number(number)
            }
        }
    )+};
}

less_a_reading! {
    [] (Linear, Reading) => L;
    [F] (Linear, Role<F, Reading>) => L;
    [G] (Role<G, Linear>, Reading) => L::Plain;
    [F, G] (Role<G, Linear>, Role<F, Reading>) => L::Plain;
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

#[diagnostic::do_not_recommend]
impl<Op, L: Measure, R: Measure, F: Key, G: Key> Rule<Op, L, R> for (Role<F, Linear>, Role<G, Linear>)
where
    F::Compare<G>: Rule<Op, L, R>,
{
    type Output = <F::Compare<G> as Rule<Op, L, R>>::Output;
    type Left = <F::Compare<G> as Rule<Op, L, R>>::Left;
    type Right = <F::Compare<G> as Rule<Op, L, R>>::Right;
    type Wanted = L;
    type Found = R;

    #[inline(always)]
    fn output(number: L::Number) -> Self::Output {
        <F::Compare<G>>::output(number)
    }
}
