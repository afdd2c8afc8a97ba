//! The other features by the clock, each beside what a program would do without it.

use std::hint::black_box;

use fixed::types::I16F16;
use glam::DVec3;
use nalgebra::Matrix3;
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::state::{Change, Covariance, State};
use units_si::table::Column;
use units_si::{DynQuantity, Registry, System, Vector, math};

use crate::clock::{INPUTS, each, heading, numbers, row};
use crate::text::{beside_a_parse, texts};

#[derive(Clone, Copy, State)]
struct Cart {
    x: Meter,
    speed: MeterPerSecond,
    heading: Degree,
}

pub fn report() {
    heading("Other features");
    rare_work();
    statistics();
    other_numbers();
    geometry();
}

fn rare_work() {
    let few = |write: fn(f64) -> String| texts(write)[..INPUTS / 20].to_vec();
    let refused = |text: &String| text.parse::<Meter>().unwrap_err();
    beside_a_parse("An error for `NA`", each(&few(|_| "NA".into()), refused));
    beside_a_parse("An error for `12.34 kg`", each(&few(|number| format!("{number:.2} kg")), refused));
    beside_a_parse("An error for `12.34 metrs`", each(&few(|number| format!("{number:.2} metrs")), refused));
    let headers = few(|number| format!("Speed {number:.0}, ground [km/h]"));
    beside_a_parse("A column from its header", each(&headers, |header| Column::<Knot>::from_header(header).unwrap()));
    let define = |size: &String| Registry::global().define("smoot", size).unwrap();
    beside_a_parse("`define`", each(&few(|number| format!("{number:.2} in")), define));
    let forces: Vec<_> = numbers(INPUTS).into_iter().map(|number| DynQuantity::from(PoundForce(number))).collect();
    beside_a_parse("`System::express`", each(&forces, |force| System::Cgs.express(force)));
    let vectors = texts(|number| format!("[{number:.2}, 1.5, -{number:.1}] ft"));
    beside_a_parse("Reading a vector", each(&vectors, |text| text.parse::<Vector<Meter, [f64; 3]>>().unwrap()));
    let (column, cells) = (Column::<Meter>::from_unit("ft").unwrap(), texts(|number| format!("{number:.2}")));
    let column = column.with_missing(["NA", "-9999"]);
    let own = each(&cells, |cell| column.parse(cell).unwrap());
    row(
        "A cell, with marks for no data",
        own,
        "the `parse` of `f64`",
        each(&cells, |cell| cell.parse::<f64>().unwrap()),
    );
}

fn statistics() {
    for count in [10, 10 * INPUTS] {
        let bare: Vec<_> = numbers(10 * INPUTS).chunks(count).map(<[f64]>::to_vec).collect();
        let own: Vec<Vec<_>> = bare.iter().map(|column| column.iter().copied().map(Meter).collect()).collect();
        let mean = |column: &Vec<f64>| column.iter().sum::<f64>() / column.len() as f64;
        let deviation = |column: &Vec<f64>| {
            let mean = mean(column);
            (column.iter().map(|number| (number - mean).powi(2)).sum::<f64>() / (column.len() - 1) as f64).sqrt()
        };
        let median = |column: &Vec<f64>| *column.clone().select_nth_unstable_by(count / 2, f64::total_cmp).1;
        row(&format!("`mean` of {count}"), each(&own, |column| math::mean(column)), "a sum", each(&bare, mean));
        let spread = each(&own, |column| math::sample_deviation(column));
        row(&format!("`sample_deviation` of {count}"), spread, "two passes", each(&bare, deviation));
        row(
            &format!("`median` of {count}"),
            each(&own, |column| math::median(column)),
            "a selection",
            each(&bare, median),
        );
    }
}

fn other_numbers() {
    let wholes: Vec<_> = numbers(INPUTS).into_iter().map(|number| (number * 100.0) as i32).collect();
    let by_floats = |factor: f64| each(&wholes, move |whole| (f64::from(*whole) * factor).round() as i32);
    let own = each(&wholes, |whole| Millimeter::new(*whole).round_to::<Inch<i32>>());
    row("`round_to`, mm to inches in `i32`", own, "an `f64` and back", by_floats(black_box(1.0 / 25.4)));
    let own = each(&wholes, |whole| Degree::new(*whole).round_to::<Milliradian<i32>>());
    row("The same with π, degrees to mrad", own, "an `f64` and back", by_floats(black_box(17.453)));
    let own = each(&wholes, |whole| Degree::new(*whole) < Milliradian::new(50_000));
    row("A comparison with π", own, "an `f64` and back", by_floats(black_box(17.453)));
    let fixed: Vec<_> = numbers(INPUTS).into_iter().map(I16F16::from_num).collect();
    let factor = black_box(I16F16::from_num(0.3048));
    let own = each(&fixed, |number| Foot::new(*number).to::<Meter<_>>());
    row("`to` in fixed point", own, "a multiplication", each(&fixed, |number| number * factor));
    let own = each(&fixed, |number| Degree::new(*number).to::<Radian<_>>());
    row("The same with π", own, "a multiplication", each(&fixed, |number| number * factor));
}

fn geometry() {
    let points: Vec<_> = numbers(3 * INPUTS).chunks(3).map(DVec3::from_slice).collect();
    let own = each(&points, |point| Vector::<Meter, _>::new(*point).length());
    row("`length` of a vector", own, "glam", each(&points, |point| point.length()));
    let own = each(&points, |point| Vector::<Meter, _>::new(point.to_array()).normalize());
    row("`normalize` of an array", own, "glam", each(&points, |point| point.normalize()));
    let entry = |point: DVec3, row: usize, column: usize| if row == column { 1.0 + point[row] } else { 0.25 };
    let covariances: Vec<_> =
        points.iter().map(|point| Covariance::<Cart>::from_fn(|row, column| entry(*point, row, column))).collect();
    let bare: Vec<_> = points.iter().map(|point| Matrix3::from_fn(|row, column| entry(*point, row, column))).collect();
    let change = Change::<Cart> { x: Meter(1.0), speed: MeterPerSecond(2.0), heading: Degree(3.0) };
    let peers = each(&bare, |matrix| {
        matrix.lu().solve(&[1.0, 2.0, 3.0].into()).map(|solution: nalgebra::Vector3<f64>| solution.x)
    });
    row("`solve`, three numbers", each(&covariances, |matrix| matrix.solve(change).is_some()), "nalgebra", peers);
}
