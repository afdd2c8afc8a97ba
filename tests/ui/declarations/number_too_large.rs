use units_si::prelude::*;

make_derived_measure! {
    pub Far: Length = 1e400 * Meter, symbol = "far";
    pub Long: Length = 1234567890123456789012345678901234567890123 * Meter, symbol = "long";
    pub High: Length = 2^99999999999 * Meter, symbol = "high";
}

fn main() {}

// Mistake: A number too large
// Meaning: A size is held exactly, within limits.
// Fix: Write it as a product, or with fewer digits.
