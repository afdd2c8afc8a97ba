use units_si::prelude::*;

fn record(_: impl EquivalentDose) {}

fn main() {
    record(Gray(1.0));
}
