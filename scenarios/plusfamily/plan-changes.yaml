# PlusFamily: moves among the plans, out of them and into them.
# The cases are model-labelled and the prices illustrative.
name: A PlusFamily change needs a signed request
covers: [plusfamily.4.h]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-10, type: change-plan, plan: plusfamily-80, channel: phone, id: phone}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-80, channel: written, id: signed}
expect:
  accepted: [signed]
  refused: [phone]
  bills:
    2015-06: {total: 60.00}
---
name: A PlusFamily plan changes once a period
covers: [plusfamily.6, plusfamily.4.i]
account: A1
events:
  - {at: 2015-05-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-01, type: change-plan, plan: plusfamily-120, id: first}
  - {at: 2015-06-30T23:59:59, type: change-plan, plan: plusfamily-60, id: second}
  - {at: 2015-07-01, type: change-plan, plan: plusfamily-60, id: next-period}
expect:
  accepted: [first, next-period]
  refused: [second]
  bills:
    2015-06: {total: 120.00}
    2015-07: {total: 60.00}
---
name: A PlusFamily change ends the old plan's option
covers: [plusfamily.16]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-01, type: add-option, option: ring-tone}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-60}
expect:
  bills:
    2015-06: {option: 1.50, total: 51.50}
    2015-07: {option: 0, total: 60.00}
---
name: A PlusFamily move down with no budget used is free in the first three months
covers: [plusfamily.4.i]
readings: {initial-term-downgrade: free}
account: A1
events:
  - {at: 2015-04-01, type: activate, plan: plusfamily-80}
  - {at: 2015-04-16, type: change-plan, plan: plusfamily-40, id: down}
expect:
  accepted: [down]
  bills:
    2015-04: {exit-fee: 0, total: 60.00}
---
name: A PlusFamily move down in the first three months can be charged
covers: [plusfamily.4.k]
readings: {initial-term-downgrade: charged}
account: A1
events:
  - {at: 2015-04-01, type: activate, plan: plusfamily-80}
  - {at: 2015-04-16, type: change-plan, plan: plusfamily-40, id: down}
expect:
  bills:
    2015-04: {exit-fee: 160.00, total: 220.00}
---
name: Paying for a PlusFamily move down ends the term
covers: [plusfamily.4.k]
readings: {commitment-after-downgrade: discharged}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2016-06-16, type: change-plan, plan: plusfamily-40, id: down}
  - {at: 2016-07-31, type: terminate}
expect:
  accepted: [down]
  bills:
    2016-06: {minimum-spend: 60.00, exit-fee: 480.00, total: 540.00}  # 6 x 80
    2016-07: {exit-fee: 0}
---
name: The PlusFamily term can run on after a paid move down
covers: [plusfamily.4.k, plusfamily.19]
readings: {commitment-after-downgrade: continues}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2016-06-16, type: change-plan, plan: plusfamily-40, id: down}
  - {at: 2016-07-31, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 480.00}
    2016-07: {exit-fee: 200.00}  # 5 x 40
---
name: A PlusFamily move down can count the month of the move
covers: [plusfamily.4.k]
readings: {termination-month: counted}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2016-06-16, type: change-plan, plan: plusfamily-40, id: down}
  - {at: 2016-07-31, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 560.00}
---
name: A PlusFamily move down after the term is free although the budget was used
covers: [plusfamily.4.i]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2017-01-01, type: change-plan, plan: plusfamily-40, id: down}
expect:
  accepted: [down]
  bills:
    2017-01: {exit-fee: 0, total: 40.00}
---
name: The last PlusFamily member takes an equally dear commercial plan and stays bound
covers: [plusfamily.4.n]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2016-03-01, type: change-plan, plan: eronet-commercial-high, id: move}
  - {at: 2016-06-30, type: terminate}
expect:
  accepted: [move]
  bills:
    2016-03: {monthly-fee: 80.00, exit-fee: 0, total: 80.00}
    2016-06: {exit-fee: 480.00}  # 6 x 80
---
name: The last PlusFamily member pays the remaining minimums to take a cheaper commercial plan
covers: [plusfamily.4.o]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2016-06-16, type: change-plan, plan: eronet-commercial-low, id: move}
expect:
  accepted: [move]
  bills:
    2016-06: {minimum-spend: 40.00, monthly-fee: 15.00, exit-fee: 480.00, total: 535.00}
---
name: With no offer running, the last PlusFamily member takes any commercial plan
covers: [plusfamily.4.m]
account: A1
until: 2015-07-31
events:
  - {at: 2015-05-01, type: activate, plan: plusfamily-80, existing_customer: true}
  - {at: 2015-06-16, type: change-plan, plan: eronet-commercial-low, id: move}
expect:
  accepted: [move]
  bills:
    2015-06: {exit-fee: 0, total: 55.00}  # 80 / 2 + 30 / 2
    2015-07: {total: 30.00}
---
name: A !hej customer who moves to PlusFamily with a handset takes the offer's term
covers: [plusfamily.4.p, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: hej}
  - {at: 2015-02-01, type: change-plan, plan: plusfamily-40, commitment_months: 12, discount: 100.00, id: move}
  - {at: 2015-07-31, type: terminate}
