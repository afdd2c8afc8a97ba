//! Measures in US customary units, for `units_si::display`.

use units_si::DynUnit;
use units_si::display::Preferences;

use crate::prelude::*;
use crate::{MilePerUsGallon, PsiGauge};

/// Everyday US units. Times, energies and powers are as in [`Preferences::metric`].
///
/// | Quantity | Ladder |
/// |---|---|
/// | Length, area, volume | in, ft, mi; in², ft², ac, mi²; US fl oz, US qt, US gal |
/// | Mass | oz, lb, short ton |
/// | Speed, fuel | mph; mpg |
/// | Temperature | °F |
/// | Force, torque | lbf; lbf⋅ft |
/// | Pressure, gauge pressure | psi; psig |
///
/// ```
/// # use units_si::prelude::*;
/// let us = units_imperial::display::us_customary();
/// assert_eq!(format!("{:.1}", us.show(KilometerPerHour(100.0))), "62.1 mph");
/// ```
pub fn us_customary() -> Preferences {
    macro_rules! ladders {
        ($($($unit:ident),+;)+) => {
            Ok(Preferences::metric())$(.and_then(|so_far| so_far.prefer_units(&[$(DynUnit::of::<$unit>()),+])))+
        };
    }
    let preferences = ladders! {
        Inch, Foot, Mile;
        SquareInch, SquareFoot, Acre, SquareMile;
        UsFluidOunce, UsQuart, UsGallon;
        Ounce, Pound, ShortTon;
        MilePerHour;
        MilePerUsGallon;
        Fahrenheit;
        PoundForce;
        PoundForceFoot;
        PoundForcePerSquareInch;
        PsiGauge;
    };
    preferences.expect("each ladder ascends in one quantity")
}
