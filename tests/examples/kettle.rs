//! A program whose options and configuration are measures: how long water takes to heat.
//!
//! `cargo run --example kettle -- --water "3 cups" --from "50 °F" --config tests/examples/kettle.toml`

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use serde::Deserialize;
use units_imperial as _;
use units_si::prelude::*;

#[derive(Parser)]
#[command(about = "Says how long a kettle takes to heat its water")]
struct Options {
    /// How much water, in any unit of volume
    #[arg(long, default_value = "1 L")]
    water: Liter,
    /// Its temperature at the start
    #[arg(long, default_value = "15 °C", allow_hyphen_values = true)]
    from: Celsius,
    /// A TOML file that describes the kettle
    #[arg(long)]
    config: Option<PathBuf>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Kettle {
    power: Watt,
    efficiency: Percent,
    switches_off_at: Celsius,
}

fn run(options: &Options) -> Result<Second, Box<dyn std::error::Error>> {
    let kettle: Kettle = match &options.config {
        Some(path) => {
            toml::from_str(&std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?)?
        }
        None => toml::from_str(include_str!("kettle.toml"))?,
    };
    let water = options.water * GramPerCubicCentimeter(1.0) * KilojoulePerKilogramKelvin(4.186);
    let heat = water * (kettle.switches_off_at - options.from).max(DeltaKelvin(0.0));
    Ok((heat / (kettle.power * kettle.efficiency)).to())
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(time) => {
            println!("{:.0}", time.mixed::<Minute, Second>());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
