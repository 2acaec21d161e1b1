# EXTRA: changing plan, by phone too, and joining a group.
# The cases are model-labelled and the prices illustrative.
name: An EXTRA plan changes once a period, at the period's end
covers: [extra.11, extra.12]
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-03-01T12:00:00, type: change-plan, plan: extra-prica-s, id: first}
  - {at: 2016-03-31T23:59:59, type: change-plan, plan: extra-prica-m, id: second}
  - {at: 2016-04-01, type: change-plan, plan: extra-prica-m, id: next-period}
expect:
  accepted: [first, next-period]
  refused: [second]
  bills:
    2016-03: {monthly-fee: 50.00}
    2016-04: {monthly-fee: 100.00}
    2016-05: {monthly-fee: 150.00}
---
name: Messages over the old EXTRA plan are billed once, on the old plan
covers: [extra.12, extra.2.l]
account: A1
until: 2016-07-31
events:
  - {at: 2016-06-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-06-10, type: change-plan, plan: extra-prica-s}
  - {at: 2016-06-20T10:00:00, type: sms, to: national, count: 35}  # 10 over
expect:
  bills:
    2016-06: {sms: 3.90, total: 63.90}
    2016-07: {sms: 0, total: 110.00}
---
name: A committed EXTRA line may move up or sideways at any time
covers: [extra.13.b]
prices: {extra-mix-l: {monthly_fee: 300.00}}
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24}
  - {at: 2016-01-02, type: change-plan, plan: extra-total-l, id: up}
  - {at: 2016-02-02, type: change-plan, plan: extra-mix-l, id: sideways}
expect:
  accepted: [up, sideways]
  bills:
    2016-01: {monthly-fee: 100.00}
    2016-02: {monthly-fee: 300.00}
---
name: Mix S cannot move to priča M until the commitment is over
covers: [extra.13.c]
account: A1
until: 2017-02-28
events:
  - {at: 2016-01-01, type: activate, plan: extra-mix-s, commitment_months: 12}
  - {at: 2016-12-31, type: change-plan, plan: extra-prica-m, id: committed}
  - {at: 2017-01-01, type: change-plan, plan: extra-prica-m, id: free}
expect:
  accepted: [free]
  refused: [committed]
  bills:
    2017-01: {monthly-fee: 125.00}
    2017-02: {monthly-fee: 150.00}
---
name: Total S cannot move to mix M, but can to mix L
covers: [extra.13.d, extra.13.b]
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-s, commitment_months: 24}
  - {at: 2016-02-10, type: change-plan, plan: extra-mix-m, id: barred}
  - {at: 2016-02-11, type: change-plan, plan: extra-mix-l, id: allowed}  # a refusal does not use up the period's change
expect:
  accepted: [allowed]
  refused: [barred]
  bills:
    2016-03: {monthly-fee: 275.00}
---
name: Without a commitment any EXTRA move down is allowed
covers: [extra.12]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-xxl}
  - {at: 2016-01-10, type: change-plan, plan: extra-prica-xs, id: down}
expect:
  accepted: [down]
  bills:
    2016-01: {monthly-fee: 550.00}
    2016-02: {monthly-fee: 50.00}
---
name: Six EXTRA months with five paid bills are not enough to move down
covers: [extra.13.h]
readings: {downgrade-wait: both}
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-14T23:59:59, type: change-plan, plan: extra-total-s, id: five-bills}
expect:
  refused: [five-bills]
  bills:
    2016-08: {monthly-fee: 200.00}
---
name: Six EXTRA months are enough when only months count
covers: [extra.13.f]
readings: {downgrade-wait: months-only}
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-14T23:59:59, type: change-plan, plan: extra-total-s, id: five-bills}
expect:
  accepted: [five-bills]
  bills:
    2016-08: {monthly-fee: 160.00}
---
name: Five paid EXTRA bills are too few when only bills count
covers: [extra.13.h]
readings: {downgrade-wait: bills-only}
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-14T23:59:59, type: change-plan, plan: extra-total-s, id: five-bills}
expect:
  refused: [five-bills]
  bills:
    2016-08: {monthly-fee: 200.00}
---
name: Six paid EXTRA bills are not enough until six months have passed
covers: [extra.13.f, extra.13.i]
readings: {downgrade-wait: both}
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-20, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-19T23:59:59, type: change-plan, plan: extra-total-s, id: last-day}  # the sixth bill was paid on 15 July
  - {at: 2016-07-20, type: change-plan, plan: extra-total-s, id: anniversary}
