# Plan za obitelj: prepaid members and their top-ups.
# The cases are model-labelled and the prices illustrative.
name: A family's prepaid members are credited the 50 kn that is billed
covers: [obitelj.3.b, obitelj.5.a, obitelj.5.b, obitelj.5.e]
readings: {mandatory-top-up-amount: fifty}
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true}
expect:
  bills:
    2017-01: {top-up: 100.00, prepaid-member-fee: 10.00, total: 380.00}  # 270 + 2 x (50 + 5)
    2017-02: {top-up: 100.00}
  prepaid:
    2017-01: {P1: {credited: 50.00}, P2: {credited: 50.00}}
    2017-02: {P1: {credited: 50.00}}
---
name: A family's prepaid members are billed and credited 55 kn
covers: [obitelj.5.d]
readings: {mandatory-top-up-amount: fifty-five}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true}
expect:
  bills:
    2017-01: {top-up: 110.00, total: 390.00}
  prepaid:
    2017-01: {P1: {credited: 55.00}}
---
name: A family's prepaid members are billed 55 kn and credited 50
covers: [obitelj.5.a, obitelj.5.d]
readings: {mandatory-top-up-amount: pay-55-credit-50}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true}
expect:
  bills:
    2017-01: {top-up: 110.00, total: 390.00}
  prepaid:
    2017-01: {P1: {credited: 50.00}}
---
name: A prepaid member's 350 kn ceiling counts the automatic top-up and renews monthly
covers: [obitelj.5.c]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-10, type: top-up, line: P1, amount: 300.01, id: too-much}
  - {at: 2017-01-11, type: top-up, line: P1, amount: 200.00, id: first}
  - {at: 2017-01-12, type: top-up, line: P1, amount: 100.00, id: to-ceiling}
  - {at: 2017-01-31T23:59:59, type: top-up, line: P1, amount: 0.01, id: over}
  - {at: 2017-02-01T00:00:00, type: top-up, line: P1, amount: 300.00, id: new-month}
expect:
  accepted: [first, to-ceiling, new-month]
  refused: [too-much, over]
  bills:
    2017-01: {top-up: 350.00}
    2017-02: {top-up: 350.00}
  prepaid:
    2017-01: {P1: {credited: 350.00}}
---
name: Each prepaid member of a family has its own top-up ceiling
covers: [obitelj.5.c]
readings: {top-up-cap-scope: per-member}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true}
  - {at: 2017-01-10, type: top-up, line: P1, amount: 250.00, id: first}
  - {at: 2017-01-11, type: top-up, line: P2, amount: 10.00, id: second}
expect:
  accepted: [first, second]
  bills:
    2017-01: {top-up: 360.00}
---
name: One top-up ceiling covers all the prepaid members of a family
covers: [obitelj.5.c]
readings: {top-up-cap-scope: per-group}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true}
  - {at: 2017-01-10, type: top-up, line: P1, amount: 250.00, id: first}
  - {at: 2017-01-11, type: top-up, line: P2, amount: 10.00, id: second}
expect:
  accepted: [first]
  refused: [second]
  bills:
    2017-01: {top-up: 350.00}  # 2 x 50 + 250
---
name: An unregistered prepaid number cannot join a family
covers: [obitelj.7]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true, registered: false, id: unregistered}
  - {at: 2017-02-01, type: add-member, line: P1, prepaid: true, id: registered}
expect:
  accepted: [registered]
  refused: [unregistered]
  bills:
    2017-01: {total: 270.00}
    2017-02: {total: 325.00}
---
name: A prepaid member's fee goes by days, its top-up does not, and leaving the family is free
covers: [obitelj.3.b, obitelj.5.b, obitelj.5.f, obitelj.10.h]
account: A1
until: 2017-07-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-16, type: add-member, line: P1, prepaid: true}
  - {at: 2017-06-06, type: remove-member, line: P1, prepaid: true, id: leaves}
expect:
  accepted: [leaves]
  bills:
    2017-04: {prepaid-member-fee: 2.50, top-up: 50.00}  # 5 x 15/30
    2017-06: {prepaid-member-fee: 1.00, top-up: 50.00, total: 321.00}  # 5 x 6/30
    2017-07: {total: 270.00}
---
name: A prepaid member that rejoins the family in the same month is topped up once
covers: [obitelj.5.a, obitelj.5.f]
account: A1
until: 2017-06-30
events:
  - {at: 2017-06-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-06-10, type: remove-member, line: P1, prepaid: true, id: leaves}
  - {at: 2017-06-23, type: add-member, line: P1, prepaid: true, id: returns}
expect:
  accepted: [leaves, returns]
  bills:
    2017-06: {top-up: 50.00, prepaid-member-fee: 3.00, total: 323.00}  # 5 x (10 + 8)/30
  prepaid:
    2017-06: {P1: {credited: 50.00}}
---
name: A prepaid member calls the family free and pays for the rest itself
covers: [obitelj.2.b]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-01-02T10:00:00, type: call, line: P1, to: group, seconds: 600}
  - {at: 2017-01-03T10:00:00, type: call, line: P1, to: national, seconds: 1200}
  - {at: 2017-01-04T10:00:00, type: sms, line: P1, to: national, count: 3}
  - {at: 2017-01-05T10:00:00, type: call, to: national, seconds: 5400}  # 199 minutes from here
  - {at: 2017-01-05T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2017-01-05T14:00:00, type: call, to: national, seconds: 1140}
expect:
  bills:
    2017-01: {calls: 0, total: 325.00}
  notices:
    2017-01: {minutes-used: 0}
  prepaid:
    2017-01: {P1: {seconds: 1200, sms: 3}}
