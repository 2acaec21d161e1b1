# Subscriptions that start as they stood. The cases are model-labelled and the prices illustrative.
name: An opening on a closed plan is not judged, and pays for its whole period
account: A1
until: 2016-03-31
events:
  - {at: 2016-03-20, type: opening, plan: aha-50}
expect:
  bills: {2016-03: {total: 50.00}}
---
name: An opening pays from its first day of service, and each member from its own
account: A1
until: 2025-04-30
events:
  - {at: 2025-04-21, type: opening, plan: s, since: 2025-04-16, members: [{line: L2, since: 2025-04-21}]}
expect:
  bills: {2025-04: {monthly-fee: 15.00}}  # 18 x (15 + 10) / 30
---
name: An opening brings no commitment for a new customer
account: A1
until: 2015-01-31
events:
  - {at: 2015-01-01, type: opening, plan: plusfamily-40, since: 2015-01-01}
  - {at: 2015-01-31, type: terminate}
expect:
  bills: {2015-01: {total: 40.00}}
---
name: An exit fee rests on the opening's commitment
account: A1
until: 2016-03-31
events:
  - {at: 2016-03-01, type: opening, plan: extra-prica-s, commitment: {until: 2016-07-31, discount: 900.00}}
  - {at: 2016-03-31, type: terminate}
expect:
  bills: {2016-03: {exit-fee: 400.00}}  # April to July
---
name: A commitment that has not started costs nothing to leave
account: A1
until: 2016-04-30
events:
  - {at: 2016-03-01, type: opening, line: A, plan: extra-prica-s, commitment: {from: 2016-04-01, until: 2017-03-31, discount: 200.00}}
  - {at: 2016-03-01, type: opening, line: B, plan: extra-prica-s, commitment: {from: 2016-04-01, until: 2017-03-31, discount: 300.00}}
  - {at: 2016-03-31, type: terminate, line: A}
  - {at: 2016-04-01, type: terminate, line: B}
expect:
  bills: {2016-03: {exit-fee: 0}, 2016-04: {exit-fee: 300.00}}
---
name: Periods that end before `from` get no bill, and still count for instalments
account: A1
from: 2016-04-10
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-01, type: buy-device, price: 300.00, instalments: 2}
expect:
  no_bills: [2016-03]
  bills: {2016-04: {total: 260.00}, 2016-05: {total: 110.00}}
---
name: An opening inside a period goes on from its minutes, charges, device and waiting change
account: A1
until: 2016-05-31
events:
  - at: 2016-03-20
    type: opening
    plan: extra-prica-xs
    devices: [{instalment: 40.00, instalments_left: 2}]
    waiting_change: {plan: extra-prica-s}
    this_period:
      usage: [{used: {seconds: 2940}}]
      charges: [{kind: call-setup, amount: 2.50}]
  - {at: 2016-03-21, type: call, to: national, seconds: 180}
expect:
  bills:
    2016-03: {calls: 1.98, call-setup: 2.75, instalment: 40.00, total: 104.73}  # one minute was left
    2016-04: {total: 150.00}
    2016-05: {total: 110.00}
---
name: An opening's indexations are the base of the fee, and use up their year
account: A1
until: 2023-09-30
events:
  - {at: 2023-09-01, type: opening, plan: s, indexations: [{percent: 5, from: 2023-05}]}
  - {at: 2023-09-01, type: index-prices, percent: 1, id: again}
expect:
  refused: [again]
  bills: {2023-09: {monthly-fee: 18.90}}
---
name: An opening's direct-debit reduction is paid back, and its suspension is not billed
account: A1
until: 2016-04-30
events:
  - {at: 2016-04-01, type: opening, plan: extra-prica-s, suspended_since: 2016-03-20, direct_debit_reductions: [{granted: 2016-03-01}]}
  - {at: 2016-04-16, type: resume}
  - {at: 2016-04-20, type: cancel-direct-debit}
expect:
  bills: {2016-04: {monthly-fee: 50.00, clawback: 200.00}}
---
name: An opening's prepaid member gets the period's top-up
account: A1
until: 2017-03-31
events:
  - {at: 2017-03-10, type: opening, plan: obitelj-l, members: [L2, {line: P1, prepaid: true}]}
expect:
  bills: {2017-03: {top-up: 50.00, access-fee: 20.00}}
---
name: A handset that is bought before an announced commitment starts is no discount for it
account: A1
until: 2011-01-31
events:
  - {at: 2011-01-01, type: opening, plan: aha-25,
     members: [{line: L2, commitment: {from: 2011-01-14, until: 2013-01-13, discount: 18.00}}]}
  - {at: 2011-01-01, type: buy-device, line: L2, price: 100.00, benefit: 40.00}
  - {at: 2011-01-17, type: terminate}
expect:
  bills:
    2011-01: {exit-fee: 18.00}
