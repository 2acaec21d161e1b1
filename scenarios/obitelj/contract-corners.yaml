# Plan za obitelj: edges of HOP, the fee discount and further lines' commitments, and rules that must stay idle.
# The cases are model-labelled and the prices illustrative.
name: A further line has no HOP, although the lead has
covers: [obitelj.22, obitelj.23.c]
idle: [obitelj.25.a, obitelj.25.b, obitelj.25.c, obitelj.24.c]
account: A1
until: 2017-07-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 600.00}
  - {at: 2017-07-01, type: early-upgrade, line: L2, price: 1000.00, commitment_months: 24, id: member}
  - {at: 2017-07-01, type: early-upgrade, price: 1000.00, commitment_months: 12, id: lead}
expect:
  accepted: [lead]
  refused: [member]
  bills:
    2017-07: {exit-fee: 600.00}
---
name: HOP needs a commitment that is still running
covers: [obitelj.22]
idle: [obitelj.23.a, obitelj.23.b, obitelj.23.c]
account: A1
until: 2018-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 600.00}
  - {at: 2018-01-01, type: early-upgrade, price: 1000.00, commitment_months: 24, id: late}
expect:
  refused: [late]
---
name: HOP on the commitment's last day is free
covers: [obitelj.23.c]
idle: [obitelj.25.a]
account: A1
until: 2017-12-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 600.00}
  - {at: 2017-12-31, type: early-upgrade, price: 1000.00, commitment_months: 24, id: last-day}
expect:
  accepted: [last-day]
  bills:
    2017-12: {exit-fee: 0}
---
name: An eighteen-month commitment has no HOP
covers: [obitelj.22]
idle: [obitelj.23.a, obitelj.23.c]
account: A1
until: 2017-09-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 18}
  - {at: 2017-09-01, type: early-upgrade, price: 1000.00, commitment_months: 24, id: hop}
expect:
  refused: [hop]
---
name: HOP cannot start an eighteen-month commitment
covers: [obitelj.23.b]
idle: [obitelj.23.c, obitelj.24.a, obitelj.24.b]
account: A1
until: 2017-09-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-09-01, type: early-upgrade, price: 1000.00, commitment_months: 18, id: hop}
expect:
  refused: [hop]
---
name: HOP cannot take three lines down to L
covers: [obitelj.8.b]
idle: [obitelj.23.c]
account: A1
until: 2017-10-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3], commitment_months: 24}
  - {at: 2017-09-01, type: early-upgrade, plan: obitelj-l, price: 1000.00, commitment_months: 24, id: hop}
expect:
  refused: [hop]
  bills:
    2017-10: {monthly-fee: 450.00}
---
name: HOP may go two plans up
covers: [obitelj.24.a]
idle: [obitelj.18.a, obitelj.24.c, obitelj.25.c]
account: A1
until: 2017-10-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-09-10, type: early-upgrade, plan: obitelj-xxl-plus, price: 1000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2017-09: {monthly-fee: 250.00}
    2017-10: {monthly-fee: 650.00}
---
name: HOP with the direct-debit reduction needs e-bills
covers: [obitelj.19.a]
account: A1
until: 2017-09-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-09-10, type: early-upgrade, price: 1000.00, commitment_months: 24, direct_debit_discount: true, e_bill: false, id: paper}
  - {at: 2017-09-10, type: early-upgrade, price: 1000.00, commitment_months: 24, direct_debit_discount: true, id: electronic}
expect:
  accepted: [electronic]
  refused: [paper]
  device_prices: {electronic: 800.00}
