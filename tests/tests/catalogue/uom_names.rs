//! Generates `docs/uom-names.md`, by holding the size of each of uom's units to ours.

use std::fmt::Write;

use units_si::{DynUnit, Registry, UnitInfo};

const HEADER: &str = "# uom's names

Generated from uom 0.38 and the declarations by `UPDATE_DOCS=1 cargo test up_to_date`.

Each of uom's units stands beside the type that has its size, to the seven digits that uom gives. [Units](units.md) has the
module of each type. **Another size** marks a unit whose name or symbol belongs here to a unit that is not the same.
";

/// The name and the symbol of one of uom's units, and how large one of it is in the coherent unit.
struct Theirs {
    name: String,
    symbol: &'static str,
    size: f64,
}

/// The name of uom's module, our coherent unit of that quantity, and uom's units.
fn quantities() -> Vec<(&'static str, DynUnit, Vec<Theirs>)> {
    macro_rules! quantity {
        ($module:ident, $quantity:ident) => {{
            let theirs = uom::si::$module::units().map(|unit| Theirs {
                name: format!("{unit:?}").split('(').next().unwrap().to_owned(),
                symbol: unit.abbreviation(),
                size: format!("1 {}", unit.singular()).parse::<uom::si::f64::$quantity>().unwrap().value,
            });
            (stringify!($module), DynUnit::of::<units_si::quantities::f64::$quantity>(), theirs.collect())
        }};
    }
    include!(concat!(env!("OUT_DIR"), "/uom_units.rs"))
}

/// What stands beside the unit, or `None` if nothing here is like it.
fn counterpart(theirs: &Theirs, ours: &[(&UnitInfo, f64)]) -> Option<String> {
    let letters = |text: &str| text.replace([' ', '·', '⋅', '_'], "");
    let is_namesake = |unit: &UnitInfo| unit.type_name().eq_ignore_ascii_case(&letters(&theirs.name));
    let has_symbol = |unit: &UnitInfo| letters(unit.symbol()) == letters(theirs.symbol);
    let has_size = |size: f64| (size / theirs.size - 1.0).abs() < 1e-6;
    let alike = ours.iter().filter(|(_, size)| has_size(*size));
    let same = alike
        .min_by_key(|(unit, _)| (!is_namesake(unit), !has_symbol(unit)))
        .map(|(unit, _)| format!("`{}`", unit.type_name()));
    let namesake =
        ours.iter().find(|(unit, _)| is_namesake(unit)).or_else(|| ours.iter().find(|(unit, _)| has_symbol(unit)));
    let Some((other, size)) = namesake.filter(|(_, size)| !has_size(*size)) else { return same };
    let same = same.map(|same| same + ". ").unwrap_or_default();
    Some(format!("{same}**Another size:** `{}` is {:.7} of it.", other.type_name(), size / theirs.size))
}

fn page() -> String {
    let mut page = HEADER.to_owned();
    let units: Vec<_> = Registry::global().units().map(|unit| (unit, DynUnit::try_from(unit).unwrap())).collect();
    for (module, coherent, theirs) in quantities() {
        let ours = units.iter().filter(|(unit, _)| !unit.is_level());
        let ours: Vec<_> =
            ours.filter_map(|(info, unit)| Some((*info, unit.conversion_to(&coherent).ok()?.apply(1.0)))).collect();
        writeln!(page, "\n## `{module}`\n\n| uom | Here |\n|---|---|").unwrap();
        let mut missing = Vec::new();
        for unit in &theirs {
            match counterpart(unit, &ours) {
                Some(here) => writeln!(page, "| `{}` | {here} |", unit.name).unwrap(),
                None => missing.push(format!("`{}`", unit.name)),
            }
        }
        if !missing.is_empty() {
            writeln!(page, "\nThese have no type, and take a line to [declare](declaring.md): {}.", missing.join(", "))
                .unwrap();
        }
    }
    page
}

#[test]
fn uoms_names_are_up_to_date() {
    let page = page();
    for name in ["btu", "acre", "acre_foot", "fathom"] {
        assert!(
            page.lines().any(|line| line.starts_with(&format!("| `{name}` ")) && line.contains("Another size")),
            "{name}"
        );
    }
    crate::generated::assert_up_to_date("uom-names.md", &page);
}
