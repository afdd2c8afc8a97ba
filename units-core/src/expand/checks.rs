//! The checks of a declaration that need to see other units, which a macro cannot.
//!
//! They run on values, not on types: that is quicker to build, and the message can spell out the exponents.

use crate::data::message::Message;
use crate::data::range::End;
use crate::data::{Exponents, QuantityInfo, RoleInfo, Shape, UnitInfo};
use crate::exact::Scale;
use crate::measure::typelevel::factors::Nil;
use crate::measure::typelevel::kind::{Any, Kind, NamedKind, Specific};
use crate::measure::typelevel::logic::No;

/// What is wrong with a formula of `unit`, if anything. `part` names the formula. A quantity's first unit
/// may be a multiple of another quantity's.
pub const fn fault_in_formula(
    unit: &UnitInfo,
    is_first: bool,
    part: &str,
    coefficient: Scale,
    formula: &Shape,
) -> Option<Message> {
    let about = Message::new("the ").text(part).text(" of `").text(unit.type_name()).text("`");
    fault_in_size(about, (unit.quantity, unit.noun()), is_first, coefficient, formula)
}

const fn fault_in_size(
    about: Message,
    (quantity, noun): (&QuantityInfo, &str),
    is_first: bool,
    coefficient: Scale,
    formula: &Shape,
) -> Option<Message> {
    if let Some(reading) = formula.find_reading() {
        if reading.is_level() {
            let message = Message::new("`").text(reading.type_name());
            return Some(
                message.text("` is a level, so it cannot stand in a formula; use a linear unit such as `Watt`"),
            );
        }
        let message =
            Message::new("`").text(reading.type_name()).text("` is a reading, so it cannot stand in a formula; ");
        return Some(message.text("use its difference, `").text(reading.step().type_name()).text("`"));
    }
    let Some(exponents) = formula.exponents() else {
        return Some(about.text(" has an exponent that is not in wholes, halves or thirds, or more than 16 bases"));
    };
    match formula.named_unit() {
        Some(other) if other.quantity.id() != quantity.id() && !is_first => {
            return Some(about.text(" gives ").text(other.noun()).text(", not ").text(noun));
        }
        _ => {}
    }
    if !exponents.equals(&quantity.exponents()) {
        let message = about.text(" gives ").exponents(&exponents);
        return Some(message.text(", but ").text(noun).text(" is ").exponents(&quantity.exponents()));
    }
    if formula.scale_times(&coefficient).is_none() {
        return Some(
            about.text(" is too large or too intricate: an exact size holds 24 primes, with exponents up to 32767"),
        );
    }
    None
}

/// What is wrong with a dimension that is a multiple of `parent`, or a point that is declared from it, if anything.
pub const fn fault_in_dimension(role: &RoleInfo, parent_name: &str, parent: Option<&RoleInfo>) -> Option<Message> {
    let message = Message::new("`").text(parent_name);
    let parent = match (parent, role.is_point) {
        (Some(parent), _) if parent.range.is_some() => {
            return Some(
                message.text("` has a range, which would not hold for a multiple of it or for another origin"),
            );
        }
        (Some(parent), is_point) if parent.is_point == is_point => parent,
        (None, false) => {
            return Some(
                message.text("` is a unit; a dimension can only be a multiple of another, as in `Diameter / 2`"),
            );
        }
        (Some(_), false) => {
            let message = message.text("` is a point, so it has no multiples; declare another origin as in `");
            return Some(message.text(parent_name).text(" + 5 * Meter`"));
        }
        (_, true) => {
            return Some(message.text("` is no point, so it has no origin to count from; declare one with `, point`"));
        }
    };
    if role.quantity.id() == parent.quantity.id() {
        return None;
    }
    let message = Message::new("`").text(role.name).text("` holds ").text(role.quantity.noun());
    let relation = if role.is_point { ", so it cannot count from `" } else { ", so it cannot be a multiple of `" };
    Some(message.text(relation).text(parent.name).text("`, which holds ").text(parent.quantity.noun()))
}

/// What is wrong with a term of the distance between two origins, if anything.
pub const fn fault_in_offset(role: &RoleInfo, coefficient: Scale, formula: &Shape) -> Option<Message> {
    let about = Message::new("the offset of `").text(role.name).text("`");
    fault_in_size(about, (role.quantity, role.quantity.noun()), false, coefficient, formula)
}

/// What is wrong with the range of a dimension, if anything. `example` is a unit that the dimension can hold.
pub const fn fault_in_range(role: &RoleInfo, example: &Shape) -> Option<Message> {
    let Some(range) = role.range else { return None };
    let (mut ends, mut index) = ([None, None], 0);
    while index < 2 {
        if let Some(end) = [&range.low, &range.high][index] {
            if let Some(fault) = fault_in_end(role, end, example) {
                return Some(fault);
            }
            ends[index] = end.number_in(example);
        }
        index += 1;
    }
    match &ends {
        [Some(low), Some(high)] if low.compare(high).is_gt() || (low.compare(high).is_eq() && !range.includes_high) => {
            Some(Message::new("the range of `").text(role.name).text("` is empty; write its lower end first"))
        }
        _ => None,
    }
}

const fn fault_in_end(role: &RoleInfo, end: &End, example: &Shape) -> Option<Message> {
    let about = Message::new("an end of the range of `").text(role.name).text("`");
    match end.unit {
        Shape::Product([]) if end.sign == 0 => None,
        Shape::Named(unit) if unit.quantity.id() == role.quantity.id() && !unit.is_level() => {
            if unit.is_reading() && example.is_difference() {
                Some(
                    about
                        .text(" is a reading, and the dimension holds a difference; use `")
                        .text(unit.step().type_name())
                        .text("`"),
                )
            } else if unit.is_difference() && example.is_absolute() {
                Some(about.text(" is a difference, and the dimension holds a reading"))
            } else {
                None
            }
        }
        Shape::Named(unit) if unit.is_reading() => {
            Some(about.text(" gives ").text(unit.noun()).text(", not ").text(role.quantity.noun()))
        }
        _ => fault_in_size(about, (role.quantity, role.quantity.noun()), false, end.coefficient, end.unit),
    }
}

#[track_caller]
pub const fn refuse(fault: Option<Message>) {
    if let Some(message) = fault {
        message.refuse();
    }
}

/// The kind of a declaration whose quantity could not be read. That has been reported, so it never reaches a build.
pub enum Undeclared {}

impl Kind for Undeclared {
    type Exponents = Nil;
    type Name = Self;
    type IsInCycles = No;
    type FromTrueZero = Any;
}

impl Specific for Undeclared {}

impl NamedKind for Undeclared {
    const QUANTITY: &'static QuantityInfo = &QuantityInfo::unnamed(&Exponents::NONE);
}
