# Plan za obitelj: who can be in a family, what each line costs, and options.
# The cases are model-labelled and the prices illustrative.
name: A family cannot start with one line
covers: [obitelj.8.a]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, id: alone}
expect:
  refused: [alone]
  no_bills: [2017-01]
---
name: A family on L cannot start with three lines
covers: [obitelj.8.b]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2, L3], id: three}
expect:
  refused: [three]
  no_bills: [2017-01]
---
name: A family on L holds two postpaid lines and four prepaid members
covers: [obitelj.8.b, obitelj.3.a, obitelj.6]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: L3, id: line-3}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true, id: prepaid-1}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true, id: prepaid-2}
  - {at: 2017-01-01, type: add-member, line: P3, prepaid: true, id: prepaid-3}
  - {at: 2017-01-01, type: add-member, line: P4, prepaid: true, id: prepaid-4}
  - {at: 2017-01-01, type: add-member, line: P5, prepaid: true, id: prepaid-5}
expect:
  accepted: [prepaid-1, prepaid-2, prepaid-3, prepaid-4]
  refused: [line-3, prepaid-5]
  bills:
    2017-01: {access-fee: 20.00, prepaid-member-fee: 20.00, top-up: 200.00}  # 2 x 10, 4 x 5, 4 x 50
---
name: A family on XL holds three postpaid lines and four prepaid members
covers: [obitelj.8.c, obitelj.3.a, obitelj.6]
account: A1
until: 2014-07-31
events:
  - {at: 2014-07-01, type: activate, plan: obitelj-xl, members: [L2]}
  - {at: 2014-07-01, type: add-member, line: L3, id: line-3}
  - {at: 2014-07-01, type: add-member, line: L4, id: line-4}
  - {at: 2014-07-01, type: add-member, line: P1, prepaid: true, id: prepaid-1}
  - {at: 2014-07-01, type: add-member, line: P2, prepaid: true, id: prepaid-2}
  - {at: 2014-07-01, type: add-member, line: P3, prepaid: true, id: prepaid-3}
  - {at: 2014-07-01, type: add-member, line: P4, prepaid: true, id: prepaid-4}
  - {at: 2014-07-01, type: add-member, line: P5, prepaid: true, id: prepaid-5}
expect:
  accepted: [line-3, prepaid-1, prepaid-2, prepaid-3, prepaid-4]
  refused: [line-4, prepaid-5]
  bills:
    2014-07: {access-fee: 30.00, prepaid-member-fee: 20.00, top-up: 200.00}  # 3 x 10, 4 x 5, 4 x 50
---
name: A family on XL+ holds three postpaid lines and four prepaid members
covers: [obitelj.8.c, obitelj.3.a, obitelj.6]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: L3, id: line-3}
  - {at: 2017-01-01, type: add-member, line: L4, id: line-4}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true, id: prepaid-1}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true, id: prepaid-2}
  - {at: 2017-01-01, type: add-member, line: P3, prepaid: true, id: prepaid-3}
  - {at: 2017-01-01, type: add-member, line: P4, prepaid: true, id: prepaid-4}
  - {at: 2017-01-01, type: add-member, line: P5, prepaid: true, id: prepaid-5}
expect:
  accepted: [line-3, prepaid-1, prepaid-2, prepaid-3, prepaid-4]
  refused: [line-4, prepaid-5]
  bills:
    2017-01: {access-fee: 30.00, prepaid-member-fee: 20.00, top-up: 200.00}  # 3 x 10, 4 x 5, 4 x 50
---
name: A family on XXL holds four postpaid lines and four prepaid members
covers: [obitelj.8.d, obitelj.3.a, obitelj.6]
account: A1
until: 2014-07-31
events:
  - {at: 2014-07-01, type: activate, plan: obitelj-xxl, members: [L2]}
  - {at: 2014-07-01, type: add-member, line: L3, id: line-3}
  - {at: 2014-07-01, type: add-member, line: L4, id: line-4}
  - {at: 2014-07-01, type: add-member, line: L5, id: line-5}
  - {at: 2014-07-01, type: add-member, line: P1, prepaid: true, id: prepaid-1}
  - {at: 2014-07-01, type: add-member, line: P2, prepaid: true, id: prepaid-2}
  - {at: 2014-07-01, type: add-member, line: P3, prepaid: true, id: prepaid-3}
  - {at: 2014-07-01, type: add-member, line: P4, prepaid: true, id: prepaid-4}
  - {at: 2014-07-01, type: add-member, line: P5, prepaid: true, id: prepaid-5}
expect:
  accepted: [line-3, line-4, prepaid-1, prepaid-2, prepaid-3, prepaid-4]
  refused: [line-5, prepaid-5]
  bills:
    2014-07: {access-fee: 40.00, prepaid-member-fee: 20.00, top-up: 200.00}  # 4 x 10, 4 x 5, 4 x 50
