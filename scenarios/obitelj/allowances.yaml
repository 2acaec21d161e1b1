# Plan za obitelj: included minutes, SMS and data, and what lies beyond them.
# The cases are model-labelled and the prices illustrative.
name: A family on L shares 200 minutes, and none carry over
covers: [obitelj.2.a, obitelj.4.b, obitelj.4.f, obitelj.14]
account: A1
until: 2017-03-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-02T10:00:00, type: call, to: national, seconds: 5400}  # 199 minutes from here
  - {at: 2017-01-02T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2017-01-02T14:00:00, type: call, to: national, seconds: 1140}
  - {at: 2017-02-02T10:00:00, type: call, to: national, seconds: 5400}  # 110 minutes from here
  - {at: 2017-02-02T12:00:00, type: call, to: national, seconds: 1200}
  - {at: 2017-02-03T10:00:00, type: call, line: L2, to: national, seconds: 5400}
  - {at: 2017-03-02T10:00:00, type: call, to: national, seconds: 5400}  # 180 minutes from here
  - {at: 2017-03-02T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2017-03-03T10:00:00, type: call, line: L2, to: national, seconds: 1201}  # 21 started minutes
expect:
  bills:
    2017-01: {calls: 0, total: 270.00}  # 250 + 2 x 10
    2017-02: {calls: 0}
    2017-03: {calls: 0.99, total: 270.99}
  notices:
    2017-01: {minutes-used: 0}
    2017-02: {minutes-used: 1}
    2017-03: {minutes-used: 1}
---
name: A family on L shares 200 SMS, on-net ones included
covers: [obitelj.2.a, obitelj.4.b, obitelj.4.f]
account: A1
until: 2017-03-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: sms, to: national, count: 199}
  - {at: 2017-02-10T10:00:00, type: sms, to: on-net, count: 150}
  - {at: 2017-02-11T10:00:00, type: sms, line: L2, to: national, count: 50}
  - {at: 2017-03-10T10:00:00, type: sms, to: on-net, count: 200}
  - {at: 2017-03-11T10:00:00, type: sms, line: L2, to: group}
expect:
  bills:
    2017-02: {sms: 0}
    2017-03: {sms: 0.39}
  notices:
    2017-01: {sms-used: 0}
    2017-02: {sms-used: 1}
    2017-03: {sms-used: 1}
---
name: On-net and in-family calls stay free when the family's minutes are gone
covers: [obitelj.2.b, obitelj.4.b]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-02T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2017-01-03T10:00:00, type: call, to: group, seconds: 5400}
  - {at: 2017-01-04T10:00:00, type: call, to: national, seconds: 5400}  # 202 minutes from here
  - {at: 2017-01-04T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2017-01-04T14:00:00, type: call, to: national, seconds: 1320}
  - {at: 2017-01-05T10:00:00, type: call, line: L2, to: on-net, seconds: 5400}
  - {at: 2017-01-06T10:00:00, type: call, line: L2, to: group, seconds: 5400}
expect:
  bills:
    2017-01: {calls: 1.98}  # 2 x 0.99
---
name: Each line of a family on L is slowed after its own gigabyte, and never charged or blocked
covers: [obitelj.4.b, obitelj.21.a]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: data, bytes: 1073741823}  # 1 GB less a byte
  - {at: 2017-01-11T10:00:00, type: data, line: L2, bytes: 1073741823}  # 1 GB less a byte
  - {at: 2017-02-10T10:00:00, type: data, bytes: 1073741824}  # 1 GB
  - {at: 2017-02-11T10:00:00, type: data, line: L2, bytes: 1073741824}  # 1 GB
  - {at: 2017-02-20T10:00:00, type: data, line: L2, bytes: 104857600}  # 100 MB
expect:
  bills:
    2017-02: {data: 0, blocked_bytes: 0, total: 270.00}
  notices:
    2017-01: {throttled: 0}
    2017-02: {throttled: 2, blocked: 0, data-used: 0}
---
name: A family on XL has 500 minutes, 500 SMS and 2 GB a line
covers: [obitelj.4.c, obitelj.21.a]
account: A1
until: 2014-08-31
events:
  - {at: 2014-07-01, type: activate, plan: obitelj-xl, members: [L2]}
  - {at: 2014-07-02T08:00:00, type: call, to: national, seconds: 5400}  # 501 minutes from here
  - {at: 2014-07-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T18:00:00, type: call, to: national, seconds: 3060}
  - {at: 2014-07-04T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2014-07-05T10:00:00, type: sms, line: L2, to: national, count: 501}
  - {at: 2014-07-06T10:00:00, type: data, bytes: 2147483647}  # 2 GB less a byte
  - {at: 2014-08-06T10:00:00, type: data, bytes: 2147483648}  # 2 GB
