//! Every mistake under `ui/` is refused, with the message that stands beside it.
//!
//! The messages are those of one rustc, without `rust-src`. With any other, this only checks that each case is refused.
//! To renew them, run `TRYBUILD=overwrite cargo test --test compile_errors each_mistake`, and read every change.

#[path = "../support/generated.rs"]
mod generated;
mod page;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const RUSTC_OF_THE_SNAPSHOTS: &str = "rustc 1.95.";
/// Its errors come from constants in generic code, which `cargo check` does not evaluate.
const ONLY_WHEN_BUILT: &str = "built";

fn files(extension: &str) -> Vec<PathBuf> {
    let entries = |folder: &Path| fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries(Path::new("ui")).flat_map(|topic| entries(&topic)).collect();
    files.retain(|file| file.extension().is_some_and(|found| found == extension));
    files.sort();
    assert!(files.len() > 80, "the cases were not found");
    files
}

fn rustc_made_the_snapshots() -> bool {
    let ask = |question: &str| {
        let rustc = std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
        String::from_utf8(Command::new(rustc).arg(question).output().unwrap().stdout).unwrap()
    };
    // With the component `rust-src`, rustc also quotes the standard library.
    let has_source = Path::new(ask("--print=sysroot").trim()).join("lib/rustlib/src/rust").exists();
    ask("--version").starts_with(RUSTC_OF_THE_SNAPSHOTS) && !has_source
}

/// Trybuild always compares with a snapshot. So each case is copied to where it has none, and one is written for it.
/// A case that compiles still fails.
fn check_only_that_each_is_refused() {
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    let _ = fs::remove_dir_all(&copies);
    for case in files("rs") {
        let copy = copies.join(&case);
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(&case, copy).unwrap();
    }
    let mut test = Command::new(std::env::current_exe().unwrap());
    test.args(["--exact", "each_mistake_is_refused"]).env("UI_COPIES", copies).env("TRYBUILD", "overwrite");
    assert!(test.status().unwrap().success());
}

#[test]
fn each_mistake_is_refused() {
    let copies = std::env::var_os("UI_COPIES").map(PathBuf::from);
    if copies.is_none() && !rustc_made_the_snapshots() {
        return check_only_that_each_is_refused();
    }
    let is_built = |case: &PathBuf| case.parent().is_some_and(|topic| topic.ends_with(ONLY_WHEN_BUILT));
    let (built, checked): (Vec<_>, Vec<_>) = files("rs").into_iter().partition(is_built);
    for (cases, must_build) in [(checked, false), (built, true)] {
        let run = trybuild::TestCases::new();
        if must_build {
            // With a passing case in the run, trybuild builds.
            run.pass("ui/passes.rs");
        }
        for case in cases {
            run.compile_fail(copies.clone().unwrap_or_default().join(case));
        }
    }
}

/// The text of each error of a snapshot.
fn errors(snapshot: &Path) -> Vec<String> {
    let text = fs::read_to_string(snapshot).unwrap();
    text.split("\nerror").map(|error| error.trim().to_owned()).collect()
}

#[test]
fn every_message_is_short_and_shows_no_internals() {
    for snapshot in files("stderr") {
        for error in errors(&snapshot) {
            assert!(error.lines().count() <= 25, "{} is too long", snapshot.display());
            for internal in ["__private", "typelevel", "Factor<", "K0<", "Unnamed<", "Kind", "Probe", "__UNIT"] {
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
        let allowed = if snapshot.starts_with("ui/declarations") { places.len() } else { 1 };
        assert_eq!(errors.len(), allowed, "{}", snapshot.display());
    }
}
