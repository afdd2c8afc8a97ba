//! Finding the unit in a header, and writing one.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;

use crate::text::buffer::displayed;
use crate::text::characters::{fold, is_space};
use crate::text::dynamic::DynUnit;
use crate::text::print::{Label, Style};
use crate::text::read::ParseError;
use crate::types::measure::Measure;

/// The header of a column of `M`, in the form `name [unit]`. [`Column::from_header`](super::Column::from_header) reads
/// it back. With `{:#}` the unit is in ASCII.
///
/// ```
/// # use units_si::{prelude::*, table};
/// assert_eq!(table::header::<SquareMeter>("floor").to_string(), "floor [m²]");
/// ```
pub fn header<M: Measure>(name: &str) -> impl fmt::Display {
    displayed(move |f| {
        let mut text = alloc::format!("{name} [");
        const { Label::of::<M>() }.write(&mut text, Style::of(f))?;
        text.push(']');
        f.pad(&text)
    })
}

/// Why a header gave no column. Each variant has the whole `header`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are told with their variants")]
pub enum HeaderError {
    /// It has none of the three forms.
    #[non_exhaustive]
    MissingUnit { header: String },
    /// Its unit is unknown or of another quantity, for this `cause`. The cause's span counts from the unit's start.
    #[non_exhaustive]
    WrongUnit { header: String, cause: Box<ParseError> },
    /// Two parts of it could be the unit, as in `duration [s] (min)`.
    #[non_exhaustive]
    TwoUnits { header: String },
}

impl HeaderError {
    pub(super) fn wrong_unit(header: &str, cause: ParseError) -> Self {
        Self::WrongUnit { header: header.into(), cause: Box::new(cause) }
    }

    fn is_unknown_unit(&self) -> bool {
        matches!(self, Self::WrongUnit { cause, .. } if matches!(**cause, ParseError::UnknownUnit { .. }))
    }
}

impl fmt::Display for HeaderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingUnit { header } => {
                write!(f, "the header {header:?} has no unit; write `name [unit]`, `name (unit)` or `name / unit`")
            }
            Self::WrongUnit { header, cause } => write!(f, "in the header {header:?}: {cause}"),
            Self::TwoUnits { header } => {
                write!(f, "two parts of the header {header:?} could be its unit; put the unit last, in square brackets")
            }
        }
    }
}

impl core::error::Error for HeaderError {}

/// The name in a header, and what `read` makes of its unit.
pub(super) fn split<'a>(
    header: &'a str,
    read: &dyn Fn(&str) -> Result<DynUnit, ParseError>,
) -> Result<(&'a str, DynUnit), HeaderError> {
    let text = trimmed(header);
    let named = |(name, unit): (&'a str, &str)| match read(unit) {
        Ok(unit) => Ok((trimmed(name), unit)),
        Err(ParseError::MissingUnit { .. }) => Err(HeaderError::MissingUnit { header: header.into() }),
        Err(cause) => Err(HeaderError::wrong_unit(header, cause)),
    };
    if let Some(parts) = enclosed_at_end(text, '[', ']') {
        return named(parts);
    }
    // In `W/(m K)` the parentheses hold only a part of the unit.
    let continues = |name: &str| trimmed(name).ends_with(|last| matches!(fold(last), '/' | '*' | '·' | '^'));
    let in_parentheses = enclosed_at_end(text, '(', ')').filter(|(name, _)| !continues(name));
    let has_unit = |name: &str| {
        let name = trimmed(name);
        let parts = [enclosed_at_end(name, '[', ']'), enclosed_at_end(name, '(', ')'), at_first_slash(name)];
        parts.into_iter().flatten().any(|(_, unit)| read(unit).is_ok())
    };
    match (at_first_slash(text).map(named), in_parentheses) {
        (Some(Ok(found)), _) => Ok(found),
        (_, Some(parts)) if has_unit(parts.0) && named(parts).is_ok() => {
            Err(HeaderError::TwoUnits { header: header.into() })
        }
        // In `input / output (kg)` the slash is a part of the name.
        (Some(Err(error)), Some(parts)) if error.is_unknown_unit() => named(parts),
        (None, Some(parts)) => named(parts),
        (Some(error), _) => error,
        (None, None) => Err(HeaderError::MissingUnit { header: header.into() }),
    }
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// The text before the brackets that end it, and the text inside them.
fn enclosed_at_end(text: &str, opening: char, closing: char) -> Option<(&str, &str)> {
    let (inside, mut depth) = (text.strip_suffix(closing)?, 1);
    let start = inside.rfind(|character| {
        depth += i32::from(character == closing) - i32::from(character == opening);
        depth == 0
    })?;
    Some((&inside[..start], &inside[start + 1..]))
}

/// The text on each side of the first slash that has a space before it and is in no brackets.
///
/// Without the space, the header `km/h` would be a column of hours.
fn at_first_slash(text: &str) -> Option<(&str, &str)> {
    let (mut depth, mut previous) = (0, '/');
    text.split_once(|character| {
        depth += i32::from(matches!(character, '(' | '[')) - i32::from(matches!(character, ')' | ']'));
        is_space(core::mem::replace(&mut previous, character)) && character == '/' && depth == 0
    })
}
