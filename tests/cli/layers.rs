//! The import rules of ARCHITECTURE.md, and the rule that tariffs are data.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// Each source file with its text, less test files and trailing test modules.
fn product_code() -> Vec<(PathBuf, String)> {
    let is_test = |path: &Path| path.iter().any(|part| part.to_string_lossy().contains("tests"));
    let code = |path: PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned();
        (path, product)
    };
    files(Path::new("src")).into_iter().filter(|path| !is_test(path)).map(code).collect()
}

fn rows() -> BTreeMap<String, usize> {
    let page = fs::read_to_string("ARCHITECTURE.md").unwrap();
    let cells =
        page.lines().filter(|line| line.starts_with("| `")).map(|line| line.split('|').nth(1).unwrap());
    let modules = |(row, cell): (usize, &str)| {
        cell.split('`').skip(1).step_by(2).map(|name| (name.to_owned(), row)).collect::<Vec<_>>()
    };
    cells.enumerate().flat_map(modules).collect()
}

#[test]
fn a_module_uses_only_the_rows_above_it() {
    let rows = rows();
    let mut imports = 0;
    for (path, code) in product_code() {
        let module = path.iter().nth(1).unwrap().to_string_lossy().replace(".rs", "");
        if ["lib", "main"].contains(&module.as_str()) {
            continue;
        }
        let row = rows.get(&module).unwrap_or_else(|| panic!("{module} is not in ARCHITECTURE.md"));
        let depth = path.iter().count() - 1 - usize::from(path.ends_with("mod.rs"));
        assert!(!code.contains(&"super::".repeat(depth)), "{} climbs out of its module", path.display());
        for rest in code.split("crate::").skip(1) {
            let used: String = rest.chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
            let allowed = used == module || rows.get(&used).is_some_and(|other| other < row);
            assert!(allowed, "{} may not use crate::{used}", path.display());
            imports += 1;
        }
    }
    assert!(imports > 0);
}

#[test]
fn no_terms_or_plan_id_occurs_in_the_code() {
    let mut ids = Vec::new();
    for file in files(Path::new("specs/terms")) {
        let text = fs::read_to_string(&file).unwrap();
        if !text.contains("\nrules_of:") {
            let named = text.split("id: ").skip(1).chain(text.split("\nterms: ").skip(1));
            ids.extend(named.map(|rest| rest.split([',', '\n']).next().unwrap().to_owned()));
        }
    }
    assert!(ids.len() > 20);
    for (path, code) in product_code() {
        for id in &ids {
            // An id that is also an ordinary word or a unit counts only where it is used as an id.
            let found = match id.len() {
                ..=2 => [format!("plan(\"{id}\")"), format!("id == \"{id}\"")]
                    .iter()
                    .any(|use_| code.contains(use_)),
                // The lists of Croatian headers have the ordinary word for a family.
                length if length <= 5 || path.ends_with("import/fields/subscriptions.rs") => {
                    ["\"", "`", "."].iter().any(|after| {
                        ["\"", "`"].iter().any(|before| code.contains(&format!("{before}{id}{after}")))
                    })
                }
                _ => code.contains(id.as_str()),
            };
            assert!(!found, "{} names `{id}`", path.display());
        }
    }
}