expect:
  accepted: [anniversary]
  refused: [last-day]
  bills:
    2016-07: {monthly-fee: 200.00}
    2016-08: {monthly-fee: 160.00}
---
name: Six paid EXTRA bills are enough when only bills count
covers: [extra.13.h]
readings: {downgrade-wait: bills-only}
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-20, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-19T23:59:59, type: change-plan, plan: extra-total-s, id: last-day}  # the sixth bill was paid on 15 July
expect:
  accepted: [last-day]
  bills:
    2016-08: {monthly-fee: 160.00}
---
name: A late sixth payment delays an EXTRA move down
covers: [extra.13.h, extra.13.i]
account: A1
until: 2016-10-31
payments: listed
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24}
  - {at: 2016-06-10, type: pay}
  - {at: 2016-06-10, type: pay}
  - {at: 2016-06-10, type: pay}
  - {at: 2016-06-10, type: pay}
  - {at: 2016-06-10, type: pay}
  - {at: 2016-09-05, type: change-plan, plan: extra-prica-s, id: unpaid}
  - {at: 2016-09-06, type: pay}
  - {at: 2016-09-07, type: change-plan, plan: extra-prica-s, id: paid}
expect:
  accepted: [paid]
  refused: [unpaid]
  bills:
    2016-09: {monthly-fee: 150.00}
    2016-10: {monthly-fee: 100.00}
---
name: Only bills on the EXTRA plan being left count toward a move down
covers: [extra.13.h]
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-s, commitment_months: 24}
  - {at: 2016-02-10, type: change-plan, plan: extra-total-xl}
  - {at: 2016-09-14, type: change-plan, plan: extra-total-l, id: five-on-xl}
  - {at: 2016-09-15, type: change-plan, plan: extra-total-l, id: six-on-xl}  # March to August
expect:
  accepted: [six-on-xl]
  refused: [five-on-xl]
  bills:
    2016-10: {monthly-fee: 300.00}
---
name: Read the other way, an EXTRA move up may be asked for in the one period of waiting
covers: [extra.13.j]
readings: {upgrade-wait: for-change}
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-20, type: change-plan, plan: extra-total-s}
  - {at: 2016-08-01, type: change-plan, plan: extra-total-l, id: up}
expect:
  accepted: [up]
  bills:
    2016-08: {monthly-fee: 160.00}
    2016-09: {monthly-fee: 300.00}
---
name: An EXTRA move down cannot skip a plan
covers: [extra.13.a]
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-l, commitment_months: 24}
  - {at: 2016-08-10, type: change-plan, plan: extra-total-s, id: two-steps}
  - {at: 2016-08-11, type: change-plan, plan: extra-total-m, id: one-step}
expect:
  accepted: [one-step]
  refused: [two-steps]
  bills:
    2016-09: {monthly-fee: 200.00}
---
name: An EXTRA move down stays in its family
covers: [extra.13.g]
account: A1
until: 2016-09-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-08-10, type: change-plan, plan: extra-mix-m, id: other-family}  # 175, the nearest fee below 200
  - {at: 2016-08-11, type: change-plan, plan: ht-other, id: other-terms}
  - {at: 2016-08-12, type: change-plan, plan: extra-total-s, id: same-family}
expect:
  accepted: [same-family]
  refused: [other-family, other-terms]
  bills:
    2016-09: {monthly-fee: 160.00}
---
name: One EXTRA commitment allows one move down
covers: [extra.13.e]
account: A1
until: 2018-02-28
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-l, commitment_months: 24}
  - {at: 2016-07-20, type: change-plan, plan: extra-total-m, id: first}
  - {at: 2017-12-31, type: change-plan, plan: extra-total-s, id: second}
  - {at: 2018-01-01, type: change-plan, plan: extra-total-s, id: after-commitment}
expect:
  accepted: [first, after-commitment]
  refused: [second]
  bills:
    2018-01: {monthly-fee: 200.00}
    2018-02: {monthly-fee: 160.00}
---
name: After an EXTRA move down, moving up waits one period
covers: [extra.13.j]
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-20, type: change-plan, plan: extra-total-s}
  - {at: 2016-08-31T23:59:59, type: change-plan, plan: extra-total-l, id: too-soon}
  - {at: 2016-09-01, type: change-plan, plan: extra-total-l, id: in-time}
