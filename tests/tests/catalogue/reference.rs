//! Generates `docs/units.md`, and the lists of units in the rustdoc of each quantity, from the declarations.

use std::fmt::Write;

use units_si::{DynUnit, Registry, System, UnitInfo};

use crate::generated::{read, read_folder};

const HEADER: &str = "# Units

Generated from the declarations by `UPDATE_DOCS=1 cargo test --test catalogue reference`.

Every unit is there with default features. The column \"Import from\" has its module, where `si` is `units_si` and
`imperial` is `units_imperial`. A unit that is not in a prelude is imported by name, as in
`use units_si::information::Nibble;`. \"Prefixes\" means that text may put any prefix on it, whether or not there is a type
for that. A unit with no definition is the first of a base.

These traits are other names for a quantity, with the same units:

| Trait | Quantity |
|---|---|
";

fn code(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("`{text}`") }
}

pub(crate) fn tables() -> Vec<String> {
    read_folder("../units-si/src/tables")
}

/// Traits have no run-time form, so they come from the source.
pub(crate) fn other_names() -> Vec<(String, String)> {
    let row = |line: &str| {
        let (name, quantity) = line.strip_prefix("    pub trait ")?.strip_suffix(';')?.split_once(" = ")?;
        Some((name.to_owned(), quantity.to_owned()))
    };
    let mut rows: Vec<_> = tables().iter().flat_map(|table| table.lines().filter_map(row)).collect();
    rows.sort();
    rows
}

/// The module whose table names it or the unit that it comes with, or its crate's prelude if that holds it.
fn module(unit: &UnitInfo, home: &str, words: &[String]) -> String {
    let (name, short) = (unit.type_name(), home.split("::").next().unwrap());
    let root = read(format!("../units-{short}/src/lib.rs"));
    let lists = ["in_prelude:", "outside:"].map(|label| root.split(label).nth(1).unwrap().split(';').next().unwrap());
    let length_of_stem = |module: &&str| {
        let table = read(format!("../units-{short}/src/tables/{module}.rs")).to_lowercase();
        let declared = table.lines().filter_map(|line| Some(line.strip_prefix("    pub ")?.split_once(':')?.0));
        declared.filter(|stem| name.to_lowercase().ends_with(stem)).map(str::len).max()
    };
    let module = lists.iter().flat_map(|list| list.split_whitespace()).max_by_key(length_of_stem).unwrap();
    let is_listed = lists[0].split_whitespace().any(|known| known == module) && !words.iter().any(|word| word == name);
    let is_exported = |line: &str| {
        line.contains("crate::engineering::{") && line.split(['{', ' ', ',', '}']).any(|word| word == name)
    };
    let is_in_prelude = is_listed || root.lines().any(is_exported);
    format!("{short}::{}", if is_in_prelude { "prelude" } else { module })
}

fn everyday_words() -> Vec<String> {
    let roots = ["si", "imperial"].map(|name| read(format!("../units-{name}/src/lib.rs")));
    let lists = roots.iter().flat_map(|root| root.lines().filter_map(|line| line.split_once("words: ")));
    lists.flat_map(|(_, words)| words.trim_end_matches(';').split(' ').map(str::to_owned)).collect()
}

/// Each unit, and where it is declared.
fn catalogue() -> Vec<(&'static UnitInfo, &'static str)> {
    let imperial: Vec<_> = Registry::new(units_imperial::UNITS).units().collect();
    let home = |unit| match imperial.contains(&unit) {
        true => "imperial",
        false if module(unit, "si", &[]) == "si::cgs" => "si::cgs",
        false => "si",
    };
    const ALL: units_si::UnitSet = units_si::UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    Registry::new(ALL).units().map(|unit| (unit, home(unit))).collect()
}

fn page() -> String {
    let (mut page, words) = (HEADER.to_owned(), everyday_words());
    for (name, quantity) in other_names() {
        writeln!(page, "| `{name}` | [{quantity}](#{}) |", quantity.to_lowercase()).unwrap();
    }
    for units in catalogue().chunk_by(|a, b| a.0.quantity_name() == b.0.quantity_name()) {
        let columns = "| Type | Import from | Symbol | Definition | Also read as |\n|---|---|---|---|---|";
        writeln!(page, "\n## {}\n\n{columns}", units[0].0.quantity_name()).unwrap();
        for (unit, home) in units {
            let ascii =
                Some(unit.ascii_symbol()).filter(|ascii| *ascii != unit.symbol() && !unit.aliases().contains(ascii));
            let mut others: Vec<_> = ascii.into_iter().chain(unit.aliases().iter().copied()).map(code).collect();
            others.extend(unit.takes_prefixes().then(|| "prefixes".to_owned()));
            let (name, home) = (code(unit.type_name()), code(&module(unit, home, &words)));
            let (symbol, definition) = (code(unit.symbol()), code(unit.definition()));
            writeln!(page, "| {name} | {home} | {symbol} | {definition} | {} |", others.join(", ")).unwrap();
        }
    }
    page
}

fn rustdoc() -> String {
    let mut source = String::from(
        "//! The exponents and the units of each quantity, for its rustdoc.\n//!\n\
         //! Generated by `UPDATE_DOCS=1 cargo test --test catalogue reference`.\n\n#[rustfmt::skip]\nmacro_rules! reference {\n",
    );
    let (catalogue, words) = (catalogue(), everyday_words());
    for units in catalogue.chunk_by(|a, b| a.0.quantity_name() == b.0.quantity_name()) {
        let (quantity, first) = (units[0].0.quantity_name(), DynUnit::try_from(units[0].0).unwrap());
        let mut text = format!("\n# Units\n\nIn bases it is `{}`.\n", System::Si.unit_like(&first).unwrap());
        for (place, title) in [("si", "SI and metric"), ("si::cgs", "In `cgs`"), ("imperial", "In `units-imperial`")] {
            let link = |unit: &UnitInfo| match unit.type_name() {
                name if place == "imperial" || words.iter().any(|word| word == name) => {
                    format!("`{name}` ({})", unit.symbol())
                }
                name => format!("[`{name}`](type@crate::{name}) ({})", unit.symbol()),
            };
            let links: Vec<_> = catalogue
                .iter()
                .filter(|(unit, home)| *home == place && unit.quantity_name() == quantity)
                .map(|(unit, _)| link(unit))
                .collect();
            if !links.is_empty() {
                write!(text, "\n- {title}: {}", links.join(", ")).unwrap();
            }
        }
        writeln!(source, "    ({quantity}) => {{ {text:?} }};").unwrap();
    }
    for (name, quantity) in other_names() {
        writeln!(source, "    ({name}) => {{ reference!({quantity}) }};").unwrap();
    }
    source + "}\n"
}

#[test]
fn the_reference_is_up_to_date() {
    crate::generated::assert_up_to_date("units.md", &page());
    crate::generated::assert_up_to_date("../units-si/src/reference.rs", &rustdoc());
}