expect:
  accepted: [move]
  bills:
    2015-02: {budget_left: 20.00}
    2015-07: {exit-fee: 240.00}
---
name: A !hej customer who moves to PlusFamily without a handset is not bound
covers: [plusfamily.14]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: hej}
  - {at: 2015-02-01, type: change-plan, plan: plusfamily-40, id: move}
  - {at: 2015-02-28, type: terminate}
expect:
  accepted: [move]
  bills:
    2015-02: {exit-fee: 0, total: 40.00}
---
name: A free legacy customer moves to PlusFamily with no term
covers: [plusfamily.4.q]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy}
  - {at: 2015-04-16, type: change-plan, plan: plusfamily-40, id: move}
  - {at: 2015-04-30, type: terminate}
expect:
  accepted: [move]
  bills:
    2015-04: {monthly-fee: 10.00, minimum-spend: 20.00, exit-fee: 0}
---
name: A free legacy customer who uses the PlusFamily budget is bound
covers: [plusfamily.4.q, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy}
  - {at: 2015-02-01, type: change-plan, plan: plusfamily-40, commitment_months: 12, discount: 120.00, id: move}
  - {at: 2015-07-31, type: terminate}
expect:
  accepted: [move]
  bills:
    2015-07: {exit-fee: 240.00}
---
name: A legacy commitment is settled from the PlusFamily budget
covers: [plusfamily.4.r]
readings: {legacy-commitment-settlement: budget-first}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2015-02-15, type: change-plan, plan: plusfamily-40, commitment_months: 24, id: move}  # 10 x 20 remain
expect:
  accepted: [move]
  bills:
    2015-02: {exit-fee: 0, budget_left: 40.00}
---
name: A legacy commitment can be settled in money on moving to PlusFamily
covers: [plusfamily.4.r]
readings: {legacy-commitment-settlement: cash}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2015-02-15, type: change-plan, plan: plusfamily-40, commitment_months: 24, id: move}  # 10 x 20 remain
expect:
  bills:
    2015-02: {exit-fee: 200.00, budget_left: 240.00}
---
name: A legacy commitment can go along to PlusFamily unsettled
covers: [plusfamily.17.b]
readings: {legacy-commitment-settlement: carried-over}
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2015-02-15, type: change-plan, plan: plusfamily-40, commitment_months: 24, id: move}  # 10 x 20 remain
expect:
  bills:
    2015-02: {exit-fee: 0, budget_left: 240.00}
---
name: A legacy customer may choose to pay and keep the PlusFamily budget
covers: [plusfamily.4.r]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2015-02-15, type: change-plan, plan: plusfamily-40, commitment_months: 24, settle_in_cash: true, id: move}
expect:
  accepted: [move]
  bills:
    2015-02: {exit-fee: 200.00, budget_left: 240.00}
---
name: A legacy remainder beyond the PlusFamily budget is billed
covers: [plusfamily.4.r]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2015-02-15, type: change-plan, plan: plusfamily-40, commitment_months: 12, id: move}
expect:
  accepted: [move]
  bills:
    2015-02: {exit-fee: 80.00, budget_left: 0}  # 10 x 20 - 120
---
name: A commercial plan's commitment goes along to PlusFamily
covers: [plusfamily.17.b, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: eronet-commercial-high, commitment_months: 12, discount: 100.00}
  - {at: 2015-03-01, type: change-plan, plan: plusfamily-80, id: move}
  - {at: 2015-06-30, type: terminate}
expect:
  accepted: [move]
  bills:
    2015-03: {exit-fee: 0, total: 80.00}
    2015-06: {exit-fee: 480.00}
---
name: A handset bought on a commercial plan does not use the Team budget
covers: [plusfamily.4.m]
account: A1
until: 2016-07-31
events:
  - {at: 2016-05-01, type: activate, plan: plusfamily-40, commitment_months: 12}
  - {at: 2016-05-01, type: change-plan, plan: eronet-commercial-low}
  - {at: 2016-05-02, type: buy-device, price: 300.00, benefit: 100.00}
  - {at: 2016-06-01, type: change-plan, plan: plusfamily-40}
  - {at: 2016-07-01, type: change-plan, plan: eronet-commercial-low}
expect:
  bills:
    2016-07: {exit-fee: 0, total: 30.00}
---
name: A discount that comes with no new commitment does not use the Team budget
covers: [plusfamily.4.i]
account: A1
until: 2014-11-30
events:
  - {at: 2014-10-01, type: activate, plan: plusfamily-40, commitment_months: 12}
  - {at: 2014-10-01, type: change-plan, plan: plusfamily-80, discount: 10.00}
  - {at: 2014-11-01, type: change-plan, plan: plusfamily-60}
expect:
  bills:
    2014-11: {exit-fee: 0}
---
name: An old commitment that ends in mid-month takes whole fenings from the budget
covers: [plusfamily.4.d]
account: A1
until: 2014-09-30
events:
  - {at: 2014-08-04, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2014-08-04, type: change-plan, plan: plusfamily-80, commitment_months: 12}
  - {at: 2014-09-01, type: buy-device, price: 100.00, use_budget: true, id: phone}
expect:
  bills:
    2014-08: {exit-fee: 0}
  device_prices: {phone: 81.94}  # 20 x (11 + 3/31) = 221.94 leaves 18.06 of 240