expect:
  accepted: [in-time]
  refused: [too-soon]
  bills:
    2016-09: {monthly-fee: 160.00}
    2016-10: {monthly-fee: 300.00}
---
name: After an EXTRA move down, the signed plan is open at once
covers: [extra.13.k]
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-07-20, type: change-plan, plan: extra-total-s}
  - {at: 2016-08-10, type: change-plan, plan: extra-total-m, id: back}
expect:
  accepted: [back]
  bills:
    2016-08: {monthly-fee: 160.00}
    2016-09: {monthly-fee: 200.00}
---
name: An EXTRA line that moved up may return to its signed plan
covers: [extra.13.k]
readings: {return-to-signed-plan: always-free}
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-s, commitment_months: 24}
  - {at: 2016-02-10, type: change-plan, plan: extra-total-xl}
  - {at: 2016-05-10, type: change-plan, plan: extra-total-s, id: back}
expect:
  accepted: [back]
  bills:
    2016-06: {monthly-fee: 160.00}
---
name: A return to the signed EXTRA plan is refused when it counts as a move down
covers: [extra.13.b]
readings: {return-to-signed-plan: counts-as-downgrade}
account: A1
until: 2016-06-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-s, commitment_months: 24}
  - {at: 2016-02-10, type: change-plan, plan: extra-total-xl}
  - {at: 2016-05-10, type: change-plan, plan: extra-total-s, id: back}
expect:
  refused: [back]
  bills:
    2016-06: {monthly-fee: 400.00}
---
name: The plan below the signed EXTRA plan opens after the wait, from any height
covers: [extra.13.k]
account: A1
until: 2016-10-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-02-10, type: change-plan, plan: extra-total-xl}
  - {at: 2016-05-10, type: change-plan, plan: extra-total-s, id: early}
  - {at: 2016-09-20, type: change-plan, plan: extra-total-s, id: due}
expect:
  accepted: [due]
  refused: [early]
  bills:
    2016-10: {monthly-fee: 160.00}
---
name: A committed EXTRA line may move up to a plan known only by name
covers: [extra.13.b]
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-02-10, type: change-plan, plan: extra-total-plus-m, id: up}
expect:
  accepted: [up]
  bills:
    2016-02: {monthly-fee: 200.00}
    2016-03: {monthly-fee: 230.00}
---
name: A move to EXTRA by phone is confirmed and starts with the next period
covers: [extra.15.a, extra.12]
readings: {phone-change-date: period-end}
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: ht-other}
  - {at: 2016-04-16, type: change-plan, plan: extra-total-m, channel: phone, id: call}
expect:
  accepted: [call]
  bills:
    2016-04: {monthly-fee: 60.00}
    2016-05: {monthly-fee: 200.00, total: 210.00}
  notices:
    2016-04: {confirmation: 1}
---
name: A move to EXTRA by phone can start on the day of the call
covers: [extra.15.a, extra.15.b]
readings: {phone-change-date: at-call}
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: ht-other}
  - {at: 2016-04-16, type: change-plan, plan: extra-total-m, channel: phone, id: call}
expect:
  bills:
    2016-04: {monthly-fee: 130.00}  # 60 / 2 + 200 / 2
    2016-05: {monthly-fee: 200.00}
---
name: A written move to EXTRA always waits, and cannot be withdrawn
covers: [extra.12]
readings: {phone-change-date: at-call}
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: ht-other}
  - {at: 2016-04-16, type: change-plan, plan: extra-total-m, channel: written}
  - {at: 2016-04-18, type: withdraw, id: undo}
expect:
  refused: [undo]
  bills:
    2016-04: {monthly-fee: 60.00}
    2016-05: {monthly-fee: 200.00}
  notices:
    2016-04: {confirmation: 0}
---
name: A move to EXTRA is withdrawn on the seventh working day, a holiday not counted
covers: [extra.15.c]
account: A1
until: 2015-11-30
events:
  - {at: 2015-09-01, type: activate, plan: ht-other}
  - {at: 2015-09-28, type: change-plan, plan: extra-total-m, channel: phone, confirmed: 2015-10-01}
  - {at: 2015-10-13T23:59:59, type: withdraw, id: undo}  # 2, 5, 6, 7, 9, 12 and 13 October; the 8th is a holiday
expect:
  accepted: [undo]
  bills:
    2015-10: {monthly-fee: 60.00}
    2015-11: {monthly-fee: 60.00}
