//! What a declaration records about a unit or a quantity.

use core::fmt;

use super::{Exponents, Prefix, Shape};
use crate::data::conversion::{Frame, Offset};
use crate::exact::Scale;

/// What tells a quantity from all others.
#[doc(hidden)]
pub struct Identity {
    pub id: u64,
    pub name: &'static str,
    /// A function, since the unit points back here and constants cannot form a cycle.
    pub first_unit: Option<fn() -> &'static UnitInfo>,
}

impl Identity {
    pub(crate) const NONE: &'static Self = &Self { id: 1 << 63, name: "", first_unit: None };
}

/// A quantity.
#[doc(hidden)]
pub struct QuantityInfo {
    pub(crate) identity: &'static Identity,
    /// With its article: "an acceleration".
    pub(crate) noun: &'static str,
    /// The trait of its readings and the noun for one, where they have their own: "a temperature".
    pub(crate) readings: Option<(&'static str, &'static str)>,
    pub(crate) exponents: Exponents,
}

#[doc(hidden)]
impl QuantityInfo {
    /// What a unit is of when it has only exponents.
    pub(crate) const fn unnamed(exponents: Exponents) -> Self {
        Self { identity: Identity::NONE, noun: "", readings: None, exponents }
    }

    /// A new base where there is no formula. A faulty formula is reported by the check of the first unit.
    pub const fn new(
        identity: &'static Identity,
        noun: &'static str,
        readings: Option<(&'static str, &'static str)>,
        formula: Option<&Shape>,
    ) -> Self {
        let exponents = match formula {
            None => Exponents::base(identity),
            Some(formula) => match formula.exponents() {
                Some(exponents) => exponents,
                None => Exponents::NONE,
            },
        };
        Self { identity, noun, readings, exponents }
    }

    pub(crate) const fn id(&self) -> u64 {
        self.identity.id
    }
}

/// The ways to write a unit.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct Spelling {
    pub type_name: &'static str,
    pub name: &'static str,
    pub plural: &'static str,
    pub symbol: &'static str,
    pub ascii: &'static str,
    pub aliases: &'static [&'static str],
    /// Symbols that look like this unit with a prefix, and belong to another that may not be linked.
    pub not_prefixed: &'static [&'static str],
    pub definition: &'static str,
    /// The symbol is itself a formula, as `m/s` is.
    pub is_compound: bool,
}

/// What a unit counts from.
#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "it lives in statics, where nothing can be boxed")]
#[doc(hidden)]
pub enum Origin {
    /// The true zero. Such a unit serves as a difference too.
    Absolute,
    /// Nothing: it is only ever a difference.
    Difference,
    /// A zero of its own. `step` is the unit of its differences.
    Reading { zero: Option<Offset>, step: &'static UnitInfo },
}

/// Which prefixes text may put on a unit.
#[derive(Clone, Copy, PartialEq, Eq)]
#[doc(hidden)]
pub enum Prefixes {
    None,
    Decimal,
    /// The binary ones, and the decimal ones from kilo up: `mB` is a slip for `MB`, never a millibyte.
    Large,
    All,
}

impl Prefixes {
    pub(crate) fn allow(self, prefix: Prefix) -> bool {
        match self {
            Self::None => false,
            Self::Decimal => !prefix.is_binary(),
            Self::Large => prefix.is_large(),
            Self::All => true,
        }
    }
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
    pub(crate) scale: Scale,
    pub(crate) origin: Origin,
    pub(crate) prefixes: Prefixes,
    /// The unit and the prefix that this one is, by size and by symbol.
    pub(crate) stem: Option<(&'static UnitInfo, Prefix)>,
    /// Its formula, where that is a product of units with no coefficient.
    pub(crate) product: Option<&'static Shape>,
}

impl UnitInfo {
    /// A formula past the limits of a scale is reported by the declaration's check.
    #[doc(hidden)]
    pub const fn new(
        id: u64,
        spelling: Spelling,
        quantity: &'static QuantityInfo,
        coefficient: Scale,
        formula: &'static Shape,
        origin: Origin,
        prefixes: Prefixes,
    ) -> Self {
        let scale = match formula.scale_times(&coefficient) {
            Some(scale) => scale,
            None => Scale::ONE,
        };
        let is_plain_product = coefficient.is_one() && !matches!(formula, Shape::Product([]));
        let product = if is_plain_product { Some(formula) } else { None };
        let stem = match formula {
            Shape::Named(stem) if stem.takes_prefixes() => {
                match Prefix::between(spelling.symbol, stem.symbol(), &coefficient) {
                    Some(prefix) => Some((*stem, prefix)),
                    None => None,
                }
            }
            _ => None,
        };
        Self { id, spelling, quantity, scale, origin, prefixes, stem, product }
    }

