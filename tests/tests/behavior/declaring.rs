//! The grammar of the macros, and what generated code must survive.

use units_si::prelude::*;
use units_si::{DynUnit, Per, Pow, Registry, Times};

#[test]
fn formulas_are_exact() {
    make_derived_measure! {
        Third: Length = (Meter^3 / (3 * Meter)) / Meter, symbol = "t_third";
        Hex: Length = 0x10 * 1_000e-3 * units_si::Meter, symbol = "t_hex";
        Inverse: Length = Meter^-1 * Meter^(2) * 2^-2, symbol = "t_inverse";
        Diagonal: Length = 2^(1/2) * Meter, symbol = "t_diagonal";
        Side: Length = Hectare^(1/2), symbol = "t_side";
        Semiprime: Length = 18_446_743_979_220_271_189 * Meter / 4_294_967_291, symbol = "t_semiprime";
        Vast: Length = 1e300 * Meter, symbol = "t_vast";
        Tiny: Length = 1e-300 * Meter, symbol = "t_tiny";
    }
    assert_eq!(Third(3.0).to::<Meter>().value, 1.0);
    assert_eq!(Hex(1.0).to::<Meter>().value, 16.0);
    assert_eq!(Inverse(4.0).to::<Meter>().value, 1.0);
    assert_eq!(Diagonal(1.0).to::<Meter>().value, std::f64::consts::SQRT_2);
    assert_eq!((Diagonal(1.0) * Diagonal(1.0)).to::<SquareMeter>().value, 2.0);
    assert_eq!(Side(1.0).to::<Meter>().value, 100.0);
    assert_eq!(Semiprime::new(1_u64).to::<Meter<u64>>().value, 4_294_967_279);
    // The factor 1e600 is beyond `f64`, but these results are not.
    assert!((Vast(1e-300).to::<Tiny>().value / 1e300 - 1.0).abs() < 3e-16);
    assert!((Tiny(1e300).to::<Vast>().value / 1e-300 - 1.0).abs() < 3e-16);
}

#[test]
fn every_prefix_is_there() {
    make_base_measure! {
        Blip: Blipness, symbol = "t_blip", prefixes = [
            quecto, ronto, yocto, zepto, atto, femto, pico, nano, micro, milli, centi, deci, deca, hecto, kilo, mega,
            giga, tera, peta, exa, zetta, yotta, ronna, quetta, kibi, mebi, gibi, tebi, pebi, exbi, zebi, yobi, robi, quebi,
        ];
        const BLIPS;
    }
    assert_eq!(Quettablip(1.0).to::<Quectoblip>().value, 1e60);
    assert_eq!(Yobiblip::new(1_u128).to::<Blip<u128>>().value, 1 << 80);
    assert_eq!(format!("{0} {0:#}", Microblip(1.0)), "1 µt_blip 1 ut_blip");
    // The macros and the reader each have a table of prefixes. With the stem alone, the reader must use its own.
    let stem_alone = Registry::new(units_si::UnitSet::of::<Blip>());
    let units: Vec<_> = Registry::new(BLIPS).units().collect();
    assert_eq!(units.len(), 35);
    for unit in units {
        for spelling in [unit.symbol(), unit.name()] {
            assert_eq!(stem_alone.parse_unit(spelling).unwrap(), DynUnit::try_from(unit).unwrap(), "{spelling}");
        }
    }
}

mod north {
    units_si::make_base_measure! { pub Coin: Cash, symbol = "t_north"; }
    units_si::make_derived_measure! { pub Ell: units_si::Length = 2 * units_si::Meter, symbol = "t_ell"; }
}

mod south {
    units_si::make_base_measure! { pub Coin: Cash, symbol = "t_south"; }
    units_si::make_derived_measure! { pub Ell: units_si::Length = 3 * super::north::Ell, symbol = "t_ell"; }
}

#[test]
fn one_name_in_two_modules_is_two_things() {
    assert_eq!(north::Ell::from(south::Ell(1.0)).value, 3.0);
    assert!(!DynUnit::of::<Per<north::Coin, south::Coin>>().is_dimensionless());
    assert_eq!("1 t_ell".parse::<south::Ell>().unwrap().value, 1.0);
    assert!("1 t_ell".parse::<Meter>().unwrap_err().to_string().contains("ambiguous"));
}

