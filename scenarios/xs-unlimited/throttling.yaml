# XS to Unlimited: what happens when the data runs out.
# The cases are model-labelled and the prices illustrative.
name: XS is slow for 24 hours, then blocked until the month ends, and never charged
covers: [xs-unlimited.14.a, xs-unlimited.14.b]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 16106127360}  # 15 GB
  - {at: 2026-05-11T09:59:59, type: data, bytes: 1000}
  - {at: 2026-05-11T10:00:00, type: data, bytes: 200}
  - {at: 2026-05-31T23:59:59, type: data, bytes: 30}
  - {at: 2026-06-01T00:00:00, type: data, bytes: 4}
expect:
  bills:
    2026-05: {blocked_bytes: 230, total: 12.65}
    2026-06: {blocked_bytes: 0}
  notices:
    2026-05: {throttled: 1, blocked: 1, data-used: 0}
---
name: One 16 GB record slows XS, and the block follows with no more usage
covers: [xs-unlimited.3.d, xs-unlimited.14.a, xs-unlimited.14.b]
account: A1
until: 2025-05-31
events:
  - {at: 2025-05-01, type: activate, plan: xs}
  - {at: 2025-05-10T10:00:00, type: data, bytes: 17179869184}  # 16 GB
expect:
  bills:
    2025-05: {data: 0}
  notices:
    2025-05: {throttled: 1, blocked: 1}
---
name: A new month ends the slow hours of XS before any block
covers: [xs-unlimited.14.a]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-31T20:00:00, type: data, bytes: 16106127360}  # 15 GB
  - {at: 2026-06-01T21:00:00, type: data, bytes: 1073741824}  # 1 GB
expect:
  bills:
    2026-06: {blocked_bytes: 0}
  notices:
    2026-05: {throttled: 1, blocked: 0}
    2026-06: {throttled: 0, blocked: 0}
---
name: The slow hours of XS are 24 real ones when the clocks change
covers: [xs-unlimited.14.a, xs-unlimited.14.b]
account: A1
until: 2026-10-31
events:
  - {at: 2026-03-01, type: activate, plan: xs}
  - {at: 2026-03-28T12:00:00, type: data, bytes: 16106127360}  # 15 GB
  - {at: 2026-03-29T12:59:59, type: data, bytes: 1000}
  - {at: 2026-03-29T13:00:00, type: data, bytes: 7}
  - {at: 2026-10-24T12:00:00, type: data, bytes: 16106127360}  # 15 GB
  - {at: 2026-10-25T10:59:59, type: data, bytes: 1000}
  - {at: 2026-10-25T11:00:00, type: data, bytes: 9}
expect:
  bills:
    2026-03: {blocked_bytes: 7}
    2026-10: {blocked_bytes: 9}
---
name: A data option on S serves the very next bytes
covers: [xs-unlimited.14.a, xs-unlimited.14.b]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 26843545600}  # 25 GB
  - {at: 2026-05-12T10:00:00, type: data, bytes: 500}
  - {at: 2026-05-12T11:00:00, type: add-option, option: extra-gb, id: more}
  - {at: 2026-05-12T11:00:00, type: data, bytes: 1073741823}  # 1 GB less a byte
  - {at: 2026-05-20T10:00:00, type: data, bytes: 1}
expect:
  accepted: [more]
  bills:
    2026-05: {option: 4.00, blocked_bytes: 500, total: 22.00}
    2026-06: {option: 0}
  notices:
    2026-05: {throttled: 2, blocked: 2}
---
name: A data option bought in the slow hours of S prevents the block
covers: [xs-unlimited.14.a]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 26843545600}  # 25 GB
  - {at: 2026-05-10T11:00:00, type: add-option, option: extra-gb, id: more}
  - {at: 2026-05-15T10:00:00, type: data, bytes: 524288000}  # 500 MB
expect:
  accepted: [more]
  bills:
    2026-05: {blocked_bytes: 0}
  notices:
    2026-05: {throttled: 1, blocked: 0}
---
name: Unlimited GB is slowed at 200 GB and blocked a day later in 2025
covers: [xs-unlimited.14.d, xs-unlimited.14.g, xs-unlimited.14.h]
account: A1
until: 2025-11-30
events:
  - {at: 2025-10-01, type: activate, plan: unlimited-gb}
  - {at: 2025-10-10T10:00:00, type: data, bytes: 214748364799}  # 200 GB less a byte
  - {at: 2025-11-10T10:00:00, type: data, bytes: 214748364800}  # 200 GB
  - {at: 2025-11-11T09:59:59, type: data, bytes: 1000}
  - {at: 2025-11-11T10:00:00, type: data, bytes: 50}
expect:
  bills:
    2025-11: {blocked_bytes: 50, total: 45.00}
  notices:
    2025-10: {throttled: 0}
    2025-11: {throttled: 1, blocked: 1}
---
name: BRZINA gives 50 GB free, again and again, but only when the last is spent
covers: [xs-unlimited.14.e, xs-unlimited.14.f, xs-unlimited.14.g]
account: A1
until: 2025-11-30
events:
  - {at: 2025-11-01, type: activate, plan: unlimited-gb}
  - {at: 2025-11-05T10:00:00, type: data, bytes: 214748364799}  # 200 GB less a byte
  - {at: 2025-11-05T11:00:00, type: add-option, option: brzina, id: a-byte-early}
  - {at: 2025-11-10T10:00:00, type: data, bytes: 1}
  - {at: 2025-11-10T11:00:00, type: add-option, option: brzina, id: first}
  - {at: 2025-11-15T10:00:00, type: data, bytes: 53687091199}  # 50 GB less a byte
  - {at: 2025-11-15T11:00:00, type: add-option, option: brzina, id: block-unspent}
  - {at: 2025-11-20T10:00:00, type: data, bytes: 1}
  - {at: 2025-11-20T11:00:00, type: add-option, option: brzina, id: second}
  - {at: 2025-11-25T10:00:00, type: data, bytes: 10737418240}  # 10 GB
