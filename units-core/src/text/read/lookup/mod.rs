//! What one word could mean. It knows nothing of the text around the word.

mod compound;
pub(super) mod meaning;
pub(super) mod miscased;
mod rivals;
mod users_first;

use core::cell::Cell;

use self::meaning::{Candidates, Case, Meaning, Rank};
use self::miscased::{cased, hides_a_size, weigh_capitals};
use self::users_first::with_users_first;
use super::Registry;
use crate::data::{Owner, Prefix, UnitInfo};
use crate::text::buffer::Buffer;
use crate::text::characters::{
    fold, is_name, is_space, is_word_character, lowercase, same_symbol, same_symbol_in_any_case, strip_in_any_case,
};
use crate::text::dynamic::DynUnit;

/// The units that a text may use, and the one that it is to be read into.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) registry: &'a Registry,
    pub(crate) expected: Option<&'a DynUnit>,
    /// How many searches of the registry the text has cost so far.
    pub(crate) searches: &'a Cell<u32>,
}

impl UnitInfo {
    pub(crate) fn symbols(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.spelling.symbol(), self.spelling.other_symbol()].into_iter().filter(|symbol| !symbol.is_empty())
    }

    fn names(&self) -> [&'static str; 3] {
        [self.spelling.name(), self.spelling.plural(), self.spelling.type_name()]
    }

    pub(crate) fn spellings(&self) -> impl Iterator<Item = &'static str> + use<> {
        let [name, plural, type_name] = self.names();
        let words = [self.spelling.symbol(), self.spelling.other_symbol(), name, plural, type_name];
        let aliases = self.aliases();
        // One loop, where a chain of iterators would be compiled as several.
        (0..words.len() + aliases.len())
            .map(move |index| words.get(index).copied().unwrap_or_else(|| aliases[index - words.len()]))
            .filter(|spelling| !spelling.is_empty())
    }

    /// Every word whose search must find it: its spellings, and those that it keeps for a quantity or another unit.
    pub(crate) fn search_words(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.spellings().chain(self.spelling.marked(&['?', '!']))
    }

    fn leaves_to_others(&self, word: &str) -> bool {
        self.spelling.not_prefixed().any(|symbol| same_symbol(symbol, word))
    }

    /// Names have no wrong case.
    pub(crate) fn rank_of(&self, word: &str, case: Case) -> Option<Rank> {
        let is_it = |spelling: &str| {
            if case == Case::Right { same_symbol(spelling, word) } else { same_symbol_in_any_case(spelling, word) }
        };
        if self.symbols().any(is_it) {
            Some(Rank::Symbol)
        } else if word.len() <= 2 * self.spelling.words.len()
            && self.names().iter().any(|name| could_be(word, name) && is_name(word, name))
        {
            Some(Rank::Name)
        } else if self.aliases().iter().copied().any(is_it) {
            // The plural of a symbol is as good as a name: `lbs` is a mass before it is a force.
            let is_plural =
                word.strip_suffix(['s', 'S']).is_some_and(|stem| same_symbol_in_any_case(self.symbol(), stem));
            Some(if is_plural { Rank::Name } else { Rank::Alias })
        } else {
            ((case == Case::Right || word.len() > 2) && self.spelling.if_expected().any(is_it))
                .then_some(Rank::IfExpected)
        }
    }
}

/// A quick test that spares most comparisons of a symbol with a name.
fn could_be(word: &str, name: &str) -> bool {
    word.len() > 2 || name.len() < 8
}