---
name: A family on XXL+ holds four postpaid lines and four prepaid members
covers: [obitelj.8.d, obitelj.3.a, obitelj.6]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: L3, id: line-3}
  - {at: 2017-01-01, type: add-member, line: L4, id: line-4}
  - {at: 2017-01-01, type: add-member, line: L5, id: line-5}
  - {at: 2017-01-01, type: add-member, line: P1, prepaid: true, id: prepaid-1}
  - {at: 2017-01-01, type: add-member, line: P2, prepaid: true, id: prepaid-2}
  - {at: 2017-01-01, type: add-member, line: P3, prepaid: true, id: prepaid-3}
  - {at: 2017-01-01, type: add-member, line: P4, prepaid: true, id: prepaid-4}
  - {at: 2017-01-01, type: add-member, line: P5, prepaid: true, id: prepaid-5}
expect:
  accepted: [line-3, line-4, prepaid-1, prepaid-2, prepaid-3, prepaid-4]
  refused: [line-5, prepaid-5]
  bills:
    2017-01: {access-fee: 40.00, prepaid-member-fee: 20.00, top-up: 200.00}  # 4 x 10, 4 x 5, 4 x 50
---
name: A family that takes XL on 5 August 2014 keeps it
covers: [obitelj.2.d, obitelj.4.c]
account: A1
until: 2017-01-31
events:
  - {at: 2014-08-05T23:59:59, type: activate, plan: obitelj-xl, members: [L2], id: last-day}
  - {at: 2017-01-10T10:00:00, type: sms, to: national, count: 501}
expect:
  accepted: [last-day]
  bills:
    2017-01: {monthly-fee: 400.00, sms: 0.39}
---
name: No family can start on XL from 6 August 2014
covers: [obitelj.2.c]
account: A1
until: 2014-08-31
events:
  - {at: 2014-08-06, type: activate, plan: obitelj-xl, members: [L2], id: closed}
expect:
  refused: [closed]
  no_bills: [2014-08]
---
name: No family can start on XXL from 6 August 2014
covers: [obitelj.2.c]
account: A1
until: 2014-08-31
events:
  - {at: 2014-08-06, type: activate, plan: obitelj-xxl, members: [L2], id: closed}
expect:
  refused: [closed]
  no_bills: [2014-08]
---
name: A family already on XXL can be billed from a later date
covers: [obitelj.2.d]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl, members: [L2], existing_customer: true, id: kept}
expect:
  accepted: [kept]
  bills:
    2017-01: {total: 620.00}
---
name: A family cannot move to a closed plan
covers: [obitelj.2.c]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10, type: change-plan, plan: obitelj-xl, id: to-xl}
  - {at: 2017-01-11, type: change-plan, plan: obitelj-xxl, id: to-xxl}
expect:
  refused: [to-xl, to-xxl]
  bills:
    2017-02: {monthly-fee: 250.00}
---
name: The family terms bill alike before and after their edition's date
covers: [obitelj.30]
account: A1
until: 2016-10-31
events:
  - {at: 2016-09-01, type: activate, plan: obitelj-l, members: [L2], id: start}
expect:
  accepted: [start]
  bills:
    2016-09: {total: 270.00}
    2016-10: {total: 270.00}
---
name: A family's first and last months go by days
covers: [obitelj.6]
account: A1
until: 2017-10-31
events:
  - {at: 2017-06-16, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-09-10, type: terminate}
expect:
  bills:
    2017-06: {monthly-fee: 125.00, access-fee: 10.00}  # 15/30
    2017-09: {monthly-fee: 83.33, access-fee: 6.67, total: 90.00}  # 10/30
  no_bills: [2017-10]
---
name: A further line pays the access fee for its days in the family and leaves for any plan
covers: [obitelj.6, obitelj.10.a, obitelj.10.g]
account: A1
until: 2017-07-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-16, type: add-member, line: L3, id: joins}
  - {at: 2017-06-06, type: remove-member, line: L3, plan: extra-prica-xs, id: leaves}
expect:
  accepted: [joins, leaves]
  bills:
    2017-04: {access-fee: 25.00}  # 20 + 10 x 15/30
    2017-05: {access-fee: 30.00}
    2017-06: {access-fee: 30.00, exit-fee: 0}  # 20 + 10 x 6/30, and 10 x 24/30 on its own plan
    2017-07: {total: 530.00}  # 470 + 60
---
name: Lines from EXTRA mix, total and their kin join a family after six paid bills
covers: [obitelj.11.a]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-mix-s, paid_bills: 5, id: mix}
  - {at: 2017-01-10, type: add-member, line: L4, from_plan: extra-total-xxl, paid_bills: 5, id: total}
  - {at: 2017-01-10, type: add-member, line: L5, from_plan: extra-total-plus-s, paid_bills: 5, id: total-plus}
  - {at: 2017-01-10, type: add-member, line: L6, from_plan: extra-obitelj-plus-m, paid_bills: 5, id: obitelj-plus}
  - {at: 2017-01-10, type: add-member, line: L7, from_plan: extra-mix-s, paid_bills: 6, id: mix-at-six}
  - {at: 2017-01-10, type: add-member, line: L8, from_plan: extra-obitelj-plus-m, paid_bills: 6, id: obitelj-plus-at-six}
