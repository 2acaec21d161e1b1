# AHA!: minutes, the set-up fee, roaming and the promotion.
# The cases are model-labelled and the prices illustrative.
name: AHA! tells of the last included minute and charges the next
covers: [aha.3.a, aha.3.c, aha.3.d]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 2940}
  - {at: 2011-03-02T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-04-02T10:00:00, type: call, to: on-net, seconds: 3001}
expect:
  bills:
    2011-02: {total: 50.25}
    2011-03: {calls: 0}
    2011-04: {calls: 0.99, total: 51.24}  # February's spare minute has lapsed
  notices:
    2011-02: {minutes-used: 0}
    2011-03: {minutes-used: 1}
    2011-04: {minutes-used: 1}
---
name: An unanswered AHA! call uses no minute and pays no set-up fee
covers: [aha.3.a, aha.3.b]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 0}
  - {at: 2011-02-03T10:00:00, type: call, to: national, seconds: 1500}
expect:
  bills:
    2011-02: {calls: 0, call-setup: 0.25}
---
name: AHA! has no call limit, and no included messages or data
covers: [aha.3.d]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 6000}  # 75 minutes over
  - {at: 2011-02-03T10:00:00, type: sms, to: national, count: 2}
  - {at: 2011-02-04T10:00:00, type: data, bytes: 524288}  # half a MB at 2.00
expect:
  bills:
    2011-02: {calls: 74.25, sms: 0.78, data: 1.00, total: 101.28}
  notices:
    2011-02: {sms-used: 0, data-used: 0}
---
name: Free AHA! minutes still pay the set-up fee
covers: [aha.3.b]
readings: {setup-fee-in-allowance: charged}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 1500}
  - {at: 2011-02-03T10:00:00, type: call, to: national, seconds: 60}
  - {at: 2011-02-04T10:00:00, type: call, to: international, seconds: 60}
expect:
  bills:
    2011-02: {call-setup: 0.50, calls: 5.49}  # 0.99 + 4.50
---
name: Free AHA! minutes pay no set-up fee when it is waived
covers: [aha.3.b]
readings: {setup-fee-in-allowance: waived}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 1500}
  - {at: 2011-02-03T10:00:00, type: call, to: national, seconds: 60}
  - {at: 2011-02-04T10:00:00, type: call, to: international, seconds: 60}
expect:
  bills:
    2011-02: {call-setup: 0.25, calls: 5.49}
---
name: AHA! calls draw the allowance in whole minutes
covers: [aha.4]
readings: {allowance-rounding: billing-units}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 721}
  - {at: 2011-02-03T10:00:00, type: call, to: national, seconds: 721}
expect:
  bills:
    2011-02: {calls: 0.99}  # 13 + 13 - 25 minutes
  notices:
    2011-02: {minutes-used: 1}
---
name: AHA! calls draw the allowance by the second when read exactly
covers: [aha.3.a]
readings: {allowance-rounding: exact}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-02T10:00:00, type: call, to: national, seconds: 721}
  - {at: 2011-02-03T10:00:00, type: call, to: national, seconds: 721}
expect:
  bills:
    2011-02: {calls: 0}  # 1,442 of 1,500 seconds
  notices:
    2011-02: {minutes-used: 0}
---
name: An AHA! call late on 29 February takes February's price
covers: [aha.3.d]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2012-02-29T23:59:59, type: call, to: national, seconds: 2100}  # 10 x 0.99
  - {at: 2012-03-01T01:00:00, type: call, to: national, seconds: 2100}  # 10 x 1.01
expect:
  bills:
    2012-02: {calls: 9.90}
    2012-03: {calls: 10.10}
---
name: Late AHA! roaming goes on the bill of its arrival, in the listed units
covers: [aha.9.c]
account: A1
until: 2010-10-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-07-20T10:00:00, type: call, to: national, seconds: 10, roaming: world, direction: in}  # 15 seconds at 2.00 a minute
  - {at: 2010-07-21T10:00:00, type: call, to: national, seconds: 61, roaming: world, posted: 2010-09-01}
