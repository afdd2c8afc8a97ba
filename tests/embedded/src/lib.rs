//! A static library with its own panic handler and no allocator. It fails to build if anything needs `std` or `alloc`.

#![no_std]

use core::fmt::{self, Write};

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{Registry, UnitSet};

make_derived_measure! {
    Count: Voltage = 3.3 * Volt / 4096, symbol = "LSB";
}

unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// The host's prebuilt `core` names this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

/// Compares what is written with what is left of a text.
struct Expect(&'static str);

impl Write for Expect {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

fn prints(expected: &'static str, arguments: fmt::Arguments<'_>) -> bool {
    let mut rest = Expect(expected);
    rest.write_fmt(arguments).is_ok() && rest.0.is_empty()
}

/// Zero, or the number of the first check that fails. As `main`, it makes the library a whole program.
#[unsafe(no_mangle)]
pub extern "C" fn main() -> i32 {
    const UNITS: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    let checks = [
        prints("  1.65 V", format_args!("{:8.2}", Count(2048.0).to::<Volt>())),
        prints("1.5 km", format_args!("{}", Meter(1500.0).auto_prefix())),
        Count::new(4095_u16).round_to::<Millivolt<u16>>().value == 3299,
        (Foot(2.0) * core::hint::black_box(Degree(30.0)).sin()).approx_eq(Foot(1.0)),
        Hectare(4.0).sqrt() == Meter(200.0),
        "3 km".parse::<Meter>() == Ok(Meter(3000.0)) && "3 ft".parse::<Meter>().is_err(),
        Registry::new(UNITS).parse::<Inch>("5 ft 11 in") == Ok(Inch(71.0)),
    ];
    checks.iter().position(|holds| !holds).map_or(0, |index| index as i32 + 1)
}