expect:
  bills:
    2014-07: {monthly-fee: 400.00, calls: 0.99, sms: 0.39}
  notices:
    2014-07: {throttled: 0}
    2014-08: {throttled: 1}
---
name: A family on XXL has 5,000 minutes, unlimited SMS and 5 GB a line
covers: [obitelj.4.d, obitelj.21.a]
account: A1
until: 2014-08-31
events:
  - {at: 2014-07-01, type: activate, plan: obitelj-xxl, members: [L2]}
  - {at: 2014-07-02T00:00:00, type: call, to: national, seconds: 5400}  # 5,001 minutes from here
  - {at: 2014-07-02T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-02T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-03T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-04T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T14:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T16:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T18:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T20:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-05T22:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T00:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T02:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T04:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T06:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T08:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2014-07-06T14:00:00, type: call, to: national, seconds: 3060}
  - {at: 2014-07-14T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2014-07-15T10:00:00, type: sms, line: L2, to: national, count: 20000}
  - {at: 2014-07-16T10:00:00, type: data, bytes: 5368709119}  # 5 GB less a byte
  - {at: 2014-08-06T10:00:00, type: data, bytes: 5368709120}  # 5 GB
expect:
  bills:
    2014-07: {monthly-fee: 600.00, calls: 0.99, sms: 0}
  notices:
    2014-07: {minutes-used: 1, sms-used: 0, throttled: 0}
    2014-08: {throttled: 1}
---
name: A family on XL+ takes its allowances from the price list
covers: [obitelj.4.f, obitelj.21.a]
prices: {obitelj-xl-plus: {included_minutes: 60, included_sms: 10, included_mb: 100}}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-01-02T10:00:00, type: call, to: national, seconds: 3780}
  - {at: 2017-01-03T10:00:00, type: sms, to: national, count: 12}
  - {at: 2017-01-04T10:00:00, type: data, bytes: 104857600}  # 100 MB
expect:
  bills:
    2017-01: {calls: 2.97, sms: 0.78, total: 473.75}  # 450 + 20 + 3 x 0.99 + 2 x 0.39
  notices:
    2017-01: {minutes-used: 1, sms-used: 1, throttled: 1}
---
name: A family pools its minutes but not its data
covers: [obitelj.2.a, obitelj.4.b]
readings: {allowance-sharing: data-per-member}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-02T10:00:00, type: call, to: national, seconds: 5400}  # 150 minutes from here
  - {at: 2017-01-02T12:00:00, type: call, to: national, seconds: 3600}
  - {at: 2017-01-03T10:00:00, type: call, line: L2, to: national, seconds: 5400}  # 150 minutes from here
  - {at: 2017-01-03T12:00:00, type: call, line: L2, to: national, seconds: 3600}
  - {at: 2017-01-04T10:00:00, type: data, bytes: 805306368}  # 768 MB
  - {at: 2017-01-05T10:00:00, type: data, line: L2, bytes: 805306368}  # 768 MB
expect:
  bills:
    2017-01: {calls: 99.00}  # 100 x 0.99
  notices:
    2017-01: {minutes-used: 1, throttled: 0}
---
name: A family whose lines each have every allowance stays inside them
covers: [obitelj.4.b]
readings: {allowance-sharing: all-per-member}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-02T10:00:00, type: call, to: national, seconds: 5400}  # 150 minutes from here
  - {at: 2017-01-02T12:00:00, type: call, to: national, seconds: 3600}
  - {at: 2017-01-03T10:00:00, type: call, line: L2, to: national, seconds: 5400}  # 150 minutes from here
  - {at: 2017-01-03T12:00:00, type: call, line: L2, to: national, seconds: 3600}
  - {at: 2017-01-04T10:00:00, type: data, bytes: 805306368}  # 768 MB
  - {at: 2017-01-05T10:00:00, type: data, line: L2, bytes: 805306368}  # 768 MB
expect:
  bills:
    2017-01: {calls: 0}
  notices:
    2017-01: {minutes-used: 0, throttled: 0}
