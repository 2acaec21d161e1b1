# XS to Unlimited: indexation to consumer prices. S costs 18.00.
# The cases are model-labelled and the prices illustrative.
name: S cannot be indexed in 2022
covers: [xs-unlimited.25.g]
account: A1
until: 2022-06-30
events:
  - {at: 2022-01-01, type: activate, plan: s}
  - {at: 2022-06-01, type: index-prices, percent: 2.5, id: too-early}  # 2021 had 2.6%
expect:
  refused: [too-early]
  bills:
    2022-06: {monthly-fee: 135.62}  # 18 x 7.53450
---
name: S can be indexed from the day the rate is published
covers: [xs-unlimited.25.b]
account: A1
until: 2023-02-28
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-01-16, type: index-prices, percent: 5, id: unpublished}
  - {at: 2023-01-17, type: index-prices, percent: 5, id: published}
expect:
  accepted: [published]
  refused: [unpublished]
  bills:
    2023-01: {monthly-fee: 18.00}
    2023-02: {monthly-fee: 18.90}
---
name: A rise on 1 May is on May's bill for XS
covers: [xs-unlimited.25.b]
prices: {xs: {monthly_fee: 10.00}}
account: A1
until: 2023-05-31
events:
  - {at: 2023-04-01, type: activate, plan: xs}
  - {at: 2023-05-01, type: index-prices, percent: 5, id: rise}
expect:
  accepted: [rise]
  bills:
    2023-04: {monthly-fee: 10.00}
    2023-05: {monthly-fee: 10.50}
---
name: S rises by the whole rate and no more
covers: [xs-unlimited.25.h]
account: A1
until: 2025-04-30
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 3.01, id: above-rate}
  - {at: 2025-04-01, type: index-prices, percent: 3.0, id: whole-rate}
expect:
  accepted: [whole-rate]
  refused: [above-rate]
  bills:
    2025-03: {monthly-fee: 18.00}
    2025-04: {monthly-fee: 18.54}
---
name: S rises by 10% at most, and the rest of the rate lapses
covers: [xs-unlimited.25.l, xs-unlimited.25.h]
account: A1
until: 2024-04-30
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-03-01, type: index-prices, percent: 10.01, id: above-ceiling}  # the rate is 10.8%
  - {at: 2023-04-01, type: index-prices, percent: 10, id: ceiling}
  - {at: 2024-04-01, type: index-prices, percent: 8.8, id: carried-over}  # the rate is 8.0%
expect:
  accepted: [ceiling]
  refused: [above-ceiling, carried-over]
  bills:
    2024-04: {monthly-fee: 19.80}
---
name: S is indexed once a year, however little
covers: [xs-unlimited.25.d]
account: A1
until: 2024-01-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-03-01, type: index-prices, percent: 1, id: first}
  - {at: 2023-12-31, type: index-prices, percent: 1, id: second}
expect:
  accepted: [first]
  refused: [second]
  bills:
    2024-01: {monthly-fee: 18.18}
---
name: A rate can raise S until 31 December
covers: [xs-unlimited.25.j]
account: A1
until: 2024-01-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-12-31, type: index-prices, percent: 10, id: last-day}
expect:
  accepted: [last-day]
  bills:
    2023-12: {monthly-fee: 18.00}
    2024-01: {monthly-fee: 19.80}
---
name: A rate cannot raise S in the next year
covers: [xs-unlimited.25.j]
account: A1
until: 2024-01-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2024-01-01, type: index-prices, percent: 5, id: lapsed}  # the next rate is not out yet
expect:
  refused: [lapsed]
  bills:
    2024-01: {monthly-fee: 18.00}
---
name: S rises in December and again in February
covers: [xs-unlimited.25.d]
readings: {indexation-year: calendar-year}
account: A1
until: 2024-12-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-12-01, type: index-prices, percent: 8, id: december}
  - {at: 2024-02-01, type: index-prices, percent: 6, id: february}
  - {at: 2024-11-30, type: index-prices, percent: 6, id: november}
  - {at: 2024-12-01, type: index-prices, percent: 6, id: a-year-on}
expect:
  accepted: [december, february]
  refused: [november, a-year-on]
  bills:
    2024-02: {monthly-fee: 20.61}  # 19.44 x 1.06