    #[doc(hidden)]
    pub const fn prefixed(id: u64, spelling: Spelling, stem: &'static Shape, prefix: Prefix) -> Self {
        let stem_unit = stem.unit();
        let scale =
            stem_unit.scale.times_power(&prefix.scale(), 1, 1).expect("a prefix makes this unit's size too intricate");
        Self {
            id,
            spelling,
            scale,
            prefixes: Prefixes::None,
            stem: Some((stem_unit, prefix)),
            product: None,
            ..*stem_unit
        }
    }

    /// `zero` is whether it is negative, its coefficient and its units.
    #[doc(hidden)]
    pub const fn reading(
        id: u64,
        spelling: Spelling,
        step: &'static Shape,
        zero: Option<(bool, Scale, &Shape)>,
    ) -> Self {
        let zero = match zero {
            Some((negative, coefficient, formula)) => match formula.scale_times(&coefficient) {
                Some(size) => Some(Offset { negative, size }),
                None => None,
            },
            None => None,
        };
        let origin = Origin::Reading { zero, step: step.unit() };
        Self {
            product: None,
            ..Self::new(id, spelling, step.unit().quantity, Scale::ONE, step, origin, Prefixes::None)
        }
    }

    /// The name of its Rust type: `"MeterPerSecond"`.
    pub const fn type_name(&self) -> &'static str {
        self.spelling.type_name
    }

    /// Its name in words: `"meter per second"`.
    pub const fn name(&self) -> &'static str {
        self.spelling.name
    }

    /// The plural of its name: `"meters per second"`.
    pub const fn plural(&self) -> &'static str {
        self.spelling.plural
    }

    /// The symbol that `{}` prints.
    pub const fn symbol(&self) -> &'static str {
        self.spelling.symbol
    }

    /// The symbol that `{:#}` prints.
    pub const fn ascii_symbol(&self) -> &'static str {
        self.spelling.ascii
    }

    /// Other spellings that text may use.
    pub const fn aliases(&self) -> &'static [&'static str] {
        self.spelling.aliases
    }

    /// The formula of its declaration. It is empty for the first unit of a base.
    pub const fn definition(&self) -> &'static str {
        self.spelling.definition
    }

    /// The name of its quantity's trait: `"Velocity"`.
    pub const fn quantity_name(&self) -> &'static str {
        match (&self.origin, self.quantity.readings) {
            (Origin::Reading { .. }, Some((name, _))) => name,
            _ => self.quantity.identity.name,
        }
    }

    /// Whether text may put prefixes on it.
    pub const fn takes_prefixes(&self) -> bool {
        !matches!(self.prefixes, Prefixes::None)
    }

    /// Whether it is a reading on a scale with an offset zero.
    pub const fn is_reading(&self) -> bool {
        matches!(self.origin, Origin::Reading { .. })
    }

    /// The formula that a compound symbol stands for. It replaces the unit inside other formulas.
    pub(crate) const fn parts(&self) -> Option<&'static Shape> {
        if self.spelling.is_compound { self.product } else { None }
    }

    /// Its quantity, unless it was defined at run time by a formula and so has none by name.
    pub(crate) const fn named_quantity(&self) -> Option<&'static QuantityInfo> {
        if self.quantity.identity.first_unit.is_some() { Some(self.quantity) } else { None }
    }

    /// What it is a unit of, with the article.
    pub(crate) const fn noun(&self) -> &'static str {
        match (&self.origin, self.quantity.readings) {
            (Origin::Absolute | Origin::Reading { .. }, Some((_, noun))) => noun,
            _ => self.quantity.noun,
        }
    }

    /// The unit of a reading's differences, and for any other unit itself.
    pub(crate) const fn step(&'static self) -> &'static Self {
        match self.origin {
            Origin::Reading { step, .. } => step,
            _ => self,
        }
    }

    pub(crate) const fn frame(&self) -> Frame {
        match self.origin {
            Origin::Reading { zero, .. } => Frame { scale: self.scale, zero },
            _ => Frame { scale: self.scale, zero: None },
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
