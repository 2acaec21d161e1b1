# Plan za obitelj: changes of plan, in and out of a commitment.
# The cases are model-labelled and the prices illustrative.
name: A committed family moves up from the next month, even when it asks in the last second
covers: [obitelj.17.a, obitelj.18.b]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-01-31T23:59:59, type: change-plan, plan: obitelj-xxl-plus, id: up}
expect:
  accepted: [up]
  bills:
    2017-01: {monthly-fee: 250.00}
    2017-02: {monthly-fee: 650.00}
---
name: A family that asks on the first of the month waits that whole month
covers: [obitelj.17.a]
account: A1
until: 2017-03-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-02-01, type: change-plan, plan: obitelj-xl-plus, id: up}
expect:
  accepted: [up]
  bills:
    2017-02: {monthly-fee: 250.00}
    2017-03: {monthly-fee: 450.00}
---
name: A family's last request of the month is the one carried out
covers: [obitelj.17.a]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-xl-plus, id: first}
  - {at: 2017-01-20, type: change-plan, plan: obitelj-xxl-plus, id: second}
expect:
  accepted: [first, second]
  bills:
    2017-02: {monthly-fee: 650.00}
---
name: A family has no right to withdraw a change made by phone
covers: [obitelj.17.a]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-xl-plus, channel: phone, id: up}
  - {at: 2017-01-11, type: withdraw, id: withdrawal}
expect:
  accepted: [up]
  refused: [withdrawal]
  bills:
    2017-02: {monthly-fee: 450.00}
---
name: A family of three lines cannot move to L
covers: [obitelj.8.b]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-l, id: too-many}
expect:
  refused: [too-many]
  bills:
    2017-02: {monthly-fee: 450.00}
---
name: A family moves down freely from the day after its commitment ends
covers: [obitelj.17.a, obitelj.18.a]
account: A1
until: 2018-01-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-12-31, type: change-plan, plan: obitelj-l, id: last-day}
  - {at: 2018-01-01, type: change-plan, plan: obitelj-l, id: day-after}
expect:
  accepted: [day-after]
  refused: [last-day]
---
name: A committed family moves one open plan down when its twelfth bill is paid
covers: [obitelj.18.a, obitelj.18.e, obitelj.18.f]
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-14, type: change-plan, plan: obitelj-xl-plus, id: eleven-paid}
  - {at: 2017-01-15, type: change-plan, plan: obitelj-l, id: two-down}
  - {at: 2017-01-15, type: change-plan, plan: obitelj-xl-plus, id: one-down}  # the closed XXL is no step
expect:
  accepted: [one-down]
  refused: [eleven-paid, two-down]
  bills:
    2017-01: {monthly-fee: 650.00}
    2017-02: {monthly-fee: 450.00}
---
name: A family with twelve bills paid still waits for its twelfth month to end
covers: [obitelj.18.d]
readings: {downgrade-wait: both}
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-20, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-19, type: change-plan, plan: obitelj-l, id: day-before}
  - {at: 2017-01-20, type: change-plan, plan: obitelj-l, id: anniversary}
expect:
  accepted: [anniversary]
  refused: [day-before]
  bills:
    2017-02: {monthly-fee: 250.00}
---
name: Twelve paid bills alone let a family move down
covers: [obitelj.18.e]
readings: {downgrade-wait: bills-only}
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-20, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-14, type: change-plan, plan: obitelj-l, id: eleven-paid}
  - {at: 2017-01-19, type: change-plan, plan: obitelj-l, id: day-before}
expect:
  accepted: [day-before]
  refused: [eleven-paid]
  bills:
    2017-02: {monthly-fee: 250.00}
---
name: Twelve months alone let a family with unpaid bills move down
covers: [obitelj.18.d]
readings: {downgrade-wait: months-only}
account: A1
until: 2017-02-28
payments: listed
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2016-12-31, type: change-plan, plan: obitelj-l, id: too-soon}
  - {at: 2017-01-01, type: change-plan, plan: obitelj-l, id: anniversary}
expect:
  accepted: [anniversary]
  refused: [too-soon]
  bills:
    2017-02: {monthly-fee: 250.00}
---
name: Unpaid bills keep a family from moving down after twelve months
covers: [obitelj.18.e]
readings: {downgrade-wait: both}
account: A1
until: 2017-02-28
payments: listed
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2016-12-31, type: change-plan, plan: obitelj-l, id: too-soon}
  - {at: 2017-01-01, type: change-plan, plan: obitelj-l, id: anniversary}
expect:
  refused: [too-soon, anniversary]
  bills:
    2017-02: {monthly-fee: 450.00}
---
name: Only bills on the family's present plan count toward a move down
covers: [obitelj.18.e]
account: A1
until: 2017-06-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2016-04-10, type: change-plan, plan: obitelj-xxl-plus}  # from May 2016
  - {at: 2017-05-14, type: change-plan, plan: obitelj-xl-plus, id: eleven-on-plan}
  - {at: 2017-05-15, type: change-plan, plan: obitelj-xl-plus, id: twelve-on-plan}
