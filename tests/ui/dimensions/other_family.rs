use units_si::prelude::*;

fn drill(_: impl ConvertsTo<Diameter<Millimeter>>) {}

fn main() {
    drill(Depth(Millimeter(8.0)));
}
