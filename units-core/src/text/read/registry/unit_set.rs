//! Fixed lists of units.

use core::fmt;

use crate::data::UnitInfo;
use crate::measure::Measure;

/// A fixed list of units, for a [`Registry`](crate::text::read::Registry).
///
/// Each catalogue has one named `UNITS`, and `pub const NAME;` in a macro call lists that call's units.
#[derive(Clone, Copy)]
pub struct UnitSet(Members);

#[derive(Clone, Copy)]
enum Members {
    Listed(&'static [&'static UnitInfo]),
    /// Rustc works out this list only for a program that uses it.
    Deferred(fn() -> &'static [&'static UnitInfo]),
    /// Those that a program registers. The reader derives the others from these.
    Slim {
        stems: &'static [&'static UnitInfo],
        by_formula: ByFormula,
    },
    Union(&'static [UnitSet]),
}

/// The units that are left to their formula, in words and with no pointers.
#[cfg_attr(
    not(all(feature = "auto-register", feature = "alloc")),
    allow(dead_code, reason = "only `units` reads it all")
)]
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct ByFormula {
    /// A line for each, with these fields between tabs:
    ///
    /// 1. the type's name;
    /// 2. the index of the word that takes a plural, and that plural unless it only adds an `s`;
    /// 3. the symbol;
    /// 4. the ASCII symbol, if it differs;
    /// 5. the definition, in which the character of code `n` stands for word `n` of the type's name;
    /// 6. the quantity, if it differs from that of the line before.
    pub lines: &'static str,
    /// For each line, the id of the unit and that of its quantity.
    pub ids: &'static [(u64, u64)],
}

impl UnitSet {
    #[doc(hidden)]
    pub const fn declared(units: &'static [&'static UnitInfo]) -> Self {
        Self(Members::Listed(units))
    }

    #[doc(hidden)]
    pub const fn deferred(units: fn() -> &'static [&'static UnitInfo]) -> Self {
        Self(Members::Deferred(units))
    }

    #[doc(hidden)]
    pub const fn stems(stems: &'static [&'static UnitInfo]) -> Self {
        Self::slim(stems, ByFormula { lines: "", ids: &[] })
    }

    #[doc(hidden)]
    pub const fn slim(stems: &'static [&'static UnitInfo], by_formula: ByFormula) -> Self {
        Self(Members::Slim { stems, by_formula })
    }

    /// The one named unit `M`.
    pub const fn of<M: Measure>() -> Self {
        Self::declared(const { &[M::SHAPE.unit()] })
    }

    /// All the units of `sets`. Call it in a `const`, where the list lives long enough.
    pub const fn union(sets: &'static [Self]) -> Self {
        Self(Members::Union(sets))
    }

    /// Two words that no set of other units has: what a set points to lives for ever, and never changes.
    #[inline]
    pub(super) fn identity(&self) -> (usize, usize) {
        match self.0 {
            Members::Listed(units) | Members::Slim { stems: units, .. } => {
                (units.as_ptr().addr(), units.len() << 2 | 1)
            }
            Members::Deferred(units) => (units as usize, 2),
            Members::Union(sets) => (sets.as_ptr().addr(), sets.len() << 2 | 3),
        }
    }

    /// Visits each set in it that is no union.
    pub(crate) fn each_part(&self, visit: &mut dyn FnMut(&'static [&'static UnitInfo], Option<ByFormula>)) {
        match self.0 {
            Members::Listed(units) => visit(units, None),
            Members::Deferred(units) => visit(units(), None),
            Members::Slim { stems, by_formula } => visit(stems, Some(by_formula)),
            Members::Union(sets) => sets.iter().for_each(|set| set.each_part(visit)),
        }
    }

    #[inline]
    pub(crate) fn each_unit(&self, mut visit: impl FnMut(&'static UnitInfo)) {
        self.each_part(&mut |units, _| units.iter().copied().for_each(&mut visit));
    }
}

impl fmt::Debug for UnitSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_set();
        self.each_unit(|unit| _ = list.entry(unit));
        list.finish()
    }
}
