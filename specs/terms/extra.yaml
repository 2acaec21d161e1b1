version: 2
terms: extra
name: EXTRA priča, mix and total
operator: Hrvatski Telekom
market: hr
currency: HRK
edition: {from: 2015-04-18, rule: extra.24}
general_rule: extra.22

plans:
  - id: extra-prica-xs
    name: EXTRA priča XS
    family: prica
    allowances:
      - {of: minutes, amount: 50, rule: extra.2.b}
      - {of: sms, amount: 25, rule: extra.2.b}
  - id: extra-prica-s
    name: EXTRA priča S
    family: prica
    allowances:
      - {of: minutes, amount: 150, rule: extra.2.c}
      - {of: sms, amount: 50, rule: extra.2.c}
  - id: extra-prica-m
    name: EXTRA priča M
    family: prica
    allowances:
      - {of: minutes, amount: 250, rule: extra.2.d}
      - {of: sms, amount: 100, rule: extra.2.d}
  - id: extra-mix-s
    name: EXTRA mix S
    family: mix
    allowances:
      - {of: minutes, amount: 150, rule: extra.2.e}
      - {of: sms, amount: 50, rule: extra.2.e}
      - {of: data, amount: 250 MB, rule: extra.2.e}
  - id: extra-mix-m
    name: EXTRA mix M
    family: mix
    allowances: &listed
      - {of: minutes, amount: price-list, rule: extra.2.a}
      - {of: sms, amount: price-list, rule: extra.2.a}
      - {of: data, amount: price-list, rule: extra.2.a}
  - {id: extra-mix-l, name: EXTRA mix L, family: mix, allowances: *listed}
  - {id: extra-mix-xl, name: EXTRA mix XL, family: mix, allowances: *listed}
  - id: extra-total-s
    name: EXTRA total S
    family: total
    allowances:
      - {of: minutes, amount: 150, rule: extra.2.f}
      - {of: sms, amount: 50, rule: extra.2.f}
      - of: data
        amount: 512 MB
        rule: extra.2.f
        then: &slowed {throttle: {rule: extra.14.a}, starts: {from: 2011-05-01, rule: extra.14.b}}
  - id: extra-total-m
    name: EXTRA total M
    family: total
    allowances:
      - {of: minutes, amount: 250, rule: extra.2.g}
      - {of: sms, amount: 100, rule: extra.2.g}
      - {of: data, amount: 512 MB, rule: extra.2.g, then: *slowed}
  - id: extra-total-l
    name: EXTRA total L
    family: total
    allowances:
      - {of: minutes, amount: 450, rule: extra.2.h}
      - {of: sms, amount: 250, rule: extra.2.h}
      - {of: data, amount: 1 GB, rule: extra.2.h, then: *slowed}
  - id: extra-total-xl
    name: EXTRA total XL
    family: total
    allowances:
      - {of: on-net-minutes, amount: unlimited, rule: extra.2.i}
      - {of: minutes, amount: 650, rule: extra.2.i}
      - {of: sms, amount: 450, rule: extra.2.i}
      - {of: data, amount: 1 GB, rule: extra.2.i, then: *slowed}
  - id: extra-total-xxl
    name: EXTRA total XXL
    family: total
    allowances:
      - {of: on-net-minutes, amount: unlimited, rule: extra.2.j}
      - {of: minutes, amount: 1000, rule: extra.2.j}
      - {of: sms, amount: 1000, rule: extra.2.j}
      - {of: data, amount: 1 GB, rule: extra.2.j, then: *slowed}

fees: {rule: extra.2.a, access: {rule: extra.6}}

usage:
  overage_rule: extra.2.l
  other_rates_rule: extra.17
  setup_fee: {rule: extra.3}
  call_unit: {seconds: 60, rule: extra.4.a}
  roaming_out_unit: {seconds: 60, rule: extra.4.b}
  roaming_in_unit: {seconds: 15, rule: extra.4.c}
  data_unit: {kb: 10, rule: extra.4.d}
  roaming_data_unit: {kb: 100, rule: extra.4.e}
  call_cap: {seconds: 5400, rule: extra.5}
  notices: {kinds: [minutes-used, sms-used, data-used], rule: extra.2.k}
  no_carry_over_rule: extra.8
  late_roaming_rule: extra.10.a

options:
  only:
    options: [unlimited, poruke, worldclass-plus, worldclass-data-plus, pozivi-u-inozemstvo,
              blackberry-instant-solution, blackberry-enterprise-solution, roaming-paketi, blackberry-roaming]
    rule: extra.7.a
  business_only: {options: [roaming-paketi], rule: extra.7.b}
  forbidden: {options: [twin-card], rule: extra.7.c}

exit_fee: {rule: extra.9.a, lesser_of: {rule: extra.9.b}}

plan_change:
  timing: {when: period-end, rule: extra.12}
  once_a_period: {rule: extra.11}
  phone:
    confirmation_rule: extra.15.a
    binding: {rule: extra.15.b}
    withdrawal: {days: 7, working_days: true, rule: extra.15.c}
  in_commitment:
    rule: extra.13.a
    upgrade_rule: extra.13.b
    barred:
      - {plan: extra-mix-s, to_plans: [extra-prica-m], rule: extra.13.c}
      - {plan: extra-total-s, to_plans: [extra-mix-m], rule: extra.13.d}
    downgrade_once_rule: extra.13.e
    downgrade_after: {months: 6, rule: extra.13.f}
    same_family: {rule: extra.13.g}
    downgrade_bills: {bills: 6, rule: extra.13.h}
    downgrade_timing_rule: extra.13.i
    upgrade_wait: {rule: extra.13.j}
    return: {rule: extra.13.k}

joining_groups:
  group_plans: [tarifa-za-obitelj, flex-obitelj, flex-team, ured-za-van-5000]
  wait:
    plans: [extra-mix-l, extra-mix-xl, extra-total-s, extra-total-m, extra-total-l, extra-total-xl, extra-total-xxl]
    bills: 6
    rule: extra.18.a
  with_iphone: {bills: 12, rule: extra.18.b}
  lead_rule: extra.18.c

direct_debit:
  amount: 200.00
  needs_commitment: true
  rule: extra.19.a
  months: 12
  cancelled_before: {bills: 8, rule: extra.20.a}
  exit_rule: extra.20.b
  transfer: {rule: extra.20.c}
