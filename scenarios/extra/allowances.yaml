# EXTRA: what each plan includes, and what happens past it.
# The cases are model-labelled and the prices illustrative.
name: Priča XS includes 50 minutes and 25 messages, and no data
covers: [extra.2.b, extra.2.k, extra.2.l]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3060}  # 51 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 26}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 10485760}  # 10 MB
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 10.00}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
---
name: Priča S includes 150 minutes and 50 messages, and no data
covers: [extra.2.c, extra.2.k, extra.2.l]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 3660}  # 151 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 51}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 10485760}  # 10 MB
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 10.00}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
---
name: Priča M includes 250 minutes and 100 messages, and no data
covers: [extra.2.d, extra.2.k, extra.2.l]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-m}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 4260}  # 251 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 101}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 10485760}  # 10 MB
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 10.00}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
---
name: Mix S includes 150 minutes and 50 messages, and 250 MB
covers: [extra.2.e, extra.2.k, extra.2.l]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-mix-s}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 3660}  # 151 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 51}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 262133760}  # 10 kB short of 250 MB
  - {at: 2016-04-21T10:00:00, type: data, bytes: 272629760}  # 260 MB
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 0}
    2016-04: {data: 10.00, total: 145.00}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0}
    2016-04: {data-used: 1, throttled: 0}
---
name: Total S includes 150 minutes and 50 messages, and 512 MB
covers: [extra.2.f, extra.2.k, extra.2.l, extra.14.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-s}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 3660}  # 151 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 51}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 536862720}  # the last whole 10 kB unit that fits
  - {at: 2016-04-21T10:00:00, type: data, bytes: 536862721}
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 0}
    2016-04: {data: 0}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
    2016-04: {data-used: 1, throttled: 1}
---
name: Total M includes 250 minutes and 100 messages, and 512 MB
covers: [extra.2.g, extra.2.k, extra.2.l, extra.14.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-m}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 4260}  # 251 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 101}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 536862720}  # the last whole 10 kB unit that fits
  - {at: 2016-04-21T10:00:00, type: data, bytes: 536862721}
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 0}
    2016-04: {data: 0}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
    2016-04: {data-used: 1, throttled: 1}
---
name: Total L includes 450 minutes and 250 messages, and 1 GB
covers: [extra.2.h, extra.2.k, extra.2.l, extra.14.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-l}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-05T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-06T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-07T10:00:00, type: call, to: national, seconds: 60}  # 451 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 251}
  - {at: 2016-03-21T10:00:00, type: data, bytes: 1073735680}  # the last whole 10 kB unit that fits
  - {at: 2016-04-21T10:00:00, type: data, bytes: 1073735681}
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 0}
    2016-04: {data: 0}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
    2016-04: {data-used: 1, throttled: 1}
---
name: Total XL includes 650 minutes and 450 messages, and 1 GB
covers: [extra.2.i, extra.2.k, extra.2.l, extra.14.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-xl}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-05T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-06T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-07T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-08T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-09T10:00:00, type: call, to: national, seconds: 1260}  # 651 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 451}
  - {at: 2016-03-20T11:00:00, type: call, to: on-net, seconds: 5400}  # unlimited
  - {at: 2016-03-21T10:00:00, type: data, bytes: 1073735680}  # the last whole 10 kB unit that fits
  - {at: 2016-04-21T10:00:00, type: data, bytes: 1073735681}
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 0}
    2016-04: {data: 0}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
    2016-04: {data-used: 1, throttled: 1}
---
name: Total XXL includes 1000 minutes and 1000 messages, and 1 GB
covers: [extra.2.j, extra.2.k, extra.2.l, extra.14.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-xxl}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-05T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-06T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-07T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-08T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-09T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-10T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-11T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-12T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-03-13T10:00:00, type: call, to: national, seconds: 660}  # 1001 minutes in all
  - {at: 2016-03-20T10:00:00, type: sms, to: national, count: 1001}
  - {at: 2016-03-20T11:00:00, type: call, to: on-net, seconds: 5400}  # unlimited
  - {at: 2016-03-21T10:00:00, type: data, bytes: 1073735680}  # the last whole 10 kB unit that fits
  - {at: 2016-04-21T10:00:00, type: data, bytes: 1073735681}
expect:
  bills:
    2016-03: {calls: 0.99, sms: 0.39, data: 0}
    2016-04: {data: 0}
  notices:
    2016-03: {minutes-used: 1, sms-used: 1, data-used: 0, throttled: 0}
    2016-04: {data-used: 1, throttled: 1}
---
name: Mix M takes its allowances from the price list
covers: [extra.2.a, extra.2.l]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-mix-m}
  - {at: 2016-03-02T10:00:00, type: sms, to: national, count: 101}  # 100 listed, where mix S has 50
expect:
  bills:
    2016-03: {monthly-fee: 175.00, sms: 0.39, total: 185.39}
---
name: On-net calls on total XL leave the 650 minutes alone
covers: [extra.2.i, extra.3]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-xl}
  - {at: 2016-03-02T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-03T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-04T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-05T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-06T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-07T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-08T10:00:00, type: call, to: on-net, seconds: 5400}
  - {at: 2016-03-09T10:00:00, type: call, to: on-net, seconds: 5400}  # 720 minutes in all
  - {at: 2016-03-20T10:00:00, type: call, to: national, seconds: 60}
