//! The global registry makes the units that are not registered again, from a few words. They must be the declared ones.

#![cfg(all(feature = "auto-register", feature = "alloc"))]

use units_si::{DynUnit, Registry, UnitInfo, UnitSet};

const DECLARED: Registry = Registry::new(UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]));

#[test]
fn each_has_the_declared_words_and_size() {
    let made: Vec<_> = Registry::global().units().collect();
    assert_eq!(made, DECLARED.units().collect::<Vec<_>>());
    for (made, declared) in made.into_iter().zip(DECLARED.units()) {
        let facts = |unit: &'static UnitInfo| {
            let words = [unit.type_name(), unit.name(), unit.plural(), unit.symbol(), unit.ascii_symbol()];
            let sort = [unit.takes_prefixes(), unit.is_reading(), unit.is_level()];
            (words, unit.aliases(), unit.definition(), unit.quantity_name(), sort, DynUnit::try_from(unit).unwrap())
        };
        let (made, declared) = (facts(made), facts(declared));
        assert_eq!(made, declared);
        let conversion = made.5.conversion_to(&declared.5).unwrap();
        assert_eq!([0.0, 3.0].map(|value| conversion.apply(value)), [0.0, 3.0], "{declared:?}");
    }
}

#[test]
fn each_reads_as_the_declared_one() {
    let (global, declared) = (Registry::global(), DECLARED);
    for unit in declared.units() {
        for text in [unit.symbol()].iter().chain(unit.aliases()) {
            assert_eq!(global.parse_unit(text).ok(), declared.parse_unit(text).ok(), "{text}");
        }
    }
    // A symbol that leaves out the radian, a spelling that needs its quantity, a refused prefix and a type's name.
    for (text, like) in [("kN*mm", "N*m"), ("M", "m"), ("Gs", "s"), ("KelvinPerMeter", "K/km"), ("Δ°C", "°F")] {
        let like = declared.parse_unit(like).unwrap();
        assert_eq!(global.parse_unit_like(text, &like), declared.parse_unit_like(text, &like), "{text}");
    }
}
