//! Velocity, acceleration and flow.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    pub FootPerSecond: Velocity = Foot / Second, symbol = "ft/s", aliases = ["fps"];
    pub MilePerHour: Velocity = Mile / Hour, symbol = "mph";
    pub FootPerSecondSquared: Acceleration = Foot / Second^2, symbol = "ft/s^2";

    pub UsGallonPerMinute: VolumeFlowRate = UsGallon / Minute, symbol = "gpm", name = "US gallon per minute";

    pub(crate) const UNITS;
}

#[cfg(feature = "all-units")]
make_derived_measure! {
    //! Needs the feature `all-units`.

    pub InchPerSecond: Velocity = Inch / Second, symbol = "in/s";
    pub FootPerMinute: Velocity = Foot / Minute, symbol = "ft/min", aliases = ["fpm"];
    pub InchPerSecondSquared: Acceleration = Inch / Second^2, symbol = "in/s^2";
    pub FootPerSecondCubed: Jerk = Foot / Second^3, symbol = "ft/s^3";

    pub PoundPerSecond: MassFlowRate = Pound / Second, symbol = "lb/s";
    pub PoundPerHour: MassFlowRate = Pound / Hour, symbol = "lb/h";
    pub CubicFootPerSecond: VolumeFlowRate = CubicFoot / Second, symbol = "ft^3/s", aliases = ["cfs"];
    pub CubicFootPerMinute: VolumeFlowRate = CubicFoot / Minute, symbol = "ft^3/min", aliases = ["cfm"];
    pub SquareFootPerSecond: KinematicViscosity = SquareFoot / Second, symbol = "ft^2/s";

    pub(crate) const RARE_UNITS;
}
