//! A column whose unit is known only at run time, read into a static measure.

use alloc::string::{String, ToString};
use core::fmt;
use core::marker::PhantomData;

use super::CellError;
use super::candidates::trimmed;
use super::header::HeaderError;
use super::header_unit::Expecting;
use super::missing::Missing;
use crate::data::conversion::{Conversion, FloatSteps, stepped};
use crate::measure::{Measure, range};
use crate::number::{ConversionError, ExactNumber, FromExact, Number, QuickMap};
use crate::text::characters::is_space;
use crate::text::dynamic::DynUnit;
use crate::text::read::{Amount, ParseError, Registry, TextLimit, plain};

/// A column of numbers in one unit, which gives them as the measure `M`. The unit is read once, when it is made.
///
/// ```
/// # use units_si::{prelude::*, table::Column};
/// let speed = Column::<MeterPerSecond>::from_header("Ground speed [km/h]")?;
/// assert_eq!(speed.name(), "Ground speed");
/// assert_eq!(speed.measure(36.0), MeterPerSecond(10.0));
/// assert_eq!(speed.parse("72")?, MeterPerSecond(20.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Column<M> {
    name: String,
    unit: DynUnit,
    registry: Registry,
    /// From the unit, or from its reciprocal, to `M`.
    conversion: Conversion,
    is_reciprocal: bool,
    float: FloatWay,
    cells: Option<QuickMap>,
    missing: Missing,
    measure: PhantomData<fn() -> M>,
}

/// How a float is converted. A loop over many numbers chooses among these once.
#[derive(Clone, Copy)]
enum FloatWay {
    Times,
    Over,
    TimesPlus,
    MinusOver,
    Reciprocal,
    /// A logarithm, a factor that no float holds, or a column where some numbers stand for no data.
    Other,
}

impl FloatWay {
    fn new(conversion: &Conversion, is_reciprocal: bool) -> Self {
        match (conversion.steps.divides, conversion.steps.has_offset()) {
            _ if is_reciprocal => Self::Reciprocal,
            _ if !conversion.suits_f64() => Self::Other,
            (false, false) => Self::Times,
            (true, false) => Self::Over,
            (false, true) => Self::TimesPlus,
            (true, true) => Self::MinusOver,
        }
    }
}

impl<M: Measure> Column<M> {
    /// The column under a header such as `depth [ft]`, `depth (ft)`, `depth, ft` or `depth/ft`. Any other part is a remark.
    ///
    /// # Errors
    ///
    /// If no part of the header is a unit that converts to `M`, or two are and differ.
    pub fn from_header(header: &str) -> Result<Self, HeaderError> {
        Self::from_header_in(header, &Registry::global())
    }

    /// As [`from_header`](Self::from_header), with the units and the decimal mark of a registry.
    ///
    /// # Errors
    ///
    /// As for `from_header`.
    pub fn from_header_in(header: &str, registry: &Registry) -> Result<Self, HeaderError> {
        let (name, unit) = Expecting::new(&DynUnit::of::<M>(), registry).split(header)?;
        Self::new(name, unit, registry).map_err(|cause| HeaderError::wrong_unit(header, cause))
    }

    /// The column in a unit such as `km/h`, for a table that has its units in a row of their own. It has no name.
    ///
    /// # Errors
    ///
    /// If the text is not a unit that converts to `M`.
    pub fn from_unit(unit: &str) -> Result<Self, ParseError> {
        Self::from_unit_in(unit, &Registry::global())
    }

    /// As [`from_unit`](Self::from_unit), with the units and the decimal mark of a registry.
    ///
    /// # Errors
    ///
    /// As for `from_unit`.
    pub fn from_unit_in(unit: &str, registry: &Registry) -> Result<Self, ParseError> {
        Self::new("", Expecting::new(&DynUnit::of::<M>(), registry).unit(unit)?, registry)
    }

    fn new(name: &str, unit: DynUnit, registry: &Registry) -> Result<Self, ParseError> {
        let too_complex = ParseError::PastLimit { span: 0..0, limit: TextLimit::Factors };
        let (conversion, is_reciprocal) = unit.conversion_either_way_up(&DynUnit::of::<M>()).ok_or(too_complex)?;
        Ok(Self {
            name: name.into(),
            unit,
            registry: registry.clone(),
            float: FloatWay::new(&conversion, is_reciprocal),
            cells: QuickMap::new(&conversion).filter(|_| !is_reciprocal && !M::__WRAPS),
            conversion,
            is_reciprocal,
            missing: Missing::default(),
            measure: PhantomData,
        })
    }

    /// Names the words and numbers that stand for no data, such as `NA` or -9999. For such a cell,
    /// [`parse`](Self::parse) gives [`CellError::Empty`]. A word may be in any case, and a number in any form. For such
    /// a number, [`try_measure`](Self::try_measure) gives [`ConversionError::NoData`].
    #[must_use]
    pub fn with_missing(mut self, marks: impl IntoIterator<Item: fmt::Display>) -> Self {
        marks.into_iter().for_each(|mark| self.missing.add(&mark.to_string(), &self.registry));
        // A check for marks in every way of `measure` would slow its loops several times, even with no marks.
        if self.missing.has_numbers() {
            self.float = FloatWay::Other;
        }
        self
    }

    /// The header up to its unit.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The unit that its numbers are in.
    #[must_use]
    pub fn unit(&self) -> &DynUnit {
        &self.unit
    }
}

