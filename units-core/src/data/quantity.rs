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

pub struct QuantityInfo {
    /// `UNNAMED` for what has only exponents.
    pub(crate) id: u64,
    /// The name of its trait and then its noun, in one text to spare a pointer.
    words: &'static str,
    name_length: usize,
    /// The trait of its readings and the noun for one, where they have their own: "a temperature".
    pub(crate) readings: Option<&'static (&'static str, &'static str)>,
    /// Only where its symbol may leave out a part of its formula, as `N⋅m` does the radian. It is a function, because
    /// constants cannot form a cycle.
    pub(crate) first_unit: Option<fn() -> &'static UnitInfo>,
    pub(crate) exponents: PackedExponents,
    /// See [`Exponents::fingerprint`].
    pub(crate) fingerprint: u64,
    /// It is the frequency, which counts whole cycles.
    pub(crate) is_in_cycles: bool,
    /// It is a distance for a volume of fuel, or the reverse. People state the one for the other.
    pub(crate) is_of_fuel: bool,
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
        Self { id, words, name_length, readings, first_unit, ..Self::unnamed(exponents) }
    }

    pub(crate) const fn unnamed(exponents: &'static Exponents) -> Self {
        let (exponents, fingerprint) = (PackedExponents::new(exponents), exponents.fingerprint());
        Self {
            id: UNNAMED,
            words: "",
            name_length: 0,
            readings: None,
            first_unit: None,
            exponents,
            fingerprint,
            is_in_cycles: false,
            is_of_fuel: false,
        }
    }

    pub const fn in_cycles(self) -> Self {
        Self { is_in_cycles: true, ..self }
    }

    pub const fn of_fuel(self) -> Self {
        Self { is_of_fuel: true, ..self }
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
