//! Exponents as a list of bases, sorted by key so that any crate can add a base.
//!
//! A power counts sixths, and no base with the power zero is listed. With plain numbers for the powers, m/s² is
//! `Factor<LengthKey, 6, Factor<TimeKey, -12, Nil>>`. Equal exponents are therefore always the same type.

use core::marker::PhantomData;

use super::integer::{Integer, One, Zero};
use super::key::{Key, Order};
use super::kind::Tag;
use super::logic::{Bool, No, Yes};
use crate::measure::wording::blame::{Neither, Side};
use crate::measure::wording::glossary::{Glossed, OrWith, Searched, Shortest, Symbol, Weight};
use crate::measure::wording::spelling::Group;

pub struct Nil;
pub struct Factor<Base, Power, Rest>(PhantomData<(Base, Power, Rest)>);

/// The items from `Blame` to `Shortest` serve only to word errors.
pub trait Exponents {
    type Times<Rhs: Exponents>: Exponents;
    /// `Self` times a list that is known not to be empty.
    type TimesList<Base: Key, Power: Integer, Rest: Exponents>: Exponents;
    type Inverse: Exponents;
    /// The sum of its powers.
    type Sum: Integer;
    type Power<N: Integer>: Exponents;
    /// It is right only where the list is [`Divisible`].
    type Root<Degree: Integer>: Exponents;
    /// The power of one base alone.
    type Only<Base: Key>: Exponents;
    type IsEmpty: Bool;
    /// All but the first base.
    type Rest: Exponents;
    /// Whether the first base has a negative power.
    type StartsBelow<IfEmpty: Bool>: Bool;
    /// `Then` if the list is empty, as that of a ratio is.
    type IfCancels<Then, Otherwise>;
    /// If this is the quotient of two measures with these names, the one that an error is about.
    type Blame<Source: Tag, Target: Tag>: Side;
    /// The notation of the positive powers.
    type Above: Group;
    /// How long its notation is: by the number of bases first, and then by their powers.
    type Length: Integer;
    /// The same exponents with one of the SI's symbols as a base, where that is shorter: kg⋅m²/s³ becomes W.
    type Glossed: Exponents;
    /// `Other` if it is shorter and has at most two bases, and otherwise `Self`.
    type OrShorter<Other: Exponents>: Exponents;
    /// `E` written with the symbol `S` if that is shorter, and otherwise `Self`.
    type OrWith<S: Symbol, E: Exponents>: Exponents;
    /// The shortest of `Self` written with each symbol in turn.
    type Shortest: Exponents;

    fn if_cancels<Then, Otherwise>(then: Then, otherwise: Otherwise) -> Self::IfCancels<Then, Otherwise>;
}

impl Exponents for Nil {
    type Times<Rhs: Exponents> = Rhs;
    type TimesList<Base: Key, Power: Integer, Rest: Exponents> = Factor<Base, Power, Rest>;
    type Inverse = Nil;
    type Sum = Zero;
    type Power<N: Integer> = Nil;
    type Root<Degree: Integer> = Nil;
    type Only<Base: Key> = Nil;
    type IsEmpty = Yes;
    type Rest = Nil;
    type StartsBelow<IfEmpty: Bool> = IfEmpty;
    type IfCancels<Then, Otherwise> = Then;
    type Blame<Source: Tag, Target: Tag> = Neither;
    type Above = ();
    type Length = Zero;
    type Glossed = Nil;
    type OrShorter<Other: Exponents> = Nil;
    type OrWith<S: Symbol, E: Exponents> = Nil;
    type Shortest = Nil;

    #[inline(always)]
    fn if_cancels<Then, Otherwise>(then: Then, _: Otherwise) -> Then {
        then
    }
}

impl<B: Key, P: Integer, R: Exponents> Exponents for Factor<B, P, R> {
    type Times<Rhs: Exponents> = Rhs::TimesList<B, P, R>;
    type TimesList<Base: Key, Power: Integer, Rest: Exponents> =
        <B::Compare<Base> as Order>::Merge<B, P, R, Base, Power, Rest>;
    type Inverse = Factor<B, P::Negated, R::Inverse>;
    type Sum = P::Plus<R::Sum>;
    type Power<N: Integer> = <P::Times<N> as Integer>::Before<B, R::Power<N>>;
    type Root<Degree: Integer> = <Degree::Divide<P> as Integer>::Before<B, R::Root<Degree>>;
    type Only<Base: Key> = <B::Compare<Base> as Order>::IfEqual<Factor<B, P, Nil>, R::Only<Base>>;
    type IsEmpty = No;
    type Rest = R;
    type StartsBelow<IfEmpty: Bool> = P::IsNegative<No>;
    type IfCancels<Then, Otherwise> = Otherwise;
    type Blame<Source: Tag, Target: Tag> = Source::Blame<Target>;
    type Above = <P::SignOr<Zero> as Integer>::Gather<P::Raised<B::Symbol>, R::Above>;
    type Length = <Weight<P> as Integer>::Plus<R::Length>;
    type Glossed = Glossed<Self>;
    type OrShorter<Other: Exponents> = Shortest<Self, Other>;
    type OrWith<S: Symbol, E: Exponents> = OrWith<Self, S, E>;
    type Shortest = Searched<Self>;

    #[inline(always)]
    fn if_cancels<Then, Otherwise>(_: Then, otherwise: Otherwise) -> Otherwise {
        otherwise
    }
}

/// Every exponent is a multiple of `Degree`.
pub trait Divisible<Degree> {
    type Quotient: Exponents;
}

impl<E: Exponents<Root<Degree>: Exponents<Power<Degree> = E>>, Degree: Integer<SignOr<Zero> = One>> Divisible<Degree>
    for E
{
    type Quotient = E::Root<Degree>;
}

/// `Above / Below`
pub type Quotient<Above, Below> = <Above as Exponents>::Times<<Below as Exponents>::Inverse>;

pub type AreEqual<A, B> = <Quotient<A, B> as Exponents>::IsEmpty;
pub type Only<E, Base> = <E as Exponents>::Only<Base>;