---
name: HOP calls in a further line's instalments too
covers: [obitelj.25.a, obitelj.25.b]
idle: [obitelj.25.c, obitelj.24.c, obitelj.21.b]
account: A1
until: 2017-08-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-01-05, type: buy-device, line: L2, price: 1200.00, instalments: 12}
  - {at: 2017-07-10, type: early-upgrade, price: 1000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2017-07: {instalment: 700.00}  # five were billed, February to June
    2017-08: {instalment: 0}
---
name: Fee discounts already received stay out of the HOP fee
covers: [obitelj.23.c, obitelj.24.c]
idle: [obitelj.25.c, obitelj.25.a]
account: A1
until: 2018-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 300.00, fee_discount_months: 12}
  - {at: 2017-07-10, type: early-upgrade, price: 1000.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2017-07: {exit-fee: 300.00, discount: -20.00}
    2018-01: {discount: -20.00}
    2018-02: {discount: 0}
---
name: A further line signs again only after its own commitment's last day
covers: [obitelj.9.d]
idle: [obitelj.15.a]
account: A1
until: 2019-01-31
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2018-01-01, type: commit, line: L2, commitment_months: 12, id: first}
  - {at: 2018-12-31, type: commit, line: L2, commitment_months: 12, id: last-day}
  - {at: 2019-01-01, type: commit, line: L2, commitment_months: 12, id: next-day}
  - {at: 2019-01-01, type: commit, commitment_months: 12, id: lead}
expect:
  accepted: [first, next-day]
  refused: [last-day, lead]
---
name: A family's prepaid member cannot sign a commitment
covers: [obitelj.9.d]
idle: [obitelj.15.a, obitelj.15.b]
account: A1
until: 2018-01-31
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2018-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2018-01-02, type: commit, line: P1, commitment_months: 12, discount: 100.00, id: prepaid}
  - {at: 2018-01-31, type: terminate}
expect:
  refused: [prepaid]
  bills:
    2018-01: {exit-fee: 0}
---
name: A further line's handset with no commitment binds no one
idle: [obitelj.9.d, obitelj.15.a, obitelj.21.b]
account: A1
until: 2018-01-31
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2018-01-02, type: buy-device, line: L2, price: 1000.00, benefit: 100.00, id: phone}
  - {at: 2018-01-31, type: terminate}
expect:
  accepted: [phone]
  bills:
    2018-01: {exit-fee: 0}
---
name: Each line's handset benefit goes to its own commitment
covers: [obitelj.9.d, obitelj.15.b]
idle: [obitelj.20.b]
account: A1
until: 2018-06-30
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3], commitment_months: 12, discount: 100.00}
  - {at: 2018-01-01, type: buy-device, line: L2, price: 1000.00, benefit: 500.00, commitment_months: 12}
  - {at: 2018-01-01, type: buy-device, line: L3, price: 1000.00, benefit: 70.00, commitment_months: 12}
  - {at: 2018-06-30, type: terminate}
expect:
  bills:
    2018-06: {exit-fee: 350.00}  # 100 for the lead, 6 x 30 for L2, 70 for L3
---
name: A further line's handset gets the reduction only on the day that line signs
covers: [obitelj.19.a]
idle: [obitelj.20.a, obitelj.20.b]
account: A1
until: 2018-01-31
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2018-01-01, type: buy-device, line: L2, price: 1000.00, direct_debit_discount: true, id: leads-day}
  - {at: 2018-01-05, type: commit, line: L2, commitment_months: 12}
  - {at: 2018-01-05, type: buy-device, price: 1000.00, direct_debit_discount: true, id: members-day}
  - {at: 2018-01-05, type: buy-device, line: L2, price: 1000.00, direct_debit_discount: true, id: own-day}
expect:
  accepted: [own-day]
  refused: [leads-day, members-day]
  device_prices: {own-day: 800.00}
---
name: A family's instalments a day after signing earn no fee discount
covers: [obitelj.21.b]
idle: [obitelj.21.d, obitelj.21.f]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-01-02, type: buy-device, price: 1200.00, instalments: 12}
expect:
  bills:
    2017-01: {instalment: 0}
    2017-02: {discount: 0, instalment: 100.00}
---
name: An eighteen-month commitment earns a family no fee discount
covers: [obitelj.21.b]
idle: [obitelj.21.d]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-02, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 18}
expect:
  bills:
    2017-02: {discount: 0, instalment: 100.00}
