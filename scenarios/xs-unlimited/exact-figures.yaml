# XS to Unlimited GB: each date and figure, to the day and the unit.
# The cases are model-labelled and the prices illustrative.
name: Each data allowance of XS starts on its day, and is blocked 24 hours after it is spent
covers: [xs-unlimited.3.d, xs-unlimited.14.b]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2021-01-01, type: activate, plan: xs}
  - {at: 2021-02-27T23:30:00, type: data, bytes: 3221225472}  # 3 GB, 24.5 hours before the month ends
  - {at: 2022-05-31T00:30:00, type: data, bytes: 3221225472}  # 3 GB, 23.5 hours before
  - {at: 2022-06-01T00:00:00, type: data, bytes: 5368709119}  # a byte short of 5 GB
  - {at: 2022-07-30T23:30:00, type: data, bytes: 5368709120}  # 5 GB, 24.5 hours before the month ends
  - {at: 2023-11-30T00:30:00, type: data, bytes: 5368709120}  # 5 GB, 23.5 hours before
  - {at: 2023-12-01T00:00:00, type: data, bytes: 9663676415}  # a byte short of 9 GB
  - {at: 2024-01-30T23:30:00, type: data, bytes: 9663676416}  # 9 GB, 24.5 hours before the month ends
  - {at: 2025-03-31T00:30:00, type: data, bytes: 9663676416}  # 9 GB, 23.5 hours before
  - {at: 2025-04-01T00:00:00, type: data, bytes: 16106127359}  # a byte short of 15 GB
  - {at: 2025-05-30T23:30:00, type: data, bytes: 16106127360}  # 15 GB, 24.5 hours before the month ends
  - {at: 2025-06-30T00:30:00, type: data, bytes: 16106127360}  # 15 GB, 23.5 hours before
expect:
  notices:
    2021-02: {throttled: 1, blocked: 1}
    2022-05: {throttled: 1, blocked: 0}
    2022-06: {throttled: 0}
    2022-07: {throttled: 1, blocked: 1}
    2023-11: {throttled: 1, blocked: 0}
    2023-12: {throttled: 0}
    2024-01: {throttled: 1, blocked: 1}
    2025-03: {throttled: 1, blocked: 0}
    2025-04: {throttled: 0}
    2025-05: {throttled: 1, blocked: 1}
    2025-06: {throttled: 1, blocked: 0}
---
name: Each data allowance of S starts on its day, and is blocked 24 hours after it is spent
covers: [xs-unlimited.3.e, xs-unlimited.14.b]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2021-01-01, type: activate, plan: s}
  - {at: 2021-02-27T23:30:00, type: data, bytes: 7516192768}  # 7 GB, 24.5 hours before the month ends
  - {at: 2022-05-31T00:30:00, type: data, bytes: 7516192768}  # 7 GB, 23.5 hours before
  - {at: 2022-06-01T00:00:00, type: data, bytes: 10737418239}  # a byte short of 10 GB
  - {at: 2022-07-30T23:30:00, type: data, bytes: 10737418240}  # 10 GB, 24.5 hours before the month ends
  - {at: 2023-11-30T00:30:00, type: data, bytes: 10737418240}  # 10 GB, 23.5 hours before
  - {at: 2023-12-01T00:00:00, type: data, bytes: 21474836479}  # a byte short of 20 GB
  - {at: 2024-01-30T23:30:00, type: data, bytes: 21474836480}  # 20 GB, 24.5 hours before the month ends
  - {at: 2025-03-31T00:30:00, type: data, bytes: 21474836480}  # 20 GB, 23.5 hours before
  - {at: 2025-04-01T00:00:00, type: data, bytes: 26843545599}  # a byte short of 25 GB
  - {at: 2025-05-30T23:30:00, type: data, bytes: 26843545600}  # 25 GB, 24.5 hours before the month ends
  - {at: 2025-06-30T00:30:00, type: data, bytes: 26843545600}  # 25 GB, 23.5 hours before
expect:
  notices:
    2021-02: {throttled: 1, blocked: 1}
    2022-05: {throttled: 1, blocked: 0}
    2022-06: {throttled: 0}
    2022-07: {throttled: 1, blocked: 1}
    2023-11: {throttled: 1, blocked: 0}
    2023-12: {throttled: 0}
    2024-01: {throttled: 1, blocked: 1}
    2025-03: {throttled: 1, blocked: 0}
    2025-04: {throttled: 0}
    2025-05: {throttled: 1, blocked: 1}
    2025-06: {throttled: 1, blocked: 0}
