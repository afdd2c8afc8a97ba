//! Velocity and acceleration, along a line and around an axis.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub MeterPerSecond: Velocity = Meter / Second, symbol = "m/s";
    pub KilometerPerSecond: Velocity = Kilometer / Second, symbol = "km/s";
    pub MillimeterPerSecond: Velocity = Millimeter / Second, symbol = "mm/s";
    pub MeterPerMinute: Velocity = Meter / Minute, symbol = "m/min", compact;
    pub MillimeterPerMinute: Velocity = Millimeter / Minute, symbol = "mm/min", compact;
    pub MillimeterPerHour: Velocity = Millimeter / Hour, symbol = "mm/h", compact;
    pub KilometerPerHour: Velocity = Kilometer / Hour, symbol = "km/h", aliases = ["kph", "kmh"];
    pub Knot: Velocity = NauticalMile / Hour, symbol = "kn", aliases = ["kt", "kts"];
    pub trait Speed = Velocity;

    pub MeterPerSecondSquared: Acceleration = Meter / Second^2, symbol = "m/s^2";
    pub MillimeterPerSecondSquared: Acceleration = Millimeter / Second^2, symbol = "mm/s^2", compact;
    pub StandardGravity: Acceleration = 9.80665 * MeterPerSecondSquared, symbol = "g_n", if_expected = ["g"];

    pub MeterPerSecondCubed: Jerk = Meter / Second^3, symbol = "m/s^3";

    pub MeterSecond: Absement = Meter * Second, symbol = "m*s", compact;

    /// A pace, or a slowness.
    pub SecondPerMeter: InverseVelocity = Second / Meter, symbol = "s/m", compact;
    pub MinutePerKilometer: InverseVelocity = Minute / Kilometer, symbol = "min/km", compact;

    pub RadianPerSecond: AngularVelocity = Radian / Second, symbol = "rad/s";
    pub DegreePerSecond: AngularVelocity = Degree / Second, symbol = "°/s";
    /// An angular velocity, not a frequency: divide by a [`struct@Revolution`] to get hertz.
    pub RevolutionPerMinute: AngularVelocity = Revolution / Minute, symbol = "rpm", aliases = ["RPM"];
    pub RevolutionPerSecond: AngularVelocity = Revolution / Second, symbol = "rev/s", compact;

    pub RadianPerSecondSquared: AngularAcceleration = Radian / Second^2, symbol = "rad/s^2";
    pub DegreePerSecondSquared: AngularAcceleration = Degree / Second^2, symbol = "°/s^2", compact;

    pub RadianPerSecondCubed: AngularJerk = Radian / Second^3, symbol = "rad/s^3", compact;
    pub DegreePerSecondCubed: AngularJerk = Degree / Second^3, symbol = "°/s^3", compact;

    pub RadianSecond: AngularAbsement = Radian * Second, symbol = "rad*s", compact;
}
