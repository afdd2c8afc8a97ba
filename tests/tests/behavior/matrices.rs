//! What a filter needs of nalgebra's matrices.

use nalgebra::{Matrix2, RowVector2, Vector2};
use units_si::prelude::*;

#[test]
fn a_plain_matrix_multiplies_from_either_side() {
    let (lengths, plain) = (Vector2::new(Meter(1.0), Meter(2.0)).to_diagonal(), Matrix2::new(1.0, 2.0, 3.0, 4.0));
    assert_eq!(lengths.times_plain(&plain), Matrix2::new(1.0, 2.0, 6.0, 8.0).map(Meter));
    assert_eq!(lengths.transformed_by(&plain), Matrix2::new(1.0, 4.0, 3.0, 8.0).map(Meter));
    assert_eq!(lengths.transformed_by(&RowVector2::new(1.0, 1.0)), RowVector2::new(Meter(1.0), Meter(2.0)));
}

#[test]
fn an_inverse_and_a_solution_have_their_units() {
    let resistance = Matrix2::new(2.0, 1.0, 0.0, 4.0).map(Kiloohm);
    assert_eq!(
        resistance.try_inverse().unwrap().to::<Millisiemens>(),
        Matrix2::new(0.5, -0.125, 0.0, 0.25).map(Millisiemens)
    );
    let currents = resistance.solve(&Vector2::new(Volt(4.0), Volt(8.0))).unwrap();
    assert_eq!(currents.to::<Milliampere>(), Vector2::new(Milliampere(1.0), Milliampere(2.0)));
    let singular = Matrix2::repeat(Ohm(1.0));
    assert!(singular.try_inverse().is_none() && singular.solve(&Vector2::repeat(Volt(1.0))).is_none());
}
