//! Prints an integer measure with `Display`.

#![no_std]
#![no_main]

use core::fmt::Write;

use firmware::{Host, sample, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    stop(writeln!(Host, "{}", sample()).is_ok())
}
