//! Headers, cells and shown measures.
use units_imperial::prelude::*;
use units_si::display::{Preferences, ThousandsMark};
use units_si::table::Column;
use units_si::{DecimalMark, Registry, prelude::*};

make_base_measure! {
    pub Dollar: Money, symbol = "USD", leading = "$";
}

/// What a cell of 10 is under this header.
fn ten<M: Measure<Number = f64>>(header: &str) -> Option<M> {
    Column::<M>::from_header(header).ok().map(|column| column.parse("10").unwrap())
}

#[test]
fn a_remark_is_never_taken_for_the_unit() {
    assert_eq!(ten::<Percent>("Humidity(3)"), None);
    assert_eq!(ten::<Percent>("Share (%) [2]"), Some(Percent(10.0)));
    assert!([None, Some(Dollar(10.0))].contains(&ten("Price (2015 USD)")));
    assert!([None, Some(Hour(10.0))].contains(&ten("Duration in hour(s)")));
    assert_eq!(ten::<SquareMeter>("Area (in m)"), None);
    assert_eq!(ten::<Second>("Time [s] [min]"), None);
    assert!([None, Some(Kelvin(274.15))].contains(&ten("T (0.1 °C)")));
    assert_eq!(ten::<BarGauge>("tyre [bar]"), None);
}

#[test]
fn instruments_write_these() {
    assert_eq!(ten("cell/V"), Some(Volt(10.0)));
    assert_eq!(ten("charge/mA.h"), Some(MilliampereHour(10.0)));
    assert_eq!(ten("Zone:Air Temperature [C](Hourly)"), Some(Celsius(10.0)));
    assert_eq!(ten("Temp, °F (logger 12)"), Some(Fahrenheit(10.0)));
    assert_eq!(ten("Temperature [ITS-90, deg C]"), Some(Celsius(10.0)));
    assert_eq!(ten("Speed (in km/h)"), Some(KilometerPerHour(10.0)));
    assert_eq!(ten("a (g)"), Some(StandardGravity(10.0)));
    assert_eq!(ten("Efficiency [-]"), Some(Unitless(10.0)));
    // The whole header is a unit of another quantity, so its end is no column of hours.
    assert_eq!(ten::<Hour>("km/h"), None);
}

#[test]
fn cells() {
    let price = Column::<Per<Dollar, KilowattHour>>::from_header("Price [$/kWh]").unwrap();
    assert_eq!(price.parse("$0.28"), Ok(Per::new(0.28)));

    let german = Registry::global().with_decimal_mark(DecimalMark::Comma);
    let read = Column::<Meter>::from_header_in("d [m]", &german).unwrap().parse("1.234E+03").ok();
    assert!([None, Some(Meter(1234.0))].contains(&read));

    let error = Column::<Meter>::from_unit("m").unwrap().parse("#N/A").unwrap_err();
    assert!(error.to_string().contains("#N/A"), "{error}");
}

#[test]
fn what_is_shown_is_the_same_amount() {
    assert_eq!(Preferences::metric().show(CubicMeter(10.0) / Centimeter(50.0)).to_string(), "20 m²");

    let time = Nanosecond::new(1_700_000_000_123_456_789_i64);
    assert_eq!(Preferences::metric().show(time).to_string().parse(), Ok(time));

    let swiss = Preferences::new().with_thousands_mark(ThousandsMark::Apostrophe);
    assert_eq!(swiss.show(Arcsecond(1_296_000.0)).to_string().parse(), Ok(Arcsecond(1_296_000.0)));
}

mod new {
    use units_si::table::CellError;
    use units_si::{Customary, KilometerPerLiter};

    use super::*;

    #[test]
    fn a_column_is_told_its_marks_for_no_data() {
        let air = Column::<Celsius>::from_unit("degC").unwrap().with_missing(["MM", "-7999"]);
        assert_eq!(air.parse("MM"), Err(CellError::Empty));
        assert_eq!(air.parse("-7999.0"), Err(CellError::Empty));
        assert_eq!(air.parse("-7.5"), Ok(Celsius(-7.5)));
    }

    #[test]
    fn a_registry_is_told_whose_gallon() {
        assert!("50 mpg".parse::<KilometerPerLiter>().is_err());
        let british = Registry::global().with_customary(Customary::Imperial);
        assert_eq!(format!("{:.1}", british.parse::<KilometerPerLiter>("50 mpg").unwrap()), "17.7 km/L");
        assert_eq!(british.parse("1 gal"), Ok(Liter(4.54609)));
        assert_eq!(Registry::global().with_customary(Customary::Us).parse("1 gal"), Ok(Liter(3.785411784)));
    }
}
