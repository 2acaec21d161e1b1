# Plan za obitelj: a new handset before the commitment ends (HOP).
# The cases are model-labelled and the prices illustrative.
name: HOP opens with the sixth bill, needs a new commitment and costs the handset benefit
covers: [obitelj.22, obitelj.23.a, obitelj.23.b, obitelj.23.c]
account: A1
until: 2017-07-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, price: 3000.00, benefit: 1000.00, commitment_months: 24}
  - {at: 2016-06-30, type: early-upgrade, price: 4000.00, benefit: 1500.00, commitment_months: 24, id: five-billed}
  - {at: 2016-07-01, type: early-upgrade, price: 4000.00, benefit: 1500.00, id: uncommitted}
  - {at: 2016-07-01, type: early-upgrade, price: 4000.00, benefit: 1500.00, commitment_months: 24, id: six-billed}
  - {at: 2017-07-31, type: terminate}
expect:
  accepted: [six-billed]
  refused: [five-billed, uncommitted]
  bills:
    2016-06: {exit-fee: 0}
    2016-07: {exit-fee: 1000.00}  # less than 17 x 250
    2017-07: {exit-fee: 1500.00}  # the new benefit alone, less than 11 x 250
  device_prices: {six-billed: 2500.00}
---
name: A late HOP costs the remaining fees
covers: [obitelj.23.c]
account: A1
until: 2017-10-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1000.00}
  - {at: 2017-10-31, type: early-upgrade, price: 4000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2017-10: {exit-fee: 500.00}  # 2 x 250
---
name: A late HOP also costs its own month when that is counted
covers: [obitelj.23.c]
readings: {termination-month: counted}
account: A1
until: 2017-10-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1000.00}
  - {at: 2017-10-31, type: early-upgrade, price: 4000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2017-10: {exit-fee: 750.00}
---
name: A late HOP costs only the unexpired share of the benefit when that is pro-rated
covers: [obitelj.23.c]
readings: {exit-discount-basis: pro-rated}
account: A1
until: 2017-10-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1000.00}
  - {at: 2017-10-31, type: early-upgrade, price: 4000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2017-10: {exit-fee: 83.33}  # 1000 x 2/24
---
name: The HOP fee leaves out discounts on services
covers: [obitelj.23.c]
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00, service_discount: 300.00}
  - {at: 2016-08-10, type: early-upgrade, price: 4000.00, commitment_months: 12, id: hop}
expect:
  accepted: [hop]
  bills:
    2016-08: {exit-fee: 600.00}
---
name: A commitment signed on 5 March 2014 has no HOP
covers: [obitelj.22]
account: A1
until: 2015-01-31
events:
  - {at: 2014-03-05, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00}
  - {at: 2015-01-10, type: early-upgrade, price: 4000.00, commitment_months: 24, id: hop}
expect:
  refused: [hop]
  bills:
    2015-01: {exit-fee: 0}
---
name: A commitment signed on 6 March 2014 has HOP
covers: [obitelj.22]
account: A1
until: 2015-01-31
events:
  - {at: 2014-03-06, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00}
  - {at: 2015-01-10, type: early-upgrade, price: 4000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2015-01: {exit-fee: 900.00}
---
name: A family on XL has no HOP
covers: [obitelj.22]
account: A1
until: 2015-02-28
events:
  - {at: 2014-06-01, type: activate, plan: obitelj-xl, members: [L2], commitment_months: 24, discount: 900.00}
  - {at: 2015-01-10, type: early-upgrade, plan: obitelj-xl-plus, price: 4000.00, commitment_months: 24, id: hop}
expect:
  refused: [hop]
  bills:
    2015-02: {monthly-fee: 400.00}
---
name: HOP goes one plan down without the twelve-month wait, but not two
covers: [obitelj.24.a]
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2], commitment_months: 24, discount: 900.00}
  - {at: 2016-08-10, type: early-upgrade, plan: obitelj-l, price: 4000.00, commitment_months: 24, id: two-down}
  - {at: 2016-08-11, type: early-upgrade, plan: obitelj-xl-plus, price: 4000.00, commitment_months: 24, id: one-down}
