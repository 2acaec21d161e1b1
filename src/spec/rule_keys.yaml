# What the rule under each key of a terms file can decide, and what a run needs to get there.
# An entry also holds for the keys below it: the nearest `shows` applies, and every `needs`.
#
# shows  Where its effect can be seen: a line kind, `decision`, `condition` (a decision that can go either way),
#        `notice`, or `statement` (prepaid accounts, budgets and device prices). Empty: the key only cites.
# needs  Each item must be in scope. `a|b` is either. An item is an event type, `roaming`, `beyond-core`,
#        `refusals`, `two-plans`, `three-plans` or `other-terms`.
#
# A key that is not here is taken to be within reach of every run.
edition: {shows: []}
general_rule: {shows: []}

plans.closed: {shows: [condition]}
plans.closed.staying_rule: {shows: []}
plans.earlier_edition: {shows: [condition]}
plans.lines: {shows: [condition]}
plans.lines.prepaid_rule: {needs: [add-member]}
plans.allowances: {shows: [calls, sms, data, roaming], needs: [call|sms|data]}
plans.allowances.also: {shows: []}
plans.allowances.permanent: {shows: []}
plans.allowances.new_customers: {shows: [data, notice]}
plans.allowances.satellite_rule: {shows: [roaming], needs: [data, roaming, beyond-core]}
plans.allowances.then: {shows: [data, notice], needs: [data]}

plans.allowances.then.blocks: {shows: [calls, sms, data, roaming]}
plans.discounts: {shows: [discount]}
plans.one_off: {shows: [other, discount]}
rises: {shows: [monthly-fee, minimum-spend, access-fee, calls, sms, data, roaming]}

fees.rule: {shows: [monthly-fee]}
fees.access_rule: {shows: [access-fee]}
fees.currency_rule: {shows: []}

minimum_spend: {shows: [minimum-spend]}
minimum_spend.counting_rule: {needs: [call|sms|data]}
minimum_spend.excluded_rule: {needs: [call|sms]}
minimum_spend.split_month_rule: {needs: [change-plan, two-plans]}
minimum_spend.no_repricing_rule: {shows: []}
minimum_spend.no_carry_over_rule: {shows: []}

indexation: {shows: [condition], needs: [index-prices]}
indexation.rule: {shows: [decision, monthly-fee]}
indexation.deflation_rule: {shows: [condition, monthly-fee]}

usage.overage_rule: {shows: [calls, sms, data], needs: [call|sms|data]}
usage.other_rates_rule: {shows: [calls, sms, roaming], needs: [call|sms|data]}
usage.setup_fee_rule: {shows: [call-setup], needs: [call]}
usage.call_unit: {shows: [calls], needs: [call]}
usage.call_cap: {shows: [calls], needs: [call]}
usage.roaming_out_unit: {shows: [roaming], needs: [call, roaming]}
usage.roaming_in_unit: {shows: [roaming], needs: [call, roaming]}
usage.data_unit: {shows: [data], needs: [data]}
usage.roaming_data_unit: {shows: [roaming], needs: [data, roaming]}
usage.roaming_data_rule: {shows: [roaming], needs: [data, roaming]}
usage.late_roaming_rule: {shows: [roaming], needs: [call|sms|data, roaming]}
usage.notices: {shows: [notice], needs: [call|sms|data]}
usage.no_carry_over_rule: {shows: []}
usage.home_data_rule: {shows: []}

options: {shows: [condition], needs: [add-option]}
options.rule: {shows: [decision, option]}
options.forbidden: {shows: [decision], needs: [refusals]}
options.business_only: {needs: [beyond-core]}
options.included: {shows: [decision, option]}
options.bar_rule: {needs: [bar-options]}

free_app: {shows: [condition], needs: [choose-app]}
free_app.free_rule: {shows: [data, notice], needs: [data]}
free_app.blocked_rule: {shows: [statement], needs: [data]}
data_blocks: {shows: [condition], needs: [add-option, data]}

entry: {shows: [condition]}
entry.private_only_rule: {needs: [beyond-core]}
entry.from_group_bill: {shows: [decision], needs: [beyond-core, other-terms]}
entry.from_group_bill.old_plan_rule: {shows: [monthly-fee]}

