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
| Usage | Charges for usage are not judged. The shortfall and the usage lines must still reach the minimum. |
| What came before an `opening` | Clawbacks and instalments are not judged. The first fee is taken as given. Fees and usage are not judged in a period that was already under way. |
| The discount of an opening's commitment | The exit fee is held against the remaining fees alone. |
| An opening's members, as with `--plan` | Members are not judged, nor are exit fees where some commitment may be unknown. With several lines, only totals, currencies and dates are judged. |
| The subscription of a charge | Only the total, currency and dates of that bill are judged, and the sum of its monthly fees. |

An `opening` and a `carried_out` request are facts, so nobody asks whether they were allowed. After an opening that holds
more than a plan, lines and commitments, only totals, currencies and dates are judged.

On an account with several subscriptions, each is judged on the bill lines that name one of its lines. Each further
subscription adds a cent of slack, because a kind is rounded once for the account. The relations between runs are not
applied to such an account. A line that moves between subscriptions takes its commitments, handsets and reductions along.

Usage is judged in periods on one plan. Set-up fees are left to the comparison with the reference. A period with
several bills, or a bill in the wrong currency, has no amounts judged. Nor is anything judged from the period in which
two requests meet in a way that the terms leave open. Examples are:

- a handset bought between a change of plan and its withdrawal;
- a purchase by a line that had a commitment as a member, and that the records have made the lead;
- a move in a commitment between two plans whose order an indexation has turned round.

`verify` counts the bills that were skipped, and lists them by reason as not compared.

## Indexation from bills alone

A monthly fee that rises with no price-list entry and no `index-prices` event behind it is judged as an
indexation, made on the most favourable day since the bill before. A lawful one passes. An unlawful one
is reported once, and is the base of the next. A fee that is back down on the next bill is a wrong fee,
not an indexation. So is a rise in a year in which the price list has raised the fee.
Without an event, a cut for deflation must show by the last period that starts within
its deadline. In a year that the real inflation series does not reach, only the cap is applied.

Where the indexations are already known, none is read from the bills. A fee above them breaks `fee-as-listed`. If it
also rose from the bill before by more than the clause allows, it breaks the clause too. For example, 18.00 may rise to
18.54 in 2025, when the rate was 3%.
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
