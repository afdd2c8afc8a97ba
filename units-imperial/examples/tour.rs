//! A few real problems, solved with units: `cargo run -p units-imperial --example tour`.

use std::f64::consts::PI;

use units_imperial::prelude::*;
use units_si::prelude::*;

// Money is no SI quantity. One line makes it a base of its own.
make_base_measure! {
    Dollar: Money, symbol = "USD";
    DollarPerKilowattHour: Tariff = Dollar / KilowattHour, symbol = "USD/kWh";
}

make_derived_measure! {
    Cent: Money = Dollar / 100, symbol = "¢";
}

/// Any units of these quantities will do, and nothing else compiles.
fn stopping_distance(speed: impl Velocity, reaction: impl Time, braking: impl Acceleration) -> Meter {
    let while_reacting = speed.times(reaction).to::<Meter>();
    while_reacting + speed.pow::<2>().per(braking) / 2.0
}

/// A diameter, a radius or a circumference. A plain length is refused, as it does not say which it is.
fn flow(pipe: impl ConvertsTo<Radius<Meter>>, speed: impl Velocity) -> LiterPerMinute {
    (PI * pipe.convert().pow::<2>() * speed).to()
}

fn cost(power: impl Power, time: impl Time, tariff: impl Tariff) -> Dollar {
    power.times(time).times(tariff).to()
}

fn main() -> Result<(), units_si::ParseError> {
    let (speed, braking) = (MilePerHour(60.0), StandardGravity(0.7));
    let distance = stopping_distance(speed, Millisecond(1500.0), braking);
    println!("A car at {speed}, braking at {braking}, stops in {distance:.1} ({:.0}).", distance.to::<Foot>());

    let (pipe, water) = (Diameter(Inch(2.0)), FootPerSecond(5.0));
    let rate = flow(pipe, water);
    println!("Water at {water} in a pipe of {pipe} flows at {rate:.1} ({:.1}).", rate.to::<UsGallonPerMinute>());

    let (heater, tariff) = (Watt(1500.0), Cent(28.0) / KilowattHour(1.0));
    println!("A heater of {} costs {:.2} a week at {tariff}.", heater.auto_prefix(), cost(heater, Week(1.0), tariff));

    let (morning, noon) = (Celsius(4.0), Fahrenheit(59.0));
    println!("From {morning} to {noon} is a rise of {:.0}.", noon.to::<Celsius>() - morning);

    let typed = "5 ft 11 in";
    println!("The text \"{typed}\" is {}.", typed.parse::<Centimeter>()?);
    println!("The text \"3 s\" is no height: {}.", "3 s".parse::<Centimeter>().unwrap_err());
    Ok(())
}
