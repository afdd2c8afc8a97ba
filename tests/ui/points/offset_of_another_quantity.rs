use units_si::prelude::*;

make_dimension! {
    Altitude<L: Length>, point;
    OverRunway<L: Length> = Altitude + 5 * Second;
}

fn main() {}

// Mistake: An origin is declared at a distance of another quantity.
// Meaning: Origins of lengths are a length apart.
// Fix: Write the offset in a unit of the point's own quantity.
