//! Every unit against `data/units.tsv`.

use std::collections::{BTreeSet, HashMap};

use num_rational::BigRational;
use num_traits::ToPrimitive;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_si::prelude::*;
use units_si::{DynQuantity, DynUnit, Registry, System, UnitInfo, UnitSet};

use crate::exact;

struct Row {
    cells: Vec<&'static str>,
    info: &'static UnitInfo,
    unit: DynUnit,
    size: BigRational,
}

fn rows() -> Vec<Row> {
    let units: HashMap<_, _> = Registry::global().units().map(|unit| (unit.type_name(), unit)).collect();
    let row = |line: &'static str| {
        let cells: Vec<_> = line.split('\t').collect();
        let (info, size) = (units[cells[0]], exact::formula(if cells[5].is_empty() { cells[6] } else { cells[5] }));
        Row { cells, info, unit: info.try_into().unwrap(), size }
    };
    let rows: Vec<_> = include_str!("../../data/units.tsv").lines().skip(1).map(row).collect();
    assert_eq!(rows.len(), 349);
    rows
}

#[test]
fn each_row_has_its_quantity_spellings_and_size() {
    for Row { cells, info, unit, size } in rows() {
        let symbol = cells[3].replace('*', "⋅").replace("^-1", "⁻¹").replace("^2", "²").replace("^3", "³");
        assert_eq!((info.quantity_name(), info.symbol()), (cells[1], &*symbol));
        assert!(cells[4].is_empty() || info.aliases().contains(&cells[4]), "{info:?}");
        let factor = unit.conversion_to(&System::Si.unit_like(&unit).unwrap()).unwrap().factor();
        assert_eq!(factor, size.to_f64().unwrap(), "{info:?}");
    }
}

#[test]
fn any_two_units_of_a_quantity_convert_within_two_roundings() {
    let (rows, mut rng) = (rows(), StdRng::seed_from_u64(3));
    for (from, to) in rows.iter().flat_map(|from| rows.iter().map(move |to| (from, to))) {
        let conversion = from.unit.conversion_to(&to.unit);
        assert_eq!(conversion.is_ok(), from.cells[1] == to.cells[1], "{:?} to {:?}", from.info, to.info);
        let Ok(conversion) = conversion else { continue };
        let factor = &from.size / &to.size;
        for value in [1.0, rng.random_range(-1e6..1e6), rng.random_range(0.0..1e-9)] {
            let exact = exact::of_float(value) * &factor;
            assert!(
                exact::is_within(2.3e-16, conversion.apply(value), &exact),
                "{value} {:?} to {:?}",
                from.info,
                to.info
            );
        }
    }
}

/// A row as rustc sees it: its conversions to the first unit of its quantity in the table, and back.
struct Typed {
    unit: DynUnit,
    first: DynUnit,
    forth: fn(f64) -> f64,
    back: fn(f64) -> f64,
    single: fn(f32) -> f32,
    reprinted: fn(f64) -> [Result<f64, String>; 2],
}

fn reprinted<
    M: Measure<Number = f64>
        + std::fmt::Display
        + serde::Serialize
        + serde::de::DeserializeOwned
        + std::str::FromStr<Err = units_si::ParseError>,
>(
    value: f64,
) -> [Result<f64, String>; 2] {
    let measure = M::from_number(value);
    let stored =
        serde_json::from_str::<M>(&serde_json::to_string(&measure).unwrap()).map_err(|error| error.to_string());
    [measure.to_string().parse::<M>().map_err(|error| error.to_string()), stored]
        .map(|read| read.map(M::value_in_own_unit))
}

macro_rules! typed {
    ($($unit:ident)::+, $quantity:ident, $($first:ident)::+) => {{
        fn forth(measure: impl $quantity) -> f64 {
            measure.value_in::<$($first)::+>()
        }
        Typed {
            unit: DynUnit::of::<$($unit)::+>(),
            first: DynUnit::of::<$($first)::+>(),
            forth: |value| forth($($unit)::+(value)),
            back: |value| $($first)::+(value).value_in::<$($unit)::+>(),
            single: |value| $($unit)::+::new(value).value_in::<$($first)::+<f32>>(),
            reprinted: reprinted::<$($unit)::+>,
        }
    }};
}

#[test]
fn the_static_types_do_just_what_the_run_time_units_do() {
    let typed: Vec<Typed> = include!(concat!(env!("OUT_DIR"), "/typed_rows.rs"));
    let mut rng = StdRng::seed_from_u64(4);
    for (typed, row) in typed.iter().zip(rows()) {
        let (forth, value) = (typed.unit.conversion_to(&typed.first).unwrap(), rng.random_range(0.5..2.0));
        assert_eq!(typed.unit, row.unit);
        assert_eq!((typed.forth)(value), forth.apply(value), "{:?}", row.info);
        assert_eq!((typed.back)(value), typed.first.conversion_to(&typed.unit).unwrap().apply(value), "{:?}", row.info);
        assert!((f64::from((typed.single)(1.0)) / forth.factor() - 1.0).abs() < 1.3e-7, "{:?}", row.info);
        assert_eq!((typed.reprinted)(value), [Ok(value), Ok(value)], "{:?}", row.info);
    }
}

