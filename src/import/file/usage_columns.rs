//! What a usage table's header says beyond each field's name: whose number it is, and whether a cost has VAT.

use super::unit::{Unit, name_and_unit};
use crate::import::fields::usage::COST;
use crate::import::words::folded;

/// Folded headers of the subscriber's own number.
const OWN_NUMBERS: &str = "msisdn servedmsisdn subscribermsisdn subscribernumber servednumber \
    pretplatnickibroj brojpretplatnika korisnickibroj";
/// On an incoming call these hold the other party's number.
const CALLERS: &str = "callingnumber anumber aparty callingparty callingmsisdn caller abroj pozivatelj \
    brojpozivatelja";
/// In a table with no other column for it, these may be the number that was dialled.
const ANY_NUMBERS: &str =
    "phonenumber mobilenumber phone brojtelefona brojmobitela mobilnibroj telefonskibroj";

const NET: &str = "net neto netto exclvat exvat excludingvat withoutvat beforevat netofvat novat excltax \
    excludingtax beforetax bezpdv bezpdva bezporeza osnovica";
const GROSS: &str = "gross bruto brutto inclvat incvat includingvat withvat incltax includingtax spdv spdvom \
    sapdv sapdvom";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub enum Vat {
    Included,
    #[default]
    Unstated,
    Excluded,
}

/// The column with the subscriber's number, and whether it is the caller's whoever that is.
pub fn number_column(
    free: impl Iterator<Item = (usize, String)> + Clone,
    has_dialled: bool,
) -> Option<(usize, bool)> {
    let find = |list: &str| {
        list.split_ascii_whitespace().find_map(|alias| Some(free.clone().find(|(_, name)| name == alias)?.0))
    };
    let own = || find(ANY_NUMBERS).filter(|_| has_dialled);
    find(OWN_NUMBERS)
        .map(|at| (at, false))
        .or(find(CALLERS).map(|at| (at, true)))
        .or(own().map(|at| (at, false)))
}

/// Of a header that names a cost with or without VAT: which, how sure the name is, and its unit.
pub fn cost_header(header: &str) -> Option<(Vat, usize, Unit)> {
    let unit = name_and_unit(header, &COST).unwrap_or_default().1;
    // A currency may stand anywhere: `Iznos (EUR) bez PDV-a`.
    let words = header.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let unit_of = |word: &str| name_and_unit(&format!("cost {word}"), &COST).map(|(_, unit)| unit);
    let is_unit = |word: &&str| unit_of(word).is_some_and(|unit| unit != Unit::default());
    let unit =
        words.clone().find(is_unit).and_then(unit_of).filter(|_| unit == Unit::default()).unwrap_or(unit);
    let name: String =
        words.filter(|word| !is_unit(word)).map(folded).filter(|word| word != "u" && word != "in").collect();
    [(Vat::Included, GROSS), (Vat::Excluded, NET)].into_iter().find_map(|(vat, marks)| {
        let rests = marks
            .split_ascii_whitespace()
            .flat_map(|mark| [name.strip_prefix(mark), name.strip_suffix(mark)]);
        let rank = |rest: &str| match rest {
            "" | "total" | "ukupno" | "value" => COST.rank("amount"),
            _ => COST.rank(rest),
        };
        Some((vat, rests.flatten().find_map(rank)?, unit))
    })
}
