use units_si::prelude::*;

fn main() {
    let _: Radius<Meter> = Radius(Centimeter(5.0)).into();
}
