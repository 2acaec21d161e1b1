//! Sections combine: the reference passes the invariants on any mix of them.

use std::fs;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::reference::assert_clean;
use crate::invariants::Tally;
use crate::spec::{Catalog, Sources};
use crate::systems::Scope;
use crate::verify::{Cases, LeftOut};

const SPECS: usize = 500;
const SPECS_A_CATALOG: usize = 50;
const HISTORIES_EACH: u64 = 12;

/// Takes one choice from each `<a|b>`, the innermost first.
fn random_spec(name: &str, rng: &mut TestRng) -> String {
    let mut text = include_str!("../../../tests/random-spec.template").replace("NAME", name);
    while let Some(end) = text.find('>') {
        let start = text[..end].rfind('<').unwrap();
        let choices = Vec::from_iter(text[start + 1..end].split('|'));
        let choice = choices[rng.next_u32() as usize % choices.len()].to_owned();
        text.replace_range(start..=end, &choice);
    }
    text
}

/// The specs that `specs check` accepts, each with its text.
fn catalog_of(first: usize, rng: &mut TestRng) -> (Catalog, Vec<(String, String)>) {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(format!("{name}.yaml"));
    let names = (first..first + SPECS_A_CATALOG).map(|number| format!("mix{number}"));
    let mut specs =
        Vec::from_iter(names.map(|name| (random_spec(&name, rng), name)).map(|(text, name)| (name, text)));
    specs.iter().for_each(|(name, text)| fs::write(path(name), text).unwrap());
    loop {
        let errors = match Catalog::load(&Sources { specs: vec![folder.path().into()], ..Sources::default() })
        {
            Ok(catalog) => return (catalog, specs),
            Err(errors) => errors.to_string(),
        };
        let refused =
            Vec::from_iter(specs.extract_if(.., |(name, _)| errors.contains(&format!("{name}.yaml"))));
        assert!(!refused.is_empty() && specs.len() > SPECS_A_CATALOG / 2, "{errors}");
        refused.iter().for_each(|(name, _)| fs::remove_file(path(name)).unwrap());
    }
}

#[test]
fn the_reference_passes_the_invariants_on_500_random_specs() {
    let (mut rng, mut tally, mut tried) =
        (TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]), Tally::default(), 0);
    while tried < SPECS {
        let (catalog, specs) = catalog_of(tried, &mut rng);
        for (name, text) in specs {
            let scope =
                Scope { plans: vec![format!("{name}-s"), format!("{name}-l")], ..Scope::everything() };
            let cases = Cases::new(&catalog, &scope, tried as u64).unwrap();
            for number in 1..=HISTORIES_EACH {
                let history = cases.draw(number, &mut LeftOut::default()).unwrap().history;
                assert_clean(&catalog, &history, 0, &text, &mut tally);
            }
            tried += 1;
        }
    }
    for name in
        ["cap-not-exceeded", "rollover-never-grows", "longer-call", "discounts-and-one-offs", "budget-floor"]
    {
        assert!(tally.iter().any(|(invariant, times)| invariant.name == name && times > 100), "{name}");
    }
}
