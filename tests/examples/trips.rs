//! Reads a CSV of trips with units in its header, and writes a report in metric or US units.
//!
//! `cargo run --example trips -- tests/examples/trips.csv us --delimiter , --decimal-mark point --gallon us`

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};
use csv::{ReaderBuilder, StringRecord, Trim};
use units_si::display::Preferences;
use units_si::prelude::*;
use units_si::table::{CellError, Column};
use units_si::{Customary, DecimalMark, LiterPerHundredKilometers, Registry};

#[derive(Parser)]
struct Options {
    /// A table with columns whose headers start with distance, time, fuel and outside.
    file: PathBuf,
    /// The units of the report.
    #[arg(default_value = "metric")]
    units: Units,
    /// The character between cells, or `tab`.
    #[arg(long, default_value = ",", value_parser = delimiter)]
    delimiter: u8,
    /// The mark before the decimals of a number.
    #[arg(long)]
    decimal_mark: Option<Mark>,
    /// Whose gallon `gal` and `mpg` mean.
    #[arg(long)]
    gallon: Option<Gallon>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Units {
    Metric,
    Us,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
enum Gallon {
    Us,
    Imperial,
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        [byte] => Ok(*byte),
        _ => Err("expected one ASCII character, or `tab`"),
    }
}

impl Options {
    fn registry(&self) -> Outcome<Registry> {
        let registry = match self.gallon {
            Some(Gallon::Us) => Registry::global().with_customary(Customary::Us),
            Some(Gallon::Imperial) => Registry::global().with_customary(Customary::Imperial),
            None => Registry::global(),
        };
        match self.decimal_mark {
            Some(Mark::Point) => Ok(registry.with_decimal_mark(DecimalMark::Point)),
            Some(Mark::Comma) => Ok(registry.with_decimal_mark(DecimalMark::Comma)),
            None if self.delimiter == b',' => Ok(registry),
            None => Err("with this delimiter, 1.250 could be either of two numbers; give --decimal-mark".into()),
        }
    }
}

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A column, and its place in each row.
struct Field<M>(usize, Column<M>);

impl<M: Measure<Number = f64>> Field<M> {
    fn find(name: &str, headers: &StringRecord, registry: &Registry) -> Outcome<Self> {
        let mut found = headers.iter().enumerate().filter(|(_, header)| header.to_lowercase().starts_with(name));
        match (found.next(), found.next()) {
            (Some((place, header)), None) => Ok(Self(place, Column::from_header_in(header, registry)?)),
            (Some(_), Some(_)) => Err(format!("two headers start with `{name}`").into()),
            _ => Err(format!(
                "line {}: no header starts with `{name}`; if this line is a title above the header, remove it, and if its \
                 cells run together, give --delimiter",
                line(headers)
            )
            .into()),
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
        format!("line {}, {}: {error}", line(row), self.1.name()).into()
    }
}

fn line(row: &StringRecord) -> u64 {
    row.position().map_or(0, csv::Position::line)
}

fn report(options: &Options) -> Outcome<String> {
    let preferences = match options.units {
        Units::Metric => Preferences::metric(),
        Units::Us => units_imperial::display::us_customary(),
    };
    let registry = options.registry()?;
    let mut builder = ReaderBuilder::new();
    let reader = builder
        .delimiter(options.delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(Trim::All)
        .from_path(&options.file)?;
    let mut rows = reader.into_records().filter(|row| !row.as_ref().is_ok_and(|row| row.iter().all(str::is_empty)));
    let headers = &rows.next().ok_or("the file has no header")??;
    let distance = Field::<Kilometer>::find("distance", headers, &registry)?;
    let time = Field::<Minute>::find("time", headers, &registry)?;
    let fuel = Field::<LiterPerHundredKilometers>::find("fuel", headers, &registry)?;
    let outside = Field::<Celsius>::find("outside", headers, &registry)?;

    let (mut lines, mut total) = (String::new(), (Kilometer(0.0), Minute(0.0), Liter(0.0)));
    for row in rows {
        let row = row?;
        if row.len() != headers.len() {
            return Err(
                format!("line {} has {} cells, and the header has {}", line(&row), row.len(), headers.len()).into()
            );
        }
        if ["total", "totals", "sum"].contains(&&*row[0].to_lowercase()) {
            return Err(format!("line {} is a total, which would count each trip twice; remove it", line(&row)).into());
        }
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

fn main() -> ExitCode {
    let options = Options::parse();
    match report(&options) {
        Ok(report) => println!("{report}"),
        Err(error) => {
            eprintln!("{}: {error}", options.file.display());
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
