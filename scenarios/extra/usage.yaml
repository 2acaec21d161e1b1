# EXTRA: billing units, the set-up fee and roaming.
# The cases are model-labelled and the prices illustrative.
name: An EXTRA call of 60 seconds is one minute and one of 61 is two
covers: [extra.4.a]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 60}
  - {at: 2016-04-02T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2016-04-03T10:00:00, type: call, to: national, seconds: 61}
expect:
  bills:
    2016-03: {calls: 0.99}
    2016-04: {calls: 1.98}
---
name: With two EXTRA minutes left, a five-minute call pays for three
covers: [extra.2.l, extra.3]
prices: {extra: {call_minute: 1.00, call_setup: 0.30}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 2880}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 300}
expect:
  bills:
    2016-03: {calls: 3.00, call-setup: 0.60, total: 63.60}
---
name: Unanswered, incoming and freephone calls on EXTRA cost and draw nothing
covers: [extra.2.b]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 0}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 3600, direction: in}
  - {at: 2016-03-04T10:00:00, type: call, to: free, seconds: 3600}
  - {at: 2016-03-05T10:00:00, type: call, to: national, seconds: 2940}  # 49 of 50 minutes
expect:
  bills:
    2016-03: {calls: 0, call-setup: 0.25, total: 60.25}
  notices:
    2016-03: {minutes-used: 0}
---
name: Every connected national EXTRA call pays the set-up fee
covers: [extra.3]
readings: {setup-fee-in-allowance: charged}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: on-net, seconds: 2940}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 300}  # starts with one minute left
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 60}
expect:
  bills:
    2016-03: {call-setup: 0.75, calls: 4.95}
---
name: Only the EXTRA call that starts past the allowance pays a waived set-up fee
covers: [extra.3]
readings: {setup-fee-in-allowance: waived}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: on-net, seconds: 2940}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 300}  # starts with one minute left
  - {at: 2016-03-04T10:00:00, type: call, to: national, seconds: 60}
expect:
  bills:
    2016-03: {call-setup: 0.25, calls: 4.95}
---
name: EXTRA calls draw the allowance in whole minutes
covers: [extra.4.a]
readings: {allowance-rounding: billing-units}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 1530}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 1530}
expect:
  bills:
    2016-03: {calls: 1.98}  # 26 + 26 - 50 minutes
---
name: EXTRA calls draw the allowance by the second when read exactly
covers: [extra.4.a]
readings: {allowance-rounding: exact}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 1530}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 1530}
expect:
  bills:
    2016-03: {calls: 0.99}  # 3,060 - 3,000 seconds
---
name: An EXTRA call is billed for 90 minutes at most
covers: [extra.5]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 5340}
  - {at: 2016-04-02T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-05-02T10:00:00, type: call, to: national, seconds: 5401}
  - {at: 2016-06-02T10:00:00, type: call, to: international, seconds: 7200}
expect:
  bills:
    2016-03: {calls: 38.61}  # 39 x 0.99
    2016-04: {calls: 39.60}
    2016-05: {calls: 39.60}
    2016-06: {calls: 405.00}  # 90 x 4.50
---
name: Each EXTRA data connection at home is rounded up to 10 kB
covers: [extra.4.d]
prices: {extra: {data_mb: 102.40}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 10240}  # a unit costs 1.00
  - {at: 2016-04-02T10:00:00, type: data, bytes: 10241}
  - {at: 2016-05-02T10:00:00, type: data, bytes: 1}
  - {at: 2016-05-03T10:00:00, type: data, bytes: 1}
  - {at: 2016-05-04T10:00:00, type: data, bytes: 0}
expect:
  bills:
    2016-03: {data: 1.00}
    2016-04: {data: 2.00}
    2016-05: {data: 2.00}
---
name: The EXTRA data unit is 10,000 bytes under the decimal reading
covers: [extra.4.d]
readings: {gigabyte-size: decimal}
prices: {extra: {data_mb: 100.00}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 10000}
  - {at: 2016-04-02T10:00:00, type: data, bytes: 10001}
expect:
  bills:
    2016-03: {data: 1.00}
    2016-04: {data: 2.00}
