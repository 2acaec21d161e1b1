# Plan za obitelj: forming a family from another plan, and leaving or dissolving it.
# The cases are model-labelled and the prices illustrative.
name: A move from EXTRA into a family waits for the month's end and is confirmed in writing
covers: [obitelj.17.a, obitelj.17.c]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: extra-prica-s}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-l, members: [L2], channel: phone, id: move}
  - {at: 2017-01-31T23:59:59, type: sms, to: national, count: 51}  # EXTRA's 50
  - {at: 2017-02-01T00:00:00, type: sms, to: national, count: 200}
expect:
  accepted: [move]
  bills:
    2017-01: {monthly-fee: 100.00, sms: 0.39}
    2017-02: {monthly-fee: 250.00, access-fee: 20.00, sms: 0}
  notices:
    2017-01: {confirmation: 1}
---
name: A line cannot become a family on its own
covers: [obitelj.8.a]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: extra-prica-s}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-l, id: alone}
expect:
  refused: [alone]
  bills:
    2017-02: {monthly-fee: 100.00}
---
name: Tarifa za Obitelj becomes Plan za obitelj at once
covers: [obitelj.17.b]
account: A1
until: 2017-07-31
events:
  - {at: 2017-06-01, type: activate, plan: tarifa-za-obitelj}
  - {at: 2017-06-16, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2017-06: {monthly-fee: 225.00}  # 200 x 15/30 + 250 x 15/30
    2017-07: {monthly-fee: 250.00}
---
name: Flex Obitelj becomes Plan za obitelj at once
covers: [obitelj.17.b]
account: A1
until: 2017-06-30
events:
  - {at: 2017-06-01, type: activate, plan: flex-obitelj}
  - {at: 2017-06-16, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2017-06: {monthly-fee: 235.00}  # 220 x 15/30 + 250 x 15/30
---
name: Flex Team becomes Plan za obitelj only at the month's end
covers: [obitelj.17.a]
account: A1
until: 2017-07-31
events:
  - {at: 2017-06-01, type: activate, plan: flex-team}
  - {at: 2017-06-16, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2017-06: {monthly-fee: 300.00}
    2017-07: {monthly-fee: 250.00}
---
name: A committed EXTRA line leads a dearer family at once and keeps its commitment
covers: [obitelj.9.a, obitelj.9.b, obitelj.11.e, obitelj.15.a]
account: A1
until: 2017-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24, discount: 5000.00}
  - {at: 2016-01-20, type: change-plan, plan: obitelj-l, members: [L2], id: move}
  - {at: 2017-08-31, type: terminate}
expect:
  accepted: [move]
  bills:
    2016-01: {exit-fee: 0}
    2016-02: {monthly-fee: 250.00}
    2017-08: {exit-fee: 800.00}  # 4 months at the lower of 200 and 250
---
name: A committed line leads a family of equal value at once
covers: [obitelj.11.e]
prices: {plan-za-surfanje-l: {monthly_fee: 250.00}}
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: plan-za-surfanje-l, commitment_months: 24}
  - {at: 2016-01-20, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2016-02: {total: 270.00}
---
name: A committed line leads a cheaper family after twelve paid bills
covers: [obitelj.11.f]
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-01, type: activate, plan: plan-za-zabavu-xl, commitment_months: 24}
  - {at: 2017-01-14, type: change-plan, plan: obitelj-l, members: [L2], id: eleven-paid}
  - {at: 2017-01-15, type: change-plan, plan: obitelj-l, members: [L2], id: twelve-paid}
expect:
  accepted: [twelve-paid]
  refused: [eleven-paid]
  bills:
    2017-01: {monthly-fee: 380.00}
    2017-02: {monthly-fee: 250.00}
---
name: A committed EXTRA total line leads a cheaper family without twelve paid bills
covers: [obitelj.11.b]
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-xxl, commitment_months: 24}
  - {at: 2016-09-20, type: change-plan, plan: obitelj-l, members: [L2], id: eight-paid}
expect:
  accepted: [eight-paid]
  bills:
    2016-09: {monthly-fee: 550.00}
    2016-10: {monthly-fee: 250.00}
---
name: A family's lead leaves for a dearer plan only by naming a successor
covers: [obitelj.10.a, obitelj.10.b, obitelj.10.f]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-01-30, type: remove-member, line: L1, plan: extra-total-xxl, id: no-successor}
  - {at: 2017-01-31, type: remove-member, line: L1, plan: extra-total-xxl, new_lead: L2, id: successor}
expect:
  accepted: [successor]
  refused: [no-successor]
  bills:
    2017-01: {total: 480.00}
    2017-02: {total: 1030.00}  # 470 + 560
---
name: A family's lead leaves one plan down, and no further, after twelve paid bills
covers: [obitelj.10.e]
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-01-14, type: remove-member, line: L1, plan: extra-total-xl, new_lead: L2, id: eleven-paid}
  - {at: 2017-01-15, type: remove-member, line: L1, plan: extra-total-l, new_lead: L2, id: two-down}  # total XL (400) lies between 450 and 300
  - {at: 2017-01-15, type: remove-member, line: L1, plan: extra-total-xl, new_lead: L2, id: one-down}
expect:
  accepted: [one-down]
  refused: [eleven-paid, two-down]
  bills:
    2017-02: {monthly-fee: 850.00}  # 450 + 400
---
name: A family left with one line ends that day with no exit fee
covers: [obitelj.10.c]
account: A1
until: 2017-07-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1200.00}
  - {at: 2017-06-15, type: remove-member, line: L2, id: leaves}
expect:
  accepted: [leaves]
  bills:
    2017-06: {monthly-fee: 125.00, access-fee: 10.00, exit-fee: 0}  # 15/30
  no_bills: [2017-07]
---
name: The lead of a dissolved family goes on alone on a dearer EXTRA plan
covers: [obitelj.10.c, obitelj.10.d, obitelj.10.f]
account: A1
until: 2017-07-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-06-15, type: remove-member, line: L2, remaining_plan: extra-total-l, id: leaves}
expect:
  accepted: [leaves]
  bills:
    2017-06: {monthly-fee: 275.00}  # 250 x 15/30 + 300 x 15/30
    2017-07: {monthly-fee: 300.00, top-up: 0, total: 310.00}
---
name: Dissolving a family gives its lead no early way down
covers: [obitelj.10.d, obitelj.10.e]
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-12-31, type: remove-member, line: L2, remaining_plan: extra-total-m, id: eleven-paid}
  - {at: 2017-01-31, type: remove-member, line: L2, remaining_plan: extra-total-m, id: twelve-paid}
expect:
  accepted: [twelve-paid]
  refused: [eleven-paid]
  bills:
    2017-01: {monthly-fee: 250.00}
    2017-02: {monthly-fee: 200.00}
---
name: The further line of a dissolved family goes on with any plan
covers: [obitelj.10.c, obitelj.10.d, obitelj.10.g]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-31, type: remove-member, line: L1, plan: extra-total-l, new_lead: L2, remaining_plan: extra-prica-xs, id: lead-leaves}
expect:
  accepted: [lead-leaves]
  bills:
    2017-02: {total: 370.00}  # 50 + 10, and the old lead's 300 + 10
