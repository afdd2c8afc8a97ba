//! What a declaration records about a quantity.

use super::exponents::PackedExponents;
use super::spelling::part;
use super::{Exponents, UnitInfo};

/// A base quantity.
pub struct Base {
    pub id: u64,
    pub name: &'static str,
    pub first_unit: &'static UnitInfo,
}

#[derive(Clone, Copy)]
pub(crate) enum FirstUnit {
    /// A function, because constants cannot form a cycle.
    Declared(fn() -> &'static UnitInfo),
    #[cfg(all(feature = "auto-register", feature = "std", target_pointer_width = "64"))]
    Copied(&'static UnitInfo),
}

impl FirstUnit {
    pub(crate) fn get(self) -> &'static UnitInfo {
        match self {
            Self::Declared(unit) => unit(),
            #[cfg(all(feature = "auto-register", feature = "std", target_pointer_width = "64"))]
            Self::Copied(unit) => unit,
        }
    }
}

#[derive(Clone, Copy)]
pub struct QuantityInfo {
    /// `UNNAMED` for what has only exponents.
    pub(crate) id: u64,
    /// The name of its trait and then its noun, in one text to spare a pointer.
    words: &'static str,
    name_length: usize,
    /// The trait of its readings and the noun for one, where they have their own: "a temperature".
    pub(crate) readings: Option<&'static (&'static str, &'static str)>,
    /// Only where its symbol may leave out a part of its formula, as `N⋅m` does the radian.
    pub(crate) first_unit: Option<FirstUnit>,
    pub(crate) exponents: PackedExponents,
    /// See [`Exponents::fingerprint`].
    pub(crate) fingerprint: u64,
}

const UNNAMED: u64 = 1 << 63;

impl QuantityInfo {
    pub const fn new(
        id: u64,
        words: &'static str,
        name_length: usize,
        readings: Option<&'static (&'static str, &'static str)>,
        first_unit: Option<fn() -> &'static UnitInfo>,
        exponents: &'static Exponents,
    ) -> Self {
        let quantity = Self { id, words, name_length, readings, ..Self::unnamed(exponents) };
        match first_unit {
            Some(unit) => quantity.with_first_unit(Some(FirstUnit::Declared(unit))),
            None => quantity,
        }
    }

    pub(crate) const fn with_first_unit(self, first_unit: Option<FirstUnit>) -> Self {
        Self { first_unit, ..self }
    }

    pub(crate) const fn unnamed(exponents: &'static Exponents) -> Self {
        let (exponents, fingerprint) = (PackedExponents::new(exponents), exponents.fingerprint());
        Self { id: UNNAMED, words: "", name_length: 0, readings: None, first_unit: None, exponents, fingerprint }
    }

    pub const fn id(&self) -> u64 {
        self.id
    }

    pub(crate) const fn name(&self) -> &'static str {
        part(self.words, 0, self.name_length)
    }

    /// With its article: "an acceleration".
    pub(crate) const fn noun(&self) -> &'static str {
        part(self.words, self.name_length, self.words.len())
    }

    pub(crate) const fn is_named(&self) -> bool {
        self.id != UNNAMED
    }

    pub(crate) const fn exponents(&self) -> Exponents {
        self.exponents.unpacked()
    }
}
