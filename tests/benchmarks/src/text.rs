//! Reading, printing and storing, on varied numbers.

use std::fmt::{Arguments, Write};
use std::path::Path;
use std::time::Duration;

use units_imperial::prelude::*;
use units_si::display::Preferences;
use units_si::number::FromExact;
use units_si::prelude::*;
use units_si::{DecimalMark, DynQuantity, DynUnit, Registry, UnitSet};
use uom::fmt::DisplayStyle::Abbreviation;
use uom::si::{f64 as peer, length::meter};

use crate::clock::{INPUTS, each, heading, numbers, row};
use crate::project::{HERE, cargo, succeed};

pub fn texts(write: impl Fn(f64) -> String) -> Vec<String> {
    numbers(INPUTS).into_iter().map(write).collect()
}

/// Beside uom on `12.34 km`, which is the only form that it reads.
pub fn beside_a_parse(work: &str, own: impl FnMut() -> f64) {
    let plain = texts(|number| format!("{number:.2} km"));
    row(work, own, "uom on `12.34 km`", each(&plain, |text| text.parse::<peer::Length>().unwrap()));
}

fn parse<M: Measure<Number: FromExact>>(work: &str, registry: &Registry, write: impl Fn(f64) -> String) {
    beside_a_parse(work, each(&texts(write), |text| registry.parse::<M>(text).unwrap()));
}

pub fn report_reading() {
    const BOTH: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    heading("Reading");
    for (work, texts) in [
        ("`12.34 km`", texts(|number| format!("{number:.2} km"))),
        ("`12.34 kilometers`", texts(|number| format!("{number:.2} kilometers"))),
        ("The same with 17 digits", texts(|number| format!("{number} km"))),
    ] {
        let own = each(&texts, |text| text.parse::<Meter>().unwrap());
        row(work, own, "uom", each(&texts, |text| text.parse::<peer::Length>().unwrap()));
    }
    let (global, whole) = (&Registry::global(), |number: f64| (number * 100.0) as u32);
    parse::<Meter>("`1.234e2 km`", global, |number| format!("{number:.3e} km"));
    parse::<Meter>("`12.34km`", global, |number| format!("{number:.2}km"));
    parse::<Second>("`250ms`", global, |number| format!("{}ms", whole(number)));
    parse::<Microsecond<u32>>("`250ms` into a `u32`", global, |number| format!("{}ms", whole(number)));
    parse::<Percent>("`12%`", global, |number| format!("{}%", whole(number) % 101));
    parse::<Celsius>("`21.5 °F` into °C", global, |number| format!("{number:.1} °F"));
    parse::<Radian>("`21.5°` into radians", global, |number| format!("{number:.1}°"));
    parse::<Newton>("`9.81 kg*m/s^2`", global, |number| format!("{number:.2} kg*m/s^2"));
    let comma = Registry::global().with_decimal_mark(DecimalMark::Comma);
    parse::<Meter>("`12,34 km`", &comma, |number| format!("{number:.2} km").replace('.', ","));
    parse::<Diameter<Meter>>("`Diameter(3.5 mm)`", global, |number| format!("Diameter({number:.1} mm)"));
    parse::<Meter>("`5 ft 11 in`", global, |number| format!("{} ft {} in", whole(number) % 9, whole(number) % 12));
    parse::<Second>("`1h30min`", global, |number| format!("{}h{}min", whole(number) % 23, whole(number) % 60));
    parse::<Meter>("`12.34 km` in an explicit registry", &Registry::new(BOTH), |number| format!("{number:.2} km"));
    parse::<Meter>("`1 3/8 in`", global, |number| format!("{} {}/8 in", whole(number), whole(number) % 7 + 1));
    parse::<Meter>("`1,234.5 km`", global, |number| {
        format!("{},{:03}.5 km", whole(number) % 99 + 1, whole(number) % 1000)
    });
    parse::<Watt>("`12.3 dBm` into watts", global, |number| format!("{:.1} dBm", number % 50.0));
    let formulas = texts(|number| format!("{number:.2} W/(m*K)"));
    beside_a_parse("`4.2 W/(m*K)` into a `DynQuantity`", each(&formulas, |text| text.parse::<DynQuantity>().unwrap()));
    // No memo has room for so long a text.
    parse::<Meter>("A unit on its first sight", global, |number| format!("{number:.2} km*m{:32}/m", ""));
}

