//! Arrays of measures, with ndarray.

use ndarray::{Array, Array2, ShapeBuilder, array, s};
use units_imperial::prelude::*;
use units_si::prelude::*;

#[test]
fn any_layout_takes_a_unit_and_gives_it_back() {
    let whole =
        |is_by_columns| Array::from_shape_fn((4, 5).set_f(is_by_columns), |(row, column)| (10 * row + column) as f64);
    for slice in [s![.., ..], s![1..3, ..;2], s![..;-1, 1..], s![1..;-2, ..;-1], s![2..2, ..], s![3..4, 4..5]] {
        for raw in [whole(false).slice_move(slice), whole(true).slice_move(slice)] {
            let (expected, borrowed) = (raw.mapv(Foot), &raw);
            assert_eq!(
                (borrowed.in_unit::<Foot>(), borrowed.in_unit::<Foot>().as_ptr().cast()),
                (expected.view(), raw.as_ptr())
            );
            let owned = raw.in_unit::<Foot>();
            assert_eq!(owned, expected);
            assert_eq!(owned.value_in_own_unit(), expected.mapv(|length| length.value));
        }
    }
    let raw = whole(true);
    let address = raw.as_ptr();
    let back = raw.in_unit::<Celsius>().value_in_own_unit();
    assert_eq!(back.as_ptr(), address);
}

#[test]
fn shapes_broadcast_as_in_ndarray() {
    let (column, row) = (array![[1.0], [2.0], [3.0]], array![10.0, 20.0]);
    let (lengths, times) = (column.view().in_unit::<Meter>(), row.view().in_unit::<Second>());
    assert_eq!(lengths.per(times).value_in::<MeterPerSecond>(), &column / &row);
    assert_eq!(times.times(&row).value_in::<Second>(), &row * &row);
    assert_eq!(times.into_dyn().times(&lengths).value_in_own_unit(), (&row * &column).into_dyn());
    assert_eq!(lengths.per(2.0).times(Percent(50.0)).to::<Centimeter>()[(2, 0)], Centimeter(75.0));
    assert_eq!(array![Celsius(100.0)].to::<Fahrenheit>(), array![Fahrenheit(212.0)]);
}

#[test]
#[should_panic(expected = "the shapes [2] and [3] do not broadcast")]
fn other_shapes_are_named() {
    let _ = array![Meter(1.0), Meter(2.0)].times(array![1.0, 2.0, 3.0]);
}

#[test]
fn products_are_those_of_the_numbers() {
    let (left, right) = (array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]], array![[1.0, 0.5], [0.0, 2.0], [3.0, 1.0]]);
    let (ohms, amperes) = (left.view().in_unit::<Kiloohm>(), right.view().in_unit::<Milliampere>());
    let volts: Array2<Volt> = ohms.product_with(&amperes).to();
    assert_eq!(volts.value_in_own_unit(), left.dot(&right));
    assert_eq!(ohms.t().product_with(&right.t()).value_in::<Kiloohm>(), left.t().dot(&right.t()));
    assert_eq!(ohms.row(0).product_with(&amperes.column(1)), Volt(7.5));
}

#[test]
fn one_measure_moves_a_whole_array() {
    let readings = array![20.0, 25.0].in_unit::<Celsius>() + DeltaFahrenheit(9.0);
    assert_eq!(&readings - DeltaKelvin(1.0), array![Celsius(24.0), Celsius(29.0)]);
    assert_eq!(array![Meter(1.0)] + Knot(0.0) * Second(1.0) - Centimeter(50.0), array![Meter(0.5)]);
}
