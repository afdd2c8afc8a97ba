//! The units that are not registered, made again for [`Registry::units`].

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::chain::{Chain, Link};
use super::registered;
use super::unit_set::{ByFormula, Unlisted};
use crate::data::{Origin, Prefix, QuantityInfo, Shape, Spelling, UnitInfo, leaked, leaked_slice, leaked_text};
use crate::text::read::{Registry, UnitSet};

/// They are made once for the sets that are registered, and kept, as every `UnitInfo` is.
pub(crate) fn units() -> &'static [&'static UnitInfo] {
    static MADE: Chain<(usize, &[&UnitInfo])> = Chain::new();
    let version = registered::version();
    MADE.iter().find(|made| made.0 == version).map(|made| made.1).unwrap_or_else(|| {
        let units = &*registered::sets().flat_map(derived_from).collect::<Vec<_>>().leak();
        MADE.add(leaked(Link::new((version, units))));
        units
    })
}

fn derived_from(set: &UnitSet) -> Vec<&'static UnitInfo> {
    let mut units = Vec::new();
    set.each_part(&mut |stems, unlisted| {
        for stem in stems {
            let typed = Prefix::ALL.iter().filter(|row| stem.typed_prefixes.has(row.0));
            units.extend(typed.filter_map(|row| prefixed(stem, row.0)));
        }
        match unlisted {
            Unlisted::Lines(lines) => units.extend(compounds(lines, set)),
            #[cfg(all(feature = "std", target_pointer_width = "64"))]
            Unlisted::Unpacked(compounds) => units.extend(compounds),
        }
    });
    units
}

fn compounds(ByFormula { lines, ids }: ByFormula, set: &UnitSet) -> impl Iterator<Item = &'static UnitInfo> {
    let mut quantity_name = "";
    lines.lines().zip(ids).filter_map(move |(line, ids)| {
        let (line, name) = line.rsplit_once('\t')?;
        quantity_name = if name.is_empty() { quantity_name } else { name };
        compound(compound_spelling(line)?, quantity_name, *ids, set)
    })
}

/// As the option `prefixes` declares it.
pub(super) fn prefixed(stem: &'static UnitInfo, prefix: Prefix) -> Option<&'static UnitInfo> {
    let (name, symbol) = prefix.spelling();
    let joined = |prefix: &str, stem: &str| leaked_text(format_args!("{prefix}{stem}"));
    let (mut start, mut end) = (name.chars(), stem.type_name().trim_start_matches("r#").chars());
    let (capital, small) = (start.next()?.to_ascii_uppercase(), end.next()?.to_lowercase());
    let (base, power) = (if prefix.is_binary() { "2^" } else { "1e" }, prefix.scale().factor(0)?.1);
    let spelling = Spelling::leaked([
        leaked_text(format_args!("{capital}{}{small}{}", start.as_str(), end.as_str())),
        joined(name, stem.name()),
        joined(name, stem.plural()),
        joined(symbol, stem.symbol()),
        joined(if symbol == "µ" { "u" } else { symbol }, stem.ascii_symbol()),
        "",
        leaked_text(format_args!("{base}{power} * {}", stem.type_name())),
    ])?;
    let aliases = leaked_slice(stem.aliases().iter().copied().filter(|alias| alias.chars().count() <= 2));
    aliases.iter_mut().for_each(|alias| *alias = joined(symbol, alias));
    let spelling = Spelling { aliases, owner: stem.spelling.owner, ..spelling };
    let is_shadowed = stem.spelling.not_prefixed().any(|other| other == spelling.symbol());
    Some(leaked(UnitInfo::prefixed(spelling, stem, prefix, is_shadowed)))
}

fn compound_spelling(line: &str) -> Option<Spelling> {
    let [type_name, plural_word, symbol, ascii, definition] = line.split('\t').collect::<Vec<_>>()[..] else {
        return None;
    };
    let spaced = type_name.chars().flat_map(|letter| [letter.is_uppercase().then_some(' '), Some(letter)]);
    let spaced: String = spaced.flatten().skip(1).collect();
    let codes = spaced.split(' ').zip('\0'..'\t');
    let definition = codes.fold(String::from(definition), |text, (word, code)| text.replace(code, word));
    let name = spaced.to_lowercase();
    let mut words: Vec<_> = name.split(' ').map(String::from).collect();
    if let Some((index, plural)) = plural_word.split_at_checked(1) {
        let word = words.get_mut(index.parse::<usize>().ok()?)?;
        *word = if plural.is_empty() { format!("{word}s") } else { plural.into() };
    }
    let ascii = if ascii.is_empty() { symbol } else { ascii };
    let spelling = Spelling::leaked([type_name, &name, &words.join(" "), symbol, ascii, "", &definition])?;
    Some(Spelling { is_compound: true, ..spelling })
}

/// Reads the symbol with the units of its own catalogue, so that no unit of the user's can get in the way.
fn compound(
    spelling: Spelling,
    quantity_name: &'static str,
    (id, quantity_id): (u64, u64),
    set: &UnitSet,
) -> Option<&'static UnitInfo> {
    let terms = Registry::new(*set).parse_unit(spelling.symbol()).ok()?.terms;
    let mut factors = Vec::new();
    for term in terms.as_slice() {
        let unit = if term.prefix == Prefix::NONE { term.unit? } else { prefixed(term.unit?, term.prefix)? };
        factors.push((leaked(Shape::Named(unit)), term.power.into()));
    }
    let formula = leaked(Shape::Root(leaked(Shape::Product(factors.leak())), terms.root.into()));

    let mut declared = None;
    set.each_unit(|unit| declared = declared.or((unit.quantity.id == quantity_id).then_some(unit.quantity)));
    let quantity = match declared {
        Some(quantity) => quantity,
        None => {
            let exponents = leaked(terms.exponents()?);
            leaked(QuantityInfo::new(quantity_id, quantity_name, quantity_name.len(), None, None, exponents))
        }
    };
    Some(leaked(UnitInfo::new(id, spelling, quantity, leaked(terms.scale()?), Origin::Absolute).product_of(formula)))
}
