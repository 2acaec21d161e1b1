# EXTRA: leaving early and the direct-debit reduction.
# The cases are model-labelled and the prices illustrative.
name: An EXTRA exit fee counts the months after the exit
covers: [extra.9.a]
readings: {termination-month: excluded}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 5000.00}
  - {at: 2017-06-15, type: terminate}
expect:
  bills:
    2017-06: {monthly-fee: 50.00, exit-fee: 600.00, total: 655.00}
---
name: An EXTRA exit fee can count the month of the exit too
covers: [extra.9.a]
readings: {termination-month: counted}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 5000.00}
  - {at: 2017-06-15, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 700.00}
---
name: An EXTRA exit fee can count the days left of the exit month
covers: [extra.9.a]
readings: {termination-month: by-days}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 5000.00}
  - {at: 2017-06-15, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 650.00}
---
name: An EXTRA discount just under the remaining fees is the exit fee
covers: [extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 599.99}
  - {at: 2017-06-30, type: terminate}  # 6 x 100 remain
expect:
  bills:
    2017-06: {exit-fee: 599.99}
---
name: Leaving an EXTRA commitment that brought no discount is free
covers: [extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 0, total: 110.00}
---
name: The whole EXTRA discount is set against the remaining fees
covers: [extra.9.a]
readings: {exit-discount-basis: whole}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 1200.00}
  - {at: 2017-06-30, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 600.00}
---
name: A pro-rated EXTRA discount lowers the exit fee
covers: [extra.9.b]
readings: {exit-discount-basis: pro-rated}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 1200.00}
  - {at: 2017-06-30, type: terminate}
expect:
  bills:
    2017-06: {exit-fee: 300.00}  # 1,200 x 6 / 24
---
name: The last part month of an EXTRA commitment counts by days
covers: [extra.9.a]
account: A1
events:
  - {at: 2016-04-16, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 500.00}
  - {at: 2017-03-31, type: terminate}
expect:
  bills:
    2017-03: {exit-fee: 50.00}  # 1 to 15 April
---
name: Leaving EXTRA on the commitment's last day is free
covers: [extra.2.a]
account: A1
events:
  - {at: 2016-04-16, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 500.00}
  - {at: 2017-04-15, type: terminate}
expect:
  bills:
    2017-04: {exit-fee: 0, total: 55.00}
---
name: Moving up on EXTRA does not raise the exit fee
covers: [extra.9.a, extra.13.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 5000.00}
  - {at: 2016-03-10, type: change-plan, plan: extra-prica-m}
  - {at: 2017-08-31, type: terminate}
expect:
  bills:
    2017-08: {monthly-fee: 150.00, exit-fee: 400.00}  # 4 x 100
---
name: A suspension does not lengthen an EXTRA commitment, since no clause says so
covers: [extra.9.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 500.00}
  - {at: 2016-04-16, type: suspend}
  - {at: 2016-05-16, type: resume}
  - {at: 2016-11-30, type: terminate}
expect:
  bills:
    2016-11: {exit-fee: 100.00}  # December alone
---
name: Nor does one that is still running when the subscriber leaves
covers: [extra.9.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 5000.00}
  - {at: 2016-04-01, type: suspend}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 1800.00, total: 1800.00}  # 18 x 100
---
name: By the regulator's guidance a suspension lengthens an EXTRA commitment
covers: [extra.9.a]
readings: {suspension-extends-commitment: always}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 500.00}
  - {at: 2016-04-16, type: suspend}
  - {at: 2016-05-16, type: resume}  # 30 days, so the commitment runs to 30 January
  - {at: 2016-12-31, type: terminate}
expect:
  bills:
    2016-04: {monthly-fee: 50.00}
    2016-12: {exit-fee: 96.77}  # 30 of 31 days
---
name: The last EXTRA bill does not repeat an unpaid one, and none follows it
covers: [extra.2.a]
account: A1
until: 2016-07-31
payments: listed
events:
  - {at: 2016-05-01, type: activate, plan: extra-prica-s}
  - {at: 2016-06-30, type: terminate}
  - {at: 2016-07-05, type: change-plan, plan: extra-prica-m, id: too-late}
expect:
  refused: [too-late]
  bills:
    2016-05: {total: 110.00}
    2016-06: {total: 110.00}
  no_bills: [2016-07]
---
name: A standing order takes 200 kn off an EXTRA handset, even without e-billing
covers: [extra.19.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-01, type: buy-device, price: 1500.00, benefit: 500.00, commitment_months: 24, direct_debit_discount: true, e_bill: false, id: handset}
  - {at: 2016-02-29, type: terminate}
expect:
  accepted: [handset]
  bills:
    2016-02: {clawback: 200.00, exit-fee: 500.00}
  device_prices: {handset: 800.00}
---
name: Without a standing order an EXTRA handset has no reduction to pay back
covers: [extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-01, type: buy-device, price: 1500.00, benefit: 500.00, commitment_months: 24, id: handset}
  - {at: 2016-02-29, type: terminate}
