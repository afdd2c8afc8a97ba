//! What the programs share: a sensor's unit, output to the host, and a way to stop. There is no allocator.

#![no_std]

pub mod formulas;

use core::fmt;

use cortex_m as _;
use cortex_m_semihosting::{debug, hio};
use units_si::f32::prelude::*;

make_derived_measure! {
    /// A step of a 12-bit converter.
    pub Count: Voltage = 3.3 * Volt / 4096, symbol = "LSB";
}

/// A reading that the compiler cannot foresee.
pub fn sample() -> Millivolt<u16> {
    Count::new(core::hint::black_box(4095_u16)).round_to()
}

/// The host's standard output.
pub struct Host;

impl Host {
    /// Writes bytes as they are.
    pub fn send(bytes: &[u8]) {
        if hio::hstdout().and_then(|mut output| output.write_all(bytes)).is_err() {
            stop(false);
        }
    }
}

impl fmt::Write for Host {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::send(text.as_bytes());
        Ok(())
    }
}

/// Ends QEMU with this outcome.
pub fn stop(is_success: bool) -> ! {
    loop {
        debug::exit(if is_success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    stop(false)
}

/// A `main` that checks the five formulas of one module of [`formulas`].
#[macro_export]
macro_rules! run_formulas {
    ($way:ident) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            use core::hint::black_box as given;
            use $crate::formulas::$way::*;

            $crate::stop(
                current(given(150), given(100)) == 1500
                    && power(given(3300), given(151)) == 498
                    && ticks(given(100), given(32_768)) == 4
                    && divider(given(2180), given(47), given(4700)) == 24
                    && speed(given(27_900), given(1000)) == 100,
            )
        }
    };
}

/// The same for the formulas of mixed widths.
#[macro_export]
macro_rules! run_widths {
    ($way:ident) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            use core::hint::black_box as given;
            use $crate::formulas::$way::*;

            $crate::stop(
                shunt(given(-2), given(3)) == -667
                    && truncated(given(-2), given(3)) == -666
                    && charge(given(-450_502), given(250)) == -112_626
                    && level(given(4_680_000), given(2600)) == 50,
            )
        }
    };
}
