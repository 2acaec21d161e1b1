//! What a line of an invoice is, by its text.

use std::collections::HashSet;
use std::str::FromStr;

use crate::domain::LineKind;
use crate::import::fields::{Field, bills};
use crate::import::words::folded;
use crate::spec::Catalog;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineRole {
    Kind(LineKind),
    /// Pays an earlier overcharge back.
    Refund,
    /// A credit that names no overcharge.
    Goodwill,
    Rounding,
    /// An earlier debt or a payment. The invoice's total may or may not count it.
    Balance,
    Vat,
    Total,
    /// A subtotal, or anything else that is no charge.
    Ignore,
}

/// Phrases that decide a line wherever they stand in its text, the surest first. A word that ends
/// in `*` is a stem.
const DECISIVE: [(&str, LineRole); 10] = [
    ("zaokruz*|rounding", LineRole::Rounding),
    ("povrat popusta|clawback", LineRole::Kind(LineKind::Clawback)),
    ("goodwill|courtesy|dobre volje|dobra volja|gesta|kulanc*", LineRole::Goodwill),
    (
        "refund*|povrat|storno|ispravak|correction|adjustment|korekcij*|reversal|overcharge*|preplat*",
        LineRole::Refund,
    ),
    ("odobrenje|credit note|compensation|kompenzacija|prigovor*|reklamacij*", LineRole::Goodwill),
    (
        "previous balance|prior balance|brought forward|payment received|prethodno stanje|prethodni dug|uplata",
        LineRole::Balance,
    ),
    ("raskid*|early termination|termination fee|exit fee", LineRole::Kind(LineKind::ExitFee)),
    ("popust*|discount*", LineRole::Kind(LineKind::Discount)),
    ("instalment*|installment*|rata|obrok|obrocn*", LineRole::Kind(LineKind::Instalment)),
    ("opcij*|option|addon|add on", LineRole::Kind(LineKind::Option)),
];

/// Phrases that name a kind only among [`PLAIN_WORDS`]: `SMS poruke` is messages, but `SMS parking`
/// is not, and a monthly fee for television is not the plan's.
const NAMING: [(&str, LineKind); 8] = [
    ("roaming*", LineKind::Roaming),
    ("uspostav*|setup|set up|call connection", LineKind::CallSetup),
    ("pristup*|network access|access", LineKind::AccessFee),
    ("minimaln*|minimum", LineKind::MinimumSpend),
    (
        "mjesecn*|pretplat*|monthly|subscription|line rental|plan fee|tariff fee|recurring|tarifa",
        LineKind::MonthlyFee,
    ),
    ("sms|mms|poruk*|message*|texts", LineKind::Sms),
    ("poziv*|razgovor*|call|calls|voice|minut*", LineKind::Calls),
    ("podat*|podac*|internet|data", LineKind::Data),
];

const PLAIN_WORDS: &str = "naknad* za do u na od i prema izvan iznad nakon unutar mrez* drug* ostal* nacionaln* \
    medunarodn* fiksn* mobiln* odlazn* dolazn* promet* prijenos* potrosnj* razlika tarif* model* razdoblj* \
    razmjern* dio dan* clan* nositelj* broj* poslan* fee fees charge* for to in of the and outside beyond out \
    allowance bundle network* other national international domestic fixed mobile outgoing incoming usage text \
    sent spend shortfall plan tariff period part prorated pro rata day days member lead line";

/// The words that the plans' names are made of. A fee's line often names its plan.
#[derive(Default)]
pub struct PlanWords(HashSet<String>);

impl PlanWords {
    pub fn of(catalog: &Catalog) -> PlanWords {
        PlanWords(catalog.tariffs().flat_map(|tariff| words(&tariff.plan.name)).collect())
    }
}

fn words(text: &str) -> Vec<String> {
    // An accent may be written apart from its letter.
    let is_accent = |c| ('\u{300}'..='\u{36f}').contains(&c);
    text.split(|c: char| !(c.is_alphabetic() || is_accent(c)))
        .filter(|word| !word.is_empty())
        .map(folded)
        .collect()
}

fn fits(pattern: &str, word: &str) -> bool {
    pattern.strip_suffix('*').map_or(pattern == word, |stem| word.starts_with(stem))
}

fn has_phrase(words: &[String], phrases: &str) -> bool {
    phrases.split('|').any(|phrase| {
        let parts = Vec::from_iter(phrase.split(' '));
        words.windows(parts.len()).any(|run| parts.iter().zip(run).all(|(part, word)| fits(part, word)))
    })
}

