# XS to Unlimited: minutes and SMS.
# The cases are model-labelled and the prices illustrative.
name: XS has 5,000 minutes in March 2025
covers: [xs-unlimited.3.a, xs-unlimited.4]
account: A1
until: 2025-03-31
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-02T00:00:00, type: call, to: national, seconds: 5400}  # 5,001 minutes from here
  - {at: 2025-03-02T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-02T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-03T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-04T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-05T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-03-06T14:00:00, type: call, to: national, seconds: 3060}
expect:
  bills:
    2025-03: {calls: 0.17, call-setup: 2.80, total: 15.62}  # 56 calls x 0.05
  notices:
    2025-03: {minutes-used: 1}
---
name: XS has 10,000 minutes in April 2025, on-net calls included
covers: [xs-unlimited.3.b, xs-unlimited.4]
account: A1
until: 2025-04-30
events:
  - {at: 2025-04-01, type: activate, plan: xs}
  - {at: 2025-04-02T00:00:00, type: call, to: national, seconds: 5400}  # 9,990 minutes from here
  - {at: 2025-04-02T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-02T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-03T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-04T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-05T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-06T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-07T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-08T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-09T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-10T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-11T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-11T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-11T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2025-04-20T10:00:00, type: call, to: on-net, seconds: 601}  # 11 started minutes
expect:
  bills:
    2025-04: {calls: 0.17, call-setup: 5.60}  # 112 calls x 0.05
  notices:
    2025-04: {minutes-used: 1}
---
name: The SMS of XS double at midnight on 1 April 2025
covers: [xs-unlimited.3.a, xs-unlimited.3.b, xs-unlimited.4]
account: A1
until: 2025-04-30
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-31T23:59:59, type: sms, to: national, count: 5001}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-03: {sms: 0.07}
    2025-04: {sms: 0.07}
  notices:
    2025-03: {sms-used: 1}
    2025-04: {sms-used: 1}
---
name: The SMS of S double at midnight on 1 April 2025
covers: [xs-unlimited.3.a, xs-unlimited.3.b, xs-unlimited.4]
account: A1
until: 2025-04-30
events:
  - {at: 2025-03-01, type: activate, plan: s}
  - {at: 2025-03-31T23:59:59, type: sms, to: national, count: 5001}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-03: {sms: 0.07}
    2025-04: {sms: 0.07}
  notices:
    2025-03: {sms-used: 1}
    2025-04: {sms-used: 1}
---
name: The SMS of M double at midnight on 1 April 2025
covers: [xs-unlimited.3.a, xs-unlimited.3.b, xs-unlimited.4]
account: A1
until: 2025-04-30
events:
  - {at: 2025-03-01, type: activate, plan: m}
  - {at: 2025-03-31T23:59:59, type: sms, to: national, count: 5001}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-03: {sms: 0.07}
    2025-04: {sms: 0.07}
  notices:
    2025-03: {sms-used: 1}
    2025-04: {sms-used: 1}
---
name: The SMS of L double at midnight on 1 April 2025
covers: [xs-unlimited.3.a, xs-unlimited.3.b, xs-unlimited.4]
account: A1
until: 2025-04-30
events:
  - {at: 2025-03-01, type: activate, plan: l}
  - {at: 2025-03-31T23:59:59, type: sms, to: national, count: 5001}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-03: {sms: 0.07}
    2025-04: {sms: 0.07}
  notices:
    2025-03: {sms-used: 1}
    2025-04: {sms-used: 1}
---
name: The last included SMS on S brings the notice, and none carry over
covers: [xs-unlimited.3.b, xs-unlimited.4, xs-unlimited.8]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: sms, to: national, count: 9999}
  - {at: 2026-06-10T10:00:00, type: sms, to: on-net, count: 10000}
expect:
  bills:
    2026-06: {sms: 0}
  notices:
    2026-05: {sms-used: 0}
    2026-06: {sms-used: 1}