impl Scope<'_> {
    /// The expected unit and the units it is a product of.
    fn each_expected_factor(&self, visit: &mut dyn FnMut(&'static UnitInfo, Prefix)) {
        let Some(expected) = self.expected else { return };
        let formula = expected.named.and_then(UnitInfo::product);
        let factors = (0..).map_while(|index| formula?.operand(index)).filter_map(|(shape, _)| shape.named_unit());
        let terms = expected.terms.as_slice();
        // The name of a unit that was read with a prefix is its stem.
        let named = expected.named.filter(|named| !terms.iter().any(|term| term.unit == Some(named)));
        for unit in named.into_iter().chain(factors) {
            visit(unit, Prefix::NONE);
        }
        for term in terms {
            term.unit.into_iter().for_each(|unit| visit(unit, term.prefix));
        }
    }

    /// The same with their stems. They are known even to an empty registry.
    fn each_own_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        self.each_expected_factor(&mut |unit, _| {
            visit(unit);
            unit.stem().into_iter().for_each(|(stem, _)| visit(stem));
        });
    }

    pub(crate) fn each_unit(&self, mut visit: impl FnMut(&'static UnitInfo)) {
        self.registry.each_unit(&mut visit);
        self.each_own_unit(&mut visit);
    }

    /// Whether some quantity, to the power `root`, has this fingerprint.
    pub(crate) fn knows_quantity(&self, (fingerprint, root): (u64, u64)) -> bool {
        let mut is_known = false;
        self.each_unit(|unit| is_known |= unit.quantity.fingerprint.wrapping_mul(root) == fingerprint);
        is_known
    }

    /// Visits at least each unit that is spelled `word` in any case, perhaps more than once.
    pub(super) fn search(&self, word: &str, mut visit: impl FnMut(&'static UnitInfo)) {
        self.searches.set(self.searches.get() + 1);
        self.registry.each_unit_like(word, &mut visit);
        self.each_own_unit(&mut visit);
    }

    fn offer(&self, candidates: &mut Candidates, mut meaning: Meaning) {
        if meaning.rank == Rank::IfExpected && self.expected.is_none() {
            return;
        }
        self.each_own_unit(&mut |own| {
            meaning.is_own |= own == meaning.unit || own.stem() == Some((meaning.unit, meaning.prefix));
        });
        candidates.add(meaning);
    }

    /// The units that are spelled just so, with no prefix.
    pub(crate) fn whole_meanings(&self, word: &str) -> Candidates {
        let mut candidates = Candidates::default();
        self.add_whole(word, Case::Right, &mut candidates);
        if candidates.best().is_none() {
            self.add_national(word, &mut candidates);
        }
        self.keep_customary(&mut candidates);
        with_users_first(candidates)
    }

    /// The meanings of a word as it stands. If it has none, those that it has in another case.
    pub(crate) fn meanings(&self, word: &str) -> Candidates {
        let mut candidates = self.spelled_so(word);
        self.keep_customary(&mut candidates);
        self.weigh_rivals(word, &mut candidates);
        candidates
    }

    fn spelled_so(&self, word: &str) -> Candidates {
        let mut candidates = Candidates::default();
        let is_reserved = self.add_whole(word, Case::Right, &mut candidates);
        if let Some(others) = self.instead_of_rare_name(word, &candidates) {
            return others;
        }
        weigh_capitals(word, self.expected.and_then(|expected| expected.named), &mut candidates);
        // A whole symbol or name is never a prefixed one, unless the latter is the user's.
        if !candidates.iter().any(|meaning| meaning.rank <= Rank::Name && !meaning.may_give_way()) {
            let is_taken = candidates.iter().any(|meaning| meaning.rank <= Rank::Name);
            self.add_prefixed(word, Case::Right, &mut candidates);
            if is_taken {
                candidates.revise(|meaning| {
                    (meaning.prefix == Prefix::NONE || meaning.is_own || meaning.is_users()).then_some(meaning)
                });
            }
        }
        if candidates.best().is_none() {
            self.add_scales(word, &mut candidates);
            self.add_national(word, &mut candidates);
        }
        // One letter has no prefix whose size is at stake: `R` is the rankine where that is expected, and else as `r`.
        if is_reserved && word.len() == 1 && candidates.iter().all(|meaning| meaning.rank == Rank::IfExpected) {
            self.add_whole(word, Case::Wrong, &mut candidates);
        }
        if candidates.best().is_none() && !is_reserved {
            return self.other_cases(word);
        }
        self.users_in_another_case(word, &candidates).unwrap_or_else(|| with_users_first(candidates))
    }

    /// Also says whether some unit keeps the word: for where it is expected, or for another that may not be linked.
    pub(crate) fn add_whole(&self, word: &str, case: Case, candidates: &mut Candidates) -> bool {
        let mut is_reserved = false;
        self.search(word, |unit| match unit.rank_of(word, case) {
            Some(rank) => {
                is_reserved |= rank == Rank::IfExpected;
                self.offer(candidates, cased(Meaning::new(unit, Prefix::NONE, rank, case), word));
            }
            None => is_reserved |= unit.leaves_to_others(word),
        });
        is_reserved
    }

    pub(crate) fn add_prefixed(&self, word: &str, case: Case, candidates: &mut Candidates) {
        let Some(first) = word.chars().next().map(|first| lowercase(fold(first))) else { return };
        for &(prefix, name, symbol) in Prefix::ALL {
            let after_name =
                (case == Case::Right && name.starts_with(first)).then(|| strip_prefix_name(word, name)).flatten();
            if let Some(rest) = after_name {
                self.search(rest, |unit| {
                    let is_a_word = match unit.rank_of(rest, Case::Right) {
                        Some(Rank::Name | Rank::Alias) => true,
                        rank => rank.is_some() && is_name(rest, unit.spelling.name()),
                    };
                    if is_a_word && unit.prefixes.allow(prefix) {
                        let rank = if unit.typed_prefixes.has(prefix) { Rank::Name } else { Rank::PrefixedSymbol };
                        self.offer(candidates, Meaning::new(unit, prefix, rank, case));
                    }
                });
            }
            let Some(rest) = strip_prefix_symbol(word, symbol, first, case) else { continue };
            self.search(rest, |unit| {
                // Nobody means a rare unit with an unusual prefix, and then mistypes it.
                let is_likely = unit.spelling.owner != Owner::RareInCatalogue || unit.typed_prefixes.has(prefix);
                let is_free = || match case {
                    Case::Right => !unit.leaves_to_others(word),
                    _ => is_likely && !self.is_shadowed(unit, prefix),
                };
                let rank =
                    match unit.prefixes.allow(prefix).then(|| unit.rank_of(rest, case)).flatten().filter(|_| is_free())
                    {
                        Some(_) if symbol == "µ" && first == 'm' => Rank::PrefixedAlias,
                        Some(Rank::Symbol) if unit.typed_prefixes.has(prefix) => Rank::Symbol,
                        Some(Rank::Symbol) => Rank::PrefixedSymbol,
                        // A name has no wrong case, but in `MBAR` the capitals leave the prefix in doubt.
                        Some(Rank::Name) if case == Case::Right && hides_a_size(word, unit, prefix) => return,
                        Some(Rank::Name | Rank::Alias) => Rank::PrefixedAlias,
                        _ => return,
                    };
                self.offer(candidates, cased(Meaning::new(unit, prefix, rank, case), word));
            });
        }
    }

    /// Whether the prefixed symbol is the whole symbol of some other unit, as `ft` is.
    fn is_shadowed(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        prefixed_symbols(unit, prefix).any(|symbol| {
            let is_another = |other: &Meaning| other.rank == Rank::Symbol && !other.is(unit, prefix);
            unit.leaves_to_others(symbol.as_str()) || self.whole_meanings(symbol.as_str()).iter().any(is_another)
        })
    }

    /// Whether the prefixed symbol may be printed. A unit with a type owns its symbol, which spares a search.
    pub(crate) fn prints_back(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        let is_typed = unit.typed_prefixes.has(prefix) && unit.spelling.not_prefixed().next().is_none();
        is_typed || self.reads_back(unit, prefix)
    }

    /// Whether the prefixed symbol, read with nothing expected, means this and nothing else.
    fn reads_back(&self, unit: &'static UnitInfo, prefix: Prefix) -> bool {
        prefixed_symbols(unit, prefix).all(|symbol| {
            let meanings = Scope { expected: None, ..*self }.meanings(symbol.as_str());
            let best = meanings.best().filter(|best| best.case == Case::Right).map(Meaning::cost);
            let mut rivals = meanings.iter().filter(|meaning| Some(meaning.cost()) == best);
            !unit.leaves_to_others(symbol.as_str()) && rivals.all(|rival| rival.is(unit, prefix))
        })
    }
}

/// What follows a prefix's name, which NIST spells otherwise in `dekameter`, `kilohm` and `megohm`.
fn strip_prefix_name<'a>(word: &'a str, name: &str) -> Option<&'a str> {
    let rest =
        strip_in_any_case(word, name).filter(|rest| strip_in_any_case(rest, "hm").is_none()).or_else(
            || match name {
                "deca" => strip_in_any_case(word, "deka"),
                "kilo" | "mega" => {
                    strip_in_any_case(word, &name[..3]).filter(|rest| strip_in_any_case(rest, "ohm").is_some())
                }
                _ => None,
            },
        )?;
    Some(rest.trim_start_matches(|first| is_space(first) || matches!(first, '-' | '_'))).filter(|rest| !rest.is_empty())
}

