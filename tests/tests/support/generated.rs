//! Pages of the manual that tests generate.

use std::fs;
use std::path::Path;

/// The text of a file, with the line ends that it has in the repository. Git may check it out with those of Windows.
#[track_caller]
pub fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

/// The texts of a folder's files, without those that a file manager leaves, such as `.DS_Store`.
#[allow(dead_code, reason = "not every test that shares this file calls it")]
pub fn read_folder(folder: &str) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap());
    entries
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(|entry| read(entry.path()))
        .collect()
}

/// Fails unless the file `name` under `docs` is `page`. With `UPDATE_DOCS` set, it is written first.
#[track_caller]
pub fn assert_up_to_date(name: &str, page: &str) {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().map(|folder| folder.join("docs"));
    let path = folders.find(|folder| folder.is_dir()).unwrap().join(name);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, page).unwrap();
    }
    assert!(read(&path) == page, "docs/{name} is stale: run this test with UPDATE_DOCS=1");
}
