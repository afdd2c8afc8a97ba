//! `calculate!`, and the warning that leads to it.

#![deny(deprecated)]

use std::cell::RefCell;
use std::hint::black_box;
use std::panic::catch_unwind;

use units_si::prelude::*;
use units_si::{ConversionError, calculate};

#[test]
fn a_quotient_keeps_its_remainder() {
    assert_eq!(calculate!(Millivolt::new(150_i32) / Ohm::new(100)).to::<Microampere<_>>().value, 1500);
    assert_eq!(calculate!(Megahertz::new(48_u32) / Baud::new(115_200)).floor_to::<Unitless<_>>().value, 416);
    assert_eq!(calculate!(Hertz::new(50_u16).recip()).to::<Microsecond<_>>().value, 20_000);
    assert_eq!(calculate!(Millisecond::new(5_u8) / Millisecond::new(20)).try_to(), Ok(Percent::new(25)));
}

#[test]
fn it_works_in_a_const_fn() {
    const fn period(rate: Kilohertz<u32>) -> Nanosecond<u32> {
        calculate!(1 / rate).round_to()
    }
    const SLOW: Result<Second<u8>, ConversionError> = calculate!(Minute::new(5_u8)).try_to();
    assert_eq!((const { period(Kilohertz::new(3)) }.value, SLOW), (333_333, Err(ConversionError::OutOfRange)));
}

#[test]
fn each_operand_is_evaluated_once_from_left_to_right() {
    let order = RefCell::new(Vec::new());
    let length = |value: i32| {
        order.borrow_mut().push(value);
        Meter::new(value)
    };
    let area: SquareMeter<i32> = calculate!(length(1).squared() - length(2) * (length(3) + length(4))).to();
    assert_eq!((area.value, order.into_inner()), (-13, vec![1, 2, 3, 4]));
}

#[test]
fn a_decimal_literal_is_exact_beside_integers() {
    assert_eq!(calculate!(Volt::new(3_u16) * 1.1).to::<Millivolt<_>>().value, 3300);
}

#[test]
fn the_limit_holds_a_u64_times_a_u32() {
    let (ticks, rate) = black_box((Second::new(u64::MAX), u64::from(u32::MAX)));
    assert_eq!(calculate!(ticks * rate / rate).try_to(), Ok(ticks));
    assert_eq!(calculate!(ticks.cubed() / ticks / ticks).try_to::<Second<_>>(), Err(ConversionError::TooLarge));
}

#[test]
fn what_is_an_error_from_try_to_is_otherwise_a_panic() {
    let cause = |volts: u8, ohms: u8| {
        let panic = catch_unwind(|| calculate!(Volt::new(volts) / Ohm::new(ohms)).to::<Milliampere<u8>>()).unwrap_err();
        panic.downcast_ref::<String>().map_or_else(|| panic.downcast_ref::<&str>().unwrap().to_string(), String::clone)
    };
    assert!(cause(1, 7).contains("round_to"), "{}", cause(1, 7));
    assert!(cause(1, 0).contains("zero"), "{}", cause(1, 0));
    assert!(cause(1, 1).contains("out of range"), "{}", cause(1, 1));
}

#[test]
fn operands_take_their_number_from_the_others() {
    let current = calculate!(Millivolt::new(150_u16) / Ohm::new(100) * 1.5).round_to::<Microampere<_>>();
    assert_eq!(current.value.to_le_bytes(), 2250_u16.to_le_bytes());
}

#[test]
fn a_variable_and_a_module_may_be_called_any_width() {
    mod any_width {
        pub const GAP: units_si::Meter<u8> = units_si::Meter::new(2);
    }
    let any_width = Meter::new(3_u8);
    assert_eq!(calculate!(any_width * any_width::GAP).to::<SquareMeter<_>>().value, 6);
    assert_eq!(calculate!(any_width::GAP + any_width).to::<Meter<_>>().value, 5);
}
