use units_si::prelude::*;

fn main() {
    let _ = "3 s".parse::<Diameter<Second>>();
}