expect:
  accepted: [one-down]
  refused: [two-down]
  bills:
    2016-08: {monthly-fee: 650.00, exit-fee: 900.00}
    2016-09: {monthly-fee: 450.00}
---
name: HOP cannot go to a plan that has no HOP
covers: [obitelj.24.b]
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00}
  - {at: 2016-08-10, type: early-upgrade, plan: flex-team, price: 4000.00, commitment_months: 24, id: hop}
expect:
  refused: [hop]
  bills:
    2016-09: {monthly-fee: 250.00}
---
name: A discount not tied to instalments outlives HOP at the new plan's amount
covers: [obitelj.24.a, obitelj.24.c]
account: A1
until: 2017-02-28
events:
  - {at: 2015-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 900.00, fee_discount_months: 24}
  - {at: 2015-08-10, type: early-upgrade, plan: obitelj-xl-plus, price: 4000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2015-07: {discount: -20.00}
    2015-09: {discount: -50.00}
    2016-12: {discount: -50.00}
    2017-02: {discount: 0}
---
name: HOP makes the instalments due and ends the discount that came with them
covers: [obitelj.25.a, obitelj.25.b, obitelj.25.c]
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, price: 3400.00, benefit: 1000.00, instalments: 24, commitment_months: 24}
  - {at: 2016-07-10, type: early-upgrade, price: 4000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2016-06: {discount: -20.00, instalment: 100.00}
    2016-07: {exit-fee: 1000.00, instalment: 1900.00}  # 2400 less February to June
    2016-08: {discount: 0, instalment: 0}
---
name: HOP ends the benefit of a handset that was bought on XS to Unlimited
covers: [obitelj.23.c, xs-unlimited.21.b]
account: A1
until: 2018-04-30
events:
  - {at: 2017-09-01, type: activate, plan: xs}
  - {at: 2017-09-01, type: buy-device, price: 3000.00, benefit: 480.00}
  - {at: 2017-09-01, type: change-plan, plan: obitelj-xxl-plus, members: [L2], commitment_months: 12}
  - {at: 2018-03-01, type: early-upgrade, price: 4000.00, commitment_months: 12, id: hop}
  - {at: 2018-04-30, type: terminate}
expect:
  accepted: [hop]
  bills:
    2018-03: {clawback: 340.00, exit-fee: 0}  # month 7 of 24: 480 x 17 / 24
    2018-04: {clawback: 0}
---
name: HOP calls off a waiting change and the lines that were to come with it
covers: [obitelj.8.c]
account: A1
until: 2017-07-31
events:
  - {at: 2016-12-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12}
  - {at: 2017-06-01, type: change-plan, plan: obitelj-xxl-plus, members: [L3, L4]}
  - {at: 2017-06-02, type: early-upgrade, price: 4000.00, commitment_months: 12}
  - {at: 2017-06-03, type: change-plan, plan: obitelj-xl-plus, id: two-lines}
expect:
  accepted: [two-lines]
  bills:
    2017-07: {access-fee: 20.00}  # 2 x 10
---
name: A new lead's HOP rests on its own commitment, since the old lead took the other along
covers: [obitelj.10.b, obitelj.23.c]
account: A1
until: 2018-06-30
events:
  - {at: 2017-12-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3], commitment_months: 24, discount: 700.00}
  - {at: 2017-12-01, type: buy-device, line: L3, price: 3000.00, benefit: 100.00, commitment_months: 24}
  - {at: 2018-02-01, type: remove-member, line: L1, new_lead: L3}
  - {at: 2018-06-01, type: early-upgrade, price: 4000.00, commitment_months: 12}
expect:
  bills:
    2018-06: {exit-fee: 100.00}  # the lesser of 17 x 30 and 100
