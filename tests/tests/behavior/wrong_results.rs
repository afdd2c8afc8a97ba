//! Results that are easy to get wrong, each beside its right value.

use nalgebra::{DMatrix, DVector, Matrix2, Matrix3, Vector2, Vector3, Vector4};
use num_dual::{Dual2_64, Dual64};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{Pow, Vector, calculate, math};

#[test]
fn applied_to_agrees_with_the_product() {
    let slope: Per<Millivolt, Celsius> = Per::new(10.0);
    assert_eq!(slope.applied_to(Kelvin(5.0)), slope * Kelvin(5.0));
    assert_eq!(slope.applied_to(Rankine(9.0)), Millivolt(50.0));
    assert_eq!(slope.applied_to(Kelvin(5.0)), Millivolt(50.0));
    assert_eq!(slope.applied_to(DeltaCelsius(2.0) / Second(1.0) * Second(3.0)), Millivolt(60.0));
    assert_eq!(slope.applied_to(Celsius(25.0)), Millivolt(250.0));
    assert_eq!(Pow::<Celsius, -1>::new(2.0).applied_to(Kelvin(5.0)), 10.0);
    assert_eq!(Kelvin(150.0).fraction_of(Kelvin(300.0)), 0.5);
}

#[test]
fn without_radians_still_gives_a_plain_rate() {
    let rate = (Radian(6.0) * MeterPerSecond(1.0) / Meter(2.0)).without_radians();
    assert_eq!(rate * Meter(2.0), MeterPerSecond(6.0));
    assert_eq!(rate.to::<Pow<Second, -1>>().value_in_own_unit(), 3.0);
    assert_eq!((Meter(6.0) / Second(1.0) / Meter(2.0)).without_radians(), Hertz(3.0));
}

#[test]
fn a_method_after_a_quotient_stays_where_nothing_is_lost() {
    assert_eq!(calculate!(Volt(-3.0).per(Ohm(2.0)).abs()).to::<Ampere>(), Ampere(1.5));
    let (drop, shunt) = (Millivolt::new(150_i32), Ohm::new(100));
    assert_eq!(calculate!(drop.abs().per(shunt)).to::<Microampere<_>>().value, 1500);
}

#[derive(serde::Serialize, serde::Deserialize, Debug, PartialEq)]
struct Row {
    at: Vector<Meter, [f64; 2]>,
    #[serde(with = "units_si::serde::bare_number")]
    loads: [Newton; 2],
    time: Second,
}

#[test]
fn a_vector_or_an_array_reads_back_from_csv_before_another_column() {
    let row = Row { at: Vector::new([1.0, 2.0]), loads: [Newton(4.0), Newton(5.0)], time: Second(3.0) };
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(vec![]);
    writer.serialize(&row).unwrap();
    let bytes = writer.into_inner().unwrap();
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&bytes[..]);
    assert_eq!(reader.deserialize::<Row>().next().unwrap().unwrap(), row);
}

