# EXTRA: edges of commitments, moves down and the standing order, and rules that must stay idle.
# The cases are model-labelled and the prices illustrative.
name: An EXTRA commitment lasts at most 24 months
covers: [extra.9.b]
idle: [extra.20.b]
account: A1
until: 2016-01-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-01, type: commit, commitment_months: 25, discount: 5000.00, id: longer}
  - {at: 2016-01-01, type: commit, commitment_months: 24, discount: 5000.00, id: longest}
  - {at: 2016-01-31, type: terminate}
expect:
  accepted: [longest]
  refused: [longer]
  bills:
    2016-01: {exit-fee: 2300.00}  # 23 x 100
---
name: An EXTRA line has no free app, no HOP and nothing to pay off
idle: [extra.9.a, extra.9.b]
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-08-01, type: choose-app, app: chat, id: app}
  - {at: 2016-08-01, type: early-upgrade, price: 1000.00, commitment_months: 24, id: hop}
  - {at: 2016-08-01, type: pay-off-device, id: pay-off}
expect:
  refused: [app, hop, pay-off]
  bills:
    2016-08: {total: 110.00}
---
name: Requests on the day an EXTRA contract has ended are refused
idle: [extra.9.a, extra.8, extra.20.b]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-31, type: terminate, id: leave}
  - {at: 2016-01-31, type: charge, amount: 10.00, id: charge}
  - {at: 2016-02-01, type: terminate, id: again}
expect:
  accepted: [leave]
  refused: [charge, again]
  bills:
    2016-01: {total: 110.00}
  no_bills: [2016-02]
---
name: An EXTRA plan cannot be activated for two lines
idle: [extra.2.a, extra.6]
account: A1
until: 2016-01-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, members: [L2], id: start}
expect:
  refused: [start]
  no_bills: [2016-01]
---
name: An EXTRA activation cannot split a group bill
idle: [extra.2.a]
account: A1
until: 2016-01-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, from_plan: flex-team, id: start}
expect:
  refused: [start]
---
name: Nothing lapses on EXTRA when every allowance was used
covers: [extra.2.b]
idle: [extra.8, extra.2.l]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-01-02, type: call, to: national, seconds: 3000}
  - {at: 2016-01-03, type: sms, to: national, count: 25}
expect:
  bills:
    2016-02: {total: 60.00}
---
name: One unused EXTRA message lapses
covers: [extra.8]
idle: [extra.2.l]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-01-02, type: call, to: national, seconds: 3000}
  - {at: 2016-01-03, type: sms, to: national, count: 24}
expect:
  bills:
    2016-02: {total: 60.00}
---
name: Nothing lapses on EXTRA before a second month is billed
covers: [extra.2.a]
idle: [extra.8, extra.2.k]
account: A1
until: 2016-01-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-xs}
expect:
  bills:
    2016-01: {total: 60.00}
---
name: Nothing lapses in the month an EXTRA contract ends, though a late charge follows
covers: [extra.10.a]
idle: [extra.8]
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-01-10, type: sms, to: national, roaming: world, posted: 2016-03-05}
  - {at: 2016-01-31, type: terminate}
expect:
  bills:
    2016-03: {total: 1.50}
  no_bills: [2016-02]
---
name: Allowances that go by days are cut to whole minutes and messages
covers: [extra.2.l]
readings: {part-month-allowance: by-days}
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-22, type: activate, plan: extra-prica-xs}
  - {at: 2016-01-23, type: call, to: national, seconds: 1020}
  - {at: 2016-01-23, type: sms, to: national, count: 9}
  - {at: 2016-02-02, type: sms, to: national, count: 25}
expect:
  bills:
    2016-01: {calls: 0.99, sms: 0.39}  # 10/31 of 50 is 16, and of 25 is 8
    2016-02: {sms: 0}
---
name: Stopping an EXTRA standing order twice costs 200 kn once, even where clawbacks stack
covers: [extra.20.a]
idle: [extra.20.b, extra.20.c]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 200.00, direct_debit_discount: true}
  - {at: 2016-02-10, type: cancel-direct-debit, id: first}
  - {at: 2016-03-10, type: cancel-direct-debit, id: second}
expect:
  accepted: [first, second]
  bills:
    2016-02: {clawback: 200.00}
    2016-03: {clawback: 0}
---
name: A reduction from an earlier EXTRA commitment is not taken out of the next one's discount
covers: [extra.20.b, extra.9.b]
idle: [extra.20.a]
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 200.00, direct_debit_discount: true}
  - {at: 2016-03-01, type: buy-device, price: 2000.00, benefit: 500.00, commitment_months: 24}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-06: {clawback: 200.00, exit-fee: 500.00}
---
name: An EXTRA reduction is paid back whole when the stated discount is smaller
covers: [extra.20.b]
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 50.00, direct_debit_discount: true}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-06: {clawback: 200.00, exit-fee: 0}
---
name: The reduction cannot take an EXTRA handset below nothing
covers: [extra.19.a]
idle: [extra.20.a, extra.20.b]
account: A1
until: 2016-01-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-02, type: buy-device, price: 500.00, benefit: 400.00, commitment_months: 24, direct_debit_discount: true, id: phone}
expect:
  accepted: [phone]
  device_prices: {phone: 0}
