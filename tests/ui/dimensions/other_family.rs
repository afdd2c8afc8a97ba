use units_si::prelude::*;

fn drill(_: impl ConvertsTo<Diameter<Millimeter>>) {}

fn main() {
    drill(Depth(Millimeter(8.0)));
}

// Mistake: A dimension of another family
// Meaning: A depth is no size of a circle.
// Fix: If it is meant, say so: `Diameter(depth.value)`.
