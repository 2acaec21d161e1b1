//! The page of invariants comes from the registry. `UPDATE_DOCS=1 cargo test` rewrites it.

use std::fmt::Write;

use crate::invariants::REGISTRY;

const INTRODUCTION: &str = "\
# Invariants

<!-- Generated from src/invariants. `UPDATE_DOCS=1 cargo test` rewrites it. -->

An invariant bounds an outcome, or relates two. It shares no rule code with the reference, so a
mistake in one shows up in the other. Its name is a finding's `check`, and the finding's `rule` is the
clause that was broken. For an amount, `expected` is the bound and `actual` is what was billed.
";

const EVIDENCE: &str = "
## What is judged when something is missing

An invariant counts a judgement only when it had something to judge, and a result lists those that
never did as not exercised.

| Missing | Then |
| --- | --- |
| Decisions | The first six open requests are tried both ways, and the outcome is judged on the decisions that explain it best. Nothing is judged from the period of the seventh. |
| Lines | A total is held against the minimum spend. On plans that can be indexed, the total of a month that can hold only fees is read as the fee. |
| Notices | Notices, throttling and blocking are not judged. |
| Some bills | The others are judged. A gap may hide one indexation a year. |
| Usage | Charges for usage are not judged, and a shortfall only has to lie between zero and the minimum. |
| The contract (`--plan`) | Exit fees, clawbacks, instalments and members are not judged. The first fee is taken as given. With several lines, only totals and currencies are judged. |

Usage is judged in months on one plan. Charges for roaming at home prices, and set-up fees, are left to
the comparison with the reference. A month with several bills, or a bill in the wrong currency, has no
amounts judged. Nor is anything judged from the period in which two requests meet in a way that the terms leave open, such as
a handset bought between a change of plan and its withdrawal, a purchase by a new lead who had a commitment as a member,
or a move in a commitment between two plans whose order an indexation has turned round.

## Indexation from bills alone

A monthly fee that rises with no price-list entry and no `index-prices` event behind it is judged as an
indexation, made on the most favourable day since the bill before. A lawful one passes. An unlawful one
is reported once, and is the base of the next. A fee that is back down on the next bill is a wrong fee,
not an indexation. Without an event, a cut for deflation must show by the last period that starts within
its deadline. In a year that the real inflation series does not reach, only the cap is applied.
";

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    let sections = [
        ("On one outcome", "`verify` and `audit` both apply these.", false),
        ("Between two runs", "These bill a second, altered history, so only `verify` applies them.", true),
    ];
    for (title, lead, of_relations) in sections {
        write!(page, "\n## {title}\n\n{lead}\n\n| Name | What holds | Why |\n| --- | --- | --- |\n").unwrap();
        for invariant in REGISTRY.iter().filter(|invariant| invariant.is_relation() == of_relations) {
            writeln!(page, "| `{}` | {} | {} |", invariant.name, invariant.description, invariant.why)
                .unwrap();
        }
    }
    page + EVIDENCE
}

#[test]
fn the_page_of_invariants_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/invariants.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, page()).unwrap();
    }
    assert!(std::fs::read_to_string(path).is_ok_and(|text| text == page()), "run with UPDATE_DOCS=1");
}
