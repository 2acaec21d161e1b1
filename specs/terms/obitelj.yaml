version: 2
terms: obitelj
name: Plan za obitelj
operator: Hrvatski Telekom
market: hr
currency: HRK
edition: {from: 2016-10-01, rule: obitelj.30}
general_rule: obitelj.28

plans:
  - id: obitelj-l
    name: Plan za obitelj L
    class: group
    lines: {postpaid: 2, prepaid: 4, rule: obitelj.8.b}
    allowances:
      - {of: on-net-minutes, amount: unlimited, rule: obitelj.4.b}
      - {of: minutes, amount: 200, rule: obitelj.4.b}
      - {of: sms, amount: 200, rule: obitelj.4.b}
      - {of: data, amount: 1 GB, rule: obitelj.4.b, then: &slowed {throttle: {rule: obitelj.21.a}}}
  - id: obitelj-xl
    name: Plan za obitelj XL
    class: group
    closed: &closed {from: 2014-08-06, rule: obitelj.2.c, staying_rule: obitelj.2.d}
    lines: &three {postpaid: 3, prepaid: 4, rule: obitelj.8.c}
    allowances:
      - {of: on-net-minutes, amount: unlimited, rule: obitelj.4.c}
      - {of: minutes, amount: 500, rule: obitelj.4.c}
      - {of: sms, amount: 500, rule: obitelj.4.c}
      - {of: data, amount: 2 GB, rule: obitelj.4.c, then: *slowed}
  - id: obitelj-xl-plus
    name: Plan za obitelj XL+
    class: group
    lines: *three
    allowances: &listed
      - {of: on-net-minutes, amount: unlimited, rule: obitelj.4.a}
      - {of: minutes, amount: price-list, rule: obitelj.4.a}
      - {of: sms, amount: price-list, rule: obitelj.4.a}
      - {of: data, amount: price-list, rule: obitelj.4.a, then: *slowed}
  - id: obitelj-xxl
    name: Plan za obitelj XXL
    class: group
    closed: *closed
    lines: &four {postpaid: 4, prepaid: 4, rule: obitelj.8.d}
    allowances:
      - {of: on-net-minutes, amount: unlimited, rule: obitelj.4.d}
      - {of: minutes, amount: 5000, rule: obitelj.4.d}
      - {of: sms, amount: unlimited, rule: obitelj.4.d}
      - {of: data, amount: 5 GB, rule: obitelj.4.d, then: *slowed}
  - {id: obitelj-xxl-plus, name: Plan za obitelj XXL+, class: group, lines: *four, allowances: *listed}

fees: {rule: obitelj.4.a, access: {rule: obitelj.6}}

usage:
  overage_rule: obitelj.4.a
  other_rates_rule: obitelj.27
  call_cap: {seconds: 5400, rule: obitelj.12}
  notices: {kinds: [minutes-used, sms-used], rule: obitelj.4.f}
  no_carry_over_rule: obitelj.14
  late_roaming_rule: obitelj.16.a

options:
  rule: obitelj.13.a
  bar: {rule: obitelj.13.b}
  included:
    - {option: maxtv-to-go, plans: [obitelj-xl], lead_only: true, rule: obitelj.4.e}
    - {option: maxtv-to-go-sportski-plus, plans: [obitelj-xxl], lead_only: true, rule: obitelj.4.e}

exit_fee: {rule: obitelj.15.a, lesser_of: {rule: obitelj.15.b}}

plan_change:
  timing: {when: period-end, rule: obitelj.17.a}
  at_once_from: {plans: [flex-obitelj, tarifa-za-obitelj], rule: obitelj.17.b}
  phone: {confirmation_rule: obitelj.17.c}
  in_commitment:
    rule: obitelj.18.a
    upgrade_rule: obitelj.18.b
    downgrade_once_rule: obitelj.18.c
    downgrade_after: {months: 12, rule: obitelj.18.d}
    downgrade_bills: {bills: 12, rule: obitelj.18.e}
    downgrade_timing_rule: obitelj.18.f
    upgrade_wait: {rule: obitelj.18.g}
    return: {rule: obitelj.18.h}

