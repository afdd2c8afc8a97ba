//! Build times.

use crate::project::{Project, UOM, median, ours};

const ROUNDS: usize = 5;

pub fn report() {
    let source = "use units_imperial::prelude::*; use units_si::prelude::*;
        fn main() { println!(\"{}\", (Foot(3.0) / Second(2.0)).value_in::<MeterPerSecond>()); }";
    let peer = "use uom::si::{f64::*, length::foot, time::second, velocity::meter_per_second};
        fn main() { println!(\"{}\", (Length::new::<foot>(3.0) / Time::new::<second>(2.0)).get::<meter_per_second>()); }";
    let uom = Project::new("build-uom", UOM, peer);
    let (default, whole) =
        (Project::new("build-default", &ours(""), source), Project::new("build-whole", &ours("'all-units'"), source));
    let builds = [
        ("uom, default features", &uom, true),
        ("Default features, as from a registry", &default, false),
        ("Default features, as a path dependency", &default, true),
        ("With `all-units`, as from a registry", &whole, false),
    ];
    // They take turns, so that a slow spell of the machine falls on all.
    let rounds: Vec<_> = (0..ROUNDS)
        .map(|_| builds.map(|(_, project, is_incremental)| project.clean_build_time(is_incremental)))
        .collect();
    println!("| Clean debug build, median of {ROUNDS} | Seconds | To uom |\n|---|---|---|");
    let time = |index: usize| median(rounds.iter().map(|round| round[index]).collect());
    for (index, (name, ..)) in builds.iter().enumerate() {
        println!("| {name} | {:.1} | {:.2} |", time(index), time(index) / time(0));
    }
}

pub fn report_growth() {
    let source = |count: usize| {
        let units: String =
            (1..=count).map(|n| format!("pub Unit{n}: Length = {n}.5 * Meter, symbol = \"u{n}\";\n")).collect();
        format!(
            "use units_si::prelude::*;\nmake_derived_measure! {{\n{units}}}\nfn main() {{ println!(\"{{}}\", Unit1(1.0).to::<Meter>()); }}"
        )
    };
    let project = Project::new("growth", &ours(""), &source(1));
    project.build_time(false);
    println!("| Declared units | Seconds | Milliseconds a unit |\n|---|---|---|");
    for count in [300, 3000] {
        project.write(&source(count));
        let seconds = project.build_time(false);
        println!("| {count} | {seconds:.1} | {:.0} |", 1000.0 * seconds / count as f64);
    }
}
