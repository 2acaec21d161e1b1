# XS to Unlimited: the data allowance of each plan on each date.
# The cases are model-labelled and the prices illustrative.
# The allowance's last byte slows the line. A smaller allowance would block that byte; a larger one would not slow it.
name: The data allowance of XS is exact to the byte either side of each increase
covers: [xs-unlimited.3.d, xs-unlimited.14.a]
account: A1
until: 2025-04-30
events:
  - {at: 2022-05-01, type: activate, plan: xs}
  - {at: 2022-05-10T10:00:00, type: data, bytes: 3221225471}  # 3 GB less a byte
  - {at: 2022-05-20T10:00:00, type: data, bytes: 1}
  - {at: 2022-06-10T10:00:00, type: data, bytes: 5368709119}  # 5 GB less a byte
  - {at: 2022-06-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-11-10T10:00:00, type: data, bytes: 5368709119}  # 5 GB less a byte
  - {at: 2023-11-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-12-10T10:00:00, type: data, bytes: 9663676415}  # 9 GB less a byte
  - {at: 2023-12-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-03-10T10:00:00, type: data, bytes: 9663676415}  # 9 GB less a byte
  - {at: 2025-03-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-04-10T10:00:00, type: data, bytes: 16106127359}  # 15 GB less a byte
  - {at: 2025-04-20T10:00:00, type: data, bytes: 1}
expect:
  bills:
    2022-05: {blocked_bytes: 0}
    2022-06: {blocked_bytes: 0}
    2023-11: {blocked_bytes: 0}
    2023-12: {blocked_bytes: 0}
    2025-03: {blocked_bytes: 0}
    2025-04: {blocked_bytes: 0}
  notices:
    2022-05: {throttled: 1}
    2022-06: {throttled: 1}
    2023-11: {throttled: 1}
    2023-12: {throttled: 1}
    2025-03: {throttled: 1}
    2025-04: {throttled: 1}
---
# The allowance's last byte slows the line. A smaller allowance would block that byte; a larger one would not slow it.
name: The data allowance of S is exact to the byte either side of each increase
covers: [xs-unlimited.3.e, xs-unlimited.14.a]
account: A1
until: 2025-04-30
events:
  - {at: 2022-05-01, type: activate, plan: s}
  - {at: 2022-05-10T10:00:00, type: data, bytes: 7516192767}  # 7 GB less a byte
  - {at: 2022-05-20T10:00:00, type: data, bytes: 1}
  - {at: 2022-06-10T10:00:00, type: data, bytes: 10737418239}  # 10 GB less a byte
  - {at: 2022-06-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-11-10T10:00:00, type: data, bytes: 10737418239}  # 10 GB less a byte
  - {at: 2023-11-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-12-10T10:00:00, type: data, bytes: 21474836479}  # 20 GB less a byte
  - {at: 2023-12-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-03-10T10:00:00, type: data, bytes: 21474836479}  # 20 GB less a byte
  - {at: 2025-03-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-04-10T10:00:00, type: data, bytes: 26843545599}  # 25 GB less a byte
  - {at: 2025-04-20T10:00:00, type: data, bytes: 1}
expect:
  bills:
    2022-05: {blocked_bytes: 0}
    2022-06: {blocked_bytes: 0}
    2023-11: {blocked_bytes: 0}
    2023-12: {blocked_bytes: 0}
    2025-03: {blocked_bytes: 0}
    2025-04: {blocked_bytes: 0}
  notices:
    2022-05: {throttled: 1}
    2022-06: {throttled: 1}
    2023-11: {throttled: 1}
    2023-12: {throttled: 1}
    2025-03: {throttled: 1}
    2025-04: {throttled: 1}
