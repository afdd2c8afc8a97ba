//! Remainders, matrices, geometry and stored data, where the plain way gives a wrong number.

use glam::{DQuat, DVec3, Vec3};
use nalgebra::{DMatrix, DVector, Matrix3, Vector3};
use units_imperial::prelude::*;
use units_si::geometry::{GeometryOps, Rotation};
use units_si::state::{Covariance, State};
use units_si::{Vector, prelude::*};

make_dimension! {
    pub UnixTime<T: Time>, point;
    pub GpsTime<T: Time> = UnixTime - 315_964_800 * Second;
    pub NtpTime<T: Time> = UnixTime + 2_208_988_800 * Second;
}

#[test]
fn a_remainder_is_taken_in_the_common_unit() {
    assert_eq!(Hour(1.0) % Minute(6.0), Hour(0.0));
    assert_eq!(Kilometer(5.0).rem_euclid(Meter(100.0)), Kilometer(0.0));
}

#[test]
fn a_conversions_own_rounding_does_not_cross_a_whole_number() {
    assert_eq!(Meter(0.29).floor_to::<Centimeter>(), Centimeter(29.0));
    assert_eq!(Meter(1.1).ceil_to::<Centimeter>(), Centimeter(110.0));
    assert_eq!(Meter(1.100_000_001).ceil_to::<Centimeter>(), Centimeter(111.0));
}

#[test]
fn a_tiny_entry_does_not_choose_the_pivots() {
    let resistance = Matrix3::new(1.0, 0.0, 0.0, 0.1, 1.0, 0.0, 0.0, 1e-40, 1.0).map(Ohm);
    let currents = resistance.solve(&Vector3::repeat(Volt(1.0))).unwrap();
    assert!(currents[1].approx_eq(Ampere(0.9)), "{currents:?}");
}

#[test]
fn a_well_conditioned_kernel_is_solved() {
    for order in [22, 30] {
        let plain = DMatrix::from_fn(order, order, |i, j| {
            (-(i as f64 - j as f64).powi(2) / 2.0).exp() + 0.1 * f64::from(i == j)
        });
        let currents = plain.map(Ohm).solve(&(&plain * DVector::repeat(order, 1.0)).map(Volt)).unwrap();
        assert!(currents.iter().all(|current| (current.value_in::<Ampere>() - 1.0).abs() < 1e-12));
    }
}

#[test]
fn a_singular_covariance_has_no_factor() {
    #[derive(Clone, Copy, State)]
    struct Place {
        x: Meter,
        y: Meter,
        z: Meter,
    }
    let flat = Covariance::<Place>::from_fn(|i, j| [[2.0, -5.0, 0.0], [-5.0, 13.0, 1.0], [0.0, 1.0, 2.0]][i][j]);
    assert!(flat.cholesky().is_none());
}

#[test]
fn a_direction_may_have_any_length() {
    assert_eq!(Newton(10.0).along([3.0, 4.0]).value, [6.0, 8.0]);
    assert_eq!(Vector::<Meter, _>::new([3.0, 4.0]).part_along([0.0, 2.0]), Meter(4.0));
    let shadow = Vector::<Meter<f32>, _>::new(Vec3::new(3.0, 4.0, 0.0)).project_onto(Vec3::X * 1e-25);
    assert_eq!(shadow.value, Vec3::X * 3.0);
}

#[test]
fn glams_length_is_that_of_an_array() {
    let far = Vector::<Meter<f32>, _>::new(Vec3::X * 4e19);
    assert_eq!(far.length().value, 4e19);
    assert_eq!(far.clamp_length_max(Meter::new(1.0_f32)).value, Vec3::X);
}

#[test]
fn a_rotation_keeps_lengths() {
    let turn = Rotation::<u8, u16, _>::new(DQuat::from_xyzw(0.0, 0.0, 1.0, 1.0));
    assert!((turn * Meter(1.0).along(DVec3::X).in_frame::<u8>()).length().approx_eq(Meter(1.0)));
}

#[test]
fn the_least_of_two_vectors_does_not_overflow() {
    let least = Vector::<Millimeter<i16>, _>::new([5_i16, 5]).min(Vector::<Meter<i16>, _>::new([100_i16, 100]));
    assert_eq!(least.value, [5, 5]);
}

#[test]
fn related_origins_subtract_exactly() {
    let (ntp, unix) = (NtpTime(Second::new(2_208_988_928.0_f32)), UnixTime(Second::new(100.0_f32)));
    assert_eq!(((ntp - unix).value, (unix - ntp).value), (28.0, -28.0));
    assert_eq!(GpsTime(Second::new(1000_u32)) - UnixTime(Second::new(0_u32)), Second::new(315_965_800_u32));
}

#[test]
fn a_vector_of_points_prints_its_origin() {
    let text = Vector::<UnixTime<Second>, _>::new([100.0, 0.0]).to_string();
    assert!(text.parse::<Vector<NtpTime<Second>, [f64; 2]>>().is_err(), "{text}");
}

#[test]
fn xml_reads_back() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Part {
        length: Millimeter,
        #[serde(with = "units_si::serde::bare_number")]
        mass: Gram,
    }
    let part = Part { length: Millimeter(42.0), mass: Gram(7.5) };
    assert_eq!(quick_xml::de::from_str::<Part>(&quick_xml::se::to_string(&part).unwrap()).unwrap(), part);
}

#[test]
fn fixed_point_reads_back_from_csv() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Row(#[serde(with = "units_si::serde::bare_number")] Meter<fixed::types::I16F16>, u8);
    let row = Row(Meter::new(fixed::types::I16F16::from_num(0.25)), 1);
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(vec![]);
    writer.serialize(&row).unwrap();
    let text = writer.into_inner().unwrap();
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]);
    assert_eq!(reader.deserialize::<Row>().next().unwrap().unwrap(), row);
}

#[test]
fn fixed_point_reads_back_from_an_exponent() {
    let length = Meter::new(fixed::types::I16F16::from_bits(655));
    assert_eq!(format!("{length:e}").parse(), Ok(length));
}
