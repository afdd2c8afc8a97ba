//! Imperial and US customary units, for `units-si`. They convert with every unit of their quantity.
//!
//! ```
//! use units_imperial::prelude::*;
//! use units_si::prelude::*;
//!
//! assert_eq!(Pound(1.0).to::<Ounce>().value, 16.0);
//! assert_eq!(Foot(1.0), Meter(0.3048));
//! ```
//!
//! Rustc links only the crates that a program names. One that just reads these units from text should say
//! `use units_imperial as _;`.
//!
//! The features are those of `units-si`, and switch them on there.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
pub mod display;

units_si::__core::__catalogue! {
    struct ImperialUnit;
    in_prelude: force heat length light mass motion volume;
    outside: engineering;
    words: Chain Cord Grain Hand League Link Point Quad Rod;
    rests_on: units_si::__REGISTERED;

    /// The units, the macros and the methods of measures. The quantities are in `units_si::prelude`. A unit whose name
    /// is an everyday word, such as `Chain`, is only in its module.
    prelude {
        #[cfg_attr(doc, doc(hidden))]
        pub use units_si::__core::prelude::*;
        pub use units_si::{calculate, RadianOps as _, SiOps as _, VectorRadianOps as _};
        #[cfg(feature = "uom")]
        pub use units_si::UomOps as _;
    }
    f64 {
        pub use units_si::{make_base_measure, make_derived_measure, make_dimension};
        pub use crate::engineering::{DeltaPsiGauge, PsiGauge};
    }
    f32 {
        pub use units_si::f32::{make_base_measure, make_derived_measure, make_dimension};
        pub use crate::f32::engineering::{DeltaPsiGauge, PsiGauge};
    }
    in_f32_module {}
}

// Every unit is at the root too, because rustc prints the shortest path that it finds.
#[doc(no_inline)]
pub use {engineering::*, prelude::*};
