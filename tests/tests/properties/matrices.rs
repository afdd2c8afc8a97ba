//! `solve` and `try_inverse`, against nalgebra on the same numbers.

use nalgebra::{DMatrix, DVector};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_si::prelude::*;

/// Whether a matrix has an entry at this distance from its diagonal, and if so how large.
type Pattern = fn(&mut StdRng, usize) -> f64;

fn tiny(rng: &mut StdRng) -> f64 {
    10_f64.powf(rng.random_range(-60.0..0.0))
}

const PATTERNS: [Pattern; 5] = [
    |_, _| 1.0,
    |rng, _| tiny(rng),
    |rng, _| if rng.random_bool(0.2) { 1.0 } else { 0.0 },
    |rng, _| [0.0, 1.0, tiny(rng)][rng.random_range(0..3)],
    |rng, distance| if distance <= 2 { [1.0, tiny(rng)][rng.random_range(0..2)] } else { 0.0 },
];

/// A well-conditioned matrix, with its rows in any order.
fn sound(rng: &mut StdRng, pattern: Pattern) -> DMatrix<f64> {
    loop {
        let order = rng.random_range(2..14);
        let mut matrix = DMatrix::from_fn(order, order, |row, column| match row.abs_diff(column) {
            0 => rng.random_range(0.5..2.0),
            distance => pattern(rng, distance) * rng.random_range(-1.0..1.0),
        });
        for _ in 0..rng.random_range(0..3) {
            matrix.swap_rows(rng.random_range(0..order), rng.random_range(0..order));
        }
        if matrix.clone().try_inverse().is_some_and(|inverse| inverse.norm() * matrix.norm() < 1e4) {
            return matrix;
        }
    }
}

#[test]
fn the_result_is_never_much_less_accurate_than_nalgebras() {
    let mut rng = StdRng::seed_from_u64(1);
    for round in 0..900 {
        let base = sound(&mut rng, PATTERNS[round % PATTERNS.len()]);
        let order = base.nrows();
        // Powers of two, so that the true solution scales exactly.
        let mut scales = |reach: i32| DVector::from_fn(order, |_, _| 2_f64.powi(rng.random_range(-reach..=reach)));
        let (rows, columns) = (scales([0, 60, 0, 60][round % 4]), scales([0, 0, 60, 60][round % 4]));
        let plain = base.map_with_location(|row, column, entry| entry * rows[row] * columns[column]);

        let truth = DVector::from_fn(order, |_, _| rng.random_range(1.0..2.0));
        let right = (&base * &truth).component_mul(&rows);
        let error = |solution: DVector<f64>| (solution.component_mul(&columns) - &truth).amax();
        let theirs = plain.clone().lu().solve(&right).map_or(1.0, error);
        let ours = plain.map(Ohm).solve(&right.map(Volt)).unwrap_or_else(|| panic!("round {round} was refused"));
        let ours = error(ours.map(|current| current.value_in::<Ampere>()));
        assert!(ours <= 1e-11_f64.min(100.0 * theirs.max(1e-14)), "round {round}: {ours:e} beside {theirs:e}");

        let inverse = plain.map(Ohm).try_inverse().unwrap();
        let inverse =
            inverse.map_with_location(|row, column, entry| entry.value_in::<Siemens>() * columns[row] * rows[column]);
        let residual = (&base * inverse - DMatrix::identity(order, order)).amax();
        assert!(residual < 1e-11, "round {round}: {residual:e}");
    }
}
