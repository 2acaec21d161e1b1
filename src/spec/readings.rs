//! The readings that can be switched, as typed values.

use crate::domain::{Rounding, did_you_mean, named_enum};

macro_rules! switches {
    ($($field:ident: $type:ident = $id:literal $({ $($variant:ident = $name:literal),+ })?;)+) => {
        $($(named_enum! { $type("reading") { $($variant = $name),+ } })?)+

        /// The readings in force for one set of terms.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct Readings { $(pub $field: $type),+ }

        /// The first choice of each; a terms file may name another.
        impl Default for Readings {
            fn default() -> Self {
                Readings { $($field: $type::ALL[0]),+ }
            }
        }

        impl Readings {
            pub const IDS: &[&str] = &[$($id),+];

            /// The names that a switch takes, or `None` if there is no such switch.
            pub fn choices(id: &str) -> Option<Vec<&'static str>> {
                match id {
                    $($id => Some($type::ALL.map($type::name).to_vec()),)+
                    _ => None,
                }
            }

            pub fn get(&self, id: &str) -> Option<&'static str> {
                match id {
                    $($id => Some(self.$field.name()),)+
                    _ => None,
                }
            }

            pub fn set(&mut self, id: &str, name: &str) -> Result<(), String> {
                match id {
                    $($id => self.$field = name.parse().map_err(|cause| format!("{id}: {cause}"))?,)+
                    _ => return Err(format!("`{id}` is not a switch{}", did_you_mean(id, [$($id),+]))),
                }
                Ok(())
            }
        }
    };
}

