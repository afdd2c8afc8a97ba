//! Where a radian could be taken for a whole turn, which is wrong by 2π.

use super::message::Message;
use super::{Shape, UnitInfo};

/// The slots of the two bases.
const TIME: u64 = 2;
const ANGLE: u64 = 7;

#[derive(Clone, Copy)]
enum Trace {
    DroppedRadian,
    Frequency,
    /// A unit with a base other than time and angle.
    OtherBase,
}

const fn has_other_base(unit: &UnitInfo) -> bool {
    let (exponents, mut index) = (unit.quantity.exponents(), 0);
    while let Some((base, _)) = exponents.get(index) {
        if !matches!(base.id, TIME | ANGLE) {
            return true;
        }
        index += 1;
    }
    false
}

impl Shape {
    const fn has(&self, trace: Trace) -> bool {
        match (self, trace) {
            (Self::WithoutRadians(_), Trace::DroppedRadian) => return true,
            (Self::Named(unit), Trace::OtherBase) => return has_other_base(unit),
            (Self::Named(unit), Trace::Frequency) => {
                return unit.quantity.is_in_cycles || matches!(unit.product(), Some(formula) if formula.has(trace));
            }
            _ => {}
        }
        let mut index = 0;
        while let Some(part) = self.part(index) {
            if part.has(trace) {
                return true;
            }
            index += 1;
        }
        false
    }

    /// Whether a part of it has dropped the radians that it counts.
    pub(crate) const fn is_short_of_radians(&self) -> bool {
        self.has(Trace::DroppedRadian)
    }

    /// Stops the build unless a radian can be supplied to this formula, or dropped from it.
    #[track_caller]
    pub const fn refuse_hidden_turns(&self) {
        let cause = match (self.has(Trace::Frequency), self.has(Trace::OtherBase)) {
            (true, _) => " holds a frequency",
            (false, false) => " is made only of times, ratios and angles",
            (false, true) => return,
        };
        let message = Message::new("").shape(self).text(cause).text(", so it could count turns as well as radians; ");
        message.text("multiply or divide it by `Revolution(1.0)` or by `Radian(1.0)`, and use `to`").refuse();
    }
}
