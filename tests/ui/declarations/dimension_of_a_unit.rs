use units_si::prelude::*;

make_dimension! {
    pub Lap<L: Length> = 400 * Meter;
}

fn main() {}
