# XS to Unlimited GB: corners of indexation, slowed data, roaming, shared bills and withdrawals.
# The cases are model-labelled and the prices illustrative.
name: A rise on S waits a month unless it is made as the month begins
covers: [xs-unlimited.25.b]
idle: [xs-unlimited.25.c, xs-unlimited.25.k]
account: A1
until: 2025-04-30
events:
  - {at: 2025-02-01, type: activate, plan: s}
  - {at: 2025-03-01T00:00:01, type: index-prices, percent: 3, id: rise}
expect:
  accepted: [rise]
  bills:
    2025-03: {monthly-fee: 18.00}
    2025-04: {monthly-fee: 18.54}  # 18 x 1.03
---
name: Inflation allows no cut on S, and a rise of nothing uses the year's turn
idle: [xs-unlimited.25.c, xs-unlimited.25.k]
account: A1
until: 2025-04-30
events:
  - {at: 2025-02-01, type: activate, plan: s}
  - {at: 2025-02-10, type: index-prices, percent: -1, id: cut}
  - {at: 2025-02-11, type: index-prices, percent: 0, id: nothing}
  - {at: 2025-02-12, type: index-prices, percent: 3, id: second}
expect:
  accepted: [nothing]
  refused: [cut, second]
  bills:
    2025-04: {monthly-fee: 18.00}
---
name: S can be indexed on 1 January 2023 if the rate is out
covers: [xs-unlimited.25.g]
account: A1
cpi: [{year: 2022, percent: 5, published: 2023-01-01}]
events:
  - {at: 2022-12-01, type: activate, plan: s}
  - {at: 2023-01-01, type: index-prices, percent: 5, id: rise}
expect:
  accepted: [rise]
  bills:
    2023-01: {monthly-fee: 18.90}  # 18 x 1.05
---
name: A later listed price replaces the indexed fee of S
prices: {s: {monthly_fee: {2020-01-01: 20.00, 2025-05-01: 25.00}}}
account: A1
until: 2025-05-31
events:
  - {at: 2025-02-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 3}
expect:
  bills:
    2025-04: {monthly-fee: 20.60}
    2025-05: {monthly-fee: 25.00}
---
name: A rise on S does not reach a plan of other terms
prices: {ht-other: {monthly_fee: 75.345}}
account: A1
until: 2025-04-30
events:
  - {at: 2025-02-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 3}
  - {at: 2025-03-10, type: change-plan, plan: ht-other}
  - {at: 2025-04-10, type: index-prices, percent: 3, id: other}
expect:
  refused: [other]
  bills:
    2025-04: {monthly-fee: 10.00}  # 75.345 kn at 7.53450
---
name: A contract on S that begins on the 90th day gets the cut
covers: [xs-unlimited.25.c, xs-unlimited.25.k]
idle: [xs-unlimited.25.b, xs-unlimited.25.l]
account: A1
cpi: [{year: 2025, percent: -5, published: 2026-01-16}]
until: 2026-05-31
events:
  - {at: 2026-04-16, type: activate, plan: s}
expect:
  bills:
    2026-05: {monthly-fee: 17.10}  # 18 x 0.95
---
name: A contract on S that begins on the 91st day gets no cut
idle: [xs-unlimited.25.c, xs-unlimited.25.k, xs-unlimited.25.f, xs-unlimited.25.g]
account: A1
cpi: [{year: 2025, percent: -5, published: 2026-01-16}]
until: 2026-05-31
events:
  - {at: 2026-04-17, type: activate, plan: s}
expect:
  bills:
    2026-05: {monthly-fee: 18.00}
---
name: A cut on S on the day of publication is not made a second time
covers: [xs-unlimited.25.c]
idle: [xs-unlimited.25.b, xs-unlimited.25.l]
account: A1
cpi: [{year: 2025, percent: -5, published: 2026-01-16}]
until: 2026-05-31
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-01-16, type: index-prices, percent: -6, id: too-deep}
  - {at: 2026-01-16, type: index-prices, percent: -5, id: cut}
expect:
  accepted: [cut]
  refused: [too-deep]
  bills:
    2026-01: {monthly-fee: 18.00}
    2026-05: {monthly-fee: 17.10}  # 18 x 0.95
---
name: Deflation in 2021 cuts nothing on S, and deflation in 2022 does
account: A1
cpi: [{year: 2021, percent: -10, published: 2022-01-17}, {year: 2022, percent: -5, published: 2023-01-17}]
until: 2023-04-30
events:
  - {at: 2022-01-01, type: activate, plan: s}
expect:
  bills:
    2023-03: {monthly-fee: 18.00}
    2023-04: {monthly-fee: 17.10}  # 18 x 0.95
