//! The bounds of each type's `+`, `-` and `%`. They check in stages, so that one mistake gives one error.
//!
//! The first stage tells a missing factor or a mix of number types, and the second a reading or a point that has no place
//! there. Only if those hold is the last tried, whose message is a plain sentence.

use super::applies::{Applies, Assigns};
use super::operand::OperandShaped;
use super::sum::{AddsTo, DividesWithRest, FitsBeside, Steps, SubtractsFrom, refuse_losses};
use crate::measure::Measure;
use crate::measure::typelevel::form::CountsFrom;
use crate::measure::wording::explained::with_names::*;
use crate::measure::wording::requirements::{
    AddsToLevel, AddsToReading, AreNotTwoReadings, AreOneMember, HaveADifference, HaveARemainder, HaveASum, Holding,
    HoldsANumber, IfAbsolute, MeetsNoLevel, MoveByADifference, MovesByNoAbsolute,
};
use crate::number::route::Route;

/// Declares the bound `$name` of an operator. `$rule` gives its result, and `$second` words its last stage.
///
/// Where both operands have one type, rustc prints the message of `$name` and not of `$second`. So a `$name` that can
/// fail there has a message too.
macro_rules! staged {
    (@first $first:ty $(, $unused:ty)?) => { $first };
    ($lossless:expr; $($(#[$message:meta])? $name:ident: $rule:ident after $origins:ident $(and $readings:ident as $readings_fit:ident)? $(moving $moves:ident)?, $second:ident $(-> $result:ty)?;)+) => {$(
        $(#[$message])?
        pub trait $name<L>: Sized {
            type Result;
            type Checked<Otherwise>;
            #[doc(hidden)]
            type By: Applies<L, Self, Self::Result> + Assigns<L, Self>;
            #[doc(hidden)]
            type Left: Route;
            #[doc(hidden)]
            type Right: Route;
            #[doc(hidden)]
            const LOSSLESS: ();
        }

        // By the plain `R: OperandShaped`, rustc knows that a user's own operator overlaps none of ours.
        //
        // Rustc works through these conditions for each unit whose operator names the trait. There the number is still
        // generic, so the first condition holds the others back, and the costly ones take no build time.
        //
        // The factors are checked here as well as in `FitsBeside`, which spares each error a line about that trait.
        explained! {
            Right => Left;
            impl[L, R: OperandShaped, IsMeasure, Left: Measure, Right: Measure, Whole, Fits, IsOneMember, IsNoLevel, OriginsFit $(, $readings_fit)? $(, $moves)?][$name<L> for R] where [
                Holding<L>: HoldsANumber<L, Holds = IsMeasure>,
                After<IsMeasure, R>: Steps<L, Left = Left, Right = Right, Whole = Whole>,
                After<NoFactorLacks, R>: FitsBeside<L, Holds = Fits>,
                $(After<Fits, Holding<(Left, Right)>>: $readings<Left, Right, Holds = $readings_fit>,)?
                $(After<Fits, Holding<(Left, Right)>>: MovesByNoAbsolute<
                    IfAbsolute<Left, Right, Left>,
                    IfAbsolute<Left, Left, Right>,
                    IfAbsolute<Left, Left::Difference, Right::Difference>,
                    Holds = $moves,
                >,)?
                After<staged!(@first $($readings_fit,)? Fits), Holding<(Left, Right)>>:
                    AreOneMember<Left, Right, Holds = IsOneMember>,
                    After<IsOneMember, Holding<(Left, Whole)>>: MeetsNoLevel<Left, Whole, Holds = IsNoLevel>,
                After<staged!(@first $($moves,)? Fits), After<IsNoLevel, Holding<(CountsFrom<Left>, CountsFrom<Right>)>>>:
                    $origins<Left, Right, Holds = OriginsFit>,
                After<OriginsFit, R>: $second<L>,
            ] {
                type Result = staged!(@first $($result,)? <After<OriginsFit, R> as $rule<L>>::Output);
                type Checked<Otherwise> = <After<OriginsFit, R> as $rule<L>>::IfAlike<Otherwise>;
                #[doc(hidden)]
                type By = <R as $rule<L>>::__By;
                #[doc(hidden)]
                type Left = <R as $rule<L>>::Left;
                #[doc(hidden)]
                type Right = <R as $rule<L>>::Right;
                #[doc(hidden)]
                const LOSSLESS: () = $lossless;
            }
        }
    )+};
}

staged! {
    // Written here, its errors carry no trace of the macro.
    refuse_losses::<Left::Number, Self::Left, Self::Right>();

    #[diagnostic::on_unimplemented(message = "cannot add `{Self}` to `{L}`", label = "expected the same quantity")]
    Adds: AddsTo after HaveASum and AreNotTwoReadings as ReadingsFit moving Moves, AddsTo;
    #[diagnostic::on_unimplemented(message = "cannot subtract `{Self}` from `{L}`", label = "expected the same quantity")]
    Subtracts: SubtractsFrom after HaveADifference, SubtractsFrom;
    #[diagnostic::on_unimplemented(message = "cannot calculate the remainder of `{L}` divided by `{Self}`")]
    Remains: DividesWithRest after HaveARemainder, DividesWithRest;

    AddAssigns: AddsTo after MoveByADifference moving Moves, AddsInPlace;
    SubAssigns: SubtractsFrom after MoveByADifference moving Moves, SubtractsInPlace;
    RemAssigns: DividesWithRest after HaveARemainder, RemainsInPlace;

    #[diagnostic::on_unimplemented(
        message = "cannot add `{Self}` to the reading `{L}`",
        label = "only a difference of the same quantity can be added to a reading",
        note = "two readings have no sum; they have a difference, and a `math::mean`"
    )]
    AddsDifference: AddsTo after MoveByADifference moving Moves, AddsToReading -> L;
    #[diagnostic::on_unimplemented(
        message = "cannot add `{Self}` to the level `{L}`",
        label = "only a gain, such as `Decibel`, can be added to a level",
        note = "to combine two signals, add the powers in watts: `a.to::<Watt>() + b.to::<Watt>()`"
    )]
    AddsGain: AddsTo after MoveByADifference, AddsToLevel -> L;
}

macro_rules! in_place {
    ($(#[$message:meta] $name:ident: $rule:ident;)+) => {$(
        /// The operator gives an `L`, so it can assign.
        #[$message]
        pub trait $name<L>: $rule<L> {}

        #[diagnostic::do_not_recommend]
        impl<L, R: $rule<L, Output = L>> $name<L> for R {}
    )+};
}

in_place! {
    #[diagnostic::on_unimplemented(message = "cannot add-assign `{Self}` to `{L}`", label = "the sum must be a `{L}`")]
    AddsInPlace: AddsTo;
    #[diagnostic::on_unimplemented(message = "cannot subtract-assign `{Self}` from `{L}`", label = "the difference must be a `{L}`")]
    SubtractsInPlace: SubtractsFrom;
    #[diagnostic::on_unimplemented(message = "cannot assign the remainder by `{Self}` to `{L}`", label = "it must be a `{L}`")]
    RemainsInPlace: DividesWithRest;
}