---
name: Each data allowance of M starts on its day, and is blocked 24 hours after it is spent
covers: [xs-unlimited.3.f, xs-unlimited.14.b]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2021-01-01, type: activate, plan: m}
  - {at: 2021-02-27T23:30:00, type: data, bytes: 9663676416}  # 9 GB, 24.5 hours before the month ends
  - {at: 2021-04-30T00:30:00, type: data, bytes: 9663676416}  # 9 GB, 23.5 hours before
  - {at: 2021-05-01T00:00:00, type: data, bytes: 16106127359}  # a byte short of 15 GB
  - {at: 2021-06-29T23:30:00, type: data, bytes: 16106127360}  # 15 GB, 24.5 hours before the month ends
  - {at: 2022-05-31T00:30:00, type: data, bytes: 16106127360}  # 15 GB, 23.5 hours before
  - {at: 2022-06-01T00:00:00, type: data, bytes: 21474836479}  # a byte short of 20 GB
  - {at: 2022-07-30T23:30:00, type: data, bytes: 21474836480}  # 20 GB, 24.5 hours before the month ends
  - {at: 2023-11-30T00:30:00, type: data, bytes: 21474836480}  # 20 GB, 23.5 hours before
  - {at: 2023-12-01T00:00:00, type: data, bytes: 42949672959}  # a byte short of 40 GB
  - {at: 2024-01-30T23:30:00, type: data, bytes: 42949672960}  # 40 GB, 24.5 hours before the month ends
  - {at: 2025-03-31T00:30:00, type: data, bytes: 42949672960}  # 40 GB, 23.5 hours before
  - {at: 2025-04-01T00:00:00, type: data, bytes: 85899345919}  # a byte short of 80 GB
  - {at: 2025-05-30T23:30:00, type: data, bytes: 85899345920}  # 80 GB, 24.5 hours before the month ends
  - {at: 2025-06-30T00:30:00, type: data, bytes: 85899345920}  # 80 GB, 23.5 hours before
expect:
  notices:
    2021-02: {throttled: 1, blocked: 1}
    2021-04: {throttled: 1, blocked: 0}
    2021-05: {throttled: 0}
    2021-06: {throttled: 1, blocked: 1}
    2022-05: {throttled: 1, blocked: 0}
    2022-06: {throttled: 0}
    2022-07: {throttled: 1, blocked: 1}
    2023-11: {throttled: 1, blocked: 0}
    2023-12: {throttled: 0}
    2024-01: {throttled: 1, blocked: 1}
    2025-03: {throttled: 1, blocked: 0}
    2025-04: {throttled: 0}
    2025-05: {throttled: 1, blocked: 1}
    2025-06: {throttled: 1, blocked: 0}
---
name: Each data allowance of L starts on its day, and is blocked 24 hours after it is spent
covers: [xs-unlimited.3.g, xs-unlimited.14.b]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2021-01-01, type: activate, plan: l}
  - {at: 2021-02-27T23:30:00, type: data, bytes: 32212254720}  # 30 GB, 24.5 hours before the month ends
  - {at: 2022-05-31T00:30:00, type: data, bytes: 32212254720}  # 30 GB, 23.5 hours before
  - {at: 2022-06-01T00:00:00, type: data, bytes: 42949672959}  # a byte short of 40 GB
  - {at: 2022-07-30T23:30:00, type: data, bytes: 42949672960}  # 40 GB, 24.5 hours before the month ends
  - {at: 2023-11-30T00:30:00, type: data, bytes: 42949672960}  # 40 GB, 23.5 hours before
  - {at: 2023-12-01T00:00:00, type: data, bytes: 64424509439}  # a byte short of 60 GB
  - {at: 2024-01-30T23:30:00, type: data, bytes: 64424509440}  # 60 GB, 24.5 hours before the month ends
  - {at: 2025-03-31T00:30:00, type: data, bytes: 64424509440}  # 60 GB, 23.5 hours before
  - {at: 2025-04-01T00:00:00, type: data, bytes: 107374182399}  # a byte short of 100 GB
  - {at: 2025-05-30T23:30:00, type: data, bytes: 107374182400}  # 100 GB, 24.5 hours before the month ends
  - {at: 2025-06-30T00:30:00, type: data, bytes: 107374182400}  # 100 GB, 23.5 hours before
expect:
  notices:
    2021-02: {throttled: 1, blocked: 1}
    2022-05: {throttled: 1, blocked: 0}
    2022-06: {throttled: 0}
    2022-07: {throttled: 1, blocked: 1}
    2023-11: {throttled: 1, blocked: 0}
    2023-12: {throttled: 0}
    2024-01: {throttled: 1, blocked: 1}
    2025-03: {throttled: 1, blocked: 0}
    2025-04: {throttled: 0}
    2025-05: {throttled: 1, blocked: 1}
    2025-06: {throttled: 1, blocked: 0}
---
name: A new customer of XS has the old 5 GB on 4 December 2023, and more on the 5th
covers: [xs-unlimited.3.r]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2023-12-02, type: activate, plan: xs, line: L1}
  - {at: 2023-12-02, type: activate, plan: xs, line: L2}
  - {at: 2023-12-04T23:59:59, type: data, bytes: 5368709120, line: L1}  # slowed
  - {at: 2023-12-05T00:00:00, type: data, bytes: 5368709120, line: L2}  # not slowed
expect:
  notices: {2023-12: {throttled: 1}}
---
name: The bundle of XS is 5,000 on 31 March 2025 and 10,000 on 1 April
covers: [xs-unlimited.3.b]
readings: {mid-period-allowance-change: from-date, minutes-sms-bundle: shared}
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-31T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-31T23:00:00, type: call, to: national, seconds: 60}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 9999}
  - {at: 2025-04-01T01:00:00, type: call, to: national, seconds: 120}
