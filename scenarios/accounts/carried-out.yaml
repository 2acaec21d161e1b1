# Requests that the operator's records show as done. The cases are model-labelled and the prices illustrative.
name: A carried-out change takes effect on its day, and the commitment goes along
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-m, commitment_months: 12, discount: 5000.00}
  - {at: 2016-04-16, type: change-plan, plan: extra-prica-xs, carried_out: true}  # too early, and two steps down
  - {at: 2016-05-31, type: terminate, carried_out: true}
expect:
  bills:
    2016-04: {monthly-fee: 100.00, exit-fee: 0}  # half of 150 and half of 50
    2016-05: {exit-fee: 500.00}  # June to March at 50
---
name: A carried-out move down brings no penalty
account: A1
until: 2015-04-30
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-80, commitment_months: 24, discount: 100.00}
  - {at: 2015-04-16, type: change-plan, plan: plusfamily-40, carried_out: true}
expect:
  bills: {2015-04: {exit-fee: 0, total: 60.00}}  # half of 80 and half of 40
---
name: A family that carried-out events leave with one line goes on
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: opening, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-15, type: remove-member, line: L2, carried_out: true}
  - {at: 2017-05-01, type: add-member, line: L3, carried_out: true}
  - {at: 2017-05-31, type: remove-member, line: L1, carried_out: true}
expect:
  bills:
    2017-04: {monthly-fee: 250.00, access-fee: 15.00}
    2017-05: {monthly-fee: 250.00, access-fee: 20.00, exit-fee: 0}
---
name: A carried-out change between terms does not wait
account: A1
until: 2025-04-30
events:
  - {at: 2025-04-01, type: opening, plan: extra-prica-s}
  - {at: 2025-04-16, type: change-plan, plan: s, carried_out: true}
expect:
  bills: {2025-04: {monthly-fee: 15.64}}  # half of 13.27 and half of 18.00
