# XS to Unlimited GB: edges of handsets, the free app and allowances, and rules that must stay idle.
# The cases are model-labelled and the prices illustrative.
name: No commitment can be signed on S
idle: [xs-unlimited.10.b, xs-unlimited.19.b, xs-unlimited.6.b, xs-unlimited.25.i]
account: A1
until: 2026-04-30
events:
  - {at: 2026-04-01, type: activate, plan: s, commitment_months: 36, discount: 100.00, id: start}
  - {at: 2026-04-02, type: commit, commitment_months: 12, id: commit}
  - {at: 2026-04-30, type: terminate}
expect:
  accepted: [start]
  refused: [commit]
  bills:
    2026-04: {total: 18.00}
---
name: A further line on S buys a handset whatever term the offer names
covers: [xs-unlimited.9.a]
idle: [xs-unlimited.21.a, xs-unlimited.21.b]
account: A1
until: 2026-04-30
events:
  - {at: 2026-04-01, type: activate, plan: s, members: [L2]}
  - {at: 2026-04-02, type: buy-device, line: L2, price: 480.00, benefit: 240.00, instalments: 24, commitment_months: 24, id: phone}
expect:
  accepted: [phone]
  bills:
    2026-04: {instalment: 10.00}
---
name: A handset for a second line on L replaces nothing
covers: [xs-unlimited.9.a]
idle: [xs-unlimited.21.a, xs-unlimited.21.b, xs-unlimited.10.b, xs-unlimited.12.b]
account: A1
until: 2026-05-31
events:
  - {at: 2026-04-01, type: activate, plan: l, members: [L2]}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-05-01, type: buy-device, line: L2, price: 360.00, benefit: 120.00, instalments: 24}
expect:
  bills:
    2026-05: {instalment: 30.00, clawback: 0}
---
name: A new handset on L settles only its own line's old one
covers: [xs-unlimited.21.a, xs-unlimited.21.b]
idle: [xs-unlimited.22.b, xs-unlimited.10.a]
account: A1
until: 2026-07-31
events:
  - {at: 2026-04-01, type: activate, plan: l, members: [L2]}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-04-01, type: buy-device, line: L2, price: 360.00, benefit: 120.00, instalments: 24}
  - {at: 2026-06-01, type: buy-device, line: L2, price: 100.00}
expect:
  bills:
    2026-06: {instalment: 240.00, clawback: 105.00}  # 20 + 22 x 10; 120 x 21/24
    2026-07: {instalment: 20.00}
---
name: Paying off on L takes one line's instalments, once
covers: [xs-unlimited.20]
idle: [xs-unlimited.21.b, xs-unlimited.10.a]
account: A1
until: 2026-07-31
events:
  - {at: 2026-04-01, type: activate, plan: l, members: [L2]}
  - {at: 2026-04-01, type: buy-device, price: 240.00, instalments: 12}
  - {at: 2026-04-02, type: pay-off-device, line: L2, id: nothing}
  - {at: 2026-05-01, type: buy-device, line: L2, price: 120.00, instalments: 12}
  - {at: 2026-06-02, type: pay-off-device, line: L2, id: pay-off}
  - {at: 2026-06-03, type: pay-off-device, line: L2, id: again}
expect:
  accepted: [pay-off]
  refused: [nothing, again]
  bills:
    2026-06: {instalment: 130.00}  # 20 + 11 x 10
    2026-07: {instalment: 20.00}
---
name: A handset on L with no benefit is not settled by the next one
idle: [xs-unlimited.9.a, xs-unlimited.21.a, xs-unlimited.21.b, xs-unlimited.22.b]
account: A1
until: 2026-08-31
events:
  - {at: 2026-04-01, type: activate, plan: l}
  - {at: 2026-04-01, type: buy-device, price: 60.00, instalments: 3}
  - {at: 2026-05-01, type: buy-device, price: 30.00, instalments: 3}
expect:
  bills:
    2026-05: {instalment: 30.00}
    2026-07: {instalment: 10.00}
    2026-08: {instalment: 0}
---
name: Leaving L repays the benefit of every line's handset
covers: [xs-unlimited.10.a, xs-unlimited.10.b]
idle: [xs-unlimited.22.b, xs-unlimited.19.b, xs-unlimited.6.b, xs-unlimited.25.i]
account: A1
until: 2026-06-30
events:
  - {at: 2026-04-01, type: activate, plan: l, members: [L2]}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-05-01, type: buy-device, line: L2, price: 360.00, benefit: 120.00, instalments: 24}
  - {at: 2026-06-30, type: terminate}
expect:
  bills:
    2026-06: {instalment: 670.00, clawback: 320.00}  # 22 x 20 + 23 x 10; 21 x 10 + 22 x 5
---
name: A line that leaves a shared L bill keeps its handset's benefit, and goes on paying instalments
covers: [xs-unlimited.10.b]
idle: [xs-unlimited.22.b]
account: A1
until: 2026-06-30
events:
  - {at: 2026-04-01, type: activate, plan: l, members: [L2]}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2026-04-01, type: buy-device, line: L2, price: 360.00, benefit: 120.00, instalments: 24}
  - {at: 2026-05-10, type: remove-member, line: L2, id: leaves}
  - {at: 2026-06-30, type: terminate}
