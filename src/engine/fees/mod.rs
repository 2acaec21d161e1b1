//! Fees and credits, as both the close of a period and requests need them.

mod by_days;
mod discount;
mod indexation;
mod minimum;
mod options;
mod plan_discounts;
mod rises;
mod top_ups;
mod value;

pub use by_days::{Holding, by_days, charge_by_days, holdings_of};
pub use discount::{bill_fee_discount, fee_discount_in, fee_discount_so_far};
pub use indexation::{
    NO_CHANGE, adjust, cut_deadline, dated, first_indexed_period, index_from_now, is_outside_band,
    last_indexed,
};
pub use minimum::count_toward_minimum;
pub use options::{inclusion, option_rule};
pub use plan_discounts::{bill_plan_discounts, count_plan_discounts, plan_discount_in};
pub use rises::{Listed, cite_fee_rises, fee_on, listed_fee, member_fee_on};
pub use top_ups::{bill_top_up, change_prepaid_account, top_up_all_members, top_up_member};
pub use value::{is_lower, is_next_lower, is_on_sale, priced_on, value_on};