---
name: Outgoing EXTRA roaming calls go by the minute, with no set-up fee
covers: [extra.4.b]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 60, roaming: world}
  - {at: 2016-04-02T10:00:00, type: call, to: national, seconds: 61, roaming: world}
expect:
  bills:
    2016-03: {roaming: 6.00, call-setup: 0, calls: 0}
    2016-04: {roaming: 12.00}
---
name: Incoming EXTRA roaming calls go by 15 seconds
covers: [extra.4.c]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 15, roaming: world, direction: in}
  - {at: 2016-04-02T10:00:00, type: call, to: national, seconds: 16, roaming: world, direction: in}
expect:
  bills:
    2016-03: {roaming: 0.50}
    2016-04: {roaming: 1.00}
---
name: EXTRA roaming data goes by 100 kB and not from the home allowance
covers: [extra.4.e]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-total-l}
  - {at: 2016-03-02T10:00:00, type: data, bytes: 102400, roaming: world}
  - {at: 2016-04-02T10:00:00, type: data, bytes: 102401, roaming: world}
expect:
  bills:
    2016-03: {roaming: 1.95, data: 0}  # 20.00 x 100 / 1,024
    2016-04: {roaming: 3.91}
---
name: EXTRA messages in the EEA come from the home allowance from 15 June 2017
covers: [extra.2.b]
account: A1
events:
  - {at: 2017-06-01, type: activate, plan: extra-prica-xs}
  - {at: 2017-06-14T23:59:59, type: sms, to: national, count: 1, roaming: eea}  # 1.50
  - {at: 2017-06-15T00:00:00, type: sms, to: national, count: 26, roaming: eea}  # one over, at 0.39
expect:
  bills:
    2017-06: {roaming: 1.89, sms: 0}
---
name: March roaming on EXTRA that arrives in July is billed once, at March prices
covers: [extra.10.a]
prices: {extra: {roaming_out_minute: {2016-01-01: 5.00, 2016-06-01: 6.00}}}
account: A1
until: 2016-08-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-20T10:00:00, type: call, to: national, seconds: 600, roaming: world, posted: 2016-07-04}
expect:
  bills:
    2016-03: {roaming: 0, total: 60.00}
    2016-07: {roaming: 50.00, total: 110.00}
    2016-08: {total: 60.00}
---
name: EXTRA roaming that arrives after the contract has ended gets a bill of its own
covers: [extra.10.a]
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-20T10:00:00, type: call, to: national, seconds: 60, roaming: world, posted: 2016-03-31}
  - {at: 2016-03-21T10:00:00, type: call, to: national, seconds: 120, roaming: world, posted: 2016-04-01}
  - {at: 2016-03-31, type: terminate}
expect:
  bills:
    2016-03: {roaming: 6.00, total: 66.00}
    2016-04: {roaming: 12.00, total: 12.00}
  no_bills: [2016-05]
---
name: An EXTRA call to another country carries no set-up fee
covers: [extra.3]
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T10:00:00, type: call, to: international, seconds: 60}
expect:
  bills:
    2016-03: {calls: 4.50, call-setup: 0}
---
name: Read the other way, EXTRA calls to and from abroad carry the set-up fee
covers: [extra.3]
readings: {setup-fee-abroad: all-calls}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T10:00:00, type: call, to: international, seconds: 60}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 60, roaming: world}
expect:
  bills:
    2016-03: {calls: 4.50, call-setup: 0.25, roaming: 6.25}  # 6.00 + 0.25
---
name: a resent record counts once, and two records with their own ids twice
covers: [extra.2.l]
account: A1
until: 2016-03-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-02, type: sms, to: national, count: 25}
  - {at: 2016-03-03T10:00:00, type: sms, to: national, id: m1}
  - {at: 2016-03-03T10:00:00, type: sms, to: national, id: m2}
  - {at: 2016-03-03T10:00:00, type: sms, to: national, id: m1}
  - {at: 2016-03-31, type: terminate}
expect:
  accepted: ["6"]
  bills:
    2016-03: {sms: 0.78}   # 25 are included, and 2 cost 0.39 each