expect:
  bills:
    2016-03: {calls: 0, call-setup: 2.25, total: 412.25}  # 9 x 0.25
  notices:
    2016-03: {minutes-used: 0}
---
name: The EXTRA fee covers calls at night, at weekends and on holidays
covers: [extra.2.a, extra.6]
account: A1
events:
  - {at: 2016-12-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-12-03T03:00:00, type: call, to: national, seconds: 600}  # a Saturday
  - {at: 2016-12-25T10:00:00, type: call, to: on-net, seconds: 600}
  - {at: 2016-12-26T10:00:00, type: sms, to: national, count: 5}
expect:
  bills:
    2016-12: {monthly-fee: 50.00, access-fee: 10.00, calls: 0, sms: 0, total: 60.50}
---
name: The EXTRA notice comes with the last included minute and message, and only once
covers: [extra.2.b, extra.2.k]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 2940}  # 49 minutes
  - {at: 2016-03-03T10:00:00, type: sms, to: national, count: 24}
  - {at: 2016-04-02T10:00:00, type: call, to: national, seconds: 3000}  # exactly 50
  - {at: 2016-04-03T10:00:00, type: sms, to: national, count: 25}
  - {at: 2016-05-02T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2016-05-03T10:00:00, type: call, to: national, seconds: 60}
  - {at: 2016-05-04T10:00:00, type: call, to: national, seconds: 60}
expect:
  bills:
    2016-04: {calls: 0, sms: 0}
    2016-05: {calls: 1.98}
  notices:
    2016-03: {minutes-used: 0, sms-used: 0}
    2016-04: {minutes-used: 1, sms-used: 1}
    2016-05: {minutes-used: 1}
---
name: Minutes, messages and data left on EXTRA do not reach the next month
covers: [extra.8, extra.2.l]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-mix-s}
  - {at: 2016-04-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-04-03T10:00:00, type: call, to: national, seconds: 3660}  # 151 minutes in all
  - {at: 2016-04-04T10:00:00, type: sms, to: national, count: 51}
  - {at: 2016-04-05T10:00:00, type: data, bytes: 272629760}  # 260 MB
expect:
  bills:
    2016-03: {total: 135.00}
    2016-04: {calls: 0.99, sms: 0.39, data: 10.00, total: 146.88}
---
name: Foreign and premium numbers and MMS are outside the EXTRA allowances
covers: [extra.2.l, extra.4.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: international, seconds: 61}  # 2 x 4.50
  - {at: 2016-03-03T10:00:00, type: call, to: international-eea, seconds: 60}  # 1.76
  - {at: 2016-03-04T10:00:00, type: call, to: premium, seconds: 60}  # 3.49
  - {at: 2016-03-05T10:00:00, type: sms, to: international, count: 2}  # 2 x 0.99
  - {at: 2016-03-06T10:00:00, type: sms, to: national, count: 1, mms: true}  # 1.99
expect:
  bills:
    2016-03: {calls: 14.25, call-setup: 0, sms: 3.97, total: 78.22}
---
name: A binary gigabyte on total L still has room at 1,010,000,000 bytes
covers: [extra.2.h]
readings: {gigabyte-size: binary}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-l}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 1010000000}
expect:
  notices:
    2016-03: {throttled: 0, data-used: 0}
---
name: A decimal gigabyte on total L is spent at 1,010,000,000 bytes
covers: [extra.2.h, extra.14.a]
readings: {gigabyte-size: decimal}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-l}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 1010000000}
expect:
  notices:
    2016-03: {throttled: 1, data-used: 1}
---
name: Slowed data on total S is free, and full speed returns with the month
covers: [extra.14.a]
readings: {data-after-allowance: throttle-only}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-s}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 642007040}  # 626,960 kB against 524,288
  - {at: 2016-04-01T00:00:00, type: data, bytes: 1048576}
expect:
  bills:
    2016-03: {data: 0, blocked_bytes: 0, total: 170.00}
  notices:
    2016-03: {throttled: 1, blocked: 0}
    2016-04: {throttled: 0}
---
name: Slowed data on total S is charged when the terms are read that way
covers: [extra.14.a, extra.2.l]
readings: {data-after-allowance: throttle-and-charge}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-s}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 642007040}  # 626,960 kB against 524,288
  - {at: 2016-04-01T00:00:00, type: data, bytes: 1048576}
expect:
  bills:
    2016-03: {data: 100.27, total: 270.27}  # 102,672 kB / 1,024
    2016-04: {data: 0}
  notices:
    2016-03: {throttled: 1}
---
name: Total plans charge for extra data until slowing down starts on 1 May 2011
covers: [extra.14.b, extra.14.a]
account: A1
events:
  - {at: 2011-04-01, type: activate, plan: extra-total-s}
  - {at: 2011-04-30T23:59:59, type: data, bytes: 642007040}  # 102,672 kB over
  - {at: 2011-05-01T00:00:00, type: data, bytes: 642007040}
expect:
  bills:
    2011-04: {data: 100.27}
    2011-05: {data: 0}
  notices:
    2011-04: {data-used: 1, throttled: 0}
    2011-05: {throttled: 1}
