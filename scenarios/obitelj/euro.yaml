# Plan za obitelj across the change from kuna to euro at 7.53450.
# The cases are model-labelled and the prices illustrative.
name: A family's December 2022 bill is in kuna and its January bill in euro
covers: [obitelj.4.b, obitelj.5.b, obitelj.6]
prices: {obitelj: {member_fee: 0.00}}
account: A1
until: 2023-01-31
events:
  - {at: 2022-12-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2022-12-01, type: add-member, line: P1, prepaid: true}
  - {at: 2022-12-31T23:59:59, type: sms, to: national, count: 300}
  - {at: 2023-01-01T00:00:00, type: sms, to: national, count: 300}
expect:
  bills:
    2022-12: {currency: HRK, sms: 39.00, total: 364.00}
    2023-01: {currency: EUR, monthly-fee: 33.18, access-fee: 2.66, sms: 5.18, top-up: 6.64, prepaid-member-fee: 0.66, total: 48.32}  # 2 x 1.33; 100 x 0.0518
  prepaid:
    2023-01: {P1: {credited: 6.64}}
---
name: A prepaid member's top-up ceiling is 46.45 euro
covers: [obitelj.5.c]
account: A1
until: 2023-01-31
events:
  - {at: 2023-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2023-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2023-01-10, type: top-up, line: P1, amount: 39.81, id: to-ceiling}
  - {at: 2023-01-11, type: top-up, line: P1, amount: 0.01, id: over}
expect:
  accepted: [to-ceiling]
  refused: [over]
  bills:
    2023-01: {top-up: 46.45}  # 6.64 + 39.81
---
name: A family's kuna discount and reduction are repaid in euro
covers: [obitelj.15.b, obitelj.20.b]
account: A1
until: 2023-02-28
events:
  - {at: 2022-07-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 24, discount: 953.45, direct_debit_discount: true}
  - {at: 2023-02-28, type: terminate}
expect:
  bills:
    2023-02: {clawback: 26.54, exit-fee: 100.00}  # 200 and 753.45 kn
---
# bonbon's price list is reported to give 0.88 kn a MB as 0.0859 per 100 kB (unconfirmed).
name: A family's data at 0.88 kn a megabyte costs 0.0859 per 100 kB
prices: {obitelj: {roaming_data_mb: 0.88}}
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: data, bytes: 10240000, roaming: world}  # 100 x 100 kB
expect:
  bills:
    2017-01: {roaming: 8.59}
