# Model-labelled scenarios for examples/tariffs, whose prices are illustrative.
#   tariffcheck test examples/tariff-scenarios.yaml --specs examples/tariffs
name: The first minute is whole, and then each second counts
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: clock}
  - {at: 2025-03-05T10:00:00, type: call, to: national, seconds: 3}
  - {at: 2025-03-05T11:00:00, type: call, to: national, seconds: 4}
  - {at: 2025-03-05T12:00:00, type: call, to: national, seconds: 95}
expect:
  bills: {2025-03: {calls: 1.55}}  # 0 + 0.60 + 0.95
---
name: A call that runs into the evening is split, under that reading
account: A1
readings: {time-band: split}
events:
  - {at: 2025-03-01, type: activate, plan: clock}
  - {at: 2025-03-05T18:58:00, type: call, to: national, seconds: 300}
expect:
  bills: {2025-03: {calls: 2.10}}  # 2 × 0.60 + 3 × 0.30
---
name: Unused minutes last two more periods
account: A1
events:
  - {at: 2025-01-01, type: activate, plan: saver}
  - {at: 2025-04-05T10:00:00, type: call, to: national, seconds: 18600}
expect:
  bills: {2025-04: {calls: 2.00}}  # 310 minutes against those of February, March and April
---
name: A block is bought for its first byte
account: A1
events:
  - {at: 2025-01-01, type: activate, plan: saver}
  - {at: 2025-01-05T10:00:00, type: data, bytes: 1342177281}
expect:
  bills: {2025-01: {data: 2.00}}
---
name: Data abroad is warned of and then blocked
account: A1
events:
  - {at: 2025-01-01, type: activate, plan: capped}
  - {at: 2025-01-05T10:00:00, type: data, bytes: 73400320, roaming: CH}
expect:
  bills: {2025-01: {roaming: 50.00}}  # 70 MB
  notices: {2025-01: {cap-warning: 1, blocked: 1}}
---
name: A subscriber's own cap holds, and a barred service costs nothing
account: A1
events:
  - {at: 2025-01-01, type: activate, plan: capped}
  - {at: 2025-01-02, type: set-cap, service: calls, amount: 5.00}
  - {at: 2025-01-02, type: bar-service, service: sms}
  - {at: 2025-01-05T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2025-01-05T12:00:00, type: sms, to: national}
expect:
  bills: {2025-01: {calls: 5.00, total: 25.00}}  # 50 minutes would be 10.00
---
name: The fee rises by inflation and the margin
account: A1
until: 2025-04-30
events:
  - {at: 2024-06-01, type: activate, plan: riser}
expect:
  bills:
    2024-06: {discount: -10.00, other: 5.00, total: 15.00}
    2024-09: {total: 20.00}
    2025-04: {total: 21.38}  # 3.0% for 2024, and 3.9%
---
name: Leaving costs a share of the remaining fees
account: A1
events:
  - {at: 2024-06-01, type: activate, plan: riser, commitment_months: 12}
  - {at: 2024-11-30, type: terminate}
expect:
  bills: {2024-11: {exit-fee: 117.60}}  # 98% of 6 × 20.00
---
name: A listed fixed line is on-net, and another has ten seconds free
account: A1
events:
  - {at: 2024-06-01, type: activate, plan: mixer-s}
  - {at: 2024-06-02T10:00:00, type: call, to: "0911234567", seconds: 3000}
  - {at: 2024-06-03T10:00:00, type: call, to: "014912345", seconds: 60}
  - {at: 2024-06-04T10:00:00, type: call, to: "021123456", seconds: 70}
expect:
  bills: {2024-06: {calls: 0.13}}  # the allowance, then 0.05 + 0.08
---
name: A country is in a zone from its day
account: A1
events:
  - {at: 2024-12-01, type: activate, plan: mixer-s}
  - {at: 2024-12-31T10:00:00, type: call, to: "+38220123456", seconds: 60}
  - {at: 2025-01-01T10:00:00, type: call, to: "+38220123456", seconds: 60}
expect:
  bills: {2024-12: {calls: 1.00}, 2025-01: {calls: 0.15}}  # the zone's minute is included, and its call is not
---
name: A pass lasts 24 hours from its first record
account: A1
events:
  - {at: 2024-06-01, type: activate, plan: mixer-s}
  - {at: 2024-06-02T20:00:00, type: data, bytes: 1000, roaming: RS}
  - {at: 2024-06-03T19:59:59, type: data, bytes: 1000, roaming: BA}
  - {at: 2024-06-03T20:00:00, type: data, bytes: 1000, roaming: BA}
expect:
  bills: {2024-06: {roaming: 6.00}}
---
name: A move down waits and costs a fee
account: A1
until: 2024-07-31
events:
  - {at: 2024-06-01, type: activate, plan: mixer-l}
  - {at: 2024-06-10, type: change-plan, plan: mixer-s}
expect:
  bills: {2024-06: {monthly-fee: 18.00, other: 4.00}, 2024-07: {monthly-fee: 9.00}}
