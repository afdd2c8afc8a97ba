//! Every mistake in these folders is refused, with the message that stands beside it.
//!
//! The messages are those of one rustc, without `rust-src`. With any other, this checks each error's first line.
//! To renew them, run `TRYBUILD=overwrite cargo test --test compile_errors each_mistake`, and read every change.

#[path = "../tests/support/generated.rs"]
mod generated;
mod page;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::generated::read;

const RUSTC_OF_THE_SNAPSHOTS: &str = "rustc 1.95.";

const INTERNALS: [&str; 8] = ["__private", "typelevel", "Factor<", "K0<", "Unnamed<", "Kind", "Probe", "__DATA"];

/// These are refused under `-Znext-solver` too, in other words. `docs/internals.md` says in which.
const OTHER_WITH_THE_NEXT_SOLVER: [&str; 13] = [
    "arithmetic/add_across_number_types",
    "arithmetic/order_without_an_ordered_number",
    "bounds/bare_number",
    "declarations/unknown_quantity",
    "declarations/unknown_unit_in_a_quantity",
    "dimensions/headings_in_order",
    "dimensions/wrong_quantity_in_a_type",
    "generic/product_without_a_bound",
    "math/arc_cosine_of_a_length",
    "math/root_too_fine",
    "math/round_to_an_integer",
    "math/rounded_formula",
    "vectors/order",
];

fn files(extension: &str) -> Vec<PathBuf> {
    let files = files_in(Path::new("."), extension);
    let files: Vec<_> = files.iter().map(|file| file.strip_prefix(".").unwrap().to_owned()).collect();
    assert!(files.len() > 50, "the cases were not found");
    files
}

fn files_in(root: &Path, extension: &str) -> Vec<PathBuf> {
    let entries = |folder: &Path| fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries(root).flat_map(|topic| entries(&topic)).collect();
    files.retain(|file| file.extension().is_some_and(|found| found == extension));
    files.sort();
    assert!(!files.is_empty(), "no case was found");
    files
}

/// Its errors come from constants in generic code, which `cargo check` does not evaluate.
fn is_built(case: &Path) -> bool {
    case.parent().is_some_and(|topic| topic.ends_with("built"))
}

fn refuse(cases: Vec<PathBuf>) {
    let (built, checked): (Vec<_>, Vec<_>) = cases.into_iter().partition(|case| is_built(case));
    let run = trybuild::TestCases::new();
    checked.into_iter().for_each(|case| run.compile_fail(case));
    drop(run);
    if !built.is_empty() {
        let run = trybuild::TestCases::new();
        run.pass("passes.rs");
        built.into_iter().for_each(|case| run.compile_fail(case));
    }
}

fn rustc_made_the_snapshots() -> bool {
    let ask = |question: &str| {
        let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
        String::from_utf8(Command::new(rustc).arg(question).output().unwrap().stdout).unwrap()
    };
    // With the component `rust-src`, rustc also quotes the standard library.
    let has_source = Path::new(ask("--print=sysroot").trim()).join("lib/rustlib/src/rust").exists();
    ask("--version").starts_with(RUSTC_OF_THE_SNAPSHOTS) && !has_source
}

/// Trybuild always compares with a snapshot. So each case is written to where it has none, and gets a new one. A case
/// that compiles still fails.
fn snapshots_of_copies(folder: &str, cases: impl Iterator<Item = (PathBuf, String)>) -> PathBuf {
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    let _ = fs::remove_dir_all(&copies);
    for (case, source) in cases {
        fs::create_dir_all(copies.join(&case).parent().unwrap()).unwrap();
        fs::write(copies.join(case), source).unwrap();
    }
    // Trybuild takes its mode from the environment, which the other tests of this process share.
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", "write_the_snapshots_of_copies", "--ignored"]);
    let output = command.env("TRYBUILD", "overwrite").env("COPIES", &copies).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    copies
}

#[test]
#[ignore = "`snapshots_of_copies` runs it"]
fn write_the_snapshots_of_copies() {
    refuse(files_in(Path::new(&env::var_os("COPIES").expect("run the other tests")), "rs"));
}

/// The first line of each error, without the paths that compilers print or leave out as they please.
fn headlines(snapshot: &Path) -> Vec<String> {
    let plain = |error: &String| {
        let line = error.lines().next().unwrap().trim_start_matches("error");
        let last_names =
            line.split("::").map(|part| part.trim_end_matches(|c: char| c.is_ascii_lowercase() || c == '_'));
        last_names.collect::<String>()
    };
    errors(snapshot).iter().map(plain).collect()
}

fn check_only_first_lines() {
    let reason = format!("the snapshots are those of `{RUSTC_OF_THE_SNAPSHOTS}x` without `rust-src`");
    assert!(env::var_os("TRYBUILD").is_none_or(|mode| mode != "overwrite"), "this rustc cannot renew them: {reason}");
    // Unlike `eprintln!`, this is shown when the test passes.
    let note = format!("note: only the first line of each error is compared, as {reason}\n");
    std::io::stderr().write_all(note.as_bytes()).unwrap();

    let copies = snapshots_of_copies("ui", files("rs").into_iter().map(|case| (case.clone(), read(case))));
    let is_other = |snapshot: &PathBuf| {
        cfg!(next_solver)
            && OTHER_WITH_THE_NEXT_SOLVER.iter().any(|case| snapshot.with_extension("") == Path::new(case))
    };
    for snapshot in files("stderr").into_iter().filter(|snapshot| !is_other(snapshot)) {
        let (found, expected) = (headlines(&copies.join(&snapshot)), headlines(&snapshot));
        // Rustc words these itself, and each version may do so anew.
        let is_rustcs =
            |line: &String| !line.starts_with(':') && !["[E0277]", "[E0080]"].iter().any(|code| line.starts_with(code));
        let agrees = |(found, expected): (&String, &String)| {
            found == expected || (is_rustcs(expected) && found.split(':').next() == expected.split(':').next())
        };
        assert!(
            found.len() == expected.len() && found.iter().zip(&expected).all(agrees),
            "{}: {found:?}",
            snapshot.display()
        );
    }
}

