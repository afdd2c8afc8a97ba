//! Writes the code through which rustc checks some tables: the units, the names and methods of the preludes, and uom's units.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() {
    let files = [
        ("typed_rows.rs", typed_rows()),
        ("preludes.rs", preludes()),
        ("methods.rs", methods()),
        ("uom_units.rs", uom_units()),
    ];
    for (file, code) in files {
        fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join(file), code).unwrap();
    }
}

/// The text of a file, or of all the files in a folder but hidden ones such as `.DS_Store`.
fn read(path: impl AsRef<Path>) -> String {
    println!("cargo::rerun-if-changed={}", path.as_ref().display());
    match fs::read_dir(&path) {
        Ok(entries) => entries
            .map(|entry| entry.unwrap())
            .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
            .map(|entry| read(entry.path()))
            .collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

/// Imports each pinned name from its prelude, and every other name of the library from a glob beside that prelude.
fn preludes() -> String {
    let sources =
        ["../units-core/src", "../units-si/src", "../units-imperial/src", "../docs/units.md"].map(read).concat();
    let words: Vec<_> =
        sources.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').filter(|word| !word.is_empty()).collect();
    let is_name = |pair: &&[&str]| {
        let is_declared = ["fn", "mod", "macro_rules", "as"].contains(&pair[0]) && pair[1].len() > 2;
        let is_keyword =
            ["Self", "self", "crate", "super", "for", "else", "impl", "use", "const", "type", "where", "dyn"]
                .contains(&pair[1]);
        pair[1].starts_with(|first: char| first.is_uppercase() || (is_declared && first.is_lowercase())) && !is_keyword
    };
    let names: BTreeSet<_> = words.windows(2).filter(is_name).map(|pair| pair[1]).collect();
    let mut code = String::new();
    for catalogue in ["si", "imperial"] {
        let pinned = read(format!("data/preludes/{catalogue}.txt"));
        let pinned: BTreeSet<_> = pinned.split_whitespace().collect();
        let list = |names: &mut dyn Iterator<Item = &&str>| names.map(|name| format!("r#{name},")).collect::<String>();
        let (kept, others) = (list(&mut pinned.iter()), list(&mut names.difference(&pinned)));
        for (float, path) in [("f64", "prelude"), ("f32", "f32::prelude")] {
            writeln!(code, "closed!({catalogue}_{float}: units_{catalogue}::{path}, [{kept}], [{others}]);").unwrap();
        }
    }
    code
}

/// Gives a user's trait the name of every function and constant of the library, and asks each type for those of them
/// that it did not have.
fn methods() -> String {
    let sources = ["../units-core/src", "../units-si/src", "../units-imperial/src"].map(read).concat();
    let code = sources
        .lines()
        .filter(|line| !["//", "pub(crate)", "pub(super)"].iter().any(|start| line.trim().starts_with(start)));
    let words: Vec<_> = code.flat_map(|line| line.split([' ', '(', '<', ':'])).collect();
    let is_name = |name: &&str| {
        name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_') && name.len() > 1
    };
    let declared = words.windows(2).filter(|pair| ["fn", "const"].contains(&pair[0])).map(|pair| pair[1]);
    let names: BTreeSet<_> = declared.filter(is_name).collect();
    let list = |names: &mut dyn Iterator<Item = &&str>| names.map(|name| format!("r#{name} ")).collect::<String>();
    let mut code = format!("users_trait!({});\n", list(&mut names.iter()));
    for (index, row) in read("data/methods.tsv").lines().skip(1).enumerate() {
        let [glob, of, pinned] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("bad row: {row}") };
        let pinned = pinned.split(' ').collect();
        writeln!(code, "lacks!(row_{index}: {glob}, {of}, {});", list(&mut names.difference(&pinned))).unwrap();
    }
    code
}

/// Each of uom's quantities, with its module.
fn uom_units() -> String {
    let aliases = read("../units-si/src/quantities/aliases.rs");
    let quantities = aliases.lines().filter_map(|line| line.strip_prefix("            ")?.split(' ').next());
    let row = |quantity: &str| {
        let module = quantity.chars().fold(String::new(), |words, letter| {
            let gap = if letter.is_uppercase() && !words.is_empty() { "_" } else { "" };
            format!("{words}{gap}{}", letter.to_lowercase())
        });
        format!("quantity!({module}, {quantity}),\n")
    };
    format!("vec![{}]", quantities.map(row).collect::<String>())
}

/// A line for each row, with its name, path and quantity.
fn typed_rows() -> String {
    let table = read("data/units.tsv");
    let (mut code, mut first_units) = (String::from("vec![\n"), HashMap::new());
    for line in table.lines().skip(1) {
        let [name, quantity, system, ..] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("bad row: {line}") };
        let module = match system {
            "si" => "units_si::prelude",
            "cgs" => "units_si::cgs",
            _ => "units_imperial::prelude",
        };
        let unit = format!("{module}::{name}");
        let first = first_units.entry(quantity).or_insert_with(|| unit.clone());
        writeln!(code, "    typed!({unit}, {quantity}, {first}),").unwrap();
    }
    code + "]"
}
