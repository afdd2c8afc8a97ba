//! Integers of several widths in one formula.
//!
//! A formula of [`calculate!`](crate::calculate) that starts with `any_width:` lets each operand keep its own primitive
//! integer, and its result may hold any other. A program need not import anything from this module to write one.
//!
//! ```
//! use units_si::{calculate, prelude::*};
//!
//! let (drop, shunt) = (Microvolt::new(-4505_i16), Milliohm::new(10_u8));
//! let current: Microampere<i32> = calculate!(any_width: drop / shunt).to();
//! assert_eq!(current.value, -450_500);
//! ```

pub use units_core::widths::{AnyWidth, Width};
