use units_si::prelude::*;

fn walk(_: impl ConvertsTo<Meter>) {}

fn main() {
    walk(3.0);
}
