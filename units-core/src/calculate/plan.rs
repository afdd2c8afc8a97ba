//! The steps of a formula as types, so that the size of each is a constant.

use core::marker::PhantomData;

use super::size::{Change, Joint, Size};
use crate::data::Shape;
use crate::measure::Measure;
use crate::measure::bits::largest;
use crate::measure::ops::Operand;
use crate::number::Primitive;
use crate::number::route::Route;

pub trait Plan {
    const SIZE: Size;
    type Widths: Widths;
}

/// Whether the operands of a formula share one number, or keep integers of their own.
pub trait Widths {
    const ARE_MIXED: bool;
    /// The measure on which the unit of a result `U` is checked.
    type Checked<U: Measure>: Measure;
}

/// A formula whose units are checked with the number `Raw` can give a result that holds an `N`.
#[diagnostic::on_unimplemented(
    message = "`calculate!(any_width: …)` takes and gives primitive integers, not `{N}`",
    label = "expected a measure of an integer, such as `Meter<i32>`",
    note = "a unit holds `f64` unless it names a number; for a formula of floats, leave out `any_width:`"
)]
pub trait Gives<Raw, N> {
    type Held: Primitive;
}

pub enum OneWidth {}
/// The units are checked as those of floats are.
pub enum AnyWidth {}

impl Widths for OneWidth {
    const ARE_MIXED: bool = false;
    type Checked<U: Measure> = U;
}

impl Widths for AnyWidth {
    const ARE_MIXED: bool = true;
    type Checked<U: Measure> = U::WithNumber<f64>;
}

// That the two numbers are one is a condition of the conversion, which words it.
#[diagnostic::do_not_recommend]
impl<Raw: Primitive, N> Gives<Raw, N> for OneWidth {
    type Held = Raw;
}

pub struct Given<N>(PhantomData<N>);
pub struct Literal<const ABOVE: u128, const BELOW: u128>;
/// An operand or a literal of a formula that starts with `any_width:`.
pub struct OwnWidth<P>(PhantomData<P>);
pub struct Product<P, Q>(PhantomData<(P, Q)>);
pub struct Power<P, const N: i32>(PhantomData<P>);
/// `Operands` is a [`Sides`].
pub struct Sum<P, Q, Operands>(PhantomData<(P, Q, Operands)>);

impl<N: Primitive> Plan for Given<N> {
    const SIZE: Size = Size::up_to(largest::<N>());
    type Widths = OneWidth;
}

impl<const ABOVE: u128, const BELOW: u128> Plan for Literal<ABOVE, BELOW> {
    const SIZE: Size = Size::constant(ABOVE, BELOW);
    type Widths = OneWidth;
}

impl<P: Plan> Plan for OwnWidth<P> {
    const SIZE: Size = P::SIZE;
    type Widths = AnyWidth;
}

impl<P: Plan, Q: Plan> Plan for Product<P, Q> {
    const SIZE: Size = P::SIZE.times(Q::SIZE);
    type Widths = P::Widths;
}

impl<P: Plan, const N: i32> Plan for Power<P, N> {
    const SIZE: Size = P::SIZE.power(N);
    type Widths = P::Widths;
}

impl<P: Plan, Q: Plan, Operands: Routes> Sum<P, Q, Operands> {
    pub(super) const LEFT: Change = P::SIZE.changed_by(Operands::Left::CONVERSION);
    pub(super) const RIGHT: Change = Q::SIZE.changed_by(Operands::Right::CONVERSION);
    pub(super) const JOINT: Joint = Self::LEFT.size.beside(Self::RIGHT.size);
}

impl<P: Plan, Q: Plan, Operands: Routes> Plan for Sum<P, Q, Operands> {
    const SIZE: Size = Self::JOINT.size;
    type Widths = P::Widths;
}

/// The route of each operand of a sum to its result.
pub trait Routes {
    type Left: Route;
    type Right: Route;
}

pub struct Sides<L, R, Output, const SUBTRACTS: bool>(PhantomData<(L, R, Output)>);
pub struct Side<Sides, const IS_LEFT: bool>(PhantomData<Sides>);

impl<L: Operand, R: Operand, O: Operand, const SUBTRACTS: bool> Routes for Sides<L, R, O, SUBTRACTS> {
    type Left = Side<Self, true>;
    type Right = Side<Self, false>;
}

/// The shape of an operand, and that of its steps.
type Shapes = (&'static Shape, &'static Shape);

const fn shapes<M: Operand>() -> Shapes {
    (M::__Held::SHAPE, <M::__Held as Measure>::Plain::SHAPE)
}

impl<L: Operand, R: Operand, O: Operand, const SUBTRACTS: bool, const IS_LEFT: bool> Route
    for Side<Sides<L, R, O, SUBTRACTS>, IS_LEFT>
{
    const FROM: &'static Shape = ends(shapes::<L>(), shapes::<R>(), O::__Held::SHAPE, SUBTRACTS, IS_LEFT).0;
    const TO: &'static Shape = ends(shapes::<L>(), shapes::<R>(), O::__Held::SHAPE, SUBTRACTS, IS_LEFT).1;
}

/// What `ops/rules.rs` says, from the shapes: an operator's impl does not show its routes.
const fn ends(left: Shapes, right: Shapes, output: &'static Shape, subtracts: bool, is_left: bool) -> Shapes {
    const STAY: Shapes = (Shape::ONE, Shape::ONE);
    let is_moved = is_affine(right.0) || (right.0.is_absolute() && !left.0.is_absolute());
    let is_difference = subtracts && (is_affine(right.0) || (right.0.is_absolute() && is_affine(left.0)));
    match (is_left, is_moved && !subtracts) {
        _ if matches!(output, Shape::Product([])) => (if is_left { left.0 } else { right.0 }, Shape::ONE),
        (true, true) => (left.1, right.1),
        (true, false) | (false, true) => STAY,
        (false, false) if is_difference => (right.0.beside(left.0), left.0.beside(right.0)),
        (false, false) => (right.1, left.1),
    }
}

const fn is_affine(shape: &Shape) -> bool {
    shape.is_point() || matches!(shape.named_unit(), Some(unit) if unit.is_point())
}
