# Plan za obitelj: exit fees and the direct-debit reduction.
# The cases are model-labelled and the prices illustrative.
name: A family's exit fee starts with the month after it leaves
covers: [obitelj.15.a]
readings: {termination-month: excluded}
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 5000.00}
  - {at: 2017-06-15, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 1500.00, total: 1635.00}  # 6 x 250, and half of 270
---
name: A family's exit fee counts the month it leaves in
covers: [obitelj.15.a]
readings: {termination-month: counted}
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 5000.00}
  - {at: 2017-06-15, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 1750.00}  # 7 x 250
---
name: A family's exit fee counts the rest of the month it leaves in
covers: [obitelj.15.a]
readings: {termination-month: by-days}
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 5000.00}
  - {at: 2017-06-15, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 1625.00}  # 6.5 x 250
---
name: A family's exit fee falls to its whole discount
covers: [obitelj.15.b]
readings: {exit-discount-basis: whole}
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1200.00}
  - {at: 2017-06-30, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 1200.00}  # less than 6 x 250
---
name: A family's exit fee falls to the unexpired share of its discount
covers: [obitelj.15.b]
readings: {exit-discount-basis: pro-rated}
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1200.00}
  - {at: 2017-06-30, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 300.00}  # 1200 x 6/24
---
name: A family's exit fee rests on the discounted fee
covers: [obitelj.15.a, obitelj.21.b]
readings: {exit-fee-base: discounted}
prices: {obitelj-l: {monthly_fee: 100.00}}
account: A1
until: 2017-09-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2016-01-01, type: buy-device, price: 3300.00, benefit: 900.00, instalments: 24}
  - {at: 2017-09-30, type: terminate}
expect:
  bills:
    2017-09: {exit-fee: 240.00}  # 3 x (100 - 20)
---
name: A family's exit fee rests on the list fee
covers: [obitelj.15.a]
readings: {exit-fee-base: list}
prices: {obitelj-l: {monthly_fee: 100.00}}
account: A1
until: 2017-09-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2016-01-01, type: buy-device, price: 3300.00, benefit: 900.00, instalments: 24}
  - {at: 2017-09-30, type: terminate}
expect:
  bills:
    2017-09: {exit-fee: 300.00}
---
name: Fee discounts count toward a family's exit fee, and its instalments fall due
covers: [obitelj.15.b]
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2016-01-01, type: buy-device, price: 2700.00, benefit: 300.00, instalments: 24}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 400.00, instalment: 2000.00}  # 300 + 5 x 20; 2400 less February to May
---
name: A family's exit fee takes the commitment's last part month by days
covers: [obitelj.15.a]
account: A1
until: 2016-11-30
events:
  - {at: 2016-01-16, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 5000.00}
  - {at: 2016-11-30, type: terminate}
expect:
  bills:
    2016-11: {exit-fee: 370.97}  # 250 + 250 x 15/31
---
name: A family that leaves on its commitment's last day owes no exit fee
account: A1
until: 2016-12-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 5000.00}
  - {at: 2016-12-31, type: terminate}
expect:
  bills:
    2016-12: {exit-fee: 0, total: 270.00}
---
name: A family that moved up owes the exit fee of the plan it signed
covers: [obitelj.15.a]
account: A1
until: 2017-08-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 5000.00}
  - {at: 2016-03-10, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2017-08-31, type: terminate}
expect:
  bills:
    2017-08: {exit-fee: 1000.00}  # 4 x 250
---
name: A further line's own commitment is settled at its own fee
covers: [obitelj.9.d, obitelj.15.a]
account: A1
until: 2018-08-31
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2018-01-01, type: commit, line: L2, commitment_months: 12, discount: 500.00, id: signed}
  - {at: 2018-08-31, type: terminate}
expect:
  accepted: [signed]
  bills:
    2018-08: {exit-fee: 120.00}  # 4 x 30
---
name: Direct debit takes 200 kn off a family's handset only with e-bills
covers: [obitelj.19.a]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10, type: buy-device, price: 3000.00, benefit: 1000.00, commitment_months: 24, direct_debit_discount: true, e_bill: false, id: paper}
  - {at: 2017-01-11, type: buy-device, price: 3000.00, benefit: 1000.00, commitment_months: 24, direct_debit_discount: true, id: electronic}
