version: 2
terms: aha
name: AHA!
operator: Hrvatski Telekom
market: hr
currency: HRK
general_rule: aha.13

plans:
  - id: aha-25
    name: AHA! 25
    allowances: &listed
      - {of: minutes, amount: price-list, rule: aha.3.a}
  - {id: aha-50, name: AHA! 50, allowances: *listed}
  - {id: aha-100, name: AHA! 100, allowances: *listed}
  - {id: aha-200, name: AHA! 200, allowances: *listed}

fees: {rule: aha.3.a}

usage:
  overage_rule: aha.3.d
  other_rates_rule: aha.12
  setup_fee: {rule: aha.3.b}
  call_unit: {seconds: 60, rule: aha.4}
  notices: {kinds: [minutes-used], rule: aha.3.c}
  late_roaming_rule: aha.9.c

options:
  only: {options: [web-n-walk], rule: aha.5.a}
  forbidden: {options: [twin-card], rule: aha.5.b}

entry:
  window: {from: 2010-06-14, until: 2011-03-31, rule: aha.2.a}
  required_commitment: {months: 24, rule: aha.2.b}
  from_group_bill: {rule: aha.10.a, old_plan_rule: aha.10.b}

exit_fee: {rule: aha.9.a, lesser_of: {rule: aha.9.b}}

trial:
  months: 3
  offered_until: 2010-12-31
  rule: aha.7.a
  free_change_rule: aha.7.b
  free_exit_rule: aha.7.c
  deadline: {days: 7, rule: aha.7.d}
  counts_rule: aha.7.e
  notice: {days: 8, rule: aha.7.f}
  from_request_rule: aha.9.g

promotion:
  months: 6
  rule: aha.8.a
  after_trial: {months: 3, rule: aha.8.b}

plan_change:
  timing: {when: period-end, rule: aha.9.f}
  once_a_period: {rule: aha.9.e}
  phone:
    confirmation_rule: aha.1.b
    binding: {rule: aha.1.c}
    withdrawal: {days: 7, working_days: true, rule: aha.1.d}
  in_commitment:
    rule: aha.6.a
    upgrade_rule: aha.6.b
    downgrade_once_rule: aha.6.c
    downgrade_after: {months: 12, rule: aha.6.d}
    downgrade_bills: {bills: 12, rule: aha.6.e}
    downgrade_timing_rule: aha.6.f

group:
  rule: aha.11.a
  fee_per_line: true
  forming: {interim_plan_rule: aha.11.b, change_rule: aha.11.c}