expect:
  bills:
    2025-03: {sms: 0.07, calls: 0.17}
    2025-04: {sms: 0, calls: 0.17}  # the second minute is unit 10,001
---
name: A new customer of S has the old 10 GB on 4 December 2023, and more on the 5th
covers: [xs-unlimited.3.r]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2023-12-02, type: activate, plan: s, line: L1}
  - {at: 2023-12-02, type: activate, plan: s, line: L2}
  - {at: 2023-12-04T23:59:59, type: data, bytes: 10737418240, line: L1}  # slowed
  - {at: 2023-12-05T00:00:00, type: data, bytes: 10737418240, line: L2}  # not slowed
expect:
  notices: {2023-12: {throttled: 1}}
---
name: The bundle of S is 5,000 on 31 March 2025 and 10,000 on 1 April
covers: [xs-unlimited.3.b]
readings: {mid-period-allowance-change: from-date, minutes-sms-bundle: shared}
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: s}
  - {at: 2025-03-31T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-31T23:00:00, type: call, to: national, seconds: 60}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 9999}
  - {at: 2025-04-01T01:00:00, type: call, to: national, seconds: 120}
expect:
  bills:
    2025-03: {sms: 0.07, calls: 0.17}
    2025-04: {sms: 0, calls: 0.17}  # the second minute is unit 10,001
---
name: A new customer of M has the old 20 GB on 4 December 2023, and more on the 5th
covers: [xs-unlimited.3.r]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2023-12-02, type: activate, plan: m, line: L1}
  - {at: 2023-12-02, type: activate, plan: m, line: L2}
  - {at: 2023-12-04T23:59:59, type: data, bytes: 21474836480, line: L1}  # slowed
  - {at: 2023-12-05T00:00:00, type: data, bytes: 21474836480, line: L2}  # not slowed
expect:
  notices: {2023-12: {throttled: 1}}
---
name: The bundle of M is 5,000 on 31 March 2025 and 10,000 on 1 April
covers: [xs-unlimited.3.b]
readings: {mid-period-allowance-change: from-date, minutes-sms-bundle: shared}
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: m}
  - {at: 2025-03-31T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-31T23:00:00, type: call, to: national, seconds: 60}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 9999}
  - {at: 2025-04-01T01:00:00, type: call, to: national, seconds: 120}
expect:
  bills:
    2025-03: {sms: 0.07, calls: 0.17}
    2025-04: {sms: 0, calls: 0.17}  # the second minute is unit 10,001
---
name: A new customer of L has the old 40 GB on 4 December 2023, and more on the 5th
covers: [xs-unlimited.3.r]
readings: {mid-period-allowance-change: from-date}
account: A1
events:
  - {at: 2023-12-02, type: activate, plan: l, line: L1}
  - {at: 2023-12-02, type: activate, plan: l, line: L2}
  - {at: 2023-12-04T23:59:59, type: data, bytes: 42949672960, line: L1}  # slowed
  - {at: 2023-12-05T00:00:00, type: data, bytes: 42949672960, line: L2}  # not slowed
expect:
  notices: {2023-12: {throttled: 1}}
---
name: The bundle of L is 5,000 on 31 March 2025 and 10,000 on 1 April
covers: [xs-unlimited.3.b]
readings: {mid-period-allowance-change: from-date, minutes-sms-bundle: shared}
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: l}
  - {at: 2025-03-31T10:00:00, type: sms, to: national, count: 5001}
  - {at: 2025-03-31T23:00:00, type: call, to: national, seconds: 60}
  - {at: 2025-04-01T00:00:00, type: sms, to: national, count: 9999}
  - {at: 2025-04-01T01:00:00, type: call, to: national, seconds: 120}
expect:
  bills:
    2025-03: {sms: 0.07, calls: 0.17}
    2025-04: {sms: 0, calls: 0.17}  # the second minute is unit 10,001
---
name: Unlimited GB has 5,000 minutes on 19 March 2025 and more on the 20th
covers: [xs-unlimited.3.c]
readings: {mid-period-allowance-change: from-date, minutes-sms-bundle: shared}
account: A1
events:
  - {at: 2025-03-01, type: activate, plan: unlimited-gb}
  - {at: 2025-03-19T10:00:00, type: sms, to: national, count: 5000}
  - {at: 2025-03-19T23:00:00, type: call, to: national, seconds: 60}
  - {at: 2025-03-20T00:00:00, type: call, to: national, seconds: 120}
expect:
  bills:
    2025-03: {calls: 0.17}  # only the first call
---
name: A call on XS that is billed by the second ends after 5,400 of them
covers: [xs-unlimited.7]
prices: {xs: {call_unit_seconds: 1, call_setup: 0.00, premium_minute: 0.60}}
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: xs}
  - {at: 2026-04-10T10:00:00, type: call, to: premium, seconds: 5500}
expect:
  bills:
    2026-04: {calls: 54.00}  # 0.01 a second