---
name: A family that pools everything runs out of data too
covers: [obitelj.2.a, obitelj.4.b, obitelj.21.a]
readings: {allowance-sharing: all-pooled}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-02T10:00:00, type: call, to: national, seconds: 5400}  # 150 minutes from here
  - {at: 2017-01-02T12:00:00, type: call, to: national, seconds: 3600}
  - {at: 2017-01-03T10:00:00, type: call, line: L2, to: national, seconds: 5400}  # 150 minutes from here
  - {at: 2017-01-03T12:00:00, type: call, line: L2, to: national, seconds: 3600}
  - {at: 2017-01-04T10:00:00, type: data, bytes: 805306368}  # 768 MB
  - {at: 2017-01-05T10:00:00, type: data, line: L2, bytes: 805306368}  # 768 MB
expect:
  bills:
    2017-01: {calls: 99.00}
  notices:
    2017-01: {minutes-used: 1, throttled: 1}
---
name: A billion bytes are less than a family line's binary gigabyte
covers: [obitelj.4.b]
readings: {gigabyte-size: binary}
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: data, bytes: 999999999}
  - {at: 2017-02-10T10:00:00, type: data, bytes: 1000000000}
expect:
  notices:
    2017-01: {throttled: 0}
    2017-02: {throttled: 0}
---
name: A billion bytes use up a family line's decimal gigabyte
covers: [obitelj.4.b, obitelj.21.a]
readings: {gigabyte-size: decimal}
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: data, bytes: 999999999}
  - {at: 2017-02-10T10:00:00, type: data, bytes: 1000000000}
expect:
  notices:
    2017-01: {throttled: 0}
    2017-02: {throttled: 1}
---
name: A family's call is billed for 90 minutes at most
covers: [obitelj.12]
account: A1
until: 2017-03-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: call, to: premium, seconds: 5340}
  - {at: 2017-02-10T10:00:00, type: call, to: premium, seconds: 5400}
  - {at: 2017-03-10T10:00:00, type: call, to: premium, seconds: 5401}
expect:
  bills:
    2017-01: {calls: 310.61}  # 89 x 3.49
    2017-02: {calls: 314.10}
    2017-03: {calls: 314.10}
---
name: The set-up fee falls on a family's included calls but not on calls within it
covers: [obitelj.2.b]
account: A1
until: 2019-01-31
events:
  - {at: 2019-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2019-01-10T10:00:00, type: call, to: group, seconds: 60}
  - {at: 2019-01-10T11:00:00, type: call, to: on-net, seconds: 60}
  - {at: 2019-01-10T12:00:00, type: call, to: national, seconds: 60}
  - {at: 2019-01-10T13:00:00, type: call, to: national, seconds: 0}
  - {at: 2019-01-10T14:00:00, type: call, to: national, seconds: 60, direction: in}
expect:
  bills:
    2019-01: {call-setup: 0.60, calls: 0}  # 2 x 0.30
---
name: A family's SMS either side of midnight fall in their Zagreb months
covers: [obitelj.4.b, obitelj.14]
account: A1
until: 2017-05-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-30T21:59:59Z, type: sms, to: national, count: 201}  # 23:59:59 summer time
  - {at: 2017-04-30T22:00:00Z, type: sms, to: national, count: 202}  # 1 May, 00:00
expect:
  bills:
    2017-04: {sms: 0.39}
    2017-05: {sms: 0.78}
---
name: A family's late roaming is billed once, on arrival, at the prices of the trip
covers: [obitelj.16.a]
prices: {obitelj: {roaming_out_minute: {2010-01-01: 5.00, 2017-05-01: 6.00}}}
account: A1
until: 2017-08-31
events:
  - {at: 2017-03-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-03-10T10:00:00, type: call, line: L2, to: national, seconds: 600, roaming: world, posted: 2017-07-03}
expect:
  bills:
    2017-03: {roaming: 0}
    2017-07: {roaming: 50.00, total: 320.00}  # 10 x 5.00
    2017-08: {roaming: 0}
---
name: A family's EEA calls draw on its minutes from 15 June 2017
covers: [obitelj.4.b]
account: A1
until: 2017-06-30
events:
  - {at: 2017-06-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-06-14T23:50:00, type: call, to: national, seconds: 120, roaming: eea}
  - {at: 2017-06-15T00:00:00, type: call, to: national, seconds: 600, roaming: eea}
  - {at: 2017-06-20T10:00:00, type: call, to: national, seconds: 5400}  # 191 minutes from here
  - {at: 2017-06-20T12:00:00, type: call, to: national, seconds: 5400}
  - {at: 2017-06-20T14:00:00, type: call, to: national, seconds: 660}
expect:
  bills:
    2017-06: {roaming: 12.00, calls: 0.99}  # 2 x 6.00; 10 + 191 of 200
