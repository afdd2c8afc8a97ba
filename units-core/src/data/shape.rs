//! The tree that mirrors a measure's type. Scales, exponents, symbols and names in messages all come from it.

use super::{CoherentUnits, Exponents, RoleInfo, SIXTHS, Term, Terms, UnitInfo};
use crate::data::conversion::Frame;
use crate::data::message::Message;
use crate::data::range::Range;
use crate::exact::{Scale, attempt};

#[derive(Clone, Copy)]
pub enum Shape {
    Named(&'static UnitInfo),
    Times(&'static Shape, &'static Shape),
    Per(&'static Shape, &'static Shape),
    Pow(&'static Shape, i32),
    Root(&'static Shape, u32),
    /// The flattened formula of a declaration. With no factors, it is the number one.
    Product(&'static [(&'static Shape, i32)]),
    /// A product of one or two named units with their powers, which needs no data beside itself.
    Pair(&'static UnitInfo, i16, Option<&'static UnitInfo>, i16),
    /// An exact constant.
    Scaled(&'static Scale, &'static Shape),
    Common(&'static Shape, &'static Shape),
    Role(&'static RoleInfo, &'static Shape),
    /// The difference of two temperatures that count from the true zero.
    Difference(&'static Shape),
    /// A formula that has dropped a radian which it had.
    WithoutRadians(&'static Shape),
    /// The unit of a coherent system that has the exponents of the shape.
    Coherent(&'static CoherentUnits, &'static Shape),
}

impl Shape {
    pub const ONE: &'static Self = &Self::Product(&[]);

    /// The unit of a shape that generated code knows to be named.
    pub const fn unit(&self) -> &'static UnitInfo {
        match self {
            Self::Named(unit) => unit,
            _ => panic!("this is a formula or a dimension, not a named unit"),
        }
    }

    pub(crate) const fn without_role(&self) -> &Self {
        match self {
            Self::Role(_, inner) => inner,
            _ => self,
        }
    }

    /// This shape where it meets `other`: with its role only if the two are of one family.
    pub(crate) const fn beside(&self, other: &Self) -> &Self {
        match (self, other) {
            (Self::Role(own, _), Self::Role(others, _)) if own.family == others.family => self,
            _ => self.without_role(),
        }
    }

    pub(crate) const fn is_formula(&self) -> bool {
        self.named_unit().is_none() && !matches!(self, Self::Product([]))
    }

    pub(crate) const fn is_point(&self) -> bool {
        matches!(self, Self::Role(role, _) if role.is_point)
    }

    /// Stops the build for a point, which `what` would take for a plain measure.
    #[track_caller]
    pub const fn refuse_point(&self, what: &str) {
        if self.is_point() {
            let message = Message::new("").shape(self).text(" is a point, and ").text(what).text(" has no origin; ");
            message.text("subtract another point first, or go through its `.value`").refuse();
        }
    }

    pub(crate) const fn role_name(&self) -> Option<&'static str> {
        match self {
            Self::Role(role, _) => Some(role.name),
            _ => None,
        }
    }

    pub(crate) const fn range(&self) -> Option<&'static Range> {
        match self {
            Self::Role(role, _) => role.range,
            _ => None,
        }
    }

    pub(crate) const fn is_level(&self) -> bool {
        matches!(self.named_unit(), Some(unit) if unit.is_level())
    }

    /// Whether it counts from a zero that is only a convention.
    pub(crate) const fn has_own_zero(&self) -> bool {
        self.is_point() || matches!(self.named_unit(), Some(unit) if unit.is_reading())
    }

    /// Whether it is only ever a difference.
    pub(crate) const fn is_difference(&self) -> bool {
        match self {
            Self::Named(unit) => unit.is_difference(),
            Self::Role(_, inner) | Self::Common(inner, _) | Self::Coherent(_, inner) => inner.is_difference(),
            _ => matches!(self, Self::Difference(_)),
        }
    }

    /// Whether it is a temperature that counts from the true zero.
    pub(crate) const fn is_absolute(&self) -> bool {
        !self.is_difference() && matches!(self.named_unit(), Some(unit) if unit.is_absolute())
    }

    /// Whether the two are one named unit, in any roles but points of different names.
    pub(crate) const fn is_written_as(&self, other: &Self) -> bool {
        let are_other_points =
            matches!((self, other), (Self::Role(own, _), Self::Role(others, _)) if own.is_point && own.id != others.id);
        !are_other_points
            && matches!((self.named_unit(), other.named_unit()), (Some(own), Some(others)) if own.id == others.id)
    }

