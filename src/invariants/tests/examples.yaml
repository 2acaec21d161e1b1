# `finds` is the rule, the expected and the actual value of the one finding on `fail`.
# The cases are model-labelled and the prices illustrative.
check: call-length  # 90 minutes less 50 included, at 0.99
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02, type: call, to: national, seconds: 5700}
pass: {bills: {2016-03: {calls: 39.60}}}
fail: {bills: {2016-03: {calls: 44.55}}}
finds: [extra.5, 39.60, 44.55]
---
check: free-inside-allowance  # exactly the 50 included minutes
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02, type: call, to: national, seconds: 3000}
pass: {bills: {2016-03: {calls: 0.00}}}
fail: {bills: {2016-03: {calls: 0.99}}}
finds: [extra.2.b, 0.00, 0.99]
---
check: no-carry-over  # 10 minutes over, after an idle month
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: call, to: national, seconds: 3600}
pass: {bills: {2016-04: {calls: 9.90}}}
fail: {bills: {2016-04: {calls: 0.00}}}
finds: [extra.8, 9.90, 0.00]
---
check: roaming-as-priced  # 16 s received are two units of 15 s, at 2.00 a minute
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-20, type: call, to: national, direction: in, seconds: 16, roaming: world}
pass: {bills: {2016-03: {roaming: 1.00}}}
fail: {bills: {2016-03: {roaming: 2.00}}}
finds: [extra.17, 1.00, 2.00]
---
check: throttle-and-block  # 15 GB are used up at 10:00
account: A1
events:
  - {at: 2025-06-01, type: activate, plan: xs}
  - {at: 2025-06-10T10:00:00, type: data, bytes: 16106127360}
pass: {notices: {throttled: 2025-06-10T10:00:00, blocked: 2025-06-11T10:00:00}}
fail: {notices: {throttled: 2025-06-10T10:00:00, blocked: 2025-06-11T09:59:59}}
finds: [xs-unlimited.14.b, 2025-06-11T10:00:00+02:00, 2025-06-11T09:59:59+02:00]
---
check: allowance-notices  # the 50th minute
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02, type: call, to: national, seconds: 2941}
pass: {notices: {minutes-used: 2016-03-31}}
fail: {notices: {minutes-used: 2016-04-01}}
finds: [extra.2.k, 1, 0]
---
check: contract-notices  # the trial ends on 30 November
until: 2010-12-31
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, trial: true}
pass: {notices: {trial-ending: 2010-11-22}}
fail: {notices: {trial-ending: 2010-11-23}}
finds: [aha.7.f, 1, 0]
---
check: member-limits  # a third line on L
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-05, type: add-member, line: L3}
pass: {refused: [2]}
fail: {}
finds: [obitelj.8.b, refused, accepted]
---
check: waits-for-bills  # six paid bills are enough, five are not
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-05, type: add-member, line: L3, from_plan: extra-mix-s, paid_bills: 6}
  - {at: 2017-01-05, type: add-member, line: L4, from_plan: extra-mix-s, paid_bills: 5}
pass: {refused: [3]}
fail: {}
finds: [obitelj.11.a, refused, accepted]
---
check: on-sale  # XL closes on 6 August 2014
account: A1
events:
  - {at: 2014-07-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2014-08-06, type: change-plan, plan: obitelj-xl}
pass: {refused: [2]}
fail: {}
finds: [obitelj.2.c, refused, accepted]
---
check: top-up-cap  # 50 + 300 reach the cap of 350
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-05, type: top-up, line: P1, amount: 300.00}
  - {at: 2017-01-06, type: top-up, line: P1, amount: 0.01}
pass: {refused: [4]}
fail: {}
finds: [obitelj.5.c, refused, accepted]
---
check: top-up-credited  # the fixed top-up
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
pass: {bills: {2017-01: {top-up: 50.00, credited: 50.00}}}
fail: {bills: {2017-01: {top-up: 50.00, credited: 0.00}}}
finds: [obitelj.5.a, 50.00, 0.00]
---
check: one-change-a-period  # the last day of the same month
account: A1
events:
  - {at: 2025-05-01, type: activate, plan: xs}
  - {at: 2025-06-01, type: change-plan, plan: s}
  - {at: 2025-06-30, type: change-plan, plan: m}
