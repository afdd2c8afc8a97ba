use units_si::prelude::*;

fn main() {
    let _: Radius<Meter> = (Diameter(Meter(2.0)) / 2.0).to();
}

// Mistake: A multiple of a dimension as another dimension
// Meaning: Half a diameter is a plain length.
// Fix: Wrap it: `Radius(d / 2.0)`.