expect:
  accepted: [mix-at-six, obitelj-plus-at-six]
  refused: [mix, total, total-plus, obitelj-plus]
  bills:
    2017-02: {access-fee: 40.00}
---
name: Lines from the Plan za range join a family after twelve paid bills
covers: [obitelj.11.c]
account: A1
until: 2017-02-28
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: plan-za-surfanje-m, paid_bills: 11, id: surfanje}
  - {at: 2017-01-10, type: add-member, line: L4, from_plan: plan-za-zabavu-xxl, paid_bills: 11, id: zabava}
  - {at: 2017-01-10, type: add-member, line: L5, from_plan: plan-za-mlade, paid_bills: 11, id: mladi}
  - {at: 2017-01-10, type: add-member, line: L6, from_plan: plan-za-mlade, paid_bills: 12, id: mladi-at-twelve}
expect:
  accepted: [mladi-at-twelve]
  refused: [surfanje, zabava, mladi]
  bills:
    2017-02: {access-fee: 30.00}
---
name: Lines from other plans join a family at once, committed or not
covers: [obitelj.11.d, obitelj.9.c]
account: A1
until: 2017-01-31
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-01, type: add-member, line: L3, from_plan: extra-prica-m, commitment_months: 20, discount: 500.00, id: committed}
  - {at: 2017-01-01, type: add-member, line: L4, from_plan: aha-50, id: aha}
expect:
  accepted: [committed, aha]
  bills:
    2017-01: {exit-fee: 0, access-fee: 40.00}
---
name: An EXTRA total line joins another's family on the day its sixth bill is paid
covers: [obitelj.11.a]
account: A1
until: 2017-08-31
events:
  - {at: 2017-01-01, type: activate, plan: extra-total-s, commitment_months: 24, discount: 900.00}
  - {at: 2017-07-14, type: join-group, plan: obitelj-l, id: five-paid}
  - {at: 2017-07-15, type: join-group, plan: obitelj-l, id: six-paid}
expect:
  accepted: [six-paid]
  refused: [five-paid]
  bills:
    2017-07: {monthly-fee: 160.00, exit-fee: 0}
  no_bills: [2017-08]
---
name: A family's lines switch paid options on and off
covers: [obitelj.13.a]
account: A1
until: 2017-08-31
events:
  - {at: 2017-06-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-06-16, type: add-option, line: L2, option: maxtv-to-go, id: added}
  - {at: 2017-07-31, type: remove-option, line: L2, option: maxtv-to-go, id: removed}
expect:
  accepted: [added, removed]
  bills:
    2017-06: {option: 19.50}  # 39 x 15/30
    2017-08: {option: 0}
---
name: A line barred by the family's lead gets no paid option until the bar is lifted
covers: [obitelj.13.a, obitelj.13.b]
account: A1
until: 2017-07-31
events:
  - {at: 2017-06-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-06-02, type: bar-options, line: L2, id: bar}
  - {at: 2017-06-03, type: add-option, line: L2, option: extra-gb, id: barred}
  - {at: 2017-06-04, type: add-option, option: extra-gb, id: lead}
  - {at: 2017-07-02, type: bar-options, line: L2, barred: false, id: lift}
  - {at: 2017-07-03, type: add-option, line: L2, option: extra-gb, id: free-again}
expect:
  accepted: [bar, lead, lift, free-again]
  refused: [barred]
  bills:
    2017-06: {option: 45.00}
    2017-07: {option: 45.00}
---
name: Basic MAXtv To GO is free on XL for the family's lead alone
covers: [obitelj.4.e]
account: A1
until: 2014-08-31
events:
  - {at: 2014-06-01, type: activate, plan: obitelj-xl, members: [L2]}
  - {at: 2014-06-01, type: add-option, option: maxtv-to-go, id: lead}
  - {at: 2014-07-01, type: add-option, line: L2, option: maxtv-to-go}
  - {at: 2014-08-01, type: add-option, option: maxtv-to-go-sportski-plus}
expect:
  accepted: [lead]
  bills:
    2014-06: {option: 0}
    2014-07: {option: 39.00}
    2014-08: {option: 108.00}  # 39 + 69
---
name: Sportski Plus is free on XXL for the family's lead alone
covers: [obitelj.4.e]
account: A1
until: 2014-07-31
events:
  - {at: 2014-06-01, type: activate, plan: obitelj-xxl, members: [L2]}
  - {at: 2014-06-01, type: add-option, option: maxtv-to-go-sportski-plus, id: lead}
  - {at: 2014-07-01, type: add-option, line: L2, option: maxtv-to-go-sportski-plus}
expect:
  accepted: [lead]
  bills:
    2014-06: {option: 0}
    2014-07: {option: 69.00}
---
name: Usage on the day that a family dissolves still draws on the family's allowance
covers: [obitelj.10.c]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-04-02, type: sms, to: national, count: 200}
  - {at: 2016-04-30T09:00:00, type: remove-member, line: L1, remaining_plan: extra-mix-s}
  - {at: 2016-04-30T12:00:00, type: sms, to: national, line: L2}  # the 201st
expect:
  bills: {2016-04: {sms: 0.39}}
