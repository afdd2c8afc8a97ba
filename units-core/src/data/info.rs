//! What a declaration records about a unit.

use core::fmt;

use super::conversion::{Frame, Offset};
use super::{Prefix, PrefixSet, Prefixes, QuantityInfo, Shape, Spelling};
use crate::exact::{PackedScale, Scale};

/// What a unit counts from.
#[derive(Clone, Copy, PartialEq, Eq)]
#[doc(hidden)]
pub enum Origin {
    /// The true zero. Unless its quantity has a trait for readings, such a unit serves as a difference too.
    Absolute,
    /// Nothing: it is only ever a difference.
    Difference,
}

/// How a unit comes from others.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    /// By a formula with a coefficient, or not at all.
    Other,
    /// By a product of units with no coefficient.
    Product(Shape),
    /// By the option `prefixes` on its stem. With `spelled_out`, its symbol alone would read as another unit.
    Prefixed {
        stem: &'static UnitInfo,
        prefix: Prefix,
        spelled_out: bool,
    },
    /// By a declaration of its own, which has the size and the symbol of a prefixed unit.
    LikePrefixed(&'static UnitInfo, Prefix),
    Reading(&'static Reading),
    /// It counts so many decibels, in the unit `step`, for each factor of ten over its size.
    Level {
        step: &'static UnitInfo,
        per_decade: u8,
    },
}

/// A scale with a zero of its own.
#[doc(hidden)]
pub struct Reading {
    pub zero: Option<Offset>,
    /// The unit of its differences.
    pub step: &'static UnitInfo,
}

/// A named unit as data. A [`Registry`](crate::Registry) lists them.
///
/// ```
/// # use units_si::prelude::*;
/// let registry = units_si::Registry::global();
/// let knot = registry.units().find(|unit| unit.type_name() == "Knot").unwrap();
/// assert_eq!((knot.symbol(), knot.quantity_name()), ("kn", "Velocity"));
/// assert_eq!(knot.definition(), "NauticalMile / Hour");
/// ```
pub struct UnitInfo {
    pub(crate) id: u64,
    pub(crate) spelling: Spelling,
    pub(crate) quantity: &'static QuantityInfo,
    /// For a prefixed unit, that of its stem.
    size: PackedScale,
    pub(crate) source: Source,
    pub(crate) typed_prefixes: PrefixSet,
    pub(crate) prefixes: Prefixes,
    pub(crate) origin: Origin,
    /// Its symbol as the index that defmt sends.
    #[cfg(feature = "defmt")]
    pub(crate) interned: Option<fn() -> defmt::Str>,
}

#[doc(hidden)]
impl UnitInfo {
    pub const fn new(
        id: u64,
        spelling: Spelling,
        quantity: &'static QuantityInfo,
        size: &'static Scale,
        origin: Origin,
    ) -> Self {
        let (size, source) = (PackedScale::new(size), Source::Other);
        Self {
            id,
            spelling,
            quantity,
            size,
            source,
            typed_prefixes: PrefixSet::NONE,
            prefixes: Prefixes::None,
            origin,
            #[cfg(feature = "defmt")]
            interned: None,
        }
    }

    /// A formula past the limits of a scale is reported by the declaration's check.
    #[must_use]
    pub const fn size(coefficient: &Scale, formula: &Shape) -> Scale {
        match formula.scale_times(coefficient) {
            Some(size) => size,
            None => Scale::ONE,
        }
    }

    #[cfg(feature = "defmt")]
    pub const fn interned_by(self, interned: fn() -> defmt::Str) -> Self {
        Self { interned: Some(interned), ..self }
    }

    pub const fn product_of(self, formula: &'static Shape) -> Self {
        Self { source: Source::Product(formula.packed()), ..self }
    }

    pub const fn multiple_of(self, coefficient: &Scale, other: &'static Shape) -> Self {
        match other {
            Shape::Named(stem) if stem.takes_prefixes() => {
                match Prefix::between(self.spelling.symbol_bytes(), stem.spelling.symbol_bytes(), coefficient) {
                    Some(prefix) => Self { source: Source::LikePrefixed(stem, prefix), ..self },
                    None => self,
                }
            }
            _ => self,
        }
    }

    pub const fn with_prefixes(self, prefixes: Prefixes, typed: &[Prefix]) -> Self {
        Self { prefixes, typed_prefixes: PrefixSet::of(typed), ..self }
    }

    /// Its id follows from its stem's, so that a registry can make the same unit again.
    #[must_use]
    pub const fn prefixed(spelling: Spelling, stem: &'static Self, prefix: Prefix, spelled_out: bool) -> Self {
        Self {
            id: stem.id | (prefix.place() as u64 + 1) << 48,
            spelling,
            source: Source::Prefixed { stem, prefix, spelled_out },
            typed_prefixes: PrefixSet::NONE,
            prefixes: Prefixes::None,
            ..*stem
        }
    }

    pub const fn reading(id: u64, spelling: Spelling, size: &'static Scale, reading: &'static Reading) -> Self {
        Self {
            source: Source::Reading(reading),
            ..Self::new(id, spelling, reading.step.quantity, size, Origin::Absolute)
        }
    }

    pub const fn level(self, step: &'static Shape, per_decade: u8) -> Self {
        Self { source: Source::Level { step: step.unit(), per_decade }, origin: Origin::Absolute, ..self }
    }
}

impl UnitInfo {
    /// The name of its Rust type: `"MeterPerSecond"`.
    #[must_use]
    pub const fn type_name(&self) -> &'static str {
        self.spelling.const_type_name()
    }

    /// Its name in words: `"meter per second"`.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.spelling.const_name()
    }

    /// The plural of its name: `"meters per second"`.
    #[must_use]
    pub const fn plural(&self) -> &'static str {
        self.spelling.const_plural()
    }

    /// The symbol that `{}` prints.
    #[inline]
    #[must_use]
    pub const fn symbol(&self) -> &'static str {
        self.spelling.const_symbol()
    }

    /// The symbol that `{:#}` prints.
    #[must_use]
    pub const fn ascii_symbol(&self) -> &'static str {
        match self.spelling.const_other_symbol() {
            other if other.is_empty() => self.symbol(),
            other => other,
        }
    }

    /// Other spellings that text may use.
    #[must_use]
    pub const fn aliases(&self) -> &'static [&'static str] {
        self.spelling.aliases
    }

    /// The formula of its declaration. It is empty for the first unit of a base.
    #[must_use]
    pub const fn definition(&self) -> &'static str {
        self.spelling.definition()
    }

    /// The name of its quantity's trait: `"Velocity"`.
    #[must_use]
    pub const fn quantity_name(&self) -> &'static str {
        match (self.origin, self.quantity.readings) {
            (Origin::Absolute, Some((name, _))) => name,
            _ => self.quantity.name(),
        }
    }

    /// Whether text may put prefixes on it.
    #[must_use]
    pub const fn takes_prefixes(&self) -> bool {
        !matches!(self.prefixes, Prefixes::None)
    }

    /// Whether it is a reading on a scale with an offset zero.
    #[must_use]
    pub const fn is_reading(&self) -> bool {
        matches!(self.source, Source::Reading(_))
    }

    /// Whether it is a level in decibels, such as dBm.
    #[must_use]
    pub const fn is_level(&self) -> bool {
        matches!(self.source, Source::Level { .. })
    }

    /// Whether it is a reading or a level. Neither has a sum or a product.
    pub(crate) const fn is_point(&self) -> bool {
        self.is_reading() || self.is_level()
    }

    pub(crate) const fn is_difference(&self) -> bool {
        matches!(self.origin, Origin::Difference)
    }

    /// For a level, the size of its reference.
    pub(crate) const fn scale(&self) -> Scale {
        match self.source {
            Source::Prefixed { prefix, .. } => (self.size.unpacked().times_power(&prefix.scale(), 1, 1))
                .expect("a prefix makes this unit's size too intricate"),
            _ => self.size.unpacked(),
        }
    }

    /// See [`PackedScale::small_primes`].
    pub(crate) fn small_primes(&self) -> Option<usize> {
        self.size.small_primes()
    }

    /// The unit and the prefix that this one is, by size and by symbol.
    pub(crate) const fn stem(&self) -> Option<(&'static Self, Prefix)> {
        match self.source {
            Source::Prefixed { stem, prefix, .. } | Source::LikePrefixed(stem, prefix) => Some((stem, prefix)),
            _ => None,
        }
    }

    /// Its formula, where that is a product of units with no coefficient.
    pub(crate) const fn product(&self) -> Option<&Shape> {
        if let Source::Product(formula) = &self.source { Some(formula) } else { None }
    }

    /// The formula that a compound symbol stands for. It replaces the unit inside other formulas.
    pub(crate) const fn parts(&self) -> Option<&Shape> {
        if self.spelling.is_compound { self.product() } else { None }
    }

    /// Its quantity, unless it was defined at run time by a formula and so has none by name.
    pub(crate) const fn named_quantity(&self) -> Option<&'static QuantityInfo> {
        if self.quantity.is_named() { Some(self.quantity) } else { None }
    }

    /// What it is a unit of, with the article.
    pub(crate) const fn noun(&self) -> &'static str {
        match (self.origin, self.quantity.readings) {
            (Origin::Absolute, Some((_, noun))) => noun,
            _ => self.quantity.noun(),
        }
    }

    /// The unit of the differences of a reading or a level, and for any other unit itself.
    pub(crate) const fn step(&'static self) -> &'static Self {
        match self.source {
            Source::Reading(Reading { step, .. }) => step,
            Source::Level { step, .. } => step,
            _ => self,
        }
    }

    /// The unit that tells the quantity of the same amount, once that is counted from the true zero.
    pub(crate) const fn without_own_zero(&'static self) -> Option<&'static Self> {
        match self.quantity.exponents().get(0) {
            _ if !self.is_point() => Some(self),
            Some((base, _)) if base.id == self.quantity.id => Some(base.first_unit),
            _ if self.is_reading() => Some(self.step()),
            _ => None,
        }
    }

    /// Whether it is a temperature that counts from the true zero, or the like in another quantity with readings.
    pub(crate) const fn is_absolute(&self) -> bool {
        self.quantity.readings.is_some() && !self.is_difference() && !self.is_point()
    }

    /// What stands for it in a formula. There `ΔK` and `K` are one unit.
    pub(crate) const fn in_formulas(&'static self) -> &'static Self {
        let (Source::Product(Shape::Named(absolute)), [0xce, 0x94, symbol @ ..]) =
            (self.source, self.spelling.symbol_bytes())
        else {
            return self;
        };
        let (mut own, mut others) = (symbol, absolute.spelling.symbol_bytes());
        while let ([a, own_rest @ ..], [b, others_rest @ ..]) = (own, others) {
            if *a != *b {
                return self;
            }
            (own, others) = (own_rest, others_rest);
        }
        if own.is_empty() && others.is_empty() && absolute.is_absolute() { absolute } else { self }
    }

    /// Its zero and its decibels, on a scale of this size.
    pub(crate) const fn frame_with(&self, scale: Scale) -> Frame {
        match self.source {
            Source::Reading(reading) => Frame { zero: reading.zero, ..Frame::linear(scale) },
            Source::Level { per_decade, .. } => Frame { per_decade: Some(per_decade), ..Frame::linear(scale) },
            _ => Frame::linear(scale),
        }
    }
}

impl fmt::Debug for UnitInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.type_name())
    }
}

impl PartialEq for UnitInfo {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for UnitInfo {}
