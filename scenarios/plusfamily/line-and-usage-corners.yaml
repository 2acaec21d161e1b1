# PlusFamily: corners of the minimum, joining and leaving lines, and prepaid members.
# The cases are model-labelled and the prices illustrative.
name: A whole idle month of one PlusFamily line is a plain shortfall
covers: [plusfamily.14]
idle: [plusfamily.8, plusfamily.9, plusfamily.10, plusfamily.11.a, plusfamily.11.b, plusfamily.12, plusfamily.13]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
expect:
  bills:
    2015-06: {minimum-spend: 40.00}
---
name: A PlusFamily month that met its minimum leaves nothing to carry over
covers: [plusfamily.8]
idle: [plusfamily.13, plusfamily.9, plusfamily.11.b, plusfamily.12]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-02, type: sms, to: national, count: 400}
expect:
  bills:
    2015-06: {sms: 40.00, minimum-spend: 0}
    2015-07: {minimum-spend: 40.00}
---
name: An idle split PlusFamily month has no usage to reprice
covers: [plusfamily.11.a]
idle: [plusfamily.11.b, plusfamily.8, plusfamily.12, plusfamily.13, plusfamily.10]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-80}
expect:
  bills:
    2015-06: {minimum-spend: 60.00}  # (40 + 80)/2
---
name: A PlusFamily change on the 1st leaves one minimum for the month
idle: [plusfamily.11.b, plusfamily.12]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-07-01, type: change-plan, plan: plusfamily-80}
  - {at: 2015-07-02, type: sms, to: national, count: 100}
expect:
  bills:
    2015-07: {minimum-spend: 70.00}  # 80 - 10
---
name: A prepaid member does not share the PlusFamily minimum, and paid bills stop no credit
covers: [plusfamily.5.c]
idle: [plusfamily.10, plusfamily.5.e, plusfamily.5.f, plusfamily.5.g, plusfamily.5.k]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
expect:
  bills:
    2015-06: {minimum-spend: 40.00, total: 42.00}
---
name: A suspended part of a PlusFamily month owes no minimum
covers: [plusfamily.12]
idle: [plusfamily.11.a, plusfamily.10]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, existing_customer: true}
  - {at: 2015-06-11, type: suspend}
  - {at: 2015-06-21, type: resume}
expect:
  bills:
    2015-06: {minimum-spend: 40.00}  # 60 x 20/30
---
name: Late PlusFamily roaming adds to the usage of the month it is billed in
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-20, type: call, to: national, seconds: 300, roaming: world, posted: 2015-07-03}
  - {at: 2015-06-21, type: call, to: premium, seconds: 60, roaming: world, posted: 2015-07-03}
  - {at: 2015-07-05, type: sms, to: national, count: 50}
expect:
  bills:
    2015-06: {total: 40.00}
    2015-07: {roaming: 12.00, minimum-spend: 25.00, total: 42.00}  # 40 - 10 - 5; the premium 2.00 is on top
---
name: A roaming call received from a premium number counts toward the PlusFamily minimum
covers: [plusfamily.8]
idle: [plusfamily.9]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-02, type: call, direction: in, to: premium, seconds: 300, roaming: world}
expect:
  bills:
    2015-06: {roaming: 5.00, minimum-spend: 35.00}
---
name: A PlusFamily line's roaming counts toward the minimum when prepaid roaming does not
idle: [plusfamily.5.l, plusfamily.5.i]
readings: {prepaid-roaming-in-minimum: on-top}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-02, type: call, to: national, seconds: 300, roaming: world}
  - {at: 2015-06-03, type: call, line: P1, direction: in, to: national, seconds: 180, roaming: world}
expect:
  bills:
    2015-06: {roaming: 13.00, minimum-spend: 30.00}  # 40 - 10; the member's 3.00 is on top
---
name: The EEA is ordinary roaming for PlusFamily
account: A1
events:
  - {at: 2018-06-01, type: activate, plan: plusfamily-40}
  - {at: 2018-06-02, type: call, to: national, seconds: 60, roaming: eea}
  - {at: 2018-06-03, type: data, bytes: 1048576, roaming: eea}
expect:
  bills:
    2018-06: {roaming: 7.00, minimum-spend: 33.00}  # 2.00 + 5.00
---
name: An unbound line joins PlusFamily with nothing to settle
covers: [plusfamily.15.e]
idle: [plusfamily.4.r, plusfamily.4.s, plusfamily.4.t, plusfamily.4.u, plusfamily.17.b]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, commitment_months: 12}
  - {at: 2015-06-10, type: add-member, line: L2, from_plan: eronet-legacy, id: legacy}
  - {at: 2015-06-10, type: add-member, line: L3, from_plan: eronet-legacy, new_owner: true, id: new-owner}
expect:
  accepted: [legacy, new-owner]
  bills:
    2015-06: {exit-fee: 0, budget_left: 180.00}
---
name: A bound legacy line that joins PlusFamily is settled from the budget
covers: [plusfamily.4.r]
idle: [plusfamily.4.s, plusfamily.4.t, plusfamily.4.u, plusfamily.17.b]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, commitment_months: 12}
  - {at: 2015-06-10, type: add-member, line: L2, from_plan: eronet-legacy, commitment_months: 3, id: join}
