use units_si::prelude::*;

fn load(_: impl Stress) {}

fn main() {
    load(Newton(1.0));
}

// Mistake: Under another name for a quantity
// Meaning: `Stress` is `Pressure`, and the message uses the name in the bound.
// Fix: Divide the force by an area.
