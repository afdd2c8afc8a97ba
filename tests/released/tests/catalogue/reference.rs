//! Generates `docs/units.md` from the declarations.

use std::fmt::Write;
use std::fs;

use units_si::{Registry, UnitInfo, UnitSet};

const HEADER: &str = "# Units

Generated from the declarations by `UPDATE_DOCS=1 cargo test --test catalogue reference`.

A unit marked ✱ needs the feature `all-units`. \"Prefixes\" means that text may put any prefix on it, whether or not
there is a type for that. A unit with no definition is the first of a base.

These traits are other names for a quantity, with the same units:

| Trait | Quantity |
|---|---|
";

fn code(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("`{text}`") }
}

/// Traits have no run-time form, so they come from the source.
fn other_names() -> Vec<String> {
    let sources =
        fs::read_dir("../units-si/src").unwrap().map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
    let row = |line: &str| {
        let (name, quantity) = line.strip_prefix("    pub trait ")?.strip_suffix(';')?.split_once(" = ")?;
        Some(format!("| `{name}` | [{quantity}](#{}) |\n", quantity.to_lowercase()))
    };
    let mut rows: Vec<_> = sources.flat_map(|source| source.lines().filter_map(row).collect::<Vec<_>>()).collect();
    rows.sort();
    rows
}

fn page() -> String {
    const RARE: UnitSet = UnitSet::union(&[units_si::__RARE_UNITS, units_imperial::__RARE_UNITS]);
    let [rare, cgs, imperial] =
        [RARE, units_si::__CGS_UNITS, units_imperial::UNITS].map(|set| Registry::new(set).units().collect::<Vec<_>>());
    let units: Vec<&UnitInfo> = Registry::global().units().collect();
    let mut page = HEADER.to_owned() + &other_names().concat();
    for units in units.chunk_by(|a, b| a.quantity_name() == b.quantity_name()) {
        let columns = "| Type | In | Symbol | Definition | Also read as |\n|---|---|---|---|---|";
        writeln!(page, "\n## {}\n\n{columns}", units[0].quantity_name()).unwrap();
        for unit in units {
            let home = if imperial.contains(unit) {
                "imperial"
            } else if cgs.contains(unit) {
                "si::cgs"
            } else {
                "si"
            };
            let ascii =
                Some(unit.ascii_symbol()).filter(|ascii| *ascii != unit.symbol() && !unit.aliases().contains(ascii));
            let mut others: Vec<_> = ascii.into_iter().chain(unit.aliases().iter().copied()).map(code).collect();
            others.extend(unit.takes_prefixes().then(|| "prefixes".to_owned()));
            let name = code(unit.type_name()) + if rare.contains(unit) { " ✱" } else { "" };
            writeln!(
                page,
                "| {name} | {home} | {} | {} | {} |",
                code(unit.symbol()),
                code(unit.definition()),
                others.join(", ")
            )
            .unwrap();
        }
    }
    page
}

#[test]
fn the_reference_is_up_to_date() {
    crate::generated::assert_up_to_date("units.md", &page());
}
