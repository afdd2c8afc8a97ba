//! What one word could mean.

use core::fmt::Write;

use super::Registry;
use crate::data::{Prefix, Shape, UnitInfo};
use crate::text::buffer::Buffer;
use crate::text::characters::{
    fold, is_word_character, lowercase, same_name, same_symbol, same_symbol_in_any_case, strip_in_any_case,
};
use crate::text::dynamic::DynUnit;

/// How a word matches a unit. An earlier one wins where both fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    Symbol,
    Name,
    Alias,
    Prefixed,
    WrongCase,
}

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    pub(super) unit: &'static UnitInfo,
    pub(super) prefix: Prefix,
    pub(super) rank: Rank,
    /// It is the expected unit or a part of it.
    pub(super) is_own: bool,
}

impl Meaning {
    /// Of the meanings that fit, the cheapest wins. Any spelling of the expected unit itself comes first, so that `pc`
    /// is a pica where picas are expected, and otherwise a parsec.
    pub(super) fn cost(&self) -> u32 {
        match (self.rank, self.is_own) {
            (Rank::Symbol | Rank::Name | Rank::Alias, true) => self.rank as u32,
            (Rank::Prefixed, true) => 2 * self.rank as u32 + 2,
            _ => 2 * self.rank as u32 + 3,
        }
    }

    /// Whether it is `unit` with `prefix`, or the unit that is declared for the two.
    fn is(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        (self.unit, self.prefix) == (unit, prefix) || self.unit.stem == Some((unit, prefix))
    }

    /// By what the user wrote, never by address or id, so that link order has no say.
    fn order(&self) -> impl Ord + use<> {
        (
            self.rank,
            self.cost(),
            self.unit.symbol(),
            self.unit.type_name(),
            self.unit.definition(),
            self.prefix.spelling(),
        )
    }
}

const MOST_MEANINGS: usize = 12;

/// The meanings of a word, best first.
#[derive(Clone, Copy, Default)]
pub(super) struct Candidates([Option<Meaning>; MOST_MEANINGS]);

impl Candidates {
    pub(super) fn iter(&self) -> impl Iterator<Item = &Meaning> + Clone {
        self.0.iter().map_while(Option::as_ref)
    }

    pub(super) fn best(&self) -> Option<&Meaning> {
        self.0[0].as_ref()
    }

    pub(super) fn keep(&self, test: impl Fn(&Meaning) -> bool) -> Self {
        let mut kept = self.iter().filter(|meaning| test(meaning));
        Self(core::array::from_fn(|_| kept.next().copied()))
    }

    fn add(&mut self, new: Meaning) {
        let is_same = |known: &Meaning| known.is(new.unit, new.prefix);
        if self.iter().any(|known| is_same(known) && known.rank <= new.rank) {
            return;
        }
        *self = self.keep(|known| !is_same(known));
        let slot = self.iter().take_while(|known| known.order() <= new.order()).count();
        if slot < MOST_MEANINGS {
            self.0[slot..].rotate_right(1);
            self.0[slot] = Some(new);
        }
    }
}

/// The units that a text may use, and the one that it is to be read into.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) registry: &'a Registry,
    pub(super) expected: Option<&'a DynUnit>,
}

impl UnitInfo {
    pub(super) fn symbols(&self) -> [&'static str; 2] {
        [self.symbol(), self.ascii_symbol()]
    }

    pub(super) fn names(&self) -> [&'static str; 3] {
        [self.name(), self.plural(), self.type_name()]
    }

    pub(super) fn spellings(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.symbols().into_iter().chain(self.names()).chain(self.aliases().iter().copied())
    }

    fn leaves_to_others(&self, word: &str) -> bool {
        self.spelling.not_prefixed.iter().any(|symbol| same_symbol(symbol, word))
    }

    fn rank_of(&self, word: &str) -> Option<Rank> {
        if self.symbols().iter().any(|symbol| same_symbol(symbol, word)) {
            Some(Rank::Symbol)
        } else if self.names().iter().any(|name| same_name(name, word)) {
            Some(Rank::Name)
        } else if self.aliases().iter().any(|alias| same_symbol(alias, word)) {
            // The plural of a symbol is as good as a name: `lbs` is a mass before it is a force.
            let is_plural = word.strip_suffix('s').is_some_and(|stem| same_symbol(self.symbol(), stem));
            Some(if is_plural { Rank::Name } else { Rank::Alias })
        } else {
            let mut spellings = self.symbols().into_iter().chain(self.aliases().iter().copied());
            spellings.any(|spelling| same_symbol_in_any_case(spelling, word)).then_some(Rank::WrongCase)
        }
    }
}

