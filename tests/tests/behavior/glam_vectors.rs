//! Vectors with a unit, on each version of glam.

macro_rules! version {
    ($module:ident: $glam:ident) => {
        mod $module {
            use ::$glam::{DQuat, DVec2, DVec3, Quat, Vec2, Vec3, Vec3A};
            use units_si::Vector;
            use units_si::f32::prelude::*;

            #[test]
            fn each_vector_converts_and_measures() {
                assert_eq!(Vector::<Kilometer, _>::new(Vec2::new(3.0, 4.0)).length(), Meter(5000.0));
                assert_eq!(Vector::<Millimeter, _>::new(Vec3::splat(9.0)).to::<Meter>().value, Vec3::splat(0.009));
                assert_eq!((Second(2.0) * MeterPerSecond(3.0).along(Vec3A::Y)).to::<Meter>().value, Vec3A::Y * 6.0);
                assert_eq!(Vector::<Celsius<f64>, _>::new(DVec2::ZERO).to::<Kelvin<f64>>().value, DVec2::splat(273.15));
                let (east, north) = (Meter::new(2.0).along(DVec3::X), Meter::new(3.0).along(DVec3::Y));
                assert_eq!(east.cross(north).z(), SquareMeter::new(6.0));
                assert_eq!((size_of::<Vector<Meter, Vec3A>>(), align_of::<Vector<Meter, Vec3A>>()), (16, 16));
            }

            #[test]
            fn a_quaternion_rotates() {
                let quarter = Degree(90.0).value_in::<Radian>();
                assert!(
                    (Quat::from_rotation_z(quarter) * Meter(2.0).along(Vec3::X)).distance(Meter(2.0).along(Vec3::Y))
                        < Micrometer(1.0)
                );
                assert!((Quat::from_rotation_z(quarter) * Meter(2.0).along(Vec3A::X)).y().approx_eq(Meter(2.0)));
                assert!(
                    (DQuat::from_rotation_x(quarter.into()) * Meter::new(2.0).along(DVec3::Y))
                        .z()
                        .approx_eq(Meter::new(2.0))
                );
            }

            #[test]
            fn it_is_stored_with_its_unit() {
                let position = Vector::<Meter, _>::new(Vec3::new(1.0, 2.5, 0.1));
                let text = serde_json::to_string(&position).unwrap();
                assert_eq!(text, r#"["1 m","2.5 m","0.1 m"]"#);
                assert_eq!(
                    serde_json::from_str::<Vector<Millimeter, Vec3>>(&text).unwrap().value,
                    Vec3::new(1000.0, 2500.0, 100.0)
                );
                assert!(serde_json::from_str::<Vector<Meter, Vec2>>(&text).is_err());
                assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&position).unwrap()), Ok(position));
            }
        }
    };
}

version!(newest: glam);
version!(bevys: glam_033);

#[test]
fn vectors_are_plain_data() {
    let positions: &[units_si::Vector<units_si::Meter<f32>, [f32; 2]>] =
        bytemuck::cast_slice(&[0.0_f32, 0.0, 3.0, 4.0]);
    assert_eq!(positions[1].length().value, 5.0);
}
