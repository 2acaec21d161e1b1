# XS to Unlimited: the free app, 5G and shared bills.
# The cases are model-labelled and the prices illustrative.
name: The chosen app on M draws no data, and another app does
covers: [xs-unlimited.5.a, xs-unlimited.5.d]
account: A1
until: 2021-04-30
events:
  - {at: 2021-03-01, type: activate, plan: m}
  - {at: 2021-03-01, type: choose-app, app: video, id: pick}
  - {at: 2021-03-10T10:00:00, type: data, bytes: 1073741824, app: video}  # 1 GB
  - {at: 2021-03-11T10:00:00, type: data, bytes: 9663676415}  # 9 GB less a byte
  - {at: 2021-04-10T10:00:00, type: data, bytes: 9663676416, app: music}  # 9 GB
expect:
  accepted: [pick]
  notices:
    2021-03: {throttled: 0}
    2021-04: {throttled: 1}
---
name: XS comes with no free app
covers: [xs-unlimited.5.a]
account: A1
until: 2021-03-31
events:
  - {at: 2021-03-01, type: activate, plan: xs}
  - {at: 2021-03-01, type: choose-app, app: video, id: pick}
expect:
  refused: [pick]
---
name: S comes with no free app
covers: [xs-unlimited.5.a]
account: A1
until: 2021-03-31
events:
  - {at: 2021-03-01, type: activate, plan: s}
  - {at: 2021-03-01, type: choose-app, app: video, id: pick}
expect:
  refused: [pick]
---
name: Unlimited GB comes with no free app
covers: [xs-unlimited.5.a]
account: A1
until: 2021-03-31
events:
  - {at: 2021-03-01, type: activate, plan: unlimited-gb}
  - {at: 2021-03-01, type: choose-app, app: video, id: pick}
expect:
  refused: [pick]
---
name: The app on L can be swapped after a month
covers: [xs-unlimited.5.a, xs-unlimited.5.b]
account: A1
until: 2021-05-31
events:
  - {at: 2021-03-01, type: activate, plan: l}
  - {at: 2021-03-15, type: choose-app, app: video, id: pick}
  - {at: 2021-04-14, type: choose-app, app: music, id: too-soon}
  - {at: 2021-04-15, type: choose-app, app: music, id: swap}
  - {at: 2021-04-20T10:00:00, type: data, bytes: 32212254720, app: music}  # 30 GB
  - {at: 2021-05-20T10:00:00, type: data, bytes: 32212254720, app: video}  # 30 GB
expect:
  accepted: [pick, swap]
  refused: [too-soon]
  notices:
    2021-04: {throttled: 0}
    2021-05: {throttled: 1}
---
name: The chosen app is blocked with the rest of M's data
covers: [xs-unlimited.5.e]
account: A1
until: 2021-03-31
events:
  - {at: 2021-03-01, type: activate, plan: m}
  - {at: 2021-03-01, type: choose-app, app: video}
  - {at: 2021-03-10T10:00:00, type: data, bytes: 9663676416}  # 9 GB
  - {at: 2021-03-12T10:00:00, type: data, bytes: 500, app: video}
expect:
  bills:
    2021-03: {blocked_bytes: 500}
---
name: The app on M is free only between the customer's two requests
covers: [xs-unlimited.5.d, xs-unlimited.6.a]
account: A1
until: 2021-04-30
events:
  - {at: 2021-02-01, type: activate, plan: m}
  - {at: 2021-02-10T10:00:00, type: data, bytes: 9663676416, app: video}  # 9 GB
  - {at: 2021-03-01, type: choose-app, app: video, id: start}
  - {at: 2021-03-10T10:00:00, type: data, bytes: 9663676416, app: video}  # 9 GB
  - {at: 2021-04-02, type: choose-app, id: stop}
  - {at: 2021-04-10T10:00:00, type: data, bytes: 9663676416, app: video}  # 9 GB
