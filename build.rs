//! Embeds every YAML file under `specs/` and `scenarios/`, so that no list of them is kept in code.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn yaml_files(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            yaml_files(&path, found)?;
        } else if path.extension().is_some_and(|extension| extension == "yaml") {
            found.push(path);
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for folder in ["specs", "scenarios"] {
        println!("cargo::rerun-if-changed={folder}");
        let mut files = Vec::new();
        yaml_files(Path::new(folder), &mut files)?;
        files.sort();
        let mut list = String::from("&[");
        for file in files {
            let name = file.to_string_lossy().replace('\\', "/");
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {name:?})");
            write!(list, "({name:?}, include_str!({path})),")?;
        }
        fs::write(out.join(format!("{folder}.rs")), list + "]")?;
    }
    Ok(())
}
