//! The reader at its worst: hostile texts, the stack of the first parse, and many definitions.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use units_si::prelude::*;
use units_si::{Registry, UnitSet};

use crate::project::median;

const ALL: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);

fn milliseconds<T>(mut work: impl FnMut() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64() * 1e3
    };
    median((0..5).map(time).collect())
}

fn hostile_texts() -> Vec<String> {
    let capitals = "MM ML MG MS MA MV MW PT MJ MN MT MC MF MH MK MB PA PC PM PS PF PG PL PV PW PJ PN PH PK GB KB TB ";
    let parts = [
        capitals,
        "1 ft 1 in ",
        "pt gal lb oz ton ",
        "(m ",
        "kilo mega giga ",
        "deg degree degrees ",
        "m/s/",
        "zq ",
        "1/",
    ];
    let repeated = parts.iter().flat_map(|part| [24, 96, 4000].map(|length| part.repeat(2000)[..length].to_owned()));
    repeated.map(|text| format!("1 {text}")).chain([format!("{} m", "9".repeat(4000))]).collect()
}

/// Run in a process of its own, which an overflow ends. It prints the milliseconds of the first parse.
pub fn first_parse(kibibytes: usize) {
    let parse = || {
        let start = Instant::now();
        assert!("9.81 kg*m/s^2".parse::<Newton>().is_ok());
        let time = start.elapsed();
        assert!("3 metr".parse::<Meter>().is_err());
        print!("{}", time.as_secs_f64() * 1e3);
    };
    std::thread::Builder::new().stack_size(kibibytes * 1024).spawn(parse).unwrap().join().unwrap();
}

pub fn report() {
    let slowest = |registry: &Registry| {
        let time = |text: &String| {
            milliseconds(|| registry.parse_quantity(text)).max(milliseconds(|| registry.parse::<Newton>(text)))
        };
        hostile_texts().iter().map(time).fold(0.0, f64::max)
    };
    let first_parse = |stack: usize| {
        let mut child = Command::new(std::env::current_exe().unwrap());
        let output = child.env("FIRST_PARSE_STACK", stack.to_string()).output().unwrap();
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).parse::<f64>().unwrap())
    };
    let define = |count: usize| {
        milliseconds(|| {
            let mut registry = Registry::global();
            (0..count).all(|n| registry.define(&format!("own_{n}x"), "3 ft").is_ok()).then_some(()).unwrap();
        })
    };
    println!("| The reader at its worst | Result |\n|---|---|");
    println!(
        "| The slowest of {} hostile texts, global registry | {:.2} ms |",
        hostile_texts().len(),
        slowest(&Registry::global())
    );
    println!("| The same, with an explicit registry of both catalogues | {:.2} ms |", slowest(&Registry::new(ALL)));
    println!(
        "| The least thread stack for a first parse and a first error | {} KiB |",
        (16..512).step_by(4).find(|stack| first_parse(*stack).is_some()).unwrap()
    );
    let first_parses = (0..11).map(|_| first_parse(512).unwrap()).collect();
    println!("| A program's first parse, median of 11 | {:.1} ms |", median(first_parses));
    // The two sizes take turns, so that a slow spell of the machine does not fall on one alone.
    let ratios = (0..7).map(|_| define(8000) / define(800)).collect();
    println!("| 8,000 calls of `define`, to 800, median of 7 | {:.1} |", median(ratios));
}