expect:
  accepted: [start, stop]
  notices:
    2021-02: {throttled: 1}
    2021-03: {throttled: 0}
    2021-04: {throttled: 1}
---
name: The chosen app draws on M's data in the EEA
covers: [xs-unlimited.14.a]
account: A1
until: 2021-03-31
events:
  - {at: 2021-03-01, type: activate, plan: m}
  - {at: 2021-03-01, type: choose-app, app: video}
  - {at: 2021-03-10T10:00:00, type: data, bytes: 9663676416, app: video, roaming: eea}  # 9 GB
expect:
  notices:
    2021-03: {throttled: 1}
---
name: An app chosen on 31 May 2022 stays free
covers: [xs-unlimited.5.d]
account: A1
until: 2022-07-31
events:
  - {at: 2022-05-01, type: activate, plan: m}
  - {at: 2022-05-31T23:59:59, type: choose-app, app: video, id: last-day}
  - {at: 2022-07-10T10:00:00, type: data, bytes: 32212254720, app: video}  # 30 GB
expect:
  accepted: [last-day]
  notices:
    2022-07: {throttled: 0}
---
name: No app can be chosen from 1 June 2022
covers: [xs-unlimited.5.f]
account: A1
until: 2022-07-31
events:
  - {at: 2022-05-01, type: activate, plan: m}
  - {at: 2022-06-01, type: choose-app, app: video, id: closed}
  - {at: 2022-07-10T10:00:00, type: data, bytes: 32212254720, app: video}  # 30 GB
expect:
  refused: [closed]
  notices:
    2022-07: {throttled: 1}
---
name: Leaving over a withdrawn app costs the usual handset charges
covers: [xs-unlimited.6.b, xs-unlimited.10.a, xs-unlimited.10.b]
account: A1
until: 2021-12-31
events:
  - {at: 2021-01-01, type: activate, plan: m}
  - {at: 2021-01-01, type: buy-device, price: 4800.00, benefit: 1200.00, instalments: 24}
  - {at: 2021-01-01, type: choose-app, app: video}
  - {at: 2021-12-31, type: terminate, reason: app-change}
expect:
  bills:
    2021-12: {currency: HRK, instalment: 1950.00, clawback: 600.00}  # 13 x 150; 1200 x 12/24
---
name: L has 5G from 29 October 2020
covers: [xs-unlimited.3.q]
account: A1
until: 2020-11-30
events:
  - {at: 2020-10-01, type: activate, plan: l}
  - {at: 2020-10-28, type: add-option, option: 5g, id: day-before}
  - {at: 2020-10-29, type: add-option, option: 5g, id: first-day}
expect:
  accepted: [first-day]
  refused: [day-before]
  bills:
    2020-11: {option: 0}
---
name: Unlimited GB has 5G from 29 October 2020
covers: [xs-unlimited.3.q]
account: A1
until: 2020-11-30
events:
  - {at: 2020-10-01, type: activate, plan: unlimited-gb}
  - {at: 2020-10-28, type: add-option, option: 5g, id: day-before}
  - {at: 2020-10-29, type: add-option, option: 5g, id: first-day}
expect:
  accepted: [first-day]
  refused: [day-before]
  bills:
    2020-11: {option: 0}
---
name: XS has 5G from 1 June 2022
covers: [xs-unlimited.3.q]
account: A1
until: 2022-06-30
events:
  - {at: 2022-05-01, type: activate, plan: xs}
  - {at: 2022-05-31, type: add-option, option: 5g, id: day-before}
  - {at: 2022-06-01, type: add-option, option: 5g, id: first-day}
expect:
  accepted: [first-day]
  refused: [day-before]
  bills:
    2022-06: {option: 0}
---
name: S has 5G from 1 June 2022
covers: [xs-unlimited.3.q]
account: A1
until: 2022-06-30
events:
  - {at: 2022-05-01, type: activate, plan: s}
  - {at: 2022-05-31, type: add-option, option: 5g, id: day-before}
  - {at: 2022-06-01, type: add-option, option: 5g, id: first-day}
