//! Each layer of `units-core` names only itself and the layers below it.

use std::fs;
use std::path::{Path, PathBuf};

/// From the lowest up.
const LAYERS: [&str; 12] = [
    "exact",
    "data",
    "number",
    "measure",
    "calculate",
    "vector",
    "text",
    "table",
    "display",
    "interop",
    "state",
    "expand",
];

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.retain(|path| path.is_dir() || path.extension().is_some_and(|extension| extension == "rs"));
    entries.sort();
    entries
}

fn sources(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() { entries(&path).into_iter().flat_map(sources).collect() } else { vec![path] }
}

#[test]
fn no_layer_reaches_up_or_through_the_root() {
    let root = Path::new("../units-core/src");
    assert_eq!(entries(root).iter().filter(|path| path.is_dir()).count(), LAYERS.len());
    let mut allowed = Vec::new();
    for layer in LAYERS {
        allowed.push(format!("{layer}::"));
        for file in sources(root.join(layer)) {
            let source = fs::read_to_string(&file).unwrap();
            for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
                // Paths in a macro are resolved where it is called, and hidden macros have no path but the root's.
                for path in line.replace("$crate::", "").replace("crate::prelude", "").split("crate::").skip(1) {
                    let is_hidden = path.starts_with("__") && (layer == "expand" || !path.starts_with("__private"));
                    let is_allowed = is_hidden
                        || ["$", "{$", "\""].iter().any(|start| path.starts_with(start))
                        || allowed.iter().any(|layer| path.starts_with(layer));
                    assert!(is_allowed, "{} has `{}`", file.display(), line.trim());
                }
            }
        }
    }
}

#[test]
fn the_files_of_these_folders_import_in_no_circle() {
    for folder in ["display", "state", "table", "text/read"] {
        let imports = |file: &PathBuf| {
            let source = fs::read_to_string(file).unwrap();
            let name = |path: &str| path.split(|c: char| !c.is_alphanumeric() && c != '_').next().map(str::to_owned);
            let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            let names: Vec<_> = code.flat_map(|line| line.split("super::").skip(1).filter_map(name)).collect();
            (file.file_stem().unwrap().to_str().unwrap().to_owned(), names)
        };
        let files = entries(&Path::new("../units-core/src").join(folder));
        let mut left: Vec<_> = files.iter().filter(|file| file.is_file()).map(imports).collect();
        assert!(left.len() > 3);
        while let Some(free) = left.iter().position(|(_, names)| left.iter().all(|(file, _)| !names.contains(file))) {
            left.remove(free);
        }
        assert!(left.is_empty(), "{left:?}");
    }
}