---
name: A further line's instalments on the lead's day of signing earn no fee discount
idle: [obitelj.21.b, obitelj.9.d]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-01-01, type: buy-device, line: L2, price: 1200.00, instalments: 12}
expect:
  bills:
    2017-02: {discount: 0, instalment: 100.00}
---
name: An offer on a discount's last day replaces it with no gap
covers: [obitelj.21.d]
idle: [obitelj.21.f, obitelj.21.g, obitelj.21.h]
account: A1
until: 2017-04-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], fee_discount_months: 2}
  - {at: 2017-03-31, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
expect:
  bills:
    2017-03: {discount: -20.00}
    2017-04: {discount: -20.00}
---
name: An offer the day after a discount has run out replaces nothing
covers: [obitelj.21.c]
idle: [obitelj.21.d, obitelj.21.e]
account: A1
until: 2017-05-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], fee_discount_months: 2}
  - {at: 2017-04-01, type: buy-device, price: 1200.00, instalments: 12, commitment_months: 12}
expect:
  bills:
    2017-04: {discount: 0}
    2017-05: {discount: -20.00}
---
name: A family's transfer after its discount has run out stops nothing
idle: [obitelj.21.e, obitelj.20.c]
account: A1
until: 2017-04-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], fee_discount_months: 2}
  - {at: 2017-04-01, type: transfer, id: transfer}
expect:
  accepted: [transfer]
  bills:
    2017-03: {discount: -20.00}
---
name: A discount that moves between two plans that have one never pauses
covers: [obitelj.21.f]
idle: [obitelj.21.g, obitelj.21.h, obitelj.21.j]
account: A1
until: 2017-04-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], fee_discount_months: 12}
  - {at: 2017-02-10, type: change-plan, plan: obitelj-xl-plus}
expect:
  bills:
    2017-03: {discount: -50.00}
    2017-04: {discount: -50.00}
---
name: A discount from another group plan follows into a family
idle: [obitelj.21.j, obitelj.21.g]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: flex-team, members: [L2], fee_discount_months: 12}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-xl-plus, id: move}
expect:
  accepted: [move]
  bills:
    2017-02: {discount: -50.00}
---
name: A discount signed a month before a move from an individual plan is lost
covers: [obitelj.21.j]
idle: [obitelj.21.f]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: plan-za-surfanje-m, fee_discount_months: 12}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2017-02: {discount: 0}
---
name: Only the months that a discount still has lower a family's remaining fees
covers: [obitelj.15.b]
account: A1
until: 2017-08-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 5000.00, fee_discount_months: 9}
  - {at: 2017-08-31, type: terminate}
expect:
  bills:
    2017-08: {discount: -20.00, exit-fee: 960.00}  # 2 x 230 to October, then 2 x 250
---
name: A family's last part month has its part of the discount once
covers: [obitelj.15.b]
account: A1
until: 2017-04-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, fee_discount_months: 12}
  - {at: 2017-04-15, type: terminate}
expect:
  bills:
    2017-04: {discount: -10.00, exit-fee: 50.00}  # 20 + 20 + 10 received
---
name: A suspended family pays for neither line, and its discount rests too
idle: [obitelj.2.d, obitelj.15.a]
account: A1
until: 2018-06-30
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-l, members: [L2], fee_discount_months: 12}
  - {at: 2018-04-16, type: suspend}
  - {at: 2018-06-21, type: resume}
expect:
  bills:
    2018-04: {monthly-fee: 140.00, access-fee: 10.00, discount: -10.00}  # half of 250 + 30
    2018-05: {total: 0}
    2018-06: {monthly-fee: 93.33, discount: -6.67}  # 10 of 30 days
---
name: A fee that rises in the middle of a month goes by the days at each price
covers: [obitelj.4.a]
prices: {obitelj-l: {monthly_fee: {2010-01-01: 240.00, 2017-04-11: 300.00}}}
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
expect:
  bills:
    2017-04: {monthly-fee: 280.00}  # 10/30 x 240 + 20/30 x 300
    2017-05: {monthly-fee: 300.00}
