# Allowances and overage in whole months, which silver gets right.
# The cases are model-labelled and the prices illustrative.
name: Only what exceeds the included units is charged, and nothing carries over
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 2880}
  - {at: 2016-03-04T10:00:00, type: call, to: on-net, seconds: 241}  # 5 minutes, 2 left
  - {at: 2016-03-31T23:59:59, type: sms, to: national, count: 26}
  - {at: 2016-05-01, type: call, to: national, seconds: 3060}
expect:
  bills:
    2016-03: {monthly-fee: 50.00, access-fee: 10.00, calls: 2.97, call-setup: 0.50, sms: 0.39, total: 63.86}
    2016-04: {total: 60.00}
    2016-05: {calls: 0.99, total: 61.24}
---
name: The last included minute and message are free, and premium usage is not included
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02, type: call, to: national, seconds: 4500}
  - {at: 2016-03-03, type: call, to: national, seconds: 4500}
  - {at: 2016-03-04, type: sms, to: national, count: 50}
  - {at: 2016-03-05, type: call, to: premium, seconds: 61}
expect:
  bills: {2016-03: {calls: 6.98, sms: 0, total: 117.48}}
---
name: Overage is billed in euros after the changeover, up to the contract's last day
account: A1
until: 2023-02-28
events:
  - {at: 2022-12-01, type: activate, plan: extra-prica-xs}
  - {at: 2023-01-31T09:00:00, type: terminate}
  - {at: 2023-01-31T10:00:00, type: call, to: national, seconds: 3600}  # 10 x 0.1314
expect:
  bills:
    2022-12: {currency: HRK, total: 60.00}
    2023-01: {currency: EUR, monthly-fee: 6.64, access-fee: 1.33, calls: 1.31, call-setup: 0.03, total: 9.31}
  no_bills: [2023-02]