expect:
  accepted: [leaves]
  bills:
    2026-05: {instalment: 30.00, clawback: 0}
    2026-06: {instalment: 450.00, clawback: 210.00}  # the holder's 22 x 20 and L2's 10; the holder's benefit alone
---
name: Instalments beyond the 24th month on L carry no benefit
covers: [xs-unlimited.12.b]
idle: [xs-unlimited.21.a, xs-unlimited.21.b]
account: A1
until: 2028-05-31
events:
  - {at: 2026-04-01, type: activate, plan: l}
  - {at: 2026-04-01, type: buy-device, price: 600.00, benefit: 240.00, instalments: 36, benefit_on: {s: 120.00}}
  - {at: 2026-05-01, type: change-plan, plan: s}
  - {at: 2028-05-01, type: buy-device, price: 100.00}
expect:
  bills:
    2028-03: {instalment: 15.00}  # 10 + 120/24
    2028-04: {instalment: 10.00}
    2028-05: {instalment: 10.00, clawback: 0}
---
name: The whole benefit on L is not repaid in the handset's 24th month
readings: {handset-benefit-basis: whole}
account: A1
until: 2028-03-31
events:
  - {at: 2026-04-01, type: activate, plan: l}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00}
  - {at: 2028-03-10, type: terminate}
expect:
  bills:
    2028-03: {clawback: 0}
---
name: A benefit listed for the plan of purchase itself changes nothing
covers: [xs-unlimited.9.a]
idle: [xs-unlimited.12.b]
account: A1
until: 2026-04-30
events:
  - {at: 2026-04-01, type: activate, plan: l}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24, benefit_on: {l: 120.00, s: 48.00}}
expect:
  bills:
    2026-04: {instalment: 20.00, discount: 0}
---
name: Kuna benefits on both plans are restated for the surcharge in euros
covers: [xs-unlimited.12.b]
account: A1
until: 2023-01-31
events:
  - {at: 2022-12-01, type: activate, plan: l}
  - {at: 2022-12-01, type: buy-device, price: 5000.00, benefit: 1808.28, benefit_on: {s: 904.14}}
  - {at: 2023-01-01, type: change-plan, plan: s}
expect:
  bills:
    2023-01: {instalment: 5.00}  # (240 - 120) / 24
