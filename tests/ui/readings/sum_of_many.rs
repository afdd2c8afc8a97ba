use units_si::prelude::*;

fn main() {
    let _: Celsius = [Celsius(20.0), Celsius(5.0)].into_iter().sum();
}