---
name: S waits twelve months between rises
covers: [xs-unlimited.25.d]
readings: {indexation-year: rolling-12-months}
account: A1
until: 2024-12-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-12-01, type: index-prices, percent: 8, id: december}
  - {at: 2024-02-01, type: index-prices, percent: 6, id: february}
  - {at: 2024-11-30, type: index-prices, percent: 6, id: november}
  - {at: 2024-12-01, type: index-prices, percent: 6, id: a-year-on}
expect:
  accepted: [december, a-year-on]
  refused: [february, november]
  bills:
    2024-02: {monthly-fee: 19.44}
    2024-12: {monthly-fee: 20.61}
---
name: An indexed fee on S is rounded to the nearest cent
covers: [xs-unlimited.25.b]
readings: {indexation-rounding: half-up}
prices: {s: {monthly_fee: 19.99}}
account: A1
until: 2023-03-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-03-01, type: index-prices, percent: 10}
expect:
  bills:
    2023-03: {monthly-fee: 21.99}  # 21.989
---
name: An indexed fee on S is rounded down
covers: [xs-unlimited.25.b]
readings: {indexation-rounding: down}
prices: {s: {monthly_fee: 19.99}}
account: A1
until: 2023-03-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-03-01, type: index-prices, percent: 10}
expect:
  bills:
    2023-03: {monthly-fee: 21.98}
---
name: Indexation raises every plan's fee but no usage price or instalment
covers: [xs-unlimited.25.b]
account: A1
until: 2023-05-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-01-01, type: buy-device, price: 480.00, instalments: 24}
  - {at: 2023-03-01, type: index-prices, percent: 10}
  - {at: 2023-03-10T10:00:00, type: call, to: international, seconds: 600}
  - {at: 2023-05-01, type: change-plan, plan: l}
expect:
  bills:
    2023-03: {monthly-fee: 19.80, calls: 6.00, instalment: 20.00}
    2023-05: {monthly-fee: 35.20}
---
name: Leaving over an indexation costs the usual handset charges
covers: [xs-unlimited.25.i, xs-unlimited.10.b]
account: A1
until: 2023-10-31
events:
  - {at: 2023-01-01, type: activate, plan: s}
  - {at: 2023-01-01, type: buy-device, price: 720.00, benefit: 240.00, instalments: 24}
  - {at: 2023-10-01, type: index-prices, percent: 5}
  - {at: 2023-10-31, type: terminate, reason: indexation}
expect:
  bills:
    2023-10: {instalment: 300.00, clawback: 140.00}  # 15 x 20; 14 x 10
---
name: Rates of exactly 2% either way leave S alone
covers: [xs-unlimited.25.f]
readings: {inflation-band-edge: inclusive}
account: A1
until: 2026-06-30
cpi: [{year: 2024, percent: 2.0, published: 2025-01-15}, {year: 2025, percent: -2.0, published: 2026-01-15}]
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 2.0, id: rise}
  - {at: 2026-03-01, type: index-prices, percent: -2.0, id: cut}
expect:
  refused: [rise, cut]
  bills:
    2025-03: {monthly-fee: 18.00}
    2026-06: {monthly-fee: 18.00}
---
name: Rates of exactly 2% either way move S
covers: [xs-unlimited.25.b, xs-unlimited.25.c]
readings: {inflation-band-edge: exclusive}
account: A1
until: 2026-06-30
cpi: [{year: 2024, percent: 2.0, published: 2025-01-15}, {year: 2025, percent: -2.0, published: 2026-01-15}]
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 2.0, id: rise}
  - {at: 2026-03-01, type: index-prices, percent: -2.0, id: cut}
expect:
  accepted: [rise, cut]
  bills:
    2025-03: {monthly-fee: 18.36}
    2026-06: {monthly-fee: 17.99}  # 18.36 x 0.98
---
name: A rate of exactly 2% moves S only downward
covers: [xs-unlimited.25.f, xs-unlimited.25.c]
readings: {inflation-band-edge: consumer-side}
account: A1
until: 2026-06-30
cpi: [{year: 2024, percent: 2.0, published: 2025-01-15}, {year: 2025, percent: -2.0, published: 2026-01-15}]
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 2.0, id: rise}
  - {at: 2026-03-01, type: index-prices, percent: -2.0, id: cut}
expect:
  accepted: [cut]
  refused: [rise]
  bills:
    2025-03: {monthly-fee: 18.00}
    2026-06: {monthly-fee: 17.64}