expect:
  accepted: [first-day]
  refused: [day-before]
  bills:
    2022-06: {option: 0}
---
name: M has 5G from 1 June 2022
covers: [xs-unlimited.3.q]
account: A1
until: 2022-06-30
events:
  - {at: 2022-05-01, type: activate, plan: m}
  - {at: 2022-05-31, type: add-option, option: 5g, id: day-before}
  - {at: 2022-06-01, type: add-option, option: 5g, id: first-day}
expect:
  accepted: [first-day]
  refused: [day-before]
  bills:
    2022-06: {option: 0}
---
name: A shared bill on S holds five postpaid lines and five prepaid members
covers: [xs-unlimited.13.a, xs-unlimited.13.c, xs-unlimited.13.d]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s, members: [L2, L3, L4]}
  - {at: 2026-05-01, type: add-member, line: L5, id: fifth}
  - {at: 2026-05-01, type: add-member, line: L6, id: sixth}
  - {at: 2026-05-01, type: add-member, line: P1, prepaid: true}
  - {at: 2026-05-01, type: add-member, line: P2, prepaid: true}
  - {at: 2026-05-01, type: add-member, line: P3, prepaid: true}
  - {at: 2026-05-01, type: add-member, line: P4, prepaid: true}
  - {at: 2026-05-01, type: add-member, line: P5, prepaid: true, id: fifth-prepaid}
  - {at: 2026-05-01, type: add-member, line: P6, prepaid: true, id: sixth-prepaid}
expect:
  accepted: [fifth, fifth-prepaid]
  refused: [sixth, sixth-prepaid]
  bills:
    2026-05: {monthly-fee: 90.00}  # 5 x 18
---
name: Prepaid members on a shared S bill never outnumber its postpaid lines
covers: [xs-unlimited.13.e]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: s, members: [L2]}
  - {at: 2026-05-02, type: add-member, line: P1, prepaid: true}
  - {at: 2026-05-02, type: add-member, line: P2, prepaid: true, id: second}
  - {at: 2026-05-02, type: add-member, line: P3, prepaid: true, id: third}
  - {at: 2026-05-10, type: remove-member, line: L2, id: would-outnumber}
  - {at: 2026-05-30, type: remove-member, line: P2, prepaid: true}
  - {at: 2026-05-31, type: remove-member, line: L2, id: leaves}
expect:
  accepted: [second, leaves]
  refused: [third, would-outnumber]
  bills:
    2026-06: {monthly-fee: 18.00}
---
name: Calls within a shared S bill keep their set-up fee
covers: [xs-unlimited.13.b]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s, members: [L2]}
  - {at: 2026-05-10T10:00:00, type: call, to: group, seconds: 60}
  - {at: 2026-05-10T11:00:00, type: call, line: L2, to: group, seconds: 60}
expect:
  bills:
    2026-05: {calls: 0, call-setup: 0.10, total: 36.10}
---
name: Calls within a shared S bill draw on the bundle
covers: [xs-unlimited.13.b]
readings: {minutes-sms-bundle: shared}
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s, members: [L2]}
  - {at: 2026-05-10T10:00:00, type: call, to: group, seconds: 60}
  - {at: 2026-05-10T11:00:00, type: call, line: L2, to: group, seconds: 60}
  - {at: 2026-05-11T10:00:00, type: sms, to: national, count: 10000}
expect:
  bills:
    2026-05: {sms: 0.07}
---
name: Each line on a shared S bill has its own allowances
covers: [xs-unlimited.13.a, xs-unlimited.3.b]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: s, members: [L2]}
  - {at: 2026-05-10T10:00:00, type: sms, to: national, count: 9000}
  - {at: 2026-05-10T11:00:00, type: sms, line: L2, to: national, count: 10001}
expect:
  bills:
    2026-05: {sms: 0.07}
  notices:
    2026-05: {sms-used: 1}
