//! Structs of measures as states, and matrices whose entries have different units. It needs the feature `state`.
//!
//! ```
//! use units_si::prelude::*;
//! use units_si::state::{Change, Jacobian, Rate, State};
//!
//! #[derive(Clone, Copy, Debug, PartialEq, State)]
//! struct Cart { x: Meter, speed: MeterPerSecond }
//!
//! fn euler<S: State>(state: S, step: Second, rate: impl Fn(S) -> Rate<S>) -> S {
//!     state + rate(state).applied_to(step)
//! }
//!
//! let rolling = |cart: Cart| Rate::<Cart> { x: cart.speed.to(), speed: MeterPerSecondSquared(0.5).to() };
//! let cart = Cart { x: Meter(0.0), speed: MeterPerSecond(3.0) };
//! assert_eq!(euler(cart, Second(2.0), rolling), Cart { x: Meter(6.0), speed: MeterPerSecond(4.0) });
//!
//! let nudge = Change::<Cart> { x: Meter(0.5), speed: MeterPerSecond(0.5) };
//! let motion = Jacobian::of(|cart| euler(cart, Second(2.0), rolling), cart, nudge);
//! assert_eq!(motion.x.speed, Second(2.0));
//! ```

use units_core::__private::OnTheLeft;
use units_core::__private::state::{mapped, numbers_of, of_numbers};
pub use units_core::states::*;
pub use units_macros::State;

use crate::bounds::Real;
use crate::{ConvertsTo, Second};

/// The fields of the state `S`, as differences. Two states subtract to one, and it adds to a state.
///
/// Changes add and scale. They have `zero`, `to_numbers` and `from_numbers`, which generic code reaches as `Default`
/// and `Into`.
pub type Change<S> = <S as AnyState>::Change;

/// The fields of the state `S`, as differences a second. It has all that a [`Change`] has, and is a [`State`] itself.
pub type Rate<S> = <S as AnyState>::Per<Second<<S as Side>::Number>>;

/// A struct with [`#[derive(State)]`](derive@State), whose fields hold `T`. It is the only bound that generic code needs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a state of `{T}`",
    label = "expected a struct with `#[derive(State)]`, or a type bound by `State`",
    note = "name another float as in `State<f32>`"
)]
pub trait State<T: Real = f64>:
    AnyState<Float = T, Per<Second<T>> = <Self as State<T>>::Rate>
    + OnTheLeft<T, Change<Self>>
    + OnTheLeft<T, <Self as State<T>>::Rate>
{
    /// The same fields, as differences a second. [`Rate<Self>`] is its shorter name.
    type Rate: State<T, Numbers = Self::Numbers, Change = Self::Rate>
        + IsRate<Of = Self, Unit = Second<T>>
        + Arithmetic<T, Self::Numbers>;

    /// The bare numbers, in the order of the fields and each in its field's own unit.
    #[inline(always)]
    #[must_use]
    fn to_numbers(self) -> Self::Numbers {
        numbers_of(self)
    }

    /// From bare numbers, in the order of the fields and each in its field's own unit.
    #[inline(always)]
    #[must_use]
    fn from_numbers(numbers: Self::Numbers) -> Self {
        of_numbers(numbers)
    }

    /// The change that a [`Rate`] makes in this time.
    #[inline(always)]
    #[must_use]
    #[rustfmt::skip] // Errors quote the bounds, so the signature stays on one line.
    fn applied_to(self, time: impl ConvertsTo<Second<T>>) -> Change<Self::Of> where Self: IsRate<Of: AnyState<Numbers = Self::Numbers>> {
        let time = time.to::<Second<T>>().value;
        mapped::<T, Self::Numbers, Self::Numbers>(self, |number| number * time).into()
    }
}
