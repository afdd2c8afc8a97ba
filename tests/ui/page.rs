//! Generates `docs/errors.md` from the cases, the comments at their ends, and their snapshots.

use std::fmt::Write;
use std::path::Path;

use crate::generated::read;

const HEADER: &str = "# Compile errors

Each entry has a mistake, what rustc 1.95 prints for it, what that means, and the fix. Search this page for the words
of your message. Every example starts with `use units_si::prelude::*;`.

An error about a formula spells units with the SI's symbols: `per<W, squared<m>>` is W/m², `(N, s)` is N⋅s, `one_per<s>`
is 1/s, and `no_unit` is a pure number. Multiply or divide the formula as the label says, and it fits.

Generated from `tests/ui` by `UPDATE_DOCS=1 cargo test --test compile_errors page`.
";

const TOPICS: [(&str, &str); 15] = [
    ("formulas", "A factor is missing"),
    ("bounds", "Arguments and results"),
    ("arithmetic", "Arithmetic"),
    ("conversion", "Conversion"),
    ("readings", "Readings"),
    ("levels", "Levels and gains"),
    ("dimensions", "Dimensions"),
    ("points", "Points"),
    ("math", "Functions"),
    ("generic", "Generic functions"),
    ("calculate", "`calculate!` and integer quotients"),
    ("vectors", "Vectors and frames"),
    ("states", "States and their matrices"),
    ("built", "Exact numbers: errors of `cargo build`, which `cargo check` does not show"),
    ("declarations", "Declarations"),
];

fn entry(case: &Path) -> String {
    let source = read(case).replace("\n//   ", " ");
    let (code, _) = source.split_once("\n// Mistake: ").unwrap_or_else(|| panic!("{} has no notes", case.display()));
    let code = code.trim_start_matches("use units_si::prelude::*;").trim().trim_end_matches("\n\nfn main() {}");
    let [mistake, meaning, fix] = ["// Mistake: ", "// Meaning: ", "// Fix: "].map(|key| {
        source
            .lines()
            .find_map(|line| line.strip_prefix(key))
            .unwrap_or_else(|| panic!("{} has no `{key}`", case.display()))
    });
    let message = read(case.with_extension("stderr"));
    format!("\n### {mistake}\n\n```rust\n{code}\n```\n\n```text\n{message}```\n\n{meaning} **Fix:** {fix}\n")
}

#[test]
fn the_page_of_errors_is_up_to_date() {
    let (mut page, mut cases) = (HEADER.to_owned(), crate::files("rs"));
    for (folder, title) in TOPICS {
        writeln!(page, "\n## {title}").unwrap();
        page.extend(cases.extract_if(.., |case| case.starts_with(folder)).map(|case| entry(&case)));
    }
    assert!(cases.is_empty(), "these belong to no topic: {cases:?}");
    crate::generated::assert_up_to_date("errors.md", &page);
}

#[test]
fn the_readme_shows_a_real_error() {
    let readme = read("../../README.md");
    let shown = readme.split("```text\n").nth(1).and_then(|rest| rest.split("```").next()).unwrap();
    let snapshot = read("formulas/air_drag.stderr");
    assert!(shown.lines().count() > 3 && shown.lines().all(|line| snapshot.contains(line)), "{shown}");
}