---
name: A move to EXTRA cannot be withdrawn on the eighth working day
covers: [extra.15.c]
account: A1
until: 2015-11-30
events:
  - {at: 2015-09-01, type: activate, plan: ht-other}
  - {at: 2015-09-28, type: change-plan, plan: extra-total-m, channel: phone, confirmed: 2015-10-01}
  - {at: 2015-10-14, type: withdraw, id: undo}
expect:
  refused: [undo]
  bills:
    2015-10: {monthly-fee: 200.00}
---
name: Withdrawing an EXTRA change gives the period's change back
covers: [extra.15.c]
account: A1
until: 2015-10-31
events:
  - {at: 2015-09-01, type: activate, plan: extra-prica-s}
  - {at: 2015-09-07, type: change-plan, plan: extra-total-m, channel: phone}
  - {at: 2015-09-16, type: withdraw, id: undo}
  - {at: 2015-09-17, type: change-plan, plan: extra-prica-m, id: again}
expect:
  accepted: [undo, again]
  bills:
    2015-10: {monthly-fee: 150.00}
---
name: A withdrawn EXTRA change that was already billed is corrected on the open bill
covers: [extra.15.b, extra.15.c]
readings: {phone-change-date: at-call}
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-25, type: change-plan, plan: extra-total-m, channel: phone}
  - {at: 2016-05-03, type: withdraw, id: undo}
expect:
  accepted: [undo]
  bills:
    2016-04: {total: 130.00}  # 100 x 24/30 + 200 x 6/30 + 10
    2016-05: {total: 90.00}  # 110 - 20
---
name: A total line becomes a group member after six paid bills
covers: [extra.18.a]
account: A1
until: 2016-08-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-s, commitment_months: 24, discount: 500.00}
  - {at: 2016-07-14T23:59:59, type: join-group, plan: flex-obitelj, id: five}
  - {at: 2016-07-15, type: join-group, plan: flex-obitelj, id: six}
expect:
  accepted: [six]
  refused: [five]
  bills:
    2016-07: {exit-fee: 0, total: 170.00}
  no_bills: [2016-08]
---
name: Mix L waits to become a group member even with no commitment
covers: [extra.18.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-mix-l}
  - {at: 2016-04-20, type: join-group, plan: tarifa-za-obitelj, id: three}
expect:
  refused: [three]
---
name: Mix M becomes a group member at once, iPhone or not
covers: [extra.18.a]
account: A1
until: 2016-02-29
events:
  - {at: 2016-01-01, type: activate, plan: extra-mix-m, commitment_months: 24, iphone: true}
  - {at: 2016-01-20, type: join-group, plan: ured-za-van-5000, id: join}
expect:
  accepted: [join]
  no_bills: [2016-02]
---
name: An iPhone makes a total line wait twelve paid bills for a group
covers: [extra.18.b]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-l, commitment_months: 24, iphone: true}
  - {at: 2017-01-14T23:59:59, type: join-group, plan: flex-team, id: eleven}
  - {at: 2017-01-15, type: join-group, plan: flex-team, id: twelve}
expect:
  accepted: [twelve]
  refused: [eleven]
---
name: The EXTRA iPhone wait does not apply to joining Plan za obitelj
covers: [obitelj.11.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-l, commitment_months: 24, iphone: true}
  - {at: 2016-09-20, type: join-group, plan: obitelj-l, id: eight}
expect:
  accepted: [eight]
---
name: An EXTRA line that will lead the group does not wait
covers: [extra.18.c]
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-l, commitment_months: 24, iphone: true}
  - {at: 2016-02-10, type: change-plan, plan: ured-za-van-5000, id: lead}
expect:
  accepted: [lead]
  bills:
    2016-02: {monthly-fee: 300.00}
    2016-03: {monthly-fee: 500.00}
---
name: The bill of the month at whose end a family dissolved is not one on the remaining plan
covers: [extra.13.h]
account: A1
until: 2017-01-31
events:
  - {at: 2016-06-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12}
  - {at: 2016-06-30, type: remove-member, line: L2, remaining_plan: extra-mix-xl}
  - {at: 2016-12-15, type: change-plan, plan: extra-mix-l, id: five-paid}  # July to November
  - {at: 2017-01-15, type: change-plan, plan: extra-mix-l, id: six-paid}
expect:
  refused: [five-paid]
  accepted: [six-paid]
