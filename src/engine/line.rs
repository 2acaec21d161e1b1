//! The lines of an account.

use super::BillingError;
use super::allowance::Meter;
use super::commitment::Commitment;
use super::contract::Contract;
use super::days::Days;
use super::free_app::ChosenApp;
use super::options::HeldOption;
use super::prepaid::PrepaidAccount;
use super::verdict::Billing;
use crate::domain::{Day, did_you_mean};
use crate::spec::Tariff;

pub struct Line<'c> {
    pub id: String,
    /// Set for a prepaid member.
    pub prepaid: Option<PrepaidAccount>,
    /// Its last day, once it has left.
    pub left: Option<Day>,
    /// The days of the open month on which it is a member.
    pub days: Days,
    /// The plan it keeps until the open month ends.
    pub old_plan: Option<Tariff<'c>>,
    /// A further line's own commitment.
    pub commitment: Option<Commitment<'c>>,
    pub meter: Meter,
    pub options: Vec<HeldOption<'c>>,
    pub options_barred: bool,
    pub app: Option<ChosenApp>,
}

impl Line<'_> {
    pub fn new(id: &str) -> Self {
        Line {
            id: id.to_owned(),
            prepaid: None,
            left: None,
            days: Days::EVERY,
            old_plan: None,
            commitment: None,
            meter: Meter::default(),
            options: Vec::new(),
            options_barred: false,
            app: None,
        }
    }

    pub fn is_member(&self) -> bool {
        self.left.is_none()
    }

    pub fn is_prepaid(&self) -> bool {
        self.prepaid.is_some()
    }
}

impl<'c> Contract<'c> {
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
        if std::mem::take(&mut self.holder_unnamed) && found.is_none() {
            self.lines[self.holder].id = id.to_owned();
            return Ok(self.holder);
        }
        if found.is_none() && self.admits_any_line {
            self.month.precedents.clear();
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
        self.lines[line].old_plan.unwrap_or(self.tariff)
    }

    /// Makes a line a member from today. One that comes back keeps its month so far.
    pub fn admit(&mut self, id: &str, prepaid: bool) -> usize {
        let returning = self.find_line(id).filter(|&line| self.lines[line].is_prepaid() == prepaid);
        let index = returning.unwrap_or_else(|| {
            self.lines.push(Line {
                days: Days::NONE,
                prepaid: prepaid.then(PrepaidAccount::default),
                ..Line::new(id)
            });
            self.lines.len() - 1
        });
        let line = &mut self.lines[index];
        line.left = None;
        line.days = line.days | Days::from(self.today, self.month.period);
        index
    }

    /// Ends a line's membership with today. Its commitment and devices go with it.
    pub fn release(&mut self, index: usize) {
        self.end_options(index, Days::through(self.today, self.month.period));
        self.hand_over_devices(index);
        let line = &mut self.lines[index];
        line.left = Some(self.today);
        line.days = line.days & Days::through(self.today, self.month.period);
        line.commitment = None;
    }
}
