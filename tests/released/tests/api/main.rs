//! The public API by example. Programs like these must keep working in every later release.

mod declare;
mod dimensions;
mod dynamic;
mod integers;
mod math;
mod measures;
mod systems;
mod temperature;
mod text;