---
# The allowance's last byte slows the line. A smaller allowance would block that byte; a larger one would not slow it.
name: The data allowance of M is exact to the byte either side of each increase
covers: [xs-unlimited.3.f, xs-unlimited.14.a]
account: A1
until: 2025-04-30
events:
  - {at: 2021-04-01, type: activate, plan: m}
  - {at: 2021-04-10T10:00:00, type: data, bytes: 9663676415}  # 9 GB less a byte
  - {at: 2021-04-20T10:00:00, type: data, bytes: 1}
  - {at: 2021-05-10T10:00:00, type: data, bytes: 16106127359}  # 15 GB less a byte
  - {at: 2021-05-20T10:00:00, type: data, bytes: 1}
  - {at: 2022-05-10T10:00:00, type: data, bytes: 16106127359}  # 15 GB less a byte
  - {at: 2022-05-20T10:00:00, type: data, bytes: 1}
  - {at: 2022-06-10T10:00:00, type: data, bytes: 21474836479}  # 20 GB less a byte
  - {at: 2022-06-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-11-10T10:00:00, type: data, bytes: 21474836479}  # 20 GB less a byte
  - {at: 2023-11-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-12-10T10:00:00, type: data, bytes: 42949672959}  # 40 GB less a byte
  - {at: 2023-12-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-03-10T10:00:00, type: data, bytes: 42949672959}  # 40 GB less a byte
  - {at: 2025-03-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-04-10T10:00:00, type: data, bytes: 85899345919}  # 80 GB less a byte
  - {at: 2025-04-20T10:00:00, type: data, bytes: 1}
expect:
  bills:
    2021-04: {blocked_bytes: 0}
    2021-05: {blocked_bytes: 0}
    2022-05: {blocked_bytes: 0}
    2022-06: {blocked_bytes: 0}
    2023-11: {blocked_bytes: 0}
    2023-12: {blocked_bytes: 0}
    2025-03: {blocked_bytes: 0}
    2025-04: {blocked_bytes: 0}
  notices:
    2021-04: {throttled: 1}
    2021-05: {throttled: 1}
    2022-05: {throttled: 1}
    2022-06: {throttled: 1}
    2023-11: {throttled: 1}
    2023-12: {throttled: 1}
    2025-03: {throttled: 1}
    2025-04: {throttled: 1}
---
# The allowance's last byte slows the line. A smaller allowance would block that byte; a larger one would not slow it.
name: The data allowance of L is exact to the byte either side of each increase
covers: [xs-unlimited.3.g, xs-unlimited.14.a]
account: A1
until: 2025-04-30
events:
  - {at: 2022-05-01, type: activate, plan: l}
  - {at: 2022-05-10T10:00:00, type: data, bytes: 32212254719}  # 30 GB less a byte
  - {at: 2022-05-20T10:00:00, type: data, bytes: 1}
  - {at: 2022-06-10T10:00:00, type: data, bytes: 42949672959}  # 40 GB less a byte
  - {at: 2022-06-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-11-10T10:00:00, type: data, bytes: 42949672959}  # 40 GB less a byte
  - {at: 2023-11-20T10:00:00, type: data, bytes: 1}
  - {at: 2023-12-10T10:00:00, type: data, bytes: 64424509439}  # 60 GB less a byte
  - {at: 2023-12-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-03-10T10:00:00, type: data, bytes: 64424509439}  # 60 GB less a byte
  - {at: 2025-03-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-04-10T10:00:00, type: data, bytes: 107374182399}  # 100 GB less a byte
  - {at: 2025-04-20T10:00:00, type: data, bytes: 1}
expect:
  bills:
    2022-05: {blocked_bytes: 0}
    2022-06: {blocked_bytes: 0}
    2023-11: {blocked_bytes: 0}
    2023-12: {blocked_bytes: 0}
    2025-03: {blocked_bytes: 0}
    2025-04: {blocked_bytes: 0}
  notices:
    2022-05: {throttled: 1}
    2022-06: {throttled: 1}
    2023-11: {throttled: 1}
    2023-12: {throttled: 1}
    2025-03: {throttled: 1}
    2025-04: {throttled: 1}
---
name: An M line from 2024 has 80 GB in April 2025
covers: [xs-unlimited.3.f]
account: A1
until: 2025-04-30
events:
  - {at: 2024-06-01, type: activate, plan: m}
  - {at: 2025-04-10T10:00:00, type: data, bytes: 44023414784}  # 41 GB