impl Scope<'_> {
    /// The expected unit and the units it is a product of. They are known even to an empty registry.
    fn own_units(&self) -> impl Iterator<Item = &'static UnitInfo> {
        let named = self.expected.and_then(|unit| unit.named);
        let terms = self.expected.into_iter().flat_map(|unit| unit.terms.as_slice()).filter_map(|term| term.unit);
        let factors = match named.and_then(|unit| unit.product) {
            Some(Shape::Product(factors)) => *factors,
            _ => &[],
        };
        let factors = factors.iter().filter_map(|(shape, _)| shape.named_unit());
        named.into_iter().chain(terms).chain(factors).flat_map(|unit| [unit, unit.stem.map_or(unit, |(stem, _)| stem)])
    }

    /// Calls `visit` for each unit that is spelled `word`, perhaps more than once.
    fn each_match(&self, word: &str, mut visit: impl FnMut(&'static UnitInfo, Rank)) {
        let mut test = |unit: &'static UnitInfo| unit.rank_of(word).into_iter().for_each(|rank| visit(unit, rank));
        self.registry.each_unit_like(word, &mut test);
        self.own_units().for_each(test);
    }

    pub(super) fn each_unit(&self, mut visit: impl FnMut(&'static UnitInfo)) {
        self.registry.each_unit(&mut visit);
        self.own_units().for_each(visit);
    }

    fn meaning(&self, unit: &'static UnitInfo, prefix: Prefix, rank: Rank) -> Meaning {
        Meaning { unit, prefix, rank, is_own: self.own_units().any(|own| own == unit) }
    }

    /// The meanings of `word` without any prefix.
    pub(super) fn whole_meanings(&self, word: &str) -> Candidates {
        let mut candidates = Candidates::default();
        self.each_match(word, |unit, rank| candidates.add(self.meaning(unit, Prefix::NONE, rank)));
        candidates
    }

    pub(super) fn meanings(&self, word: &str) -> Candidates {
        let mut candidates = self.whole_meanings(word);
        let best = candidates.best().map(|meaning| meaning.rank);
        // A whole symbol or name is never taken for a prefixed one, or for a slip in letter case.
        if matches!(best, Some(Rank::Symbol | Rank::Name)) {
            return candidates;
        }
        for &(prefix, name, symbol) in Prefix::ALL {
            if let Some(rest) = strip_prefix_name(word, name) {
                self.each_match(rest, |unit, rank| {
                    let is_a_word = matches!(rank, Rank::Name | Rank::Alias) || same_name(unit.name(), rest);
                    if is_a_word && unit.prefixes.allow(prefix) {
                        candidates.add(self.meaning(unit, prefix, Rank::Prefixed));
                    }
                });
            }
            let Some((rest, is_exact)) = strip_prefix_symbol(word, symbol) else { continue };
            // No prefix is a capital K, so it casts no doubt on the rest: `KB` is bytes and `Kb` bits.
            let is_exact = is_exact || (symbol == "k" && self.expected.is_some());
            self.each_match(rest, |unit, rank| {
                let rank = if is_exact && rank != Rank::WrongCase { Rank::Prefixed } else { Rank::WrongCase };
                let is_free = || {
                    if rank == Rank::Prefixed { !unit.leaves_to_others(word) } else { !self.is_shadowed(unit, prefix) }
                };
                if unit.prefixes.allow(prefix) && is_free() {
                    candidates.add(self.meaning(unit, prefix, rank));
                }
            });
        }
        candidates
    }

    /// Whether the prefixed symbol is the whole symbol of some other unit, as `ft` is.
    fn is_shadowed(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        prefixed_symbols(unit, prefix).any(|symbol| {
            let whole = self.whole_meanings(symbol.as_str());
            unit.leaves_to_others(symbol.as_str())
                || whole.iter().any(|other| other.rank == Rank::Symbol && other.unit.stem != Some((unit, prefix)))
        })
    }

    /// Whether the prefixed symbol, read with nothing expected, means this and nothing else.
    pub(super) fn reads_back(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        prefixed_symbols(unit, prefix).all(|symbol| {
            let meanings = self.meanings(symbol.as_str());
            let rank = meanings.best().map_or(Rank::Prefixed, |best| best.rank.min(Rank::Prefixed));
            let mut rivals = meanings.iter().filter(|meaning| meaning.rank == rank);
            !unit.leaves_to_others(symbol.as_str()) && rivals.all(|rival| rival.is(unit, prefix))
        })
    }
}

/// What follows a prefix's name, which NIST spells otherwise in `dekameter`, `kilohm` and `megohm`.
fn strip_prefix_name<'a>(word: &'a str, name: &str) -> Option<&'a str> {
    strip_in_any_case(word, name).filter(|rest| strip_in_any_case(rest, "hm").is_none()).or_else(|| match name {
        "deca" => strip_in_any_case(word, "deka"),
        "kilo" | "mega" => strip_in_any_case(word, &name[..3]).filter(|rest| strip_in_any_case(rest, "ohm").is_some()),
        _ => None,
    })
}

/// What follows a prefix's symbol, and whether that was in the right case. `m second` has no prefix.
fn strip_prefix_symbol<'a>(word: &'a str, symbol: &str) -> Option<(&'a str, bool)> {
    let (rest, is_exact) = if symbol == "µ" {
        (
            word.strip_prefix(|first| matches!(lowercase(fold(first)), 'µ' | 'u'))?,
            word.starts_with(['u', '\u{b5}', '\u{3bc}']),
        )
    } else {
        (strip_in_any_case(word, symbol)?, word.starts_with(symbol))
    };
    rest.starts_with(|first| first != '_' && is_word_character(first)).then_some((rest, is_exact))
}

/// The plain symbol and the ASCII one. The macros keep a symbol short enough for the buffer.
fn prefixed_symbols(unit: &UnitInfo, prefix: Prefix) -> impl Iterator<Item = Buffer<128>> {
    let symbol = prefix.spelling().1;
    [symbol, if symbol == "µ" { "u" } else { symbol }].into_iter().zip(unit.symbols()).filter_map(|(prefix, symbol)| {
        let mut text = Buffer::new();
        write!(text, "{prefix}{symbol}").ok().map(|()| text)
    })
}
