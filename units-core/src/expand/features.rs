//! Impls for optional crates.
//!
//! A `cfg` in generated code would test the features of the user's crate. The `__with_` switches test ours.

#[doc(hidden)]
#[macro_export]
macro_rules! __keep {
    ($($item:tt)*) => { $($item)* };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __drop {
    ($($item:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __ecosystem {
    ($g:tt $type:ty, $number:ty, $w:tt) => {
        __p::__with_serde! { $crate::__serde!($g $type, $number, $w); }
        __p::__with_defmt! { $crate::__defmt!($g $type, $number, $w); }
        __p::__with_schemars! { $crate::__schemars!($g $type, $number, $w); }
        __p::__with_rand! { $crate::__rand!($g $type, $number, $w); }
        __p::__with_approx! { $crate::__approx!($g $type, $number, $w); }
        __p::__with_ndarray! { $crate::__ndarray!($g $type, $w); }
    };
}

macro_rules! switches {
    ($($feature:literal => $name:ident,)+) => {$(
        #[cfg(feature = $feature)]
        pub use __keep as $name;
        #[cfg(not(feature = $feature))]
        pub use __drop as $name;
    )+};
}

// One switch for each group spares a default build expanding those inside it.
#[cfg(not(any(
    feature = "fixed",
    feature = "num-complex",
    feature = "num-rational",
    feature = "rust_decimal",
    feature = "twofloat"
)))]
pub use __drop as __with_other_numbers;
#[cfg(any(
    feature = "fixed",
    feature = "num-complex",
    feature = "num-rational",
    feature = "rust_decimal",
    feature = "twofloat"
))]
pub use __keep as __with_other_numbers;

#[cfg(not(any(
    feature = "approx",
    feature = "defmt",
    feature = "ndarray",
    feature = "rand",
    feature = "schemars",
    feature = "serde"
)))]
pub use __drop as __with_ecosystem;
#[cfg(any(
    feature = "approx",
    feature = "defmt",
    feature = "ndarray",
    feature = "rand",
    feature = "schemars",
    feature = "serde"
))]
pub use __ecosystem as __with_ecosystem;

switches! {
    "approx" => __with_approx,
    "auto-register" => __with_auto_register,
    "bytemuck" => __with_bytemuck,
    "defmt" => __with_defmt,
    "fixed" => __with_fixed,
    "integer-factors" => __with_integer_factors,
    "ndarray" => __with_ndarray,
    "num-complex" => __with_complex,
    "num-rational" => __with_rational,
    "rand" => __with_rand,
    "rust_decimal" => __with_decimal,
    "schemars" => __with_schemars,
    "serde" => __with_serde,
    "twofloat" => __with_twofloat,
}

#[doc(hidden)]
#[macro_export]
macro_rules! __first {
    ($first:expr, $second:expr) => {
        $first
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __second {
    ($first:expr, $second:expr) => {
        $second
    };
}

// Interning would link defmt into a program that logs nothing, and a linker for Windows then wants its logger.
#[cfg(all(feature = "defmt", not(windows)))]
pub use __first as __if_interned;
#[cfg(feature = "alloc")]
pub use __first as __if_alloc;
#[cfg(not(all(feature = "defmt", not(windows))))]
pub use __second as __if_interned;
#[cfg(not(feature = "alloc"))]
pub use __second as __if_alloc;