expect:
  bills:
    2010-07: {roaming: 0.50, call-setup: 0}
    2010-08: {roaming: 0}
    2010-09: {roaming: 12.00}
    2010-10: {roaming: 0}
---
name: An AHA! bill is in euros from January 2023
covers: [aha.3.a, aha.3.d]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2023-01-10T10:00:00, type: call, to: national, seconds: 9000}  # 100 over, at 1.01 / 7.53450 = 0.1341
expect:
  bills:
    2022-12: {currency: HRK, total: 50.00}
    2023-01: {currency: EUR, monthly-fee: 6.64, calls: 13.41, call-setup: 0.03, total: 20.08}
---
name: AHA! promotional minutes come each month for six months
covers: [aha.8.a]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-07-10T10:00:00, type: call, to: national, seconds: 6060}  # 101 of 50 + 50
  - {at: 2010-12-31T23:59:59, type: call, to: national, seconds: 6060}
  - {at: 2011-01-01T02:00:00, type: call, to: national, seconds: 6060}
expect:
  bills:
    2010-07: {calls: 0.99}
    2010-12: {calls: 0.99}
    2011-01: {calls: 50.49}  # 51 x 0.99
---
name: A first part month is extra to the six promotional AHA! months
covers: [aha.8.a]
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-09-21T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-03-31T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-04-01T10:00:00, type: call, to: national, seconds: 3000}
expect:
  bills:
    2010-09: {calls: 0}
    2011-03: {calls: 0}
    2011-04: {calls: 24.75}
---
name: The AHA! notice comes when the plan's own minutes end, before the promotional ones
covers: [aha.3.c, aha.8.a]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-07-10T10:00:00, type: call, to: national, seconds: 1560}
expect:
  bills:
    2010-07: {calls: 0}
  notices:
    2010-07: {minutes-used: 1}
---
name: A renewed AHA! commitment brings the promotion again
covers: [aha.8.a]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2012-07-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2012-08-01, type: commit, commitment_months: 24, id: renew}
  - {at: 2013-01-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2013-02-10T10:00:00, type: call, to: national, seconds: 3000}
expect:
  accepted: [renew]
  bills:
    2012-07: {calls: 25.25}  # 25 x 1.01
    2013-01: {calls: 0}
    2013-02: {calls: 25.25}
---
name: After an AHA! trial the promotion lasts three months
covers: [aha.8.b]
readings: {promo-minutes-with-trial: three-after-trial}
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-25, commitment_months: 24, trial: true}
  - {at: 2010-11-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2010-12-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-02-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-03-10T10:00:00, type: call, to: national, seconds: 3000}
expect:
  bills:
    2010-11: {calls: 24.75}
    2010-12: {calls: 0}
    2011-02: {calls: 0}
    2011-03: {calls: 24.75}
---
name: The AHA! promotion can run through the trial too
covers: [aha.8.a]
readings: {promo-minutes-with-trial: six-months}
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-25, commitment_months: 24, trial: true}
  - {at: 2010-11-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2010-12-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-02-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-03-10T10:00:00, type: call, to: national, seconds: 3000}
expect:
  bills:
    2010-11: {calls: 0}
    2010-12: {calls: 0}
    2011-02: {calls: 0}
    2011-03: {calls: 24.75}
---
name: After an AHA! trial that ends mid-month the promotion waits for the 1st
covers: [aha.8.b]
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-25, commitment_months: 24, trial: true}
  - {at: 2010-12-28T10:00:00, type: call, to: national, seconds: 3000}  # the trial ended on 19 December
  - {at: 2011-01-01T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-03-31T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-04-01T10:00:00, type: call, to: national, seconds: 3000}
expect:
  bills:
    2010-12: {calls: 24.75}
    2011-01: {calls: 0}
    2011-03: {calls: 0}
    2011-04: {calls: 24.75}
---
name: Read the other way, an AHA! call to another country carries the set-up fee
covers: [aha.3.b]
readings: {setup-fee-abroad: all-calls}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-04T10:00:00, type: call, to: international, seconds: 60}
expect:
  bills:
    2011-02: {call-setup: 0.25, calls: 4.50}
