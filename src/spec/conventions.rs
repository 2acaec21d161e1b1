//! The switches that fill gaps in all terms, whether or not those list them.

/// Each switch with its choices in words.
pub const CONVENTIONS: &[(&str, &[(&str, &str)])] = &[
    (
        "rounding-stage",
        &[
            ("per-kind", "Each kind of line is summed exactly and rounded once."),
            ("per-record", "Each charge is rounded to 0.01 before it is added."),
        ],
    ),
    (
        "rounding-mode",
        &[
            ("half-up", "A half is rounded away from zero."),
            ("half-even", "A half is rounded to the even neighbour."),
            ("down", "Fractions of a cent are cut off."),
            ("up", "Any fraction of a cent becomes a whole one."),
        ],
    ),
    (
        "first-month-proration",
        &[
            ("by-days", "The fees of a first or last month go by its days."),
            ("full-fee", "A first or last month carries the whole fee."),
        ],
    ),
    (
        "listed-fee-change",
        &[
            ("by-days", "A fee that the price list changes inside a period goes by the days at each price."),
            (
                "next-period",
                "A fee is that of the period's first day, so a change waits for the next period.",
            ),
        ],
    ),
    (
        "part-month-allowance",
        &[
            ("whole", "A part month has the whole allowance."),
            ("by-days", "The allowance of a first month goes by its days."),
        ],
    ),
    (
        "allowance-rounding",
        &[
            ("billing-units", "Usage is rounded up to whole units before it draws on an allowance."),
            ("exact", "An allowance is drawn by the second or byte; only what is charged is rounded up."),
        ],
    ),
    (
        "time-band",
        &[
            ("at-start", "The band in which a call starts prices all of it."),
            ("split", "Each billing unit of a call has the price of the band in which it starts."),
        ],
    ),
    (
        "termination-month",
        &[
            ("excluded", "The remaining fees start with the month after the exit."),
            ("counted", "The remaining fees include the month of the exit."),
            ("by-days", "The remaining fees include that month's days after the exit."),
        ],
    ),
    (
        "indexation-rounding",
        &[
            ("half-up", "An indexed fee is rounded to the nearest 0.01."),
            ("down", "An indexed fee is rounded down to 0.01."),
        ],
    ),
    (
        "suspension-extends-commitment",
        &[
            ("where-stated", "A suspension lengthens a commitment only under terms that say so."),
            ("always", "It does so under all terms, as the Croatian regulator's guidance has it."),
        ],
    ),
    (
        "usage-in-suspension",
        &[
            ("rated", "A record from a suspension is rated as on any other day."),
            ("not-charged", "It costs nothing and draws on no allowance."),
        ],
    ),
    (
        "instalment-remainder",
        &[
            ("last", "The last instalment makes the sum exact."),
            ("first", "The first instalment makes the sum exact."),
            ("equal-instalments", "All instalments are equal, so their sum may be a few cents off."),
        ],
    ),
    (
        "departed-line-bill",
        &[
            ("same-account", "A line that leaves a group for a named plan stays on the account's bill."),
            ("own-account", "It moves to another account, with its commitment and instalments."),
        ],
    ),
    (
        "next-lower-among",
        &[
            (
                "own-terms-first",
                "A move within one set of terms counts steps among its plans; any other move, among all plans on sale.",
            ),
            (
                "all-plans",
                "Every move counts steps among all plans on sale, unless the terms keep it to a family.",
            ),
        ],
    ),
    (
        "indexation-dated-by",
        &[
            ("decision", "An indexation belongs to the year in which it is decided."),
            ("first-bill", "It belongs to the year of the first period with the new fees."),
        ],
    ),
];

#[cfg(test)]
mod tests {
    use crate::spec::Readings;

    #[test]
    fn every_choice_of_a_convention_has_its_words() {
        for (id, choices) in super::CONVENTIONS {
            assert_eq!(Readings::choices(id), Some(choices.iter().map(|(name, _)| *name).collect()), "{id}");
        }
    }
}
