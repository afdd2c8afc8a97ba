//! The lines that rustc prints for the same mistakes.

use crate::project::{Project, UOM, cargo, ours};

const OUR_START: &str = "use units_si::prelude::*;
fn go(_: impl Acceleration) {}
fn main() {
    let (length, time, speed) = (Meter(1.0), Second(1.0), MeterPerSecond(1.0));";

const UOMS_START: &str = "use uom::si::{f64::*, length::meter, time::second, velocity::meter_per_second};
fn go(_: Acceleration) {}
fn main() {
    let (length, time, speed) = (Length::new::<meter>(1.0), Time::new::<second>(1.0), Velocity::new::<meter_per_second>(1.0));";

/// Each mistake, in this library and, where it is written otherwise, in uom.
const MISTAKES: [(&str, &str, Option<&str>); 8] = [
    ("A velocity for an acceleration", "go(speed);", None),
    ("A wrong formula for an acceleration", "go(length / time);", None),
    ("A bare number for an acceleration", "go(9.81);", None),
    ("Adding a time to a length", "let _ = length + time;", None),
    ("Adding a bare number to a length", "let _ = length + 1.0;", None),
    ("Comparing a length with a time", "let _ = length < time;", None),
    ("Assigning a time to a length", "let _: Meter = time;", Some("let _: Length = time;")),
    ("Converting a length to seconds", "let _ = length.to::<Second>();", Some("let _ = length.get::<second>();")),
];

/// Lines that are not blank, from the first error up to the closing remarks.
fn lines(project: &Project, start: &str, mistake: &str) -> usize {
    project.write(&format!("#![allow(unused)]\n{start}\n    {mistake}\n}}\n"));
    let output = String::from_utf8(cargo(&project.0).args(["check", "--quiet"]).output().unwrap().stderr).unwrap();
    assert!(output.starts_with("error[E"), "`{mistake}` was not refused:\n{output}");
    let is_closing = |line: &&str| {
        ["For more information", "Some errors have", "error: could not"].iter().any(|end| line.starts_with(end))
    };
    output.lines().take_while(|line| !is_closing(line)).filter(|line| !line.is_empty()).count()
}

pub fn report() {
    let (our_project, uom) = (Project::new("errors", &ours(""), ""), Project::new("errors-uom", UOM, ""));
    println!("| Mistake | Lines | uom's lines |\n|---|---|---|");
    let mut totals = (0, 0);
    for (name, mistake, in_uom) in MISTAKES {
        let (own, peer) = (lines(&our_project, OUR_START, mistake), lines(&uom, UOMS_START, in_uom.unwrap_or(mistake)));
        println!("| {name} | {own} | {peer} |");
        totals = (totals.0 + own, totals.1 + peer);
    }
    let average = |total: usize| total as f64 / MISTAKES.len() as f64;
    println!("| Average | {:.1} | {:.1} |", average(totals.0), average(totals.1));
}