/// Each refused expression with something more after it.
#[test]
fn a_further_call_adds_no_error() {
    let mut cases = Vec::new();
    for case in files("rs").into_iter().filter(|case| !is_built(case)) {
        let source = read(&case);
        let Some(expression) = source.lines().find_map(|line| line.strip_prefix("    let _ = ")?.strip_suffix(';'))
        else {
            continue;
        };
        // These give no measure.
        let ends = [
            " < ",
            " > ",
            " == ",
            "::<Diameter",
            "checked_",
            "factor::",
            "to_std",
            "DynQuantity",
            ".cast::",
            "from_uom",
        ];
        if case.starts_with("states") || ends.iter().any(|end| expression.contains(end)) {
            continue;
        }
        let is_number =
            [".ratio()", ".exp()", ".sin()", ".ln()", "value_in"].iter().any(|method| expression.contains(method));
        // Calls that suit any measure, and those that suit a length.
        let then = match is_number {
            true => "let _ = x.abs();",
            false if case.starts_with("vectors") && !expression.contains(".dot(") => "let _ = (x - x, x.length());",
            false => "let _ = (x - x, x.in_si(), x.max(x));",
        };
        let is_length = expression.starts_with("Meter(") && !is_number && !expression.contains("to::<");
        let to = "let _: Foot = x.abs().into(); let _ = x.to::<Meter>() + x; use units_imperial::Foot;";
        for (name, further) in [("then", then)].into_iter().chain(is_length.then_some(("to", to))) {
            let line = format!("let x = {expression}; {further}");
            let line = source.replace(&format!("let _ = {expression};"), &line);
            cases.push((case.with_extension("").with_extension(format!("{name}.rs")), line));
        }
    }
    assert!(cases.len() > 50, "{}", cases.len());
    // Each is a module of one crate, as a run of rustc costs more than a case does.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("further");
    fs::create_dir_all(&folder).unwrap();
    let mut root = String::from("#![allow(unused)]\nfn main() {}\n");
    for (index, (_, source)) in cases.iter().enumerate() {
        let path = folder.join(format!("case_{index}.rs"));
        fs::write(&path, source).unwrap();
        root += &format!("#[path = {path:?}]\nmod case_{index};\n");
    }
    let all = Path::new("further/all.rs");
    let copies = snapshots_of_copies("further-root", [(all.to_owned(), root)].into_iter());
    let errors = errors(&copies.join(all).with_extension("stderr"));
    let is_faulty = |index: &usize| {
        let is_its = |error: &&String| {
            error
                .lines()
                .find(|line| line.contains("-->"))
                .is_some_and(|line| line.contains(&format!("case_{index}.rs")))
        };
        let own: Vec<_> = errors.iter().filter(is_its).collect();
        own.len() != 1 || INTERNALS.iter().any(|internal| own[0].contains(internal))
    };
    let faulty: Vec<_> = (0..cases.len()).filter(is_faulty).map(|index| &cases[index].0).collect();
    assert!(faulty.is_empty() && errors.len() == cases.len(), "{faulty:#?}");
}

#[test]
fn each_mistake_is_refused() {
    if rustc_made_the_snapshots() { refuse(files("rs")) } else { check_only_first_lines() }
}

/// The text of each error of a snapshot.
fn errors(snapshot: &Path) -> Vec<String> {
    let text = read(snapshot);
    text.split("\nerror").map(|error| error.trim().to_owned()).collect()
}

#[test]
fn every_message_is_short_and_shows_no_internals() {
    for snapshot in files("stderr") {
        for error in errors(&snapshot) {
            let limit = if snapshot.starts_with("formulas") { 17 } else { 26 };
            assert!(error.lines().count() <= limit, "{} is too long", snapshot.display());
            for internal in INTERNALS {
                assert!(!error.contains(internal), "{} shows `{internal}`", snapshot.display());
            }
        }
    }
}

#[test]
fn one_mistake_gives_one_message() {
    // A case under `declarations` may hold several mistakes, to show that all are reported: at most one a place.
    for snapshot in files("stderr") {
        let errors = errors(&snapshot);
        let mut places: Vec<_> = errors.iter().map(|error| error.lines().nth(1).unwrap().trim()).collect();
        places.sort_unstable();
        places.dedup();
        // For an operator behind a bound, rustc's own error comes first, and only the second can name the cure.
        let is_operator = snapshot.file_name().unwrap().to_string_lossy().starts_with("operator_");
        assert!(!is_operator || errors[1].contains("`calculate!`"), "{}", snapshot.display());
        let allowed = if snapshot.starts_with("declarations") { places.len() } else { 1 + usize::from(is_operator) };
        assert_eq!(errors.len(), allowed, "{}", snapshot.display());
    }
}
