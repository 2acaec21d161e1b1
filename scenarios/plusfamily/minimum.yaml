# PlusFamily: the minimum spend.
# The cases are model-labelled and the prices illustrative.
name: An idle PlusFamily month costs the minimum, and none of it carries over
covers: [plusfamily.13, plusfamily.14]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-07-02T10:00:00, type: call, to: national, seconds: 15000}  # 250 x 0.20, with no limit on a call's length
expect:
  bills:
    2015-06: {minimum-spend: 40.00, monthly-fee: 0, total: 40.00, currency: BAM}
    2015-07: {calls: 50.00, minimum-spend: 0, total: 50.00}
---
name: PlusFamily usage just under, at and just over the minimum
covers: [plusfamily.8, plusfamily.14]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-02T10:00:00, type: sms, to: national, count: 399}
  - {at: 2015-07-02T10:00:00, type: sms, to: national, count: 400}
  - {at: 2015-08-02T10:00:00, type: sms, to: national, count: 401}
expect:
  bills:
    2015-06: {minimum-spend: 0.10, total: 40.00}
    2015-07: {minimum-spend: 0, total: 40.00}
    2015-08: {minimum-spend: 0, total: 40.10}
---
name: Calls, roaming, messages and data all go toward the PlusFamily minimum
covers: [plusfamily.8]
prices: {plusfamily: {group_minute: 0.05}}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, members: [L2]}
  - {at: 2015-06-02T10:00:00, type: call, to: national, seconds: 600}  # 2.00
  - {at: 2015-06-03T10:00:00, type: call, to: international, seconds: 300}  # 4.00
  - {at: 2015-06-04T10:00:00, type: call, to: group, seconds: 1200}  # 1.00
  - {at: 2015-06-05T10:00:00, type: call, to: national, seconds: 180, roaming: world}  # 6.00
  - {at: 2015-06-06T10:00:00, type: sms, to: national, count: 10}  # 1.00
  - {at: 2015-06-07T10:00:00, type: sms, to: national, count: 5, mms: true}  # 1.00
  - {at: 2015-06-08T10:00:00, type: data, bytes: 10485760}  # 5.00
expect:
  bills:
    2015-06: {calls: 7.00, roaming: 6.00, sms: 2.00, data: 5.00, minimum-spend: 20.00, total: 40.00}
---
name: Premium services, options, member fees and other charges come on top of the PlusFamily minimum
covers: [plusfamily.9, plusfamily.14]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-option, option: ring-tone}  # 3.00
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}  # 2.00
  - {at: 2015-06-02T10:00:00, type: call, to: premium, seconds: 120}  # 3.00
  - {at: 2015-06-03T10:00:00, type: sms, to: premium, count: 1}  # 1.00
  - {at: 2015-06-04, type: charge, amount: 5.00}
expect:
  bills:
    2015-06: {minimum-spend: 40.00, other: 5.00, total: 54.00}
---
name: Two PlusFamily lines share one bill and one minimum
covers: [plusfamily.3, plusfamily.10]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, members: [L2]}
  - {at: 2015-06-02T10:00:00, type: sms, to: national, count: 150}
  - {at: 2015-06-03T10:00:00, type: sms, to: national, count: 200, line: L2}
expect:
  bills:
    2015-06: {sms: 35.00, minimum-spend: 5.00, total: 40.00}
---
name: A PlusFamily minimum from 16 June is half
covers: [plusfamily.12]
readings: {first-month-proration: by-days}
account: A1
events:
  - {at: 2015-06-16, type: activate, plan: plusfamily-40}
  - {at: 2015-06-20T10:00:00, type: sms, to: national, count: 50}
expect:
  bills:
    2015-06: {minimum-spend: 15.00, total: 20.00}
---
name: A PlusFamily minimum from 16 June is whole when it is not split
covers: [plusfamily.14]
readings: {first-month-proration: full-fee}
account: A1
events:
  - {at: 2015-06-16, type: activate, plan: plusfamily-40}
  - {at: 2015-06-20T10:00:00, type: sms, to: national, count: 50}
expect:
  bills:
    2015-06: {minimum-spend: 35.00, total: 40.00}
---
name: Three PlusFamily days of a leap February are 3 of 29
covers: [plusfamily.12]
account: A1
events:
  - {at: 2020-02-27, type: activate, plan: plusfamily-40}
expect:
  bills:
    2020-02: {total: 4.14}