macro_rules! twin {
    ($module:ident, $visibility:vis, $size:expr, $unit:ty, $symbol:literal) => {
        mod $module {
            use units_si::prelude::*;
            make_derived_measure! { $visibility Twin: Length = $unit / $size, symbol = $symbol; }
        }
    };
}

twin!(half, pub, 2, Meter, "t_half");
twin!(sixth, pub(crate), 2 * 3, Meter, "t_sixth");

#[test]
fn another_macro_can_write_the_declarations() {
    assert_eq!(sixth::Twin::from(half::Twin(1.0)).value, 3.0);
}

#[expect(dead_code, non_camel_case_types, reason = "they are here to get in the way")]
mod hostile {
    struct Result;
    struct Option;
    struct Some;
    struct From;
    struct Add;
    struct Default;
    struct Ordering;
    struct Measure;
    struct core;
    trait Copy {}

    units_si::make_base_measure! {
        pub T: Item, symbol = "t_t", prefixes = [kilo];
        pub Part: State = T / units_si::Second, symbol = "t_part";
    }
    units_si::make_derived_measure! {
        pub Zero: Item = 2 * T, zero = -3 * T, symbol = "t_zero";
    }
    units_si::make_dimension! {
        pub Role<Source: Item>;
    }
}

#[test]
fn generated_code_survives_the_users_own_names() {
    assert_eq!(hostile::Zero(2.0).to::<hostile::T>().value, 1.0);
    assert_eq!(hostile::Role(hostile::Kilot(1.0)), hostile::Role(hostile::T(1000.0)));
}

#[test]
fn attributes_reach_all_that_a_line_declares() {
    make_base_measure! {
        #[cfg(not(test))]
        Knob: Turns, symbol = "t_off", prefixes = [kilo];
        /// Documented.
        #[cfg(test)]
        #[must_use]
        Knob: Turns, symbol = "t_on", prefixes = [kilo]
    }
    assert_eq!(Kiloknob(1.0).to_string(), "1 kt_on");
    assert!("1 t_off".parse::<Knob>().is_err());
}

#[test]
fn a_formula_of_thirty_factors_needs_no_higher_recursion_limit() {
    let six = || Farad(1.0) * Weber(1.0) / Lumen(1.0) * Byte(1.0) / Katal(1.0) * Kelvin(2.0);
    let (f, w, l, b, k, t) = (Farad(1.0), Weber(1.0), Lumen(1.0), Byte(1.0), Katal(1.0), Kelvin(2.0));
    #[rustfmt::skip]
    let thirty = f * w / l * b / k * t * f * w / l * b / k * t * f * w / l * b / k * t * f * w / l * b / k * t * f * w / l * b / k * t;
    assert_eq!((thirty / six().pow::<5>()).ratio(), 1.0);
    assert_eq!(thirty.to_string(), "32 F⁵⋅Wb⁵⋅B⁵⋅K⁵/(lm⁵⋅kat⁵)");
    #[rustfmt::skip]
    let farads = f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f * f;
    assert_eq!(farads, f.pow::<30>());
}

#[test]
fn a_formula_can_be_named_and_be_const() {
    type Volts = Per<Times<Kilogram, Pow<Meter, 2>>, Times<Pow<Second, 3>, Ampere>>;
    const MAINS: Volts = Volts::new(230.0);
    assert_eq!(MAINS, Volt(230.0));
    assert_eq!(MAINS.to_string(), "230 kg⋅m²/(s³⋅A)");
}

#[test]
#[allow(non_camel_case_types)]
fn compact_units_take_any_name() {
    make_derived_measure! {
        mWk: Time = Week / 1000, symbol = "mwk", compact;
        MWk: Time = 1_000_000 * Week, symbol = "Mwk", compact;
        Bool: Information = Bit, symbol = "boolean", compact;
        Str: Information = 24 * Byte, symbol = "string", compact;
    }
    make_derived_measure! { pWk: Time = Week / 1e12, symbol = "pwk", compact; }
    make_derived_measure! { PWk: Time = 1e15 * Week, symbol = "Pwk", compact; }
    assert!(MWk(1.0) == mWk(1e9) && Str(1.0) == Bool(192.0) && PWk(1.0).approx_eq(pWk(1e27)));
}
