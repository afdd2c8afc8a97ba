//! Velocity, acceleration and flow.

use units_si::prelude::*;

use crate::prelude::*;

make_derived_measure! {
    #![__catalogue]

    pub FootPerSecond: Velocity = Foot / Second, symbol = "ft/s", aliases = ["fps"];
    pub MilePerHour: Velocity = Mile / Hour, symbol = "mph";
    pub InchPerSecond: Velocity = Inch / Second, symbol = "in/s", compact;
    pub FootPerMinute: Velocity = Foot / Minute, symbol = "ft/min", aliases = ["fpm"], compact;

    pub FootPerSecondSquared: Acceleration = Foot / Second^2, symbol = "ft/s^2";
    pub InchPerSecondSquared: Acceleration = Inch / Second^2, symbol = "in/s^2", compact;

    pub UsGallonPerMinute: VolumeFlowRate = UsGallon / Minute, symbol = "gpm", name = "US gallon per minute";
    pub CubicFootPerSecond: VolumeFlowRate = CubicFoot / Second, symbol = "ft^3/s", aliases = ["cfs"], compact;
    pub CubicFootPerMinute: VolumeFlowRate = CubicFoot / Minute, symbol = "ft^3/min", aliases = ["cfm"], compact;
    pub UsGallonPerHour: VolumeFlowRate = UsGallon / Hour, symbol = "gph", name = "US gallon per hour", compact;
    pub UsGallonPerDay: VolumeFlowRate = UsGallon / Day, symbol = "gpd", name = "US gallon per day", compact;

    pub FootPerSecondCubed: Jerk = Foot / Second^3, symbol = "ft/s^3", compact;

    pub PoundPerSecond: MassFlowRate = Pound / Second, symbol = "lb/s", compact;
    pub PoundPerHour: MassFlowRate = Pound / Hour, symbol = "lb/h", compact;

    pub SquareFootPerSecond: KinematicViscosity = SquareFoot / Second, symbol = "ft^2/s", compact;
    pub Reyn: DynamicViscosity = PoundForcePerSquareInch * Second, symbol = "reyn", compact;
}