expect:
  accepted: [electronic]
  refused: [paper]
  device_prices: {electronic: 1800.00}
---
name: A family that ends its mandate before the eighth bill repays 200 kn
covers: [obitelj.20.a]
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-08-31T23:59:59, type: cancel-direct-debit}
expect:
  bills:
    2016-08: {clawback: 200.00, total: 470.00}
    2016-09: {clawback: 0}
---
name: A family that ends its mandate once the eighth bill is issued repays nothing
covers: [obitelj.20.a]
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-09-01, type: cancel-direct-debit}
expect:
  bills:
    2016-08: {clawback: 0}
    2016-09: {clawback: 0}
---
name: A family that leaves on the last day of its first year repays 200 kn
covers: [obitelj.20.b, obitelj.15.b]
account: A1
until: 2016-12-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-12-31, type: terminate}
expect:
  bills:
    2016-12: {clawback: 200.00, exit-fee: 500.00}  # 700 - 200
---
name: A family that leaves on its first anniversary repays no reduction
covers: [obitelj.15.b]
account: A1
until: 2017-01-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2017-01-01, type: terminate}
expect:
  bills:
    2017-01: {clawback: 0, exit-fee: 700.00}
---
name: A family repays the direct-debit reduction once
covers: [obitelj.20.a, obitelj.15.b]
readings: {mandate-clawback-stacking: once}
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-03-10, type: cancel-direct-debit}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-03: {clawback: 200.00}
    2016-06: {clawback: 0, exit-fee: 500.00}
---
name: A family repays the direct-debit reduction at every trigger
covers: [obitelj.20.a, obitelj.20.b, obitelj.15.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-03-10, type: cancel-direct-debit}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-03: {clawback: 200.00}
    2016-06: {clawback: 200.00, exit-fee: 700.00}
---
name: A family's transfer brings no clawback, then or for the successor
covers: [obitelj.20.c]
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-05-10, type: transfer, id: handover}
  - {at: 2016-06-10, type: cancel-direct-debit}
expect:
  accepted: [handover]
  bills:
    2016-05: {clawback: 0, total: 270.00}
    2016-06: {clawback: 0}
---
name: A further line's reduction is paid back on exit, and left out of its exit fee
covers: [obitelj.20.b, obitelj.9.d]
account: A1
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2018-03-01, type: commit, line: L2, commitment_months: 24, discount: 300.00, direct_debit_discount: true}
  - {at: 2018-03-31, type: terminate}  # the lesser of 23 x 30 and 300 - 200
expect:
  bills: {2018-03: {clawback: 200.00, exit-fee: 100.00}}
---
name: The line that outlasts a family still owes its own reduction
account: A1
until: 2021-07-31
events:
  - {at: 2021-06-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2021-06-01, type: commit, line: L2, commitment_months: 12, discount: 300.00, direct_debit_discount: true}
  - {at: 2021-06-01, type: remove-member, line: L1, remaining_plan: extra-prica-s}
  - {at: 2021-07-31, type: terminate}
expect:
  bills: {2021-07: {clawback: 200.00, exit-fee: 100.00}}
---
name: A line that joined with a commitment owes the lower of its old fee and its fee as a member
covers: [obitelj.15.a]
account: A1
until: 2021-03-31
events:
  - {at: 2021-02-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2021-02-01, type: add-member, line: L3, from_plan: aha-25, commitment_months: 6, discount: 500.00}
  - {at: 2021-03-31, type: terminate}
expect:
  bills:
    2021-03: {exit-fee: 100.00}  # 4 x 25, not 4 x 30
---
name: A line that joined with a commitment owes the fee as a member when the present plan counts
covers: [obitelj.15.a]
readings: {exit-fee-plan: current}
account: A1
until: 2021-03-31
events:
  - {at: 2021-02-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2021-02-01, type: add-member, line: L3, from_plan: aha-25, commitment_months: 6, discount: 500.00}
  - {at: 2021-03-31, type: terminate}
expect:
  bills:
    2021-03: {exit-fee: 120.00}  # 4 x 30
