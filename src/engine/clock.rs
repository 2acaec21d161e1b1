//! What time alone brings about: months close and open, and notices fall due.

use super::allowance::Meter;
use super::contract::Contract;
use super::days::Days;
use super::month::OpenBill;
use super::payments::Issued;
use super::verdict::Billing;
use crate::domain::{Currency, LineKind, Moment, Money, Period};

impl Contract<'_> {
    #[inline(always)]
    pub fn advance(&mut self, to: Moment) -> Billing<()> {
        let day = to.day();
        while day > self.month.last_day {
            self.close_month()?;
            self.open_next_month()?;
        }
        if self.next_timer <= to.unix() {
            self.send_notices_due(to.unix())?;
        }
        (self.now, self.today) = (to, day);
        Ok(())
    }

    pub fn close_through(&mut self, last: Period) -> Billing<()> {
        while self.month.period <= last {
            self.close_month()?;
            let nothing_follows = self.end.is_some() && self.late_charges.is_empty();
            if self.month.period == last || nothing_follows {
                break;
            }
            self.open_next_month()?;
        }
        Ok(())
    }

    /// Has `send_notices_due` look again at this instant.
    pub fn wake_at(&mut self, unix: i64) {
        self.next_timer = self.next_timer.min(unix);
    }

    fn send_notices_due(&mut self, until: i64) -> Billing<()> {
        while self.next_timer <= until {
            self.now = self.tariff.market.zone.at(std::mem::replace(&mut self.next_timer, i64::MAX));
            self.today = self.now.day();
            if self.end.is_none_or(|end| self.today <= end) {
                self.block_where_due()?;
                self.warn_of_trial_end();
            }
        }
        Ok(())
    }

    fn close_month(&mut self) -> Billing<()> {
        let period = self.month.period;
        if self.next_timer != i64::MAX {
            self.send_notices_due(self.tariff.market.zone.start_of(period.next().first_day()).unix() - 1)?;
        }
        self.today = self.month.last_day;
        if self.contract_days() != Days::NONE {
            self.cut_for_deflation();
            if self.is_billed() {
                self.bill_fees()?;
                self.bill_options()?;
            }
            self.bill_fee_discount()?;
            self.bill_instalments();
            if self.is_billed() {
                self.bill_minimum()?;
            }
            self.note_withdrawable_fees()?;
            self.let_allowances_lapse();
            let outgoing = self.month.outgoing.filter(|&(_, last_day)| last_day == self.month.last_day);
            self.issued.push(Issued { period, tariff: outgoing.map_or(self.tariff, |(tariff, _)| tariff) });
        } else if self.month.is_blank() {
            return Ok(());
        }
        if period <= self.setting.until && self.is_billed() {
            self.bills.push(self.statement());
        }
        Ok(())
    }

    fn open_next_month(&mut self) -> Billing<()> {
        let (old_currency, follows_shortfall) = (self.month.currency, self.month.follows_shortfall);
        self.month = OpenBill::new(self.month.period.next(), self.tariff);
        self.month.follows_shortfall = follows_shortfall;
        self.today = self.month.period.first_day();
        if self.suspended_since.is_some() {
            self.month.suspended = Days::EVERY;
        }
        if old_currency != self.month.currency {
            self.change_currency(old_currency);
        }
        for line in &mut self.lines {
            line.days = if line.is_member() { Days::EVERY } else { Days::NONE };
            line.old_plan = None;
            line.meter = Meter::default();
            line.prepaid.iter_mut().for_each(|account| account.start_month());
        }
        self.drop_lapsed_options();
        if self.end.is_none() {
            self.now = self.tariff.market.zone.start_of(self.today);
            self.make_pending_change()?;
            self.renew_option_contents();
            self.top_up_all_members()?;
        }
        self.post_late_charges();
        Ok(())
    }

    fn post_late_charges(&mut self) {
        let period = self.month.period;
        let due: Vec<_> = self.late_charges.extract_if(.., |charge| charge.period == period).collect();
        for charge in due {
            self.month.add(LineKind::Roaming, charge.amount, charge.rule, self.tariff.readings);
            if charge.counts_toward_minimum {
                self.month.late_spend += charge.amount;
            }
        }
    }

    /// Restates every amount that outlives a month. What is no fee stays exact until it is billed.
    fn change_currency(&mut self, old: Currency) {
        let (market, new) = (self.tariff.market, self.month.currency);
        let convert = |amount: &mut Money| *amount = market.convert(*amount, old, new, Money::EXACT_PLACES);
        let of_members = self.lines.iter_mut().filter_map(|line| line.commitment.as_mut());
        of_members.chain(&mut self.commitment).for_each(|commitment| commitment.restate(&convert));
        self.devices.iter_mut().for_each(|device| device.restate(&convert));
        self.changes.withdrawable.iter_mut().for_each(|request| request.restate(&convert));
    }
}
