//! Wraps rustc for the cases in `ui/`, and hands it the libraries that the workspace has built already.

use std::env;
use std::path::Path;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut arguments = env::args().skip(1);
    let mut rustc = Command::new(arguments.next().expect("cargo names rustc first"));
    rustc.args(arguments);
    let is_case = |path: &Path| path.is_absolute() && path.extension().is_some_and(|extension| extension == "rs");
    if !rustc.get_args().map(Path::new).any(is_case) {
        return ExitCode::from(u8::from(!rustc.status().unwrap().success()));
    }
    // The libraries know their sources by paths from the root, and a user's rustc prints whole ones.
    let output = rustc.args(env::var("UI_LIBRARIES").unwrap().lines()).current_dir(root).output().unwrap();
    let (errors, root) = (String::from_utf8(output.stderr).unwrap(), root.to_str().unwrap().replace('\\', "/"));
    let whole = |errors: String, sources| errors.replace(sources, &format!("{root}/{sources}"));
    eprint!("{}", ["units-core/src", "units-si/src", "units-imperial/src"].into_iter().fold(errors, whole));
    ExitCode::from(u8::from(!output.status.success()))
}