    /// What it is made of: the operands of a product, or the one shape inside it.
    pub(super) const fn part(&self, index: usize) -> Option<Self> {
        match *self {
            Self::Root(inner, _)
            | Self::Role(_, inner)
            | Self::Scaled(_, inner)
            | Self::Common(inner, _)
            | Self::Coherent(_, inner)
                if index == 0 =>
            {
                Some(*inner)
            }
            _ => Some(attempt!(self.operand(index)).0),
        }
    }

    /// The same product as a `Pair`, where it fits in one.
    pub(crate) const fn packed(self) -> Self {
        match self {
            Self::Product(&[(&Self::Named(unit), power @ -127..=127)]) => Self::Pair(unit, power as i16, None, 0),
            Self::Product(&[(&Self::Named(left), p @ -127..=127), (&Self::Named(right), q @ -127..=127)]) => {
                Self::Pair(left, p as i16, Some(right), q as i16)
            }
            _ => self,
        }
    }

    /// The operands of a product, with their powers.
    pub(crate) const fn operand(&self, index: usize) -> Option<(Self, i32)> {
        match (*self, index) {
            (Self::Times(left, _) | Self::Per(left, _), 0) => Some((*left, 1)),
            (Self::Times(_, right), 1) => Some((*right, 1)),
            (Self::Per(_, right), 1) => Some((*right, -1)),
            (Self::Pow(base, power), 0) => Some((*base, power)),
            (Self::WithoutRadians(inner) | Self::Difference(inner), 0) => Some((*inner, 1)),
            (Self::Product(factors), _) if index < factors.len() => Some((*factors[index].0, factors[index].1)),
            (Self::Pair(unit, power, ..), 0) | (Self::Pair(_, _, Some(unit), power), 1) => {
                Some((Self::Named(unit), power as i32))
            }
            _ => None,
        }
    }

    pub(crate) const fn scale(&self) -> Option<Scale> {
        match self {
            Self::Named(unit) => Some(unit.scale()),
            Self::Coherent(system, inner) => attempt!(system.in_bases(&attempt!(inner.exponents()))).scale(),
            Self::Root(base, degree) => Scale::ONE.times_power(&attempt!(base.scale()), 1, *degree),
            Self::Role(RoleInfo { scale, .. }, inner) => inner.scale_times(scale),
            Self::Scaled(scale, inner) => inner.scale_times(scale),
            Self::Common(left, right) => match right.parts_in_common_with(left) {
                Some(parts) => attempt!(right.scale()).over(&parts),
                // `common` refuses these units, and one error is enough.
                None => left.scale(),
            },
            _ => {
                let (mut scale, mut index) = (Scale::ONE, 0);
                while let Some((operand, power)) = self.operand(index) {
                    scale = attempt!(scale.times_power(&attempt!(operand.scale()), power, 1));
                    index += 1;
                }
                Some(scale)
            }
        }
    }

    pub(crate) const fn scale_times(&self, coefficient: &Scale) -> Option<Scale> {
        attempt!(self.scale()).times_power(coefficient, 1, 1)
    }

    /// How many of the largest unit that divides both go into `self`.
    pub(crate) const fn parts_in_common_with(&self, other: &Self) -> Option<Scale> {
        let ratio = attempt!(attempt!(other.scale()).over(&attempt!(self.scale())));
        if ratio.is_rational() { Some(ratio.denominator()) } else { None }
    }

    pub(crate) const fn is_in_rational_ratio_to(&self, other: &Self) -> bool {
        self.parts_in_common_with(other).is_some()
    }

    pub(crate) const fn frame(&self) -> Option<Frame> {
        match self {
            Self::Named(unit) => Some(unit.frame_with(unit.scale())),
            Self::Role(role, inner) => {
                Some(Frame { scale: attempt!(self.scale()), shift: role.shift, ..attempt!(inner.frame()) })
            }
            _ => Some(Frame::linear(attempt!(self.scale()))),
        }
    }

    /// `None` if an exponent is finer than sixths, or passes the limits.
    pub(crate) const fn exponents(&self) -> Option<Exponents> {
        match self {
            Self::Named(unit) => Some(unit.quantity.exponents()),
            Self::Root(base, degree) => attempt!(base.exponents()).root(*degree),
            Self::Role(_, inner) | Self::Scaled(_, inner) | Self::Common(inner, _) | Self::Coherent(_, inner) => {
                inner.exponents()
            }
            _ => {
                let (mut exponents, mut index) = (Exponents::NONE, 0);
                while let Some((operand, power)) = self.operand(index) {
                    attempt!(exponents.multiply(&attempt!(operand.exponents()), power));
                    index += 1;
                }
                Some(exponents)
            }
        }
    }