expect:
  accepted: [handset]
  bills:
    2016-02: {clawback: 0, exit-fee: 500.00}
  device_prices: {handset: 1000.00}
---
name: Stopping the standing order a second before the eighth EXTRA bill costs 200 kn
covers: [extra.20.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-08-31T23:59:59, type: cancel-direct-debit}
expect:
  bills:
    2016-08: {clawback: 200.00, total: 310.00}
---
name: Stopping the standing order once the eighth EXTRA bill is issued is free
covers: [extra.20.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-09-01, type: cancel-direct-debit}
expect:
  bills:
    2016-09: {clawback: 0, total: 110.00}
---
name: Leaving EXTRA on the last day of the first year pays the reduction back
covers: [extra.20.b, extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-12-31, type: terminate}
expect:
  bills:
    2016-12: {clawback: 200.00, exit-fee: 500.00, total: 810.00}
---
name: Leaving EXTRA on the first anniversary keeps the reduction
covers: [extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2017-01-01, type: terminate}
expect:
  bills:
    2017-01: {clawback: 0, exit-fee: 700.00}
---
name: The EXTRA reduction is recovered once
covers: [extra.20.a, extra.9.b]
readings: {mandate-clawback-stacking: once}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-03-10, type: cancel-direct-debit}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-03: {clawback: 200.00}
    2016-06: {clawback: 0, exit-fee: 500.00}
---
name: Stacked EXTRA clawbacks recover the reduction three times
covers: [extra.20.a, extra.20.b, extra.9.b]
readings: {mandate-clawback-stacking: stacked}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-03-10, type: cancel-direct-debit}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-03: {clawback: 200.00}
    2016-06: {clawback: 200.00, exit-fee: 700.00}
---
name: An EXTRA successor who keeps the standing order causes no clawback
covers: [extra.20.c]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-05-10, type: transfer, keeps_direct_debit: true, id: transfer}
expect:
  accepted: [transfer]
  bills:
    2016-05: {clawback: 0, total: 110.00}
---
name: An EXTRA successor never owes the predecessor's reduction
covers: [extra.20.c]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2016-05-10, type: transfer, id: transfer}  # May is left unchecked: HT may charge the predecessor or not
  - {at: 2016-06-30, type: terminate}
expect:
  accepted: [transfer]
  bills:
    2016-06: {clawback: 0}
---
name: An EXTRA transfer after the first year causes no clawback
covers: [extra.2.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2017-01-01, type: transfer, id: transfer}
expect:
  accepted: [transfer]
  bills:
    2017-01: {clawback: 0, total: 110.00}
---
name: A commitment that has moved to terms with no exit fee keeps the readings of its own
readings: {exit-discount-basis: pro-rated}
account: A1
events:
  - {at: 2024-01-01, type: activate, plan: extra-prica-xs, commitment_months: 12, discount: 12.00}
  - {at: 2024-01-02, type: change-plan, plan: s}
  - {at: 2024-02-29, type: terminate}  # 12 x 10 / 12
expect:
  bills: {2024-02: {exit-fee: 10.00}}
---
name: discounts in kuna stay exact when the reduction is taken out of them in euros
covers: [extra.9.b, extra.20.b]
account: A1
until: 2023-02-28
events:
  - {at: 2022-06-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 700.00, direct_debit_discount: true}
  - {at: 2023-02-28, type: terminate}
expect:
  bills:
    2023-02: {clawback: 26.54, exit-fee: 66.36}   # 500 / 7.5345 = 66.3614
---
name: a handset gets the reduction only when a commitment is signed
covers: [extra.19.a]
account: A1
until: 2016-11-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-01-01, type: buy-device, price: 1000.00, direct_debit_discount: true, id: on-signing}
  - {at: 2016-11-05, type: buy-device, price: 1000.00, direct_debit_discount: true, id: later}
expect:
  accepted: [on-signing]
  refused: [later]
---
name: A stated discount already holds the benefit of a handset bought on the day of signing
covers: [extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00}
  - {at: 2016-01-01, type: buy-device, price: 2900.00, benefit: 500.00}
  - {at: 2016-06-30, type: terminate}
expect:
  bills:
    2016-06: {exit-fee: 500.00}  # 18 x 100 remain
---
name: What a discount does not hold of the day's handsets is added to it, and so is a later handset's benefit
covers: [extra.9.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 750.00, service_discount: 50.00, direct_debit_discount: true}
  - {at: 2016-01-01, type: buy-device, price: 900.00, benefit: 300.00}
  - {at: 2016-01-01, type: buy-device, price: 900.00, benefit: 300.00}  # 600 in all, of which 750 - 50 - 200 were stated
  - {at: 2016-01-02, type: buy-device, price: 900.00, benefit: 7.00}
  - {at: 2017-01-31, type: terminate}
expect:
  bills:
    2017-01: {exit-fee: 857.00, clawback: 0}  # 750 + 100 + 7, and 11 x 100 remain
