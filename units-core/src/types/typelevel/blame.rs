//! Which side of a mismatch of exponents an error is about.

use super::factors::{Exponents, Nil};

/// The formula that was to be converted, or that stands on the right of an operator.
pub struct Source;
/// The other side, where it alone is a formula.
pub struct Target;
/// The exponents agree, or both sides are named units, which get a sentence of their own.
pub struct Neither;

pub trait Side {
    /// The exponents of this side.
    type Of<Source: Exponents, Target: Exponents>: Exponents;
    /// `()` for every side. While the side is not known, it differs wherever `E` does.
    type Forget<E>;
}

macro_rules! sides {
    ($($side:ident: $exponents:ident),+) => {$(
        impl Side for $side {
            type Of<S: Exponents, T: Exponents> = $exponents;
            type Forget<E> = ();
        }
    )+};
}

sides!(Source: S, Target: T, Neither: Nil);
