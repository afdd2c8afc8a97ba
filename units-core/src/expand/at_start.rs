//! Running a registration before `main`.
//!
//! The crates for this do not serve: `inventory` warns in every crate that uses it, `ctor` does not build under
//! `#![forbid(unsafe_code)]`, and `linkme` has no WebAssembly.

/// Makes a `UnitSet` known to `FromStr`.
///
/// WebAssembly's linker drops a library's registration unless it is exported. So the parts of `$name` must be unique in
/// the program, and fit in an identifier of TypeScript.
#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($set:expr, $($name:expr),+) => {
        $crate::__private::__with_auto_register! {
            static __REGISTRATION: $crate::__private::Registration = $crate::__private::Registration::new($set);

            #[cfg_attr(target_family = "wasm", unsafe(export_name = ::core::concat!("__register" $(, "_", $name)+)))]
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