#[test]
fn a_part_too_many_is_refused() {
    let json = |more: &str| format!(r#"{{"at": ["1 m", "2 m"{more}], "loads": [4, 5], "time": "3 s"}}"#);
    let toml = |more: &str| format!("at = ['1 m', '2 m']\nloads = [4, 5{more}]\ntime = '3 s'");
    assert!(serde_json::from_str::<Row>(&json("")).is_ok() && toml::from_str::<Row>(&toml("")).is_ok());
    for more in [r#", "3 m""#, ", null", ", []", ", null, null"] {
        assert!(serde_json::from_str::<Row>(&json(more)).is_err(), "{more}");
    }
    assert!(toml::from_str::<Row>(&toml(", 6")).is_err());
}

#[test]
fn a_vector_has_a_schema() {
    let schema = serde_json::to_value(schemars::schema_for!(Vector<Meter, [f64; 3]>)).unwrap();
    assert_eq!((&schema["maxItems"], &schema["items"]["examples"][0]), (&3.into(), &"42 m".into()));
}

#[test]
fn dual_numbers_at_zero_and_below() {
    let variable = |x: f64| Meter::new(Dual64::from(x).derivative());
    let one = Meter::new(Dual64::from(1.0));
    for (base, exponent, value, slope) in [
        (-3.0, 2.0, 9.0, -6.0),
        (-2.0, -1.0, -0.5, -0.25),
        (0.0, 0.0, 1.0, 0.0),
        (0.0, 1.0, 0.0, 1.0),
        (0.0, 2.0, 0.0, 0.0),
        (0.0, 1.5, 0.0, 0.0),
        (0.0, 0.25, 0.0, f64::INFINITY),
    ] {
        let power = (variable(base) / one).powf(exponent.into());
        assert_eq!((power.re, power.eps), (value, slope), "{base} to the power {exponent}");
    }
    assert_eq!(Unitless::new(Dual2_64::from(0.0).derivative()).powf(2.0.into()).v2, 2.0);

    for (y, x) in [(1.0, 0.0), (-2.0, 0.0), (0.0, -2.0), (4.0, -3.0)] {
        let angle = math::atan2(Meter::new(Dual64::from(y)), variable(x)).value;
        assert!(angle.re == y.atan2(x) && (angle.eps + y / (x * x + y * y)).abs() < 1e-15, "{y} {x}: {angle}");
    }
}

#[test]
fn only_the_result_of_a_matrix_product_has_to_fit() {
    let (a, b) = ([50_000_i32, 50_000].map(Millimeter::new), [50_000_i32, -49_999].map(Millimeter::new));
    let (a, b) = (Vector2::from(a), Vector2::from(b));
    assert_eq!(
        (a.dot(&b).value_in_own_unit(), a.transpose().product_with(&b)[0].value_in_own_unit()),
        (50_000, 50_000)
    );
    assert!(std::panic::catch_unwind(|| a.dot(&a)).is_err());
}

#[test]
fn an_inverse_does_not_depend_on_the_unit() {
    for entry in [2e11_f32, 1e-12] {
        let inverse = Vector4::from_element(Pascal::new(entry)).to_diagonal().try_inverse().unwrap();
        assert!((inverse[0].value_in_own_unit() * entry - 1.0).abs() < 1e-6);
    }
    let uneven = Matrix2::new(1e-9, 0.0, 0.0, 1e12).map(Ohm);
    assert_eq!(
        uneven.solve(&Vector2::new(2e-9, 3e12).map(Volt)).unwrap().map(|x| x.value_in_own_unit()),
        Vector2::new(2.0, 3.0)
    );

    let chain = Matrix3::new(1.0, 1e20, 0.0, 0.0, 1.0, 1e20, 0.0, 0.0, 1.0).map(Ohm);
    assert_eq!(chain.try_inverse().unwrap()[(0, 2)].value_in_own_unit(), 1e40);
}

#[test]
fn a_singular_system_has_no_solution_in_any_units() {
    for scale in [1.0, 0.1, 1e-30, 3e40] {
        let scales = Matrix3::from_diagonal(&Vector3::new(scale, 1.0, 1.0 / scale));
        let matrix = (scales * Matrix3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0) * scales).map(Ohm);
        assert!(matrix.solve(&Vector3::new(1.0, 0.0, 0.0).map(Volt)).is_none() && matrix.try_inverse().is_none());
    }
    assert!(Matrix2::new(1.0, f64::NAN, 0.0, 1.0).map(Ohm).try_inverse().is_none());
}

#[test]
fn an_empty_system_has_an_empty_solution() {
    let (matrix, right) = (DMatrix::<Ohm>::from_vec(0, 0, vec![]), DVector::<Volt>::from_vec(vec![]));
    assert!(matrix.clone().solve(&right).unwrap().is_empty() && matrix.try_inverse().unwrap().is_empty());
}

#[test]
fn lerp_of_vectors_is_that_of_measures() {
    let (near, far) = (Vector::<Meter, _>::new([0.1]), Vector::<Meter, _>::new([f64::INFINITY]));
    assert_eq!([near.lerp(near, 0.3), near.lerp(far, 0.0)], [near, near]);
}

#[test]
fn significant_digits_are_those_of_the_number_itself() {
    let decimal = |digits| Meter::new(rust_decimal::Decimal::new(digits, 3)).significant(3).to_string();
    assert_eq!([2675, 2665, -2675, 9995].map(decimal), ["2.68 m", "2.66 m", "-2.68 m", "10.0 m"]);
    assert_eq!(Watt::new(2675).auto_prefix().significant(3).to_string(), "2.68 kW");
    // As floats, the first lies below its tie and the second above.
    assert_eq!(Meter(2.675).significant(3).to_string(), "2.67 m");
    assert_eq!(Meter::new(0.15_f32).significant(1).to_string(), "0.2 m");
}

#[test]
fn a_deviation_stays_in_range_where_its_result_is() {
    for size in [1e200, 1e-200, 5e307, 1e-310] {
        assert!(math::population_deviation([Meter(size), Meter(3.0 * size)]).unwrap().approx_eq(Meter(size)));
    }
    assert!(math::population_deviation([Meter(0.0), Meter(2e200)]).unwrap().approx_eq(Meter(1e200)));
    assert_eq!(math::population_deviation([Meter(-1e308), Meter(1e308)]), Some(Meter(1e308)));
    assert!(math::population_variance([Meter(1e150), Meter(3e150)]).unwrap().approx_eq(SquareMeter(1e300)));
}

#[test]
fn a_ratio_has_its_scale_in_an_inverse_function() {
    assert_eq!(Percent(30.0).atan(), Radian(0.3_f64.atan()));
}
