# Bill cycles that do not start on the 1st. The cases are model-labelled and the prices illustrative.
# Priča XS costs 50.00 with 50 minutes, Priča S 100.00, Priča M 150.00, and a further minute 0.99.
name: A cycle from the 31st uses February's last day, and returns to the 31st
account: A1
cycle_day: 31
until: 2016-03-31
events:
  - {at: 2016-01-31, type: activate, plan: extra-prica-xs}
  - {at: 2016-02-28T10:00:00, type: call, to: national, seconds: 3060}
  - {at: 2016-02-29T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2016-03-30T23:59:59, type: call, to: national, seconds: 120}
  - {at: 2016-03-31T00:00:00, type: call, to: national, seconds: 60}
expect:
  bills:
    2016-01: {monthly-fee: 50.00, calls: 0.99}
    2016-02: {monthly-fee: 50.00, calls: 1.98}
    2016-03: {monthly-fee: 50.00, calls: 0}
  notices: {2016-01: {minutes-used: 1}, 2016-02: {minutes-used: 1}, 2016-03: {minutes-used: 0}}
---
name: Part periods around a short February go by their own days
account: A1
cycle_day: 30
until: 2015-04-30
events:
  - {at: 2015-02-20, type: activate, plan: extra-prica-s}
  - {at: 2015-03-09, type: terminate}
expect:
  bills:
    2015-01: {monthly-fee: 27.59}  # 8 of the 29 days from 30 January to 27 February
    2015-02: {monthly-fee: 33.33}  # 10 of the 30 days from 28 February to 29 March
  no_bills: [2015-03]
---
name: A period that holds 29 February has 29 days
account: A1
cycle_day: 15
until: 2016-03-14
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
expect:
  bills: {2016-02: {monthly-fee: 48.28, access-fee: 4.83}}  # 14/29
---
name: A period that spans the euro changeover is in kuna throughout
account: A1
cycle_day: 15
until: 2023-02-14
events:
  - {at: 2022-12-15, type: activate, plan: s}
  - {at: 2022-12-20, type: sms, to: national, roaming: world, posted: 2023-01-14}
  - {at: 2022-12-21, type: sms, to: national, roaming: world, posted: 2023-01-15}
  - {at: 2023-01-05, type: buy-device, price: 2400.00, instalments: 24}
expect:
  bills:
    2022-12: {currency: HRK, monthly-fee: 135.62, roaming: 2.26, instalment: 100.00}  # 18 and 0.30 x 7.53450
    2023-01: {currency: EUR, monthly-fee: 18.00, roaming: 0.30, instalment: 13.27}  # 100 / 7.53450
---
name: An amount that the terms state follows the bill's currency, not the day's
account: A1
cycle_day: 15
until: 2023-02-14
events:
  - {at: 2022-12-15, type: activate, plan: obitelj-l, members: [L2], existing_customer: true}
  - {at: 2023-01-05, type: add-member, line: P1, prepaid: true}
expect:
  bills: {2022-12: {top-up: 50.00}, 2023-01: {top-up: 6.64}}
---
name: A listed fee that changes inside a period goes by days
prices: {extra-prica-s: {monthly_fee: {2016-01-01: 100.00, 2016-04-01: 131.00}}}
account: A1
cycle_day: 15
until: 2016-04-14
events:
  - {at: 2016-03-15, type: activate, plan: extra-prica-s}
expect:
  bills: {2016-03: {monthly-fee: 114.00}}  # (17 x 100 + 14 x 131) / 31
---
name: A plan change waits for the cycle day
account: A1
cycle_day: 15
until: 2016-05-14
events:
  - {at: 2016-03-15, type: activate, plan: extra-prica-s}
  - {at: 2016-03-20, type: change-plan, plan: extra-prica-m}
expect:
  bills: {2016-03: {monthly-fee: 100.00}, 2016-04: {monthly-fee: 150.00}}
---
name: The remaining fees are those of the later periods
account: A1
cycle_day: 15
until: 2016-12-14
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 5000.00}
  - {at: 2016-12-01, type: terminate}
expect:
  bills: {2016-11: {exit-fee: 250.00}}  # two periods from 15 December, and 14 of 28 days to 28 February
---
name: Instalments come one a period, from the period of the purchase
account: A1
cycle_day: 15
until: 2016-06-14
events:
  - {at: 2016-03-15, type: activate, plan: extra-prica-s}
  - {at: 2016-04-10, type: buy-device, price: 300.00, instalments: 2}
expect:
  bills: {2016-03: {instalment: 150.00}, 2016-04: {instalment: 150.00}, 2016-05: {instalment: 0}}
---
name: An indexation on the 1st waits for the cycle day
account: A1
cycle_day: 15
until: 2023-03-14
events:
  - {at: 2023-01-15, type: activate, plan: s}
  - {at: 2023-02-01, type: index-prices, percent: 5}
expect:
  bills: {2023-01: {monthly-fee: 18.00}, 2023-02: {monthly-fee: 18.90}}
---
# The twelfth period ends on 19 January. Its bill is issued on the 20th, and paid on 3 February.
name: A bill is paid 14 days after the next period starts
account: A1
cycle_day: 20
until: 2012-02-19
events:
  - {at: 2011-01-20, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2012-02-02, type: change-plan, plan: aha-50, id: unpaid}
  - {at: 2012-02-03, type: change-plan, plan: aha-50, id: paid}
expect:
  refused: [unpaid]
  accepted: [paid]
---
# PlusFamily 5 names the day of joining and the first day of every month. A top-up is 2.00.
name: An automatic top-up comes on the 1st, whatever the cycle
account: A1
cycle_day: 15
until: 2015-03-14
events:
  - {at: 2015-01-15, type: activate, plan: plusfamily-40}
  - {at: 2015-01-20, type: add-member, line: P1, prepaid: true}
expect:
  prepaid:
    2015-01: {P1: {credited: 4.00, valid_until: 2015-03-01}}
    2015-02: {P1: {credited: 2.00, valid_until: 2015-04-01}}