expect:
  accepted: [first, second]
  refused: [a-byte-early, block-unspent]
  bills:
    2025-11: {blocked_bytes: 0, total: 45.00}
  notices:
    2025-11: {throttled: 2, blocked: 0}
---
name: BRZINA lifts a block on Unlimited GB
covers: [xs-unlimited.14.e, xs-unlimited.14.h]
account: A1
until: 2025-11-30
events:
  - {at: 2025-11-01, type: activate, plan: unlimited-gb}
  - {at: 2025-11-10T10:00:00, type: data, bytes: 214748364800}  # 200 GB
  - {at: 2025-11-12T10:00:00, type: data, bytes: 50}
  - {at: 2025-11-13T10:00:00, type: add-option, option: brzina, id: more}
  - {at: 2025-11-14T10:00:00, type: data, bytes: 10737418240}  # 10 GB
expect:
  accepted: [more]
  bills:
    2025-11: {blocked_bytes: 50}
---
name: BRZINA does nothing for L
covers: [xs-unlimited.14.a]
account: A1
until: 2025-11-30
events:
  - {at: 2025-11-01, type: activate, plan: l}
  - {at: 2025-11-10T10:00:00, type: data, bytes: 107374182400}  # 100 GB
  - {at: 2025-11-10T11:00:00, type: add-option, option: brzina, id: wrong-plan}
expect:
  refused: [wrong-plan]
  notices:
    2025-11: {blocked: 1}
---
name: The block on Unlimited GB lifts as 10 December 2025 begins
covers: [xs-unlimited.14.h, xs-unlimited.14.i]
account: A1
until: 2025-12-31
events:
  - {at: 2025-12-01, type: activate, plan: unlimited-gb}
  - {at: 2025-12-05T10:00:00, type: data, bytes: 214748364800}  # 200 GB
  - {at: 2025-12-09T23:59:59, type: data, bytes: 50}
  - {at: 2025-12-10T00:00:00, type: data, bytes: 107374182400}  # 100 GB
expect:
  bills:
    2025-12: {blocked_bytes: 50}
  notices:
    2025-12: {throttled: 1, blocked: 1}
---
name: BRZINA works to the last second before its abolition, which alone refuses the next
covers: [xs-unlimited.14.e, xs-unlimited.14.i]
idle: [xs-unlimited.14.f]
account: A1
until: 2025-12-31
events:
  - {at: 2025-12-01, type: activate, plan: unlimited-gb}
  - {at: 2025-12-09T10:00:00, type: data, bytes: 214748364800}  # 200 GB
  - {at: 2025-12-09T23:59:59, type: add-option, option: brzina, id: last}
  - {at: 2025-12-10T00:00:00, type: add-option, option: brzina, id: abolished}
expect:
  accepted: [last]
  refused: [abolished]
---
name: Unlimited GB has no limit and no BRZINA in 2026
covers: [xs-unlimited.3.h, xs-unlimited.14.c, xs-unlimited.14.i]
account: A1
until: 2026-01-31
events:
  - {at: 2026-01-01, type: activate, plan: unlimited-gb}
  - {at: 2026-01-10T10:00:00, type: data, bytes: 1073741824000}  # 1,000 GB
  - {at: 2026-01-11T10:00:00, type: add-option, option: brzina, id: abolished}
  - {at: 2026-01-20T10:00:00, type: data, bytes: 1073741824000}  # 1,000 GB
expect:
  refused: [abolished]
  bills:
    2026-01: {blocked_bytes: 0, total: 45.00}
  notices:
    2026-01: {throttled: 0, blocked: 0}
---
name: A BRZINA block does not follow the line to XS
covers: [xs-unlimited.14.e, xs-unlimited.14.a, xs-unlimited.14.b]
account: A1
until: 2025-05-31
events:
  - {at: 2025-05-01, type: activate, plan: unlimited-gb}
  - {at: 2025-05-05T10:00:00, type: data, bytes: 214748364800}  # 200 GB
  - {at: 2025-05-05T11:00:00, type: add-option, option: brzina}
  - {at: 2025-05-06T10:00:00, type: data, bytes: 1000}
  - {at: 2025-05-10T10:00:00, type: change-plan, plan: xs}      # 15 GB less 200
  - {at: 2025-05-15T10:00:00, type: data, bytes: 700}
expect:
  bills:
    2025-05: {blocked_bytes: 700}
  notices:
    2025-05: {throttled: 2, blocked: 1}
---
name: Data served slowly on XS counts against the allowance of S
covers: [xs-unlimited.3.e, xs-unlimited.14.a]
account: A1
until: 2025-05-31
events:
  - {at: 2025-05-01, type: activate, plan: xs}
  - {at: 2025-05-10T10:00:00, type: data, bytes: 17179869184}  # 16 GB of 15
  - {at: 2025-05-10T12:00:00, type: change-plan, plan: s}
  - {at: 2025-05-15T10:00:00, type: data, bytes: 9663676416}   # 9 GB, so 25 of 25
expect:
  notices:
    2025-05: {throttled: 2, blocked: 1}
