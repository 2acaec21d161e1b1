# AHA!: the trial and leaving early.
# The cases are model-labelled and the prices illustrative.
name: The AHA! trial is on offer on 31 December 2010
covers: [aha.7.a, aha.7.c]
account: A1
events:
  - {at: 2010-12-31, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true, id: start}
  - {at: 2011-03-30, type: terminate}  # the trial's last day
expect:
  accepted: [start]
  bills:
    2011-03: {exit-fee: 0, total: 48.39}  # 30 of 31 days
---
name: The AHA! trial is not on offer on 1 January 2011
covers: [aha.7.a]
account: A1
events:
  - {at: 2011-01-01, type: activate, plan: aha-50, commitment_months: 24, trial: true, id: start}
expect:
  refused: [start]
  no_bills: [2011-01]
---
name: Leaving AHA! early without a trial is not free
covers: [aha.9.b]
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00}
  - {at: 2010-11-20, type: terminate}
expect:
  bills:
    2010-11: {exit-fee: 400.00, total: 433.33}
  notices:
    2010-11: {trial-ending: 0}
---
name: An AHA! trial from 20 September is free to leave on 19 December
covers: [aha.7.c]
readings: {trial-length: three-months-from-start}
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-19T23:59:59, type: terminate}
expect:
  bills:
    2010-12: {exit-fee: 0, total: 30.65}  # 19 of 31 days
  notices:
    2010-11: {trial-ending: 0}
    2010-12: {trial-ending: 1}
---
name: An AHA! trial counted in calendar months is over by December
covers: [aha.9.b, aha.7.f]
readings: {trial-length: third-calendar-month-end}
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-19T23:59:59, type: terminate}
expect:
  bills:
    2010-12: {exit-fee: 400.00}
  notices:
    2010-11: {trial-ending: 1}
    2010-12: {trial-ending: 0}
---
name: The day after an AHA! trial the commitment binds
covers: [aha.7.d, aha.9.b]
account: A1
events:
  - {at: 2010-09-20, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-20, type: terminate}
expect:
  bills:
    2010-12: {exit-fee: 400.00}
---
name: An AHA! trial from 30 November ends on 27 February
covers: [aha.7.d, aha.9.b]
account: A1
events:
  - {at: 2010-11-30, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2011-02-28, type: terminate}  # the anniversary, as February has no 30th
expect:
  bills:
    2011-02: {exit-fee: 400.00, total: 450.00}
---
name: Leaving six days before an AHA! trial ends is free
covers: [aha.7.c]
readings: {trial-exit-deadline: trial-end}
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-11-24, type: terminate}
expect:
  bills:
    2010-11: {exit-fee: 0, total: 40.00}
---
name: Leaving six days before an AHA! trial ends is too late under the one-week deadline
covers: [aha.7.d, aha.9.b]
readings: {trial-exit-deadline: week-before}
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-11-24, type: terminate}
expect:
  bills:
    2010-11: {exit-fee: 400.00, total: 440.00}
---
name: Leaving seven days before an AHA! trial ends meets the one-week deadline
covers: [aha.7.c]
readings: {trial-exit-deadline: week-before}
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-11-23, type: terminate}
expect:
  bills:
    2010-11: {exit-fee: 0, total: 38.33}
---
name: The AHA! trial is part of the 24 months
covers: [aha.7.e, aha.9.a]
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2012-07-31, type: terminate}
expect:
  bills:
    2012-07: {exit-fee: 50.00}  # August alone remains
---
name: An AHA! trial that ends on 8 December is announced in November
covers: [aha.7.f]
account: A1
until: 2010-12-31
events:
  - {at: 2010-09-09, type: activate, plan: aha-50, commitment_months: 24, trial: true}
expect:
  notices:
    2010-11: {trial-ending: 1}
    2010-12: {trial-ending: 0}
---
name: An AHA! trial that ends on 9 December is announced in December
covers: [aha.7.f]
account: A1
until: 2010-12-31
events:
  - {at: 2010-09-10, type: activate, plan: aha-50, commitment_months: 24, trial: true}
expect:
  notices:
    2010-11: {trial-ending: 0}
    2010-12: {trial-ending: 1}
---
name: On AHA! trial any plan is open, and the change ends the commitment and the promotion
covers: [aha.7.b]
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-200, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-10-10, type: change-plan, plan: aha-25, id: three-steps}
  - {at: 2010-12-10T10:00:00, type: call, to: national, seconds: 3000}
  - {at: 2011-02-28, type: terminate}