/// What follows a prefix's symbol. `first` is the word's first letter in lower case. `m second` has no prefix.
fn strip_prefix_symbol<'a>(word: &'a str, symbol: &str, first: char, case: Case) -> Option<&'a str> {
    let rest = match (symbol, case) {
        // Medicine writes `mcg`, since a `µ` by hand looks like an `m`.
        ("µ", _) if first == 'm' => strip_in_any_case(word, "mc").filter(|rest| {
            (case != Case::Right || word.starts_with("mc"))
                && ["g", "l", "mol"].iter().any(|unit| unit.eq_ignore_ascii_case(rest))
        }),
        ("µ", Case::Right) => word.strip_prefix(['u', '\u{b5}', '\u{3bc}']),
        ("µ", _) => word.strip_prefix(|_| matches!(first, 'µ' | 'u')),
        (_, Case::Right) => word.strip_prefix(symbol),
        _ => strip_in_any_case(word, symbol),
    };
    rest.filter(|rest| rest.starts_with(|first| first != '_' && is_word_character(first)))
}

/// The plain symbol and the ASCII one. The macros keep a symbol short enough for the buffer.
fn prefixed_symbols(unit: &UnitInfo, prefix: Prefix) -> impl Iterator<Item = Buffer<128>> {
    let symbol = prefix.spelling().1;
    let plain = (symbol, unit.symbol());
    let ascii = Some((if symbol == "µ" { "u" } else { symbol }, unit.ascii_symbol())).filter(|ascii| *ascii != plain);
    [Some(plain), ascii].into_iter().flatten().filter_map(|(prefix, symbol)| Buffer::joined(&[prefix, symbol]))
}
