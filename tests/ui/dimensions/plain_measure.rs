use units_si::prelude::*;

fn drill(_: impl ConvertsTo<Diameter<Millimeter>>) {}

fn main() {
    drill(Millimeter(8.0));
}

// Mistake: A plain measure for a dimension
// Meaning: The length could be a radius or a diameter.
// Fix: Say which: `Diameter(Millimeter(8.0))`.
