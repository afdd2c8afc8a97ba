use units_si::prelude::*;

make_dimension! {
    pub Lap<T: Time> = 2 * Diameter;
}

fn main() {}
