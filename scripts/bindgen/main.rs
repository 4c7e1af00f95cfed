//! The one job of wasm-bindgen's command that the build needs, in a tenth of the time to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder, target, omit_default_module_path] = arguments.as_slice() else {
        return Err("usage: ring-explorer-bindgen MODULE FOLDER web|bundler|nodejs true|false".into());
    };
    let mut bindgen = Bindgen::new();
    match target.as_str() {
        "web" => bindgen.web(true)?,
        "bundler" => bindgen.bundler(true)?,
        "nodejs" => bindgen.nodejs(true)?,
        other => return Err(format!("unknown target \"{other}\"").into()),
    };
    bindgen.input_path(module).typescript(true).omit_default_module_path(omit_default_module_path.parse()?);
    Ok(bindgen.generate(folder)?)
}
