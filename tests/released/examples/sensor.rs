//! A driver for a barometer, with integers only.

use units_si::prelude::*;
use units_si::{ConversionError, Rounding};

// The chip's steps, as a data sheet would give them.
make_derived_measure! {
    PressureCount: Pressure = Hectopascal / 4096, symbol = "LSB_p";
    TemperatureCount: Temperature = Kelvin / 480, zero = 315.65 * Kelvin, symbol = "LSB_t";
}

fn decode(frame: [u8; 5]) -> Result<(Pascal<u32>, Millicelsius<i32>), ConversionError> {
    let pressure = PressureCount::new(u32::from_le_bytes([frame[0], frame[1], frame[2], 0]));
    let temperature = TemperatureCount::new(i16::from_le_bytes([frame[3], frame[4]])).map(i32::from);
    Ok((pressure.try_round_to(Rounding::Nearest)?, temperature.try_round_to(Rounding::Nearest)?))
}

fn main() -> Result<(), ConversionError> {
    let (pressure, temperature) = decode([0x00, 0x54, 0x3f, 0xa0, 0xd8])?;
    let is_stormy = pressure < Hectopascal::new(990);
    println!("{pressure} at {temperature} (about {}); storm: {is_stormy}", temperature.round_to::<Celsius<i32>>());
    Ok(())
}
