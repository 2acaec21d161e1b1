version: 2
terms: xs-unlimited
name: XS, S, M, L and Unlimited GB
operator: Hrvatski Telekom
market: hr
currency: EUR
edition: {from: 2026-04-01, rule: xs-unlimited.27}
general_rule: xs-unlimited.24.a

plans:
  - id: xs
    name: XS
    lines: &five {postpaid: 5, prepaid: 5, rule: xs-unlimited.13.c, prepaid_rule: xs-unlimited.13.d}
    allowances:
      - &minutes {of: minutes, amount: 5000, rule: xs-unlimited.3.a}
      - &sms {of: sms, amount: 5000, rule: xs-unlimited.3.a}
      - &more-minutes {of: minutes, amount: 10000, from: 2025-04-01, rule: xs-unlimited.3.b}
      - &more-sms {of: sms, amount: 10000, from: 2025-04-01, rule: xs-unlimited.3.b}
      - of: data
        amount: 3 GB
        rule: xs-unlimited.3.d
        then: &slowed {throttle: {rule: xs-unlimited.14.a}, block_after_hours: 24, block: {rule: xs-unlimited.14.b}}
      - {of: data, amount: 5 GB, from: 2022-06-01, rule: xs-unlimited.3.d, then: *slowed}
      - of: data
        amount: 9 GB
        from: 2023-12-01
        rule: xs-unlimited.3.d
        then: *slowed
        <<: &footnote
          new_customers: {from: 2023-12-05, rule: xs-unlimited.3.r}
          permanent: {from: 2024-03-01, rule: xs-unlimited.3.s}
      - {of: data, amount: 15 GB, from: 2025-04-01, rule: xs-unlimited.3.d, then: *slowed}
  - id: s
    name: S
    lines: *five
    allowances:
      - *minutes
      - *sms
      - *more-minutes
      - *more-sms
      - {of: data, amount: 7 GB, rule: xs-unlimited.3.e, then: *slowed}
      - {of: data, amount: 10 GB, from: 2022-06-01, rule: xs-unlimited.3.e, then: *slowed}
      - {of: data, amount: 20 GB, from: 2023-12-01, rule: xs-unlimited.3.e, then: *slowed, <<: *footnote}
      - {of: data, amount: 25 GB, from: 2025-04-01, rule: xs-unlimited.3.e, then: *slowed}
  - id: m
    name: M
    lines: *five
    allowances:
      - *minutes
      - *sms
      - *more-minutes
      - *more-sms
      - {of: data, amount: 9 GB, rule: xs-unlimited.3.f, then: *slowed}
      - {of: data, amount: 15 GB, from: 2021-05-01, rule: xs-unlimited.3.f, then: *slowed}
      - {of: data, amount: 20 GB, from: 2022-06-01, rule: xs-unlimited.3.f, then: *slowed}
      - {of: data, amount: 40 GB, from: 2023-12-01, rule: xs-unlimited.3.f, then: *slowed, <<: *footnote}
      - {of: data, amount: 80 GB, from: 2025-04-01, rule: xs-unlimited.3.f, then: *slowed}
  - id: l
    name: L
    lines: *five
    allowances:
      - *minutes
      - *sms
      - *more-minutes
      - *more-sms
      - {of: data, amount: 30 GB, rule: xs-unlimited.3.g, then: *slowed}
      - {of: data, amount: 40 GB, from: 2022-06-01, rule: xs-unlimited.3.g, then: *slowed}
      - {of: data, amount: 60 GB, from: 2023-12-01, rule: xs-unlimited.3.g, then: *slowed, <<: *footnote}
      - {of: data, amount: 100 GB, from: 2025-04-01, rule: xs-unlimited.3.g, then: *slowed}
  - id: unlimited-gb
    name: Unlimited GB
    lines: *five
    allowances:
      - *minutes
      - *sms
      - {of: minutes, amount: 10000, from: 2025-03-20, rule: xs-unlimited.3.c}
      - {of: sms, amount: 10000, from: 2025-03-20, rule: xs-unlimited.3.c}
      - {of: eea-minutes, amount: 50, rule: xs-unlimited.3.i}
      - {of: world-minutes, amount: 50, listed_countries: true, rule: xs-unlimited.3.j}
      - of: data
        amount: 200 GB
        rule: xs-unlimited.14.d
        also: [xs-unlimited.3.h]
        then: {throttle: {rule: xs-unlimited.14.g}, block_after_hours: 24, block: {rule: xs-unlimited.14.h}}
      - of: data
        amount: unlimited
        from: 2025-12-10
        exact_dates: true
        rule: xs-unlimited.14.c
        also: [xs-unlimited.3.h, xs-unlimited.14.i]
      - {of: roaming-data, amount: 200 MB, until: 2025-06-30, exact_dates: true, listed_countries: true, rule: xs-unlimited.3.k}
      - &roaming-gigabyte
        of: roaming-data
        amount: 1 GB
        from: 2025-07-01
        until: 2026-03-31
        exact_dates: true
        rule: xs-unlimited.3.l
        satellite_rule: xs-unlimited.3.m
        then: {block: {rule: xs-unlimited.3.n}}
      - {<<: *roaming-gigabyte, from: 2026-04-01, until: 2027-01-31, rule: xs-unlimited.3.o}

