use units_si::prelude::*;

make_derived_measure! {
    pub Crawl: Acceleration = Meter / Hour, symbol = "m/h";
}

fn main() {}
