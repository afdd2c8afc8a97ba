//! Angle, which is a base here, and solid angle.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub Radian: Angle, symbol = "rad", compact_prefixes = [femto..=peta], __slot = 7;
    pub Revolution: Angle = 2 * pi * Radian, symbol = "rev", aliases = ["revs", "turn", "turns", "r"];
    pub Degree: Angle = Revolution / 360, symbol = "°",
        aliases = ["deg", "degrees_north", "degree_north", "degrees_east", "degree_east"];
    /// What drones report, as an integer.
    pub Centidegree: Angle = Degree / 100, symbol = "cdeg", compact;
    pub Millidegree: Angle = Degree / 1000, symbol = "mdeg", compact;
    pub Arcminute: Angle = Degree / 60, symbol = "′", aliases = ["arcmin", "'"];
    pub Arcsecond: Angle = Arcminute / 60, symbol = "″", aliases = ["arcsec", "\"", "''", "′′"];
    pub Milliarcsecond: Angle = Arcsecond / 1000, symbol = "mas", compact;
    pub Gradian: Angle = Revolution / 400, symbol = "gon", aliases = ["grad"];

    pub Steradian: SolidAngle = Radian^2, symbol = "sr", compact_prefixes = [femto..=peta];
    pub SquareDegree: SolidAngle = Degree^2, symbol = "deg^2", compact;
    /// The whole sphere.
    pub Spat: SolidAngle = 4 * pi * Steradian, symbol = "spat", compact;

    /// The angle that a curve turns through, per length.
    pub RadianPerMeter: Curvature = Radian / Meter, symbol = "rad/m", compact;
    pub DegreePerMeter: Curvature = Degree / Meter, symbol = "°/m", compact;
}