commitment.lengths: {shows: [condition]}
commitment.new_customers: {shows: [exit-fee], needs: [terminate]}
commitment.existing_customer_rule: {shows: [exit-fee], needs: [terminate]}
commitment.suspension_rule: {shows: [decision, exit-fee], needs: [suspend]}
commitment.transfer_rule: {shows: [decision], needs: [transfer]}
commitment.no_free_exit: {shows: [decision], needs: [terminate, beyond-core]}
exit_fee: {shows: [exit-fee], needs: [terminate]}

trial.rule: {shows: [condition]}
trial.free_change_rule: {shows: [decision], needs: [change-plan, two-plans]}
trial.free_exit_rule: {shows: [decision, exit-fee], needs: [terminate]}
trial.deadline: {shows: [decision, exit-fee], needs: [terminate|change-plan]}
trial.counts_rule: {shows: []}
trial.notice: {shows: [notice], needs: [beyond-core]}
trial.from_request_rule: {shows: []}
promotion: {shows: [calls], needs: [call]}

plan_change: {shows: [decision], needs: [change-plan, two-plans]}
plan_change.timing: {shows: [decision, monthly-fee, minimum-spend]}
plan_change.up: {shows: [monthly-fee, minimum-spend, other]}
plan_change.down: {shows: [monthly-fee, minimum-spend, other]}
plan_change.at_once_from: {shows: [decision, monthly-fee], needs: [other-terms, beyond-core]}
plan_change.once_a_period_rule: {shows: [condition]}
plan_change.in_writing_rule: {shows: [condition], needs: [beyond-core]}
plan_change.benefits_lost_rule: {shows: [option, discount], needs: [other-terms]}
plan_change.phone: {needs: [beyond-core]}
plan_change.phone.confirmation_rule: {shows: [notice]}
plan_change.phone.binding_rule: {shows: []}
plan_change.phone.withdrawal: {shows: [condition], needs: [withdraw]}
plan_change.in_commitment: {shows: [condition]}
plan_change.in_commitment.rule: {shows: [decision], needs: [three-plans, refusals]}
plan_change.in_commitment.upgrade_rule: {shows: [decision]}
plan_change.in_commitment.downgrade_timing_rule: {shows: [decision]}
plan_change.in_commitment.return_rule: {shows: [decision]}
plan_change.downgrade_penalty.rule: {shows: [decision, exit-fee]}
plan_change.downgrade_penalty.leaving_rule: {shows: [decision, exit-fee], needs: [other-terms]}
plan_change.downgrade_penalty.leaving_free_rule: {needs: [other-terms]}
plan_change.downgrade_penalty.leaving_up_rule: {needs: [other-terms]}
plan_change.moving_in: {needs: [other-terms]}
plan_change.moving_in.new_owner_rule: {shows: [condition], needs: [add-member]}
plan_change.moving_in.from_budget_rule: {needs: [add-member]}
plan_change.moving_in.shortfall_rule: {shows: [exit-fee], needs: [add-member]}

group: {shows: [decision]}
group.rule: {needs: [add-member|remove-member]}
group.sharing_rule: {shows: [calls, sms, data], needs: [call|sms|data]}
group.free_calls_rule: {shows: [calls], needs: [call]}
group.ordinary_calls_rule: {shows: []}
group.minimum.rule: {shows: [condition]}
group.minimum.dissolution_rule: {needs: [remove-member]}
group.minimum.moving_on_rule: {shows: []}
group.prepaid_ratio_rule: {shows: [condition], needs: [add-member]}
group.free_changes_rule: {shows: []}
group.overflow_rule: {shows: []}
group.member_waits: {shows: [condition], needs: [add-member|join-group, other-terms, beyond-core]}
group.no_wait_rule: {needs: [add-member|join-group, other-terms, beyond-core]}
group.committed_member_rule: {shows: [exit-fee], needs: [add-member, terminate, other-terms, beyond-core]}
group.member_commitment_rule: {needs: [commit]}
group.lead_entry: {needs: [change-plan, other-terms]}
group.lead_entry.commitment_continues_rule: {shows: []}
group.lead_entry.downward: {shows: [condition]}
group.leaving: {needs: [remove-member]}
group.leaving.rule: {shows: []}
group.leaving.new_lead_rule: {shows: [condition], needs: [beyond-core]}
group.leaving.lead_downward: {shows: [condition], needs: [other-terms, beyond-core]}
group.leaving.lead_upward_rule: {shows: [condition], needs: [other-terms, beyond-core]}
group.holder_stays_rule: {needs: [remove-member]}
group.to_company_rule: {needs: [remove-member, beyond-core]}
group.business_plan_rule: {shows: [condition], needs: [other-terms, beyond-core]}
group.forming: {needs: [change-plan, other-terms, beyond-core]}
group.forming.interim_plan_rule: {shows: [condition]}
group.forming.change_rule: {shows: [monthly-fee]}

