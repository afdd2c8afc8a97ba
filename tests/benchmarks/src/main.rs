//! Measures this library beside bare `f64` and uom 0.38, and prints ratios. It needs valgrind and objdump.
//!
//! `cargo run --release --manifest-path tests/benchmarks/Cargo.toml [-- SECTION…]`

mod arrays;
mod builds;
mod clock;
mod errors;
mod features;
mod limits;
mod loops;
mod matrices;
mod project;
mod tables;
mod text;

fn main() {
    if let Ok(size) = std::env::var("FIRST_PARSE_STACK") {
        return limits::first_parse(size.parse().unwrap());
    }
    let sections: [(&str, fn()); 19] = [
        ("loops", loops::report),
        ("matrices", matrices::report),
        ("arrays", arrays::report),
        ("reading", text::report_reading),
        ("printing", text::report_printing),
        ("storing", text::report_storing),
        ("run-time", text::report_run_time),
        ("debug", text::report_debug),
        ("features", features::report),
        ("tables", tables::report),
        ("limits", limits::report),
        ("errors", errors::report),
        ("builds", builds::report),
        ("edits", builds::report_edits),
        ("declarations", builds::report_declarations),
        ("states", builds::report_states),
        ("sizes", builds::report_sizes),
        ("growth", builds::report_growth),
        ("tests", builds::report_tests),
    ];
    let asked: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = asked.iter().find(|name| sections.iter().all(|section| section.0 != *name)) {
        eprintln!("unknown section `{unknown}`; there are {:?}", sections.map(|section| section.0));
        std::process::exit(2);
    }
    if cfg!(debug_assertions) && asked != ["debug"] {
        eprintln!("run the benchmarks with --release");
        std::process::exit(2);
    }
    for (name, report) in sections {
        if asked.is_empty() || asked.iter().any(|asked| asked == name) {
            report();
            println!();
        }
    }
}
