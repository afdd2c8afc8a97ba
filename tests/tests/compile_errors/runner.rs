//! Runs trybuild on cases, against the libraries that `cargo test` has built.
//!
//! Trybuild takes its package and its rustc from the environment, so it runs in a second process of this program.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

/// Its errors come from constants in generic code, which `cargo check` does not evaluate.
const ONLY_WHEN_BUILT: &str = "built";
/// What a case may name.
const LIBRARIES: [&str; 8] =
    ["glam", "num_complex", "num_dual", "num_rational", "num_traits", "units_imperial", "units_si", "uom"];

pub fn is_built(case: &Path) -> bool {
    case.parent().is_some_and(|topic| topic.ends_with(ONLY_WHEN_BUILT))
}

/// Fails unless each case is refused with the message of its snapshot. `variables` are added to the environment.
pub fn refuse(cases: &[PathBuf], variables: &[(&str, &str)]) {
    let package = Path::new(env!("CARGO_MANIFEST_DIR")).join("ui");
    let cases = cases.iter().map(|case| case.strip_prefix("ui").unwrap_or(case));
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", "runner::in_the_second_process", "--ignored"]).current_dir(&package);
    command.env("CARGO_MANIFEST_DIR", &package).env("UI_LIBRARIES", libraries().join("\n"));
    command.env("RUSTC_WORKSPACE_WRAPPER", env!("CARGO_BIN_EXE_rustc_for_cases"));
    let report = output(command.env("UI_CASES", env::join_paths(cases).unwrap()).envs(variables.iter().copied()));
    assert!(report.contains("1 passed"), "{report}");
}

#[test]
#[ignore = "`refuse` runs it"]
fn in_the_second_process() {
    let cases = env::var_os("UI_CASES").expect("run `each_mistake_is_refused`");
    let (built, checked): (Vec<_>, Vec<_>) = env::split_paths(&cases).partition(|case| is_built(case));
    let run = trybuild::TestCases::new();
    checked.into_iter().for_each(|case| run.compile_fail(case));
    drop(run);
    if !built.is_empty() {
        let run = trybuild::TestCases::new();
        run.pass("passes.rs");
        built.into_iter().for_each(|case| run.compile_fail(case));
    }
}

/// The flags that give rustc the libraries.
fn libraries() -> Vec<String> {
    // An example has the tests' dependencies and features, so after `cargo test` this only lists them.
    let mut cargo = Command::new(env!("CARGO"));
    let report = output(cargo.current_dir("..").args(["build", "--example", "sensor", "--message-format=json"]));
    let artifacts: Vec<Value> = report.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let library = |name: &str| {
        let is_it = |artifact: &&Value| artifact["target"]["name"] == name;
        // Of two versions, the cases name the newer.
        let newest = artifacts.iter().filter(is_it).max_by_key(|artifact| artifact["package_id"].as_str());
        PathBuf::from(newest.unwrap_or_else(|| panic!("{name} was not built"))["filenames"][0].as_str().unwrap())
    };
    let folder = format!("-Ldependency={}", library("units_si").parent().unwrap().display());
    let libraries = LIBRARIES.map(|name| format!("--extern={name}={}", library(name).display()));
    [folder].into_iter().chain(libraries).collect()
}

fn output(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let [report, errors] = [stdout, stderr].map(|text| String::from_utf8_lossy(&text).into_owned());
    assert!(status.success(), "{errors}{report}");
    report
}
