# EXTRA: part months, month edges, clock changes, rounding and the euro.
# The cases are model-labelled and the prices illustrative.
name: Half a first month on EXTRA costs half the fees
covers: [extra.2.a, extra.6]
readings: {first-month-proration: by-days}
account: A1
events:
  - {at: 2016-04-16, type: activate, plan: extra-prica-s}
expect:
  bills:
    2016-04: {monthly-fee: 50.00, access-fee: 5.00, total: 55.00}
---
name: Half a first month on EXTRA costs the whole fee when it is not split
covers: [extra.2.a]
readings: {first-month-proration: full-fee}
account: A1
events:
  - {at: 2016-04-16, type: activate, plan: extra-prica-s}
expect:
  bills:
    2016-04: {monthly-fee: 100.00}
---
name: Half a first month on EXTRA has the whole allowances
covers: [extra.2.b]
readings: {part-month-allowance: whole}
account: A1
events:
  - {at: 2016-04-16, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-17T10:00:00, type: call, to: national, seconds: 1800}
  - {at: 2016-04-18T10:00:00, type: sms, to: national, count: 13}
expect:
  bills:
    2016-04: {calls: 0, sms: 0}
---
name: Half a first month on EXTRA has half the allowances when they go by days
covers: [extra.2.b, extra.2.l]
readings: {part-month-allowance: by-days}
account: A1
events:
  - {at: 2016-04-16, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-17T10:00:00, type: call, to: national, seconds: 1800}
  - {at: 2016-04-18T10:00:00, type: sms, to: national, count: 13}
expect:
  bills:
    2016-04: {calls: 4.95, sms: 0.39}  # 25 minutes and 12 messages included
---
name: A hundred EXTRA data units at 0.004 cost 0.40
covers: [extra.4.d]
prices: {extra: {data_mb: 0.4096}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 1024000}
expect:
  bills:
    2016-03: {data: 0.40}
---
name: Three tiny EXTRA charges are added before they are rounded
covers: [extra.4.d]
readings: {rounding-stage: per-kind}
prices: {extra: {data_mb: 0.4096}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 10240}  # 0.004
  - {at: 2016-03-03T10:00:00, type: data, bytes: 10240}
  - {at: 2016-03-04T10:00:00, type: data, bytes: 10240}
expect:
  bills:
    2016-03: {data: 0.01, total: 60.01}
---
name: Three tiny EXTRA charges vanish when each is rounded first
covers: [extra.4.d]
readings: {rounding-stage: per-record}
prices: {extra: {data_mb: 0.4096}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 10240}  # 0.004
  - {at: 2016-03-03T10:00:00, type: data, bytes: 10240}
  - {at: 2016-03-04T10:00:00, type: data, bytes: 10240}
expect:
  bills:
    2016-03: {data: 0, total: 60.00}
---
name: An EXTRA bill rounds halves up
covers: [extra.2.l, extra.3]
readings: {rounding-mode: half-up}
prices: {extra: {call_minute: 0.994, call_setup: 0.135, sms: 0.125}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3060}  # one minute over
  - {at: 2016-03-03T10:00:00, type: sms, to: national, count: 26}  # one message over
expect:
  bills:
    2016-03: {calls: 0.99, call-setup: 0.14, sms: 0.13, total: 61.26}
---
name: An EXTRA bill can round halves to even
covers: [extra.2.l, extra.3]
readings: {rounding-mode: half-even}
prices: {extra: {call_minute: 0.994, call_setup: 0.135, sms: 0.125}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3060}  # one minute over
  - {at: 2016-03-03T10:00:00, type: sms, to: national, count: 26}  # one message over
expect:
  bills:
    2016-03: {calls: 0.99, call-setup: 0.14, sms: 0.12, total: 61.25}
---
name: An EXTRA bill can always round down
covers: [extra.2.l, extra.3]
readings: {rounding-mode: down}
prices: {extra: {call_minute: 0.994, call_setup: 0.135, sms: 0.125}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3060}  # one minute over
  - {at: 2016-03-03T10:00:00, type: sms, to: national, count: 26}  # one message over
expect:
  bills:
    2016-03: {calls: 0.99, call-setup: 0.13, sms: 0.12, total: 61.24}
---
name: An EXTRA bill can always round up
covers: [extra.2.l, extra.3]
readings: {rounding-mode: up}
prices: {extra: {call_minute: 0.994, call_setup: 0.135, sms: 0.125}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3060}  # one minute over
  - {at: 2016-03-03T10:00:00, type: sms, to: national, count: 26}  # one message over
expect:
  bills:
    2016-03: {calls: 1.00, call-setup: 0.14, sms: 0.13, total: 61.27}
---
name: An EXTRA month ends at midnight in Zagreb, in summer and in winter
covers: [extra.3]
account: A1
until: 2016-11-30
events:
  - {at: 2016-01-10, type: activate, plan: extra-prica-s}
  - {at: 2016-04-30T22:30:00Z, type: call, to: national, seconds: 60}  # 1 May, 00:30
  - {at: 2016-06-30T22:30:00Z, type: call, to: national, seconds: 60}  # 1 July, 00:30
  - {at: 2016-10-31T22:30:00Z, type: call, to: national, seconds: 60}  # 31 October, 23:30