expect:
  notices:
    2025-04: {throttled: 0}
---
name: An existing S line has the December 2023 increase from the first
covers: [xs-unlimited.3.e]
readings: {mid-period-allowance-change: from-date}
account: A1
until: 2023-12-31
events:
  - {at: 2023-11-30, type: activate, plan: s}
  - {at: 2023-12-01T00:00:00, type: data, bytes: 16106127360}  # 15 GB
expect:
  notices:
    2023-12: {throttled: 0}
---
name: A new S line still has 10 GB on 4 December 2023
covers: [xs-unlimited.3.r, xs-unlimited.14.a]
readings: {mid-period-allowance-change: from-date}
account: A1
until: 2023-12-31
events:
  - {at: 2023-12-01, type: activate, plan: s}
  - {at: 2023-12-04T23:59:59, type: data, bytes: 10737418240}  # 10 GB
expect:
  notices:
    2023-12: {throttled: 1}
---
name: A new S line has 20 GB for all of December 2023 when an increase covers its month
covers: [xs-unlimited.3.r]
readings: {mid-period-allowance-change: whole-period}
account: A1
until: 2023-12-31
events:
  - {at: 2023-12-01, type: activate, plan: s}
  - {at: 2023-12-04T23:59:59, type: data, bytes: 10737418240}  # 10 GB
expect:
  notices:
    2023-12: {throttled: 0}
---
name: A new S line has 20 GB from 5 December 2023
covers: [xs-unlimited.3.r]
readings: {mid-period-allowance-change: from-date}
account: A1
until: 2023-12-31
events:
  - {at: 2023-12-01, type: activate, plan: s}
  - {at: 2023-12-05T00:00:00, type: data, bytes: 16106127360}  # 15 GB
expect:
  notices:
    2023-12: {throttled: 0}
---
name: A new S line waits until January for its 20 GB when an increase starts the next month
covers: [xs-unlimited.3.r, xs-unlimited.14.a]
readings: {mid-period-allowance-change: next-period}
account: A1
until: 2023-12-31
events:
  - {at: 2023-12-01, type: activate, plan: s}
  - {at: 2023-12-05T00:00:00, type: data, bytes: 16106127360}  # 15 GB
expect:
  notices:
    2023-12: {throttled: 1}
---
name: The December 2023 increase outlasts 1 March 2024
covers: [xs-unlimited.3.e, xs-unlimited.3.s]
account: A1
until: 2024-04-30
events:
  - {at: 2024-03-02, type: activate, plan: s}
  - {at: 2024-03-10T10:00:00, type: data, bytes: 21474836479}  # 20 GB less a byte
  - {at: 2024-04-10T10:00:00, type: data, bytes: 21474836480}  # 20 GB
expect:
  notices:
    2024-03: {throttled: 0}
    2024-04: {throttled: 1}
---
name: Fifteen billion bytes fit in the binary gigabytes of XS
covers: [xs-unlimited.3.d]
readings: {gigabyte-size: binary}
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 14999999999}
  - {at: 2026-06-10T10:00:00, type: data, bytes: 15000000000}
expect:
  notices:
    2026-05: {throttled: 0}
    2026-06: {throttled: 0}
---
name: Fifteen billion bytes use up the decimal gigabytes of XS
covers: [xs-unlimited.3.d, xs-unlimited.14.a]
readings: {gigabyte-size: decimal}
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 14999999999}
  - {at: 2026-06-10T10:00:00, type: data, bytes: 15000000000}
expect:
  notices:
    2026-05: {throttled: 0}
    2026-06: {throttled: 1}
---
name: Data left on XS does not carry over
covers: [xs-unlimited.8, xs-unlimited.14.a]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 1073741824}  # 1 GB
  - {at: 2026-06-10T10:00:00, type: data, bytes: 16106127360}  # 15 GB
expect:
  notices:
    2026-06: {throttled: 1}
