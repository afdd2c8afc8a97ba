use units_si::prelude::*;

fn main() {
    let _: SquareMeter = Meter(1.0).into();
}