prepaid: {shows: [statement], needs: [add-member]}
prepaid.rule: {shows: [decision]}
prepaid.registration_rule: {shows: [condition], needs: [beyond-core]}
prepaid.fee_rule: {shows: [prepaid-member-fee]}
prepaid.fee_on_top_rule: {shows: []}
prepaid.free_changes_rule: {shows: []}
prepaid.billed_top_up: {shows: [top-up]}
prepaid.billed_top_up.disputed: {shows: []}
prepaid.billed_top_up.cap: {shows: [condition, top-up], needs: [top-up]}
prepaid.automatic_top_up: {shows: [statement, top-up]}
prepaid.automatic_top_up.validity_rule: {shows: [statement]}
prepaid.automatic_top_up.voucher_rule: {shows: [decision], needs: [top-up]}
prepaid.free_group_calls_rule: {needs: [call]}
prepaid.own_minutes_rule: {shows: []}
prepaid.own_account_rule: {needs: [call|sms|data]}
prepaid.roaming_calls_rule: {shows: [roaming], needs: [call, roaming]}
prepaid.own_roaming_rule: {needs: [sms|data, roaming]}

joining_groups: {shows: [condition], needs: [join-group, other-terms]}
joining_groups.lead_rule: {shows: []}

devices: {needs: [buy-device]}
devices.next_month_rule: {shows: [instalment]}
devices.unchanged_rule: {shows: []}
devices.benefit: {shows: [decision]}
devices.benefit.instalments_due_rule: {shows: [instalment], needs: [terminate]}
devices.benefit.clawback_rule: {shows: [clawback], needs: [terminate]}
devices.benefit.outright_rule: {shows: [clawback]}
devices.benefit.plan_change_rule: {shows: [clawback], needs: [beyond-core, change-plan, two-plans]}
devices.benefit.pay_off_rule: {shows: [condition, instalment], needs: [pay-off-device]}
devices.benefit.new_device_charge_rule: {shows: [clawback, instalment]}

direct_debit: {shows: [clawback]}
direct_debit.rule: {shows: [condition], needs: [buy-device, beyond-core]}
direct_debit.cancelled_before: {needs: [cancel-direct-debit]}
direct_debit.exit_rule: {needs: [terminate]}
direct_debit.transfer_rule: {shows: [decision], needs: [transfer]}

fee_discount: {shows: [discount], needs: [buy-device]}
fee_discount.replaced_rule: {needs: [commit|early-upgrade]}
fee_discount.transfer_rule: {needs: [transfer]}
fee_discount.destination_rule: {needs: [change-plan, two-plans]}
fee_discount.stops_rule: {needs: [change-plan, two-plans]}
fee_discount.resumes_rule: {needs: [change-plan, two-plans]}
fee_discount.moving_in_rule: {needs: [change-plan, other-terms, beyond-core]}
fee_discount.moving_out_rule: {shows: []}

early_upgrade: {shows: [condition], needs: [early-upgrade]}
early_upgrade.fee_rule: {shows: [decision, exit-fee]}
early_upgrade.step_rule: {needs: [three-plans]}
early_upgrade.destination_rule: {needs: [two-plans]}
early_upgrade.keeps_discount_rule: {shows: []}
early_upgrade.instalments_rule: {shows: []}
early_upgrade.instalments_due_rule: {shows: [instalment]}
early_upgrade.loses_discount_rule: {shows: [discount]}

budget: {shows: [statement], needs: [buy-device]}
budget.rule: {shows: [condition, statement]}
budget.in_commitment_rule: {shows: [condition]}
budget.no_carry_over_rule: {shows: []}
budget.upgrade_rule: {needs: [change-plan, two-plans]}
