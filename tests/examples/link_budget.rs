//! The link budget of a 2.4 GHz radio over 5 km.

use units_si::constants::{BOLTZMANN, SPEED_OF_LIGHT};
use units_si::prelude::*;

fn free_space_loss(distance: Kilometer, frequency: Gigahertz) -> Decibel {
    let wavelengths = (distance * frequency / SPEED_OF_LIGHT).ratio();
    Decibel::from_amplitude_ratio(4.0 * std::f64::consts::PI * wavelengths)
}

fn main() {
    let sent: DecibelMilliwatt = Milliwatt(100.0).to();
    let antennas = Decibel(12.0) * 2.0;
    let cables = DecibelPerMeter(0.22) * Meter(10.0);
    let received = sent + antennas - cables - free_space_loss(Kilometer(5.0), Gigahertz(2.4));

    let thermal_noise: DecibelMilliwatt = (BOLTZMANN * Kelvin(290.0) * Megahertz(20.0)).to();
    let noise_floor = thermal_noise + Decibel(6.0);

    println!("received: {received:.1} ({:.1})", received.to::<Watt>().auto_prefix());
    println!("noise floor: {noise_floor:.1}");
    println!("signal to noise: {:.1}", received - noise_floor);
}
