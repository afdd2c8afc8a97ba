//! Running a registration before `main`.
//!
//! The crates for this do not serve: `inventory` warns in every crate that uses it, `ctor` does not build under
//! `#![forbid(unsafe_code)]`, and `linkme` has no WebAssembly.

/// Makes a `UnitSet` known to `FromStr`.
#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($set:expr $(, #[$kept:meta])?) => {
        $crate::__private::__with_auto_register! {
            static __REGISTRATION: $crate::__private::Registration = $crate::__private::Registration::new($set);

            $(#[$kept])?
            extern "C" fn __register() {
                __REGISTRATION.add();
            }

            $crate::__at_start! { static __AT_START: extern "C" fn() = __register; }
        }
    };
}

// Each platform calls the functions in one section. It is chosen here, so that a user's crate sees no `cfg`.

#[cfg(target_vendor = "apple")]
#[doc(hidden)]
#[macro_export]
macro_rules! __at_start {
    ($item:item) => {
        #[used]
        #[unsafe(link_section = "__DATA,__mod_init_func,mod_init_funcs")]
        $item
    };
}

#[cfg(any(windows, target_os = "uefi"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __at_start {
    ($item:item) => {
        #[used]
        #[unsafe(link_section = ".CRT$XCU")]
        $item
    };
}

// ELF and WebAssembly.
#[cfg(not(any(target_vendor = "apple", windows, target_os = "uefi")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __at_start {
    ($item:item) => {
        #[used]
        #[unsafe(link_section = ".init_array")]
        $item
    };
}
