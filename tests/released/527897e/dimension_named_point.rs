//! Dimensions with the names of later options.

use units_si::prelude::*;

make_dimension! {
    Point<L: Length>;
    Leading<L: Length> = Point * 2;
}

#[test]
fn still_works() {
    assert_eq!(Point(Meter(1.0)) + Point(Meter(2.0)), Point(Meter(3.0)));
    assert_eq!(Point(Meter(1.0)), Leading(Meter(2.0)));
}