---
name: PlusFamily bills no day after the contract's end
covers: [plusfamily.12]
account: A1
until: 2015-07-31
events:
  - {at: 2015-05-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-10, type: terminate}
expect:
  bills:
    2015-06: {total: 13.33}  # 10 of 30 days
  no_bills: [2015-07]
---
name: A PlusFamily month ends at midnight in Sarajevo after the clock change
covers: [plusfamily.8]
account: A1
until: 2015-04-30
events:
  - {at: 2015-03-01, type: activate, plan: plusfamily-40}
  - {at: 2015-03-31T21:59:59Z, type: sms, to: national, count: 410}
  - {at: 2015-03-31T22:00:00Z, type: sms, to: national, count: 420}  # 1 April, 00:00
expect:
  bills:
    2015-03: {total: 41.00}
    2015-04: {total: 42.00}
---
name: PlusFamily stays in marks when Croatia takes the euro
covers: [plusfamily.14]
account: A1
until: 2023-01-31
events:
  - {at: 2022-12-01, type: activate, plan: plusfamily-60}
expect:
  bills:
    2022-12: {currency: BAM, total: 60.00}
    2023-01: {currency: BAM, total: 60.00}
---
name: Late PlusFamily roaming goes toward the minimum of the bill it is on
covers: [plusfamily.8]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-29T10:00:00, type: call, to: national, seconds: 600, roaming: world, posted: 2015-07-03}
expect:
  bills:
    2015-06: {roaming: 0, total: 40.00}
    2015-07: {roaming: 20.00, minimum-spend: 20.00, total: 40.00}
---
name: An idle month split between PlusFamily 60 and 40 costs 50
covers: [plusfamily.11.a, plusfamily.4.i]
account: A1
events:
  - {at: 2015-05-01, type: activate, plan: plusfamily-60, existing_customer: true}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-40, id: down}
expect:
  accepted: [down]
  bills:
    2015-06: {exit-fee: 0, total: 50.00}
---
name: A split PlusFamily month sets all its usage against one minimum
covers: [plusfamily.11.a]
readings: {split-month-minimum: pooled}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-10T10:00:00, type: sms, to: national, count: 350}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-80}
  - {at: 2015-06-20T10:00:00, type: sms, to: national, count: 150}
expect:
  bills:
    2015-06: {minimum-spend: 10.00, total: 60.00}  # 20 + 40 against 50
---
name: A split PlusFamily month can be settled plan by plan
covers: [plusfamily.11.a]
readings: {split-month-minimum: per-segment}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2015-06-10T10:00:00, type: sms, to: national, count: 350}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-80}
  - {at: 2015-06-20T10:00:00, type: sms, to: national, count: 150}
expect:
  bills:
    2015-06: {minimum-spend: 25.00, total: 75.00}  # max(20, 35) + max(40, 15)
---
name: PlusFamily calls keep the price of the plan they were made on
covers: [plusfamily.11.b]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-80, existing_customer: true}
  - {at: 2015-06-15T10:00:00, type: call, to: national, seconds: 24000}  # 400 x 0.20
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-120}
  - {at: 2015-06-16T10:00:00, type: call, to: national, seconds: 12000}  # 200 x 0.16
expect:
  bills:
    2015-06: {calls: 112.00, minimum-spend: 0, total: 112.00}
---
name: Late roaming counts toward the minimum of a plan that is taken on the first of its month
prices: {plusfamily: {roaming_out_minute: 2.00}}
account: A1
until: 2014-02-28
events:
  - {at: 2013-12-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2013-12-02, type: call, to: national, seconds: 60, roaming: world, posted: 2014-02-03}
  - {at: 2013-12-03, type: change-plan, plan: eronet-commercial-high}
  - {at: 2014-02-01, type: change-plan, plan: plusfamily-40}
expect:
  bills: {2014-02: {roaming: 2.00, minimum-spend: 38.00}}
---
name: A premium call stays outside the minimum when it is made abroad
covers: [plusfamily.9, plusfamily.8]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-10T10:00:00, type: call, to: premium, roaming: world, seconds: 60}                 # 2.00, on top
  - {at: 2015-06-11T10:00:00, type: call, to: premium, direction: in, roaming: world, seconds: 60}  # 1.00 of plain roaming
expect:
  bills:
    2015-06: {roaming: 3.00, minimum-spend: 39.00, total: 42.00}
