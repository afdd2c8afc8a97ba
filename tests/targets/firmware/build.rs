//! Points the linker at the board's memory and the scripts of cortex-m-rt and defmt, and copies out the manual's code.

use std::{env, fs, path::Path};

const PAGE: &str = "../../../docs/firmware.md";

fn main() {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rustc-link-arg=-Tdefmt.x");
    println!("cargo::rerun-if-changed={PAGE}");
    println!("cargo::rerun-if-changed=memory.x");

    let page = fs::read_to_string(PAGE).unwrap();
    let blocks: Vec<_> = page.split("```rust").skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
    assert!(!blocks.is_empty(), "{PAGE} has no code");
    let code = format!("{{{{{}}}}}", blocks.join("} {").replace("\n# ", "\n"));
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("manual.rs"), code).unwrap();
}
