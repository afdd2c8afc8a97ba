//! Writes the JavaScript and the TypeScript of a module into a folder, as the program `wasm-bindgen` does.

fn main() {
    let [_, module, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        panic!("expected a module and a folder")
    };
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(module)
        .nodejs(true)
        .unwrap()
        .typescript(true)
        .generate(folder)
        .unwrap();
}
