//! The fuel that a vehicle uses for a distance. Import its units by name.
//!
//! It is the reciprocal of [`FuelEconomy`](crate::FuelEconomy), so `to` does not convert between the two. `recip` does,
//! and so do the columns of `table` and the ladders of `display`.
//!
//! ```
//! use units_si::{KilometerPerLiter, LiterPerHundredKilometers, prelude::*};
//!
//! assert_eq!(LiterPerHundredKilometers(5.0).recip().to::<KilometerPerLiter>().value, 20.0);
//! ```

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    /// How much fuel a distance takes.
    pub LiterPerHundredKilometers: FuelConsumption = Liter / (100 * Kilometer), symbol = "L/100 km", compact, __fuel;
    pub CubicMeterPerMeter: FuelConsumption = CubicMeter / Meter, symbol = "m^3/m", compact;
}
