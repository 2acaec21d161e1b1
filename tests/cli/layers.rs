//! The import rules of ARCHITECTURE.md, and the rule that tariffs are data.

use std::collections::{BTreeMap, BTreeSet};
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

/// The modules in which no folder, at any depth, may have an import circle.
const WITHOUT_CIRCLES: &[&str] = &["engine"];

type Segments = Vec<String>;

/// `src/a/b.rs` and `src/a/b/mod.rs` are both `[a, b]`.
fn module_of(path: &Path) -> Segments {
    let path = path.with_extension("");
    let parts = path.iter().skip(1).map(|part| part.to_string_lossy().into_owned());
    parts.filter(|part| part != "mod").collect()
}

/// Every path that a module's code spells out or imports, from the crate's root.
fn paths_in(module: &[String], code: &str) -> Vec<Segments> {
    let code = String::from_iter(code.lines().map(|line| line.split("//").next().unwrap().to_owned() + " "));
    let spaced = ["::", "{", "}"].iter().fold(code, |code, mark| code.replace(mark, &format!(" {mark} ")));
    let is_part = |c: char| c.is_alphanumeric() || "_:{}".contains(c);
    let words = Vec::from_iter(spaced.split(|c| !is_part(c)).filter(|word| !word.is_empty()));
    let (mut paths, mut open, mut path) = (Vec::new(), Vec::<Segments>::new(), Segments::new());
    for (index, &word) in words.iter().enumerate() {
        let continues = index > 0 && words[index - 1] == "::";
        match word {
            "::" => {}
            "{" => open.push(if continues { std::mem::take(&mut path) } else { Segments::new() }),
            "}" => drop(open.pop()),
            _ => {
                if !continues {
                    path = open.last().cloned().unwrap_or_default();
                }
                path.push(word.to_owned());
                if path.len() > 1 && words.get(index + 1) != Some(&"::") {
                    paths.push(path.clone());
                }
            }
        }
    }
    let absolute = |path: Segments| {
        let climbs = path.iter().take_while(|part| *part == "super").count();
        if path[0] == "crate" {
            path[1..].to_vec()
        } else {
            [&module[..module.len() - climbs], &path[climbs..]].concat()
        }
    };
    paths.into_iter().map(absolute).collect()
}

/// What each part of a folder uses of the others. The folder's own file is the part `mod`.
fn uses_within(
    folder: &[String],
    modules: &BTreeMap<Segments, Vec<Segments>>,
) -> BTreeMap<String, BTreeSet<String>> {
    let is_part = |name: &String| modules.contains_key(&[folder, std::slice::from_ref(name)].concat());
    let below =
        |path: &Segments| path.strip_prefix(folder).map(<[String]>::to_vec).filter(|rest| !rest.is_empty());
    let own_paths = Vec::from_iter(modules[folder].iter().filter_map(below).filter(|rest| is_part(&rest[0])));
    let mut uses = BTreeMap::<String, BTreeSet<String>>::new();
    for (module, paths) in modules.iter().filter(|(module, _)| module.starts_with(folder)) {
        let user = module.get(folder.len()).map_or("mod", String::as_str);
        for rest in paths.iter().filter_map(below) {
            let passed_on = own_paths.iter().find(|path| path.last() == Some(&rest[0])).map(|path| &path[0]);
            let used =
                Some(&rest[0]).filter(|name| is_part(name)).or(passed_on).map_or("mod", String::as_str);
            uses.entry(user.into()).or_default().extend((used != user).then(|| used.into()));
        }
    }
    uses
}

/// The parts that lie on a circle or lead to one.
fn in_circles(mut uses: BTreeMap<String, BTreeSet<String>>) -> BTreeMap<String, BTreeSet<String>> {
    loop {
        let left = BTreeSet::from_iter(uses.keys().cloned());
        uses.values_mut().for_each(|used| used.retain(|part| left.contains(part)));
        uses.retain(|_, used| !used.is_empty());
        if uses.len() == left.len() {
            return uses;
        }
    }
}

fn modules_of(code: Vec<(PathBuf, String)>) -> BTreeMap<Segments, Vec<Segments>> {
    code.iter().map(|(path, code)| (module_of(path), paths_in(&module_of(path), code))).collect()
}

#[test]
fn no_folder_has_an_import_circle() {
    let modules = modules_of(product_code());
    assert!(WITHOUT_CIRCLES.iter().all(|name| modules.contains_key(&vec![name.to_string()])));
    for folder in modules.keys().filter(|module| WITHOUT_CIRCLES.contains(&module[0].as_str())) {
        let circles = in_circles(uses_within(folder, &modules));
        assert!(circles.is_empty(), "in {}: {circles:#?}", folder.join("/"));
    }
}

#[test]
fn a_circle_is_seen_through_a_subfolder_and_a_name_that_is_passed_on() {
    let circles = |last: &str| {
        let files = [
            ("src/a/mod.rs", "pub use b::{One, Two};"),
            ("src/a/b.rs", "use crate::a::{c::Three};"),
            ("src/a/c/mod.rs", ""),
            ("src/a/c/d.rs", last),
        ];
        let modules = modules_of(files.map(|(path, code)| (path.into(), code.into())).into());
        in_circles(uses_within(&["a".into()], &modules)).contains_key("c")
    };
    assert!(circles("use super::super::Two;") && !circles("// use super::super::Two;"));
}

#[test]
fn only_the_account_calls_rating_billing_and_the_requests() {
    let uses = uses_within(&["engine".into()], &modules_of(product_code()));
    for rules in ["rating", "billing", "requests"] {
        let users = uses.iter().filter(|(user, used)| *user != "mod" && used.contains(rules));
        assert_eq!(Vec::from_iter(users.map(|(user, _)| user)), ["account"], "{rules}");
    }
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
