//! Columns whose unit is in their header.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::{MilePerUsGallon, prelude::*};
use units_si::prelude::*;
use units_si::table::{self, CellError, Column, HeaderError};
use units_si::{ConversionError, DecimalMark, DynQuantity, LiterPerHundredKilometers, Registry};

make_base_measure! {
    Doubloon: Treasure, symbol = "dbl", leading = "Đ";
    Thirst: OwnFuel = Liter / Kilometer, symbol = "thirst";
}

make_dimension! {
    Bore<L: Length>;
}

#[test]
fn a_header_has_one_candidate_that_fits() {
    fn ten<M: Measure<Number = f64>>(header: &str) -> Option<f64> {
        Some(Column::<M>::from_header(header).ok()?.parse("10").unwrap().value_in_own_unit())
    }
    for header in
        ["Test_Time(s)", "time/s", "t / s", "Lap [3] (s)", "Lap, s, mean", "lap {s}", "lap [s] (sec)", "t/[s]"]
    {
        assert_eq!(ten::<Millisecond>(header), Some(10_000.0), "{header}");
    }
    for header in [
        "Month(s)",
        "Day(s)",
        "speed/km/h",
        "Speed km/h",
        "km / h",
        "rate 1/s",
        "lap (2,100 s)",
        "lap (5 s)",
        "lap (s) (x1000)",
        "lap (s, in thousands)",
    ] {
        assert_eq!(ten::<Millisecond>(header), None, "{header}");
    }
    assert_eq!(ten::<Foot>("Altitude (1000 ft)"), Some(10_000.0));
    assert_eq!(ten::<InchOfMercury>("p (in Hg)"), Some(10.0));
    assert_eq!(ten::<KilometerPerHour>("speed/km/h"), Some(10.0));
    assert_eq!(ten::<Liter>("fuel (gal) [L]"), None);
    assert_eq!(
        [ten::<Unitless>("gain [1]"), ten::<Unitless>("share (%) [1]"), ten::<Percent>("share [1]")],
        [Some(10.0), Some(0.1), None]
    );
    assert_eq!([ten::<Kilopascal>("p (bar, gauge)"), ten::<Kilopascal>("p (MPa) (g)")], [Some(1101.325), None]);
}

#[test]
fn marks_for_no_data_may_be_numbers_under_any_decimal_mark() {
    let german = Registry::global().with_decimal_mark(DecimalMark::Comma);
    let depth = Column::<Meter>::from_unit_in("m", &german).unwrap().with_missing([-999.9]);
    assert_eq!([depth.parse("-999,90"), depth.parse("-999,8")], [Err(CellError::Empty), Ok(Meter(-999.8))]);
}

#[test]
fn a_cell_may_have_the_leading_symbol_of_its_column() {
    let price = Column::<Doubloon>::from_header("price (1000 Đ)").unwrap();
    assert_eq!(price.parse("-Đ2.5"), Ok(Doubloon(-2500.0)));
}

#[test]
fn each_form_of_header_gives_its_name_and_its_unit() {
    for (header, name) in [
        ("speed [km/h]", "speed"),
        ("\u{feff} speed[ km/h ] ", "speed"),
        ("speed (km/h)", "speed"),
        ("speed(km / h)", "speed"),
        ("speed / km/h", "speed"),
        ("speed / km / h", "speed"),
        ("speed / (km/h)", "speed"),
        ("speed (max) / km/(h)", "speed (max)"),
        ("input / output (km/h)", "input / output"),
        ("v[0] [(km)/h]", "v[0]"),
        ("[kph]", ""),
    ] {
        let column = Column::<MeterPerSecond>::from_header(header).unwrap();
        assert_eq!((column.name(), column.measure(36.0)), (name, MeterPerSecond(10.0)), "{header}");
    }
}