---
name: Rates just past 2% move S by their whole amount
covers: [xs-unlimited.25.b, xs-unlimited.25.c]
account: A1
until: 2026-04-30
cpi: [{year: 2024, percent: 2.1, published: 2025-01-15}, {year: 2025, percent: -2.1, published: 2026-01-15}]
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-03-01, type: index-prices, percent: 2.1, id: rise}
expect:
  accepted: [rise]
  bills:
    2025-03: {monthly-fee: 18.38}
    2026-04: {monthly-fee: 17.99}  # 18.38 x 0.979, cut unasked
---
name: A cut on S smaller than the deflation is refused, and the whole one is made
covers: [xs-unlimited.25.c, xs-unlimited.25.k]
readings: {deflation-amount: full}
account: A1
until: 2026-04-30
cpi: [{year: 2025, percent: -3.0, published: 2026-01-15}]
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-02-01, type: index-prices, percent: -1, id: small}
expect:
  refused: [small]
  bills:
    2026-03: {monthly-fee: 18.00}
    2026-04: {monthly-fee: 17.46}  # the 90 days end on 15 April
---
name: A cut on S smaller than the deflation is enough
covers: [xs-unlimited.25.c]
readings: {deflation-amount: any-cut}
account: A1
until: 2026-05-31
cpi: [{year: 2025, percent: -3.0, published: 2026-01-15}]
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-02-01, type: index-prices, percent: -1, id: small}
expect:
  accepted: [small]
  bills:
    2026-02: {monthly-fee: 17.82}
    2026-05: {monthly-fee: 17.82}
---
name: Deflation of 12% cuts S by 12% and allows no rise
covers: [xs-unlimited.25.c]
account: A1
until: 2026-05-31
cpi: [{year: 2025, percent: -12.0, published: 2026-01-15}]
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-01-20, type: index-prices, percent: 1, id: rise}
  - {at: 2026-02-01, type: index-prices, percent: -12, id: cut}
expect:
  accepted: [cut]
  refused: [rise]
  bills:
    2026-02: {monthly-fee: 15.84}
    2026-05: {monthly-fee: 15.84}
---
name: A cut on S on the 90th day is in time
covers: [xs-unlimited.25.c, xs-unlimited.25.k]
account: A1
until: 2026-06-30
cpi: [{year: 2025, percent: -3.0, published: 2026-01-31}]
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-05-01, type: index-prices, percent: -3, id: day-90}
expect:
  accepted: [day-90]
  bills:
    2026-04: {monthly-fee: 18.00}
    2026-05: {monthly-fee: 17.46}
    2026-06: {monthly-fee: 17.46}
---
name: A cut on S on the 91st day is too late, and was owed from April
covers: [xs-unlimited.25.c, xs-unlimited.25.k]
account: A1
until: 2026-05-31
cpi: [{year: 2025, percent: -3.0, published: 2026-01-30}]
events:
  - {at: 2026-01-01, type: activate, plan: s}
  - {at: 2026-05-01, type: index-prices, percent: -3, id: day-91}
expect:
  refused: [day-91]
  bills:
    2026-03: {monthly-fee: 18.00}
    2026-04: {monthly-fee: 17.46}
    2026-05: {monthly-fee: 17.46}
---
name: A recent rise on S never delays a cut
covers: [xs-unlimited.25.c]
readings: {indexation-year: rolling-12-months}
account: A1
until: 2026-02-28
cpi: [{year: 2024, percent: 5.0, published: 2025-01-15}, {year: 2025, percent: -3.0, published: 2026-01-15}]
events:
  - {at: 2025-01-01, type: activate, plan: s}
  - {at: 2025-12-01, type: index-prices, percent: 5, id: rise}
  - {at: 2026-02-01, type: index-prices, percent: -3, id: cut}
expect:
  accepted: [rise, cut]
  bills:
    2026-02: {monthly-fee: 18.33}  # 18.90 x 0.97
---
name: An indexed fee makes a move to M a move up
covers: [extra.13.b]
account: A1
until: 2024-05-31
events:
  - {at: 2024-03-01, type: activate, plan: xs}
  - {at: 2024-03-01, type: index-prices, percent: 6}
  - {at: 2024-03-01, type: change-plan, plan: extra-mix-m, commitment_months: 12}
  - {at: 2024-04-01, type: change-plan, plan: m, id: up}  # M is listed below 23.23, and indexed above it
expect:
  accepted: [up]
