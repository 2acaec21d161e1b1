# A history for each fault that has a public report, for tests.rs.
# `shows` is a period, a figure, its value by the terms and its value with the fault.
# The cases are model-labelled and the prices illustrative.
round-each-unit:  # 100 units at 10/1024, not at 0.01
  account: A1
  shows: [2016-06, data, 0.98, 1.00]
  events:
    - &prica {at: 2016-01-01, type: activate, plan: extra-prica-xs}
    - {at: 2016-06-02, type: data, bytes: 1024000}
last-unit-dropped:
  account: A1
  shows: [2016-06, calls, 1.98, 0.99]
  events:
    - *prica
    - &all-minutes {at: 2016-06-02, type: call, to: national, seconds: 3000}
    - {at: 2016-06-03, type: call, to: national, seconds: 61}
failed-call-counted:
  account: A1
  shows: [2016-06, calls, 0.00, 0.99]
  events: [*prica, *all-minutes, {at: 2016-06-03, type: call, to: national, seconds: 0}]
wrong-zone-month:
  account: A1
  shows: [2016-06, call-setup, 0.00, 0.25]
  events: [*prica, {at: 2016-07-01T00:30:00, type: call, to: national, seconds: 60}]
frozen-offset:
  account: A1
  shows: [2016-04, call-setup, 0.00, 0.25]
  events: [*prica, {at: 2016-05-01T00:30:00, type: call, to: national, seconds: 60}]
boundary-gap:
  account: A1
  shows: [2016-06, call-setup, 0.25, 0.00]
  events: [*prica, {at: 2016-06-01, type: call, to: national, seconds: 60}]
midnight-twice:
  account: A1
  shows: [2016-06, calls, 3.96, 7.92]
  events: [*prica, *all-minutes, {at: 2016-06-30T23:58:00, type: call, to: national, seconds: 240}]
duplicate-record:
  account: A1
  shows: [2016-06, call-setup, 0.25, 0.50]
  events: [*prica, *all-minutes]
late-record-lost:
  account: A1
  shows: [2016-07, roaming, 1.50, 0.00]
  events: [*prica, {at: 2016-03-02, type: sms, to: national, roaming: world, posted: 2016-07-05}]
wrong-destination:
  account: A1
  shows: [2016-06, calls, 17.60, 45.00]
  events: [*prica, {at: 2016-06-02, type: call, to: international-eea, seconds: 600}]
counter-wrap:  # 16 GB of 15
  account: A1
  shows: [2025-05, throttled, 1, 0]
  events: [{at: 2025-05-01, type: activate, plan: xs}, {at: 2025-05-02, type: data, bytes: 17179869184}]
bundle-straddle:  # 5 minutes, with 2 left
  account: A1
  shows: [2016-06, calls, 2.97, 4.95]
  events:
    - *prica
    - {at: 2016-06-02, type: call, to: national, seconds: 2880}
    - {at: 2016-06-03, type: call, to: national, seconds: 300}
option-starts-late:
  account: A1
  shows: [2016-06, calls, 0.00, 0.99]
  events:
    - *prica
    - *all-minutes
    - {at: 2016-06-03, type: add-option, option: unlimited}
    - {at: 2016-06-04, type: call, to: national, seconds: 60}
stale-terms:  # 41 GB of 80, not of 40
  account: A1
  shows: [2025-04, throttled, 0, 1]
  events: [{at: 2024-06-01, type: activate, plan: m}, {at: 2025-04-02, type: data, bytes: 44023414784}]
free-data-counted:  # 16 GB of 15
  account: A1
  shows: [2021-07, throttled, 0, 1]
  events:
    - {at: 2021-06-01, type: activate, plan: m}
    - {at: 2021-06-01, type: choose-app, app: youtube}
    - {at: 2021-07-02, type: data, bytes: 17179869184, app: youtube}
short-divisor:
  account: A1
  shows: [2016-06, minimum-spend, 20.00, 40.00]
  events: [{at: 2016-06-16, type: activate, plan: plusfamily-40}]
february-divisor:  # 3 days of 29, not of 31
  account: A1
  shows: [2020-02, minimum-spend, 4.14, 3.87]
  events: [{at: 2020-02-27, type: activate, plan: plusfamily-40}]
billed-after-end:
  account: A1
  shows: [2016-06, minimum-spend, 13.33, 40.00]
  events:
    - &family {at: 2016-01-01, type: activate, plan: plusfamily-40, members: [L2]}
    - {at: 2016-06-10, type: terminate}
final-bill-twice:
  account: A1
  shows: [2016-06, monthly-fee, 50.00, 100.00]
  events: [*prica, {at: 2016-06-30, type: terminate}]
idle-no-minimum:
  account: A1
  shows: [2016-06, minimum-spend, 40.00, 0.00]
  events: [*family]
vat-per-line:  # 0.47 net is 0.376, kept as 0.38, and 0.475 with VAT
  account: A1
  shows: [2023-06, sms, 0.47, 0.48]
  events: [*prica, {at: 2023-06-02, type: sms, to: national, count: 34}]  # 9 x 0.0518
floating-kuna:  # 550 / 7.53450, and 0.06% more in June
  account: A1
  shows: [2023-06, monthly-fee, 73.00, 73.04]
  events: [{at: 2016-01-01, type: activate, plan: extra-total-xxl}]
exit-at-list-price:  # 3 months at 250 less 20
  account: A1
  shows: [2016-09, exit-fee, 690.00, 750.00]
  events:
    - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 900,
       fee_discount_months: 12}
    - {at: 2016-09-30, type: terminate}
discount-clock:
  account: A1
  shows: [2017-06, discount, -20.00, 0.00]
  events:
    - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
    - {at: 2017-03-01, type: buy-device, price: 1200, instalments: 12, commitment_months: 12}
price-change-late:  # 22.90 x 1.05 = 24.045
  account: A1
  shows: [2023-05, monthly-fee, 24.05, 22.90]
  events: [{at: 2023-01-01, type: activate, plan: m}, {at: 2023-05-01, type: index-prices, percent: 5}]
both-plans-bill:  # June's 10 messages beyond 25
  account: A1
  shows: [2016-07, sms, 0.00, 3.90]
  events:
    - *prica
    - {at: 2016-06-02, type: sms, to: national, count: 35}
    - {at: 2016-06-10, type: change-plan, plan: extra-prica-s}
change-not-prorated:  # half of 40, and half or all of 60
  account: A1
  shows: [2016-06, minimum-spend, 50.00, 80.00]
  events: [*family, {at: 2016-06-16, type: change-plan, plan: plusfamily-60}]
pool-ignored:
  account: A1
  shows: [2016-06, minimum-spend, 20.00, 40.00]
  events: [*family, {at: 2016-06-02, type: sms, to: national, count: 200, line: L2}]
top-up-lost:
  account: A1
  shows: [2016-06, credited, 50.00, 0.00]
  events:
    - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
    - {at: 2016-01-01, type: add-member, line: P1, prepaid: true}
notice-missing:
  account: A1
  shows: [2016-06, minutes-used, 1, 0]
  events: [*prica, *all-minutes]
