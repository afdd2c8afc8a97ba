use units_si::prelude::*;

fn main() {
    let _ = units_si::geometric::geometrize(Ampere(1.0));
}
