# A history for each fault in src/systems/faults/corners, for tests.rs.
# `shows` is a period, a figure, its value by the terms and its value with the fault. An event's id
# as the figure stands for its decision. The cases are model-labelled and the prices illustrative.
trial-last-day-charged:  # the lesser of 21 × 50 and 400
  account: A1
  shows: [2010-11, exit-fee, 0.00, 400.00]
  events:
    - &trial {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
    - {at: 2010-11-30, type: terminate}
trial-added-to-commitment:  # 2 months at 50, not 5
  account: A1
  shows: [2012-06, exit-fee, 100.00, 250.00]
  events: [*trial, {at: 2012-06-30, type: terminate}]
second-suspension-not-added:  # 31 + 28 days more end it with February: 4 × 60, not 3 × 60
  account: A1
  shows: [2016-10, exit-fee, 240.00, 180.00]
  events:
    - &bound {at: 2016-01-01, type: activate, plan: plusfamily-60, commitment_months: 12, discount: 100.00}
    - {at: 2016-03-01, type: suspend}
    - {at: 2016-04-01, type: resume}
    - {at: 2016-06-01, type: suspend}
    - {at: 2016-06-29, type: resume}
    - {at: 2016-10-31, type: terminate}
early-upgrade-counts-service-discount:  # the lesser of 16 × 250 and 1,000 − 400
  account: A1
  shows: [2017-08, exit-fee, 600.00, 1000.00]
  events:
    - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24,
       discount: 1000.00, service_discount: 400.00}
    - {at: 2017-08-10, type: early-upgrade, price: 2000.00, commitment_months: 24}
restarted-debit-cancels-clawback:  # cancelled after 2 bills of 8
  account: A1
  shows: [2016-03, clawback, 200.00, 0.00]
  events:
    - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00,
       direct_debit_discount: true}
    - {at: 2016-03-05, type: cancel-direct-debit}
    - {at: 2016-03-20, type: start-direct-debit}
pay-off-ends-clawback:  # 240 × 18/24
  account: A1
  shows: [2025-06, clawback, 180.00, 0.00]
  events:
    - &xs {at: 2025-01-01, type: activate, plan: xs}
    - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
    - {at: 2025-04-10, type: pay-off-device}
    - {at: 2025-06-30, type: terminate}
promotion-lost-on-change:  # 130 minutes of 100 + 100, not of 100
  account: A1
  shows: [2010-11, calls, 0.00, 29.70]
  events:
    - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24}
    - {at: 2010-10-10, type: change-plan, plan: aha-100}
    - {at: 2010-11-05, type: call, to: national, seconds: 3900}
    - {at: 2010-11-06, type: call, to: national, seconds: 3900}
downgrade-spent-after-renewal:  # one step in each commitment, after 12 paid bills
  account: A1
  shows: [2013-10, again, accepted, refused]
  events:
    - {at: 2010-09-01, type: activate, plan: aha-200, commitment_months: 24}
    - {at: 2011-10-05, type: change-plan, plan: aha-100}
    - {at: 2012-09-01, type: commit, commitment_months: 24}
    - {at: 2013-10-05, type: change-plan, plan: aha-50, id: again}
withdrawn-change-still-counts:
  account: A1
  shows: [2016-06, again, accepted, refused]
  events:
    - &prica {at: 2016-01-01, type: activate, plan: extra-prica-s}
    - {at: 2016-06-06, type: change-plan, plan: extra-prica-m, channel: phone}
    - {at: 2016-06-08, type: withdraw}
    - {at: 2016-06-15, type: change-plan, plan: extra-mix-s, id: again}
waiting-plan-billed-on-exit:  # 100, not 100 + 150
  account: A1
  shows: [2016-06, monthly-fee, 100.00, 250.00]
  events:
    - *prica
    - {at: 2016-06-10, type: change-plan, plan: extra-prica-m}
    - {at: 2016-06-30, type: terminate}
penalty-at-signed-plan:  # 6 × 120, not 6 × 60
  account: A1
  shows: [2016-06, exit-fee, 720.00, 360.00]
  events:
    - *bound
    - {at: 2016-03-01, type: change-plan, plan: plusfamily-120}
    - {at: 2016-06-30, type: change-plan, plan: plusfamily-80}
index-lost-on-change:  # 18.00 and 3%
  account: A1
  shows: [2025-05, monthly-fee, 18.54, 18.00]
  events:
    - *xs
    - {at: 2025-02-10, type: index-prices, percent: 3}
    - {at: 2025-04-10, type: change-plan, plan: s}
leaver-top-ups-unbilled:  # the fixed 50 and a further 100
  account: A1
  shows: [2017-03, top-up, 150.00, 50.00]
  events:
    - &family {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
    - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
    - {at: 2017-03-05, type: top-up, line: P1, amount: 100.00}
    - {at: 2017-03-20, type: remove-member, line: P1, prepaid: true}
discount-leaves-with-lead:
  account: A1
  shows: [2017-05, discount, -50.00, 0.00]
  events:
    - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3], commitment_months: 24}
    - {at: 2017-01-01, type: buy-device, price: 2400.00, instalments: 24}
    - {at: 2017-04-20, type: remove-member, line: L1, new_lead: L2, plan: extra-total-xxl}
option-bar-hits-all-lines:
  account: A1
  shows: [2017-03, holders, accepted, refused]
  events:
    - *family
    - {at: 2017-02-10, type: bar-options, line: L2}
    - {at: 2017-03-05, type: add-option, option: extra-gb, id: holders}
prepaid-roaming-all-on-bill:  # 4 × 0.50
  account: A1
  shows: [2016-03, roaming, 0.00, 2.00]
  events:
    - &minimum {at: 2016-01-01, type: activate, plan: plusfamily-40}
    - {at: 2016-01-01, type: add-member, line: P1, prepaid: true}
    - {at: 2016-03-10, type: sms, line: P1, to: national, count: 4, roaming: world}
roaming-after-exit-lost:
  account: A1
  shows: [2016-07, roaming, 1.50, 0.00]
  events:
    - *prica
    - {at: 2016-06-20, type: sms, to: national, roaming: world, posted: 2016-07-05}
    - {at: 2016-06-30, type: terminate}
late-roaming-outside-minimum:  # 40 less 5 × 2.00
  account: A1
  shows: [2016-04, minimum-spend, 30.00, 40.00]
  events: [*minimum, {at: 2016-03-28, type: call, to: national, seconds: 300, roaming: world, posted: 2016-04-05}]
second-data-block-refused:  # after 200 GB, and after 50 more
  account: A1
  shows: [2025-05, again, accepted, refused]
  events:
    - {at: 2025-05-01, type: activate, plan: unlimited-gb}
    - {at: 2025-05-15T10:00:00, type: data, bytes: 214748364800}
    - {at: 2025-05-15T11:00:00, type: add-option, option: brzina}
    - {at: 2025-05-22T10:00:00, type: data, bytes: 53687091200}
    - {at: 2025-05-22T11:00:00, type: add-option, option: brzina, id: again}
block-notice-despite-option:  # all 15 GB, and more 8 hours later
  account: A1
  shows: [2025-05, blocked, 0, 1]
  events:
    - *xs
    - {at: 2025-05-10T10:00:00, type: data, bytes: 16106127360}
    - {at: 2025-05-10T18:00:00, type: add-option, option: extra-gb}