pass: {refused: [3]}
fail: {}
finds: [xs-unlimited.12.a, refused, accepted]
---
check: downgrade-waits  # the sixth bill is paid on 15 July
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24}
  - {at: 2016-07-14, type: change-plan, plan: extra-prica-s}
  - {at: 2016-07-15, type: change-plan, plan: extra-prica-s}
pass: {refused: [2]}
fail: {refused: [3]}
finds: [extra.13.h, refused, accepted]
---
check: downgrade-waits  # six months have passed and six bills are paid
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24}
  - {at: 2016-07-15, type: change-plan, plan: extra-prica-s}
pass: {}
fail: {refused: [2]}
finds: [extra.13.h, accepted, refused]
---
check: withdrawal-deadline  # confirmed on Monday 7 September, the last day is the 16th
account: A1
events:
  - {at: 2015-08-01, type: activate, plan: extra-prica-s}
  - {at: 2015-09-07, type: change-plan, plan: extra-prica-m, channel: phone}
  - {at: 2015-09-17, type: withdraw}
pass: {refused: [3]}
fail: {}
finds: [extra.15.c, refused, accepted]
---
check: minimum-spend  # 50 minutes at 0.20 against 40.00
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40}
  - {at: 2015-01-05, type: call, to: national, seconds: 3000}
pass: {bills: {2015-01: {calls: 10.00, minimum-spend: 30.00}}}
fail: {bills: {2015-01: {calls: 10.00, minimum-spend: 40.00}}}
finds: [plusfamily.14, 30.00, 40.00]
---
check: budget-floor  # a budget of 240.00 covers the whole price
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2015-01-10, type: buy-device, price: 200.00, use_budget: true}
pass: {device_price: 1.00}
fail: {device_price: 0.00}
finds: [plusfamily.4.e, 1.00, 0.00]
---
check: exit-fee-lesser-of  # 19 x 100.00 remain, and 500.00 was received
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00}
  - {at: 2016-08-31, type: terminate}
pass: {bills: {2016-08: {exit-fee: 500.00}}}
fail: {bills: {2016-08: {exit-fee: 1900.00}}}
finds: [extra.9.b, 500.00, 1900.00]
---
check: exit-fee-lesser-of  # 2 x 100.00 remain, and 500.00 was received
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00}
  - {at: 2018-01-31, type: terminate}
pass: {bills: {2018-01: {exit-fee: 200.00}}}
fail: {bills: {2018-01: {exit-fee: 200.01}}}
finds: [extra.9.b, 200.00, 200.01]
---
check: early-upgrade-lesser-of  # 300.00 of the 900.00 was for services
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00, service_discount: 300.00}
  - {at: 2016-08-10, type: early-upgrade, price: 4000.00, commitment_months: 12}
pass: {bills: {2016-08: {exit-fee: 600.00}}}
fail: {bills: {2016-08: {exit-fee: 900.00}}}
finds: [obitelj.23.c, 600.00, 900.00]
---
check: remaining-fees-owed  # 6 x 60.00, whatever the discount
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 10.00}
  - {at: 2016-06-15, type: terminate}
pass: {bills: {2016-06: {exit-fee: 360.00}}}
fail: {bills: {2016-06: {exit-fee: 10.00}}}
finds: [plusfamily.19, 360.00, 10.00]
---
check: trial-exit-free  # the trial's last day
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-19, type: terminate}
pass: {bills: {2010-12: {exit-fee: 0.00}}}
fail: {bills: {2010-12: {exit-fee: 400.00}}}
finds: [aha.7.c, 0.00, 400.00]
---
check: no-exit-fee-when-free  # the day after the commitment
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 500.00}
  - {at: 2017-01-01, type: terminate}
