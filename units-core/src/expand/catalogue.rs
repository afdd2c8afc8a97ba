//! The frame of a catalogue crate, so that its modules are named once.

/// Declares a catalogue's modules and all that is made from them: the list of its units, their one registration, the
/// struct and the tags of its compact units, its prelude, and both again for `f32`.
///
/// Each module, in the folder `tables`, has one call of a macro, which starts with `#![__catalogue]`. The everyday `words`
/// stay out of the preludes.
#[doc(hidden)]
#[macro_export]
#[allow(clippy::crate_in_macro_def, reason = "it builds the calling crate")]
macro_rules! __catalogue {
    (
        struct $compact:ident;
        in_prelude: $($module:ident)+;
        outside: $($outside:ident)*;
        words: $($word:ident)*;
        rests_on: $($other:path)*;
        $(#[$prelude_docs:meta])+
        prelude { $($shared:item)* }
        f64 { $($double:item)* }
        f32 { $($single:item)* }
        in_f32_module { $($single_item:item)* }
    ) => {
        mod tables {
            $(pub mod $module;)+
            $(pub mod $outside;)*
        }
        pub use tables::{$($module,)+ $($outside,)*};

        $crate::__compact_struct!($compact);
        use $compact as Compact;
        /// The tags of compact units. Errors show them, so they are hidden from rustdoc alone.
        #[cfg_attr(doc, doc(hidden))]
        #[allow(unused_imports, reason = "a module may have no compact unit")]
        pub mod named {
            pub use crate::{$($module::__named::*,)+ $($outside::__named::*,)*};
        }

        /// Every unit of this crate, for an explicit `Registry`.
        pub const UNITS: $crate::UnitSet =
            $crate::UnitSet::union(&[$($module::__WHOLE,)+ $($outside::__WHOLE,)*]);

        /// One registration for the whole crate, so that a linker keeps all its units or none. A constant would be
        /// copied into each catalogue that rests on this one.
        #[doc(hidden)]
        pub static __REGISTERED: $crate::UnitSet = $crate::UnitSet::union(&[
            $($module::__SLIM,)+ $($outside::__SLIM,)* $($crate::UnitSet::union(::core::slice::from_ref(&$other)),)*
        ]);
        const _: () = {
            $crate::__register!(
                __REGISTERED, env!("CARGO_CRATE_NAME"),
                env!("CARGO_PKG_VERSION_MAJOR"), env!("CARGO_PKG_VERSION_MINOR"), env!("CARGO_PKG_VERSION_PATCH")
            );
        };

        $(#[$prelude_docs])+
        #[allow(hidden_glob_reexports, dead_code, reason = "a private item keeps a word out")]
        pub mod prelude {
            $(#[doc(no_inline)] pub use crate::$module::*;)+
            $(#[doc(no_inline)] $shared)*
            $(#[doc(no_inline)] $double)*
            $(struct $word;)*
        }

        /// The same units and quantities, with `f32` as the default number.
        pub mod f32 {
            $(#[doc = concat!("[`", stringify!($module), "`](crate::", stringify!($module), ") for `f32`.")]
            pub mod $module { pub use crate::$module::__single::*; })+
            $(#[doc = concat!("[`", stringify!($outside), "`](crate::", stringify!($outside), ") for `f32`.")]
            pub mod $outside { pub use crate::$outside::__single::*; })*
            $($single_item)*

            /// Import it in place of the crate's [prelude](crate::prelude), and change nothing else.
            #[allow(hidden_glob_reexports, dead_code, reason = "a private item keeps a word out")]
            pub mod prelude {
                $(#[doc(no_inline)] pub use super::$module::*;)+
                $(#[doc(no_inline)] $shared)*
                $(#[doc(no_inline)] $single)*
                $(struct $word;)*
            }
        }
    };
}
