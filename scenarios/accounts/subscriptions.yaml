# Several subscriptions on one account. The cases are model-labelled and the prices illustrative.
# Priča XS costs 50.00 with 50 minutes, Priča S 100.00 with 150, and a further minute 0.99.
name: Each subscription has its own plan, minutes and commitment
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, line: A, plan: extra-prica-xs}
  - {at: 2016-03-01, type: activate, line: B, plan: extra-prica-s, commitment_months: 12, discount: 300.00}
  - {at: 2016-03-02, type: call, to: national, seconds: 3060}
  - {at: 2016-03-02, type: call, line: B, to: national, seconds: 3060}
  - {at: 2016-04-30, type: terminate, line: B}
expect:
  bills:
    2016-03: {monthly-fee: 150.00, access-fee: 20.00, calls: 0.99}
    2016-04: {monthly-fee: 150.00, exit-fee: 300.00}  # less than 10 x 100
    2016-05: {total: 60.00}
---
name: Each kind is rounded once for the account
account: A1
until: 2016-03-31
events:
  - {at: 2016-03-31, type: activate, line: A, plan: extra-prica-s}
  - {at: 2016-03-31, type: activate, line: B, plan: extra-prica-s}
expect:
  bills: {2016-03: {monthly-fee: 6.45, access-fee: 0.65}}  # 200/31 and 20/31, not 2 x 3.23 and 2 x 0.32
---
name: A number that is given out again starts with whole minutes and no commitment
account: A1
until: 2016-04-30
events:
  - {at: 2016-04-01, type: activate, line: A, plan: extra-prica-s, commitment_months: 12, discount: 100.00}
  - {at: 2016-04-02, type: call, line: A, to: national, seconds: 5400}
  - {at: 2016-04-15, type: terminate, line: A}
  - {at: 2016-04-16, type: activate, line: A, plan: extra-prica-xs}
  - {at: 2016-04-17, type: call, line: A, to: national, seconds: 3060}
  - {at: 2016-04-30, type: terminate}
expect:
  bills: {2016-04: {monthly-fee: 75.00, calls: 0.99, exit-fee: 100.00}}  # half of 100 and half of 50
---
name: A refused further activation changes nothing
account: A1
until: 2016-03-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02, type: activate, line: B, plan: aha-50, commitment_months: 24, id: closed}
  - {at: 2016-03-03, type: change-plan, plan: extra-prica-m, id: later}
expect:
  refused: [closed]
  accepted: [later]
  bills: {2016-03: {total: 110.00}}
---
name: An indexation reaches every subscription on its terms, a later one too
account: A1
until: 2023-03-31
events:
  - {at: 2023-01-01, type: activate, line: A, plan: s}
  - {at: 2023-01-01, type: activate, line: B, plan: l}
  - {at: 2023-02-01, type: index-prices, percent: 10}
  - {at: 2023-03-01, type: activate, line: C, plan: s}
expect:
  bills: {2023-02: {monthly-fee: 55.00}, 2023-03: {monthly-fee: 74.80}}  # 19.80 + 35.20, then 19.80 more
---
# Two overdue bills stop a top-up. On 1 April only February's is overdue, and on 1 May March's too.
name: A payment pays the account's bill, for every subscription
account: A1
payments: listed
until: 2015-05-31
events:
  - {at: 2015-01-01, type: activate, line: A, plan: plusfamily-40}
  - {at: 2015-01-01, type: activate, line: B, plan: plusfamily-40}
  - {at: 2015-01-01, type: add-member, line: P1, prepaid: true, group_of: B}
  - {at: 2015-02-10, type: pay}
expect:
  prepaid: {2015-04: {P1: {credited: 2.00}}, 2015-05: {P1: {credited: 0}}}
---
name: A line that joins a group of its own account leaves its subscription, and keeps its plan
account: A1
until: 2025-05-31
events:
  - {at: 2025-05-01, type: activate, line: A, plan: s}
  - {at: 2025-05-01, type: activate, line: B, plan: l}
  - {at: 2025-05-02, type: add-member, line: B, id: joins}
expect:
  accepted: [joins]
  bills: {2025-05: {monthly-fee: 50.00}}  # 18 + 32 x 1/31 + 32 x 30/31
---
name: A further line of a dissolved group owes the fees of the plan that it signed for
account: A1
until: 2017-03-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: L3, from_plan: ured-za-van-5000, commitment_months: 12, discount: 300.00}
  - {at: 2017-02-10, type: remove-member, line: L1, new_lead: L2}
  - {at: 2017-02-20, type: remove-member, line: L2}
  - {at: 2017-03-31, type: terminate, line: L3}
expect:
  bills:
    2017-03: {exit-fee: 300.00}  # the lesser of 9 × 500 and 300
