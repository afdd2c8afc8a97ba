//! The geometry of vectors, their frames, and the means of directions and of squares.

use std::f64::consts::{FRAC_PI_2, PI};

use glam::{DMat3, DQuat, DVec3, Quat, Vec2, Vec3A};
use nalgebra::{Matrix2, Rotation3, UnitComplex, UnitQuaternion, Vector3};
use units_si::bounds::Linear;
use units_si::geometry::{Framed, GeometryOps, Rotation};
use units_si::{Vector, math, prelude::*};

struct Camera;
struct Body;
struct World;

make_dimension! { Place<L: Length>, point; }

fn meters<const N: usize>(parts: [f64; N]) -> Vector<Meter, [f64; N]> {
    Vector::new(parts)
}

fn assert_near<const N: usize>(found: [f64; N], wanted: [f64; N]) {
    assert!(found.iter().zip(wanted).all(|(found, wanted)| (found - wanted).abs() < 1e-12), "{found:?}");
}

#[test]
fn a_line_or_a_normal_may_have_any_length() {
    for length in [1.0, 5.0, 1e-200, 1e200] {
        assert_near(meters([3.0, -4.0]).project_onto([0.0, length]).value, [0.0, -4.0]);
        assert_near(meters([3.0, -4.0]).reflect([0.0, length]).value, [3.0, 4.0]);
    }
    let none = meters([0.0, 0.0]).normalize_or_zero();
    assert_eq!(meters([3.0, -4.0]).reflect(none).value, [3.0, -4.0]);
    assert_eq!(meters([3.0, -4.0]).project_onto(none).value, [0.0, 0.0]);
    assert_eq!(meters([f64::NAN, 1.0]).normalize_or_zero(), [0.0, 0.0]);
}

#[test]
fn parts_are_replaced_and_compared_across_units() {
    let corner = meters([1.0, -2.0, f64::NAN]);
    let other = Vector::<Centimeter, _>::new([50.0, 50.0, 50.0]);
    assert_eq!(corner.min(other).value, [0.5, -2.0, 0.5]);
    assert_eq!(corner.max(other).value, [1.0, 0.5, 0.5]);
    assert_eq!(corner.with_z(Kilometer(1.0)).with_x(Meter(-3.0)).abs().value, [3.0, 2.0, 1000.0]);
    assert_eq!(corner.truncate().extend(Centimeter(50.0)).value, [1.0, -2.0, 0.5]);

    let wide = Vector::<Meter<f32>, _>::new(Vec3A::new(-1.0, 2.0, 3.0));
    assert_eq!(wide.abs().truncate().value, Vec2::new(1.0, 2.0));
    assert_eq!(wide.min(Vector::<Meter<f32>, _>::zero()).value, Vec3A::new(-1.0, 0.0, 0.0));
}

#[test]
fn points_have_a_bounding_box() {
    let place = |parts| Vector::<Place<Meter>, [f64; 2]>::new(parts);
    assert_eq!(place([1.0, 5.0]).min(place([2.0, 3.0])), place([1.0, 3.0]));
}

#[test]
fn an_angle_has_a_sign_only_in_a_plane() {
    assert_eq!(meters([0.0, 2.0]).angle_to(meters([3.0, 0.0])), Radian(-FRAC_PI_2));
    assert_eq!(meters([0.0, 2.0, 0.0]).angle_to(meters([3.0, 0.0, 0.0])), Radian(FRAC_PI_2));
    assert_eq!(meters([1e200, 0.0, 0.0]).angle_to(meters([-1e200, 0.0, 0.0])), Radian(PI));
    assert!(meters([1.0, 0.0, 0.0]).angle_to(meters([1.0, 1e-12, 0.0])).approx_eq(Radian(1e-12)));
    assert!(meters([0.0, 0.0]).angle_to(meters([1.0, 0.0])).value.is_nan());
    assert_near(meters([3.0, 4.0]).rotated(Radian(-FRAC_PI_2)).value, [4.0, -3.0]);
}

#[test]
fn only_the_result_of_an_integer_perp_dot_has_to_fit() {
    let vector = |parts| Vector::<Meter<i16>, [i16; 2]>::new(parts);
    assert_eq!(vector([300, 301]).perp_dot(vector([299, 300])).value_in_own_unit(), 1);
}

#[test]
fn rotations_chain_and_invert() {
    let mount = Rotation::<Camera, Body, _>::new(DQuat::from_rotation_x(FRAC_PI_2));
    let attitude = Rotation::<Body, World, _>::new(DQuat::from_rotation_z(FRAC_PI_2));
    let ahead = Meter(2.0).along(DVec3::Z).in_frame::<Camera>();

    let seen: Vector<Meter, Framed<World, DVec3>> = attitude * mount * ahead;
    assert_near(seen.value.value.into(), [2.0, 0.0, 0.0]);
    assert_near(((attitude * mount).inverse() * seen).value.value.into(), [0.0, 0.0, 2.0]);
    assert_near((mount * -ahead.normalize()).value.into(), [0.0, 1.0, 0.0]);
}