---
name: A cut of nothing on S is no cut, even when any cut will do
idle: [xs-unlimited.25.b, xs-unlimited.25.l]
readings: {deflation-amount: any-cut}
account: A1
cpi: [{year: 2025, percent: -5, published: 2026-01-16}]
until: 2026-04-30
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-02-10, type: index-prices, percent: 0, id: nothing}
expect:
  refused: [nothing]
  bills:
    2026-04: {monthly-fee: 17.10}  # 18 x 0.95
---
name: Inflation that nobody acts on leaves S alone
idle: [xs-unlimited.25.b, xs-unlimited.25.c, xs-unlimited.25.k, xs-unlimited.25.f, xs-unlimited.25.g]
account: A1
until: 2025-05-31
events:
  - {at: 2025-01-01, type: activate, plan: s}
expect:
  bills:
    2025-05: {monthly-fee: 18.00}
---
name: XS is not slowed one byte short of its allowance
covers: [xs-unlimited.15.a]
idle: [xs-unlimited.14.a, xs-unlimited.14.b, xs-unlimited.15.c, xs-unlimited.7]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: xs}
  - {at: 2026-04-02, type: data, bytes: 16106127359}
expect:
  notices:
    2026-04: {throttled: 0, blocked: 0}
---
name: Each line on a shared XS bill is blocked 24 hours after its own data ends
covers: [xs-unlimited.14.a, xs-unlimited.14.b]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: xs, members: [L2]}
  - {at: 2026-04-02T10:00:00, type: data, bytes: 16106127360}
  - {at: 2026-04-02T12:00:00, type: data, line: L2, bytes: 16106127360}
  - {at: 2026-04-03T09:59:59, type: data, bytes: 1}
  - {at: 2026-04-03T10:00:00, type: data, bytes: 20}
  - {at: 2026-04-03T11:59:59, type: data, line: L2, bytes: 300}
  - {at: 2026-04-03T12:00:00, type: data, line: L2, bytes: 4000}
expect:
  bills:
    2026-04: {blocked_bytes: 4020}
  notices:
    2026-04: {throttled: 2, blocked: 2}
---
name: A slowed line that has left a shared XS bill is not blocked
idle: [xs-unlimited.14.b]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: xs, members: [L2]}
  - {at: 2026-04-02T10:00:00, type: data, line: L2, bytes: 16106127360}
  - {at: 2026-04-02T12:00:00, type: remove-member, line: L2}
expect:
  notices:
    2026-04: {throttled: 1, blocked: 0}
---
name: A slowed line is still blocked on its last day on a shared XS bill
covers: [xs-unlimited.14.b]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: xs, members: [L2]}
  - {at: 2026-04-02T10:00:00, type: data, line: L2, bytes: 16106127360}
  - {at: 2026-04-03T08:00:00, type: remove-member, line: L2}
expect:
  notices:
    2026-04: {throttled: 1, blocked: 1}
---
name: A move from S to XS slows only the present line that has used more than XS gives
covers: [xs-unlimited.14.a]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: s, members: [L2, L3]}
  - {at: 2026-04-02, type: data, bytes: 1073741824}
  - {at: 2026-04-02, type: data, line: L2, bytes: 17179869184}
  - {at: 2026-04-02, type: data, line: L3, bytes: 17179869184}
  - {at: 2026-04-03, type: remove-member, line: L3}
  - {at: 2026-04-10, type: change-plan, plan: xs}
expect:
  notices:
    2026-04: {throttled: 1, blocked: 1}
---
name: Withdrawing a move to S slows a line that is past the data of XS
covers: [xs-unlimited.16.c, xs-unlimited.14.a]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: xs}
  - {at: 2026-04-05, type: change-plan, plan: s, channel: phone}
  - {at: 2026-04-06, type: data, bytes: 17179869184}
  - {at: 2026-04-10, type: withdraw, id: back}
expect:
  accepted: [back]
  bills:
    2026-04: {monthly-fee: 12.65}
  notices:
    2026-04: {throttled: 1}
---
name: A withdrawn move on a shared bill is corrected for each postpaid line
covers: [xs-unlimited.16.c]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: s, members: [L2]}
  - {at: 2026-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2026-04-28, type: change-plan, plan: l, channel: phone}
  - {at: 2026-05-05, type: withdraw, id: back}
expect:
  accepted: [back]
  bills:
    2026-04: {monthly-fee: 38.80}  # 2 x (18 x 27 + 32 x 3)/30
    2026-05: {monthly-fee: 33.20}  # 2 x 18 - 2.80
---
name: A move from S is withdrawn on its fourteenth day, the 1st, and April is corrected
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: s}
  - {at: 2026-04-17, type: change-plan, plan: l, channel: phone}
  - {at: 2026-05-01T23:59:59, type: withdraw, id: back}