#[test]
fn a_header_that_could_be_misread_is_an_error_that_quotes_it() {
    let error = |header| Column::<Second>::from_header(header).unwrap_err();
    for header in ["time", "", "km/h", "time []", "time [s", "time /", "W/(h)"] {
        assert!(matches!(error(header), HeaderError::MissingUnit { .. }), "{header}");
    }
    for header in ["time [m]", "speed / m / s", "time (max)", "time (kg s)"] {
        assert!(matches!(error(header), HeaderError::WrongUnit { .. }), "{header}");
    }
    for header in ["lap (min) [s]", "lap [s] (min)", "lap (s) (min)"] {
        assert!(matches!(error(header), HeaderError::TwoUnits { .. }), "{header}");
    }
    assert_eq!(error("t [kg]").to_string(), r#"in the header "t [kg]": expected a time, found a mass"#);
}

#[test]
fn a_written_header_reads_back() {
    fn reads_back<M: Measure<Number = f64>>() {
        for header in
            [format!("{}", table::header::<M>("a [b] (c) / x")), format!("{:#}", table::header::<M>("a [b] (c) / x"))]
        {
            let column = Column::<M>::from_header(&header).unwrap();
            assert_eq!(
                (column.name(), column.parse("2.5").unwrap().value_in_own_unit()),
                ("a [b] (c) / x", 2.5),
                "{header}"
            );
        }
    }
    reads_back::<Unitless>();
    reads_back::<Percent>();
    reads_back::<Degree>();
    reads_back::<NewtonMeter>();
    reads_back::<Fahrenheit>();
    reads_back::<DeltaCelsius>();
    reads_back::<DecibelMilliwatt>();
    reads_back::<Bore<Inch>>();
    reads_back::<LiterPerHundredKilometers>();
    reads_back::<Per<Doubloon, Times<Meter, Hour>>>();
    reads_back::<units_si::Pow<Second, -1>>();
}

fn cells() -> Vec<String> {
    let mut random = StdRng::seed_from_u64(33);
    let odd = "0|-0|0.000|32|-40|007|5.|.5|+3|1e400|1e-400|1e38|4e38|1e-45|NaN|-inf|1,234|1,234.5|1,5|1 000|3/4|1 1/2|½|2 million|\
        1e|1.2.3|--1|0x10|5-10|9007199254740993|9007199254740992.5|16777217|99999999999999999999|0.1e-23|1.5E+3| 7\t|−2";
    let mut cell = |index| {
        let digits = random.random::<i64>() >> random.random_range(0..64);
        let number = digits as f64 / 10_f64.powi(random.random_range(0..22));
        match index % 4 {
            0 => digits.to_string(),
            1 => format!("{number:.3}"),
            2 => format!("{number:e}"),
            _ => number.to_string(),
        }
    };
    (0..4000).map(&mut cell).chain(odd.split('|').map(String::from)).collect()
}

#[test]
fn a_cell_is_what_from_str_gives_with_the_unit_after_it() {
    macro_rules! agree {
        ($($unit:literal => $measure:ty),+) => {$(
            let column = Column::<$measure>::from_unit($unit).unwrap();
            for cell in cells() {
                let whole = format!("{cell} {}", $unit).parse::<$measure>();
                assert_eq!(format!("{:?}", column.parse(&cell).ok()), format!("{:?}", whole.ok()), "{cell} {}", $unit);
            }
        )+};
    }
    agree!("m" => Meter, "km/h" => MeterPerSecond, "°F" => Celsius, "°C" => Kelvin<f32>, "deg" => Radian);
    agree!("ft" => Meter<f32>, "eV" => Joule, "in" => Micrometer<i64>, "°C" => Fahrenheit<i32>, "dBm" => Watt, "%" => Unitless);
}

#[test]
fn a_number_converts_as_to_does() {
    let (speed, heat) =
        (Column::<MeterPerSecond>::from_unit("km/h").unwrap(), Column::<Celsius>::from_unit("F").unwrap());
    for number in [0.1, -17.3, 98.6, 1e300] {
        assert_eq!(speed.measure(number).value, KilometerPerHour(number).value_in::<MeterPerSecond>());
        assert_eq!(heat.measure(number).value, Fahrenheit(number).value_in::<Celsius>());
    }
    assert_eq!(Column::<Watt>::from_unit("dBm").unwrap().measure(30.0), Watt(1.0));
    let whole = Column::<Meter<u8>>::from_unit("cm").unwrap();
    assert_eq!((whole.measure(200), whole.try_measure(150)), (Meter::new(2), Err(ConversionError::NotWhole)));
}

#[test]
fn an_empty_cell_is_told_from_a_wrong_one() {
    let column = Column::<Meter>::from_unit("ft").unwrap();
    assert_eq!([column.parse(""), column.parse(" \u{a0}\r")], [Err(CellError::Empty), Err(CellError::Empty)]);
    assert!(["n/a", "-", "3 kg", "3 4"].iter().all(|cell| matches!(column.parse(cell), Err(CellError::Unreadable(_)))));
    assert_eq!(column.parse("5' 10\""), Ok(Meter(1.778)));
}

#[test]
fn a_registry_lends_its_units_and_its_decimal_mark() {
    let mut registry = Registry::global().with_decimal_mark(DecimalMark::Comma);
    registry.define("Elle", "60 cm").unwrap();
    let column = Column::<Meter>::from_header_in("Tuch [Elle]", &registry).unwrap();
    assert_eq!(["2,5", "1.000", "1,5 m"].map(|cell| column.parse(cell).unwrap().value), [1.5, 600.0, 1.5]);
    assert!(column.parse("2.5").is_err());
}

#[test]
fn only_fuel_crosses_to_its_reciprocal() {
    let liters = Column::<LiterPerHundredKilometers>::from_unit("km/L").unwrap();
    assert_eq!(
        ["20", "0", "inf", "4 L/100 km", "25 km/L"].map(|cell| liters.parse(cell).unwrap().value),
        [5.0, f64::INFINITY, 0.0, 4.0, 4.0]
    );
    // 100 × 3.785411784 / 1.609344 is 235.2145833…
    let miles = Column::<MilePerUsGallon>::from_header("use [l/100km]").unwrap();
    assert_eq!(
        format!("{:.7} {:.7}", miles.measure(10.0), miles.parse("10").unwrap()),
        "23.5214583 mpg 23.5214583 mpg"
    );
    assert_eq!(Column::<LiterPerHundredKilometers<u8>>::from_unit("km/L").unwrap().measure(20).value, 5);

    assert!(Column::<MilePerUsGallon>::from_unit("m^2").is_err() && miles.parse("3 ha").is_err());
    assert!(Column::<SquareMeter>::from_unit("mpg").is_err() && Column::<Hertz>::from_unit("s").is_err());
    assert!("35 mpg".parse::<LiterPerHundredKilometers>().is_err());
}

#[test]
fn liters_for_a_hundred_kilometers_stay_a_formula_in_text() {
    let read: DynQuantity = "5 L/100 km".parse().unwrap();
    assert_eq!(
        (read.to::<Thirst>().unwrap().value, read.to::<LiterPerHundredKilometers>().unwrap().value),
        (0.05, 5.0)
    );
    assert_eq!("5 L/100 km".parse(), Ok(Thirst(0.05)));
}

#[test]
fn a_leading_symbol_is_read_before_or_after_its_number() {
    for (text, value) in
        [("Đ12.5", 12.5), ("-Đ 3", -3.0), ("Đ-3", -3.0), ("Đ1,250.75", 1250.75), ("Đ2 million", 2e6), ("4 Đ", 4.0)]
    {
        assert_eq!(text.parse(), Ok(Doubloon(value)), "{text}");
    }
    for text in ["Đ", "-Đ-3", "Đ5M", "Đ5 k", "Đ5-10", "Đ1,250", "m5", "dbl5", "Đ5/h", "(Đ5)"] {
        let error = text.parse::<Doubloon>().unwrap_err();
        assert!(text.get(error.span()).is_some(), "{text}");
    }
    assert_eq!("Đ30 per h".parse::<Per<Doubloon, Minute>>().unwrap().value_in_own_unit(), 0.5);
    assert_eq!("Đ3/h".parse::<DynQuantity>().unwrap().to_string(), "3 dbl/h");
    assert_eq!(Column::<Doubloon>::from_header("price (Đ)").unwrap().parse("Đ2"), Ok(Doubloon(2.0)));
}

#[test]
fn a_mark_for_no_data_is_no_reading_as_a_number_either() {
    fn feet<T: units_si::Number>() -> Column<Inch<T>> {
        Column::from_unit("ft").unwrap().with_missing(["NA", "-999.9", "-99"])
    }
    let no_data = units_si::ConversionError::NoData;
    assert!(feet().measure(-999.9_f64).is_nan() && feet().measure(-999.9_f32).is_nan());
    assert_eq!(feet().try_measure(-999.9_f64), Err(no_data));
    assert_eq!(feet().try_measure(-99_i32), Err(no_data));
    assert!(std::panic::catch_unwind(|| feet().measure(-99_i32)).is_err());
    assert_eq!((feet().measure(-999.5), feet().measure(-1000)), (Inch(-11994.0), Inch::new(-12000)));
}

#[test]
fn marks_for_no_data_change_no_other_number() {
    fn check<M: Measure<Number = f64> + PartialEq + std::fmt::Debug>(unit: &str) {
        let plain = Column::<M>::from_unit(unit).unwrap();
        let marked = plain.clone().with_missing([-1]);
        for number in (1..1000).map(|step| f64::from(step) / 7.0) {
            assert_eq!(marked.measure(number), plain.measure(number), "{number} {unit}");
        }
        assert!(marked.measure(-1.0).value_in_own_unit().is_nan());
    }
    check::<Meter>("ft");
    check::<MeterPerSecond>("km/h");
    check::<Celsius>("°F");
    check::<Fahrenheit>("°C");
    check::<Watt>("dBm");
    check::<LiterPerHundredKilometers>("km/L");
}
