# XS to Unlimited: figures that operators have published, replayed on these plans, and the euro.
# The cases are model-labelled and the prices illustrative.
# HT's rises as reported by 24sata.hr, vecernji.hr and glas-slavonije.hr; the starting fee is invented.
name: The four rises HT announced compound on S
covers: [xs-unlimited.25.b, xs-unlimited.25.d, xs-unlimited.25.h]
account: A1
until: 2026-03-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-10-01, type: index-prices, percent: 5.0, id: rise-2023}
  - {at: 2024-07-01, type: index-prices, percent: 6.5, id: rise-2024}
  - {at: 2025-03-01, type: index-prices, percent: 3.0, id: rise-2025}
  - {at: 2026-03-01, type: index-prices, percent: 3.7, id: rise-2026}
expect:
  accepted: [rise-2023, rise-2024, rise-2025, rise-2026]
  bills:
    2023-10: {monthly-fee: 18.90}
    2024-07: {monthly-fee: 20.13}  # 20.1285
    2025-03: {monthly-fee: 20.73}  # 20.7339
    2026-03: {monthly-fee: 21.50}  # 21.49701
---
# Source: https://www.24sata.hr/news/telekomi-dizu-cijene-evo-zbog-cega-i-kolike-ce-biti-nove-cijene-1110804
name: HT's M goes from 25.23 to 26.16 in March 2026
covers: [xs-unlimited.25.b]
prices: {m: {monthly_fee: 25.23}}
account: A1
until: 2026-03-31
events:
  - {at: 2026-02-01, type: activate, plan: m}
  - {at: 2026-03-01, type: index-prices, percent: 3.7, id: rise}
expect:
  accepted: [rise]
  bills:
    2026-02: {total: 25.23}
    2026-03: {total: 26.16}
---
# Source: https://www.a1.hr/indeksna-klauzula. A handset adjustment stands in for A1's 3.00 discount.
name: A1's 22.90 is indexed to 24.48 before its discount of 3.00
covers: [xs-unlimited.25.b, xs-unlimited.12.b]
prices: {m: {monthly_fee: 22.90}}
account: A1
until: 2024-06-30
events:
  - {at: 2024-04-01, type: activate, plan: s}
  - {at: 2024-04-01, type: buy-device, price: 600.00, benefit: 120.00, benefit_on: {m: 192.00}}
  - {at: 2024-05-01, type: change-plan, plan: m}
  - {at: 2024-06-01, type: index-prices, percent: 6.9, id: rise}
expect:
  accepted: [rise]
  bills:
    2024-06: {monthly-fee: 24.48, discount: -3.00, total: 21.48}
---
# Sources: https://www.vecernji.hr/vijesti/jos-jedan-telekom-poskupljuje-svoje-usluge-1848977
# and https://www.bug.hr/telekomi/i-telemach-najavio-poskupljenje-u-skladu-s-inflacijom-57847
name: Telemach's 12.65 becomes 13.03 and then 13.51
covers: [xs-unlimited.25.b]
prices: {xs: {monthly_fee: 12.65}}
account: A1
until: 2026-04-30
events:
  - {at: 2025-04-01, type: activate, plan: xs}
  - {at: 2025-05-01, type: index-prices, percent: 3, id: rise-2025}
  - {at: 2026-04-01, type: index-prices, percent: 3.7, id: rise-2026}
expect:
  accepted: [rise-2025, rise-2026]
  bills:
    2025-05: {total: 13.03}
    2026-04: {total: 13.51}
---
# Source: https://www.bonbon.hr/ponuda/cjenik/cjenik-pretplata
name: Five euro fees from bonbon's list give its kuna figures
covers: [xs-unlimited.24.b]
prices: {xs: {monthly_fee: {2022-08-01: 13.26, 2022-09-01: 10.61, 2022-10-01: 6.64, 2022-11-01: 14.60, 2022-12-01: 18.58}}}
account: A1
until: 2022-12-31
events:
  - {at: 2022-08-01, type: activate, plan: xs}
expect:
  bills:
    2022-08: {total: 99.91, currency: HRK}
    2022-09: {total: 79.94}
    2022-10: {total: 50.03}
    2022-11: {total: 110.00}
    2022-12: {total: 139.99}
---
# Source: https://www.bonbon.hr/ponuda/cjenik/cjenik-pretplata
name: Seven kuna fees from bonbon's list give its euro figures
covers: [xs-unlimited.24.b]
prices: {xs-unlimited: {currency: HRK}, xs: {monthly_fee: {2023-01-01: 99.91, 2023-02-01: 79.94, 2023-03-01: 50.03, 2023-04-01: 110.00, 2023-05-01: 139.99, 2023-06-01: 60.00, 2023-07-01: 30.00}}}
account: A1
until: 2023-07-31
events:
  - {at: 2023-01-01, type: activate, plan: xs}
expect:
  bills:
    2023-01: {total: 13.26, currency: EUR}
    2023-02: {total: 10.61}
    2023-03: {total: 6.64}
    2023-04: {total: 14.60}
    2023-05: {total: 18.58}
    2023-06: {total: 7.96}
    2023-07: {total: 3.98}
---
# Source: https://www.bonbon.hr/ponuda/cjenik/cjenik-pretplata/osnovna-tarifa
name: A cent a megabyte is bonbon's 0.000976563 per 100 kB
covers: [xs-unlimited.15.c]
prices: {xs-unlimited: {roaming_data_mb: 0.01}}
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 10240000000, roaming: world}  # 100,000 x 100 kB
expect:
  bills:
    2026-05: {roaming: 97.66}
---
name: A fee of 1,000 kn on XS is 132.72 euro in any year
covers: [xs-unlimited.24.b]
prices: {xs-unlimited: {currency: HRK}, xs: {monthly_fee: 1000.00}}
account: A1
until: 2026-05-31
events:
  - {at: 2022-12-01, type: activate, plan: xs}
expect:
  bills:
    2022-12: {total: 1000.00, currency: HRK}
    2023-01: {total: 132.72, currency: EUR}
    2026-05: {total: 132.72}
---
name: XS is billed in kuna to the last second of 2022
covers: [xs-unlimited.24.b]
account: A1
until: 2023-01-31
events:
  - {at: 2022-12-01, type: activate, plan: xs}
  - {at: 2022-12-31T23:59:59, type: sms, to: national, count: 5100}
  - {at: 2023-01-01T00:00:00, type: sms, to: national, count: 5100}
expect:
  bills:
    2022-12: {currency: HRK, monthly-fee: 95.31, sms: 52.74, total: 148.05}  # 100 x 0.5274
    2023-01: {currency: EUR, sms: 7.00, total: 19.65}
---
name: A handset bought on L in kuna is settled in euro
covers: [xs-unlimited.24.b, xs-unlimited.10.a, xs-unlimited.10.b, xs-unlimited.19.b]
account: A1
until: 2023-02-28
events:
  - {at: 2022-07-01, type: activate, plan: l}
  - {at: 2022-07-01, type: buy-device, price: 5628.27, benefit: 1808.28, instalments: 24, direct_debit_discount: true, id: handset}
  - {at: 2023-02-28, type: terminate}  # month 8
expect:
  accepted: [handset]
  bills:
    2022-12: {instalment: 150.69}
    2023-01: {instalment: 20.00}  # 150.69 kn
    2023-02: {instalment: 340.00, clawback: 187.00}  # 17 x 20; 240 x 16/24 + 27
  device_prices: {handset: 3616.56}  # 5628.27 - 1808.28 - 203.43, the 27 euro
