//! Measures in the units that their reader prefers.
//!
//! ```
//! use units_si::display::Preferences;
//! use units_si::{DecimalMark, prelude::*};
//!
//! let metric = Preferences::metric();
//! assert_eq!(metric.show(Second(5400.0)).to_string(), "1 h 30 min");
//! assert_eq!(format!("{:.1}", metric.show(Meter(999.96))), "1.0 km");
//!
//! let sailor = metric.prefer(["m", "0.1 nmi"])?.with_decimal_mark(DecimalMark::Comma);
//! assert_eq!(sailor.show(Meter(926.0)).to_string(), "0,5 nmi");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

extern crate alloc;

use alloc::vec::Vec;

use units_core::__private::{self as __p, Ladders};
pub use units_core::preferences::{LadderError, Showable, Shown, ThousandsMark};

use crate::prelude::*;
use crate::{DecimalMark, DynUnit, KilopascalGauge, LiterPerHundredKilometers, Registry};

/// For each quantity, a ladder of units from small to large; and the marks that numbers are written with.
///
/// [`show`](Self::show) picks the last rung that a measure's size reaches, or else the first. A rung is one of these:
///
/// | Rung | Meaning |
/// |---|---|
/// | `"km"` | The unit takes over at one of itself, and a level at its reference. |
/// | `"0.5 mi"` | The unit takes over at that size. The number always has a point for its decimal mark. |
/// | `"ft + in"` | Two or three mixed units take over at one of the largest, or at a size that is written first. |
///
/// With the feature `serde` it is stored with these three fields, each of which may be left out:
///
/// ```toml
/// ladders = [["ft", "0.5 mi"], ["st + lb"], ["°F"]]
/// decimal_mark = ","
/// thousands_mark = "."
/// ```
#[derive(Clone, Debug, Default)]
pub struct Preferences(Ladders);

/// The rungs of one ladder, from types. They need no registry, and no unit of the user's can displace them.
macro_rules! ladder {
    ($($first:ident $(+ $next:ident)*),+) => {
        &[$(&[DynUnit::of::<$first>() $(, DynUnit::of::<$next>())*]),+]
    };
}

impl Preferences {
    /// No ladder, so every measure keeps its unit.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Everyday metric units.
    ///
    /// | Quantity | Ladder |
    /// |---|---|
    /// | Length, area, volume | mm, cm, m, km; cm², m², ha, km²; mL, L, m³ |
    /// | Mass | mg, g, kg, t |
    /// | Time | ms, s, min + s, h + min, d + h |
    /// | Speed, fuel | km/h; L/100 km |
    /// | Temperature | °C |
    /// | Force, torque | N, kN; N⋅m |
    /// | Pressure, gauge pressure | Pa, kPa, MPa; kPag |
    /// | Energy, power | J, kJ, kWh, MWh, GWh; mW, W, kW, MW, GW |
    #[must_use]
    pub fn metric() -> Self {
        let mut ladders = Ladders::default();
        let mut add = |rungs: &[&[DynUnit]]| ladders.add_units(rungs).expect("each ladder ascends in one quantity");
        add(ladder![Millimeter, Centimeter, Meter, Kilometer]);
        add(ladder![SquareCentimeter, SquareMeter, Hectare, SquareKilometer]);
        add(ladder![Milliliter, Liter, CubicMeter]);
        add(ladder![Milligram, Gram, Kilogram, Tonne]);
        add(ladder![Millisecond, Second, Minute + Second, Hour + Minute, Day + Hour]);
        add(ladder![KilometerPerHour]);
        add(ladder![LiterPerHundredKilometers]);
        add(ladder![Celsius]);
        add(ladder![Newton, Kilonewton]);
        add(ladder![NewtonMeter]);
        add(ladder![Pascal, Kilopascal, Megapascal]);
        add(ladder![KilopascalGauge]);
        add(ladder![Joule, Kilojoule, KilowattHour, MegawattHour, GigawattHour]);
        add(ladder![Milliwatt, Watt, Kilowatt, Megawatt, Gigawatt]);
        Self(ladders)
    }

    /// Adds a ladder, which comes before any earlier one of its quantity.
    ///
    /// # Errors
    ///
    /// If a rung cannot be read, is of another quantity than the first, or is no larger than the one before it; or if its
    /// mixed units would not read back.
    pub fn prefer(self, rungs: impl IntoIterator<Item: AsRef<str>>) -> Result<Self, LadderError> {
        self.prefer_in(rungs, &Registry::global())
    }

    /// As [`prefer`](Self::prefer), with the units of a registry.
    ///
    /// # Errors
    ///
    /// As for `prefer`.
    pub fn prefer_in(
        mut self,
        rungs: impl IntoIterator<Item: AsRef<str>>,
        registry: &Registry,
    ) -> Result<Self, LadderError> {
        let rungs: Vec<_> = rungs.into_iter().collect();
        self.0.add_text(&mut rungs.iter().map(AsRef::as_ref), registry).map(|()| self)
    }

    /// As [`prefer`](Self::prefer), with one unit for each rung.
    ///
    /// # Errors
    ///
    /// If a unit is of another quantity than the first, or is no larger than the one before it.
    pub fn prefer_units(mut self, units: &[DynUnit]) -> Result<Self, LadderError> {
        self.0.add_units(&units.chunks(1).collect::<Vec<_>>()).map(|()| self)
    }

    /// These preferences, with the ladders and the marks of `other` before them. It lays a user's file over a default.
    #[must_use]
    pub fn overridden_by(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// Sets the decimal mark. A [`Registry`] with the same mark reads what is shown.
    #[must_use]
    pub fn with_decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.0.set_decimal_mark(mark);
        self
    }

    /// Groups the digits of the whole part in threes.
    #[must_use]
    pub fn with_thousands_mark(mut self, mark: ThousandsMark) -> Self {
        self.0.set_thousands_mark(mark);
        self
    }

    /// A measure or a `DynQuantity`, to be printed on its rung. One with no ladder keeps its unit.
    ///
    /// A temperature stays a temperature, and a difference a difference. A formula could be either, so it keeps its unit.
    ///
    /// ```
    /// # use units_si::{display::Preferences, prelude::*};
    /// let metric = Preferences::metric();
    /// assert_eq!(metric.show(Kelvin(293.15)).to_string(), "20 °C");
    /// assert_eq!(metric.show(DeltaKelvin(5.0)).to_string(), "5 Δ°C");
    /// ```
    #[must_use]
    pub fn show<V: Showable>(&self, value: V) -> Shown<'_, V> {
        self.0.show(value)
    }
}

__p::__with_serde! {
    impl __p::Serialize for Preferences {
        fn serialize<S: __p::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.0.serialize(serializer)
        }
    }

    impl<'de> __p::Deserialize<'de> for Preferences {
        fn deserialize<D: __p::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Ladders::deserialize(deserializer).map(Self)
        }
    }
}

__p::__with_schemars! {
    impl __p::schemars::JsonSchema for Preferences {
        fn schema_name() -> __p::SchemaName {
            "Preferences".into()
        }

        fn json_schema(_: &mut __p::schemars::SchemaGenerator) -> __p::schemars::Schema {
            __p::preferences_schema()
        }
    }
}
