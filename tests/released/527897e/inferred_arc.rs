//! Arguments of the inverse functions that only inference gives a type.

use units_si::{math, prelude::*};

#[test]
fn still_works() {
    let summed: Radian = math::acos([0.25, 0.25].iter().sum());
    let parsed: Radian = math::asin("0.5".parse().unwrap());
    assert!(summed.approx_eq(Degree(60.0)) && parsed.approx_eq(Degree(30.0)));
}
