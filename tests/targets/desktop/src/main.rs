//! Reads a unit of its own, which only a registration before `main` makes known.

use units_si::prelude::*;

make_derived_measure! {
    Smoot: Length = 67 * units_imperial::Inch, symbol = "smoot";
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let length: Meter = "2 smoots".parse()?;
    println!("{}", serde_json::to_string(&length)?);
    Ok(())
}
