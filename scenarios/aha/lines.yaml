name: Each line of a group bill is bound, and has an equal share of the discount
covers: [aha.9.a]
account: A1
until: 2012-05-31
events:
  - {at: 2010-08-01, type: activate, plan: aha-100, members: [L2, L3], commitment_months: 24, discount: 1500.00}
  - {at: 2011-01-31, type: terminate, line: L3}
  - {at: 2012-04-30, type: terminate}
expect:
  bills:
    2011-01: {exit-fee: 500.00}  # the lesser of 18 x 100 and 1500 / 3
    2011-02: {monthly-fee: 200.00}
    2012-04: {exit-fee: 600.00}  # 2 x 3 x 100
---
name: The trial frees a further line too
covers: [aha.7.c]
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: aha-100, members: [L2, L3], commitment_months: 24, discount: 1500.00, trial: true}
  - {at: 2010-09-30, type: terminate, line: L2}
expect:
  bills: {2010-09: {exit-fee: 0}, 2010-10: {monthly-fee: 200.00}}
---
name: A line does not escape the wait for a move down by leaving the group bill
account: A1
until: 2011-09-30
events:
  - {at: 2010-08-01, type: activate, plan: aha-100, members: [L2, L3], commitment_months: 24, discount: 0}
  - {at: 2011-02-28, type: remove-member, line: L2, plan: aha-50, id: soon}
  - {at: 2011-08-31, type: remove-member, line: L2, plan: aha-50, id: due}
expect:
  refused: [soon]
  accepted: [due]
  bills: {2011-09: {monthly-fee: 250.00}}
---
name: A trial does not end the commitment that the line came with
account: A1
until: 2010-10-31
events:
  - {at: 2010-07-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 650.00}
  - {at: 2010-08-10, type: change-plan, plan: aha-100, commitment_months: 24, discount: 200.00, trial: true}
  - {at: 2010-09-30, type: terminate}
expect:
  bills: {2010-09: {exit-fee: 650.00}}
---
name: Withdrawing a change made in the trial binds every line again
account: A1
until: 2012-04-30
events:
  - {at: 2010-08-01, type: activate, plan: aha-100, members: [L2], commitment_months: 24, discount: 1500.00, trial: true}
  - {at: 2010-09-06, type: change-plan, plan: aha-25}
  - {at: 2010-09-08, type: withdraw}
  - {at: 2012-04-30, type: terminate}
expect:
  bills: {2012-04: {exit-fee: 600.00}}  # 2 x 3 x 100
