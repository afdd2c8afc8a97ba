//! The flight of a ball with drag, on glam's vectors.

use std::f32::consts::PI;

use glam::{Quat, Vec3};
use units_si::f32::{constants::STANDARD_GRAVITY, prelude::*};
use units_si::{Vector, calculate};

const MASS: Gram = Gram(145.0);
const SECTION: SquareMeter = calculate!(PI * Millimeter(36.6).squared()).to();
const AIR: KilogramPerCubicMeter = KilogramPerCubicMeter(1.2);
const DRAG_COEFFICIENT: f32 = 0.35;
const STEP: Millisecond = Millisecond(1.0);

fn drag(velocity: Vector<MeterPerSecond, Vec3>) -> Vector<Newton, Vec3> {
    (-0.5 * DRAG_COEFFICIENT * AIR * SECTION * velocity.length() * velocity).to()
}

fn main() {
    let tilt = Quat::from_rotation_z(Degree(35.0).value_in::<Radian>());
    let mut velocity = (tilt * KilometerPerHour(144.0).along(Vec3::X)).to::<MeterPerSecond>();
    let mut position = Meter(1.0).along(Vec3::Y);
    let (mut time, mut height) = (Millisecond::ZERO, position.y());

    while position.y() > Meter::ZERO {
        velocity += (drag(velocity) / MASS + STANDARD_GRAVITY.along(Vec3::NEG_Y)) * STEP;
        position += velocity * STEP;
        (time, height) = (time + STEP, height.max(position.y()));
    }
    println!("{:.1} far and {height:.1} high, in {:.2}", position.x(), time.to::<Second>());
    println!("it lands at {velocity:.1}");
}
