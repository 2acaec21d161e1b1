# PlusFamily: terms, the handset budget and leaving early.
# The cases are model-labelled and the prices illustrative.
name: A new PlusFamily customer is bound for three months
covers: [plusfamily.4.a, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40}
  - {at: 2015-01-31, type: terminate}
expect:
  bills:
    2015-01: {exit-fee: 80.00, total: 120.00}
---
name: A new PlusFamily customer leaves free after three months
covers: [plusfamily.4.a]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40}
  - {at: 2015-03-31, type: terminate}
expect:
  bills:
    2015-03: {exit-fee: 0, total: 40.00}
---
name: An existing customer has no initial PlusFamily term
covers: [plusfamily.4.b]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-01-31, type: terminate}
expect:
  bills:
    2015-01: {exit-fee: 0, total: 40.00}
---
name: A handset from the PlusFamily budget binds for 12 or 24 months
covers: [plusfamily.4.c, plusfamily.4.d, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-02-01, type: buy-device, price: 300.00, use_budget: true, commitment_months: 18, id: eighteen}
  - {at: 2015-02-01, type: buy-device, price: 300.00, use_budget: true, commitment_months: 12, id: twelve}
  - {at: 2015-07-31, type: terminate}
expect:
  accepted: [twelve]
  refused: [eighteen]
  bills:
    2015-02: {budget_left: 0, total: 40.00}
    2015-07: {exit-fee: 240.00}
  device_prices: {twelve: 180.00}  # 300 - 120
---
name: A handset at full price does not bind a PlusFamily customer
covers: [plusfamily.4.b]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-02-01, type: buy-device, price: 300.00, id: handset}
  - {at: 2015-07-31, type: terminate}
expect:
  accepted: [handset]
  bills:
    2015-07: {exit-fee: 0}
  device_prices: {handset: 300.00}
---
name: The PlusFamily budget is drawn handset by handset until it is too small
covers: [plusfamily.4.d]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24}
  - {at: 2015-02-10, type: buy-device, price: 500.00, benefit: 300.00, id: first}
  - {at: 2015-03-10, type: buy-device, price: 500.00, benefit: 180.01, id: too-much}
  - {at: 2015-03-11, type: buy-device, price: 500.00, benefit: 180.00, id: rest}
expect:
  accepted: [first, rest]
  refused: [too-much]
  bills:
    2015-01: {budget_left: 480.00}
    2015-02: {budget_left: 180.00}
    2015-03: {budget_left: 0}
  device_prices: {first: 200.00, rest: 320.00}
---
name: A handset that the PlusFamily budget covers costs one mark
covers: [plusfamily.4.e]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2015-01-10, type: buy-device, price: 200.00, use_budget: true, id: cheap}
  - {at: 2015-02-10, type: buy-device, price: 41.00, use_budget: true, id: equal}
expect:
  bills:
    2015-01: {budget_left: 41.00}  # 240 - 199
    2015-02: {budget_left: 1.00}
  device_prices: {cheap: 1.00, equal: 1.00}
---
name: A handset half a mark over the PlusFamily budget still costs one mark
covers: [plusfamily.4.e]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2015-01-10, type: buy-device, price: 240.50, use_budget: true, id: handset}
expect:
  bills:
    2015-01: {budget_left: 0.50}
  device_prices: {handset: 1.00}
---
name: The PlusFamily budget ends with the term and does not join the next
covers: [plusfamily.4.f, plusfamily.4.g]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 12}
  - {at: 2015-12-31, type: buy-device, price: 100.00, benefit: 20.00, id: last-day}
  - {at: 2016-01-01, type: buy-device, price: 100.00, benefit: 20.00, id: day-after}
  - {at: 2016-02-01, type: commit, commitment_months: 12}
expect:
  accepted: [last-day]
  refused: [day-after]
  bills:
    2016-02: {budget_left: 120.00}  # not 120 + 100
  device_prices: {last-day: 80.00}
---
name: A PlusFamily move up adds budget for the days to come
covers: [plusfamily.4.j]
readings: {budget-upgrade-proration: remaining-days}
account: A1
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2014-05-27, type: change-plan, plan: plusfamily-80, id: up}  # 146 of 730 days are gone
expect:
  accepted: [up]
  bills:
    2014-04: {budget_left: 240.00}
    2014-05: {budget_left: 432.00, exit-fee: 0}  # 240 + 240 x 584/730