#[test]
fn the_lists_hold_every_declared_unit_and_no_symbol_twice() {
    const LISTED: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    let units: Vec<_> = Registry::global().units().collect();
    assert_eq!(Registry::new(LISTED).units().collect::<Vec<_>>(), units);
    for spelling in [UnitInfo::symbol, UnitInfo::ascii_symbol, UnitInfo::name] {
        assert_eq!(units.iter().map(|unit| spelling(unit)).collect::<BTreeSet<_>>().len(), units.len());
    }
}

#[test]
fn mechanical_and_thermal_quantities_have_coherent_units() {
    let units: Vec<(&UnitInfo, DynUnit)> =
        Registry::global().units().map(|info| (info, info.try_into().unwrap())).collect();
    let classic: BTreeSet<_> = rows().iter().map(|row| row.cells[1]).collect();
    let is_mechanical = |base: &str| ["Length", "Mass", "Time", "TemperatureDifference", "Angle"].contains(&base);
    for (info, unit) in &units {
        let is_of_another_field =
            ["AbsorbedDose", "EquivalentDose", "DispersionMeasure", "ApparentEnergy", "ReactiveEnergy"]
                .contains(&info.quantity_name());
        let is_mechanical = unit.fractional_exponents().unwrap().all(|(base, ..)| is_mechanical(base));
        if is_mechanical && !is_of_another_field && !info.is_reading() {
            let is_classic = classic.contains(info.quantity_name());
            for system in [System::Si].into_iter().chain(is_classic.then_some(System::Cgs)) {
                let has_one = units
                    .iter()
                    .any(|(other, unit)| other.quantity_name() == info.quantity_name() && system.contains(unit));
                assert!(has_one, "{system:?} has no unit of {}", info.quantity_name());
            }
        }
    }
}

#[test]
fn no_symbol_reads_as_a_prefixed_unit_where_its_own_is_not_linked() {
    let (units, knows_nothing): (Vec<_>, _) =
        (Registry::global().units().collect(), Registry::new(UnitSet::union(&[])));
    let mut misread = Vec::new();
    for stem in units.iter().filter(|unit| unit.takes_prefixes()) {
        let endings = || [stem.symbol(), stem.ascii_symbol()].into_iter().chain(stem.aliases().iter().copied());
        for unit in &units {
            for symbol in [unit.symbol(), unit.ascii_symbol()]
                .into_iter()
                .filter(|symbol| endings().any(|ending| symbol.ends_with(ending)))
            {
                let read = knows_nothing.parse_unit_like(symbol, &(*stem).try_into().unwrap());
                let is_exact = |read: &DynUnit| [read.to_string(), format!("{read:#}")].contains(&symbol.to_owned());
                if read.is_ok_and(|read| is_exact(&read) && read != (*unit).try_into().unwrap()) {
                    misread.push((stem, symbol));
                }
            }
        }
    }
    misread.dedup();
    assert!(misread.is_empty(), "{misread:?}");
}

#[test]
fn every_other_unit_has_the_size_that_an_outside_source_gives() {
    let lines =
        include_str!("../../data/other-units.tsv").lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>());
    let sizes: HashMap<_, f64> = lines.map(|cells| (cells[0], cells[3].parse().unwrap())).collect();
    let exact: BTreeSet<_> = rows().iter().map(|row| row.cells[0]).collect();
    // These are the first units of their quantities, or readings, or rest on a measurement that the sources round.
    let elsewhere = "Decibel DecibelPerMeter DecibelPerKilometer Octave Celsius Fahrenheit Millicelsius SolarMass";
    for info in Registry::global().units() {
        if !exact.contains(info.type_name()) && !elsewhere.split(' ').any(|name| name == info.type_name()) {
            let size =
                System::Si.express(&DynQuantity::new(1.0, info.try_into().unwrap())).unwrap().value_in_own_unit();
            let expected = sizes.get(info.type_name()).unwrap_or_else(|| panic!("{info:?} has no row"));
            assert!((size / expected - 1.0).abs() < 3e-9, "{info:?} is {size}, not {expected}");
        }
    }
}

#[test]
fn what_format_1_printed_reads_back_as_the_same_unit() {
    let mut units: HashMap<_, _> = Registry::global().units().map(|unit| (unit.type_name(), unit)).collect();
    units.insert("AbsoluteKelvin", units["Kelvin"]);
    let files =
        [include_str!("../../data/format-1/spellings.tsv"), include_str!("../../data/format-1/spellings-0.1.0.tsv")];
    for line in files.into_iter().flat_map(str::lines) {
        let (name, spellings) = line.split_once('\t').unwrap();
        let unit = DynUnit::try_from(units[name]).unwrap();
        for spelling in spellings.split('\t') {
            let text = format!("3 {spelling}");
            assert_eq!(
                Registry::global().parse_quantity_in(&text, &unit).map(|read| read.value_in_own_unit()),
                Ok(3.0),
                "{text}"
            );
        }
        // With nothing expected, as a stored `DynQuantity` is read.
        let stored: DynQuantity = DynQuantity::new(3.0, unit.clone()).to_string().parse().expect(line);
        assert_eq!(stored.value_in(&unit), Ok(3.0), "{line}");
    }
}
