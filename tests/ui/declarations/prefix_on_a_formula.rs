use units_si::prelude::*;

make_base_measure! {
    pub Swath: Coverage = Meter^2 / Second, symbol = "m^2/s", prefixes = [kilo];
}

fn main() {}

// Mistake: A prefix on a compound symbol
// Meaning: `km²/s` would be a million of `m²/s`, not a thousand.
// Fix: Declare that unit by its own formula.
