# Plan za obitelj: the fee discount that comes with a handset on instalments.
# The cases are model-labelled and the prices illustrative.
name: An old family that signs in March has its discount from April to the next March
covers: [obitelj.21.b, obitelj.21.c]
account: A1
until: 2017-04-30
events:
  - {at: 2015-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-03-10, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
expect:
  bills:
    2016-03: {discount: 0, instalment: 0}
    2016-04: {discount: -20.00, instalment: 100.00, total: 350.00}
    2017-03: {discount: -20.00, instalment: 100.00}
    2017-04: {discount: 0, instalment: 0}
---
name: A family that signs for 24 months has 24 discounts
covers: [obitelj.21.b, obitelj.21.c]
account: A1
until: 2017-02-28
events:
  - {at: 2015-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2], commitment_months: 24}
  - {at: 2015-01-01, type: buy-device, price: 2400.00, instalments: 24}
expect:
  bills:
    2015-01: {discount: 0}
    2015-02: {discount: -80.00}
    2017-01: {discount: -80.00, instalment: 100.00}
    2017-02: {discount: 0, instalment: 0}
---
name: A family's handset paid for at once earns no fee discount
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, price: 1200.00, commitment_months: 12}
expect:
  bills:
    2016-02: {discount: 0, total: 270.00}
---
name: A business on the family plan earns no fee discount
covers: [obitelj.21.c]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], business: true}
  - {at: 2016-01-01, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
expect:
  bills:
    2016-02: {discount: 0, instalment: 100.00}
---
name: A further line's handset earns the family no fee discount
covers: [obitelj.9.d, obitelj.21.c]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, line: L2, price: 1200.00, instalments: 12, commitment_months: 12, id: handset}
expect:
  accepted: [handset]
  bills:
    2016-02: {discount: 0, instalment: 100.00}
---
name: A family's new instalment offer replaces its running discount
covers: [obitelj.21.d]
account: A1
until: 2017-08-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
  - {at: 2016-07-01, type: buy-device, price: 600.00, instalments: 12, commitment_months: 12, id: second}
expect:
  accepted: [second]
  bills:
    2016-08: {discount: -20.00, instalment: 150.00}  # 100 + 50
    2017-07: {discount: -20.00, instalment: 50.00}
    2017-08: {discount: 0}
---
name: A family's discount ends with a transfer
covers: [obitelj.21.e]
account: A1
until: 2016-05-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
  - {at: 2016-04-30, type: transfer, keeps_direct_debit: true}
expect:
  bills:
    2016-03: {discount: -20.00}
    2016-05: {discount: 0}
---
name: A family's discount follows its plan while the instalment stays
covers: [obitelj.21.f, obitelj.21.i]
account: A1
until: 2016-04-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-01-01, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
  - {at: 2016-03-10, type: change-plan, plan: obitelj-xl-plus}
expect:
  bills:
    2016-03: {discount: -20.00, instalment: 100.00}
    2016-04: {discount: -50.00, instalment: 100.00, total: 520.00}  # 450 + 20 - 50 + 100
---
name: A family's discount pauses on a plan without one and comes back on the next
covers: [obitelj.21.g, obitelj.21.h, obitelj.21.i]
account: A1
until: 2015-05-31
events:
  - {at: 2014-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2014-04-01, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
  - {at: 2014-05-10, type: change-plan, plan: obitelj-xl}
  - {at: 2014-09-10, type: change-plan, plan: obitelj-xxl-plus}
expect:
  bills:
    2014-05: {discount: -20.00}
    2014-06: {discount: 0, instalment: 100.00}
    2014-10: {discount: -80.00, instalment: 100.00}
    2015-05: {discount: 0}  # the pause does not prolong it
---
name: An individual plan's discount does not follow its line into a family
covers: [obitelj.21.j]
account: A1
until: 2016-04-30
events:
  - {at: 2016-01-01, type: activate, plan: plan-za-surfanje-m, commitment_months: 24, fee_discount_months: 24}
  - {at: 2016-01-01, type: buy-device, price: 2400.00, instalments: 24}
  - {at: 2016-03-10, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2016-02: {discount: -15.00}
    2016-04: {discount: 0, instalment: 100.00, total: 370.00}
---
name: A departing lead takes its instalments and leaves the family the discount
covers: [obitelj.21.k]
account: A1
until: 2016-05-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2016-01-01, type: buy-device, price: 2400.00, instalments: 24, commitment_months: 24}
  - {at: 2016-04-30, type: remove-member, line: L1, plan: extra-total-xxl, new_lead: L2, id: leaves}
expect:
  accepted: [leaves]
  bills:
    2016-03: {discount: -50.00, instalment: 100.00}
    2016-05: {discount: -50.00, instalment: 100.00, total: 1080.00}  # the family's 420, and the lead's own 550 + 10 + 100
---
name: A discount that is signed for a move into a family is not lost with the one it replaces
account: A1
until: 2015-10-31
events:
  - {at: 2015-08-04, type: activate, plan: extra-obitelj-plus-m, fee_discount_months: 12}
  - {at: 2015-09-01, type: change-plan, plan: obitelj-xxl-plus, members: [L2], commitment_months: 12, fee_discount_months: 12}
expect:
  bills: {2015-10: {discount: -80.00}}
