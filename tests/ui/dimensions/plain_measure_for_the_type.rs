use units_si::prelude::*;

fn drill(_: Diameter<Millimeter>) {}

fn main() {
    drill(Millimeter(8.0));
}

// Mistake: A plain measure for a dimension's type
// Meaning: The length could be a radius or a diameter.
// Fix: Write `Diameter(Millimeter(8.0))`.
