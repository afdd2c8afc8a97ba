//! The store of the units that text may use.

#[cfg(feature = "auto-register")]
pub(super) mod chain;
#[cfg(feature = "alloc")]
pub(super) mod define;
#[cfg(feature = "alloc")]
mod defined;
#[cfg(all(feature = "auto-register", feature = "alloc"))]
pub(super) mod derived;
pub(super) mod entry_points;
#[cfg(all(feature = "auto-register", feature = "std"))]
pub(super) mod index;
mod keys;
#[cfg(feature = "alloc")]
mod parts;
#[cfg(feature = "auto-register")]
#[doc(hidden)]
pub(super) mod registered;
#[cfg(feature = "serde")]
mod stored;
pub(super) mod unit_set;

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cell::Cell;

#[cfg(feature = "alloc")]
use self::defined::Defined;
use super::UnitSet;
use super::lookup::Scope;
use crate::data::{Prefix, Source, UnitInfo};
#[cfg(feature = "alloc")]
use crate::text::characters::loose_hash;
use crate::text::characters::opening;
use crate::text::memo::{Key, Memo, slots};

/// The character that separates a number's decimals. The other one then groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `4,500.25`
    Point,
    /// `4.500,25`
    Comma,
}

/// Whose gallon, pint, fluid ounce, ton and mile per gallon a text means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Customary {
    /// Those of the United States, with the short ton.
    Us,
    /// The British ones, with the long ton.
    Imperial,
}

/// The units that text may use, and how its numbers are written. `FromStr` uses [`Registry::global`].
///
/// ```
/// # use units_si::{DecimalMark, Registry, prelude::*};
/// let mut registry = Registry::new(units_si::UNITS).with_decimal_mark(DecimalMark::Comma);
/// registry.define("smoot", "170,18 cm")?;
/// assert_eq!(registry.parse::<Meter>("2,000 smoot")?, Meter(3.4036));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Registry {
    /// `None` stands for all that the program declares.
    listed: Option<UnitSet>,
    #[cfg(feature = "alloc")]
    defined: Defined,
    /// The id of the last of those, which no registry with other units has.
    last_defined: u64,
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) customary: Option<Customary>,
    /// A unit's own symbol then keeps its meaning, whatever is customary.
    pub(crate) reads_stored_data: bool,
}

impl Registry {
    /// Every unit that the program declares, in any crate that is linked.
    ///
    /// Without the feature `auto-register` it is empty: a text can then use only the unit that it is read into,
    /// and those that this unit is a product of.
    #[inline]
    #[must_use]
    pub const fn global() -> Self {
        Self {
            listed: None,
            #[cfg(feature = "alloc")]
            defined: Defined::NONE,
            last_defined: 0,
            decimal_mark: None,
            customary: None,
            reads_stored_data: false,
        }
    }

    /// Just these units. It works on every target.
    #[must_use]
    pub const fn new(units: UnitSet) -> Self {
        let mut registry = Self::global();
        registry.listed = Some(units);
        registry
    }

    /// Names the decimal mark, so that `4,500` has one meaning.
    #[must_use]
    pub const fn with_decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.decimal_mark = Some(mark);
        self
    }

    /// Names whose customary units are meant, so that `gal`, `pint`, `fl oz`, `ton` and `mpg` each have one size.
    #[must_use]
    pub const fn with_customary(mut self, customary: Customary) -> Self {
        self.customary = Some(customary);
        self
    }

    /// Its units, by the names of their quantities and then their own.
    #[cfg(feature = "alloc")]
    pub fn units(&self) -> impl Iterator<Item = &'static UnitInfo> + use<> {
        let mut units = Vec::new();
        self.each_unit(&mut |unit| units.push(unit));
        #[cfg(feature = "auto-register")]
        units.extend(self.listed.is_none().then(self::derived::units).into_iter().flatten());
        units.sort_by_cached_key(|unit| {
            (unit.quantity_name(), unit.type_name(), unit.symbol(), unit.definition(), unit.id)
        });
        units.dedup();
        units.into_iter()
    }

    /// Whether this prefix's symbol on this unit's would be read as just that.
    pub(crate) fn reads_back(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        static KNOWN: Memo<bool, 6, { slots(256) }> = Memo::new();
        let key = self.key().and(Key([unit.id, prefix.code() as u64]));
        let learn =
            || Ok::<_, ()>(Scope { registry: self, expected: None, searches: &Cell::new(0) }.prints_back(unit, prefix));
        prefix == Prefix::NONE || KNOWN.with(Some(&key), learn, |known| *known) == Ok(true)
    }

    fn each_set(&self, mut visit: impl FnMut(&UnitSet)) {
        match &self.listed {
            Some(units) => visit(units),
            #[cfg(feature = "auto-register")]
            None => self::registered::sets().for_each(visit),
            #[cfg(not(feature = "auto-register"))]
            None => {}
        }
    }

    pub(crate) fn each_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        self.each_set(|set| set.each_unit(&mut *visit));
        #[cfg(feature = "alloc")]
        self.defined.each_unit(visit);
    }

    /// Visits at least every unit that could be spelled `word`, or that keeps that word for another.
    pub(crate) fn each_unit_like(&self, word: &str, visit: &mut dyn FnMut(&'static UnitInfo)) {
        #[cfg(feature = "alloc")]
        let hash = loose_hash(word);
        #[cfg(feature = "alloc")]
        self.defined.each_unit_with(hash, visit);
        #[cfg(all(feature = "auto-register", feature = "std"))]
        if self.listed.is_none() {
            return self::index::each_unit_with(hash, visit);
        }
        let start = opening(word);
        // Only a unit with a spelling that starts with no letter has the top bit.
        let bit = start[0].filter(char::is_ascii_lowercase).map_or(31, |letter| letter as u8 - b'a');
        self.each_set(|set| {
            set.each_unit(|unit| {
                // A prefixed unit is found by its stem, as in the global registry.
                if unit.spelling.initials >> bit & 1 == 0 || matches!(unit.source, Source::Prefixed { .. }) {
                    return;
                }
                if unit.search_words().any(|spelling| opening(spelling) == start) {
                    visit(unit);
                }
            });
        });
    }
}
