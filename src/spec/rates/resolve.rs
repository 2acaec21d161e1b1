//! A plan's sheets → its rate table, with every name looked up and every row checked.

use std::ops::RangeInclusive;

use super::band::Band;
use super::figures::{Increment, WrittenPrice};
use super::selector::{Area, Party, Selector};
use super::sheet::{CapRow, Member, RateRow, RateSheet, Word};
use super::table::{Cap, Draws, Pass, Rate, RateTable};
use crate::domain::{
    Country, Currency, Day, Destination, InputError, Location, Money, Service, did_you_mean,
};
use crate::spec::price_list::{Dated, Figure};
use crate::spec::series::Series;
use crate::spec::{Bucket, Market, Terms};

const ALWAYS: RangeInclusive<Day> = Day::EARLIEST..=Day::LATEST;
const AREAS: [(&str, Area); 3] =
    [("home", Area::Home), ("abroad", Area::Abroad), ("anywhere", Area::Anywhere)];
const UNIT_PRICE_PLACES: u32 = 4;
const CENT_PLACES: u32 = 2;

impl RateTable {
    /// The plan's own sheet comes first. Each has the currency of its figures.
    pub(in crate::spec) fn resolve(
        sheets: &[(&RateSheet, Currency)],
        terms: &Terms,
        market: &Market,
        errors: &mut Vec<InputError>,
    ) -> RateTable {
        let (mut rates, mut caps, mut reclassed) = (Vec::new(), Vec::new(), Vec::new());
        for &(sheet, currency) in sheets {
            let mut resolver = Resolver { sheets, terms, market, currency, problems: Vec::new() };
            let mut report = |resolver: &mut Resolver, place: &Location| {
                errors.extend(
                    resolver
                        .problems
                        .drain(..)
                        .map(|cause| InputError { location: Some(place.clone()), cause }),
                );
            };
            for (name, (member, place)) in
                sheet.zones.iter().flat_map(|(name, all)| all.iter().map(move |it| (name, it)))
            {
                let prefix = market.numbers.prefix(&member.code.0);
                match (name.parse::<Destination>(), prefix) {
                    (Ok(class), Some(prefix)) => {
                        reclassed.push((prefix, days(member.from, member.until), class))
                    }
                    (Ok(class), None) => {
                        resolver.problems.push(format!("the zone `{class}` takes only prefixes"))
                    }
                    _ => resolver
                        .unless(prefix.is_some() || member.code.0.parse::<Country>().is_ok(), || {
                            format!("`{}` is neither a prefix nor a country's code", member.code.0)
                        }),
                }
                report(&mut resolver, place);
            }
            for (row, place) in &sheet.rates {
                rates.push(resolver.rate(row));
                report(&mut resolver, place);
            }
            for (row, place) in &sheet.caps {
                let cap = resolver.cap(row);
                // A plan's own cap on the same usage replaces that of its terms.
                if caps.iter().all(|earlier: &Cap| earlier.selector.words != cap.selector.words) {
                    caps.push(cap);
                } else {
                    let is_overridden = !std::ptr::eq(sheet, sheets[0].0);
                    resolver.unless(is_overridden, || {
                        format!("there is already a cap on {}", cap.selector.words)
                    });
                }
                report(&mut resolver, place);
            }
        }
        RateTable::new(rates, caps, reclassed)
    }
}

fn days(from: Option<Day>, until: Option<Day>) -> RangeInclusive<Day> {
    from.unwrap_or(Day::EARLIEST)..=until.unwrap_or(Day::LATEST)
}

struct Resolver<'a> {
    sheets: &'a [(&'a RateSheet, Currency)],
    terms: &'a Terms,
    market: &'a Market,
    currency: Currency,
    /// What is wrong with the row in hand.
    problems: Vec<String>,
}

impl<'a> Resolver<'a> {
    fn unless(&mut self, fine: bool, cause: impl FnOnce() -> String) {
        self.problems.extend((!fine).then(cause));
    }

