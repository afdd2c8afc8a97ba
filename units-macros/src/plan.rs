//! What is to be generated, once everything has been checked.

use proc_macro2::{Ident, TokenStream};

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
    pub(crate) is_in_cycles: bool,
    pub(crate) is_of_fuel: bool,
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
    /// The prefixes for which it has a type.
    pub(crate) typed_prefixes: Vec<Prefix>,
    pub(crate) is_compact: bool,
    /// For a temperature from the true zero, the named type of its differences.
    pub(crate) difference: Option<Ident>,
}

/// Where a unit's size comes from. A size is `None` for a new base, and after an error.
pub(crate) enum Source {
    /// The first unit of a quantity.
    First(Option<Size>),
    Formula(Option<Size>),
    Prefixed {
        stem: Ident,
        prefix: Prefix,
        /// Its symbol is one that the stem leaves to another unit.
        is_shadowed: bool,
    },
    /// The difference of a reading.
    Step(Option<Size>),
    Reading {
        step: Ident,
        zero: Option<Size>,
    },
    Level {
        reference: Option<Size>,
        is_amplitude: bool,
    },
}

#[derive(Clone, Copy)]
pub(crate) enum Prefixes {
    None,
    Decimal,
    Large,
    All,
}

/// How a unit comes from others, where text has a use for that.
#[derive(PartialEq)]
pub(crate) enum Relation {
    Product,
    Multiple,
}

pub(crate) struct Dimension {
    pub(crate) head: Head,
    /// Missing only after an error.
    pub(crate) parameter: Option<(Ident, Path)>,
    pub(crate) definition: String,
    /// A coefficient times the one dimension that it is a multiple of.
    pub(crate) multiple: Option<Size>,
    pub(crate) is_point: bool,
    /// For a point that is declared from another: what its value has over the other's.
    pub(crate) offsets: Vec<Size>,
    pub(crate) range: Option<Range>,
}

pub(crate) struct Range {
    pub(crate) low: Option<Size>,
    pub(crate) high: Option<Size>,
    pub(crate) includes_high: bool,
    pub(crate) wraps: bool,
    /// As it was written.
    pub(crate) text: String,
    pub(crate) tokens: TokenStream,
}

impl Plan {
    /// The quantity of this call that `path` names, and whether it names the trait of its readings.
    pub(crate) fn quantity(&self, path: &Path) -> Option<(&Quantity, bool)> {
        self.quantities.iter().filter(|_| path.is_local).find_map(|quantity| {
            let is_readings = quantity.readings.as_ref().is_some_and(|(name, _)| *name == path.last);
            (is_readings || quantity.head.name == path.last).then_some((quantity, is_readings))
        })
    }
}

impl Unit {
    /// In a catalogue, whether it leaves its spellings to everyday units.
    pub(crate) fn is_rare(&self) -> bool {
        self.is_compact || matches!(self.source, Source::Level { .. })
    }

    pub(crate) fn relation(&self) -> Option<Relation> {
        let (Source::First(Some(size)) | Source::Formula(Some(size)) | Source::Step(Some(size))) = &self.source else {
            return None;
        };
        match (&size.units.factors[..], size.coefficient.factors.is_empty()) {
            ([], _) => None,
            (_, true) => Some(Relation::Product),
            ([(_, 1)], false) if !self.spelling.is_compound => Some(Relation::Multiple),
            _ => None,
        }
    }

    /// Whether its symbol is its formula and no more, so that text can do without the unit itself.
    pub(crate) fn is_spelled_as_its_formula(&self) -> bool {
        let (Source::First(Some(size)) | Source::Formula(Some(size))) = &self.source else { return false };
        let words = self.spelling.symbol.split(['⋅', '/']).filter(|word| *word != "1").count();
        self.spelling.is_compound && size.coefficient.factors.is_empty() && words >= size.units.factors.len()
    }
}

/// `(∏ base ^ power) ^ (1 / root)`
#[derive(Clone)]
pub(crate) struct Powers<T> {
    pub(crate) factors: Vec<(T, i16)>,
    pub(crate) root: u8,
}

impl<T> Default for Powers<T> {
    fn default() -> Self {
        Self { factors: Vec::new(), root: 1 }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Size {
    pub(crate) is_negative: bool,
    pub(crate) is_zero: bool,
    pub(crate) coefficient: Powers<u64>,
    pub(crate) units: Powers<Path>,
    /// What an error about the whole formula points at.
    pub(crate) tokens: TokenStream,
}

#[derive(Clone)]
pub(crate) struct Spelling {
    pub(crate) name: String,
    pub(crate) plural: String,
    pub(crate) symbol: String,
    pub(crate) ascii: String,
    pub(crate) aliases: Vec<String>,
    pub(crate) not_prefixed: Vec<String>,
    pub(crate) if_expected: Vec<String>,
    pub(crate) contested: Vec<String>,
    /// A symbol that stands before the number.
    pub(crate) leading: Option<String>,
    /// The symbol is itself a formula.
    pub(crate) is_compound: bool,
    /// Its name and plural are those that its type's name gives.
    pub(crate) has_default_name: bool,
    /// A user's own unit comes before it.
    pub(crate) yields: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Prefix {
    pub(crate) name: &'static str,
    pub(crate) symbol: &'static str,
    /// Of ten, or of 1024 for a binary prefix.
    pub(crate) power: i8,
    pub(crate) is_binary: bool,
}
