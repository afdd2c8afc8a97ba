//! Converts `"60 mph" km/h`, given as two arguments or as lines of `quantity<TAB>unit` on standard input.

use std::io::{self, BufRead, Write};
use std::process::ExitCode;

// Naming the crate links it, which makes its units known.
use units_imperial as _;
use units_si::{DynQuantity, DynUnit, ParseError, Registry};

/// Either side may settle a shared symbol of the other: `2 lb` in `N` is a force, and so is `2 N` in `lb`.
fn convert(quantity: &str, unit: &str) -> Result<DynQuantity, String> {
    let blame = |text: &str, error: ParseError| format!("in \"{}\": {error}", text.trim().escape_debug());
    let registry = Registry::global();
    let into = |target: DynUnit| registry.parse_quantity_in(quantity, &target).map_err(|error| blame(quantity, error));
    registry.parse_unit(unit).map_err(|error| blame(unit, error)).and_then(into).or_else(|first_error| {
        let given = registry.parse_quantity(quantity).ok();
        given.and_then(|given| registry.parse_unit_like(unit, given.unit()).ok()).map_or(Err(first_error), into)
    })
}

/// A spreadsheet puts a cell in quotes when it holds one, as `5' 11"` does.
fn unquoted(cell: &str) -> String {
    let cell = cell.trim();
    cell.strip_prefix('"')
        .and_then(|cell| cell.strip_suffix('"'))
        .map_or_else(|| cell.to_owned(), |cell| cell.replace("\"\"", "\""))
}

fn convert_line(line: &[u8]) -> Result<Option<DynQuantity>, String> {
    let line = str::from_utf8(line).map_err(|_| "this is not UTF-8 text; save the file in that encoding")?;
    let cells: Vec<_> =
        line.trim_start_matches('\u{feff}').split('\t').map(unquoted).filter(|cell| !cell.is_empty()).collect();
    match &cells[..] {
        [] => Ok(None),
        [quantity, unit] => convert(quantity, unit).map(Some),
        _ => Err("expected a quantity and a unit, with a tab between them".to_owned()),
    }
}

/// Whether every line was converted.
fn convert_lines() -> io::Result<bool> {
    let (mut is_sound, mut number) = (true, 0);
    for chunk in io::stdin().lock().split(b'\n') {
        let chunk = chunk?;
        for line in chunk.strip_suffix(b"\r").unwrap_or(&chunk).split(|byte| *byte == b'\r') {
            number += 1;
            match convert_line(line) {
                Ok(Some(result)) => writeln!(io::stdout(), "{result}")?,
                Ok(None) => {}
                Err(message) => {
                    eprintln!("line {number}: {message}");
                    is_sound = false;
                }
            }
        }
    }
    Ok(is_sound)
}

fn main() -> ExitCode {
    let arguments: Result<Vec<_>, _> = std::env::args_os().skip(1).map(|argument| argument.into_string()).collect();
    let outcome = match arguments.as_deref() {
        Ok([]) => convert_lines().map_err(|error| error.to_string()),
        Ok([quantity, unit]) => convert(quantity, unit).map(|result| println!("{result}")).map(|()| true),
        _ => Err("usage: convert \"60 mph\" km/h, or convert < lines of quantity<TAB>unit".to_owned()),
    };
    if outcome.unwrap_or_else(|message| {
        eprintln!("{message}");
        false
    }) {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