fn printing<In>(inputs: &[In], print: impl Fn(&In, &mut dyn FnMut(Arguments<'_>))) -> impl FnMut() -> f64 {
    let mut text = String::new();
    each(inputs, move |input| {
        text.clear();
        print(input, &mut |content| text.write_fmt(content).unwrap());
        text.len()
    })
}

macro_rules! printed {
    ($inputs:expr, |$number:ident| $($format:tt)+) => {
        printing($inputs, |&$number, write| write(format_args!($($format)+)))
    };
}

pub fn report_printing() {
    heading("Printing");
    let long = &numbers(INPUTS);
    let short = &long.iter().map(|number| (number * 100.0).round() / 100.0).collect::<Vec<_>>();
    let length = peer::Length::new::<meter>;
    for (work, inputs) in [("`{}` of `12.34 m`", short), ("The same with 17 digits", long)] {
        let peers = printed!(inputs, |number| "{}", length(number).into_format_args(meter, Abbreviation));
        row(work, printed!(inputs, |number| "{}", Meter(number)), "uom", peers);
    }
    let beside = |work: &str, own: &mut dyn FnMut() -> f64| {
        row(work, own, "`{:.1}` of an `f64`", printed!(long, |number| "{number:.1}"));
    };
    let metric = Preferences::metric();
    beside("`{:.1}`", &mut printed!(long, |number| "{:.1}", Meter(number)));
    beside("`significant(3)`", &mut printed!(long, |number| "{}", Meter(number).significant(3)));
    beside("`auto_prefix`", &mut printed!(long, |number| "{:.1}", Meter(number).auto_prefix()));
    beside("`auto_prefix` of m/s", &mut printed!(long, |number| "{:.1}", MeterPerSecond(number).auto_prefix()));
    beside("`auto_prefix`, binary", &mut printed!(long, |number| "{:.1}", Kilobyte(number).auto_prefix().binary()));
    beside("`mixed`", &mut printed!(long, |number| "{}", Meter(number).mixed::<Foot, Inch>()));
    beside("`mixed` with `{:.1}`", &mut printed!(long, |number| "{:.1}", Meter(number).mixed::<Foot, Inch>()));
    beside("`show`", &mut printed!(long, |number| "{}", metric.show(Foot(number))));
    beside("`show` with `{:.1}`", &mut printed!(long, |number| "{:.1}", metric.show(Foot(number))));
    beside("`show` in mixed units", &mut printed!(long, |number| "{:.0}", metric.show(Second(number))));
    beside(
        "`show` of an integer",
        &mut printed!(long, |number| "{}", metric.show(Millimeter::new((number * 100.0) as i32))),
    );
}

pub fn report_storing() {
    heading("JSON");
    let short: Vec<_> = numbers(INPUTS).iter().map(|number| (number * 100.0).round() / 100.0).collect();
    fn writing<T: serde::Serialize>(inputs: &[f64], measure: fn(f64) -> T) -> impl FnMut() -> f64 {
        let mut bytes = Vec::new();
        each(inputs, move |number| {
            bytes.clear();
            serde_json::to_writer(&mut bytes, &measure(*number)).unwrap();
        })
    }
    row(
        "Writing `\"12.34 m\"`",
        writing(&short, Meter),
        "uom's bare number",
        writing(&short, peer::Length::new::<meter>),
    );
    let bare = texts(|number| format!("{number:.2}"));
    for (work, texts) in [
        ("Reading it", texts(|number| format!("\"{number:.2} m\""))),
        ("From another unit", texts(|number| format!("\"{number:.2} ft\""))),
        ("From `{ value, unit }`", texts(|number| format!(r#"{{"value":{number:.2},"unit":"ft"}}"#))),
    ] {
        let own = each(&texts, |text| serde_json::from_str::<Meter>(text).unwrap());
        row(work, own, "uom's bare number", each(&bare, |text| serde_json::from_str::<peer::Length>(text).unwrap()));
    }
}

/// It builds this program again without optimisation, uom too.
pub fn report_debug() {
    if !cfg!(debug_assertions) {
        let output = succeed(cargo(Path::new(HERE)).args(["run", "--", "debug"]));
        return print!("{}", String::from_utf8_lossy(&output.stdout));
    }
    heading("In a debug build");
    let (global, long) = (&Registry::global(), &numbers(INPUTS));
    parse::<Meter>("Reading `12.34 km`", global, |number| format!("{number:.2} km"));
    parse::<Meter>("Reading `5 ft 11 in`", global, |number| format!("{number:.0} ft 11 in"));
    let length = peer::Length::new::<meter>;
    let peers = || printed!(long, |number| "{}", length(number).into_format_args(meter, Abbreviation));
    row("Printing with `{}`", printed!(long, |number| "{}", Meter(number)), "uom", peers());
    row("`auto_prefix`", printed!(long, |number| "{:.1}", Meter(number).auto_prefix()), "uom's `{}`", peers());
}

pub fn report_run_time() {
    heading("Run-time units and durations");
    let numbers = numbers(INPUTS);
    let quantities: Vec<_> = numbers.iter().map(|number| DynQuantity::from(MilePerHour(*number))).collect();
    let (other, unit) = (DynQuantity::from(KilometerPerHour(2.5)), DynUnit::of::<KilometerPerHour>());
    beside_a_parse("`to`", each(&quantities, |quantity| quantity.to::<MeterPerSecond>().unwrap()));
    beside_a_parse("`to_unit`", each(&quantities, |quantity| quantity.to_unit(&unit)));
    beside_a_parse("A sum across units", each(&quantities, |quantity| quantity + &other));
    beside_a_parse("A comparison across units", each(&quantities, |quantity| *quantity < other));
    beside_a_parse("A product", each(&quantities, |quantity| quantity * &other));
    let own = each(&numbers, |number| Second(*number).to_std().unwrap());
    row("`to_std` of a float", own, "`from_secs_f64`", each(&numbers, |number| Duration::from_secs_f64(*number)));
    let durations: Vec<_> = numbers.iter().map(|number| Duration::from_secs_f64(*number)).collect();
    let own = each(&durations, |duration| Millisecond::<f64>::try_from_std(*duration).unwrap());
    row("`try_from_std` into a float", own, "`as_secs_f64`", each(&durations, Duration::as_secs_f64));
}
