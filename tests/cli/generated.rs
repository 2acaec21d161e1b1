//! Files that the program generates are kept current. `UPDATE_DOCS=1 cargo test` rewrites them.

use std::fs;

use crate::workplace::Workplace;

fn output(args: &[&str]) -> String {
    Workplace::new().run(args).exits(0).stdout
}

fn is_current(path: &str, text: &str) -> bool {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, text).unwrap();
    }
    fs::read_to_string(path).is_ok_and(|stored| stored == text)
}

#[test]
fn the_page_of_rules_is_current() {
    assert!(is_current("docs/rules.md", &output(&["specs", "rules"])), "set UPDATE_DOCS=1");
}

#[test]
fn the_schemas_are_current() {
    let kinds = output(&["specs", "schema"]);
    for kind in kinds.lines() {
        let path = format!("schemas/{kind}.schema.json");
        assert!(is_current(&path, &output(&["specs", "schema", kind])), "{path}: set UPDATE_DOCS=1");
    }
    assert_eq!(fs::read_dir("schemas").unwrap().count(), kinds.lines().count());
}
