//! The released types gain no inherent method or constant, and no prelude brings them one: they have those in
//! `data/methods.tsv`. Rustc makes this check. A user's trait has every other name, so one that a type has gained is
//! ambiguous here, or of another type than `Own`, as it would be in a user's program.

#![allow(unused_imports, dead_code, non_upper_case_globals, reason = "resolving them is the test")]

struct Own;

macro_rules! users_trait {
    ($($name:ident)+) => {
        trait Users {
            $(const $name: Own = Own;)+
        }

        impl<T> Users for T {}
    };
}

macro_rules! lacks {
    ($module:ident: $($glob:ident)::+, $type:ty, $($name:ident)+) => {
        mod $module {
            use units_si::number::Conversion;
            use units_si::{
                Celsius, Decibel, DecibelMilliwatt, Diameter, DynQuantity, DynUnit, Meter, Millijoule, ParseError, Per,
                Radian, Registry, Second, System, UnitInfo, Unitless, Vector,
            };
            use $($glob)::+::*;

            use super::{Own, Users};

            fn each_name() -> &'static [Own] {
                &[$(<$type>::$name),+]
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/methods.rs"));
