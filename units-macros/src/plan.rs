//! What is to be generated, once everything has been checked.

use proc_macro2::Ident;

use crate::check::{Prefix, Size, Spelling};
use crate::syntax::{Head, Path};

#[derive(Default)]
pub(crate) struct Plan {
    pub(crate) quantities: Vec<Quantity>,
    pub(crate) aliases: Vec<(Head, Path)>,
    pub(crate) units: Vec<Unit>,
    pub(crate) dimensions: Vec<Dimension>,
    pub(crate) lists: Vec<Head>,
}

pub(crate) struct Quantity {
    pub(crate) head: Head,
    pub(crate) noun: String,
    /// The trait of its readings, with its noun.
    pub(crate) readings: Option<(Ident, String)>,
    pub(crate) slot: Option<u8>,
    /// How errors show it, if it is a base whose symbol can name a type.
    pub(crate) shown_as: Option<Ident>,
    /// The index of its first unit, whose formula is the quantity's.
    pub(crate) first_unit: usize,
}

pub(crate) struct Unit {
    pub(crate) head: Head,
    /// Missing only after an error.
    pub(crate) quantity: Option<Path>,
    pub(crate) spelling: Spelling,
    pub(crate) definition: String,
    pub(crate) source: Source,
    pub(crate) prefixes: Prefixes,
}

/// Where a unit's size comes from. A size is `None` for a new base, and after an error.
pub(crate) enum Source {
    /// The first unit of a quantity.
    First(Option<Size>),
    Formula(Option<Size>),
    Prefixed {
        stem: Ident,
        prefix: Prefix,
        is_of_first: bool,
    },
    /// The difference of a reading.
    Step(Option<Size>),
    Reading {
        step: Ident,
        zero: Option<Size>,
    },
}

#[derive(Clone, Copy)]
pub(crate) enum Prefixes {
    None,
    Decimal,
    Large,
    All,
}

pub(crate) struct Dimension {
    pub(crate) head: Head,
    /// Missing only after an error.
    pub(crate) parameter: Option<(Ident, Path)>,
    pub(crate) definition: String,
    /// A coefficient times the one dimension that it is a multiple of.
    pub(crate) multiple: Option<Size>,
}
