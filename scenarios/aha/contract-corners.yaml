# AHA!: edges of activation, commitments and promotional minutes, and rules that must stay idle.
# The cases are model-labelled and the prices illustrative.
name: An AHA! activation cannot split another country's group bill
covers: [aha.10.a]
idle: [aha.10.b, aha.3.a]
account: A1
until: 2010-09-30
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, from_plan: plusfamily-40, id: start}
expect:
  refused: [start]
  no_bills: [2010-09]
---
name: A plain AHA! activation involves no group bill
covers: [aha.2.a, aha.2.b]
idle: [aha.10.a, aha.10.b, aha.11.a, aha.7.a]
account: A1
until: 2010-09-30
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, id: start}
expect:
  accepted: [start]
  bills:
    2010-09: {total: 50.00}
---
name: Being an existing customer does not reopen AHA! sales
covers: [aha.2.a]
idle: [aha.2.b]
account: A1
until: 2011-04-30
events:
  - {at: 2011-04-01, type: activate, plan: aha-50, commitment_months: 24, existing_customer: true, id: start}
expect:
  refused: [start]
---
name: AHA! promotional minutes go to the holder alone
covers: [aha.8.a, aha.3.d]
idle: [aha.8.b]
account: A1
until: 2010-09-30
events:
  - {at: 2010-09-01, type: activate, plan: aha-25, commitment_months: 24, members: [L2]}
  - {at: 2010-09-02, type: call, to: national, seconds: 1800}
  - {at: 2010-09-02, type: call, line: L2, to: national, seconds: 1680}
expect:
  bills:
    2010-09: {calls: 2.97, monthly-fee: 50.00}  # L2 is 3 minutes over
---
name: AHA! promotional minutes are drawn call by call, with one notice
covers: [aha.8.a, aha.3.c]
account: A1
until: 2010-10-31
events:
  - {at: 2010-09-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-09-02, type: call, to: national, seconds: 1800}
  - {at: 2010-09-03, type: call, to: national, seconds: 600}
  - {at: 2010-09-04, type: call, to: national, seconds: 720}
  - {at: 2010-10-04, type: call, to: national, seconds: 3000}
expect:
  bills:
    2010-09: {calls: 1.98}  # 52 minutes against 25 + 25
    2010-10: {calls: 0}
  notices: {2010-09: {minutes-used: 1}}
---
name: AHA! promotional minutes cover no messages
idle: [aha.8.a, aha.3.c]
account: A1
until: 2010-09-30
events:
  - {at: 2010-09-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-09-02, type: sms, to: national, count: 2}
expect:
  bills:
    2010-09: {sms: 0.78}
