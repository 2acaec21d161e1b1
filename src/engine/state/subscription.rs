//! One plan that an account holds, with the lines on it.

use super::account::AccountState;
use super::balances::Meter;
use super::bills::Issued;
use super::changes::Changes;
use super::commitment::{Commitment, RunningDiscount};
use super::days::Days;
use super::devices::{Device, Mandate};
use super::group::GroupState;
use super::line::{Line, Onward};
use super::period::OpenPeriod;
use crate::domain::{DEFAULT_LINE, Day, Payments, Period, did_you_mean};
use crate::engine::error::{Billing, BillingError};
use crate::spec::{AllowanceSharing, Bucket, Readings, Tariff, Terms};

pub struct Subscription<'c> {
    /// Its place in the account.
    pub number: usize,
    pub tariff: Tariff<'c>,
    pub start: Day,
    /// An `assumed` activation says only that it had begun by then.
    pub start_is_assumed: bool,
    /// The last day, once it is known.
    pub end: Option<Day>,
    pub business: bool,
    pub existing_customer: bool,
    pub suspended_since: Option<Day>,
    /// The one that was signed for the plan. It binds the holder.
    pub commitment: Option<Commitment<'c>>,
    pub fee_discount: Option<RunningDiscount<'c>>,
    pub changes: Changes<'c>,
    /// Every line that was ever a member.
    pub lines: Vec<Line<'c>>,
    pub holder: usize,
    pub group: GroupState,
    pub this_period: OpenPeriod<'c>,
    /// The account's bills that it had days on.
    pub issued: Vec<Issued<'c>>,
    /// How many of them a `pay` event has paid.
    pub payments_listed: usize,
}

impl<'c> Subscription<'c> {
    pub fn new(number: usize, tariff: Tariff<'c>, start: Day, line: Option<&str>) -> Self {
        Subscription {
            number,
            tariff,
            start,
            start_is_assumed: false,
            end: None,
            business: false,
            existing_customer: false,
            suspended_since: None,
            commitment: None,
            fee_discount: None,
            changes: Changes::default(),
            lines: vec![Line::new(line.unwrap_or(DEFAULT_LINE))],
            holder: 0,
            group: GroupState::default(),
            this_period: OpenPeriod::on(tariff),
            issued: Vec::new(),
            payments_listed: 0,
        }
    }

