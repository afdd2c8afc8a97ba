//! Scales a recipe that is written as people write one, and gives it in metric units.

use units_imperial as _;
use units_si::prelude::*;
use units_si::{DynQuantity, ParseError};

const RECIPE: &str = "flour: 1 lb 2 oz\nmilk: 1 1/2 cups\nsalt: ½ tsp\neggs: 2\ncream: 1 pint";

fn scaled(amount: &str, factor: f64) -> Result<String, ParseError> {
    let amount: DynQuantity = amount.parse()?;
    Ok(match (amount.to::<Gram>(), amount.to::<Milliliter>()) {
        (Ok(mass), _) => format!("{:.0}", mass * factor),
        (_, Ok(volume)) => format!("{:.0}", volume * factor),
        _ => DynQuantity::new(amount.value_in_own_unit() * factor, amount.unit().clone()).to_string(),
    })
}

fn main() {
    for (ingredient, amount) in RECIPE.lines().filter_map(|line| line.split_once(':')) {
        println!("{ingredient}: {}", scaled(amount, 1.5).unwrap_or_else(|error| error.to_string()));
    }
}
