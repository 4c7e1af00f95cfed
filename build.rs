//! Lists the files of `programs/`, so that a new built-in program is one file.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=programs");
    let mut paths = fs::read_dir("programs")?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "rules"));
    paths.sort();
    let mut list = String::new();
    for path in paths {
        let (name, text) = (path.file_stem().unwrap_or_default(), fs::read_to_string(&path)?.replace('\r', ""));
        list += &format!("({name:?}, {text:?}),");
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("programs.rs"), format!("&[{list}]"))
}
