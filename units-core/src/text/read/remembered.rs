//! The units that texts have been read as before.

use super::ParseError;
use super::cursor::Cursor;
use super::grammar::Doubts;
use super::lookup::Scope;
use super::unit;
use crate::text::dynamic::DynUnit;
use crate::text::memo::{self, Key, Memo, slots};
use crate::text::read::Registry;

static UNITS: Memo<(DynUnit, Doubts), 15, { slots(128) }> = Memo::new();

const NOTHING_EXPECTED: Key<7> = Key([0; 7]);

/// As [`unit::read_unit`], for the whole unit of a text.
#[inline]
pub(super) fn read_unit<'a>(
    scope: Scope<'a>,
    text: Cursor<'a>,
    allows_factor: bool,
) -> Result<(DynUnit, Doubts), ParseError> {
    let read = || unit::read_unit(scope, text, allows_factor);
    if !memo::EXISTS {
        return read();
    }
    UNITS.with(key(scope, text.rest(), allows_factor).as_ref(), read, Clone::clone)
}

fn key(scope: Scope<'_>, text: &str, allows_factor: bool) -> Option<Key<15>> {
    let expected = scope.expected.map_or(Some(NOTHING_EXPECTED), DynUnit::key)?;
    Some(scope.registry.key_of(text.as_bytes(), allows_factor)?.and(expected))
}

/// What this text after a number was read as, with nothing expected, unless that depends on the rest of the text.
#[inline]
pub(super) fn known_unit(registry: &Registry, text: &str) -> Option<&'static DynUnit> {
    let (unit, doubts) = UNITS.find(&registry.key_of(text.as_bytes(), false)?.and(NOTHING_EXPECTED))?;
    (!doubts.bare_power).then_some(unit)
}
