//! Each invariant passes one outcome and fails another, both worked by hand.

use std::collections::BTreeSet;

use super::{CATALOG, Sketch, history};
use crate::document;
use crate::domain::History;
use crate::invariants::{Evidence, REGISTRY, Tally, check_with};

#[test]
fn each_invariant_passes_a_lawful_example_and_fails_an_unlawful_one() {
    let mut shown = BTreeSet::new();
    for example in document::documents("examples.yaml", include_str!("examples.yaml")).unwrap() {
        let history = history(&example, &["check", "pass", "fail", "second_run", "finds"]);
        let name = example.get("check").unwrap().text().unwrap().to_owned();
        let sketch =
            |key| example.get(key).map(|node| document::decode::<Sketch>("examples.yaml", node).unwrap());
        let judge = |key| {
            let (mut tally, outcome) = (Tally::default(), sketch(key).unwrap().outcome(&history));
            let mut rerun = |other: &History| Some(sketch("second_run")?.outcome(other));
            let all =
                check_with(&CATALOG, &history, &outcome, &Evidence::default(), Some(&mut rerun), &mut tally);
            assert!(
                tally.iter().any(|(it, count)| it.name == name && count > 0),
                "{name} did not judge `{key}`"
            );
            let found = all.into_iter().filter(|finding| finding.check == name);
            let rule = |rule: Option<_>| rule.map_or("none".to_owned(), |rule| format!("{rule}"));
            found.map(|it| [rule(it.rule), it.expected.unwrap(), it.actual.unwrap()]).collect::<Vec<_>>()
        };
        let finds: [String; 3] = document::decode("examples.yaml", example.get("finds").unwrap()).unwrap();
        assert_eq!(judge("pass"), [[""; 3]; 0], "{name}");
        assert_eq!(judge("fail"), [finds], "{name}");
        shown.insert(name);
    }
    assert_eq!(shown, REGISTRY.iter().map(|invariant| invariant.name.to_owned()).collect());
}