---
name: A stacked kuna reduction is restated with the benefit
covers: [xs-unlimited.10.b, xs-unlimited.22.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2023-11-30
events:
  - {at: 2022-12-01, type: activate, plan: l}
  - {at: 2022-12-01, type: buy-device, price: 5000.00, benefit: 1808.28, direct_debit_discount: true}
  - {at: 2023-11-30, type: terminate}
expect:
  bills:
    2023-11: {clawback: 160.50}  # 27 + (240 + 27) x 12/24
---
name: A stacked reduction joins only the first handset of its day
covers: [xs-unlimited.10.b, xs-unlimited.19.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2027-03-31
events:
  - {at: 2026-04-01, type: activate, plan: l, members: [L2], direct_debit_discount: true}
  - {at: 2026-04-01, type: buy-device, price: 720.00, benefit: 240.00}
  - {at: 2026-04-01, type: buy-device, line: L2, price: 360.00, benefit: 120.00}
  - {at: 2027-03-31, type: terminate}
expect:
  bills:
    2027-03: {clawback: 220.50}  # 27 + 267/2 + 120/2
---
name: A stacked reduction does not join a handset bought the next day
covers: [xs-unlimited.10.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
until: 2027-03-31
events:
  - {at: 2026-04-01, type: activate, plan: l, direct_debit_discount: true}
  - {at: 2026-04-02, type: buy-device, price: 720.00, benefit: 240.00}
  - {at: 2027-03-31, type: terminate}
expect:
  bills:
    2027-03: {clawback: 147.00}  # 27 + 240/2
---
name: Ending a mandate that brought no reduction on L decides nothing
idle: [xs-unlimited.18.a, xs-unlimited.19.a, xs-unlimited.19.c]
account: A1
until: 2026-04-30
events:
  - {at: 2026-04-01, type: activate, plan: l, e_bill: false, id: start}
  - {at: 2026-04-10, type: cancel-direct-debit, id: cancel}
  - {at: 2026-04-11, type: transfer, id: transfer}
expect:
  accepted: [start, cancel, transfer]
  bills:
    2026-04: {total: 32.00}
---
name: An app on M is switched off only while it is on, and still holds back the next
covers: [xs-unlimited.6.a, xs-unlimited.5.b]
idle: [xs-unlimited.5.d, xs-unlimited.5.e]
account: A1
until: 2021-07-31
events:
  - {at: 2021-06-01, type: activate, plan: m}
  - {at: 2021-06-01, type: choose-app, id: none}
  - {at: 2021-06-02, type: choose-app, app: chat, id: pick}
  - {at: 2021-06-03, type: choose-app, id: switch-off}
  - {at: 2021-06-04, type: choose-app, id: again}
  - {at: 2021-07-01, type: choose-app, app: video, id: early}
  - {at: 2021-07-02, type: choose-app, app: video, id: swap}
expect:
  accepted: [pick, switch-off, swap]
  refused: [none, again, early]
---
name: Each postpaid line on M picks its own app, and a prepaid member none
covers: [xs-unlimited.5.a]
idle: [xs-unlimited.5.b, xs-unlimited.5.d]
account: A1
until: 2021-06-30
events:
  - {at: 2021-06-01, type: activate, plan: m, members: [L2]}
  - {at: 2021-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2021-06-02, type: choose-app, app: chat, id: holder}
  - {at: 2021-06-03, type: choose-app, line: L2, app: video, id: member}
  - {at: 2021-06-03, type: choose-app, line: P1, app: video, id: prepaid}
  - {at: 2021-06-04, type: data, line: L2, bytes: 1000, app: chat}
expect:
  accepted: [holder, member]
  refused: [prepaid]
---
name: The chosen app on M is known in any letter case
covers: [xs-unlimited.5.d]
idle: [xs-unlimited.5.e, xs-unlimited.14.a]
account: A1
until: 2021-06-30
events:
  - {at: 2021-06-01, type: activate, plan: m}
  - {at: 2021-06-02, type: choose-app, app: Chat}
  - {at: 2021-06-04, type: data, bytes: 20000000000, app: CHAT}
expect:
  notices: {2021-06: {throttled: 0}}
---
name: The app is no longer free after a move from M to S
covers: [xs-unlimited.14.a]
idle: [xs-unlimited.5.d, xs-unlimited.5.e]
account: A1
until: 2021-06-30
events:
  - {at: 2021-06-01, type: activate, plan: m}
  - {at: 2021-06-02, type: choose-app, app: chat}
  - {at: 2021-06-03, type: change-plan, plan: s}
  - {at: 2021-06-04, type: data, bytes: 8000000000, app: chat}  # over 7 GB
expect:
  notices: {2021-06: {throttled: 1}}
---
name: An S line from 30 November 2023 is no new customer for the December increase
covers: [xs-unlimited.3.e]
idle: [xs-unlimited.3.s, xs-unlimited.14.a]
readings: {mid-period-allowance-change: from-date}
account: A1
until: 2023-12-31
events:
  - {at: 2023-11-30, type: activate, plan: s}
  - {at: 2023-12-02, type: data, bytes: 15000000000}
expect:
  notices: {2023-12: {throttled: 0}}
---
name: The footnote on new customers is idle for minutes, and for data in February 2024
covers: [xs-unlimited.3.e, xs-unlimited.3.a]
idle: [xs-unlimited.3.r, xs-unlimited.3.s]
account: A1
until: 2024-02-29
events:
  - {at: 2023-12-01, type: activate, plan: s}
  - {at: 2023-12-06, type: call, to: national, seconds: 60}
  - {at: 2024-02-29, type: data, bytes: 1000}
expect:
  bills:
    2024-02: {data: 0}
---
name: The December 2023 increase is permanent from 1 March 2024 itself
covers: [xs-unlimited.3.s]
idle: [xs-unlimited.3.r]
account: A1
until: 2024-03-31
events:
  - {at: 2024-03-01, type: activate, plan: s}
  - {at: 2024-03-01, type: data, bytes: 1000}
expect:
  bills:
    2024-03: {total: 18.00}
---
name: No block is announced after an XS contract has ended
covers: [xs-unlimited.14.a]
idle: [xs-unlimited.14.b]
account: A1
until: 2026-04-30
events:
  - {at: 2026-04-01, type: activate, plan: xs}
  - {at: 2026-04-10T12:00:00, type: data, bytes: 17000000000}
  - {at: 2026-04-10T13:00:00, type: terminate}
expect:
  notices: {2026-04: {throttled: 1, blocked: 0}}
---
name: A block that would fall at the very start of the next month never comes
covers: [xs-unlimited.14.a]
idle: [xs-unlimited.14.b]
account: A1
until: 2026-05-31
events:
  - {at: 2026-04-01, type: activate, plan: xs}
  - {at: 2026-04-30T00:00:00, type: data, bytes: 17000000000}
expect:
  bills:
    2026-05: {total: 12.65}
  notices: {2026-04: {throttled: 1, blocked: 0}, 2026-05: {blocked: 0}}
---
name: A block comes in the month's last second
covers: [xs-unlimited.14.b]
account: A1
until: 2026-04-30
events:
  - {at: 2026-04-01, type: activate, plan: xs}
  - {at: 2026-04-29T23:59:59, type: data, bytes: 17000000000}
expect:
  notices: {2026-04: {throttled: 1, blocked: 1}}
---
name: A kuna bill on S rests on the fixed rate
covers: [xs-unlimited.24.b]
idle: [xs-unlimited.8]
account: A1
until: 2022-12-31
events:
  - {at: 2022-12-01, type: activate, plan: s}
expect:
  bills:
    2022-12: {total: 135.62, currency: HRK}  # 18 x 7.5345