expect:
  accepted: [join]
  bills:
    2015-06: {exit-fee: 0, budget_left: 120.00}  # 180 - 3 x 20
---
name: A bound legacy line that joins PlusFamily may pay and spare the budget
covers: [plusfamily.4.r]
idle: [plusfamily.17.b, plusfamily.4.t]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, commitment_months: 12}
  - {at: 2015-06-10, type: add-member, line: L2, from_plan: eronet-legacy, commitment_months: 3, settle_in_cash: true}
expect:
  bills:
    2015-06: {exit-fee: 60.00, budget_left: 180.00}  # 3 x 20
---
name: A bound legacy line that joins PlusFamily can be settled in money
readings: {legacy-commitment-settlement: cash}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, commitment_months: 12}
  - {at: 2015-06-10, type: add-member, line: L2, from_plan: eronet-legacy, commitment_months: 3}
expect:
  bills:
    2015-06: {exit-fee: 60.00, budget_left: 180.00}  # 3 x 20
---
name: Where legacy terms carry over, only the joining line that asks to pay is settled
covers: [plusfamily.17.b, plusfamily.4.r]
readings: {legacy-commitment-settlement: carried-over}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, commitment_months: 12}
  - {at: 2015-06-10, type: add-member, line: L2, from_plan: eronet-legacy, commitment_months: 3}
  - {at: 2015-06-10, type: add-member, line: L3, from_plan: eronet-legacy, commitment_months: 2, settle_in_cash: true}
expect:
  bills:
    2015-06: {exit-fee: 40.00, budget_left: 180.00}  # 2 x 20
---
name: A bound commercial line joins PlusFamily with its term and pays nothing
covers: [plusfamily.17.b]
idle: [plusfamily.4.r, plusfamily.4.s, plusfamily.4.t, plusfamily.4.u]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, commitment_months: 12}
  - {at: 2015-06-10, type: add-member, line: L2, from_plan: eronet-commercial-low, commitment_months: 3, settle_in_cash: true}
expect:
  bills:
    2015-06: {exit-fee: 0, budget_left: 180.00}
---
name: A PlusFamily member takes a business plan only by passing to a company
covers: [plusfamily.4.w]
idle: [plusfamily.4.v]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, members: [L2]}
  - {at: 2015-06-10, type: remove-member, line: L2, plan: eronet-business, id: private}
  - {at: 2015-06-10, type: remove-member, line: L2, plan: ht-other, id: foreign}
  - {at: 2015-06-11, type: remove-member, line: L2, plan: eronet-commercial-low, id: commercial}
expect:
  accepted: [commercial]
  refused: [private, foreign]
---
name: A prepaid member keeps the PlusFamily signatory from leaving
covers: [plusfamily.4.l]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-10, type: change-plan, plan: eronet-commercial-high, id: with-member}
  - {at: 2015-06-10, type: join-group, plan: plusfamily-120, id: group}
  - {at: 2015-06-11, type: remove-member, line: P1, prepaid: true}
  - {at: 2015-06-16, type: change-plan, plan: eronet-commercial-high, id: alone}
expect:
  accepted: [alone]
  refused: [with-member, group]
  bills:
    2015-06: {minimum-spend: 20.00, monthly-fee: 40.00}  # half of 40 and half of 80
---
name: A private PlusFamily signatory cannot move to a business plan
covers: [plusfamily.4.w]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-10, type: change-plan, plan: eronet-business, id: business}
expect:
  refused: [business]
  bills:
    2015-06: {total: 40.00}
---
name: A PlusFamily voucher serves one member and never shortens its validity
covers: [plusfamily.5.f]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P2, prepaid: true}
  - {at: 2015-06-10, type: top-up, line: P1, amount: 5.00, valid_days: 3, id: short}
  - {at: 2015-06-10, type: top-up, line: P2, amount: 10.00, valid_days: 60, id: long}
  - {at: 2015-06-10, type: top-up, line: L1, amount: 10.00, id: postpaid}
expect:
  accepted: [short, long]
  refused: [postpaid]
  prepaid:
    2015-06: {P1: {credited: 7.00, valid_until: 2015-07-01}, P2: {credited: 12.00, valid_until: 2015-08-09}}
    2015-07: {P1: {credited: 2.00, valid_until: 2015-08-01}, P2: {credited: 2.00, valid_until: 2015-08-09}}
---
name: A second PlusFamily bill stops a joining member's credit only after its due day
covers: [plusfamily.5.e]
account: A1
payments: listed
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-08-15, type: add-member, line: P1, prepaid: true}  # July's bill is due today
  - {at: 2015-08-16, type: add-member, line: P2, prepaid: true}
expect:
  prepaid:
    2015-08: {P1: {credited: 2.00}, P2: {credited: 0}}
---
name: A PlusFamily change ends the options of every line
covers: [plusfamily.16]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, members: [L2]}
  - {at: 2015-06-01, type: add-option, option: ring-tone}
  - {at: 2015-06-01, type: add-option, line: L2, option: ring-tone}
  - {at: 2015-06-11, type: change-plan, plan: plusfamily-60}
  - {at: 2015-06-12, type: withdraw, id: back}
expect:
  refused: [back]
  bills:
    2015-06: {option: 2.00}  # 2 x 3 x 10/30
    2015-07: {option: 0}
