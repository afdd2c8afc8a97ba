use units_si::prelude::*;

fn warm_by(_: impl TemperatureDifference) {}

fn main() {
    warm_by(Celsius(5.0));
}
