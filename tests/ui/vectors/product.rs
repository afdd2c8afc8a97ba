use units_si::prelude::*;

fn main() {
    let (push, way) = (Newton(1.0).along([1.0, 0.0]), Meter(2.0).along([1.0, 0.0]));
    let _work = push * way;
}

// Mistake: Two vectors multiplied with `*`
// Meaning: They have two products.
// Fix: Write `dot` or `cross`.
