//! Writes the code through which rustc checks two tables: that of the units, and that of the preludes' names.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() {
    for (file, code) in [("typed_rows.rs", typed_rows()), ("preludes.rs", preludes())] {
        fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join(file), code).unwrap();
    }
}

/// The text of a file, or of all the files in a folder.
fn read(path: impl AsRef<Path>) -> String {
    println!("cargo::rerun-if-changed={}", path.as_ref().display());
    match fs::read_dir(&path) {
        Ok(entries) => entries.map(|entry| read(entry.unwrap().path())).collect(),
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
