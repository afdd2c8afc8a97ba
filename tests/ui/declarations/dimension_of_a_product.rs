use units_si::prelude::*;

make_dimension! {
    pub Face<A: Area> = Height * Width;
}

fn main() {}

// Mistake: A dimension defined by a product
// Meaning: Products of dimensions are plain measures.
// Fix: Declare it with no formula.
