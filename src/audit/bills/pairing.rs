//! Brings an issued bill and the reference's to the same terms, so that the diff sees only what is
//! certainly wrong. Rounding is taken out, and what the evidence leaves open is set aside.

use std::collections::BTreeMap;

use crate::audit::account::AuditedAccount;
use crate::audit::documents::{IssuedBill, IssuedLine};
use crate::audit::evidence::{Bound, Extent, Source, UsageKind};
use crate::audit::records::Charged;
use crate::audit::timeline::lines_of;
use crate::domain::{Bill, BillLine, LineKind, Money, Percent, Share};
use crate::import::{Gross, Row, same_number};

pub const BLIND_TOTALS: &str = "totals above the fees, in periods whose usage was not given";
const MAY_HAVE_RISEN: &str = "other bills show a rise, and no whole period shows whether it applies";
const KINDS: usize = LineKind::ALL.len();
const FEES: [LineKind; 2] = [LineKind::MonthlyFee, LineKind::AccessFee];

/// A kind that invoices often show inside another.
const SHOWN_INSIDE: [(LineKind, LineKind); 5] = [
    (LineKind::AccessFee, LineKind::MonthlyFee),
    (LineKind::CallSetup, LineKind::Calls),
    (LineKind::Sms, LineKind::Calls),
    (LineKind::Data, LineKind::Calls),
    (LineKind::Roaming, LineKind::Calls),
];

pub struct Pairing<'a> {
    pub audited: &'a AuditedAccount<'a>,
    /// What the export charged for the period.
    pub charged: Option<&'a Charged>,
    /// The run's totals show usage of kinds that its files lack.
    pub totals_hold_unseen_usage: bool,
    pub possible_rise: Option<Percent>,
}

pub struct Paired {
    /// `None` where no bill is due.
    pub expected: Option<Bill>,
    pub actual: Bill,
    /// Parts of the bill that are not compared, each with the reason.
    pub set_aside: Vec<(String, Money, Row)>,
    /// Nothing of it is compared.
    pub is_blind: bool,
    /// Its total is right, and its lines are grouped otherwise than the reference's.
    pub is_regrouped: bool,
}

impl Paired {
    pub fn distance(&self) -> Money {
        (self.actual.total - self.expected.as_ref().map_or(Money::ZERO, |due| due.total)).abs()
    }
}

fn half_cents(count: usize) -> Money {
    Money::from_cents(1).share(Share::of(count as u64, 2u32))
}

