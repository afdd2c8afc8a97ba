//! Writes a line of code for each row of the table of units, so that its name, path and quantity are checked by rustc.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=data/units.tsv");
    let table = fs::read_to_string("data/units.tsv").unwrap();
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
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap()).join("typed_rows.rs"), code + "]").unwrap();
}