    fn rate(&mut self, row: &RateRow) -> Rate {
        let selector = self.selector(&row.service, &row.to, &row.areas, Area::Home);
        let pass = row.pass.as_ref().map(|pass| Pass {
            name: pass.name.clone().unwrap_or_else(|| selector.words.clone()),
            price: self.series(&pass.price, CENT_PLACES),
            hours: pass.hours,
            includes: pass.includes,
        });
        self.check_keys(row);
        Rate {
            band: row.band.as_ref().and_then(|name| self.band(name)),
            days: days(row.from, row.until),
            price: row.price.as_ref().map(|price| self.series(price, UNIT_PRICE_PLACES)),
            per: row.per,
            per_call: row.per_call.as_ref().map(|price| self.series(price, UNIT_PRICE_PLACES)),
            increment: row.increment,
            free_up_to: row.free_up_to.into(),
            free_first: row.free_first.into(),
            draws: self.draws(row),
            rule: row.rule,
            selector,
            pass,
        }
    }

    /// A key that could not be obeyed is an error.
    fn check_keys(&mut self, row: &RateRow) {
        let has = |fits: fn(&Service) -> bool| row.service.iter().any(fits);
        let (calls, data) = (has(|it| *it <= Service::IncomingCall), has(|it| *it == Service::Data));
        let (pass, has_price) = (row.pass.as_ref(), row.price.is_some());
        let includes = pass.is_some_and(|pass| pass.includes.is_some());
        let needs = [
            (true, !row.service.is_empty(), "`service` is empty"),
            (row.per_call.is_some(), calls, "`per_call` is for calls"),
            (row.free_up_to.max(row.free_first) > 0, calls, "`free_up_to` and `free_first` are for calls"),
            (
                matches!(row.increment, Some(Increment::Seconds { .. })),
                calls,
                "an increment in seconds is for calls; data needs kB or MB",
            ),
            (
                matches!(row.increment, Some(Increment::Data { .. })),
                data,
                "an increment in kB or MB is for data",
            ),
            (
                row.per.is_some(),
                data && has_price && row.per.is_none_or(|per| per.bytes(1000) > 0),
                "`per` is the data that a `price` is for, and cannot be nothing",
            ),
            (includes, data && has_price, "`includes` is for data, and needs the `price` of the rest"),
            (pass.is_some(), row.allowance.is_none(), "usage under a pass draws on no allowance"),
            (
                pass.is_some_and(|pass| pass.hours.is_some()),
                pass.and_then(|pass| pass.hours).is_some_and(|it| (1..=8784).contains(&it)),
                "`hours` must be from 1 to 8784",
            ),
            (
                !row.to.is_empty(),
                has(|it| matches!(it, Service::Call | Service::Sms | Service::Mms)),
                "`to` is for outgoing calls and messages",
            ),
            (true, !days(row.from, row.until).is_empty(), "the rate ends before it starts"),
        ];
        needs
            .into_iter()
            .for_each(|(applies, holds, cause)| self.unless(!applies || holds, || cause.to_owned()));
    }

    fn draws(&mut self, row: &RateRow) -> Draws {
        let name = match row.allowance.as_deref() {
            None if row.pass.is_some() || (row.per_call.is_some() && row.price.is_none()) => {
                return Draws::Nothing;
            }
            None => return Draws::Usual,
            Some(name) if name.eq_ignore_ascii_case("none") => return Draws::Nothing,
            Some(name) => name,
        };
        let terms = self.terms;
        let named = || {
            terms
                .plans
                .iter()
                .flat_map(|plan| &plan.allowances)
                .filter_map(|it| Some((it.id.as_deref()?, it.of)))
        };
        let (draws, bucket) = match (name.parse::<Bucket>(), named().find(|(id, _)| *id == name)) {
            (Ok(bucket), _) => (Draws::Kind(bucket), bucket),
            (_, Some((id, bucket))) => (Draws::Named(id.to_owned()), bucket),
            _ => {
                let known = Bucket::ALL.map(Bucket::name).into_iter().chain(named().map(|(id, _)| id));
                self.problems.push(format!("unknown allowance `{name}`{}", did_you_mean(name, known)));
                return Draws::Nothing;
            }
        };
        let fits = row.service.iter().all(|&service| bucket.measures(service));
        self.unless(fits, || {
            format!(
                "`allowance` does not fit every service of this rate: `{name}` counts another kind of usage"
            )
        });
        draws
    }

    fn cap(&mut self, row: &CapRow) -> Cap {
        let highest = row.amount.0.values().map(|figure| figure.amount).max().unwrap_or_default();
        let are_below = row.warn_at.iter().all(|&warning| Money::ZERO < warning && warning <= highest);
        self.unless(are_below, || "a warning comes above zero, and no later than the cap".to_owned());
        let like_the_cap = |&amount: &Money| {
            let first =
                row.amount.0.values().next().map(|figure| (Day::EARLIEST, Figure { amount, ..*figure }));
            Series::of(&Dated::from_iter(first), self.currency, self.market, CENT_PLACES)
        };
        Cap {
            warn_at: row.warn_at.iter().map(like_the_cap).collect(),
            selector: self.selector(&row.service, &row.to, &row.areas, Area::Anywhere),
            amount: self.series(&row.amount, CENT_PLACES),
            then: row.then,
            rule: row.rule,
        }
    }

