# AHA!: changing plan, by phone too.
# The cases are model-labelled and the prices illustrative.
name: An AHA! line moves up once a period, even after sales have ended
covers: [aha.6.b, aha.9.e, aha.9.f]
account: A1
until: 2011-11-30
events:
  - {at: 2010-07-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-09-01, type: change-plan, plan: aha-50, id: first}
  - {at: 2011-09-30T23:59:59, type: change-plan, plan: aha-100, id: second}
  - {at: 2011-10-01, type: change-plan, plan: aha-200, id: next-period}
expect:
  accepted: [first, next-period]
  refused: [second]
  bills:
    2011-09: {monthly-fee: 25.00}
    2011-10: {monthly-fee: 50.00}
    2011-11: {monthly-fee: 200.00}
---
name: An AHA! line may move to an EXTRA plan of equal value at once
covers: [aha.6.b]
account: A1
until: 2010-08-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2010-07-10, type: change-plan, plan: extra-prica-s, id: sideways}
expect:
  accepted: [sideways]
  bills:
    2010-07: {total: 100.00}
    2010-08: {access-fee: 10.00, total: 110.00}
---
name: An AHA! move down waits for the twelfth paid bill
covers: [aha.6.e, aha.6.f]
readings: {downgrade-wait: both}
account: A1
until: 2011-08-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2011-07-14T23:59:59, type: change-plan, plan: aha-50, id: eleven}
  - {at: 2011-07-15, type: change-plan, plan: aha-50, id: twelve}
expect:
  accepted: [twelve]
  refused: [eleven]
  bills:
    2011-07: {monthly-fee: 100.00}
    2011-08: {monthly-fee: 50.00}
---
name: Twelve AHA! months are enough when only months count
covers: [aha.6.d]
readings: {downgrade-wait: months-only}
account: A1
until: 2011-08-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2011-07-14T23:59:59, type: change-plan, plan: aha-50, id: eleven}
expect:
  accepted: [eleven]
  bills:
    2011-08: {monthly-fee: 50.00}
---
name: Twelve paid AHA! bills are not enough until twelve months have passed
covers: [aha.6.d]
readings: {downgrade-wait: both}
account: A1
until: 2011-08-31
events:
  - {at: 2010-07-20, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2011-07-19T23:59:59, type: change-plan, plan: aha-50, id: last-day}  # the twelfth bill was paid on 15 July
  - {at: 2011-07-20, type: change-plan, plan: aha-50, id: anniversary}
expect:
  accepted: [anniversary]
  refused: [last-day]
  bills:
    2011-08: {monthly-fee: 50.00}
---
name: Twelve paid AHA! bills are enough when only bills count
covers: [aha.6.e]
readings: {downgrade-wait: bills-only}
account: A1
until: 2011-08-31
events:
  - {at: 2010-07-20, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2011-07-19T23:59:59, type: change-plan, plan: aha-50, id: last-day}  # the twelfth bill was paid on 15 July
expect:
  accepted: [last-day]
  bills:
    2011-08: {monthly-fee: 50.00}
---
name: An AHA! move down cannot skip a plan
covers: [aha.6.a]
account: A1
until: 2011-09-30
events:
  - {at: 2010-07-01, type: activate, plan: aha-200, commitment_months: 24}
  - {at: 2011-08-10, type: change-plan, plan: aha-50, id: two-steps}
  - {at: 2011-08-11, type: change-plan, plan: aha-100, id: one-step}
expect:
  accepted: [one-step]
  refused: [two-steps]
  bills:
    2011-09: {monthly-fee: 100.00}
---
name: One AHA! commitment allows one move down
covers: [aha.6.c]
readings: {downgrade-wait: months-only}
account: A1
until: 2012-08-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-200, commitment_months: 24}
  - {at: 2011-07-20, type: change-plan, plan: aha-100, id: first}
  - {at: 2012-06-30, type: change-plan, plan: aha-50, id: second}
  - {at: 2012-07-01, type: change-plan, plan: aha-25, id: after-commitment}
expect:
  accepted: [first, after-commitment]
  refused: [second]
  bills:
    2012-07: {monthly-fee: 100.00}
    2012-08: {monthly-fee: 25.00}
