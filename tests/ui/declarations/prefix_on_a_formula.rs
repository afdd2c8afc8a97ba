use units_si::prelude::*;

make_base_measure! {
    pub Swath: Coverage = Meter^2 / Second, symbol = "m^2/s", prefixes = [kilo];
}

fn main() {}
