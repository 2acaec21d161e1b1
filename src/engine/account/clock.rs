//! What time alone brings about: periods close and open, and notices and top-ups fall due.

use crate::domain::{Bill, Day, Moment};
use crate::engine::allowances::{block_where_due, renew_option_contents};
use crate::engine::billing::{
    close_period, cut_for_deflation, post_late_charges, start_period, totalled, warn_of_trial_end,
};
use crate::engine::error::Billing;
use crate::engine::fees::top_up_all_members;
use crate::engine::ledger::Ledger;
use crate::engine::requests::{gather_debts, make_pending_change, start_own_subscriptions};
use crate::engine::state::{AccountState, Days, Line, Subscription};

/// An account from its first event on.
pub struct Running<'c> {
    pub state: AccountState<'c>,
    pub subs: Vec<Subscription<'c>>,
    pub bills: Vec<Bill>,
}

impl<'c> Running<'c> {
    pub fn new(state: AccountState<'c>, ledger: &mut Ledger) -> Self {
        open_ledger(&state, ledger);
        Running { state, subs: Vec::new(), bills: Vec::new() }
    }

    #[inline(always)]
    pub fn advance(&mut self, ledger: &mut Ledger, to: Moment) -> Billing<()> {
        let day = to.day();
        if day > self.state.last_day || ledger.next_timer.is_some_and(|due| due <= to.unix()) {
            self.catch_up(ledger, day, to.unix())?;
        }
        (self.state.now, self.state.today) = (to, day);
        Ok(())
    }

    /// Opens the period of `day`, and does what is due through an instant.
    pub fn catch_up(&mut self, ledger: &mut Ledger, day: Day, unix: i64) -> Billing<()> {
        while day > self.state.last_day {
            self.close(ledger)?;
            self.open_next(ledger)?;
        }
        self.run_timers(ledger, unix)
    }

    /// Closes every period through the history's `until`.
    pub fn close_all(&mut self, ledger: &mut Ledger) -> Billing<()> {
        while self.state.period <= self.state.until {
            self.close(ledger)?;
            let is_over = |sub: &Subscription<'_>| {
                sub.end.is_some()
                    && ledger.charges(sub.number).late.is_empty()
                    && !sub.lines.iter().any(Line::has_bills_to_come)
            };
            if self.state.period == self.state.until || self.subs.iter().all(is_over) {
                break;
            }
            self.open_next(ledger)?;
        }
        Ok(())
    }

    fn run_timers(&mut self, ledger: &mut Ledger, through: i64) -> Billing<()> {
        let account = &mut self.state;
        while let Some(due) = ledger.next_timer.take_if(|due| *due <= through) {
            account.now = account.market.zone.at(due);
            account.today = account.now.day();
            start_own_subscriptions(account, &mut self.subs, ledger);
            for sub in self.subs.iter_mut().filter(|sub| sub.end.is_none_or(|end| account.today <= end)) {
                block_where_due(account, sub, ledger)?;
                warn_of_trial_end(account, sub, ledger);
                if account.month_turn() == Some(due) {
                    top_up_all_members(account, sub, ledger)?;
                }
            }
            account.month_turn().into_iter().filter(|&turn| turn > due).for_each(|turn| ledger.wake_at(turn));
        }
        Ok(())
    }

    fn close(&mut self, ledger: &mut Ledger) -> Billing<()> {
        if ledger.next_timer.is_some() {
            let end = self.state.market.zone.start_of(self.state.last_day.plus_days(1));
            self.run_timers(ledger, end.unix() - 1)?;
        }
        let account = &mut self.state;
        account.today = account.last_day;
        for sub in &self.subs {
            if sub.contract_days(account) != Days::NONE {
                cut_for_deflation(account, sub, ledger);
            }
        }
        let mut parts = Vec::new();
        for sub in &mut self.subs {
            parts.extend(close_period(account, sub, ledger)?);
        }
        if account.is_billed() && account.period <= account.until {
            self.bills.extend(totalled(account, ledger, &parts));
        }
        Ok(())
    }

    fn open_next(&mut self, ledger: &mut Ledger) -> Billing<()> {
        let (old_currency, account) = (self.state.currency, &mut self.state);
        account.turn_period();
        open_ledger(account, ledger);
        self.subs.iter_mut().for_each(|sub| start_period(account, sub, old_currency));
        for sub in &mut self.subs {
            if sub.end.is_none() {
                make_pending_change(account, sub, ledger)?;
                renew_option_contents(account, sub);
                top_up_all_members(account, sub, ledger)?;
            }
            post_late_charges(account, sub, ledger);
        }
        if self.subs.len() > 1 {
            gather_debts(account, &mut self.subs);
        }
        Ok(())
    }

    /// Pays the account's oldest unpaid bill.
    pub fn pay(&mut self) {
        let unpaid = |sub: &Subscription<'_>| sub.issued.get(sub.payments_listed).map(|bill| bill.period);
        let Some(oldest) = self.subs.iter().filter_map(unpaid).min() else { return };
        self.subs
            .iter_mut()
            .filter(|sub| unpaid(sub) == Some(oldest))
            .for_each(|sub| sub.payments_listed += 1);
    }
}

fn open_ledger(account: &AccountState<'_>, ledger: &mut Ledger) {
    ledger.open_period(account.period);
    account
        .month_turn()
        .into_iter()
        .filter(|&turn| turn > account.now.unix())
        .for_each(|turn| ledger.wake_at(turn));
}
