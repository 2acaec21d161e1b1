name: A short second commitment leaves the first one running
account: A1
until: 2017-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24, discount: 1100.00}
  - {at: 2016-02-01, type: buy-device, price: 900.00, benefit: 300.00, commitment_months: 12}
  - {at: 2017-03-31, type: terminate}
expect:
  bills: {2017-03: {exit-fee: 1100.00}}  # the second is over; the lesser of 9 x 150 and 1100
---
name: The first commitment's discount counts only for its own remaining months
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 12, discount: 1100.00}
  - {at: 2016-09-01, type: buy-device, price: 900.00, benefit: 400.00, commitment_months: 24}
  - {at: 2016-10-31, type: terminate}
expect:
  bills: {2016-10: {exit-fee: 700.00}}  # 2 x 150, and 400
---
name: Two commitments never cost a month's fee twice
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 12, discount: 1100.00}
  - {at: 2016-02-01, type: buy-device, price: 2900.00, benefit: 1400.00, commitment_months: 12}
  - {at: 2016-10-31, type: terminate}
expect:
  bills: {2016-10: {exit-fee: 450.00}}  # November to January
---
name: A line that has joined another group still pays its instalments, and its exit fee
account: A1
until: 2016-07-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 12, discount: 700.00}
  - {at: 2016-01-05, type: buy-device, price: 840.00, instalments: 12}
  - {at: 2016-03-10, type: join-group, plan: flex-team}
  - {at: 2016-03-11, type: change-plan, plan: extra-total-xl, id: second-change}
  - {at: 2016-07-31, type: terminate, id: ends}
expect:
  refused: [second-change]
  accepted: [ends]
  bills:
    2016-04: {total: 70.00}
    2016-07: {exit-fee: 700.00, instalment: 420.00}  # the lesser of 5 x 150 and 700; 6 x 70
---
name: The way back below the signed plan needs no new bills
account: A1
until: 2017-01-31
events:
  - {at: 2016-02-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-08-15, type: change-plan, plan: extra-prica-xs}
  - {at: 2016-10-03, type: change-plan, plan: extra-prica-m}
  - {at: 2016-11-03, type: change-plan, plan: extra-prica-xs, id: back}
expect:
  accepted: [back]
  bills: {2016-11: {monthly-fee: 150.00}, 2016-12: {monthly-fee: 50.00}}
---
name: A reduction needs a direct debit that is running
covers: [extra.19.a]
account: A1
until: 2016-04-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m}
  - {at: 2016-02-01, type: cancel-direct-debit}
  - {at: 2016-02-02, type: buy-device, price: 900.00, commitment_months: 12, direct_debit_discount: true, id: without}
  - {at: 2016-03-01, type: start-direct-debit}
  - {at: 2016-03-01, type: buy-device, price: 900.00, commitment_months: 12, direct_debit_discount: true, id: with}
expect:
  refused: [without]
  device_prices: {with: 700.00}
