//! The units that are not registered, made again for [`Registry::units`].

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::chain::{Chain, Link};
use super::registered;
use super::unit_set::ByFormula;
use crate::data::{Origin, Owner, Prefix, QuantityInfo, Shape, Spelling, UnitInfo, leaked};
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
    set.each_part(&mut |stems, by_formula| {
        for stem in stems {
            let typed = Prefix::ALL.iter().filter(|row| stem.typed_prefixes.has(row.0));
            units.extend(typed.filter_map(|row| prefixed(stem, row.0)));
        }
        let ByFormula { lines, ids } = by_formula.unwrap_or(ByFormula { lines: "", ids: &[] });
        let mut quantity_name = "";
        for (line, ids) in lines.lines().zip(ids) {
            let (line, name) = line.rsplit_once('\t').unwrap_or_default();
            quantity_name = if name.is_empty() { quantity_name } else { name };
            units.extend(compound_spelling(line).and_then(|spelling| compound(spelling, quantity_name, *ids, set)));
        }
    });
    units
}

/// As the option `prefixes` declares it.
fn prefixed(stem: &'static UnitInfo, prefix: Prefix) -> Option<&'static UnitInfo> {
    let (name, symbol) = prefix.spelling();
    let mut letters = stem.type_name().trim_start_matches("r#").chars();
    let first = letters.next()?.to_lowercase();
    let words = [
        format!("{}{}{first}{}", name[..1].to_uppercase(), &name[1..], letters.as_str()),
        format!("{name}{}", stem.name()),
        format!("{name}{}", stem.plural()),
        format!("{symbol}{}", stem.symbol()),
        format!("{}{}", symbol.replace('µ', "u"), stem.ascii_symbol()),
        match prefix.scale().factor(0)? {
            (_, power) if prefix.is_binary() => format!("2^{power} * {}", stem.type_name()),
            (_, power) => format!("1e{power} * {}", stem.type_name()),
        },
    ];
    let short_aliases = stem.aliases().iter().filter(|alias| alias.chars().count() <= 2);
    let aliases = short_aliases.map(|alias| &*format!("{symbol}{alias}").leak()).collect::<Vec<_>>().leak();
    let spelling =
        Spelling { aliases, owner: stem.spelling.owner, ..Spelling::leaked(words.each_ref().map(String::as_str))? };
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
    let spelling = Spelling::leaked([type_name, &name, &words.join(" "), symbol, ascii, &definition])?;
    Some(Spelling { is_compound: true, owner: Owner::RareInCatalogue, ..spelling })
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
