//! Generic code on the two bounds, and a rate in a reading's own unit.

use units_si::bounds::{Affine, Difference};
use units_si::prelude::*;

fn stepped<M: Affine>(now: M, rate: Per<Difference<M>, Second>) -> M {
    now + rate.applied_to(Minute(1.0))
}

#[test]
fn still_works() {
    assert_eq!(stepped(Celsius(20.0), Per::new(0.5)), Celsius(50.0));
    assert_eq!(stepped(Meter(1.0), Per::new(0.5)), Meter(31.0));
}
