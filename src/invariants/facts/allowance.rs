//! The least and the most that a month's allowance can be.

use super::{Month, ObservedContract};
use crate::domain::{Action, Day};
use crate::spec::{Allowance, AllowanceChange, Bucket, OptionPrice, PartMonthAllowance, Price};

/// In seconds, messages or bytes.
#[derive(Clone, Copy, Default)]
pub struct Included<'a> {
    /// The plan's entry at the month's end.
    pub entry: Option<&'a Allowance>,
    pub least: u64,
    /// With every option and promotion that may apply.
    pub most: u64,
    /// The size of the automatic blocks that follow, and all that they can come to.
    pub block: u64,
    pub in_blocks: u64,
}

impl<'a> Included<'a> {
    pub fn of(bucket: Bucket, month: &Month<'a>, contract: &ObservedContract<'a>) -> Self {
        let tariff = month.tariff;
        let entry_on = |day: Day| {
            tariff.plan.allowances.iter().rfind(|entry| {
                entry.is_main(bucket)
                    && entry.from.is_none_or(|from| from <= day)
                    && entry.until.is_none_or(|until| day <= until)
            })
        };
        let entry = entry_on(month.last_day);
        let may_start_late = tariff.readings.allowance_change == AllowanceChange::NextPeriod
            || entry.is_some_and(|entry| entry.new_customers.is_some());
        let sizes = [month.first_day.plus_days(-i32::from(may_start_late)), month.first_day, month.last_day]
            .map(|day| {
                entry_on(day).map_or(Some(0), |entry| tariff.quantity(bucket, entry.amount, day).ok())
            });
        let least = sizes.iter().map(|size| size.unwrap_or(0)).min().unwrap_or(0);
        let most = sizes.iter().map(|size| size.unwrap_or(u64::MAX)).max().unwrap_or(0);
        let is_cut = tariff.readings.part_month_allowance == PartMonthAllowance::ByDays
            && contract.lines.iter().any(|line| line.from > month.first_day && line.from <= month.last_day);
        let blocks = entry.and_then(Allowance::blocks);
        let block =
            blocks.and_then(|blocks| tariff.quantity(bucket, blocks.size, month.last_day).ok()).unwrap_or(0);
        Included {
            entry,
            block,
            in_blocks: block
                .saturating_mul(blocks.and_then(|blocks| blocks.most).map_or(u64::MAX, u64::from)),
            least: if is_cut { 0 } else { least },
            most: most.saturating_add(extras(bucket, month, contract)),
        }
    }
}

/// The most that options, data blocks and promotions add.
fn extras(bucket: Bucket, month: &Month<'_>, contract: &ObservedContract<'_>) -> u64 {
    let tariff = month.tariff;
    let (part, each) = match bucket {
        Bucket::Minutes => (OptionPrice::Minutes, 60),
        Bucket::Sms => (OptionPrice::Sms, 1),
        Bucket::Data => (OptionPrice::Mb, tariff.readings.mega()),
        _ => return 0,
    };
    let mut extra = 0u64;
    for request in contract.not_refused().take_while(|request| request.day <= month.last_day) {
        let Action::AddOption { option } = &request.event.action else { continue };
        let option = crate::spec::option_id(option);
        let is_monthly =
            tariff.option_price(&option, OptionPrice::Fee, month.last_day, month.currency).is_some();
        if is_monthly || request.day >= month.first_day {
            let counts = [month.first_day, request.day, month.last_day]
                .map(|day| tariff.option_count(&option, part, day));
            let block =
                tariff.terms.data_blocks.as_ref().filter(|it| it.option == option && bucket == Bucket::Data);
            let block =
                block.map(|block| tariff.quantity(bucket, block.amount, request.day).unwrap_or(u64::MAX));
            let listed = counts.into_iter().max().flatten().unwrap_or(0).saturating_mul(each);
            extra = extra.saturating_add(block.unwrap_or(listed));
        }
    }
    if bucket == Bucket::Minutes && may_have_promotion(month, contract) {
        let counts = [month.first_day, month.last_day].map(|day| tariff.count(Price::PromoMinutes, day));
        extra = extra.saturating_add(counts.into_iter().max().flatten().unwrap_or(0).saturating_mul(each));
    }
    extra
}

fn may_have_promotion(month: &Month<'_>, contract: &ObservedContract<'_>) -> bool {
    let terms = month.tariff.terms;
    let Some(promotion) = &terms.promotion else { return false };
    let after_trial = terms.trial.as_ref().zip(promotion.after_trial.as_ref());
    let months = promotion.months.max(after_trial.map_or(0, |(trial, after)| trial.months + after.months));
    // It starts with some request or an opening's commitment, and a part month is extra.
    let recent = month.period.plus(-months.cast_signed() - 1).first_day()..=month.last_day;
    contract.accepted().any(|request| {
        let announced = match &request.event.action {
            Action::Opening(opening) => opening.commitment.as_ref().and_then(|held| held.from),
            _ => None,
        };
        announced.into_iter().chain([request.day]).any(|day| recent.contains(&day))
    })
}
