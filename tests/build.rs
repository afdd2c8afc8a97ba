//! Writes the code through which rustc checks two tables: the units, and uom's units.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() {
    let files = [("typed_rows.rs", typed_rows()), ("uom_units.rs", uom_units())];
    for (file, code) in files {
        fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join(file), code).unwrap();
    }
}

fn read(path: &str) -> String {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).unwrap()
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
            _ if ["Chain", "Hand", "League", "Link", "Point", "Rod"].contains(&name) => "units_imperial::length",
            _ if name == "Grain" => "units_imperial::mass",
            _ if name == "Barn" => "units_si::length",
            "si" => "units_si::prelude",
            "cgs" => "units_si::cgs",
            _ => "units_imperial::prelude",
        };
        let unit = format!("{module}::{name}");
        // The table gives a kelvin and a rankine as steps. Their types are temperatures.
        let quantity = if ["Kelvin", "Rankine"].contains(&name) { "Temperature" } else { quantity };
        let first = first_units.entry(quantity).or_insert_with(|| unit.clone());
        writeln!(code, "    typed!({unit}, {quantity}, {first}),").unwrap();
    }
    code + "]"
}