    pub fn terms(&self) -> &'c Terms {
        self.tariff.terms
    }

    pub fn readings(&self) -> &'c Readings {
        self.tariff.readings
    }

    /// Its first day, for a charge of this plan that goes by it.
    pub fn known_start(&self, tariff: Tariff<'c>) -> Billing<Day> {
        Some(self.start).filter(|&start| start > Day::EARLIEST && !self.start_is_assumed).ok_or_else(|| {
            let plan = &tariff.plan.id;
            BillingError::unknown_fact(format!(
                "the charges of `{plan}` go by the day on which the contract began; give it as `since`"
            ))
        })
    }

    /// Which of its periods this is, from 1.
    pub fn number_of(&self, period: Period, tariff: Tariff<'c>) -> Billing<u32> {
        let first = period.cycle().period_of(self.known_start(tariff)?);
        Ok((period.periods_since(first) + 1).max(0).unsigned_abs())
    }

    /// Makes the plan that rates this day's usage the present one. Returns the one to put back.
    pub fn take_up_rating_plan(&mut self, day: Day) -> Tariff<'c> {
        match self.this_period.outgoing.filter(|&(_, last_day)| day <= last_day) {
            Some((outgoing, _)) => std::mem::replace(&mut self.tariff, outgoing),
            None => self.tariff,
        }
    }

    /// Whether it has a line in service on a day that is today or later.
    pub fn serves(&self, id: &str, day: Day) -> bool {
        let runs = |line: usize| self.end.into_iter().chain(self.lines[line].left).all(|last| day <= last);
        self.find_line(id).is_some_and(runs)
    }

    /// The latest closed period that it can have had days in.
    pub fn last_billed_period(&self, account: &AccountState<'c>) -> Period {
        let previous = account.period.plus(-1);
        self.end.map_or(previous, |end| account.period_of(end).min(previous))
    }

    /// The days of the open period on which it runs.
    pub fn contract_days(&self, account: &AccountState<'c>) -> Days {
        let until_end = self.end.map_or(Days::EVERY, |end| Days::through(end, account.period));
        Days::all(account.period) & Days::from(self.start, account.period) & until_end
    }

    #[inline(always)]
    pub fn meter(&self, line: usize, bucket: Bucket) -> &Meter {
        if self.is_shared(bucket) { &self.group.pool } else { &self.lines[line].meter }
    }

    #[inline(always)]
    pub fn meter_mut(&mut self, line: usize, bucket: Bucket) -> &mut Meter {
        if self.is_shared(bucket) { &mut self.group.pool } else { &mut self.lines[line].meter }
    }

    pub fn devices(&self) -> impl Iterator<Item = &Device<'c>> {
        self.lines.iter().flat_map(|line| &line.devices)
    }

    /// Each device's line and its place there, in the order of purchase.
    pub fn devices_in_order(&self) -> Vec<(usize, usize)> {
        let places = |line: usize| (0..self.lines[line].devices.len()).map(move |index| (line, index));
        let mut all = Vec::from_iter((0..self.lines.len()).flat_map(places));
        all.sort_by_key(|&(line, index)| self.lines[line].devices[index].number);
        all
    }

    /// Each direct-debit reduction, with its line.
    pub fn mandates(&self) -> Vec<(usize, Mandate<'c>)> {
        self.lines
            .iter()
            .enumerate()
            .flat_map(|(index, line)| line.mandates.iter().map(move |mandate| (index, mandate.clone())))
            .collect()
    }

    /// The first of these new lines that is listed twice or is a member already.
    pub fn first_repeated<'l>(&self, lines: &'l [String]) -> Option<&'l String> {
        let repeated = |&(index, id): &(usize, &String)| lines[..index].contains(id) || self.is_member(id);
        lines.iter().enumerate().find(repeated).map(|(_, id)| id)
    }

    #[inline(always)]
    pub fn is_shared(&self, bucket: Bucket) -> bool {
        self.terms().group.as_ref().is_some_and(|group| group.sharing_rule.is_some())
            && match self.readings().allowance_sharing {
                AllowanceSharing::AllPooled => true,
                AllowanceSharing::AllPerMember => false,
                AllowanceSharing::DataPerMember => !matches!(bucket, Bucket::Data | Bucket::RoamingData),
            }
    }

    /// A commitment's last day, as things stand today.
    pub fn last_day_of(&self, account: &AccountState<'c>, commitment: &Commitment<'c>) -> Day {
        self.suspended_since.map_or(commitment.last_day, |since| {
            commitment.extended(self.tariff, since, account.today.plus_days(1))
        })
    }

    /// The latest of a line's commitments that has not run out.
    pub fn running_commitment_of(&self, account: &AccountState<'c>, line: usize) -> Option<&Commitment<'c>> {
        let held = if line == self.holder { &self.commitment } else { &self.lines[line].commitment };
        held.as_ref()?
            .parts()
            .rfind(|part| (part.start..=self.last_day_of(account, part)).contains(&account.today))
    }

    /// The holder's.
    pub fn running_commitment(&self, account: &AccountState<'c>) -> Option<&Commitment<'c>> {
        self.running_commitment_of(account, self.holder)
    }

    pub fn running_commitment_mut(&mut self, account: &AccountState<'c>) -> Option<&mut Commitment<'c>> {
        let days = self.running_commitment(account).map(|running| (running.start, running.last_day))?;
        self.commitment.as_mut()?.part_mut(|part| (part.start, part.last_day) == days)
    }

    /// Where a line's commitment is kept.
    pub fn commitment_slot(&mut self, line: usize) -> &mut Option<Commitment<'c>> {
        if line == self.holder { &mut self.commitment } else { &mut self.lines[line].commitment }
    }

    /// Whether it still runs, and ends with the period because its line joins another account's group.
    pub fn is_joining_group(&self, today: Day) -> bool {
        self.lines[self.holder].onward == Some(Onward::Group) && self.end >= Some(today)
    }

    /// Whether a line's contract has outlasted its time in this subscription.
    pub fn has_gone_on(&self, line: usize, today: Day) -> bool {
        self.lines[line].onward.is_some() && !(line == self.holder && self.is_joining_group(today))
    }

    /// Whether a line's contract is still to be ended.
    pub fn is_under_contract(&self, line: usize) -> bool {
        self.end.is_none() || self.lines[line].onward.is_some()
    }

    pub fn find_line(&self, id: &str) -> Option<usize> {
        self.lines.iter().rposition(|line| line.id == id)
    }

    pub fn is_member(&self, id: &str) -> bool {
        self.find_line(id).is_some_and(|line| self.lines[line].is_member())
    }

    /// The line that an event names, which is or once was a member.
    #[inline(always)]
    pub fn known_line(&mut self, id: Option<&str>) -> Billing<usize> {
        id.map_or(Ok(self.holder), |id| self.named_line(id))
    }

    fn named_line(&mut self, id: &str) -> Billing<usize> {
        let found = self.find_line(id);
        if std::mem::take(&mut self.group.holder_unnamed) && found.is_none() {
            self.lines[self.holder].id = id.to_owned();
            return Ok(self.holder);
        }
        if found.is_none() && self.group.admits_any_line {
            self.this_period.precedents.clear();
            self.lines.push(Line::new(id));
            return Ok(self.lines.len() - 1);
        }
        found.ok_or_else(|| {
            let known = self.lines.iter().map(|line| line.id.as_str());
            BillingError::senseless(format!("unknown line `{id}`{}", did_you_mean(id, known)))
        })
    }

    /// How many postpaid and prepaid members there are.
    pub fn head_count(&self) -> (u32, u32) {
        let members = self.lines.iter().filter(|line| line.is_member());
        members.fold((0, 0), |(postpaid, prepaid), line| match line.prepaid {
            Some(_) => (postpaid, prepaid + 1),
            None => (postpaid + 1, prepaid),
        })
    }

    /// The plan that rates a line.
    pub fn tariff_of(&self, line: usize) -> Tariff<'c> {
        self.lines[line].old_plan.unwrap_or(self.lines[line].plan_beside(self.tariff))
    }

    /// The paid bills and the unpaid ones, oldest first.
    pub fn paid_and_unpaid(&self, account: &AccountState<'c>) -> (&[Issued<'c>], &[Issued<'c>]) {
        self.issued.split_at(match account.payments {
            Payments::OnTime => self.issued.partition_point(|bill| bill.due() <= account.today),
            Payments::Listed => self.payments_listed,
        })
    }

    pub fn has_paid(&self, account: &AccountState<'c>, bills: u32) -> bool {
        self.paid_and_unpaid(account).0.len() >= bills as usize
    }
}
