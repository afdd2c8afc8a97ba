//! The code of `docs/firmware.md`, which the build script takes from that page.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
    firmware::stop(true)
}
