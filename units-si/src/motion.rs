//! Velocity and acceleration, along a line and around an axis.

use crate::prelude::*;

make_base_measure! {
    pub MeterPerSecond: Velocity = Meter / Second, symbol = "m/s";
    pub MeterPerSecondSquared: Acceleration = Meter / Second^2, symbol = "m/s^2";
    pub MeterPerSecondCubed: Jerk = Meter / Second^3, symbol = "m/s^3";
    pub RadianPerSecond: AngularVelocity = Radian / Second, symbol = "rad/s";
    pub RadianPerSecondSquared: AngularAcceleration = Radian / Second^2, symbol = "rad/s^2";

    pub trait Speed = Velocity;

    pub(crate) const FIRST_UNITS;
}

make_derived_measure! {
    pub KilometerPerSecond: Velocity = Kilometer / Second, symbol = "km/s";
    pub MillimeterPerSecond: Velocity = Millimeter / Second, symbol = "mm/s";
    pub KilometerPerHour: Velocity = Kilometer / Hour, symbol = "km/h", aliases = ["kph", "kmh"];
    pub Knot: Velocity = NauticalMile / Hour, symbol = "kn", aliases = ["kt", "kts"];

    pub StandardGravity: Acceleration = 9.80665 * MeterPerSecondSquared, symbol = "g_n";

    pub DegreePerSecond: AngularVelocity = Degree / Second, symbol = "°/s";
    /// An angular velocity, not a frequency: divide by a [`struct@Revolution`] to get hertz.
    pub RevolutionPerMinute: AngularVelocity = Revolution / Minute, symbol = "rpm", aliases = ["RPM"];

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub MillimeterPerMinute: Velocity = Millimeter / Minute, symbol = "mm/min";

    pub RevolutionPerSecond: AngularVelocity = Revolution / Second, symbol = "rev/s";
    pub DegreePerSecondSquared: AngularAcceleration = Degree / Second^2, symbol = "°/s^2";

    pub(crate) const RARE_UNITS;
}
