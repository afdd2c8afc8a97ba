//! The preludes are closed: they have the names in `data/preludes`, and no other. Rustc makes this check. It cannot
//! resolve a name that a prelude has lost, and finds one that it has gained ambiguous, as a user's program would.

#![deny(warnings, reason = "some ambiguities are only warnings")]
#![allow(unused_imports, dead_code, reason = "resolving them is the test")]

/// One name for a type, a value and a macro.
mod users {
    pub(crate) struct Own;
    pub(crate) use std::line as Own;
}

macro_rules! closed {
    ($module:ident: $($prelude:ident)::+, [$($kept:ident,)+], [$($other:ident,)+]) => {
        mod $module {
            mod kept {
                use $($prelude)::+::{$($kept),+};
            }
            mod own {
                pub(crate) use super::super::users::{$(Own as $other),+};
            }
            mod both {
                pub(crate) use ::$($prelude)::+::*;
                pub(crate) use super::own::*;
            }
            mod used {
                use super::both::{$($other),+};
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/preludes.rs"));

#[test]
fn an_import_by_name_settles_a_clash() {
    mod audio {
        pub struct Decibel(pub f32);
    }
    use {audio::*, units_si::prelude::*};

    use audio::Decibel;
    assert_eq!((Decibel(3.0).0, Meter(1.0).value), (3.0, 1.0));
}