---
name: Unlimited GB has 10,000 SMS for all of March 2025
covers: [xs-unlimited.3.a, xs-unlimited.3.c]
readings: {mid-period-allowance-change: whole-period}
account: A1
until: 2025-04-30
events:
  - {at: 2025-02-01, type: activate, plan: unlimited-gb}
  - {at: 2025-02-10T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-19T23:59:59, type: sms, to: national, count: 5500}
  - {at: 2025-03-20T00:00:00, type: sms, to: national, count: 1000}
  - {at: 2025-04-10T10:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-02: {sms: 0.07}
    2025-03: {sms: 0}
    2025-04: {sms: 0.07}
---
name: Unlimited GB has 10,000 SMS from 20 March 2025, and earlier excess stands
covers: [xs-unlimited.3.a, xs-unlimited.3.c]
readings: {mid-period-allowance-change: from-date}
account: A1
until: 2025-04-30
events:
  - {at: 2025-02-01, type: activate, plan: unlimited-gb}
  - {at: 2025-02-10T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-19T23:59:59, type: sms, to: national, count: 5500}
  - {at: 2025-03-20T00:00:00, type: sms, to: national, count: 1000}
  - {at: 2025-04-10T10:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-03: {sms: 35.00}  # 500 x 0.07
---
name: Unlimited GB has 10,000 SMS only from April 2025
covers: [xs-unlimited.3.a, xs-unlimited.3.c]
readings: {mid-period-allowance-change: next-period}
account: A1
until: 2025-04-30
events:
  - {at: 2025-02-01, type: activate, plan: unlimited-gb}
  - {at: 2025-02-10T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-19T23:59:59, type: sms, to: national, count: 5500}
  - {at: 2025-03-20T00:00:00, type: sms, to: national, count: 1000}
  - {at: 2025-04-10T10:00:00, type: sms, to: national, count: 10001}
expect:
  bills:
    2025-03: {sms: 105.00}  # 1,500 x 0.07
    2025-04: {sms: 0.07}
---
name: Minutes and SMS on S are two allowances
covers: [xs-unlimited.3.b]
readings: {minutes-sms-bundle: separate}
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: sms, to: national, count: 9990}
  - {at: 2026-05-11T10:00:00, type: call, to: national, seconds: 1800}
  - {at: 2026-05-12T10:00:00, type: sms, to: national, count: 10}
expect:
  bills:
    2026-05: {calls: 0, sms: 0}
---
name: Minutes and SMS on S are one pool
covers: [xs-unlimited.3.b]
readings: {minutes-sms-bundle: shared}
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: sms, to: national, count: 9990}
  - {at: 2026-05-11T10:00:00, type: call, to: national, seconds: 1800}
  - {at: 2026-05-12T10:00:00, type: sms, to: national, count: 10}
expect:
  bills:
    2026-05: {calls: 3.40, sms: 0.70}  # 20 x 0.17; 10 x 0.07
---
name: Included calls on S carry the set-up fee
covers: [xs-unlimited.3.b]
readings: {setup-fee-in-allowance: charged}
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: call, to: national, seconds: 60}
  - {at: 2026-05-10T11:00:00, type: call, to: on-net, seconds: 1}
  - {at: 2026-05-10T12:00:00, type: call, to: national, seconds: 0}
  - {at: 2026-05-10T13:00:00, type: call, to: free, seconds: 60}
expect:
  bills:
    2026-05: {call-setup: 0.10, total: 18.10}
---
name: Included calls on S are spared the set-up fee
covers: [xs-unlimited.3.b]
readings: {setup-fee-in-allowance: waived}
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: call, to: national, seconds: 60}
  - {at: 2026-05-10T11:00:00, type: call, to: on-net, seconds: 1}
  - {at: 2026-05-10T12:00:00, type: call, to: national, seconds: 0}
  - {at: 2026-05-10T13:00:00, type: call, to: free, seconds: 60}
expect:
  bills:
    2026-05: {call-setup: 0, total: 18.00}
---
name: A call on S is billed for 90 minutes at most
covers: [xs-unlimited.7]
account: A1
until: 2026-07-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: call, to: international, seconds: 5340}
  - {at: 2026-06-10T10:00:00, type: call, to: international, seconds: 5400}
  - {at: 2026-07-10T10:00:00, type: call, to: international, seconds: 5401}
expect:
  bills:
    2026-05: {calls: 53.40}  # 89 x 0.60
    2026-06: {calls: 54.00}
    2026-07: {calls: 54.00}
---
name: A call on S across the month's last midnight is billed once, in the month it began
account: A1
until: 2026-07-31
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-30T23:58:00, type: call, to: premium, seconds: 240}
expect:
  bills:
    2026-06: {calls: 1.84}  # 4 x 0.46
    2026-07: {calls: 0}