    /// The exponent of the base that the unit `base` is of, in sixths.
    pub const fn sixths_of(&self, base: &Self) -> i32 {
        let exponents = self.exponents().expect("this formula has more than 16 bases");
        let mut index = 0;
        while let Some((known, power)) = exponents.get(index) {
            if known.id == base.unit().quantity.id() {
                return power;
            }
            index += 1;
        }
        0
    }

    /// The same as a whole exponent.
    pub const fn power_of(&self, base: &Self) -> i32 {
        assert!(self.sixths_of(base) % SIXTHS == 0, "this needs a measure with whole exponents");
        self.sixths_of(base) / SIXTHS
    }

    /// The named unit behind a shape, where it has the quantity of one.
    pub(crate) const fn named_unit(&self) -> Option<&'static UnitInfo> {
        match self {
            Self::Named(unit) => Some(unit),
            Self::Role(_, inner) | Self::Common(inner, _) | Self::Difference(inner) => inner.named_unit(),
            Self::Coherent(_, inner) => attempt!(inner.named_unit()).without_own_zero(),

            _ => None,
        }
    }

    /// The first reading or level anywhere in the shape.
    pub(crate) const fn find_reading(&self) -> Option<&'static UnitInfo> {
        match self {
            Self::Named(unit) if unit.is_point() => Some(unit),
            _ => {
                let mut index = 0;
                while let Some(part) = self.part(index) {
                    if let Some(reading) = part.find_reading() {
                        return Some(reading);
                    }
                    index += 1;
                }
                None
            }
        }
    }

    /// The shape as a flat product of units. `None` if it has too many of them.
    pub(crate) const fn terms(&self) -> Option<Terms> {
        match self {
            Self::Named(unit) => Terms::of_unit(unit),
            Self::Role(_, inner) => inner.terms(),
            Self::Scaled(..) => None,
            Self::Coherent(system, inner) => system.terms(inner),
            Self::Root(base, degree) => attempt!(base.terms()).raised(1, *degree),
            Self::Common(left, right) => {
                let parts = attempt!(left.parts_in_common_with(right));
                if !parts.is_one() && attempt!(right.parts_in_common_with(left)).is_one() {
                    return right.terms();
                }
                let mut terms = attempt!(left.terms());
                if let Some((count @ ..=0xffff_ffff, _)) = parts.ratio() {
                    attempt!(terms.multiply_by_term(Term::number(count as u32, -1)));
                    return Some(terms);
                }
                let mut index = 0;
                while let Some((prime, power)) = parts.factor(index) {
                    if prime > u32::MAX as u64 {
                        return None;
                    }
                    attempt!(terms.multiply_by_term(Term::number(prime as u32, -power)));
                    index += 1;
                }
                Some(terms)
            }
            _ => {
                let (mut terms, mut index) = (Terms::ONE, 0);
                while let Some((operand, power)) = self.operand(index) {
                    attempt!(terms.multiply(&attempt!(operand.terms()), power));
                    index += 1;
                }
                Some(terms)
            }
        }
    }

    /// Appends the type as the user would write it, without its number.
    pub(crate) const fn write_type(&self, message: Message) -> Message {
        match *self {
            Self::Named(unit) | Self::Pair(unit, ..) => message.text(unit.type_name()),
            Self::Times(left, right) => right.write_type(left.write_type(message.text("Times<")).text(", ")).text(">"),
            Self::Per(left, right) => right.write_type(left.write_type(message.text("Per<")).text(", ")).text(">"),
            Self::Common(left, right) => {
                right.write_type(left.write_type(message.text("Common<")).text(", ")).text(">")
            }
            Self::Pow(base, power) => base.write_type(message.text("Pow<")).text(", ").integer(power).text(">"),
            Self::Root(base, degree) => {
                base.write_type(message.text("Root<")).text(", ").integer(degree as i32).text(">")
            }
            Self::Role(role, inner) => inner.write_type(message.text(role.name).text("<")).text(">"),
            Self::Product([(first, _), ..]) => first.write_type(message),
            Self::Scaled(_, inner) | Self::WithoutRadians(inner) => inner.write_type(message),
            Self::Coherent(_, inner) => inner.write_type(message.text("InSi<")).text(">"),
            Self::Difference(inner) => inner.write_type(message.text("DeltaOf<")).text(">"),
            Self::Product([]) => message.text("1"),
        }
    }
}
