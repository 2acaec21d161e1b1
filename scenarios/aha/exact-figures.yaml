# AHA!: what shows only under another reading or price.
# The cases are model-labelled and the prices illustrative.
name: A change asked for in writing waits for the period's end, even if one by phone does not
covers: [aha.9.f]
readings: {phone-change-date: at-call}
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-09-16, type: change-plan, plan: aha-100, channel: written}
expect:
  bills:
    2010-09: {monthly-fee: 50.00}
    2010-10: {monthly-fee: 100.00}
---
name: Unless another reading is chosen, an AHA! exit fee rests on the discounted fee
covers: [aha.9.a]
prices: {aha-50: {fee_discount: 10.00}}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, fee_discount_months: 24}
  - {at: 2012-03-31, type: terminate}
expect:
  bills:
    2012-03: {exit-fee: 120.00}  # 3 x (50 - 10)
