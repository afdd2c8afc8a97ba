//! One thing that a word could mean, and how likely it is.

use crate::data::{Owner, Prefix, Source, UnitInfo};
use crate::text::characters::contains;

/// How a word matches a unit, from the best match to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    Symbol,
    Name,
    Alias,
    PrefixedSymbol,
    PrefixedAlias,
    IfExpected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Case {
    Right,
    Wrong,
    /// Wrong in a letter that tells one prefix from another. It can be a rival, but is never taken.
    WrongSize,
}

#[derive(Clone, Copy)]
pub(crate) struct Meaning {
    pub(crate) unit: &'static UnitInfo,
    pub(crate) prefix: Prefix,
    pub(crate) rank: Rank,
    pub(crate) case: Case,
    /// It is the expected unit or a part of it.
    pub(crate) is_own: bool,
    /// A unit of the user's has the same spelling.
    pub(crate) gives_way: bool,
}

impl Meaning {
    /// A unit of the option `prefixes` counts as its stem and its prefix, however it was found.
    pub(crate) fn new(unit: &'static UnitInfo, prefix: Prefix, rank: Rank, case: Case) -> Self {
        let (unit, prefix) = match unit.source {
            Source::Prefixed { stem, prefix, .. } => (stem, prefix),
            _ => (unit, prefix),
        };
        Self { unit, prefix, rank, case, is_own: false, gives_way: false }
    }

    /// Of the meanings that fit, the cheapest wins. Any spelling of the expected unit itself comes first, so that `pc`
    /// is a pica where picas are expected, and otherwise a parsec.
    pub(crate) fn cost(&self) -> u32 {
        // A prefix on a rare unit is less likely than one on an alias: `kb` is kilobits before it is kilobarns.
        let is_unlikely = self.rank == Rank::PrefixedSymbol && self.is_rare();
        let rank = if is_unlikely { Rank::IfExpected } else { self.rank } as u32;
        let yielded = 20 * u32::from(self.gives_way);
        match self.case {
            Case::Right if self.is_own && self.rank <= Rank::Alias => rank,
            Case::Right => 4 + 2 * rank - u32::from(self.is_own) + yielded,
            // What is expected must not settle this, or `3 MM` would be whichever length the program holds.
            _ if self.prefix == Prefix::NONE || self.is_everyday() => 1000 + u32::from(self.is_alias()) + yielded,
            _ => 1002 + yielded,
        }
    }

    /// Whether its unit's name is a formula in words, as "meter per second" is.
    pub(crate) fn is_a_formula(&self) -> bool {
        self.unit.parts().is_some() || (self.unit.product().is_some() && contains(self.unit.spelling.name(), " per "))
    }

    pub(crate) fn is_alias(&self) -> bool {
        matches!(self.rank, Rank::Alias | Rank::PrefixedAlias)
    }

    /// Whether it is too unlikely to be taken. With nothing expected, `Am` is no slip for the attometer.
    pub(crate) fn is_far_fetched(&self, has_expected: bool) -> bool {
        let is_usual = || self.prefix == Prefix::NONE || self.prefix == Prefix::decimal(12) || self.is_everyday();
        self.case == Case::WrongSize || (self.case == Case::Wrong && !has_expected && !is_usual())
    }

    /// Whether people write this prefix on this unit. Milli and mega always count, as rivals of each other.
    fn is_everyday(&self) -> bool {
        self.is_milli_or_mega() || (self.prefix.is_everyday() && self.unit.typed_prefixes.has(self.prefix))
    }

    fn is_milli_or_mega(&self) -> bool {
        self.prefix == Prefix::decimal(-3) || self.prefix == Prefix::decimal(6)
    }

    pub(crate) fn is_rare(&self) -> bool {
        self.unit.spelling.owner == Owner::RareInCatalogue
    }

    pub(crate) fn is_users(&self) -> bool {
        self.unit.spelling.owner == Owner::User
    }

    pub(crate) fn may_give_way(&self) -> bool {
        self.unit.spelling.owner.gives_way()
    }

    /// Whether a word with this as its best meaning may be a slip of case for another: `pa` is a picoyear.
    pub(crate) fn is_unusual(&self) -> bool {
        self.prefix != Prefix::NONE && !(self.prefix.is_everyday() && self.unit.typed_prefixes.has(self.prefix))
    }

    /// Whether it is `unit` with `prefix`, or the unit that is declared for the two.
    pub(crate) fn is(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        (self.unit, self.prefix) == (unit, prefix)
            || (self.prefix == Prefix::NONE && self.unit.stem() == Some((unit, prefix)))
    }

    /// Whether it makes no difference which of the two is taken.
    pub(crate) fn is_as_good_as(&self, other: &Self) -> bool {
        let frame = |meaning: &Self| {
            let scale = meaning.unit.scale().times_power(&meaning.prefix.scale(), 1, 1)?;
            Some((meaning.unit.frame_with(scale), meaning.unit.quantity.id, meaning.unit.origin))
        };
        self.is(other.unit, other.prefix) || frame(self) == frame(other)
    }

    /// By what the user wrote, never by address or id, so that link order has no say.
    fn comes_before(&self, other: &Self) -> bool {
        let key = |meaning: &Self| {
            let unit = meaning.unit;
            (unit.symbol(), unit.spelling.type_name(), unit.definition(), meaning.prefix.spelling())
        };
        self.cost().cmp(&other.cost()).then_with(|| key(self).cmp(&key(other))).is_le()
    }
}

pub(crate) const MOST_MEANINGS: usize = 12;

/// The meanings of one word, the cheapest first.
#[derive(Clone, Copy, Default)]
pub(crate) struct Candidates([Option<Meaning>; MOST_MEANINGS]);

impl Candidates {
    pub(crate) fn iter(&self) -> impl Iterator<Item = &Meaning> + Clone {
        self.0.iter().map_while(Option::as_ref)
    }

    pub(crate) fn best(&self) -> Option<&Meaning> {
        self.0[0].as_ref()
    }

    /// Keeps those for which `change` gives a meaning.
    #[inline]
    pub(crate) fn revise(&mut self, change: impl Fn(Meaning) -> Option<Meaning>) {
        self.revise_by(&change);
    }

    fn revise_by(&mut self, change: &dyn Fn(Meaning) -> Option<Meaning>) {
        if self.best().is_some() {
            let old = core::mem::take(self);
            old.iter().filter_map(|meaning| change(*meaning)).for_each(|meaning| self.add(meaning));
        }
    }

    pub(crate) fn add(&mut self, new: Meaning) {
        let is_same = |known: &Meaning| known.is(new.unit, new.prefix) || new.is(known.unit, known.prefix);
        let same = self.iter().enumerate().find(|(_, known)| is_same(known));
        match same.map(|(slot, known)| (slot, (known.cost(), known.case) <= (new.cost(), new.case))) {
            Some((_, true)) => return,
            Some((slot, false)) => {
                self.0.copy_within(slot + 1.., slot);
                self.0[MOST_MEANINGS - 1] = None;
            }
            None => {}
        }
        let slot = self.iter().take_while(|known| known.comes_before(&new)).count();
        let mut carried = Some(new);
        for place in &mut self.0[slot..] {
            carried = core::mem::replace(place, carried);
            if carried.is_none() {
                break;
            }
        }
    }
}