pass: {bills: {2017-01: {exit-fee: 0.00}}}
fail: {bills: {2017-01: {exit-fee: 100.00}}}
finds: [extra.9.a, 0.00, 100.00]
---
check: clawback-once-in-window  # the cancellation has already cost the 200.00
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-03-10, type: cancel-direct-debit}
  - {at: 2016-06-30, type: terminate}
pass: {bills: {2016-03: {clawback: 200.00}, 2016-06: {clawback: 0.00}}}
fail: {bills: {2016-03: {clawback: 200.00}, 2016-06: {clawback: 200.00}}}
finds: [extra.20.a, 0.00, 200.00]
---
check: unearned-benefit-only  # 6 of 24 months are left of 240.00
account: A1
events:
  - {at: 2024-01-01, type: activate, plan: s}
  - {at: 2024-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2025-06-15, type: terminate}
pass: {bills: {2025-06: {clawback: 60.00}}}
fail: {bills: {2025-06: {clawback: 240.00}}}
finds: [xs-unlimited.10.b, 60.00, 240.00]
---
check: instalments-within-price  # (720.00 - 240.00) / 24
account: A1
events:
  - {at: 2024-01-01, type: activate, plan: s}
  - {at: 2024-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
pass: {bills: {2024-01: {instalment: 20.00}}}
fail: {bills: {2024-01: {instalment: 30.00}}}
finds: [xs-unlimited.10.a, 20.00, 30.00]
---
check: index-within-rate  # the rate is 10.8%, the cap 10%
until: 2023-05-31
account: A1
events:
  - {at: 2023-04-01, type: activate, plan: s}
pass: {bills: {2023-04: {monthly-fee: 18.00}, 2023-05: {monthly-fee: 19.80}}}
fail: {bills: {2023-04: {monthly-fee: 18.00}, 2023-05: {monthly-fee: 19.81}}}
finds: [xs-unlimited.25.l, 19.80, 19.81]
---
check: index-within-rate  # the rate is 3%
until: 2025-05-31
account: A1
events:
  - {at: 2025-04-01, type: activate, plan: s}
pass: {bills: {2025-04: {monthly-fee: 18.00}, 2025-05: {monthly-fee: 18.54}}}
fail: {bills: {2025-04: {monthly-fee: 18.00}, 2025-05: {monthly-fee: 18.55}}}
finds: [xs-unlimited.25.h, 18.54, 18.55]
---
check: index-outside-band  # 2.1% in 2024 is outside it, 2.0% in 2025 inside
cpi: [{year: 2024, percent: 2.1, published: 2025-01-15}, {year: 2025, percent: 2.0, published: 2026-01-15}]
account: A1
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 2}
  - {at: 2026-03-01, type: index-prices, percent: 2}
pass: {refused: [3]}
fail: {}
finds: [xs-unlimited.25.f, refused, accepted]
---
check: index-once-a-year  # 1% in March, and again in April
until: 2023-04-30
account: A1
events:
  - {at: 2023-02-01, type: activate, plan: s}
pass: {bills: {2023-02: {monthly-fee: 18.00}, 2023-03: {monthly-fee: 18.18}, 2023-04: {monthly-fee: 18.18}}}
fail: {bills: {2023-02: {monthly-fee: 18.00}, 2023-03: {monthly-fee: 18.18}, 2023-04: {monthly-fee: 18.36}}}
finds: [xs-unlimited.25.d, 18.18, 18.36]
---
check: index-not-before-start  # 2021 had 2.6%, and 2022 had 10.8%
account: A1
events:
  - {at: 2022-01-01, type: activate, plan: s}
  - {at: 2022-12-31, type: index-prices, percent: 2.5}
  - {at: 2023-01-17, type: index-prices, percent: 2.5}
pass: {refused: [2]}
fail: {refused: [3]}
finds: [xs-unlimited.25.g, refused, accepted]
---
check: deflation-cut  # the 90 days end on 15 April
until: 2026-04-30
cpi: [{year: 2025, percent: -3.0, published: 2026-01-15}]
account: A1
events:
  - {at: 2026-03-01, type: activate, plan: s}
