//! The Rømer, Shapiro and dispersion delays of a pulse, in geometric units.

use units_si::geometric::{dispersion, geometrize, parallax};
use units_si::prelude::*;

fn main() {
    // The Earth at 1 au from the Sun, and a pulsar 20° from the Sun in its sky.
    let (sun_distance, elongation) = (AstronomicalUnit(1.0), Degree(20.0));
    let (column, annual_parallax) = (ParsecPerCubicCentimeter(10.39), Milliarcsecond(0.85));
    let observed_at = Megahertz(1400.0);

    // The pulse passes the Sun first, so it comes later than it does there.
    let roemer: Second = (geometrize(sun_distance) * elongation.cos()).to();
    let shapiro: Microsecond = (-2.0 * geometrize(SolarMass(1.0)) * (1.0 - elongation.cos()).ln()).to();
    let dispersed: Millisecond = (dispersion(column) / observed_at.pow::<2>()).to();
    let across = geometrize(sun_distance) * elongation.sin();
    let curvature: Nanosecond = (across * across * parallax(annual_parallax) / 2.0).to();

    println!("Rømer delay      {roemer:>11.3}");
    println!("Shapiro delay    {shapiro:>12.3}");
    println!("Dispersion delay {dispersed:>12.3}");
    println!("Parallax delay   {curvature:>12.3}");
}