#[test]
fn each_kind_of_rotation_turns_the_same_way() {
    let east = meters([1.0, 0.0, 0.0]).in_frame::<Body>();
    let axis = Vector3::z() * FRAC_PI_2;
    let turned = [
        Rotation::<Body, World, _>::new(DMat3::from_rotation_z(FRAC_PI_2)) * east,
        Rotation::new(UnitQuaternion::new(axis)) * east,
        Rotation::new(Rotation3::new(axis)) * east,
        Rotation::new(Rotation3::new(-axis).into_inner()).inverse() * east,
    ];
    turned.into_iter().for_each(|north| assert_near(north.value.value, [0.0, 1.0, 0.0]));

    let flat = Rotation::<Body, World, _>::new(UnitComplex::new(FRAC_PI_2)) * east.truncate();
    assert_near(flat.value.value, [0.0, 1.0]);
    let own = Rotation::<Body, World, _>::new(Rotation3::new(axis)) * Meter(1.0).along(Vector3::x()).in_frame::<Body>();
    assert!(own.y().approx_eq(Meter(1.0)));
    assert!(Rotation::<Body, World, _>::new(Matrix2::<f64>::zeros()).inverse().value.m11.is_nan());
}

#[test]
fn a_frame_changes_neither_layout_nor_text() {
    type Push = Vector<Newton<f32>, Framed<Body, Vec3A>>;
    assert_eq!((size_of::<Push>(), align_of::<Push>()), (16, 16));
    let push: Push =
        Rotation::<World, Body, _>::new(Quat::IDENTITY) * Newton::new(2.0).along(Vec3A::X).in_frame::<World>();
    assert_eq!(push.to_string().parse(), Ok(push + Push::ZERO));
    assert_eq!(serde_json::to_string(&push).unwrap(), r#"["2 N","0 N","0 N"]"#);
    assert_eq!(push.to::<Kilonewton<f32>>().cross(push).length().value_in_own_unit(), 0.0);
}

#[test]
fn directions_have_a_mean_across_north() {
    let mean = |degrees: &[f64]| math::mean_direction(degrees.iter().map(|angle| Degree(*angle)));
    assert_eq!(mean(&[350.0, 10.0]), Some(Degree(0.0)));
    assert_eq!(mean(&[-100.0, -80.0]), Some(Degree(270.0)));
    assert!(mean(&[355.0, 5.0, 15.0]).unwrap().approx_eq(Degree(5.0)));
    assert_eq!([mean(&[]), mean(&[0.0, 120.0, 240.0]), mean(&[33.3, 213.3])], [None; 3]);
    assert!(mean(&[f64::NAN, 1.0]).unwrap().value.is_nan() && mean(&[f64::INFINITY]).unwrap().value.is_nan());
    assert_eq!(math::mean_direction(&vec![Radian::new(6.183_185_f32), Radian::new(0.1)]), Some(Radian::new(0.0)));
}

#[test]
fn a_root_mean_square_needs_only_a_linear_measure() {
    fn loudness<M: Linear>(samples: &[M]) -> Option<M> {
        math::root_mean_square(samples)
    }
    assert_eq!(loudness::<Volt>(&[]), None);
    for size in [1.0, 1e-200, 1e200] {
        assert!(
            loudness(&[Volt(0.0), Volt(size), Volt(-7.0 * size), Volt(0.0)])
                .unwrap()
                .approx_eq(Volt(12.5_f64.sqrt() * size))
        );
    }
    assert_eq!(math::root_mean_square([Volt::new(3e30_f32); 4]), Some(Volt::new(3e30)));
}

#[test]
fn a_determinant_has_a_power_of_the_unit() {
    use units_si::geometry::Determinant;

    let edges = nalgebra::Matrix3::new(2.0, 0.0, 1.0, 1.0, 3.0, 0.0, 0.0, 1.0, 4.0).map(Decimeter);
    assert_eq!(edges.determinant().to::<Liter>(), Liter(25.0));
    assert_eq!(edges.fixed_view::<2, 2>(0, 0).determinant().to::<SquareCentimeter>(), SquareCentimeter(600.0));
    assert_eq!((nalgebra::Matrix6::identity() * 2.0).map(Second).determinant().to_string(), "64 s⁶");
    assert_eq!(Matrix2::new(1.0, 2.0, 3.0, 4.0).determinant(), -2.0);
}

#[test]
fn a_million_products_do_not_drift() {
    fn stretch<R: units_si::geometry::Rotates<[f32; 3]>>(step: R) -> f32 {
        let step = Rotation::<u8, u8, R>::new(step);
        let turned = (0..1_000_000).fold(step, |all, _| step * all);
        ((turned * Meter::new(1.0_f32).along([1.0, 0.0, 0.0]).in_frame::<u8>()).length().value - 1.0).abs()
    }
    let step = glam::Quat::from_euler(glam::EulerRot::XYZ, 0.3, 0.2, 0.1);
    assert!(stretch(step) < 1e-6 && stretch(glam::Mat3::from_quat(step)) < 1e-6);
}

#[test]
fn glam_gives_what_arrays_give_at_the_ends_of_the_range() {
    for size in [1e-44, 1e-30, 1e-20, 1.0, 1e20, 8e37_f32] {
        let (parts, line) = ([3.0 * size, 4.0 * size, 0.0], [size, 0.0, 0.0]);
        let (array, simd) =
            (Vector::<Meter<f32>, _>::new(parts), Vector::<Meter<f32>, _>::new(glam::Vec3A::from(parts)));
        assert_eq!(simd.length(), array.length());
        assert!((simd.normalize().length() - 1.0).abs() < 1e-6, "{size}");
        assert_eq!(simd.normalize().to_array(), array.normalize());
        assert!(simd.project_onto(line.into()).x().approx_eq(array.x()), "{size}");
        assert_eq!(simd.reflect(line.into()).value.to_array(), array.reflect(line).value);
        assert!((simd.angle_to(simd.with_y(Meter::new(0.0_f32))).value - 0.927).abs() < 0.02, "{size}");
    }
}