expect:
  accepted: [back]
  bills:
    2026-04: {monthly-fee: 24.53}  # (18 x 16 + 32 x 14)/30
    2026-05: {monthly-fee: 11.47}  # 18 - 14 x 14/30
---
name: A move cannot be withdrawn when the old plan has no room for a line added since
account: A1
until: 2026-05-31
events:
  - {at: 2026-03-01, type: activate, plan: extra-prica-s}
  - {at: 2026-03-30, type: change-plan, plan: s, channel: phone}
  - {at: 2026-04-02, type: add-member, line: L2}
  - {at: 2026-04-03, type: withdraw, id: shared}
  - {at: 2026-04-04, type: remove-member, line: L2}
  - {at: 2026-04-05, type: withdraw, id: alone}
expect:
  accepted: [alone]
  refused: [shared]
---
name: The first BRZINA of each month is no repeat
covers: [xs-unlimited.14.e]
idle: [xs-unlimited.14.f, xs-unlimited.14.h]
account: A1
events:
  - {at: 2025-05-01, type: activate, plan: unlimited-gb}
  - {at: 2025-05-02T10:00:00, type: data, bytes: 214748364800}
  - {at: 2025-05-02T11:00:00, type: add-option, option: brzina, id: may}
  - {at: 2025-06-02T10:00:00, type: data, bytes: 214748364800}
  - {at: 2025-06-02T11:00:00, type: add-option, option: brzina, id: june}
expect:
  accepted: [may, june]
  notices:
    2025-05: {throttled: 1, blocked: 0}
    2025-06: {throttled: 1, blocked: 0}
---
name: Only data in the EEA counts toward fair use, line by line and month by month
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: m, members: [L2]}
  - {at: 2026-04-02, type: data, bytes: 10737418240}
  - {at: 2026-04-03, type: data, bytes: 21474836480, roaming: eea}
  - {at: 2026-04-03, type: data, line: L2, bytes: 1048576000, roaming: eea}
  - {at: 2026-04-04, type: data, bytes: 1048576000, roaming: eea}
  - {at: 2026-04-05, type: data, bytes: 524288000, roaming: eea}
  - {at: 2026-04-06, type: call, to: national, seconds: 600, roaming: eea}
  - {at: 2026-05-05, type: data, bytes: 524288000, roaming: eea}
expect:
  bills:
    2026-04: {roaming: 3.00, data: 0}  # (1,000 + 500) MB x 0.002
    2026-05: {roaming: 0}
---
name: Calls and EEA data on M owe nothing to the rules on home and charged roaming data
idle: [xs-unlimited.15.a, xs-unlimited.15.c, xs-unlimited.13.b, xs-unlimited.11.a]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: m}
  - {at: 2026-04-03, type: data, bytes: 1048576, roaming: eea}
  - {at: 2026-04-04, type: call, to: on-net, seconds: 60}
  - {at: 2026-04-05, type: call, to: group, seconds: 60, roaming: world}
expect:
  bills:
    2026-04: {roaming: 1.20, call-setup: 0.05}
---
name: Roaming data inside the gigabyte of Unlimited GB is neither charged nor blocked
covers: [xs-unlimited.3.o]
idle: [xs-unlimited.3.m, xs-unlimited.3.n, xs-unlimited.15.c]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: unlimited-gb}
  - {at: 2026-04-03, type: data, bytes: 1073741823, roaming: world}
expect:
  bills:
    2026-04: {roaming: 0}
  notices:
    2026-04: {blocked: 0}
---
name: A lone S line with a prepaid member cannot join another group
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: s}
  - {at: 2026-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2026-04-02, type: top-up, line: P1, amount: 5.00, id: credit}
  - {at: 2026-04-03, type: join-group, plan: m, id: with-member}
  - {at: 2026-04-04, type: remove-member, line: P1, prepaid: true}
  - {at: 2026-04-05, type: join-group, plan: m, id: alone}
expect:
  accepted: [alone]
  refused: [credit, with-member]
---
name: A postpaid line leaves a shared S bill when as many remain as there are prepaid members
covers: [xs-unlimited.13.e]
account: A1
events:
  - {at: 2026-04-01, type: activate, plan: s, members: [L2, L3]}
  - {at: 2026-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2026-04-01, type: add-member, line: P2, prepaid: true}
  - {at: 2026-04-15, type: remove-member, line: L3, id: third}
  - {at: 2026-04-16, type: remove-member, line: L2, id: second}
expect:
  accepted: [third]
  refused: [second]
  bills:
    2026-04: {monthly-fee: 45.00}  # 2 x 18 + 18 x 15/30
