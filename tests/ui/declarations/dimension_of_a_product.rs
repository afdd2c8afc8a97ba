use units_si::prelude::*;

make_dimension! {
    pub Face<A: Area> = Height * Width;
}

fn main() {}
