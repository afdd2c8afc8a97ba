use units_si::prelude::*;

fn drill(_: Diameter<Millimeter>) {}

fn main() {
    drill(Millimeter(8.0));
}