expect:
  bills:
    2016-04: {call-setup: 0}
    2016-05: {call-setup: 0.25}
    2016-06: {call-setup: 0}
    2016-07: {call-setup: 0.25}
    2016-10: {call-setup: 0.25}
    2016-11: {call-setup: 0}
---
name: EXTRA usage at a month's edge is billed once, in the month it starts
covers: [extra.2.l]
account: A1
events:
  - {at: 2016-06-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-06-30T23:58:00, type: call, to: international, seconds: 240}
  - {at: 2016-07-31T23:59:59, type: sms, to: international, count: 2}
  - {at: 2016-08-01T00:00:00, type: sms, to: international, count: 1}
expect:
  bills:
    2016-06: {calls: 18.00}
    2016-07: {calls: 0, sms: 1.98}
    2016-08: {sms: 0.99}
---
name: Two EXTRA messages at the same instant with different ids are both billed
covers: [extra.2.l]
account: A1
events:
  - {at: 2016-06-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-06-02T10:00:00, type: sms, to: international, count: 1, id: first}
  - {at: 2016-06-02T10:00:00, type: sms, to: international, count: 1, id: second}
expect:
  bills:
    2016-06: {sms: 1.98}
---
name: The short day of the spring clock change is a whole EXTRA day
covers: [extra.2.a]
account: A1
events:
  - {at: 2016-03-27, type: activate, plan: extra-prica-s}
  - {at: 2016-03-27T01:59:00, type: call, to: international, seconds: 120}  # ends at 03:01 on the clock
expect:
  bills:
    2016-03: {monthly-fee: 16.13, access-fee: 1.61, calls: 9.00}  # 5 of 31 days
---
name: EXTRA calls in both passes of the repeated autumn hour are billed
covers: [extra.4.a]
account: A1
events:
  - {at: 2016-10-01, type: activate, plan: extra-prica-s}
  - {at: 2016-10-30T02:45:00+02:00, type: call, to: international, seconds: 60}
  - {at: 2016-10-30T02:15:00+01:00, type: call, to: international, seconds: 60}  # half an hour later
expect:
  bills:
    2016-10: {monthly-fee: 100.00, calls: 9.00}
---
name: An EXTRA commitment from 29 February ends on 27 February
covers: [extra.2.a, extra.9.a]
account: A1
events:
  - {at: 2016-02-29, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 500.00}
  - {at: 2017-01-31, type: terminate}
expect:
  bills:
    2016-02: {monthly-fee: 3.45, access-fee: 0.34}  # 1 of 29 days
    2017-01: {exit-fee: 96.43}  # 27 of 28 days
---
name: The EXTRA edition governs a line from its first day in force
covers: [extra.24]
account: A1
events:
  - {at: 2015-04-18, type: activate, plan: extra-prica-s, id: start}
expect:
  accepted: [start]
  bills:
    2015-04: {monthly-fee: 43.33}  # 13 of 30 days
---
name: The EXTRA edition is also applied to a line from the day before
covers: [extra.24]
account: A1
events:
  - {at: 2015-04-17, type: activate, plan: extra-prica-s, id: start}
expect:
  accepted: [start]
  bills:
    2015-04: {monthly-fee: 46.67}  # 14 of 30 days
---
name: EXTRA bills turn to euros in January 2023
covers: [extra.2.a, extra.2.l, extra.6]
account: A1
events:
  - {at: 2022-12-01, type: activate, plan: extra-prica-xs}
  - {at: 2022-12-31T23:59:59, type: sms, to: national, count: 26}
  - {at: 2023-01-01T00:00:00, type: sms, to: national, count: 1025}  # 1,000 x 0.0518
  - {at: 2023-01-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2023-01-03T10:00:00, type: call, to: national, seconds: 5400}  # 130 x 0.1314; set-up 2 x 0.0332
expect:
  bills:
    2022-12: {currency: HRK, total: 60.39}
    2023-01: {currency: EUR, monthly-fee: 6.64, access-fee: 1.33, sms: 51.80, calls: 17.08, call-setup: 0.07, total: 76.92}
---
name: EXTRA roaming from the last kuna month is billed late in euros
covers: [extra.10.a]
account: A1
until: 2023-01-31
events:
  - {at: 2022-12-01, type: activate, plan: extra-prica-xs}
  - {at: 2022-12-30T10:00:00, type: call, to: national, seconds: 600, roaming: world, posted: 2023-01-05}
expect:
  bills:
    2022-12: {total: 60.00}
    2023-01: {roaming: 7.96}  # 60.00 / 7.53450
---
name: A kuna discount caps an EXTRA exit fee in euros
covers: [extra.9.b]
account: A1
events:
  - {at: 2022-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 1000.00}
  - {at: 2023-01-31, type: terminate}  # 11 x 13.27 = 145.97 remain
expect:
  bills:
    2023-01: {currency: EUR, exit-fee: 132.72}
---
name: Remaining EXTRA fees after the changeover are the converted ones
covers: [extra.9.a]
account: A1
events:
  - {at: 2022-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 1000.00}
  - {at: 2023-09-30, type: terminate}
expect:
  bills:
    2023-09: {exit-fee: 39.81}  # 3 x 13.27
---
name: The EXTRA direct-debit reduction is paid back as 26.54 euros
covers: [extra.20.a]
account: A1
events:
  - {at: 2022-10-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2023-02-10, type: cancel-direct-debit}
expect:
  bills:
    2023-02: {clawback: 26.54, total: 41.14}  # with 13.27 + 1.33