fees: {rule: xs-unlimited.2, currency_rule: xs-unlimited.24.b}

indexation:
  rule: xs-unlimited.25.b
  deflation_rule: xs-unlimited.25.c
  once_a_year_rule: xs-unlimited.25.d
  band: {percent: 2, rule: xs-unlimited.25.f}
  starts: {from: 2023-01-01, rule: xs-unlimited.25.g}
  rate_rule: xs-unlimited.25.h
  year_end_rule: xs-unlimited.25.j
  deflation_deadline: {days: 90, rule: xs-unlimited.25.k}
  cap: {percent: 10, rule: xs-unlimited.25.l}

usage:
  overage_rule: xs-unlimited.2
  other_rates_rule: xs-unlimited.2
  call_cap: {seconds: 5400, rule: xs-unlimited.7}
  notices: {kinds: [minutes-used, sms-used], rule: xs-unlimited.4}
  no_carry_over_rule: xs-unlimited.8
  late_roaming_rule: xs-unlimited.11.a
  home_data_rule: xs-unlimited.15.a
  roaming_data_rule: xs-unlimited.15.c

options:
  included:
    - {option: 5g, plans: [l, unlimited-gb], from: 2020-10-29, not_for_sale: true, rule: xs-unlimited.3.q}
    - {option: 5g, plans: [xs, s, m], from: 2022-06-01, not_for_sale: true, rule: xs-unlimited.3.q}

free_app:
  plans: [m, l]
  rule: xs-unlimited.5.a
  swap_after: {months: 1, rule: xs-unlimited.5.b}
  free_rule: xs-unlimited.5.d
  blocked_rule: xs-unlimited.5.e
  closed: {from: 2022-06-01, rule: xs-unlimited.5.f}
  request_rule: xs-unlimited.6.a

data_blocks:
  option: brzina
  plans: [unlimited-gb]
  amount: 50 GB
  rule: xs-unlimited.14.e
  repeat_rule: xs-unlimited.14.f
  abolished: {from: 2025-12-10, rule: xs-unlimited.14.i}

commitment:
  none: true
  no_free_exit:
    - {reason: app-change, rule: xs-unlimited.6.b}
    - {reason: indexation, rule: xs-unlimited.25.i}

plan_change:
  timing: {when: at-once, rule: xs-unlimited.16.b}
  once_a_period: {rule: xs-unlimited.12.a}
  phone:
    confirmation_rule: xs-unlimited.16.a
    binding: {rule: xs-unlimited.16.b}
    withdrawal: {days: 14, rule: xs-unlimited.16.c}

group:
  rule: xs-unlimited.13.a
  fee_per_line: true
  ordinary_calls_rule: xs-unlimited.13.b
  prepaid_ratio: {rule: xs-unlimited.13.e}

prepaid: {rule: xs-unlimited.13.d}

devices:
  benefit:
    months: 24
    rule: xs-unlimited.9.a
    invoice: {rule: xs-unlimited.9.b}
    instalments_due_rule: xs-unlimited.10.a
    clawback_rule: xs-unlimited.10.b
    plan_change: {rule: xs-unlimited.12.b}
    pay_off_rule: xs-unlimited.20
    new_device_rule: xs-unlimited.21.a
    new_device_charge_rule: xs-unlimited.21.b
    outright_rule: xs-unlimited.22.b

direct_debit:
  amount: 27.00
  as_granted: true
  needs_e_bill: true
  rule: xs-unlimited.18.a
  months: 12
  cancelled_before: {bills: 8, rule: xs-unlimited.19.a}
  exit_rule: xs-unlimited.19.b
  transfer: {rule: xs-unlimited.19.c}