---
name: Service discounts and the reduction hold none of an EXTRA handset's benefit
covers: [extra.9.b]
account: A1
until: 2017-01-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 600.00, service_discount: 100.00, direct_debit_discount: true}
  - {at: 2016-01-01, type: buy-device, price: 2000.00, benefit: 500.00}
  - {at: 2017-01-31, type: terminate}
expect:
  bills:
    2017-01: {exit-fee: 800.00, clawback: 0}  # 600 holds 300 of the 500; less than 11 x 100
---
name: A waiting EXTRA move up sets the exit fee when that rests on the present plan
covers: [extra.9.b]
readings: {exit-fee-plan: current}
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 5000.00}
  - {at: 2016-10-05, type: change-plan, plan: extra-prica-m}
  - {at: 2016-10-31, type: terminate}
expect:
  bills:
    2016-10: {exit-fee: 300.00}  # 2 x 150
---
name: Leaving EXTRA a day before the commitment's last day costs that day when days count
covers: [extra.9.b]
readings: {termination-month: by-days}
account: A1
until: 2017-04-30
events:
  - {at: 2016-05-01, type: activate, plan: extra-prica-m, commitment_months: 12, discount: 5000.00}
  - {at: 2017-04-29, type: terminate}
expect:
  bills:
    2017-04: {exit-fee: 5.00}  # 150 / 30
---
name: Leaving EXTRA on the commitment's last day is free even when the month counts
readings: {termination-month: counted}
account: A1
until: 2017-04-30
events:
  - {at: 2016-05-01, type: activate, plan: extra-prica-m, commitment_months: 12, discount: 5000.00}
  - {at: 2017-04-30, type: terminate}
expect:
  bills:
    2017-04: {exit-fee: 0}
---
name: A first EXTRA move up involves no rule on moving down or back
covers: [extra.13.b]
idle: [extra.13.c, extra.13.e, extra.13.j, extra.13.k, extra.18.c]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-01-10, type: change-plan, plan: extra-prica-m, id: up}
expect:
  accepted: [up]
  bills:
    2016-02: {monthly-fee: 150.00}
---
name: A first EXTRA move down is no return
covers: [extra.13.e, extra.13.g, extra.13.i]
idle: [extra.13.b, extra.13.j, extra.13.k, extra.13.d]
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-07-15, type: change-plan, plan: extra-prica-xs, id: down}
expect:
  accepted: [down]
  bills:
    2016-08: {monthly-fee: 50.00}
---
name: A move to an equally dear plan does not wait after an EXTRA move down
covers: [extra.13.b]
idle: [extra.13.j]
prices: {extra-mix-s: {monthly_fee: 100.00}}
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24}
  - {at: 2016-07-15, type: change-plan, plan: extra-prica-s, id: down}
  - {at: 2016-08-10, type: change-plan, plan: extra-mix-s, id: sideways}
expect:
  accepted: [down, sideways]
---
name: A return up to the signed EXTRA plan does not wait even when returns count as moves down
covers: [extra.13.k]
idle: [extra.13.j]
readings: {return-to-signed-plan: counts-as-downgrade}
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24}
  - {at: 2016-07-15, type: change-plan, plan: extra-prica-s, id: down}
  - {at: 2016-08-10, type: change-plan, plan: extra-prica-m, id: back}
expect:
  accepted: [down, back]
  bills:
    2016-09: {monthly-fee: 150.00}
---
name: A return down to the signed EXTRA plan uses up the one move down when it counts as one
covers: [extra.13.k, extra.13.e]
readings: {return-to-signed-plan: counts-as-downgrade}
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-01-10, type: change-plan, plan: extra-prica-m}
  - {at: 2016-08-15, type: change-plan, plan: extra-prica-s, id: back}
  - {at: 2017-06-15, type: change-plan, plan: extra-prica-xs, id: down}
expect:
  accepted: [back]
  refused: [down]
---
name: The plan below the signed EXTRA plan must be of the signed family
covers: [extra.13.g]
idle: [extra.13.k]
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-01-10, type: change-plan, plan: extra-total-l}
  - {at: 2016-09-15, type: change-plan, plan: extra-mix-m, id: other-family}
expect:
  refused: [other-family]
  bills:
    2016-10: {monthly-fee: 300.00}
---
name: An EXTRA move down opens on the day six months end, when the bills were paid before
covers: [extra.13.f, extra.13.h]
account: A1
until: 2016-07-31
events:
  - {at: 2016-01-20, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-07-19, type: change-plan, plan: extra-prica-xs, id: early}
  - {at: 2016-07-20, type: change-plan, plan: extra-prica-xs, id: on-time}
expect:
  accepted: [on-time]
  refused: [early]