---
name: A family on XL needs no right to stay before the plan closes
covers: [obitelj.2.c]
idle: [obitelj.2.d]
account: A1
until: 2014-07-31
events:
  - {at: 2014-07-01, type: activate, plan: obitelj-xl, members: [L2], id: start}
expect:
  accepted: [start]
  bills:
    2014-07: {monthly-fee: 400.00}
---
name: A further line's kuna discount caps its exit fee in euros
covers: [obitelj.15.b]
account: A1
until: 2023-01-31
events:
  - {at: 2022-12-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2022-12-01, type: commit, line: L2, commitment_months: 24, discount: 150.69}
  - {at: 2023-01-31, type: terminate}
expect:
  bills:
    2023-01: {exit-fee: 20.00}  # 150.69 / 7.5345
---
name: Kuna instalments and service discounts are restated for a HOP in euros
covers: [obitelj.23.c, obitelj.25.b]
account: A1
until: 2023-01-31
events:
  - {at: 2022-07-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 1506.90, service_discount: 753.45}
  - {at: 2022-07-02, type: buy-device, price: 1200.00, instalments: 12}
  - {at: 2023-01-10, type: early-upgrade, price: 500.00, commitment_months: 24, id: hop}
expect:
  accepted: [hop]
  bills:
    2023-01: {exit-fee: 100.00, instalment: 92.91}  # 753.45 / 7.5345; 700 / 7.5345
---
name: A line that leaves in the month it bought a handset takes every instalment to its own account
readings: {departed-line-bill: own-account}
covers: [obitelj.10.g]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-01-05, type: buy-device, line: L2, price: 1200.00, instalments: 12}
  - {at: 2017-01-05, type: buy-device, line: L3, price: 600.00, instalments: 12}
  - {at: 2017-01-20, type: remove-member, line: L3, plan: ht-other, id: leaves}
expect:
  accepted: [leaves]
  bills:
    2017-01: {instalment: 0}
    2017-02: {instalment: 100.00}
---
name: A line that has left the family for a plan that is not named buys nothing here
idle: [obitelj.9.d]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-01-20, type: remove-member, line: L3}
  - {at: 2017-01-21, type: buy-device, line: L3, price: 600.00, instalments: 12, id: gone}
  - {at: 2017-01-21, type: buy-device, line: L2, price: 1200.00, instalments: 12, id: stays}
expect:
  accepted: [stays]
  refused: [gone]
  bills:
    2017-02: {instalment: 100.00}
---
name: A suspension lengthens a further line's commitment by the regulator's guidance
covers: [obitelj.15.b]
readings: {suspension-extends-commitment: always}
account: A1
until: 2019-03-31
events:
  - {at: 2018-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2018-04-01, type: commit, line: L2, commitment_months: 12, discount: 500.00}
  - {at: 2018-06-01, type: suspend}
  - {at: 2018-06-11, type: resume}
  - {at: 2019-03-31, type: terminate}
expect:
  bills:
    2019-03: {exit-fee: 10.00}  # 10/30 x 30
---
name: An uncommitted line leads a cheaper family with no wait
idle: [obitelj.9.a, obitelj.9.b, obitelj.11.b, obitelj.11.e, obitelj.11.f]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: plan-za-zabavu-xl}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2017-02: {monthly-fee: 250.00}
---
name: A line that has used its move down cannot lead a cheaper family
covers: [obitelj.9.a]
idle: [obitelj.9.b, obitelj.11.e]
account: A1
until: 2018-06-30
events:
  - {at: 2017-01-01, type: activate, plan: extra-total-xxl, commitment_months: 24}
  - {at: 2017-07-20, type: change-plan, plan: extra-total-xl, id: down}
  - {at: 2018-06-01, type: change-plan, plan: obitelj-l, members: [L2], id: family}
expect:
  accepted: [down]
  refused: [family]