pass: {bills: {2026-03: {monthly-fee: 18.00}, 2026-04: {monthly-fee: 17.46}}}
fail: {bills: {2026-03: {monthly-fee: 18.00}, 2026-04: {monthly-fee: 18.00}}}
finds: [xs-unlimited.25.k, 17.46, 18.00]
---
check: total-adds-up  # 100.00 + 10.00
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
pass: {bills: {2016-03: {monthly-fee: 100.00, access-fee: 10.00, total: 110.00}}}
fail: {bills: {2016-03: {monthly-fee: 100.00, access-fee: 10.00, total: 110.01}}}
finds: [none, 110.00, 110.01]
---
check: fee-as-listed  # 15 of 30 days
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-15, type: terminate}
pass: {bills: {2016-04: {monthly-fee: 50.00}}}
fail: {bills: {2016-04: {monthly-fee: 100.00}}}
finds: [extra.2.a, 50.00, 100.00]
---
check: currency-of-period  # the first month of the euro
account: A1
events:
  - {at: 2023-01-01, type: activate, plan: s}
pass: {bills: {2023-01: {currency: EUR}}}
fail: {bills: {2023-01: {currency: HRK}}}
finds: [xs-unlimited.24.b, EUR, HRK]
---
check: one-more-call  # with the call, the bill is 110.25
second_run: {bills: {2016-03: {total: 110.25}}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
pass: {bills: {2016-03: {total: 110.00}}}
fail: {bills: {2016-03: {total: 120.00}}}
finds: [extra.2.l, 120.00, 110.25]
---
check: issued-bills-stand  # before April's change, March came to 110.00
second_run: {bills: {2016-03: {total: 110.00}}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-05, type: change-plan, plan: extra-prica-m}
pass: {bills: {2016-03: {total: 110.00}}}
fail: {bills: {2016-03: {total: 160.00}}}
finds: [extra.22, 110.00, 160.00]
---
check: refusal-changes-nothing  # without the request, the bill is 110.00
second_run: {bills: {2016-03: {total: 110.00}}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-05, type: add-option, option: twin-card}
pass: {refused: [2], bills: {2016-03: {total: 110.00}}}
fail: {refused: [2], bills: {2016-03: {total: 111.00}}}
finds: [extra.22, 110.00, 111.00]
---
check: exit-fee-runs-down  # a month later it is 100.00
second_run: {bills: {2018-02: {exit-fee: 100.00}}}
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00}
  - {at: 2018-01-31, type: terminate}
pass: {bills: {2018-01: {exit-fee: 200.00}}}
fail: {bills: {2018-01: {exit-fee: 90.00}}}
finds: [extra.9.a, 90.00, 100.00]
---
check: period-dates
account: A1
until: 2016-02-29
events: [{at: 2016-02-01, type: activate, plan: extra-prica-s}]
pass: {bills: {2016-02: {total: 110, period_end: 2016-02-29}}}
fail: {bills: {2016-02: {total: 110, period_end: 2016-03-01}}}
finds: [none, 2016-02-29, 2016-03-01]
---
check: access-fee-per-line  # 10.00 for 15 of 30 days
account: A1
events: [{at: 2016-04-16, type: activate, plan: extra-prica-s}]
pass: {bills: {2016-04: {monthly-fee: 50.00, access-fee: 5.00}}}
fail: {bills: {2016-04: {monthly-fee: 50.00, access-fee: 10.00}}}
finds: [extra.6, 5.00, 10.00]
---
check: withdrawal-refunded  # the plan costs 18.00, and the one that was withdrawn 32.00
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: s}
  - {at: 2025-04-28, type: change-plan, plan: l, channel: phone}
  - {at: 2025-05-02, type: withdraw}
