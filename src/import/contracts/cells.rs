//! The cells that both tables have: plans, dates that may stand for none, and words from a list.

use crate::document::parse::{folded, quoted};
use crate::domain::Day;
use crate::import::fields::Field;
use crate::import::file::Cells;
use crate::spec::Market;

/// Where a mapping says what this field's values mean.
fn values_key(cells: &Cells<'_>, field: Field) -> String {
    format!("`{}.values.{}`", cells.job.kind, field.name)
}

/// The plan's id. An unknown name stays as it is, and `unknown` then says what to do about it.
pub fn plan(cells: &Cells<'_>, field: Field, unknown: &mut Option<String>) -> Option<String> {
    let name = Some(cells.text(field)).filter(|name| !name.is_empty())?;
    let id = cells.job.catalog.plan(name).map(|tariff| tariff.plan.id.as_str()).unwrap_or_else(|cause| {
        let (key, kind) = (values_key(cells, field), cells.job.kind);
        *unknown = Some(format!(
            "{}: {cause} (give its plan id under {key} in a mapping, as in `\"ITS NAME\": ID`, or leave its rows \
            out with `{kind}.skip`; `tariffcheck specs list` shows the ids)",
            field.name
        ));
        name
    });
    Some(id.to_owned())
}

pub fn market_of<'a>(cells: &Cells<'a>, plan: &str) -> &'a Market {
    cells.job.catalog.plan(plan).map_or(cells.job.market, |tariff| tariff.market)
}

/// What a word means. `meanings` names the words that a mapping can translate it to.
pub fn word<T>(
    cells: &Cells<'_>,
    field: Field,
    meaning: fn(&str) -> Option<T>,
    meanings: &str,
) -> Result<Option<T>, String> {
    cells.read(field, |text| {
        meaning(text).ok_or_else(|| {
            let (key, kind) = (values_key(cells, field), cells.job.kind);
            format!(
                "{} is not {meanings}; say which it is under {key} in a mapping, or leave its rows out with \
                `{kind}.skip`",
                quoted(text)
            )
            .into()
        })
    })
}

pub fn day(cells: &Cells<'_>, field: Field) -> Result<Option<Day>, String> {
    let read = |text| if stands_for_no_date(text) { Ok(None) } else { cells.day_in(field, text).map(Some) };
    Ok(cells.read(field, read)?.flatten().filter(|&day| day != Day::EARLIEST))
}

/// Databases fill a date that must not be empty with their first or last one.
fn stands_for_no_date(text: &str) -> bool {
    const YEARS: [&str; 13] = [
        "0000", "0001", "1753", "1899", "1900", "2099", "2100", "2199", "2999", "3000", "4000", "4712",
        "9999",
    ];
    // The last is 9999-12-31 as a spreadsheet counts it.
    const WORDS: [&str; 11] = [
        "",
        "0",
        "none",
        "never",
        "open",
        "infinity",
        "indefinite",
        "nema",
        "neodredeno",
        "naneodredeno",
        "2958465",
    ];
    let mut numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()).take(3);
    numbers.any(|number| YEARS.contains(&if matches!(number.len(), 8 | 14) { &number[..4] } else { number }))
        || (WORDS.contains(&folded(text).as_str()) && !text.contains(['#', '?']))
}
