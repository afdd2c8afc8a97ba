//! Arrays of measures beside ndarray on bare numbers, by the clock.

use ndarray::{Array1, Array2};
use units_si::prelude::*;

use crate::clock::{each, heading, numbers, row};

/// Each result is dropped within its own time, on both sides.
fn pair<A, B>(work: &str, own: impl Fn() -> A, peer: &str, bare: impl Fn() -> B) {
    row(work, each(&[(); 4], |()| own()), peer, each(&[(); 4], |()| bare()));
}

pub fn report() {
    heading("A million elements");
    let (a, b) = (Array1::from(numbers(1_000_000)), Array1::from_iter(numbers(1_000_000).into_iter().rev()));
    let (volts, amperes) = (a.view().in_unit::<Millivolt>(), b.view().in_unit::<Ampere>());
    pair("`to`", || volts.to::<Volt>(), "`&a / 1000.0`", || &a / 1000.0);
    pair("`value_in`", || volts.value_in::<Microvolt>(), "`&a * 1000.0`", || &a * 1000.0);
    pair("`times` a measure", || volts.times(Second(2.5)), "`&a * 2.5`", || &a * 2.5);
    pair("`times` an array", || volts.times(amperes), "`&a * &b`", || &a * &b);
    pair("`per` a measure", || volts.per(Ohm(3.0)), "`&a / 3.0`", || &a / 3.0);
    pair("`per` an array", || volts.per(amperes), "`&a / &b`", || &a / &b);
    pair("`product_with` of two vectors", || volts.product_with(&amperes), "`dot`", || a.dot(&b));

    let square = |numbers: &Array1<f64>| Array2::from_shape_fn((500, 500), |(row, column)| numbers[500 * row + column]);
    let (left, right, line) = (square(&a), square(&b), Array1::from(numbers(500)));
    let (ohms, currents) = (left.view().in_unit::<Ohm>(), right.view().in_unit::<Ampere>());
    let row_of_currents = line.view().in_unit::<Ampere>();
    pair("500 rows `times` one row", || ohms.times(row_of_currents), "`&a * &b`", || &left * &line);
    pair("`product_with`, 500 rows by a vector", || ohms.product_with(&row_of_currents), "`dot`", || left.dot(&line));
    pair("`product_with`, 500 rows by 500", || ohms.product_with(&currents), "`dot`", || left.dot(&right));
}
