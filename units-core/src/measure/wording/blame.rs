//! Which side of a mismatch of exponents an error is about, and what sort of slip it is.

use super::glossary::{InBases, IsUpsideDown};
use super::spelling::Spelled;
use crate::measure::typelevel::factors::{AreEqual, Exponents, Only, Quotient};
use crate::measure::typelevel::integer::IntegerOf;
use crate::measure::typelevel::key::AngleKey;
use crate::measure::typelevel::logic::{Bool, No, Yes};
use crate::measure::wording::notation::{divide, multiply};

/// The formula that was to be converted, or that stands on the right of an operator.
pub struct Source;
/// The other side, where it alone is a formula.
pub struct Target;
/// A source whose turns were to be counted in hertz.
pub struct Turning;
/// The exponents agree, or both sides are named units, which get a sentence of their own.
pub struct Neither;

/// The side that an error blames. It gives the words of the message as types.
pub trait Side {
    /// If `Source` and `Target` differ by the slip `S`, the notation of `Own` or `Other`, and otherwise `()`.
    ///
    /// A check asks for this twice, with `Own` and `Other` swapped, and passes if it gets one type. Generic code with
    /// equal exponents asks the same thing both times, so it passes although it cannot work out the answer.
    type Shown<S: Slip, Source: Exponents, Target: Exponents, Own: Exponents, Other: Exponents>;
    /// Whether to multiply or to divide the formula at fault.
    type Verb<Source: Exponents, Target: Exponents>;
    /// What to multiply or divide it by.
    type Factor<Source: Exponents, Target: Exponents>;
    /// The side that a conversion blames. Its target was asked for, so only the source can be at fault.
    type AsSource: Side;
    /// `()` for every side. In generic code, which cannot know the side, two of these are equal only if their `E` is.
    type Forget<E>;
}

impl Side for Neither {
    type AsSource = Self;
    type Shown<Sort: Slip, S: Exponents, T: Exponents, Own: Exponents, Other: Exponents> = ();
    type Verb<S: Exponents, T: Exponents> = ();
    type Factor<S: Exponents, T: Exponents> = ();
    type Forget<E> = ();
}

/// What `Found` must be multiplied by.
type Lacking<Found, Wanted> = <Quotient<Wanted, Found> as Exponents>::Glossed;
/// `E` or its inverse, whichever people would say.
type Upright<E> = <IsUpsideDown<E> as Bool>::IfExponents<<E as Exponents>::Inverse, E>;

macro_rules! sides {
    ($($side:ident: $found:ident for $wanted:ident shows $shown:ident, $is_turning:ident, $as_source:ident;)+) => {$(
        impl Side for $side {
            type AsSource = $as_source;
            type Shown<Sort: Slip, S: Exponents, T: Exponents, Own: Exponents, Other: Exponents> =
                <Sort::Fits<$found, $wanted, $is_turning> as Bool>::If<Spelled<$shown::Glossed>, ()>;
            type Verb<S: Exponents, T: Exponents> = <IsUpsideDown<Lacking<$found, $wanted>> as Bool>::If<divide, multiply>;
            type Factor<S: Exponents, T: Exponents> = Spelled<Upright<Lacking<$found, $wanted>>>;
            type Forget<E> = ();
        }
    )+};
}

sides! {
    Source: S for T shows Own, No, Source;
    Target: T for S shows Other, No, Source;
    Turning: S for T shows Own, Yes, Turning;
}

/// A sort of mistake with words of its own. They are tried in the order below, and the first that fits is told.
pub trait Slip {
    type Fits<Found: Exponents, Wanted: Exponents, IsTurning: Bool>: Bool;
}

macro_rules! slips {
    ($($slip:ident: $fits:ty;)+) => {$(
        pub struct $slip;

        impl Slip for $slip {
            type Fits<F: Exponents, W: Exponents, IsTurning: Bool> = $fits;
        }
    )+};
}

type Acceleration = InBases<0, 1, -2, 0>;

slips! {
    TurnsForCycles: IsTurning;
    NoRadian: AreEqual<Only<Quotient<W, F>, AngleKey>, Quotient<W, F>>;
    NoRoot: AreEqual<F, W::Power<IntegerOf<2>>>;
    NoGravity: <AreEqual<Quotient<W, F>, Acceleration> as Bool>::Or<AreEqual<Quotient<F, W>, Acceleration>>;
    NoFactor: Yes;
}