expect:
  accepted: [three-steps]
  bills:
    2010-10: {monthly-fee: 200.00, exit-fee: 0}
    2010-11: {monthly-fee: 25.00}
    2010-12: {calls: 24.75}
    2011-02: {exit-fee: 0}
---
name: On the last day of an AHA! trial the line may leave for other terms
covers: [aha.7.b]
account: A1
until: 2011-01-31
events:
  - {at: 2010-09-01, type: activate, plan: aha-200, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-11-30, type: change-plan, plan: extra-prica-xs, id: move}
expect:
  accepted: [move]
  bills:
    2010-11: {total: 200.00}
    2010-12: {monthly-fee: 50.00, access-fee: 10.00}
---
name: The day after an AHA! trial a move down is refused
covers: [aha.3.a]
account: A1
until: 2011-01-31
events:
  - {at: 2010-09-01, type: activate, plan: aha-200, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-01, type: change-plan, plan: aha-100, id: move}
expect:
  refused: [move]
  bills:
    2011-01: {monthly-fee: 200.00}
---
name: A trial that comes with a move to AHA! runs from the request
covers: [aha.9.g, aha.9.f, aha.9.b]
account: A1
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-20, type: change-plan, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-20, type: terminate}  # counted from 1 October it would still be free
expect:
  bills:
    2010-09: {monthly-fee: 60.00}
    2010-10: {monthly-fee: 50.00}
    2010-12: {exit-fee: 400.00}
---
name: A trial that comes with a move to AHA! is free through its last day
covers: [aha.9.g, aha.7.c]
account: A1
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-20, type: change-plan, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2010-12-19, type: terminate}
expect:
  bills:
    2010-12: {exit-fee: 0}
---
name: The commitment of a move to AHA! runs from the request
covers: [aha.9.a]
account: A1
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-20, type: change-plan, plan: aha-50, commitment_months: 24, discount: 400.00, trial: true}
  - {at: 2012-08-31, type: terminate}
expect:
  bills:
    2012-08: {exit-fee: 31.67}  # 1 to 19 September
---
name: An AHA! exit fee counts the months after the exit
covers: [aha.9.a]
readings: {termination-month: excluded}
account: A1
events:
  - {at: 2010-06-14, type: activate, plan: aha-100, commitment_months: 24, discount: 5000.00}
  - {at: 2011-11-15, type: terminate}  # December to May, and 13 of June's 30 days
expect:
  bills:
    2011-11: {exit-fee: 643.33, total: 693.33}
---
name: An AHA! exit fee can count the month of the exit too
covers: [aha.9.a]
readings: {termination-month: counted}
account: A1
events:
  - {at: 2010-06-14, type: activate, plan: aha-100, commitment_months: 24, discount: 5000.00}
  - {at: 2011-11-15, type: terminate}  # December to May, and 13 of June's 30 days
expect:
  bills:
    2011-11: {exit-fee: 743.33}
---
name: An AHA! exit fee can count the days left of the exit month
covers: [aha.9.a]
readings: {termination-month: by-days}
account: A1
events:
  - {at: 2010-06-14, type: activate, plan: aha-100, commitment_months: 24, discount: 5000.00}
  - {at: 2011-11-15, type: terminate}  # December to May, and 13 of June's 30 days
expect:
  bills:
    2011-11: {exit-fee: 693.33}
---
name: The whole AHA! discount is set against the remaining fees
covers: [aha.9.a]
readings: {exit-discount-basis: whole}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-100, commitment_months: 24, discount: 1200.00}
  - {at: 2011-12-31, type: terminate}
expect:
  bills:
    2011-12: {exit-fee: 600.00}
---
name: A pro-rated AHA! discount lowers the exit fee
covers: [aha.9.b]
readings: {exit-discount-basis: pro-rated}
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-100, commitment_months: 24, discount: 1200.00}
  - {at: 2011-12-31, type: terminate}
expect:
  bills:
    2011-12: {exit-fee: 300.00}  # 1,200 x 6 / 24
---
name: Promotional minutes and a standing order add nothing to an AHA! exit
covers: [aha.9.b]
account: A1
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24, discount: 400.00, direct_debit_discount: true}
  - {at: 2010-07-10T10:00:00, type: call, to: national, seconds: 6000}
  - {at: 2010-12-31, type: terminate}
expect:
  bills:
    2010-12: {exit-fee: 400.00, clawback: 0, total: 450.00}