pass: {bills: {2025-04: {monthly-fee: 19.40}, 2025-05: {monthly-fee: 16.60}}}
fail: {bills: {2025-04: {monthly-fee: 19.40}, 2025-05: {monthly-fee: 18.00}}}
finds: [xs-unlimited.16.c, 36.00, 37.40]
---
check: eea-as-at-home  # an incoming call is free from the law's first day
account: A1
events:
  - {at: 2017-06-01, type: activate, plan: extra-prica-s, existing_customer: true}
  - {at: 2017-06-15, type: call, direction: in, to: national, seconds: 60, roaming: eea}
pass: {bills: {2017-06: {monthly-fee: 100.00}}}
fail: {bills: {2017-06: {monthly-fee: 100.00, roaming: 1.00}}}
finds: [extra.17, 0.00, 1.00]
---
check: no-free-way-out  # the lesser of 18 x 250.00 and 900.00
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00}
  - {at: 2016-05-31, type: remove-member, line: L2}
  - {at: 2016-06-30, type: terminate}
pass: {bills: {2016-06: {exit-fee: 900.00}}}
fail: {bills: {2016-06: {exit-fee: 0.00}}}
finds: [obitelj.15.b, 900.00, 0.00]
---
check: instalments-add-up
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-01, type: buy-device, price: 200.00, instalments: 3}
pass: {bills: {2016-01: {instalment: 66.67}, 2016-02: {instalment: 66.67}, 2016-03: {instalment: 66.66}}}
fail: {bills: {2016-01: {instalment: 66.67}, 2016-02: {instalment: 66.67}, 2016-03: {instalment: 66.67}}}
finds: [extra.22, 200.00, 200.01]
---
check: handset-invoice
account: A1
events:
  - {at: 2024-01-01, type: activate, plan: s}
  - {at: 2024-01-01, type: buy-device, price: 720.00, benefit: 240.00}
pass: {device_price: 480.00}
fail: {device_price: 720.00}
finds: [xs-unlimited.9.b, 240.00, 0.00]
---
check: reduction-needs-direct-debit
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-02-01, type: cancel-direct-debit}
  - {at: 2016-02-02, type: commit, commitment_months: 12, discount: 200.00, direct_debit_discount: true, id: late}
pass: {refused: [late]}
fail: {}
finds: [extra.19.a, refused, accepted]
---
check: cap-not-exceeded  # 8 GB at 10.00 would be 80.00
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: capped}
  - {at: 2025-03-05, type: data, bytes: 8589934592}
pass: {bills: {2025-03: {monthly-fee: 20.00, data: 60.00}}}
fail: {bills: {2025-03: {monthly-fee: 20.00, data: 80.00}}}
finds: [none, 60.00, 80.00]
---
check: rollover-never-grows  # March leaves 100 minutes, so 50 of April's 250 cost 0.20 each
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: saver}
  - {at: 2025-04-05, type: call, to: national, seconds: 15000}
pass: {bills: {2025-03: {monthly-fee: 12.00}, 2025-04: {monthly-fee: 12.00, calls: 10.00}}}
fail: {bills: {2025-03: {monthly-fee: 12.00}, 2025-04: {monthly-fee: 12.00, calls: 0.00}}}
finds: [saver.allowances.minutes.rollover, 10.00, 0.00]
---
check: discounts-and-one-offs  # half of 20.00
account: A1
events:
  - {at: 2025-05-01, type: activate, plan: riser}
pass: {bills: {2025-05: {monthly-fee: 20.00, discount: -10.00, other: 5.00}}}
fail: {bills: {2025-05: {monthly-fee: 20.00, other: 5.00}}}
finds: [riser.discounts.1, -10.00, 0.00]
---
check: longer-call  # with a minute more, the bill is 11.20
second_run: {bills: {2025-03: {total: 11.20}}}
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: clock}
  - {at: "2025-03-05T10:00:00", type: call, to: national, seconds: 60}
pass: {bills: {2025-03: {total: 10.60}}}
fail: {bills: {2025-03: {total: 12.00}}}
finds: [none, 12.00, 11.20]
