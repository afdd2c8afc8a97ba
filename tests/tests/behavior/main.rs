//! Edge cases, by topic. They share one program, as each would take seconds to link.

mod bridges;
mod curves;
mod declaring;
mod dimensions;
mod ecosystem;
mod extending;
mod formats;
mod formulas;
mod generics;
mod glam_vectors;
mod integers;
mod kelvins;
mod math;
mod matrices;
mod numbers;
mod operators;
mod parsing;
mod printing;
mod readings;
mod registries;
mod rich_numbers;
mod run_time;
mod stored_data;
mod systems;
mod texts;
mod vectors;
