//! A plan's marketed name, as people write it → the plan.

use super::Tariff;
use crate::document::parse::{folded, quoted};
use crate::domain::did_you_mean;

/// Words that only say that a plan's name follows.
const LABELS: [&str; 5] = ["tarifa", "tariff", "plan", "paket", "package"];

/// Case, accents, spacing and punctuation do not count, but a plus does.
fn key(name: &str) -> String {
    folded(&name.replace('+', "plus"))
}

/// The one plan that goes by this name.
#[cold]
pub(super) fn find<'c>(
    tariffs: impl Iterator<Item = Tariff<'c>> + Clone,
    name: &str,
) -> Result<Tariff<'c>, String> {
    let whole = key(name);
    let unlabelled = LABELS.iter().filter_map(|label| whole.strip_prefix(label));
    for wanted in [whole.as_str()].into_iter().chain(unlabelled).filter(|wanted| !wanted.is_empty()) {
        let mut found: Vec<_> = tariffs.clone().filter(|tariff| is_full_name(tariff, wanted)).collect();
        let is_full = !found.is_empty();
        if !is_full {
            found.extend(tariffs.clone().filter(|tariff| words_before(tariff, wanted).is_some()));
        }
        match found[..] {
            [] => {}
            [only] if is_full || lacks_only_terms_name(&only, wanted) => return Ok(only),
            [_] => {}
            _ => {
                let named = |it: &Tariff<'_>| format!("`{}` ({})", it.plan.id, it.plan.name);
                let candidates: Vec<_> = found.iter().map(named).collect();
                return Err(format!("the plan {} could be {}", quoted(name), candidates.join(" or ")));
            }
        }
    }
    let ids = tariffs.map(|tariff| tariff.plan.id.as_str());
    let as_id = name.split_whitespace().map(key).collect::<Vec<_>>().join("-");
    let hint = did_you_mean(if name.contains(' ') { &as_id } else { name }, ids);
    Err(format!("unknown plan {}{hint}", quoted(name)))
}

fn is_full_name(tariff: &Tariff<'_>, wanted: &str) -> bool {
    let name = key(&tariff.plan.name);
    let before = wanted.strip_suffix(&name);
    wanted == key(&tariff.plan.id)
        || before
            .is_some_and(|it| it.is_empty() || it == key(&tariff.terms.name) || it == key(&tariff.terms.id))
}

/// The first words of the plan's name, if the rest of it is what is wanted.
fn words_before<'c>(tariff: &Tariff<'c>, wanted: &str) -> Option<Vec<&'c str>> {
    let words: Vec<&str> = tariff.plan.name.split_whitespace().collect();
    (1..words.len()).find(|&at| key(&words[at..].concat()) == wanted).map(|at| words[..at].to_vec())
}

fn lacks_only_terms_name(tariff: &Tariff<'_>, wanted: &str) -> bool {
    words_before(tariff, wanted).is_some_and(|words| {
        words.len() <= tariff.terms.name.split_whitespace().count()
            && words
                .iter()
                .zip(tariff.terms.name.split_whitespace())
                .all(|(one, other)| key(one) == key(other))
    })
}

#[cfg(test)]
mod tests {
    use crate::spec::Catalog;

    #[test]
    fn a_plan_goes_by_its_marketed_name_however_it_is_typed() {
        let catalog = Catalog::embedded();
        let id = |name: &str| catalog.plan(name).map(|tariff| tariff.plan.id.clone());
        for tariff in catalog.tariffs() {
            assert_eq!(id(&tariff.plan.name).as_ref(), Ok(&tariff.plan.id));
        }
        for (name, expected) in [
            (" extra  PRICA_xs ", "extra-prica-xs"),
            ("pric\u{30c}a XS", "extra-prica-xs"),
            ("Obitelj XL", "obitelj-xl"),
            ("plan za obitelj xl +", "obitelj-xl-plus"),
            ("XL+", "obitelj-xl-plus"),
            ("EXTRA total+ S", "extra-total-plus-s"),
            ("AHA 25", "aha-25"),
            ("Plus Family 40", "plusfamily-40"),
            ("Tarifa M", "m"),
            ("L", "l"),
        ] {
            assert_eq!(id(name).as_deref(), Ok(expected), "{name}");
        }
        let ambiguous = id("XL").unwrap_err();
        assert!(ambiguous.contains("`extra-total-xl`") && ambiguous.contains("`obitelj-xl`"), "{ambiguous}");
        for name in ["", "!", "GB", "Tarifa", "EXTRA priča XXL"] {
            assert!(id(name).unwrap_err().starts_with("unknown plan"), "{name}");
        }
    }
}
