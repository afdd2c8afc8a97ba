//! Numbers that are inferred from the other operand, and comparisons of primitives beside the library.

use units_si::prelude::*;

#[test]
fn still_works() {
    let work = Meter::new(3_u8).cast() * Newton(2.0);
    assert_eq!(work.to::<Joule>().value, 6.0);
    assert_eq!((2.0 * Meter(1.5)).value.sqrt(), 3_f64.sqrt());
    let (count, limit) = (3_u32, 4_u8);
    assert!(count < limit.into());
}
