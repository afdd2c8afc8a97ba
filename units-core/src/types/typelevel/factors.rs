//! Exponents as a list of bases sorted by key, so that any crate can add a base. Each power counts sixths.

use core::marker::PhantomData;

use super::blame::{Neither, Side};
use super::integer::{Integer, One, Zero};
use super::key::{AngleKey, Key, Order};
use super::kind::Tag;
use super::spelling::Group;

pub struct Nil;
pub struct Factor<Base, Power, Rest>(PhantomData<(Base, Power, Rest)>);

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
    /// The power of the angle alone.
    type Angle: Exponents;
    type IfEmpty<Then: Exponents>: Exponents;
    type IfCancels<Then, Otherwise>;
    /// `Then` if the angle is the only base, and otherwise `Nil`.
    type IfOnlyAngle<Then: Exponents>: Exponents;
    /// For the quotient of two measures with these names: which of them an error is about.
    type Blame<Source: Tag, Target: Tag>: Side;
    /// The notation of the positive powers.
    type Above: Group;

    fn if_cancels<Then, Otherwise>(then: Then, otherwise: Otherwise) -> Self::IfCancels<Then, Otherwise>;
}

impl Exponents for Nil {
    type Times<Rhs: Exponents> = Rhs;
    type TimesList<Base: Key, Power: Integer, Rest: Exponents> = Factor<Base, Power, Rest>;
    type Inverse = Nil;
    type Sum = Zero;
    type Power<N: Integer> = Nil;
    type Root<Degree: Integer> = Nil;
    type Angle = Nil;
    type IfEmpty<Then: Exponents> = Then;
    type IfCancels<Then, Otherwise> = Then;
    type IfOnlyAngle<Then: Exponents> = Nil;
    type Blame<Source: Tag, Target: Tag> = Neither;
    type Above = ();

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
    type Angle = <B::Compare<AngleKey> as Order>::IfEqual<Factor<B, P, Nil>, R::Angle>;
    type IfEmpty<Then: Exponents> = Nil;
    type IfCancels<Then, Otherwise> = Otherwise;
    type IfOnlyAngle<Then: Exponents> = <B::Compare<AngleKey> as Order>::IfEqual<R::IfEmpty<Then>, Nil>;
    type Blame<Source: Tag, Target: Tag> = Source::Blame<Target>;
    type Above = <P::SignOr<Zero> as Integer>::Gather<P::Raised<B::Symbol>, R::Above>;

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
