//! Running tools, and scratch crates that use one of the libraries.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::Instant;
use std::{env, fs};

pub const HERE: &str = env!("CARGO_MANIFEST_DIR");
pub const UOM: &str = "uom = \"0.38\"";

pub fn ours(features: &str) -> String {
    let line = |name| format!("{name} = {{ path = '{HERE}/../../{name}', features = [{features}] }}\n");
    line("units-si") + &line("units-imperial")
}

pub fn succeed(command: &mut Command) -> Output {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    output
}

pub fn seconds(command: &mut Command) -> f64 {
    let start = Instant::now();
    succeed(command);
    start.elapsed().as_secs_f64()
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Cargo, with its output in the folder's own `target`.
pub fn cargo(folder: &Path) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(folder).env("CARGO_TARGET_DIR", folder.join("target")).env("CARGO_TERM_COLOR", "never");
    command
}

pub struct Project(pub PathBuf);

impl Project {
    pub fn new(name: &str, dependencies: &str, source: &str) -> Self {
        let project = Self(Path::new(HERE).join("target/scratch").join(name));
        fs::create_dir_all(project.0.join("src")).unwrap();
        let manifest =
            format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependencies}");
        fs::write(project.0.join("Cargo.toml"), manifest).unwrap();
        project.write(source);
        succeed(cargo(&project.0).arg("fetch"));
        project
    }

    pub fn write(&self, source: &str) {
        fs::write(self.0.join("src/main.rs"), source).unwrap();
    }

    /// A further program, beside the main one.
    pub fn write_program(&self, name: &str, source: &str) {
        fs::create_dir_all(self.0.join("src/bin")).unwrap();
        fs::write(self.0.join(format!("src/bin/{name}.rs")), source).unwrap();
    }

    /// Cargo builds a dependency from a registry without incremental data, and one from a path with it.
    pub fn build_time(&self, is_incremental: bool) -> f64 {
        seconds(
            cargo(&self.0)
                .args(["build", "--offline"])
                .env("CARGO_INCREMENTAL", if is_incremental { "1" } else { "0" }),
        )
    }

    pub fn clean_build_time(&self, is_incremental: bool) -> f64 {
        succeed(cargo(&self.0).arg("clean"));
        self.build_time(is_incremental)
    }
}
