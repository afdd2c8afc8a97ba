//! Reads a CSV of trips with units in its header, and writes a report in metric or US units.
//!
//! `cargo run --example trips -- tests/examples/trips.csv [metric|us]`

use std::error::Error;
use std::process::ExitCode;

use csv::{ReaderBuilder, StringRecord};
use units_si::display::Preferences;
use units_si::prelude::*;
use units_si::table::{CellError, Column};
use units_si::{DecimalMark, LiterPerHundredKilometers, Registry};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A column, and its place in each row.
struct Field<M>(usize, Column<M>);

impl<M: Measure<Number = f64>> Field<M> {
    fn find(name: &str, headers: &StringRecord, registry: &Registry) -> Outcome<Self> {
        let mut found = headers.iter().enumerate().filter(|(_, header)| header.trim().to_lowercase().starts_with(name));
        match (found.next(), found.next()) {
            (Some((place, header)), None) => Ok(Self(place, Column::from_header_in(header, registry)?)),
            _ => Err(format!("expected one column whose header starts with `{name}`").into()),
        }
    }

    /// `None` for an empty cell.
    fn optional(&self, row: &StringRecord) -> Outcome<Option<M>> {
        match self.1.parse(&row[self.0]) {
            Ok(measure) => Ok(Some(measure)),
            Err(CellError::Empty) => Ok(None),
            Err(error) => Err(self.fault(row, error)),
        }
    }

    fn required(&self, row: &StringRecord) -> Outcome<M> {
        self.optional(row)?.ok_or_else(|| self.fault(row, CellError::Empty))
    }

    fn fault(&self, row: &StringRecord, error: CellError) -> Box<dyn Error> {
        format!("line {}, {}: {error}", row.position().map_or(0, csv::Position::line), self.1.name()).into()
    }
}

fn report(table: &str, preferences: &Preferences) -> Outcome<String> {
    // Where a comma is the decimal mark, spreadsheets put semicolons between cells.
    let first_line = table.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let (delimiter, registry) = match first_line {
        _ if first_line.contains(';') => (b';', Registry::global().with_decimal_mark(DecimalMark::Comma)),
        _ if first_line.contains('\t') => (b'\t', Registry::global()),
        _ => (b',', Registry::global()),
    };
    let mut reader = ReaderBuilder::new().delimiter(delimiter).from_reader(table.as_bytes());
    let headers = reader.headers()?;
    let distance = Field::<Kilometer>::find("distance", headers, &registry)?;
    let time = Field::<Minute>::find("time", headers, &registry)?;
    let fuel = Field::<LiterPerHundredKilometers>::find("fuel", headers, &registry)?;
    let outside = Field::<Celsius>::find("outside", headers, &registry)?;

    let (mut lines, mut total) = (String::new(), (Kilometer(0.0), Minute(0.0), Liter(0.0)));
    for row in reader.records() {
        let row = row?;
        let (distance, time, fuel) = (distance.required(&row)?, time.required(&row)?, fuel.required(&row)?);
        let outside = outside.optional(&row)?.map(|outside| format!("{:.0}", preferences.show(outside)));
        lines += &format!(
            "{:>10.1} {:>12.0} {:>11.1} {:>14.1} {:>7}\n",
            preferences.show(distance),
            preferences.show(time),
            preferences.show(distance / time),
            preferences.show(fuel),
            outside.unwrap_or_default()
        );
        total = (total.0 + distance, total.1 + time, total.2 + fuel * distance);
    }
    let (distance, time, fuel) = (preferences.show(total.0), preferences.show(total.1), preferences.show(total.2));
    Ok(format!("{lines}in all {distance:.1} in {time:.0}, on {fuel:.1}"))
}

fn run(arguments: &[&str]) -> Outcome<String> {
    let (path, preferences) = match *arguments {
        [path] | [path, "metric"] => (path, Preferences::metric()),
        [path, "us"] => (path, units_imperial::display::us_customary()),
        _ => return Err("usage: trips FILE [metric|us]".into()),
    };
    report(&std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?, &preferences)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(report) => println!("{report}"),
        Err(error) => {
            eprintln!("{error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
