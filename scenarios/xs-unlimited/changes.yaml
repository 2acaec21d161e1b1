# XS to Unlimited: changes of plan and their withdrawal.
# The cases are model-labelled and the prices illustrative.
name: A move from S to L by phone starts at the call
covers: [xs-unlimited.12.a, xs-unlimited.16.a, xs-unlimited.16.b]
readings: {phone-change-date: at-call}
account: A1
until: 2026-07-31
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-16T14:00:00, type: change-plan, plan: l, channel: phone, id: up}
expect:
  accepted: [up]
  bills:
    2026-06: {monthly-fee: 25.00}  # 18 x 15/30 + 32 x 15/30
    2026-07: {monthly-fee: 32.00}
  notices:
    2026-06: {confirmation: 1}
---
name: A move from S to L by phone starts with the next month
covers: [xs-unlimited.12.a, xs-unlimited.16.a]
readings: {phone-change-date: period-end}
account: A1
until: 2026-07-31
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-16T14:00:00, type: change-plan, plan: l, channel: phone, id: up}
expect:
  accepted: [up]
  bills:
    2026-06: {monthly-fee: 18.00}
    2026-07: {monthly-fee: 32.00}
---
name: Unlimited GB can drop to XS at once, with one change a calendar month
covers: [xs-unlimited.12.a]
account: A1
until: 2026-07-31
events:
  - {at: 2026-06-01, type: activate, plan: unlimited-gb}
  - {at: 2026-06-21, type: change-plan, plan: xs, id: first}
  - {at: 2026-06-30T23:59:59, type: change-plan, plan: m, id: second}
  - {at: 2026-07-01T00:00:00, type: change-plan, plan: m, id: next-month}
expect:
  accepted: [first, next-month]
  refused: [second]
  bills:
    2026-06: {monthly-fee: 34.22}  # 45 x 20/30 + 12.65 x 10/30
    2026-07: {monthly-fee: 22.90}
  notices:
    2026-06: {confirmation: 0}
---
name: A move from XS to S brings S's whole allowance less what was used
covers: [xs-unlimited.3.e, xs-unlimited.14.a]
account: A1
until: 2026-06-30
events:
  - {at: 2026-06-01, type: activate, plan: xs}
  - {at: 2026-06-10T10:00:00, type: data, bytes: 15032385536}  # 14 GB
  - {at: 2026-06-16, type: change-plan, plan: s}
  - {at: 2026-06-17T10:00:00, type: data, bytes: 11811160063}  # 11 GB less a byte
  - {at: 2026-06-25T10:00:00, type: data, bytes: 1}
expect:
  bills:
    2026-06: {blocked_bytes: 0}
  notices:
    2026-06: {throttled: 1}
---
name: A move to L is undone on the fourteenth day after its confirmation
covers: [xs-unlimited.16.c]
account: A1
until: 2026-07-31
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-10, type: change-plan, plan: l, channel: phone, confirmed: 2026-06-12}
  - {at: 2026-06-26T23:59:59, type: withdraw, id: in-time}
expect:
  accepted: [in-time]
  bills:
    2026-06: {monthly-fee: 18.00}
    2026-07: {monthly-fee: 18.00}
---
name: A move to L stands on the fifteenth day after its confirmation
covers: [xs-unlimited.16.c]
account: A1
until: 2026-06-30
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-10, type: change-plan, plan: l, channel: phone, confirmed: 2026-06-12}
  - {at: 2026-06-27, type: withdraw, id: late}
expect:
  refused: [late]
  bills:
    2026-06: {monthly-fee: 27.80}  # 18 x 9/30 + 32 x 21/30
---
name: A move to L withdrawn in the next month is refunded on the open bill
covers: [xs-unlimited.16.c]
account: A1
until: 2026-08-31
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-16, type: change-plan, plan: l, channel: phone, confirmed: 2026-06-20}
  - {at: 2026-07-03, type: withdraw, id: in-time}
expect:
  accepted: [in-time]
  bills:
    2026-06: {total: 25.00}
    2026-07: {total: 11.00}  # 18 less June's extra 7
    2026-08: {total: 18.00}
---
name: Withdrawing a move from S gives back that month's change
covers: [xs-unlimited.12.a, xs-unlimited.16.c]
account: A1
until: 2026-06-30
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-05, type: change-plan, plan: unlimited-gb, channel: phone}
  - {at: 2026-06-08, type: withdraw, id: withdrawal}
  - {at: 2026-06-16, type: change-plan, plan: l, id: again}
expect:
  accepted: [withdrawal, again]
  bills:
    2026-06: {monthly-fee: 25.00}
---
name: A written move from S cannot be withdrawn
account: A1
until: 2026-06-30
events:
  - {at: 2026-06-01, type: activate, plan: s}
  - {at: 2026-06-16, type: change-plan, plan: l, channel: written, id: up}
  - {at: 2026-06-17, type: withdraw, id: withdrawal}
expect:
  accepted: [up]
  refused: [withdrawal]
  bills:
    2026-06: {monthly-fee: 25.00}
---
name: A move from EXTRA to M waits for the month's end
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: extra-prica-s}
  - {at: 2026-05-10, type: change-plan, plan: m, id: move}
expect:
  accepted: [move]
  bills:
    2026-05: {monthly-fee: 13.27}  # 100 kn
    2026-06: {total: 22.90}
---
name: A move from M into Plan za obitelj waits for the month's end
prices: {obitelj: {member_fee: 0.00}}
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: m}
  - {at: 2026-05-10, type: change-plan, plan: obitelj-l, members: [L2], id: move}
expect:
  accepted: [move]
  bills:
    2026-05: {monthly-fee: 22.90}
    2026-06: {total: 35.84}  # 33.18 + 2 x 1.33
---
name: S goes by days in a leap February, and leaving is free
account: A1
until: 2024-05-31
events:
  - {at: 2024-02-27, type: activate, plan: s}
  - {at: 2024-04-10, type: terminate, id: leave}
expect:
  accepted: [leave]
  bills:
    2024-02: {total: 1.86}  # 18 x 3/29
    2024-04: {total: 6.00}
  no_bills: [2024-05]
---
name: S bills alike before and after its edition's date
covers: [xs-unlimited.27]
account: A1
until: 2026-04-30
events:
  - {at: 2026-03-01, type: activate, plan: s, id: start}
expect:
  accepted: [start]
  bills:
    2026-03: {total: 18.00}
    2026-04: {total: 18.00}
---
name: A withdrawal also refunds a member's fee where the old plan had one fee for all
covers: [xs-unlimited.16.c]
account: A1
until: 2026-07-31
events:
  - {at: 2026-06-01, type: activate, plan: flex-team, members: [L2]}
  - {at: 2026-06-30, type: change-plan, plan: s, channel: phone}
  - {at: 2026-07-01, type: withdraw, id: in-time}
expect:
  accepted: [in-time]
  bills:
    2026-06: {monthly-fee: 39.69}  # 39.82 x 29/30 + 2 x 18 x 1/30
    2026-07: {monthly-fee: 39.95}  # the two months come to 2 x 39.82
