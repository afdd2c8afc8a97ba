//! The public API by example. Programs like these must keep working in every later release.

mod adapters;
mod catalogue;
mod declare;
mod dimensions;
mod dynamic;
mod everyday;
mod integers;
mod levels;
mod math;
mod measures;
mod roots;
mod single;
mod systems;
mod temperature;
mod text;
mod wrong_results;
