//! Offers, handsets, early upgrades, and the direct-debit reduction.

use super::Move;
use crate::domain::{Action, Day, DevicePurchase, Money, Offer, Share};
use crate::generate::draft::Draft;
use crate::generate::payments::nth_bill_issued;
use crate::spec::{Price, Tariff};

impl<'c> Draft<'_, 'c> {
    /// A commitment, mostly of a lawful length, with a discount on either side of its fees.
    pub fn offer(&self, tariff: Tariff<'_>, is_committed: bool) -> Offer {
        let (random, terms) = (self.random, tariff.terms);
        if !is_committed || (terms.commitment.none && random.percent(85)) {
            return Offer::default();
        }
        let longest = tariff.market.longest_commitment_months.unwrap_or(24);
        let listed =
            terms.commitment.lengths.as_ref().and_then(|lengths| random.among(&lengths.months).copied());
        let required = terms.entry.required_commitment.as_ref().map(|rule| rule.months);
        let usual = required.or(listed).unwrap_or(random.pick([12.min(longest), longest, longest]));
        let months = random.weighted(&[(94, usual), (4, random.within(0..=longest)), (2, longest + 1)]);
        let value = self.estimate.value(tariff, self.today()).max(Money::from_cents(100));
        let whole_fees = value.times(random.within(1..=months.max(1)).into());
        let discount = match self.budget(tariff, months) {
            Some(budget) => random.pick([Money::ZERO, Money::ZERO, budget, random.tenths_of(budget, 1..=9)]),
            None => random.pick([
                Money::ZERO,
                whole_fees,
                random.tenths_of(value, 1..=40),
                random.tenths_of(value, 1..=260),
                value.times(30),
            ]),
        };
        let minds_debit = self.mix.has(Move::CancelDirectDebit) || self.mix.has(Move::Transfer);
        let reduction = terms.direct_debit.as_ref().map(|debit| tariff.stated(debit.amount, self.today()));
        let has_reduction = random.percent(if reduction.is_none() {
            1
        } else if minds_debit {
            85
        } else {
            25
        });
        let has_fee_discount =
            tariff.price_start(Price::FeeDiscount, self.today()).is_some() && random.percent(35);
        // The first day without a trial is asked for as often as those with one.
        let trial_is_open = terms
            .trial
            .as_ref()
            .map(|trial| trial.offered_until.is_none_or(|last| self.today() <= last.plus_days(1)));
        Offer {
            commitment_months: months,
            discount: discount + reduction.filter(|_| has_reduction).unwrap_or_default(),
            service_discount: if random.percent(if terms.early_upgrade.is_some() { 40 } else { 12 }) {
                discount.share(Share::of(random.within(1..=4), 4u32)).to_cents()
            } else {
                Money::ZERO
            },
            direct_debit_discount: has_reduction,
            paper_bill: has_reduction && random.percent(6),
            trial: random.below(200) < trial_is_open.map_or(1, |is_open| if is_open { 100 } else { 20 }),
            iphone: random.percent(if terms.joining_groups.is_some() { 25 } else { 1 }),
            fee_discount_months: if has_fee_discount {
                random.pick([months, months, random.within(1..=longest)])
            } else {
                0
            },
        }
    }

    fn budget(&self, tariff: Tariff<'_>, months: u32) -> Option<Money> {
        tariff.terms.budget.as_ref()?;
        let price = if months > 12 { Price::TeamBudget24 } else { Price::TeamBudget12 };
        tariff.price(price, self.today(), tariff.market.currency_on(self.today()))
    }

    pub(super) fn device(&self, is_committed: bool) -> DevicePurchase {
        let (random, tariff) = (self.random, self.tariff());
        let terms = tariff.terms;
        let mut offer = self.offer(tariff, is_committed && !terms.commitment.none);
        (offer.discount, offer.trial) = (offer.service_discount, false);
        if terms.commitment.none && terms.direct_debit.is_some() && random.percent(45) {
            (offer.direct_debit_discount, offer.paper_bill) = (true, random.percent(6));
        }
        let running = self
            .estimate
            .commitment
            .map_or(0, |held| held.end.year_month().months_since(held.start.year_month()).unsigned_abs());
        let budget = self.budget(tariff, if is_committed { offer.commitment_months } else { running });
        let near_budget =
            budget.map(|budget| budget + Money::from_cents(random.pick([-100, 0, 50, 100, 101])));
        let reduction = terms.direct_debit.as_ref().map(|debit| tariff.stated(debit.amount, self.today()));
        let base = near_budget.filter(|price| price.is_positive() && random.percent(45));
        let base = base
            .unwrap_or_else(|| random.tenths_of(self.scale(), 10..=if budget.is_some() { 90 } else { 240 }));
        let part = |most| base.share(Share::of(random.within(1..=most), 10u32)).to_cents();
        let benefit = random.weighted(&[(20, Money::ZERO), (70, part(7)), (10, base)]);
        let months = terms.devices.benefit.as_ref().map(|benefit| benefit.months);
        let usual = months
            .or(Some(offer.commitment_months).filter(|&months| months > 0))
            .unwrap_or(random.pick([12, 24]));
        let others = self.pool.siblings(tariff).filter(|&plan| plan != tariff && months.is_some());
        let lists_others = random.percent(70);
        let use_budget = budget.is_some() && random.percent(45);
        DevicePurchase {
            price: base + reduction.filter(|_| offer.direct_debit_discount).unwrap_or_default(),
            benefit: if use_budget { Money::ZERO } else { benefit },
            instalments: random.weighted(&[
                (if budget.is_some() { 150 } else { 25 }, 0),
                (65, usual),
                (10, random.within(1..=36)),
            ]),
            use_budget,
            benefit_on: others.filter(|_| lists_others).map(|plan| (plan.plan.id.clone(), part(9))).collect(),
            offer,
        }
    }

    /// A handset for the lead, now.
    pub fn take_device(&mut self) {
        let is_signed_today =
            self.estimate.commitment.is_some_and(|commitment| commitment.start == self.today());
        let device = self.device(self.random.percent(if is_signed_today { 40 } else { 75 }));
        self.emit(Action::BuyDevice(Box::new(device)));
    }

    pub(super) fn buy_device(&mut self) {
        self.aim([self.random.among(self.estimate.deadlines()).filter(|_| self.random.percent(50))]);
        match self.random.among(self.estimate.places(false).skip(1)).filter(|_| self.random.percent(20)) {
            Some(line) => {
                self.emit_on(line, Action::BuyDevice(Box::new(self.device(self.random.percent(50)))))
            }
            None => self.take_device(),
        }
    }

    pub(super) fn upgrade_early(&mut self) {
        let random = self.random;
        let rules = self.tariff().terms.early_upgrade.as_ref();
        let held = self.estimate.running_commitment(self.today());
        let wait = rules.map_or(0, |rules| rules.wait.bills);
        let has_waited =
            held.is_some_and(|held| nth_bill_issued(self.setting.cycle, held.start, wait) <= self.today());
        if (held.is_none() && random.percent(85)) || (has_waited && random.percent(50)) {
            self.emit(Action::BuyDevice(Box::new(self.device(true))));
        }
        self.pinned = false;
        let opens = rules
            .zip(self.estimate.commitment)
            .map(|(rules, held)| nth_bill_issued(self.setting.cycle, held.start, rules.wait.bills));
        let later = opens.map(|day| day.plus_days(random.signed(2..=200)));
        self.aim([
            opens,
            opens,
            opens,
            opens,
            later,
            later,
            self.estimate.commitment.map(|commitment| commitment.end),
        ]);
        let plan = self.pick_target().filter(|_| random.percent(55)).map(|plan| plan.plan.id.clone());
        self.emit(Action::EarlyUpgrade { device: Box::new(self.device(random.percent(90))), plan });
    }

    pub(super) fn pay_off_device(&mut self) {
        if self.estimate.device_bought.is_none() && self.random.percent(90) {
            self.take_device();
        }
        self.drift();
        self.emit(Action::PayOffDevice);
    }

    /// The days on which a direct-debit reduction stops being owed.
    pub(super) fn debit_edges(&self) -> [Option<Day>; 2] {
        let held = self.tariff().terms.direct_debit.as_ref().zip(self.estimate.direct_debit_since);
        [
            held.map(|(debit, since)| {
                nth_bill_issued(self.setting.cycle, since, debit.cancelled_before.bills)
            }),
            held.map(|(debit, since)| since.plus_months(debit.months)),
        ]
    }

    pub(super) fn secure_reduction(&mut self) {
        if self.estimate.direct_debit_since.is_none()
            && self.tariff().terms.direct_debit.is_some()
            && self.random.percent(70)
        {
            let mut device = self.device(true);
            device.price += self.scale().times(10);
            device.offer.direct_debit_discount = true;
            self.emit(Action::BuyDevice(Box::new(device)));
        }
    }

    pub(super) fn cancel_direct_debit(&mut self) {
        self.secure_reduction();
        let [bills, months] = self.debit_edges();
        self.aim([bills, bills, months]);
        self.emit(Action::CancelDirectDebit);
        if self.random.percent(30) {
            self.pause();
            if self.random.percent(50) {
                self.emit(Action::StartDirectDebit);
            }
            let offer = Offer { direct_debit_discount: true, ..self.offer(self.tariff(), true) };
            let price = self.random.tenths_of(self.scale(), 30..=120);
            self.emit(Action::BuyDevice(Box::new(DevicePurchase {
                price,
                offer,
                ..DevicePurchase::default()
            })));
        }
    }
}
