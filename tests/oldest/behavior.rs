//! The topics of `../tests/behavior` that default features serve.

#![cfg_attr(next_solver, recursion_limit = "256")]

#[path = "../tests/behavior/any_measure.rs"]
mod any_measure;
#[path = "../tests/behavior/calculations.rs"]
mod calculations;
#[path = "../tests/behavior/columns.rs"]
mod columns;
#[path = "../tests/behavior/declaring.rs"]
mod declaring;
#[path = "../tests/behavior/dimensions.rs"]
mod dimensions;
#[path = "../tests/behavior/extending.rs"]
mod extending;
#[path = "../tests/behavior/formulas.rs"]
mod formulas;
#[path = "../tests/behavior/generics.rs"]
mod generics;
#[path = "../tests/behavior/integers.rs"]
mod integers;
#[path = "../tests/behavior/kelvins.rs"]
mod kelvins;
#[path = "../tests/behavior/math.rs"]
mod math;
#[path = "../tests/behavior/operators.rs"]
mod operators;
#[path = "../tests/behavior/parsing.rs"]
mod parsing;
#[path = "../tests/behavior/points.rs"]
mod points;
#[cfg(feature = "serde")]
#[path = "../tests/behavior/preferences.rs"]
mod preferences;
#[path = "../tests/behavior/printing.rs"]
mod printing;
#[path = "../tests/behavior/readings.rs"]
mod readings;
#[path = "../tests/behavior/registries.rs"]
mod registries;
#[path = "../tests/behavior/run_time.rs"]
mod run_time;
#[cfg(feature = "serde")]
#[path = "../tests/behavior/stored_data.rs"]
mod stored_data;
#[path = "../tests/behavior/systems.rs"]
mod systems;
#[path = "../tests/behavior/tables.rs"]
mod tables;
#[path = "../tests/behavior/texts.rs"]
mod texts;
#[path = "../tests/behavior/vectors.rs"]
mod vectors;
#[path = "../tests/behavior/widths.rs"]
mod widths;