---
name: AHA! gives no early way back to the signed plan
covers: [aha.6.e]
account: A1
until: 2011-12-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-50, commitment_months: 24}
  - {at: 2010-10-10, type: change-plan, plan: aha-100}
  - {at: 2011-11-14, type: change-plan, plan: aha-50, id: eleven-on-100}
  - {at: 2011-11-15, type: change-plan, plan: aha-50, id: twelve-on-100}  # November to October
expect:
  accepted: [twelve-on-100]
  refused: [eleven-on-100]
  bills:
    2011-11: {monthly-fee: 100.00}
    2011-12: {monthly-fee: 50.00}
---
name: A renewed AHA! commitment starts the wait to move down again
covers: [aha.6.e]
account: A1
until: 2013-08-31
events:
  - {at: 2010-07-01, type: activate, plan: aha-100, commitment_months: 24}
  - {at: 2012-07-01, type: commit, commitment_months: 24}
  - {at: 2013-07-14, type: change-plan, plan: aha-50, id: eleven}
  - {at: 2013-07-15, type: change-plan, plan: aha-50, id: twelve}
expect:
  accepted: [twelve]
  refused: [eleven]
  bills:
    2013-08: {monthly-fee: 50.00}
---
name: A move to AHA! by phone is confirmed and starts with the next period
covers: [aha.1.b, aha.9.f]
readings: {phone-change-date: period-end}
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-200, commitment_months: 24, channel: phone, id: call}
expect:
  accepted: [call]
  bills:
    2010-09: {monthly-fee: 60.00}
    2010-10: {monthly-fee: 200.00}
  notices:
    2010-09: {confirmation: 1}
---
name: A move to AHA! by phone can start on the day of the call
covers: [aha.1.b, aha.1.c]
readings: {phone-change-date: at-call}
account: A1
until: 2010-10-31
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-16, type: change-plan, plan: aha-200, commitment_months: 24, channel: phone, id: call}
expect:
  bills:
    2010-09: {monthly-fee: 130.00}  # 60 / 2 + 200 / 2
    2010-10: {monthly-fee: 200.00}
---
name: Withdrawing a move to AHA! on the seventh working day undoes its commitment too
covers: [aha.1.d]
account: A1
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-02, type: change-plan, plan: aha-200, commitment_months: 24, discount: 400.00, channel: phone, confirmed: 2010-09-06}  # a Monday
  - {at: 2010-09-15T23:59:59, type: withdraw, id: undo}
  - {at: 2010-10-31, type: terminate}
expect:
  accepted: [undo]
  bills:
    2010-10: {monthly-fee: 60.00, exit-fee: 0}
---
name: A move to AHA! cannot be withdrawn on the eighth working day
covers: [aha.1.d]
account: A1
events:
  - {at: 2010-08-01, type: activate, plan: ht-other}
  - {at: 2010-09-02, type: change-plan, plan: aha-200, commitment_months: 24, discount: 400.00, channel: phone, confirmed: 2010-09-06}  # a Monday
  - {at: 2010-09-16, type: withdraw, id: undo}
  - {at: 2010-10-31, type: terminate}
expect:
  refused: [undo]
  bills:
    2010-10: {monthly-fee: 200.00, exit-fee: 400.00}
---
name: A move into AHA! cannot be called off when the old plan has no room for the lines
covers: [obitelj.8.b]
account: A1
until: 2011-02-28
events:
  - {at: 2011-01-01, type: activate, plan: aha-25, members: [L2, L3], commitment_months: 24, from_plan: obitelj-l}
  - {at: 2011-01-02, type: change-plan, plan: obitelj-l, id: three-lines}
expect:
  refused: [three-lines]
---
name: Calling off a move into AHA! is no change that could be withdrawn
covers: [xs-unlimited.16.c]
account: A1
until: 2010-11-30
events:
  - {at: 2010-11-01, type: activate, plan: aha-25, commitment_months: 24, from_plan: xs}
  - {at: 2010-11-02, type: change-plan, plan: xs, id: called-off}
  - {at: 2010-11-03, type: withdraw, id: nothing-to-withdraw}
expect:
  accepted: [called-off]
  refused: [nothing-to-withdraw]