group:
  rule: obitelj.2.a
  sharing: {rule: obitelj.2.a}
  free_calls: {rule: obitelj.2.b}
  minimum: {postpaid: 2, rule: obitelj.8.a, dissolution_rule: obitelj.10.c, moving_on_rule: obitelj.10.d}
  member_waits:
    - plans: &six-bills [extra-mix-s, extra-mix-m, extra-mix-l, extra-mix-xl,
        extra-total-s, extra-total-m, extra-total-l, extra-total-xl, extra-total-xxl,
        extra-total-plus-s, extra-total-plus-m, extra-total-plus-l, extra-total-plus-xl, extra-total-plus-xxl,
        extra-obitelj-plus-m, extra-obitelj-plus-l, extra-obitelj-plus-xl, extra-obitelj-plus-xxl]
      bills: 6
      rule: obitelj.11.a
    - plans: [plan-za-surfanje-m, plan-za-surfanje-l, plan-za-zabavu-xl, plan-za-zabavu-xxl, plan-za-mlade]
      bills: 12
      rule: obitelj.11.c
  no_wait_rule: obitelj.11.d
  committed_member_rule: obitelj.9.c
  member_commitment: {rule: obitelj.9.d}
  lead_entry:
    rule: obitelj.9.a
    commitment_continues_rule: obitelj.9.b
    upward_rule: obitelj.11.e
    downward: {bills: 12, rule: obitelj.11.f}
    exempt: {plans: *six-bills, rule: obitelj.11.b}
  leaving:
    rule: obitelj.10.a
    new_lead_rule: obitelj.10.b
    lead_downward: {bills: 12, rule: obitelj.10.e}
    lead_upward_rule: obitelj.10.f
    member_rule: obitelj.10.g
    prepaid_rule: obitelj.10.h

prepaid:
  rule: obitelj.3.a
  registration: {rule: obitelj.7}
  fee: {rule: obitelj.3.b}
  fee_on_top_rule: obitelj.5.e
  free_changes_rule: obitelj.5.f
  free_group_calls: {rule: obitelj.2.b}
  billed_top_up:
    amount: 50.00
    rule: obitelj.5.a
    billed_rule: obitelj.5.b
    disputed: {amount: 55.00, rule: obitelj.5.d}
    cap: {amount: 350.00, rule: obitelj.5.c}

devices: {next_month: {rule: obitelj.21.c}, unchanged_rule: obitelj.21.i}

direct_debit:
  amount: 200.00
  needs_commitment: true
  needs_e_bill: true
  rule: obitelj.19.a
  months: 12
  cancelled_before: {bills: 8, rule: obitelj.20.a}
  exit_rule: obitelj.20.b
  transfer: {rule: obitelj.20.c}

fee_discount:
  commitment_months: [12, 24]
  rule: obitelj.21.b
  start_rule: obitelj.21.c
  replaced_rule: obitelj.21.d
  transfer_rule: obitelj.21.e
  destination_rule: obitelj.21.f
  stops_rule: obitelj.21.g
  resumes_rule: obitelj.21.h
  moving_in_rule: obitelj.21.j
  moving_out_rule: obitelj.21.k

early_upgrade:
  open_to: {plans: [obitelj-l, obitelj-xl-plus, obitelj-xxl-plus], rule: obitelj.22}
  commitment_months: [12, 24]
  signed_after: 2014-03-05
  wait: {bills: 6, rule: obitelj.23.a}
  new_commitment_rule: obitelj.23.b
  fee_rule: obitelj.23.c
  step_rule: obitelj.24.a
  destination_rule: obitelj.24.b
  keeps_discount_rule: obitelj.24.c
  instalments_rule: obitelj.25.a
  instalments_due_rule: obitelj.25.b
  loses_discount_rule: obitelj.25.c