impl LineRole {
    /// The role that a line has by its usual names in English and Croatian.
    pub fn named(text: &str, plans: &PlanWords) -> Option<LineRole> {
        let without_remark = || Self::named_in_words(&words(text.split_once('(')?.0), plans);
        let is_fee = |role: &LineRole| *role == LineRole::Kind(LineKind::MonthlyFee);
        // A remark on a fee says what the plan includes.
        without_remark()
            .filter(is_fee)
            .or_else(|| Self::named_exactly(text))
            .or_else(|| Self::named_in_words(&words(text), plans))
    }

    fn named_exactly(text: &str) -> Option<LineRole> {
        let name = folded(text);
        let is = |field: Field| field.rank(&name).is_some();
        match LineKind::ALL.into_iter().find(|&kind| is(bills::of_kind(kind))) {
            Some(kind) => Some(LineRole::Kind(kind)),
            None if is(bills::TOTAL) || is(bills::TOTAL_WITH_VAT) || is(bills::AMOUNT_DUE) => {
                Some(LineRole::Total)
            }
            None if bills::VAT.rank(name.trim_end_matches(|c: char| c.is_ascii_digit())).is_some() => {
                Some(LineRole::Vat)
            }
            None if is(bills::NET) || name == "meduzbroj" => Some(LineRole::Ignore),
            None if is(bills::PRIOR_BALANCE) || is(bills::PAYMENTS) => Some(LineRole::Balance),
            None => (name == "credit").then_some(LineRole::Goodwill),
        }
    }

    fn named_in_words(words: &[String], plans: &PlanWords) -> Option<LineRole> {
        let is_pro_rata = has_phrase(words, "pro rata");
        let decides = |(phrases, role): &&(&str, LineRole)| {
            has_phrase(words, phrases) && !(is_pro_rata && *role == LineRole::Kind(LineKind::Instalment))
        };
        if let Some((_, role)) = DECISIVE.iter().find(decides) {
            return Some(*role);
        }
        let is_plain = |word: &String| {
            let naming = NAMING.iter().flat_map(|(phrases, _)| phrases.split(['|', ' ']));
            plans.0.contains(word)
                || PLAIN_WORDS.split_ascii_whitespace().chain(naming).any(|pattern| fits(pattern, word))
        };
        let named = NAMING.iter().find(|(phrases, _)| has_phrase(words, phrases));
        named.filter(|_| words.iter().all(is_plain)).map(|&(_, kind)| LineRole::Kind(kind))
    }
}

impl FromStr for LineRole {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        match folded(text).as_str() {
            "refund" => Ok(LineRole::Refund),
            "goodwill" => Ok(LineRole::Goodwill),
            "rounding" => Ok(LineRole::Rounding),
            "balance" => Ok(LineRole::Balance),
            "vat" => Ok(LineRole::Vat),
            "total" => Ok(LineRole::Total),
            "ignore" => Ok(LineRole::Ignore),
            _ => text.parse().map(LineRole::Kind),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_texts_are_known_and_doubtful_ones_are_not_guessed() {
        let plans = PlanWords::of(&Catalog::embedded());
        for (role, texts) in [
            (
                "monthly-fee",
                "Mjesečna naknada EXTRA priča S|Monthly fee Unlimited GB (pro rata, 12 days)|Tarifa M|Monthly fee (calls and SMS included)",
            ),
            ("access-fee", "Naknada za pristup mreži|Mjesečna naknada za pristup mreži|Network access fee"),
            ("call-setup", "Uspostava poziva|Call set-up fees"),
            ("calls", "Pozivi prema drugim mrežama|Calls beyond the allowance"),
            ("sms", "SMS poruke|Text messages"),
            ("roaming", "Pozivi u roamingu|Data roaming"),
            ("option", "Mjesečna naknada za opciju Glazba"),
            ("exit-fee", "Naknada za prijevremeni raskid ugovora|Early termination charge"),
            ("clawback", "Povrat popusta za trajni nalog"),
            ("refund", "Refund|Adjustment|Povrat više naplaćenih poziva"),
            ("goodwill", "Odobrenje po prigovoru|Goodwill credit"),
            ("rounding", "Zaokruživanje"),
            ("balance", "Previous balance|Uplata 12.3.2024."),
        ] {
            for text in texts.split('|') {
                assert_eq!(LineRole::named(text, &plans), role.parse().ok(), "{text}");
            }
        }
        for text in ["SMS parking", "Mjesečna naknada za MAXtv", "Internet paket 5 GB", "Naknada", ""] {
            assert_eq!(LineRole::named(text, &plans), None, "{text}");
        }
    }
}
