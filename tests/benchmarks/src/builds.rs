//! Build times and sizes.

use std::path::Path;

use crate::project::{HERE, Project, UOM, cargo, median, ours, seconds, succeed};

const ROUNDS: usize = 5;

pub fn report() {
    let source = "use units_imperial::prelude::*; use units_si::prelude::*;
        fn main() { println!(\"{}\", (Foot(3.0) / Second(2.0)).value_in::<MeterPerSecond>()); }";
    let peer = "use uom::si::{f64::*, length::foot, time::second, velocity::meter_per_second};
        fn main() { println!(\"{}\", (Length::new::<foot>(3.0) / Time::new::<second>(2.0)).get::<meter_per_second>()); }";
    let uom = Project::new("build-uom", UOM, peer);
    let default = Project::new("build-default", &ours(""), source);
    let builds = [
        ("uom, default features", &uom, true),
        ("Default features, as from a registry", &default, false),
        ("Default features, as a path dependency", &default, true),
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
    let source = |count: usize, option: &str| {
        let units: String =
            (1..=count).map(|n| format!("pub Unit{n}: Length = {n}.5 * Meter, symbol = \"u{n}\"{option};\n")).collect();
        format!(
            "use units_si::prelude::*;\nmake_derived_measure! {{\n{units}}}\nfn main() {{ println!(\"{{}}\", Unit1(1.0).to::<Meter>()); }}"
        )
    };
    let project = Project::new("growth", &ours(""), &source(1, ""));
    project.build_time(false);
    println!("| Declared units | Seconds | Milliseconds a unit |\n|---|---|---|");
    for (count, option) in [(100, ""), (500, ""), (100, ", compact"), (1000, ", compact")] {
        project.write(&source(count, option));
        let seconds = project.build_time(false);
        println!("| {count}{option} | {seconds:.1} | {:.0} |", 1000.0 * seconds / count as f64);
    }
}

/// Each factor as a unit here and as a quantity of uom's.
const FACTORS: [(&str, &str); 8] = [
    ("Meter", "Length"),
    ("Second", "Time"),
    ("Kilogram", "Mass"),
    ("MeterPerSecond", "Velocity"),
    ("Newton", "Force"),
    ("Volt", "ElectricPotential"),
    ("Pascal", "Pressure"),
    ("Ampere", "ElectricCurrent"),
];

/// Functions of three to six factors, whose result is that of the first: `a * b / b * c / c`, or with a ratio too.
fn formulas(pick: fn((&'static str, &'static str)) -> &'static str, ratio: &str, end: &str) -> String {
    let function = |n: usize| {
        let [a, b, c] = [n / 4, n / 32 + n / 4 + 1, n / 8 + 3].map(|index| pick(FACTORS[index % 8]));
        let body = ["a * b / b", "b * a * r / b", "c * a / b * b / c", "a * b * c * r / b / c"][n % 4];
        format!("pub fn f{n}(a: {a}, b: {b}, c: {c}, r: {ratio}) -> {a} {{ ({body}){end} }}\n")
    };
    (0..200).map(function).collect::<String>() + "fn main() {}\n"
}

pub fn report_edits() {
    let sources = [
        format!("#![allow(unused)]\nuse units_si::prelude::*;\n{}", formulas(|pair| pair.0, "Percent", ".into()")),
        format!("#![allow(unused)]\nuse uom::si::f64::*;\n{}", formulas(|pair| pair.1, "Ratio", "")),
    ];
    let projects = [Project::new("edits", &ours(""), ""), Project::new("edits-uom", UOM, "")];
    let check = |index: usize| {
        projects[index].write(&sources[index]);
        seconds(cargo(&projects[index].0).args(["check", "--offline"]).env("CARGO_INCREMENTAL", "0"))
    };
    // The first round builds the libraries.
    let rounds: Vec<_> = (0..6).map(|_| [0, 1].map(check)).collect();
    let [own, peer] = [0, 1].map(|index| median(rounds[1..].iter().map(|round| round[index]).collect()));
    println!("| `cargo check`, median of 5 | Seconds | uom's | Ratio |\n|---|---|---|---|");
    println!("| 200 formulas of three to six factors | {own:.2} | {peer:.2} | {:.2} |", own / peer);
}

/// An incremental `cargo check` after one more line, in a crate with 20 units of its own.
pub fn report_declarations() {
    let project = Project::new("declarations", &ours(""), "fn main() {}");
    let declared = |option: &str| {
        let units: String =
            (1..=20).map(|n| format!("pub Unit{n}: Length = {n}.5 * Meter, symbol = \"u{n}\"{option};\n")).collect();
        format!("make_derived_measure! {{\n{units}}}\n")
    };
    let (structs, compact) = (declared(""), declared(", compact"));
    // What stands before and after the edit. Each is a program of its own, so that they can take turns.
    let cases = [("", ""), (&*structs, ""), ("", &*structs), (&*compact, ""), ("", &*compact)];
    let check = |round: usize, case: usize| {
        let (edit, (before, after)) = ("println!(\"{}\", Meter(1.0));\n".repeat(round + 1), cases[case]);
        let name = format!("case_{case}");
        project.write_program(&name, &format!("use units_si::prelude::*;\n{before}fn main() {{\n{edit}}}\n{after}"));
        seconds(cargo(&project.0).args(["check", "--offline", "--bin", &name]).env("CARGO_INCREMENTAL", "1"))
    };
    let rounds: Vec<[f64; 5]> = (0..22).map(|round| std::array::from_fn(|case| check(round, case))).collect();
    let time = |case: usize| median(rounds[1..].iter().map(|round| round[case]).collect());
    let none = time(0);
    println!(
        "| An edit beside 20 units, to one beside none ({none:.2} s), median of 21 | Below them | Above them |\n|---|---|---|"
    );
    for (name, case) in [("Structs", 1), ("Compact units", 3)] {
        println!("| {name} | {:.1} | {:.1} |", time(case) / none, time(case + 1) / none);
    }
}

/// What the derive adds to `cargo check` of a program with one struct of 15 measures.
pub fn report_states() {
    let fields: String = (0..15).map(|n| format!("field{n}: {}, ", FACTORS[n % 8].0)).collect();
    let source = |derive: &str, body: &str| {
        format!(
            "#![allow(unused)]\nuse units_si::{{prelude::*, state::*}};\n#[derive(Clone, Copy{derive})]\nstruct Wide {{ {fields} }}\nfn main() {{ {body} }}"
        )
    };
    let product = "let f = Jacobian::<Wide, Wide>::identity(); let p = f * Covariance::<Wide>::zero() * f.transpose() + Covariance::<Wide>::zero();";
    let (project, sources) =
        (Project::new("states", &ours("'state'"), ""), [source("", ""), source(", State", product)]);
    let check = |index: usize| {
        project.write(&sources[index]);
        seconds(cargo(&project.0).args(["check", "--offline"]).env("CARGO_INCREMENTAL", "0"))
    };
    let rounds: Vec<_> = (0..6).map(|_| [0, 1].map(check)).collect();
    let [plain, state] = [0, 1].map(|index| median(rounds[1..].iter().map(|round| round[index]).collect()));
    println!("| `cargo check`, median of 5 | Seconds | Without the derive |\n|---|---|---|");
    println!("| A state of 15 fields, and a product of its matrices | {state:.2} | {plain:.2} |");
}

pub fn report_sizes() {
    let size = |name: &str, dependencies: &str, uses: &str, meters: &str| {
        let source =
            format!("{uses} fn main() {{ let feet = std::env::args().count() as f64; println!(\"{{}}\", {meters}); }}");
        let project = Project::new(name, &format!("{dependencies}\n[profile.release]\nstrip = true"), &source);
        succeed(cargo(&project.0).args(["build", "--offline", "--release"]));
        std::fs::metadata(project.0.join("target/release").join(name)).unwrap().len() as f64 / 1000.0
    };
    let (uses, meters) = ("use units_imperial::prelude::*;", "Foot(feet).value_in::<units_si::Meter>()");
    let bare = size("size-a", "", "", "feet * 0.3048");
    let unregistered = ours("'std'").replace(" }", ", default-features = false }");
    println!("| A stripped release program that only converts | KB more than with bare `f64` |\n|---|---|");
    println!("| Default features | {:.0} |", size("size-b", &ours(""), uses, meters) - bare);
    println!("| Without `auto-register` | {:.0} |", size("size-c", &unregistered, uses, meters) - bare);
}

/// The checkout's `cargo test`, with nothing built before.
pub fn report_tests() {
    let (checkout, target) = (Path::new(HERE).join("../.."), Path::new(HERE).join("target/scratch/tests"));
    let _ = std::fs::remove_dir_all(&target);
    succeed(cargo(&checkout).arg("fetch"));
    let run =
        |arguments: &[&str]| seconds(cargo(&checkout).env("CARGO_TARGET_DIR", &target).arg("test").args(arguments));
    let (building, running) = (run(&["--no-run"]), run(&[]));
    println!("| `cargo test` in a fresh clone | Seconds |\n|---|---|");
    println!("| Building | {building:.0} |\n| Running, with the compile errors | {running:.0} |");
}
