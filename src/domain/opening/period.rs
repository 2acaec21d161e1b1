//! The parts of an opening that say what its period has brought so far.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;

use super::fields::written;
use crate::domain::{Day, LineKind, Money, OwnCap, RuleId, ServiceGroup, YearMonth, text_serde};

written! {
    /// What happened in the opening's period before the opening. What is left out did not happen.
    PeriodSoFar {} optional {
        /// The plans held, in order. The last is the opening's.
        plans: Vec<PlanSoFar>,
        /// The days of suspensions. Left out: those from `suspended_since`.
        suspended: Option<Vec<Span>>,
        /// A plan change has been asked for and accepted.
        plan_change_requested: bool,
        /// A holder has left for an equal or higher plan.
        holder_moved_up: bool,
        former_holders: Vec<FormerHolder>,
        usage: Vec<UsageSoFar>,
        /// What is on the bill already, not rounded. Recurring fees and instalments come at the period's end.
        charges: Vec<ChargeSoFar>,
        /// The part of the roaming charges that came late and counts toward a minimum spend.
        late_spend: Money,
        /// Data that was asked for and not served.
        blocked_bytes: u64,
    }

    /// Days of the opening's period.
    Span {} optional {
        /// Left out: the period's first day.
        from: Option<Day>,
        /// Left out: the period's last day.
        until: Option<Day>,
    }

    PlanSoFar {
        plan: String = String::new(),
    } optional {
        /// Left out: the period's first day.
        from: Option<Day>,
        /// What has counted toward its minimum spend.
        spent: Money,
    }

    FormerHolder {
        line: String = String::new(),
        /// Its last day as the holder.
        until: Day = Day::EARLIEST,
    } optional {}

    /// An option that runs from period to period.
    OptionSoFar {
        option: String = String::new(),
    } optional {
        line: Option<String>,
        /// The plan whose prices it has.
        plan: Option<String>,
        /// Left out: the whole period.
        days: Option<Vec<Span>>,
        switched_off: bool,
        /// What it holds has been granted for this period, and the rest is under `bonus`.
        granted: bool,
    }

    /// How far a line has drawn on its allowances.
    UsageSoFar {} optional {
        line: Option<String>,
        /// Whether these are the figures of what the lines share. Left out: as the terms share each.
        shared: Option<bool>,
        /// What is used of the plan's allowances.
        used: Quantities,
        /// What is left of options and data blocks.
        bonus: Quantities,
        promotional_seconds: u64,
        /// Included data that was used in the EEA.
        eea_bytes: u64,
        /// Data that was served slowly, beyond the allowance.
        slowed_bytes: u64,
        /// If a data block was taken: how much of the bonus bytes is left of it.
        block_bytes: Option<u64>,
        data: Option<Restriction>,
        roaming_data: Option<Restriction>,
        /// What is used of the allowances that have an `id`.
        named: BTreeMap<String, u64>,
        /// What earlier periods have left, oldest first.
        carried_over: Vec<CarriedOver>,
        /// The automatic blocks, by the `id` of their allowance, or else its kind.
        blocks: BTreeMap<String, BlocksSoFar>,
        /// The charges that have counted toward each cap, by its name.
        capped: BTreeMap<String, Money>,
        passes: Vec<RunningPass>,
    }

    /// What is left of one earlier period's allowance.
    CarriedOver {
        /// The allowance's `id`, or else its kind.
        of: String = String::new(),
        /// In seconds, messages or bytes.
        left: u64 = 0,
        /// The last period in which it can be used.
        until: YearMonth = Day::EARLIEST.year_month(),
    } optional {}

    BlocksSoFar {} optional {
        bought: u64,
        /// Of the last one, in seconds, messages or bytes.
        left: u64,
    }

    RunningPass {
        name: String = String::new(),
        ends: BlockTime = BlockTime(0),
    } optional {
        /// The bytes that were used under it.
        used: u64,
    }

    /// What a subscriber has capped or barred on a line.
    HeldLimits {} optional {
        line: Option<String>,
        caps: Vec<OwnCap>,
        barred: Vec<ServiceGroup>,
    }

    /// One figure for each kind of allowance.
    Quantities {} optional {
        seconds: u64,
        on_net_seconds: u64,
        eea_seconds: u64,
        world_seconds: u64,
        sms: u64,
        bytes: u64,
        roaming_bytes: u64,
    }

    /// Data is slowed, or blocked.
    Restriction {} optional {
        blocked: bool,
        /// When slowed data will be blocked.
        blocked_at: Option<BlockTime>,
        /// The line that is told then.
        line: Option<String>,
    }

    ChargeSoFar {
        kind: LineKind = LineKind::Other,
        amount: Money = Money::ZERO,
    } optional {
        rule: Option<RuleId>,
    }

    /// Roaming that has been rated, and waits for a later bill.
    LateRoaming {
        period: YearMonth = Day::EARLIEST.year_month(),
        /// In the currency of that bill.
        amount: Money = Money::ZERO,
    } optional {
        rule: Option<RuleId>,
        counts_toward_minimum: bool,
    }

    PrepaidSoFar {} optional {
        /// The day of the latest top-up that came by itself.
        last_top_up: Option<Day>,
        /// The top-ups that are on the open bill, and so under `charges` too.
        billed: Money,
        credited: Money,
        seconds: u64,
        sms: u64,
        bytes: u64,
        valid_until: Option<Day>,
    }
}

/// Seconds since 1970. It is written as RFC 3339 with an offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockTime(pub i64);

impl fmt::Display for BlockTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Timestamp::from_second(self.0).map_err(|_| fmt::Error)?.fmt(f)
    }
}

impl FromStr for BlockTime {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let time = text.trim().parse::<Timestamp>().map(|time| BlockTime(time.as_second()));
        time.map_err(|_| format!("`{text}` is not a time with an offset, such as 2025-03-02T10:00:00+01:00"))
    }
}

text_serde!(BlockTime, {"type": "string", "format": "date-time"});