    fn series(&mut self, price: &WrittenPrice, places: u32) -> Series {
        let market = self.market;
        for currency in price.0.values().filter_map(|figure| figure.currency) {
            self.unless(market.uses(currency), || format!("market `{}` does not use {currency}", market.id));
        }
        Series::of(&price.0, self.currency, market, places)
    }

    fn band(&mut self, name: &str) -> Option<Band> {
        let (name, all) =
            (name.trim().to_lowercase(), self.sheets.iter().flat_map(|(sheet, _)| &sheet.bands));
        let hours = all.clone().find(|(known, _)| **known == name).map(|(_, hours)| hours.clone());
        let hint = || did_you_mean(&name, all.map(|(known, _)| known.as_str()));
        self.unless(hours.is_some(), || format!("unknown band `{name}`{}", hint()));
        Some(Band { name, hours: hours? })
    }

    fn selector(&mut self, services: &[Service], to: &[Word], areas: &[Word], usual: Area) -> Selector {
        let list =
            |lead: &str, names: Vec<&str>| (!names.is_empty()).then(|| format!("{lead}{}", names.join(", ")));
        let words = [
            list("", services.iter().map(|it| it.name()).collect()).or(Some("all usage".to_owned())),
            list("to ", to.iter().map(|it| it.0.trim()).collect()),
            list("in ", areas.iter().map(|it| it.0.trim()).collect()),
        ];
        let market = self.market;
        let party = |text: &str| {
            let named = text.parse().map(Party::Class).or_else(|_| text.parse().map(Party::Network));
            named.ok().or_else(|| market.numbers.prefix(text).map(Party::Prefix))
        };
        let area = |text: &str| {
            let named = AREAS
                .into_iter()
                .find(|(name, _)| name.eq_ignore_ascii_case(text.trim()))
                .map(|(_, area)| area);
            named.or_else(|| text.parse().map(Area::Zone).or_else(|_| text.parse().map(Area::Country)).ok())
        };
        let mut selector = Selector {
            services: services.to_vec(),
            to: to
                .iter()
                .flat_map(|word| self.meaning(word, party, "a destination, a prefix or a zone of prefixes"))
                .collect(),
            areas: areas
                .iter()
                .flat_map(|word| self.meaning(word, area, "a place, a country or a zone of countries"))
                .collect(),
            words: Vec::from_iter(words.into_iter().flatten()).join(" "),
        };
        selector.areas.extend(areas.is_empty().then_some((usual, ALWAYS)));
        for (party, _) in &selector.to {
            if let Party::Network(network) = *party {
                let is_known = !market.numbers.prefixes_of(network).is_empty();
                self.unless(is_known, || format!("market `{}` lists no `{network}` prefixes", market.id));
            }
        }
        selector
    }

    /// The members of the zone with this name that `read` understands, or else the word's own meaning.
    fn meaning<T>(
        &mut self,
        word: &Word,
        read: impl Fn(&str) -> Option<T>,
        what: &str,
    ) -> Vec<(T, RangeInclusive<Day>)> {
        let (name, zones) =
            (word.0.trim().to_lowercase(), self.sheets.iter().flat_map(|(sheet, _)| &sheet.zones));
        let zone = zones.clone().find(|(known, _)| **known == name && name.parse::<Destination>().is_err());
        let member =
            |(Member { code, from, until }, _): &(Member, _)| Some((read(&code.0)?, days(*from, *until)));
        let found: Vec<_> = match zone {
            Some((_, members)) => members.iter().filter_map(member).collect(),
            None => read(&word.0).map(|meaning| (meaning, ALWAYS)).into_iter().collect(),
        };
        let known = zones.map(|(known, _)| known.as_str()).chain(Destination::ALL.map(Destination::name));
        let hint = || Some(did_you_mean(&name, known)).filter(|hint| zone.is_none() && hint.ends_with('?'));
        self.unless(!found.is_empty(), || {
            format!("`{}` is not {what}{}", word.0, hint().unwrap_or_default())
        });
        found
    }
}