expect:
  accepted: [twelve-on-plan]
  refused: [eleven-on-plan]
  bills:
    2017-06: {monthly-fee: 450.00}
---
name: A family moves down once in a commitment
covers: [obitelj.18.c]
readings: {downgrade-wait: months-only}
account: A1
until: 2017-07-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-20, type: change-plan, plan: obitelj-xl-plus, id: first}
  - {at: 2017-06-20, type: change-plan, plan: obitelj-l, id: second}
expect:
  accepted: [first]
  refused: [second]
  bills:
    2017-07: {monthly-fee: 450.00}
---
name: A family that moved down spends a month there before moving up
covers: [obitelj.18.g]
account: A1
until: 2017-04-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-20, type: change-plan, plan: obitelj-l, id: down}
  - {at: 2017-02-28, type: change-plan, plan: obitelj-xxl-plus, id: first-month}
  - {at: 2017-03-01, type: change-plan, plan: obitelj-xxl-plus, id: second-month}
expect:
  accepted: [down, second-month]
  refused: [first-month]
  bills:
    2017-03: {monthly-fee: 250.00}
    2017-04: {monthly-fee: 650.00}
---
name: Read the other way, a family may ask to move up in the one period of waiting
covers: [obitelj.18.g]
readings: {upgrade-wait: for-change}
account: A1
until: 2017-03-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-20, type: change-plan, plan: obitelj-l}
  - {at: 2017-02-28, type: change-plan, plan: obitelj-xxl-plus, id: up}
expect:
  accepted: [up]
  bills:
    2017-02: {monthly-fee: 250.00}
    2017-03: {monthly-fee: 650.00}
---
name: A family that moved down returns to its signed plan without waiting
covers: [obitelj.18.h]
account: A1
until: 2017-03-31
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2017-01-20, type: change-plan, plan: obitelj-l, id: down}
  - {at: 2017-02-10, type: change-plan, plan: obitelj-xl-plus, id: back}
expect:
  accepted: [down, back]
  bills:
    2017-02: {monthly-fee: 250.00}
    2017-03: {monthly-fee: 450.00}
---
name: A family that moved up returns to its signed plan in the fifth month
covers: [obitelj.18.h]
readings: {return-to-signed-plan: always-free}
account: A1
until: 2017-06-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2017-05-10, type: change-plan, plan: obitelj-l, id: back}
expect:
  accepted: [back]
  bills:
    2017-06: {monthly-fee: 250.00}
---
name: A family's early return is refused when it counts as a move down
covers: [obitelj.18.b]
readings: {return-to-signed-plan: counts-as-downgrade}
account: A1
until: 2017-06-30
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2017-05-10, type: change-plan, plan: obitelj-l, id: back}
expect:
  refused: [back]
  bills:
    2017-06: {monthly-fee: 650.00}
---
name: A family that moved up reaches the plan below its signed one after the wait
covers: [obitelj.18.h]
account: A1
until: 2017-04-30
events:
  - {at: 2016-01-01, type: activate, plan: obitelj-xl-plus, members: [L2], commitment_months: 24}
  - {at: 2016-01-10, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2016-10-10, type: change-plan, plan: obitelj-l, id: too-soon}
  - {at: 2017-03-10, type: change-plan, plan: obitelj-l, id: after-the-wait}
expect:
  accepted: [after-the-wait]
  refused: [too-soon]
  bills:
    2017-04: {monthly-fee: 250.00}
---
name: A family returns to its signed plan though that has closed
covers: [obitelj.18.h]
account: A1
until: 2015-02-28
events:
  - {at: 2014-06-01, type: activate, plan: obitelj-xl, members: [L2], commitment_months: 24}
  - {at: 2014-09-10, type: change-plan, plan: obitelj-xxl-plus, id: up}
  - {at: 2015-01-10, type: change-plan, plan: obitelj-xl, id: back}
expect:
  accepted: [up, back]
  bills:
    2015-02: {monthly-fee: 400.00}
---
name: A request that cancels a waiting change can bring a commitment of its own
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-03-01, type: change-plan, plan: obitelj-xl-plus}
  - {at: 2016-03-01, type: change-plan, plan: obitelj-l, commitment_months: 12, discount: 300.00}
  - {at: 2016-03-31, type: terminate}  # the lesser of 11 x 250 and 300
expect:
  bills: {2016-03: {exit-fee: 300.00}}
---
name: A change to the present plan brings no members
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2016-03-01, type: change-plan, plan: obitelj-l}
  - {at: 2016-03-01, type: change-plan, plan: obitelj-xl-plus, members: [L3], id: back}
expect:
  refused: [back]
