//! Pages of the manual that tests generate.

use std::fs;

/// Fails unless the file `name` under `docs` is `page`. With `UPDATE_DOCS` set, it is written first.
#[track_caller]
pub fn assert_up_to_date(name: &str, page: &str) {
    let path = format!("../docs/{name}");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, page).unwrap();
    }
    assert!(fs::read_to_string(&path).unwrap() == page, "docs/{name} is stale: run this test with UPDATE_DOCS=1");
}
