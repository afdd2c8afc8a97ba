//! The three macros. These wrappers pass `$crate`, so a user needs no other dependency and may rename this one.

/// Declares quantities, each with its trait and its first unit.
///
/// ```
/// # use units_si::prelude::*;
/// make_base_measure! {
///     /// With no formula, a new base.
///     pub Dollar: Money, symbol = "USD";
///     /// With a formula, a new name for those exponents.
///     pub DollarPerHour: Wage = Dollar / Hour, symbol = "USD/h";
///     /// Another name for a quantity, with the same units.
///     pub trait Salary = Wage;
/// }
///
/// fn pay(wage: impl Salary, worked: impl Time) -> Dollar {
///     calculate!(wage * worked).to()
/// }
/// assert_eq!(pay(DollarPerHour(30.0), Minute(90.0)), Dollar(45.0));
/// ```
///
/// It takes the formulas and options of [`make_derived_measure!`](crate::make_derived_measure), but for `zero` and
/// `decibels`. Further lines of a quantity that the call declares add units to it. It has two options of its own:
///
/// | Option | Meaning |
/// |---|---|
/// | `noun = "an amount of money"` | The quantity in error messages. By default it is made from the trait's name. |
/// | `readings = Temperature` | A second trait, for readings and for units that count from the true zero. |
#[macro_export]
macro_rules! make_base_measure {
    ($($declarations:tt)*) => {
        $crate::__macros::make_base_measure! { [$crate::__core] [$crate::Decibel] [f64] $($declarations)* }
    };
}

/// Adds units to quantities.
///
/// ```
/// # use units_si::prelude::*;
/// make_derived_measure! {
///     pub RackUnit: Length = 44.45 * Millimeter, symbol = "RU", aliases = ["U"];
///     pub Quadrant: Angle = pi / 2 * Radian, symbol = "quad", prefixes = [milli];
///     /// A reading. Its differences are `DeltaReaumur`.
///     pub Reaumur: Temperature = 1.25 * Kelvin, zero = 273.15 * Kelvin, symbol = "°Ré";
/// }
///
/// assert_eq!(Milliquadrant(500.0), Degree(45.0));
/// assert_eq!(Reaumur(80.0).to::<Celsius>().value, 100.0);
/// ```
///
/// A formula is made of integers, decimals (which are exact), `pi`, `ln2`, `ln10` and paths to units, with `*`, `/`, `^` and
/// parentheses. An exponent is whole, or a fraction such as `^(1/2)`.
///
/// | Option | Meaning |
/// |---|---|
/// | `symbol = "m/s^2"` | Required. `*` and `^` print as `⋅` and superscripts. |
/// | `aliases = ["sec"]` | Other spellings for text. Units may share one. |
/// | `prefixes = [kilo, kibi]` | A type for each, such as `Kilopixel`. With this option, even `[]`, text takes any prefix. |
/// | `compact` | Makes it an alias of a shared struct, which builds several times faster and does the same. |
/// | `compact_prefixes = [femto..=peta]` | As `prefixes`, with compact types. A range goes by thousands. |
/// | `if_expected = ["mb"]` | Spellings that are read only where its quantity is expected. |
/// | `leading = "$"` | A symbol that text may put before the number, as `display::Preferences` then does. |
/// | `not_prefixed = ["ft"]` | Symbols that are never this unit with a prefix, even where their own unit is not linked. |
/// | `name = "US gallon"`, `plural = "feet"` | The unit in words. By default they are made from the type's name. |
/// | `zero = 273.15 * Kelvin` | Makes it a reading whose zero lies there, and declares its difference, `Delta…`. |
/// | `decibels = power`, `decibels = amplitude` | Makes it a level, such as dBm, whose reference is the formula. |
///
/// A declaration may have doc comments, other attributes and a visibility, and `#![…]` at the start of a call applies to
/// each. `pub const NAME;` among the declarations gives a [`UnitSet`](crate::UnitSet) of the call's units.
#[macro_export]
macro_rules! make_derived_measure {
    ($($declarations:tt)*) => {
        $crate::__macros::make_derived_measure! { [$crate::__core] [$crate::Decibel] [f64] $($declarations)* }
    };
}

/// Declares dimensions: roles that a measure can play.
///
/// Those declared from one another form a family, and convert. A plain measure is never taken for a dimension, nor
/// one family for another.
///
/// ```
/// # use units_si::prelude::*;
/// make_dimension! {
///     pub Wavelength<L: Length>;
///     pub QuarterWave<L: Length> = Wavelength / 4;
/// }
///
/// let stub: QuarterWave<Centimeter> = Wavelength(Meter(2.0)).to();
/// assert_eq!(stub.value, Centimeter(50.0));
/// ```
///
/// With `point`, it counts from an origin of its own. Two such points subtract to a plain measure, and have no sum.
/// A point that is declared from another has its origin at a fixed distance.
///
/// ```
/// # use units_si::prelude::*;
/// make_dimension! {
///     pub Altitude<L: Length>, point;
///     pub OverRunway<L: Length> = Altitude - 300 * Meter;
/// }
///
/// assert_eq!(Altitude(Meter(500.0)) - Altitude(Meter(100.0)), Meter(400.0));
/// assert_eq!(Altitude(Meter(500.0)).to::<OverRunway<Meter>>().value, Meter(200.0));
/// ```
///
/// With `range`, it holds no value outside that. With `wraps`, it is a point that goes round.
/// [The manual](crate::manual::declaring#a-range) has the rules.
///
/// ```
/// # use units_si::prelude::*;
/// make_dimension! {
///     pub Duty<R: Ratio>, range = 0 * Percent ..= 100 * Percent;
///     pub Heading<A: Angle>, wraps = 0 * Degree .. 360 * Degree;
/// }
///
/// assert!(Duty::try_new(Percent(120.0)).is_err());
/// assert_eq!(Heading(Degree(370.0)).measure(), Degree(10.0));
/// ```
#[macro_export]
macro_rules! make_dimension {
    ($($declarations:tt)*) => {
        $crate::__macros::make_dimension! { [$crate::__core] [$crate::Decibel] [f64] $($declarations)* }
    };
}

/// [`make_base_measure!`](crate::make_base_measure), with `f32` as the default number of what it declares.
#[doc(hidden)]
#[macro_export]
macro_rules! __make_base_measure_f32 {
    ($($declarations:tt)*) => {
        $crate::__macros::make_base_measure! { [$crate::__core] [$crate::Decibel] [f32] $($declarations)* }
    };
}

/// [`make_derived_measure!`](crate::make_derived_measure), with `f32` as the default number of what it declares.
#[doc(hidden)]
#[macro_export]
macro_rules! __make_derived_measure_f32 {
    ($($declarations:tt)*) => {
        $crate::__macros::make_derived_measure! { [$crate::__core] [$crate::Decibel] [f32] $($declarations)* }
    };
}

/// [`make_dimension!`](crate::make_dimension), with `f32` as the default number of what it declares.
#[doc(hidden)]
#[macro_export]
macro_rules! __make_dimension_f32 {
    ($($declarations:tt)*) => {
        $crate::__macros::make_dimension! { [$crate::__core] [$crate::Decibel] [f32] $($declarations)* }
    };
}