---
name: A PlusFamily move up can add budget for the days gone
covers: [plusfamily.4.j]
readings: {budget-upgrade-proration: elapsed-days}
account: A1
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2014-05-27, type: change-plan, plan: plusfamily-80, id: up}  # 146 of 730 days are gone
expect:
  bills:
    2014-05: {budget_left: 288.00}  # 240 + 240 x 146/730
---
name: A PlusFamily exit costs the later minimums, however small the discount
covers: [plusfamily.19]
readings: {termination-month: excluded}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 10.00}
  - {at: 2016-06-15, type: terminate}
expect:
  bills:
    2016-06: {minimum-spend: 30.00, exit-fee: 360.00, total: 390.00}
---
name: A PlusFamily exit fee can count the month of the exit too
covers: [plusfamily.19]
readings: {termination-month: counted}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 10.00}
  - {at: 2016-06-15, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 420.00}
---
name: A PlusFamily exit fee can count the days left of the exit month
covers: [plusfamily.19]
readings: {termination-month: by-days}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 10.00}
  - {at: 2016-06-15, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 390.00}
---
name: A new customer's three months run inside the PlusFamily 24
covers: [plusfamily.14]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 10.00}
  - {at: 2016-12-31, type: terminate}
expect:
  bills:
    2016-12: {exit-fee: 0, total: 60.00}
---
name: A transferred PlusFamily contract keeps its term
covers: [plusfamily.17.a, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 10.00}
  - {at: 2015-08-10, type: transfer, id: transfer}
  - {at: 2016-06-30, type: terminate}
expect:
  accepted: [transfer]
  bills:
    2015-08: {exit-fee: 0, total: 60.00}
    2016-06: {exit-fee: 360.00}
---
name: After a PlusFamily move up, the exit fee rests on the cheaper plan
covers: [plusfamily.19]
readings: {exit-fee-plan: lower-of-both}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 12, discount: 100.00}
  - {at: 2015-03-01, type: change-plan, plan: plusfamily-80}
  - {at: 2015-06-30, type: terminate}
expect:
  bills:
    2015-06: {exit-fee: 240.00}
---
name: After a PlusFamily move up, the exit fee can rest on the present plan
covers: [plusfamily.19]
readings: {exit-fee-plan: current}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 12, discount: 100.00}
  - {at: 2015-03-01, type: change-plan, plan: plusfamily-80}
  - {at: 2015-06-30, type: terminate}
expect:
  bills:
    2015-06: {exit-fee: 480.00}
---
name: After a free PlusFamily move down, the exit fee rests on the cheaper plan
covers: [plusfamily.4.i, plusfamily.19]
readings: {exit-fee-plan: lower-of-both}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 12}
  - {at: 2015-03-01, type: change-plan, plan: plusfamily-40}  # no budget used
  - {at: 2015-06-30, type: terminate}
expect:
  bills:
    2015-03: {exit-fee: 0}
    2015-06: {exit-fee: 240.00}
---
name: After a free PlusFamily move down, the exit fee can rest on the signed plan
covers: [plusfamily.19]
readings: {exit-fee-plan: signed}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 12}
  - {at: 2015-03-01, type: change-plan, plan: plusfamily-40}  # no budget used
  - {at: 2015-06-30, type: terminate}
expect:
  bills:
    2015-06: {exit-fee: 480.00}
---
name: Forty suspended days lengthen a PlusFamily term and owe no minimum
covers: [plusfamily.18, plusfamily.12, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 12, discount: 100.00}
  - {at: 2015-06-16, type: suspend}
  - {at: 2015-07-26, type: resume}  # the term now runs to 9 February 2016
  - {at: 2015-12-31, type: terminate}
expect:
  bills:
    2015-06: {total: 30.00}
    2015-07: {total: 11.61}  # 6 of 31 days
    2015-12: {exit-fee: 78.62}  # 60 + 60 x 9/29
---
name: A handset that the stated discount was for is not drawn from the budget again
covers: [plusfamily.4.d]
account: A1
until: 2015-01-31
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 24, discount: 200.00}
  - {at: 2015-01-01, type: buy-device, price: 500.00, benefit: 210.00, id: phone}
expect:
  accepted: [phone]
  device_prices: {phone: 290.00}
  bills:
    2015-01: {budget_left: 30.00}  # 240 - 210
