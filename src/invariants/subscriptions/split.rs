//! Gives each subscription its events, and its part of the outcome.

use super::{Holding, Part, Subscriptions};
use crate::domain::{Bill, BillLine, Event, History, Notice, Outcome, Period, PrepaidStatement};

impl Subscriptions<'_> {
    /// The subscriptions that an entry of a period, for this line or for none, may belong to.
    fn claimants(&self, line: Option<&str>, period: Period) -> Vec<usize> {
        let is_open = |it: &&Holding<'_>| {
            it.from <= period.last_day()
                && (self.has_lines_gone_on[it.subscription]
                    && line.is_none_or(|line| line == self.leads[it.subscription])
                    || it
                        .until
                        .is_none_or(|until| it.posted.unwrap_or(until).max(until) >= period.first_day()))
        };
        let open = self.holdings.iter().filter(is_open);
        let is_named = open.clone().any(|it| Some(it.line) == line);
        let mut all =
            Vec::from_iter(open.filter(|it| !is_named || Some(it.line) == line).map(|it| it.subscription));
        all.sort_unstable();
        all.dedup();
        all
    }

    /// The parts, and the bills that some of them cannot be given.
    pub fn split<'o>(&self, outcome: &'o Outcome) -> (Vec<Part>, Vec<&'o Bill>) {
        let mut shared = vec![false; outcome.bills.len()];
        let mut part = |(own, holder): (usize, &&str)| {
            let mut bills = Vec::new();
            for (bill, is_shared) in outcome.bills.iter().zip(&mut shared) {
                let claimants = self.claimants(None, self.history.cycle.period(bill.period));
                if claimants == [own] {
                    bills.push(bill.clone());
                } else if claimants.contains(&own) {
                    let part = self.part_of(bill, own);
                    *is_shared |= part.is_none();
                    bills.extend(part);
                }
            }
            // With no charge at all, an activation without a decision counts as refused.
            if outcome.decisions.is_none() && bills.iter().all(|bill| bill.total.is_zero()) {
                bills.clear();
            }
            let notices = outcome.notices.as_ref().and_then(|notices| self.notices_of(notices, own));
            let outcome =
                Outcome { bills, notices, decisions: outcome.decisions.clone(), ..Outcome::default() };
            Part { holder: (*holder).to_owned(), history: self.history_of(own), outcome }
        };
        let parts = self.holders.iter().enumerate().map(&mut part).collect();
        (
            parts,
            outcome
                .bills
                .iter()
                .zip(shared)
                .filter_map(|(bill, is_shared)| is_shared.then_some(bill))
                .collect(),
        )
    }

    fn history_of(&self, own: usize) -> History {
        let history = self.history;
        let indices =
            (0..history.events.len()).filter(|&index| self.owners[index].is_none_or(|it| it == own));
        let named =
            |index| Event { id: Some(history.event_id(index).into_owned()), ..history.events[index].clone() };
        let mut events = Vec::from_iter(indices.clone().map(named));
        if let Some((place, start)) = self.own_start(own) {
            events.insert(indices.filter(|&index| index < place).count(), start);
        }
        history.with_events(events)
    }

    /// The entries that are one subscription's. `None` if some entry may be its own or another's.
    fn own_entries<'e, T: Clone + 'e>(
        &self,
        entries: impl IntoIterator<Item = &'e T>,
        own: usize,
        place: impl Fn(&'e T) -> (Option<&'e str>, Period),
    ) -> Option<Vec<T>> {
        let mut kept = Vec::new();
        for entry in entries {
            let (line, period) = place(entry);
            match self.claimants(line, period).as_slice() {
                [only] if *only == own => kept.push(entry.clone()),
                several if several.contains(&own) => return None,
                _ => {}
            }
        }
        Some(kept)
    }

    fn part_of(&self, bill: &Bill, own: usize) -> Option<Bill> {
        let period = self.history.cycle.period(bill.period);
        let lines = bill.lines.as_ref().filter(|lines| !lines.is_empty() || bill.total.is_zero())?;
        let charged = lines.iter().filter(|line| !line.amount.is_zero());
        let lines = self.own_entries(charged, own, |it: &BillLine| (it.line.as_deref(), period))?;
        let prepaid = bill.prepaid.as_ref().and_then(|accounts| {
            self.own_entries(accounts, own, |it: &PrepaidStatement| (Some(it.line.as_str()), period))
        });
        let total = lines.iter().map(|line| line.amount).sum();
        Some(Bill {
            currency: bill.currency,
            lines: Some(lines),
            prepaid,
            ..Bill::of_total(bill.period, total)
        })
    }

    fn notices_of(&self, notices: &[Notice], own: usize) -> Option<Vec<Notice>> {
        self.own_entries(notices, own, |it: &Notice| {
            (it.line.as_deref(), self.history.cycle.period_of(it.at.day()))
        })
    }
}