switches! {
    rounding_stage: RoundingStage = "rounding-stage" { PerKind = "per-kind", PerRecord = "per-record" };
    rounding_mode: Rounding = "rounding-mode";
    proration: Proration = "first-month-proration" { ByDays = "by-days", FullFee = "full-fee" };
    listed_fee_change: ListedFeeChange = "listed-fee-change" { ByDays = "by-days", NextPeriod = "next-period" };
    part_month_allowance: PartMonthAllowance = "part-month-allowance" { Whole = "whole", ByDays = "by-days" };
    allowance_rounding: AllowanceRounding = "allowance-rounding" { BillingUnits = "billing-units", Exact = "exact" };
    termination_month: TerminationMonth = "termination-month" { Excluded = "excluded", Counted = "counted", ByDays = "by-days" };
    indexation_rounding: IndexationRounding = "indexation-rounding" { HalfUp = "half-up", Down = "down" };
    suspension_extends: SuspensionExtends = "suspension-extends-commitment" { WhereStated = "where-stated", Always = "always" };
    usage_in_suspension: UsageInSuspension = "usage-in-suspension" { Rated = "rated", NotCharged = "not-charged" };
    instalment_remainder: InstalmentRemainder = "instalment-remainder" { Last = "last", First = "first", Equal = "equal-instalments" };
    departed_line_bill: DepartedLineBill = "departed-line-bill" { SameAccount = "same-account", OwnAccount = "own-account" };
    next_lower_among: NextLowerAmong = "next-lower-among" { OwnTermsFirst = "own-terms-first", AllPlans = "all-plans" };
    time_band: TimeBand = "time-band" { AtStart = "at-start", Split = "split" };
    unused_minutes: UnusedMinutes = "unused-minutes" { Expire = "expire", CarryOver = "carry-over" };
    indexation_dated_by: IndexationDatedBy = "indexation-dated-by" { Decision = "decision", FirstBill = "first-bill" };
    gigabyte_size: GigabyteSize = "gigabyte-size" { Binary = "binary", Decimal = "decimal" };
    setup_fee_in_allowance: SetupFeeInAllowance = "setup-fee-in-allowance" { Charged = "charged", Waived = "waived" };
    setup_fee_abroad: SetupFeeAbroad = "setup-fee-abroad" { NationalOnly = "national-only", AllCalls = "all-calls" };
    upgrade_wait: UpgradeWait = "upgrade-wait" { ForRequest = "for-request", ForChange = "for-change" };
    data_after_allowance: DataAfterAllowance = "data-after-allowance" { ThrottleOnly = "throttle-only", ThrottleAndCharge = "throttle-and-charge" };
    allowance_sharing: AllowanceSharing = "allowance-sharing" { DataPerMember = "data-per-member", AllPerMember = "all-per-member", AllPooled = "all-pooled" };
    bundle: Bundle = "minutes-sms-bundle" { Separate = "separate", Shared = "shared" };
    allowance_change: AllowanceChange = "mid-period-allowance-change" { WholePeriod = "whole-period", FromDate = "from-date", NextPeriod = "next-period" };
    exit_discount_basis: ExitDiscountBasis = "exit-discount-basis" { Whole = "whole", ProRated = "pro-rated" };
    exit_fee_base: ExitFeeBase = "exit-fee-base" { Discounted = "discounted", List = "list" };
    exit_fee_plan: ExitFeePlan = "exit-fee-plan" { LowerOfBoth = "lower-of-both", Current = "current", Signed = "signed" };
    clawback_stacking: ClawbackStacking = "mandate-clawback-stacking" { Once = "once", Stacked = "stacked" };
    handset_benefit_basis: HandsetBenefitBasis = "handset-benefit-basis" { ProRated = "pro-rated", Whole = "whole" };
    phone_change_date: PhoneChangeDate = "phone-change-date" { PeriodEnd = "period-end", AtCall = "at-call" };
    downgrade_wait: DowngradeWait = "downgrade-wait" { Both = "both", MonthsOnly = "months-only", BillsOnly = "bills-only" };
    return_to_signed_plan: ReturnToSignedPlan = "return-to-signed-plan" { AlwaysFree = "always-free", CountsAsDowngrade = "counts-as-downgrade" };
    trial_length: TrialLength = "trial-length" { FromStart = "three-months-from-start", CalendarMonthEnd = "third-calendar-month-end" };
    trial_exit_deadline: TrialExitDeadline = "trial-exit-deadline" { TrialEnd = "trial-end", WeekBefore = "week-before" };
    promo_with_trial: PromoWithTrial = "promo-minutes-with-trial" { AfterTrial = "three-after-trial", Throughout = "six-months" };
    top_up_amount: TopUpAmount = "mandatory-top-up-amount" { Stated = "fifty", Disputed = "fifty-five", PayDisputed = "pay-55-credit-50" };
    top_up_cap_scope: TopUpCapScope = "top-up-cap-scope" { PerMember = "per-member", PerGroup = "per-group" };
    inflation_band_edge: InflationBandEdge = "inflation-band-edge" { Inclusive = "inclusive", Exclusive = "exclusive", ConsumerSide = "consumer-side" };
    deflation_amount: DeflationAmount = "deflation-amount" { Full = "full", AnyCut = "any-cut" };
    indexation_year: IndexationYear = "indexation-year" { CalendarYear = "calendar-year", Rolling = "rolling-12-months" };
    initial_term_downgrade: InitialTermDowngrade = "initial-term-downgrade" { Free = "free", Charged = "charged" };
    commitment_after_downgrade: CommitmentAfterDowngrade = "commitment-after-downgrade" { Discharged = "discharged", Continues = "continues" };
    budget_upgrade: BudgetUpgrade = "budget-upgrade-proration" { RemainingDays = "remaining-days", ElapsedDays = "elapsed-days" };
    legacy_settlement: LegacySettlement = "legacy-commitment-settlement" { BudgetFirst = "budget-first", Cash = "cash", CarriedOver = "carried-over" };
    top_up_billing: TopUpBilling = "prepaid-top-up-billing" { InMemberFee = "in-member-fee", BilledOnTop = "billed-on-top", CountsToMinimum = "counts-to-minimum" };
    prepaid_roaming: PrepaidRoaming = "prepaid-roaming-in-minimum" { Counts = "counts", OnTop = "on-top" };
    unpaid_bill_count: UnpaidBillCount = "unpaid-bill-count" { OverdueOnly = "overdue-only", AllIssued = "all-issued" };
    split_month_minimum: SplitMonthMinimum = "split-month-minimum" { Pooled = "pooled", PerSegment = "per-segment" };
}

impl Readings {
    /// Bytes in a kilobyte, and likewise each step up.
    pub fn kilo(&self) -> u64 {
        match self.gigabyte_size {
            GigabyteSize::Binary => 1024,
            GigabyteSize::Decimal => 1000,
        }
    }

    /// Bytes in a megabyte.
    pub fn mega(&self) -> u64 {
        self.kilo() * self.kilo()
    }
}
