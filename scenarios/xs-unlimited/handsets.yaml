# XS to Unlimited: handset benefits, instalments and the direct-debit reduction.
# The cases are model-labelled and the prices illustrative.
name: A handset on L is paid in 24 instalments from the month of purchase
covers: [xs-unlimited.9.a]
account: A1
until: 2027-01-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-31, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24, id: handset}
expect:
  accepted: [handset]
  bills:
    2025-01: {instalment: 20.00, total: 52.00}
    2026-12: {instalment: 20.00}
    2027-01: {instalment: 0}
  device_prices: {handset: 480.00}
---
name: Leaving L repays the handset benefit of the later months
covers: [xs-unlimited.10.a, xs-unlimited.10.b]
readings: {termination-month: excluded, handset-benefit-basis: pro-rated}
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: terminate}  # month 18
expect:
  bills:
    2026-06: {instalment: 140.00, clawback: 60.00, exit-fee: 0, total: 216.00}  # 7 x 20; 6 x 10; half of 32
---
name: Leaving L repays that month's handset benefit too
covers: [xs-unlimited.10.a, xs-unlimited.10.b]
readings: {termination-month: counted}
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: terminate}  # month 18
expect:
  bills:
    2026-06: {instalment: 140.00, clawback: 70.00}
---
name: Leaving L repays the handset benefit from the next day
covers: [xs-unlimited.10.a, xs-unlimited.10.b]
readings: {termination-month: by-days}
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: terminate}  # month 18
expect:
  bills:
    2026-06: {instalment: 140.00, clawback: 65.00}
---
name: Leaving L repays the whole handset benefit
covers: [xs-unlimited.10.a, xs-unlimited.10.b]
readings: {handset-benefit-basis: whole}
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: terminate}  # month 18
expect:
  bills:
    2026-06: {instalment: 140.00, clawback: 240.00}
---
name: Leaving L in the handset's 23rd month repays one month
covers: [xs-unlimited.10.a, xs-unlimited.10.b]
account: A1
until: 2026-11-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-20, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-11-30, type: terminate}
expect:
  bills:
    2026-11: {instalment: 40.00, clawback: 10.00}
---
name: Leaving L in the handset's 24th month repays nothing
account: A1
until: 2026-12-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-20, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-12-01, type: terminate}
expect:
  bills:
    2026-12: {instalment: 20.00, clawback: 0}
---
name: A handset on L paid for at once still has its benefit repaid
covers: [xs-unlimited.10.b, xs-unlimited.22.b]
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00}
  - {at: 2026-06-30, type: terminate}
expect:
  bills:
    2025-01: {total: 32.00}
    2026-06: {instalment: 0, clawback: 60.00}
---
name: Moving from L to S adds the lost benefit to each instalment up to the 24th
covers: [xs-unlimited.12.b]
account: A1
until: 2027-01-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24, benefit_on: {s: 120.00}}
  - {at: 2025-07-16, type: change-plan, plan: s}
expect:
  bills:
    2025-06: {instalment: 20.00}
    2025-07: {instalment: 25.00}  # 20 + (240 - 120)/24
    2026-12: {instalment: 25.00}
    2027-01: {instalment: 0}
---
name: Moving from L to Unlimited GB earns the larger benefit, and leaving repays the original one
covers: [xs-unlimited.12.b, xs-unlimited.10.b]
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, benefit_on: {unlimited-gb: 360.00}}
  - {at: 2025-07-01, type: change-plan, plan: unlimited-gb}
  - {at: 2026-06-30, type: terminate}
expect:
  bills:
    2025-07: {discount: -5.00, total: 40.00}  # (240 - 360)/24
    2026-06: {clawback: 60.00}
---
name: A second handset on L settles the first one's instalments and benefit
covers: [xs-unlimited.21.a, xs-unlimited.21.b]
account: A1
until: 2026-07-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: buy-device, price: 480.00, benefit: 120.00, instalments: 24, id: second}
expect:
  accepted: [second]
  bills:
    2026-06: {instalment: 155.00, clawback: 60.00}  # 7 x 20 + 15; 6 x 10
    2026-07: {instalment: 15.00, clawback: 0}
---
name: A second handset on L repays the first one's whole benefit
covers: [xs-unlimited.21.b]
readings: {handset-benefit-basis: whole}
account: A1
until: 2026-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: buy-device, price: 480.00, benefit: 120.00, instalments: 24, id: second}
expect:
  accepted: [second]
  bills:
    2026-06: {clawback: 240.00}
---
name: A second handset on L after 24 months settles nothing
covers: [xs-unlimited.9.a]
account: A1
until: 2026-01-31
events:
  - {at: 2024-01-01, type: activate, plan: l}
  - {at: 2024-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-01-01, type: buy-device, price: 480.00, benefit: 120.00, instalments: 24, id: second}
expect:
  accepted: [second]
  bills:
    2026-01: {instalment: 15.00, clawback: 0}
---
name: Paying off a handset on L keeps its benefit until the next handset
covers: [xs-unlimited.20, xs-unlimited.21.b]
account: A1
until: 2026-08-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-06-15, type: pay-off-device, id: pay-off}
  - {at: 2026-08-10, type: buy-device, price: 480.00, benefit: 120.00, instalments: 24}  # month 20
expect:
  accepted: [pay-off]
  bills:
    2026-06: {instalment: 140.00, clawback: 0}
    2026-07: {instalment: 0}
    2026-08: {instalment: 15.00, clawback: 40.00}
---
name: Direct debit takes 27 euro off a handset on L only with e-bills
covers: [xs-unlimited.18.a]
account: A1
until: 2025-01-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-10, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true, e_bill: false, id: paper}
  - {at: 2025-01-11, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true, id: electronic}
