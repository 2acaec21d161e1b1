# AHA!: corners of the trial, the promotion, group bills and withdrawals.
# The cases are model-labelled and the prices illustrative.
name: A line joins an AHA! bill only from a named plan
idle: [aha.11.b, aha.11.c]
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-09-10, type: add-member, line: L2, id: no-plan}
  - {at: 2010-09-10, type: add-member, line: P1, prepaid: true, id: prepaid}
expect:
  refused: [no-plan, prepaid]
  bills:
    2010-09: {total: 50.00}
---
name: After sales have ended an AHA! line may still join an AHA! bill
covers: [aha.11.a, aha.11.b, aha.11.c]
account: A1
until: 2011-07-31
events:
  - {at: 2010-09-01, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2011-06-16, type: add-member, line: L2, from_plan: ht-other, id: outsider}
  - {at: 2011-06-16, type: add-member, line: L3, from_plan: aha-50, id: insider}
expect:
  accepted: [insider]
  refused: [outsider]
  bills:
    2011-06: {monthly-fee: 125.00}  # 100 + 50 x 15/30
    2011-07: {monthly-fee: 200.00}
---
name: After sales have ended an AHA! line may still leave for another's AHA! bill
account: A1
until: 2011-07-31
events:
  - {at: 2010-09-01, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2011-06-16, type: join-group, plan: aha-50, id: join}
expect:
  accepted: [join]
  bills:
    2011-06: {total: 100.00}
  no_bills: [2011-07]
---
name: An AHA! group bill may form on the holder's plan, but not with lines from another country
covers: [aha.11.b]
account: A1
until: 2010-10-31
events:
  - {at: 2010-09-01, type: activate, plan: extra-prica-s}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, members: [L2], members_plan: eronet-legacy, id: foreign}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, members: [L2], members_plan: ht-other, interim_plan: extra-prica-s, id: formed}
expect:
  accepted: [formed]
  refused: [foreign]
  bills:
    2010-09: {monthly-fee: 130.00}  # 100 + 60 x 15/30
    2010-10: {monthly-fee: 100.00}
---
name: An AHA! group bill may form on the plan of its further lines
covers: [aha.11.b]
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: extra-prica-s}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, members: [L2], members_plan: ht-other, interim_plan: ht-other, id: formed}
  - {at: 2010-09-20, type: call, line: L2, to: national, seconds: 60}
  - {at: 2010-10-20, type: call, line: L2, to: national, seconds: 60}
expect:
  accepted: [formed]
  bills:
    2010-09: {calls: 1.20}  # the old plan's rate
    2010-10: {calls: 0}
---
name: A move to AHA! with no further line and no trial forms no group and starts no trial
covers: [aha.9.f]
idle: [aha.11.b, aha.11.c, aha.7.a, aha.9.g, aha.1.b]
account: A1
until: 2010-10-31
events:
  - {at: 2010-09-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, channel: written, id: move}
expect:
  accepted: [move]
  bills:
    2010-10: {monthly-fee: 50.00}
---
name: A line known only by name moves to AHA! once a period
covers: [aha.9.e]
account: A1
until: 2010-10-31
events:
  - {at: 2010-09-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, id: first}
  - {at: 2010-09-17, type: change-plan, plan: aha-100, commitment_months: 24, id: second}
expect:
  accepted: [first]
  refused: [second]
  bills:
    2010-10: {monthly-fee: 50.00}
---
name: Withdrawing an AHA! group bill sends its further line away
covers: [aha.1.d]
account: A1
until: 2010-10-31
events:
  - {at: 2010-09-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-50, commitment_months: 24, members: [L2], channel: phone}
  - {at: 2010-09-20, type: withdraw, id: back}
expect:
  accepted: [back]
  bills:
    2010-10: {monthly-fee: 60.00}
---
name: An AHA! trial is announced once, however much usage follows
covers: [aha.7.f]
idle: [aha.9.g, aha.7.b, aha.7.c]
account: A1
until: 2011-01-31
events:
  - {at: 2010-09-20, type: activate, plan: aha-50, commitment_months: 24, trial: true}
  - {at: 2010-12-10T23:59:59, type: sms, to: national}
  - {at: 2010-12-11T00:00:00, type: sms, to: national}
  - {at: 2010-12-12, type: sms, to: national}
expect:
  notices:
    2010-11: {trial-ending: 0}
    2010-12: {trial-ending: 1}
    2011-01: {trial-ending: 0}
---
name: A line that leaves its AHA! trial early is not told of the trial's end
covers: [aha.7.c]
idle: [aha.7.f, aha.7.e, aha.7.b, aha.9.b]
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-50, commitment_months: 24, trial: true, discount: 400.00}
  - {at: 2010-12-09, type: terminate}  # the notice would come on the 11th
expect:
  bills:
    2010-12: {exit-fee: 0}
  notices:
    2010-12: {trial-ending: 0}
---
name: Six promotional AHA! months from the 2nd reach into a seventh month
covers: [aha.8.a]
idle: [aha.8.b, aha.7.a, aha.7.d]
account: A1
events:
  - {at: 2010-09-02, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-03-20, type: call, to: national, seconds: 3060}
  - {at: 2011-04-20, type: call, to: national, seconds: 3060}
expect:
  bills:
    2011-03: {calls: 0.99}  # 51 - 25 - 25 minutes
    2011-04: {calls: 25.74}  # 26 x 0.99
---
name: A further line leaves an AHA! bill, but the holder cannot
account: A1
until: 2010-11-30
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, members: [L2]}
  - {at: 2010-11-10, type: remove-member, line: L1, id: holder}
  - {at: 2010-11-15, type: remove-member, line: L2, id: further}
expect:
  accepted: [further]
  refused: [holder]
  bills:
    2010-11: {monthly-fee: 75.00}  # 50 + 50 x 15/30
