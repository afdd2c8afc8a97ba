//! What a measure counts from, which is its origin.

use super::form::{Absolute, Form, Linear};
use super::kind::{Any, Specific, Tag};
use crate::data::Origin;
use crate::measure::Measure;
use crate::measure::wording::notation::call_value_in_for;

/// An origin is two tags, and two measures convert only if both match. Each mismatch has its own error.
///
/// | Origin | Example | `Side` | `Footing` |
/// |---|---|---|---|
/// | `Any` | `Meter`, `Bar` | `Any` | `Any` |
/// | `Delta` | `DeltaKelvin` | `Delta` | `Any` |
/// | `FromZero` | `Kelvin` | `Point` | `Any` |
/// | `Point` | `Celsius`, `BarGauge` | `Point` | `Point` |
/// | `Composed` | A formula | `Any` | `Composed` |
pub trait Counting {
    /// Whether it is a place on a scale, or a step along it.
    type Side: Tag;
    /// Whether it has an offset, or is a formula, which does not say what it counts from.
    type Footing: Tag;
    /// The type of the field `value` of a vector. It is `V` or a transparent struct over it. Errors show this name.
    #[allow(non_camel_case_types)]
    type unless_value_in_is_needed<V: Copy>: Copy;
}

pub struct Point;
pub struct Delta;
pub struct FromZero;
pub struct Composed;

impl Specific for Point {}
impl Specific for Delta {}
impl Specific for Composed {}

macro_rules! origins {
    ($($origin:ident: $side:ident $footing:ident $value:ty,)+) => {$(
        impl Counting for $origin {
            type Side = $side;
            type Footing = $footing;
            type unless_value_in_is_needed<V: Copy> = $value;
        }
    )+};
}

origins! {
    Any: Any Any V,
    Delta: Delta Any V,
    FromZero: Point Any V,
    Point: Point Point V,
    Composed: Any Composed call_value_in_for<V>,
}

pub type SideOf<M> = <<M as Measure>::Origin as Counting>::Side;
pub type FootingOf<M> = <<M as Measure>::Origin as Counting>::Footing;

/// The origins that a declaration can take from its trait.
pub trait LinearOrigin: Counting {
    const ORIGIN: Origin;
    type Form: Form;
    /// A unit with this origin, in a quantity whose first unit is `U`.
    type Example<U: Measure>;
}

impl LinearOrigin for Any {
    const ORIGIN: Origin = Origin::Absolute;
    type Form = Linear;
    type Example<U: Measure> = U;
}

impl LinearOrigin for FromZero {
    const ORIGIN: Origin = Origin::Absolute;
    type Form = Absolute;
    type Example<U: Measure> = U;
}

impl LinearOrigin for Delta {
    const ORIGIN: Origin = Origin::Difference;
    type Form = Linear;
    type Example<U: Measure> = U::Difference;
}

/// What a quantity's trait tells the declarations that name it: its first unit, and the origin of their units.
pub trait Declared {
    type Kind;
    type Origin;
    type Form;
    /// A unit that has the trait.
    type Example;
}

impl<U: Measure, O: LinearOrigin> Declared for (U, O) {
    type Kind = U::Kind;
    type Origin = O;
    type Form = O::Form;
    type Example = O::Example<U>;
}
