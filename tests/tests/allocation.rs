//! Reading, printing, run-time arithmetic and copies of a registry allocate nothing, not even the first time.

#![allow(unsafe_code, reason = "an allocator is an unsafe trait")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::Write;

use units_imperial::prelude::*;
use units_si::DynQuantity;
use units_si::prelude::*;

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: it passes every call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn nothing_allocates() {
    let before = ALLOCATIONS.get();
    assert_eq!("3.5 km".parse(), Ok::<Meter, _>(Meter(3500.0)));
    assert_eq!("9.81 kg*m/s^2".parse(), Ok::<Newton, _>(Newton(9.81)));
    assert_eq!("5 feet 11 inches".parse(), Ok::<Inch, _>(Inch(71.0)));
    let distance: DynQuantity = "120 km".parse().unwrap();
    let area = (&distance * &distance).unwrap();
    write!(&mut [0_u8; 200][..], "{area:>20} {}", "3 metr".parse::<Meter>().unwrap_err()).unwrap();
    assert_eq!(ALLOCATIONS.get(), before);

    drop(std::hint::black_box(Box::new(1)));
    assert_eq!(ALLOCATIONS.get(), before + 1, "the counter must work");
}

#[test]
fn a_copy_of_a_registry_shares_its_units_until_it_adds_one() {
    let mut registry = units_si::Registry::global();
    registry.define("cubit", "0.5 m").unwrap();
    let before = ALLOCATIONS.get();
    let mut copy = registry.clone();
    assert_eq!(ALLOCATIONS.get(), before);

    copy.define("reed", "6 cubit").unwrap();
    assert_eq!(copy.parse("2 reed"), Ok::<Meter, _>(Meter(6.0)));
    assert!(registry.parse::<Meter>("2 reed").is_err());
}