impl<M: Measure<Number: FromExact>> Column<M> {
    /// The measure for a number of the column. An `f64` is converted as [`to`](Measure::to) converts it.
    ///
    /// # Panics
    ///
    /// Where [`try_measure`](Self::try_measure) gives an error, except that a float may overflow, and is NaN for
    /// no data.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn measure(&self, number: M::Number) -> M {
        let FloatSteps { constant, offset, .. } = &self.conversion.steps;
        let by_steps =
            |float: f64, divides, has_offset| stepped!(float, divides, has_offset, constant.double, offset.double);
        let float = number.__as_float().map(|float| match self.float {
            FloatWay::Times => by_steps(float, false, false),
            FloatWay::Over => by_steps(float, true, false),
            FloatWay::TimesPlus => by_steps(float, false, true),
            FloatWay::MinusOver => by_steps(float, true, true),
            FloatWay::Other if self.missing.has_number(number) => f64::NAN,
            FloatWay::Other if !self.is_reciprocal => self.conversion.apply_to_float(float),
            FloatWay::Reciprocal | FloatWay::Other => self.conversion.factor.double / float,
        });
        match float.and_then(M::Number::__of_float).and_then(|converted| M::__try_from_number(converted).ok()) {
            Some(measure) => measure,
            None => self.measure_or_panic(number),
        }
    }

    #[inline(never)]
    #[track_caller]
    fn measure_or_panic(&self, number: M::Number) -> M {
        match self.try_measure(number) {
            Ok(measure) => measure,
            Err(error) => panic!("a unit conversion failed: {error}; `try_measure` returns this as an error"),
        }
    }

    /// The measure for a number of the column, if its type can hold that.
    ///
    /// # Errors
    ///
    /// If the number is a mark for no data, or the result is out of range, or is not whole and the number is an integer.
    pub fn try_measure(&self, number: M::Number) -> Result<M, ConversionError> {
        if self.missing.has_number(number) {
            return Err(ConversionError::NoData);
        }
        if !self.is_reciprocal {
            return number.try_converted(&self.conversion).and_then(M::__try_from_number);
        }
        let exact = number.exactly().or_else(|| number.__as_float().map(ExactNumber::from_f64));
        self.exactly(exact.ok_or(ConversionError::Inexact)?)
    }

    /// The measure in a cell. It is what `FromStr` gives for the cell with the column's unit after it: converted
    /// exactly, and rounded once. A cell with a unit of its own is read in that.
    ///
    /// # Errors
    ///
    /// If the cell is empty, or is not one amount that `M` can hold.
    #[inline]
    pub fn parse(&self, cell: &str) -> Result<M, CellError> {
        if self.missing.has(cell, &self.registry) {
            return Err(CellError::Empty);
        }
        let quick = || {
            let (number, "") = plain::read(cell.trim_ascii(), self.registry.decimal_mark)? else { return None };
            M::__try_from_number(self.cells.as_ref()?.apply(number)?).ok()
        };
        match quick() {
            Some(measure) => Ok(measure),
            None => self.parse_any(cell),
        }
    }

    #[inline(never)]
    fn parse_any(&self, cell: &str) -> Result<M, CellError> {
        if cell.chars().all(is_space) {
            return Err(CellError::Empty);
        }
        self.read(cell).map_err(|cause| CellError::unreadable(cell, cause))
    }

    /// The number of a cell such as `-$5`, which has the column's symbol before it.
    fn after_leading_symbol(&self, cell: &str) -> Option<ExactNumber> {
        let symbol = self
            .unit
            .terms
            .as_slice()
            .iter()
            .filter(|term| term.power > 0)
            .find_map(|term| term.unit?.spelling.leading())?;
        let (sign, number) =
            trimmed(cell).split_once(symbol).filter(|(sign, _)| matches!(trimmed(sign), "" | "+" | "-" | "−"))?;
        self.registry.lone_number(&alloc::format!("{sign}{number}"))
    }

    fn read(&self, cell: &str) -> Result<M, ParseError> {
        let number = self.registry.lone_number(cell).or_else(|| self.after_leading_symbol(cell));
        let measure = match (number, M::Number::read_own_form(cell.trim_matches(is_space))) {
            (_, Some((number, ""))) => self.try_measure(number),
            (Some(number), _) => self.exactly(number),
            (None, _) => match self.registry.parse(cell) {
                Ok(measure) => Ok(measure),
                Err(error) => range::from_exact(&self.fuel_the_other_way_up(cell).ok_or(error)?),
            },
        };
        measure.map_err(|cause| ParseError::unheld::<M>(0..cell.len(), cause))
    }

    fn exactly(&self, number: ExactNumber) -> Result<M, ConversionError> {
        let number = if self.is_reciprocal { number.inverse() } else { number };
        range::from_exact(&number.converted(&self.conversion)?)
    }

    fn fuel_the_other_way_up(&self, cell: &str) -> Option<ExactNumber> {
        let target = DynUnit::of::<M>();
        let Amount { number, unit } = self.registry.parse_amount(cell, &target.other_way_up()?).ok()?;
        let (conversion, _) = unit.conversion_either_way_up(&target).filter(|_| unit.is_fuel())?;
        number.inverse().converted(&conversion).ok()
    }
}

impl<M> fmt::Debug for Column<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Column").field("name", &self.name).field("unit", &self.unit).finish_non_exhaustive()
    }
}
