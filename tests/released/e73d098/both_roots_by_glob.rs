//! Both crates' roots by glob, beside modules of the user's.

use units_imperial::*;
use units_si::*;

mod table {
    pub const ROWS: f64 = 2.0;
}

mod display {
    pub const WIDTH: usize = 6;
}

#[test]
fn still_works() {
    assert_eq!(format!("{:1$}", Yard(table::ROWS).to::<Foot>(), display::WIDTH), "  6 ft");
    assert_eq!(Meter(1.0).value, 1.0);
}