impl Pairing<'_> {
    pub fn pair(&self, due: Option<&Bill>, issued: &IssuedBill) -> Paired {
        let mut right = LineKind::ALL.map(|kind| due.and_then(|due| due.sum(kind)).unwrap_or_default());
        for &(kind, more) in
            self.charged.iter().filter(|_| due.is_some()).flat_map(|charged| &charged.undetermined)
        {
            right[kind as usize] = (right[kind as usize] + more).to_cents();
        }
        let (actual, set_aside) = (Bill { total: issued.total.amount, ..issued.rest.clone() }, Vec::new());
        let mut paired =
            Paired { expected: due.cloned(), actual, set_aside, is_blind: false, is_regrouped: false };
        if due.and_then(|due| due.currency).is_some_and(|currency| currency != issued.currency) {
            return paired;
        }
        let evidence = &self.audited.evidence;
        let is_all_known = evidence.source == Source::History
            && !evidence.lacks_a_kind(issued.period)
            && evidence.usage_behind_total(issued.period) == Extent::Whole;
        match &issued.lines {
            Some(lines) if !(is_all_known && lines.iter().any(|line| line.kind.is_none())) => {
                self.by_lines(&mut right, issued, lines, &mut paired);
            }
            _ => self.by_total(&mut right, issued, &mut paired),
        }
        match &mut paired.expected {
            Some(expected) => {
                let rule = |kind| {
                    due?.lines
                        .as_ref()?
                        .iter()
                        .filter(|it| it.kind == kind)
                        .max_by_key(|it| it.amount.abs())?
                        .rule
                };
                let lines = LineKind::ALL.into_iter().zip(right).filter(|(_, amount)| !amount.is_zero());
                expected.lines =
                    Some(lines.map(|(kind, amount)| BillLine::new(kind, amount, rule(kind))).collect());
                expected.total = right.into_iter().sum();
            }
            None => {
                paired.actual.total -= right.into_iter().sum();
                paired.actual.currency = Some(issued.currency);
            }
        }
        paired
    }

    /// What a monthly fee comes to if a rise that the bills leave open applies to it.
    fn most_fee(&self, fee: Money) -> Option<Money> {
        Some(fee.raised_by(self.possible_rise?) + Money::from_cents(1))
    }

    /// What rounding the records' net costs may have put into a sum of them.
    fn of_records(&self) -> Money {
        self.charged.map_or(Money::ZERO, |charged| charged.rounding.abs())
    }

    fn by_total(&self, right: &mut [Money; KINDS], issued: &IssuedBill, paired: &mut Paired) {
        let (evidence, period) = (&self.audited.evidence, issued.period);
        let owed: Money = right.iter().copied().sum();
        // An operator may round what each line of the account pays.
        let lines = self.audited.line_count() as usize;
        let of_lines =
            if lines > 1 && !evidence.is_whole_outcome { half_cents(2 * lines) } else { Money::ZERO };
        let total = Gross { leeway: issued.total.leeway + of_lines + self.of_records(), ..issued.total };
        if total.admits(owed) {
            paired.actual.total = owed;
            return;
        }
        let open = |kind| match evidence.bound(period, kind) {
            Bound::AtMost(why) => Some((why, false)),
            Bound::Open(why) if kind == LineKind::ExitFee || UsageKind::billed_as(kind).is_some() => {
                Some((why, true))
            }
            _ => None,
        };
        let open = Vec::from_iter(LineKind::ALL.into_iter().filter_map(|kind| Some((kind, open(kind)?))));
        let least = owed - open.iter().map(|(kind, _)| right[*kind as usize]).sum();
        // A credit of just the excess shows that it was no usage.
        let is_excess = |credit: Gross| {
            Gross { leeway: total.leeway + credit.leeway, ..total }.admits(owed + credit.amount)
        };
        let reason =
            if paired.expected.is_none() || self.audited.documents().credited_since(period).any(is_excess) {
                None
            } else if total.amount > owed {
                let fee = right[LineKind::MonthlyFee as usize];
                match evidence.usage_behind_total(period) {
                    _ if self
                        .most_fee(fee)
                        .is_some_and(|most| total.amount - total.leeway <= owed - fee + most) =>
                    {
                        Some(format!("totals ({MAY_HAVE_RISEN})"))
                    }
                    _ if self.totals_hold_unseen_usage && evidence.lacks_a_kind(period) => {
                        Some(BLIND_TOTALS.to_owned())
                    }
                    Extent::Absent if !evidence.is_taken_for_idle(period) => Some(BLIND_TOTALS.to_owned()),
                    Extent::Partial => {
                        Some(format!("totals above the records seen ({})", evidence.why_partial()))
                    }
                    _ => open
                        .iter()
                        .find(|(_, (_, may_be_more))| *may_be_more)
                        .map(|(_, (why, _))| format!("totals ({why})")),
                }
            } else if total.amount >= least {
                open.first().map(|(_, (why, _))| format!("totals ({why})"))
            } else {
                open.iter().for_each(|(kind, _)| right[*kind as usize] = Money::ZERO);
                None
            };
        paired.is_blind = reason.is_some();
        paired.set_aside.extend(reason.map(|reason| (reason, total.amount, issued.row.clone())));
    }

    fn by_lines(
        &self,
        right: &mut [Money; KINDS],
        issued: &IssuedBill,
        lines: &[IssuedLine],
        paired: &mut Paired,
    ) {
        let (own, foreign): (Vec<&IssuedLine>, Vec<_>) =
            lines.iter().partition(|line| !self.is_foreign(line));
        for line in foreign {
            let reason = "lines of numbers that are not among the account's subscriptions";
            paired.set_aside.push((reason.to_owned(), line.gross.amount.to_cents(), line.row.clone()));
        }
        let mut given = LineKind::ALL.map(|kind| self.sum(&own, kind));
        let is_invoice = self.audited.documents().decisions.is_none();
        if is_invoice {
            for (inner, outer) in SHOWN_INSIDE.map(|(inner, outer)| (inner as usize, outer as usize)) {
                let more = given[outer].amount - right[outer];
                if given[inner].amount.is_zero() && right[inner].is_positive() && more.times(2) > right[inner]
                {
                    (given[inner].amount, paired.is_regrouped) = (right[inner], true);
                    given[outer].amount -= right[inner];
                }
            }
        }
        Self::share_unnamed(right, &mut given, &own, paired);
        self.apply_bounds(right, &given, issued, paired);
        let amounts: [Money; KINDS] = std::array::from_fn(|at| match given[at] {
            sum if sum.admits(right[at]) => right[at],
            sum if sum.leeway.is_zero() => sum.amount,
            sum => sum.amount.to_cents(),
        });
        let (owed, differing) =
            (right.iter().copied().sum(), (0..KINDS).filter(|&at| amounts[at] != right[at]));
        let mut off = Gross::default();
        differing.clone().for_each(|at| off += Gross { amount: given[at].amount - right[at], ..given[at] });
        if is_invoice && differing.count() > 1 && off.admits(Money::ZERO) && issued.gap.is_zero() {
            (paired.actual.total, paired.is_regrouped) = (owed, true);
        } else {
            paired.actual.total = amounts.into_iter().sum::<Money>() + issued.gap;
            paired.actual.lines = Some(self.bill_lines(&amounts, &own));
        }
    }

    fn is_foreign(&self, line: &IssuedLine) -> bool {
        let (rows, market) = (&self.audited.inputs.subscriptions, self.audited.signed.market);
        let is_listed = |number: &str| {
            rows.iter().any(|(row, _)| row.number.as_ref().is_none_or(|own| same_number(market, own, number)))
        };
        let is_number = |number: &&str| crate::import::international_number(market, number).is_some();
        matches!(self.audited.evidence.source, Source::Snapshot(_))
            && line.number.as_deref().filter(is_number).is_some_and(|number| !is_listed(number))
    }

    /// A kind's sum, with the leeway that its own lines earn.
    fn sum(&self, lines: &[&IssuedLine], kind: LineKind) -> Gross {
        let lines = Vec::from_iter(lines.iter().filter(|line| line.kind == Some(kind)));
        let mut sum = Gross::default();
        lines.iter().for_each(|line| sum += line.gross);
        // The reference rounds a kind once. An invoice rounds each fee, and each number's usage.
        let numbers = lines.iter().map(|line| &line.number).collect::<std::collections::BTreeSet<_>>().len();
        let parts = if FEES.contains(&kind) { lines.len() } else { numbers };
        let is_merged =
            lines.len() == 1 && lines[0].number.is_none() && self.audited.timeline.has_several_subscriptions;
        if (parts > 1 || is_merged) && self.audited.documents().decisions.is_none() {
            sum.leeway += half_cents(parts.max(2) + 1);
        } else if !sum.leeway.is_zero() {
            sum.leeway += half_cents(1);
        }
        if UsageKind::billed_as(kind).is_some() && !lines.is_empty() {
            sum.leeway += self.of_records();
        }
        sum
    }

    /// A line of no known kind may be what another kind lacks.
    fn share_unnamed(
        right: &[Money; KINDS],
        given: &mut [Gross; KINDS],
        lines: &[&IssuedLine],
        paired: &mut Paired,
    ) {
        let Some(first) = lines.iter().find(|line| line.kind.is_none()) else { return };
        let mut unnamed = Gross::default();
        lines.iter().filter(|line| line.kind.is_none()).for_each(|line| unnamed += line.gross);
        for (sum, &owed) in given.iter_mut().zip(right).filter(|(sum, owed)| !sum.admits(**owed)) {
            let lack = owed - sum.amount;
            let taken = lack.clamp(unnamed.amount.min(Money::ZERO), unnamed.amount.max(Money::ZERO));
            if !taken.is_zero() {
                *sum += Gross { amount: taken, leeway: unnamed.leeway + half_cents(1) };
                unnamed.amount -= taken;
            }
        }
        if unnamed.amount.abs() > unnamed.leeway + half_cents(1) {
            let reason = "lines of no known kind (a mapping's `kinds` can name them)";
            paired.set_aside.push((reason.to_owned(), unnamed.amount.to_cents(), first.row.clone()));
        }
    }

    /// Where the amount due is only known to lie in a range, what lies in it is taken for right.
    fn apply_bounds(
        &self,
        right: &mut [Money; KINDS],
        given: &[Gross; KINDS],
        issued: &IssuedBill,
        paired: &mut Paired,
    ) {
        let (mut unseen_usage, mut usage_gap) = (Money::ZERO, None);
        for (kind, (right, given)) in LineKind::ALL.into_iter().zip(right.iter_mut().zip(given)) {
            let amount = if given.admits(*right) { *right } else { given.amount.to_cents() };
            let (least, most, why) = match self.audited.evidence.bound(issued.period, kind) {
                // Usage that was not seen makes up for a shortfall. Its kinds come before this one.
                Bound::Exact
                    if kind == LineKind::MinimumSpend
                        && let Some(why) = usage_gap =>
                {
                    ((*right - unseen_usage).max(Money::ZERO), *right, why)
                }
                Bound::Exact
                    if kind == LineKind::MonthlyFee
                        && amount > *right
                        && let Some(most) =
                            self.most_fee(*right).filter(|&most| amount <= most + given.leeway) =>
                {
                    (*right, most.max(amount), MAY_HAVE_RISEN)
                }
                Bound::Exact => continue,
                Bound::AtLeast(why) => (*right, amount.max(*right), *usage_gap.insert(why)),
                Bound::AndMore(why) if kind == LineKind::Discount => (amount.min(*right), *right, why),
                Bound::AndMore(why) => (*right, amount.max(*right), why),
                Bound::AtMost(why) => (Money::ZERO, *right, why),
                Bound::Open(why) => (amount.min(Money::ZERO), amount.max(Money::ZERO), why),
            };
            *right = amount.clamp(least.min(most), most);
            let open = *right - Money::ZERO.clamp(least.min(most), most);
            if UsageKind::billed_as(kind).is_some() {
                unseen_usage += open;
            }
            if !open.is_zero() && *right == amount {
                paired.set_aside.push((
                    format!("`{kind}` lines ({why})"),
                    open,
                    issued.row_of(Some(kind)).clone(),
                ));
            }
        }
    }

    /// One line for each kind, or for each kind and number where the account has several subscriptions.
    fn bill_lines(&self, amounts: &[Money; KINDS], lines: &[&IssuedLine]) -> Vec<BillLine> {
        let (history, market) = (self.audited.history(), self.audited.signed.market);
        let mut all = Vec::new();
        for (kind, &amount) in LineKind::ALL.into_iter().zip(amounts) {
            let mut by_line = BTreeMap::<Option<&String>, Money>::new();
            for line in lines
                .iter()
                .filter(|line| line.kind == Some(kind) && self.audited.timeline.has_several_subscriptions)
            {
                let known = |number| lines_of(history).find(|known| same_number(market, known, number));
                *by_line.entry(line.number.as_deref().and_then(known)).or_default() +=
                    line.gross.amount.to_cents();
            }
            let rest = amount - by_line.values().copied().sum();
            let is_rounding = rest.abs() <= Money::from_cents(1).times(by_line.len() as u64);
            let taker = by_line.keys().next().copied().filter(|_| is_rounding).flatten();
            *by_line.entry(taker).or_default() += rest;
            let parts = by_line.into_iter().filter(|(_, amount)| !amount.is_zero());
            all.extend(
                parts.map(|(line, amount)| BillLine {
                    line: line.cloned(),
                    ..BillLine::new(kind, amount, None)
                }),
            );
        }
        all
    }
}