expect:
  accepted: [electronic]
  refused: [paper]
  bills:
    2025-01: {instalment: 20.00}
  device_prices: {electronic: 480.00}
---
name: Ending the mandate on L before the eighth bill repays 27 euro
covers: [xs-unlimited.19.a]
account: A1
until: 2025-09-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-08-31T23:59:59, type: cancel-direct-debit}
expect:
  bills:
    2025-08: {clawback: 27.00, total: 79.00}
    2025-09: {clawback: 0}
---
name: Ending the mandate on L once the eighth bill is issued repays nothing
covers: [xs-unlimited.19.a]
account: A1
until: 2025-09-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-09-01, type: cancel-direct-debit}
expect:
  bills:
    2025-08: {clawback: 0}
    2025-09: {clawback: 0}
---
name: The eight bills on an old L line count from the handset's purchase
covers: [xs-unlimited.19.a]
account: A1
until: 2025-03-31
events:
  - {at: 2023-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-03-10, type: cancel-direct-debit}
expect:
  bills:
    2025-03: {clawback: 27.00}
---
name: Leaving L on the last day of the handset's first year repays 27 euro too
covers: [xs-unlimited.19.b, xs-unlimited.10.b]
account: A1
until: 2025-12-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-12-31, type: terminate}
expect:
  bills:
    2025-12: {clawback: 147.00}  # 27 + 12 x 10
---
name: Leaving L on the handset's first anniversary repays the benefit alone
covers: [xs-unlimited.10.b]
account: A1
until: 2026-01-31
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2026-01-01, type: terminate}
expect:
  bills:
    2026-01: {clawback: 110.00}  # 11 x 10
---
name: The 27 euro on L is repaid once
covers: [xs-unlimited.19.a, xs-unlimited.10.b]
readings: {mandate-clawback-stacking: once}
account: A1
until: 2025-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-03-10, type: cancel-direct-debit}
  - {at: 2025-06-30, type: terminate}
expect:
  bills:
    2025-03: {clawback: 27.00}
    2025-06: {clawback: 180.00}  # 240 x 18/24
---
name: The 27 euro on L is repaid at every trigger
covers: [xs-unlimited.19.a, xs-unlimited.19.b, xs-unlimited.10.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2025-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-03-10, type: cancel-direct-debit}
  - {at: 2025-06-30, type: terminate}
expect:
  bills:
    2025-03: {clawback: 27.00}
    2025-06: {clawback: 227.25}  # 27 + 267 x 18/24
---
name: A transfer of L brings no clawback, then or for the successor
covers: [xs-unlimited.19.c]
account: A1
until: 2025-06-30
events:
  - {at: 2025-01-01, type: activate, plan: l}
  - {at: 2025-01-01, type: buy-device, price: 747.00, benefit: 240.00, instalments: 24, direct_debit_discount: true}
  - {at: 2025-05-10, type: transfer, id: handover}
  - {at: 2025-06-10, type: cancel-direct-debit}
expect:
  accepted: [handover]
  bills:
    2025-05: {clawback: 0}
    2025-06: {clawback: 0}
---
name: Where clawbacks stack, a new handset's reduction is no part of the old handset's benefit
readings: {mandate-clawback-stacking: stacked}
account: A1
events:
  - {at: 2023-03-01, type: activate, plan: xs}
  - {at: 2023-03-01, type: buy-device, price: 240.00, benefit: 24.00}
  - {at: 2023-03-02, type: buy-device, price: 100.00, direct_debit_discount: true}  # 24 x 23 / 24
expect:
  bills: {2023-03: {clawback: 23.00}}
---
name: a reduction that was granted as 200 kn is paid back as 26.54, not 27.00
covers: [xs-unlimited.19.a]
account: A1
until: 2023-02-28
events:
  - {at: 2022-10-01, type: activate, plan: s, discount: 200.00, direct_debit_discount: true}
  - {at: 2023-02-10, type: cancel-direct-debit}
expect:
  bills:
    2023-02: {clawback: 26.54}   # 200 / 7.5345
---
name: a benefit in kuna is rounded only when it is billed
covers: [xs-unlimited.24.b]
account: A1
until: 2023-06-30
events:
  - {at: 2022-07-01, type: activate, plan: s}
  - {at: 2022-07-01, type: buy-device, price: 3600.00, benefit: 1200.00}
  - {at: 2023-06-30, type: terminate}
expect:
  bills:
    2023-06: {clawback: 79.63}   # 1200 x 12/24 / 7.5345 = 79.6337
---
name: where clawbacks stack, a reduction taken on activation stays in the benefit of that day's handset
covers: [xs-unlimited.10.b, xs-unlimited.19.a, xs-unlimited.19.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2026-06-30
events:
  - {at: 2026-01-01, type: activate, plan: s, direct_debit_discount: true}
  - {at: 2026-01-01, type: buy-device, price: 600.00, benefit: 240.00}
  - {at: 2026-03-10, type: cancel-direct-debit}
  - {at: 2026-06-30, type: terminate}
expect:
  bills:
    2026-03: {clawback: 27.00}
    2026-06: {clawback: 227.25}   # 27 + 267 x 18/24
---
name: A benefit that is paid back whole stays so after a move to other terms
covers: [xs-unlimited.10.b]
readings: {handset-benefit-basis: whole}
account: A1
until: 2025-03-31
events:
  - {at: 2025-01-01, type: activate, plan: xs}
  - {at: 2025-01-01, type: buy-device, price: 720.00, benefit: 240.00}
  - {at: 2025-01-02, type: change-plan, plan: extra-prica-s}
  - {at: 2025-03-31, type: terminate}
expect:
  bills:
    2025-03: {clawback: 240.00}
