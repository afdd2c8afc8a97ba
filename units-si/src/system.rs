//! Systems of units, for run-time units.

use units_core::__private::CoherentUnits;

use crate::cgs::Abampere;
use crate::coherent::SI;
use crate::{Centimeter, DynQuantity, DynUnit, Gram, Kelvin, Kilogram, Measure, Meter, Second, UnitError};

/// A coherent system of units.
///
/// Each has its own units of length, mass and current. Any other base, a user's too, keeps its first unit.
///
/// ```
/// # use units_si::{DynQuantity, System, prelude::*};
/// assert_eq!(System::Cgs.unit(-1, 1, -2, 0).to_string(), "g/(cm⋅s²)");
/// assert_eq!(System::Cgs.express(&DynQuantity::from(Newton(2.0)))?.to_string(), "200000 g⋅cm/s²");
/// # Ok::<(), units_si::UnitError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum System {
    /// Meter, kilogram, second and ampere.
    Si,
    /// Centimeter, gram, second and abampere, which makes the gauss and the maxwell coherent.
    Cgs,
}

impl System {
    /// Mass, length, time and temperature, in the order that they print.
    fn bases(self) -> [DynUnit; 4] {
        let (mass, length) = match self {
            Self::Si => (DynUnit::of::<Kilogram>(), DynUnit::of::<Meter>()),
            Self::Cgs => (DynUnit::of::<Gram>(), DynUnit::of::<Centimeter>()),
        };
        [mass, length, DynUnit::of::<Second>(), DynUnit::of::<Kelvin>()]
    }

    /// Its unit with these exponents.
    ///
    /// # Panics
    ///
    /// If an exponent is −128, which is past the limit of ±127.
    #[track_caller]
    #[must_use]
    pub fn unit(self, length: i8, mass: i8, time: i8, temperature: i8) -> DynUnit {
        let mut powers = self.bases().into_iter().zip([mass, length, time, temperature]);
        let unit = powers.try_fold(DynUnit::ONE, |unit, (base, power)| unit * base.pow(power.into())?);
        unit.expect("an exponent must be within ±127")
    }

    /// Its unit for the quantity of `unit`. For a reading or a level that is the unit that counts from the true zero.
    ///
    /// # Errors
    ///
    /// If the result would pass the limits of [`UnitError::TooComplex`].
    pub fn unit_like(self, unit: &DynUnit) -> Result<DynUnit, UnitError> {
        const CGS: CoherentUnits = CoherentUnits { bases: &[<Centimeter>::SHAPE, <Abampere>::SHAPE], special: &[] };
        unit.in_bases(match self {
            Self::Si => &SI,
            Self::Cgs => &CGS,
        })
    }

    /// Whether `unit` is one of its coherent units, under any name.
    #[must_use]
    pub fn contains(self, unit: &DynUnit) -> bool {
        self.unit_like(unit).is_ok_and(|own| own == *unit)
    }

    /// The same amount in its own units. It stays of the same named quantity.
    ///
    /// # Errors
    ///
    /// If the unit is too complex, or the result out of range.
    pub fn express(self, quantity: &DynQuantity) -> Result<DynQuantity, UnitError> {
        quantity.to_unit(&self.unit_like(quantity.unit())?)
    }
}
