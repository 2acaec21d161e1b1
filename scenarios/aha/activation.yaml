# AHA!: who may take the plans and when, options and group bills.
# The cases are model-labelled and the prices illustrative.
name: AHA! is not on sale on 13 June 2010
covers: [aha.2.a]
account: A1
events:
  - {at: 2010-06-13T23:59:59, type: activate, plan: aha-50, commitment_months: 24, id: start}
expect:
  refused: [start]
  no_bills: [2010-06]
---
name: AHA! is on sale on 14 June 2010
covers: [aha.2.a, aha.2.b]
account: A1
events:
  - {at: 2010-06-14, type: activate, plan: aha-50, commitment_months: 24, id: start}
expect:
  accepted: [start]
  bills:
    2010-06: {monthly-fee: 28.33, total: 28.33, currency: HRK}  # 17 of 30 days
---
name: AHA! is still on sale on 31 March 2011
covers: [aha.2.a]
account: A1
events:
  - {at: 2011-03-31T23:59:59, type: activate, plan: aha-50, commitment_months: 24, id: start}
expect:
  accepted: [start]
  bills:
    2011-03: {total: 1.61}  # 1 of 31 days
---
name: AHA! sales end at midnight in Zagreb
covers: [aha.2.a]
account: A1
until: 2011-04-30
events:
  - {at: 2011-03-31T22:00:00Z, type: activate, plan: aha-50, commitment_months: 24, id: start}
expect:
  refused: [start]
  no_bills: [2011-03, 2011-04]
---
name: AHA! is refused with a 12-month commitment
covers: [aha.2.b]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 12, id: start}
expect:
  refused: [start]
  no_bills: [2010-07]
---
name: A move to AHA! needs the 24-month commitment
covers: [aha.2.b, aha.9.f]
account: A1
until: 2010-08-31
events:
  - {at: 2010-07-01, type: activate, plan: ht-other}
  - {at: 2010-07-10, type: change-plan, plan: aha-50, id: uncommitted}
  - {at: 2010-07-11, type: change-plan, plan: aha-50, commitment_months: 24, id: committed}
expect:
  accepted: [committed]
  refused: [uncommitted]
  bills:
    2010-07: {monthly-fee: 60.00}
    2010-08: {monthly-fee: 50.00}
---
name: A move to AHA! asked for on the last day of sales starts after it
covers: [aha.2.a, aha.9.f]
account: A1
until: 2011-05-31
events:
  - {at: 2011-03-01, type: activate, plan: ht-other}
  - {at: 2011-03-31, type: change-plan, plan: aha-100, commitment_months: 24, id: move}
expect:
  accepted: [move]
  bills:
    2011-03: {monthly-fee: 60.00}
    2011-04: {monthly-fee: 100.00}
---
name: A move to AHA! asked for after sales have ended is refused
covers: [aha.2.a]
account: A1
until: 2011-05-31
events:
  - {at: 2011-03-01, type: activate, plan: ht-other}
  - {at: 2011-04-01, type: change-plan, plan: aha-100, commitment_months: 24, id: move}
expect:
  refused: [move]
  bills:
    2011-05: {monthly-fee: 60.00}
---
name: AHA! allows web'n'walk and no other option
covers: [aha.5.a, aha.5.b]
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-09-01, type: add-option, option: web-n-walk, id: web}
  - {at: 2010-09-02, type: add-option, option: poruke, id: other}
  - {at: 2010-09-03, type: add-option, option: twin-card, id: twin}
  - {at: 2010-09-04T10:00:00, type: data, bytes: 105906176}  # 101 MB of 100
expect:
  accepted: [web]
  refused: [other, twin]
  bills:
    2010-09: {option: 40.00, data: 2.00, total: 92.00}
---
name: A line that leaves a group bill for AHA! keeps its old plan that month
covers: [aha.10.a, aha.10.b]
account: A1
events:
  - {at: 2010-09-16, type: activate, plan: aha-50, commitment_months: 24, from_plan: ht-other, id: split}
  - {at: 2010-09-20T10:00:00, type: call, to: national, seconds: 60}  # 1.20 on the old plan
  - {at: 2010-10-20T10:00:00, type: call, to: national, seconds: 60}
expect:
  accepted: [split]
  bills:
    2010-09: {monthly-fee: 30.00, calls: 1.20}  # 60 x 15/30
    2010-10: {monthly-fee: 50.00, calls: 0, total: 50.25}
---
name: An AHA! group bill forms at once and its lines change plan with the period
covers: [aha.11.a, aha.11.b, aha.11.c]
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, members: [L2], members_plan: plan-za-mlade, interim_plan: plan-za-mlade, id: group}
expect:
  accepted: [group]
  bills:
    2010-08: {monthly-fee: 60.00}
    2010-09: {monthly-fee: 120.00}  # 60 + 120 x 15/30
    2010-10: {monthly-fee: 100.00}  # 2 x 50
---
name: An AHA! group bill cannot form on a plan that none of its lines has
covers: [aha.11.b]
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, members: [L2], members_plan: plan-za-mlade, interim_plan: flex-team, id: group}
expect:
  refused: [group]
  bills:
    2010-09: {monthly-fee: 60.00}
    2010-10: {monthly-fee: 60.00}
---
name: A line added to an AHA! bill pays its old fee until the period ends
covers: [aha.11.a, aha.11.c]
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-09-16, type: add-member, line: L2, from_plan: ht-other, id: add}
expect:
  accepted: [add]
  bills:
    2010-09: {monthly-fee: 80.00}  # 50 + 60 x 15/30
    2010-10: {monthly-fee: 100.00}
---
name: Each line on an AHA! group bill has its own minutes
covers: [aha.3.a, aha.3.d]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24, members: [L2]}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 1800, line: L2}  # 5 over; the holder's 25 do not help
expect:
  bills:
    2011-02: {monthly-fee: 50.00, calls: 4.95, total: 55.20}
---
name: after the sale window no line comes in by way of a group
covers: [aha.2.a]
account: A1
until: 2011-04-30
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2011-03-31, type: add-member, line: L2, from_plan: ht-other, id: last-day}
  - {at: 2011-04-01, type: add-member, line: L3, from_plan: ht-other, id: too-late}
expect:
  accepted: [last-day]
  refused: [too-late]
