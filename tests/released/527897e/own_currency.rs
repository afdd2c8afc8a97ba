//! A currency whose symbol is a dollar sign, after the number.

use units_si::prelude::*;

make_base_measure! {
    Dollar: Money, symbol = "$";
}

#[test]
fn still_works() {
    assert_eq!(("3 $".parse(), Dollar(3.0).to_string()), (Ok(Dollar(3.0)), "3 $".into()));
    assert!("$3".parse::<Dollar>().is_err());
}
