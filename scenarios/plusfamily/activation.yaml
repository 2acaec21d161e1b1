# PlusFamily: who may take the plans, and how many lines they hold.
# The cases are model-labelled and the prices illustrative.
name: A new customer cannot take PlusFamily on 19 May 2013
covers: [plusfamily.1]
account: A1
events:
  - {at: 2013-05-19T23:59:59, type: activate, plan: plusfamily-40, id: start}
expect:
  refused: [start]
  no_bills: [2013-05]
---
name: A new customer can take PlusFamily on 20 May 2013
covers: [plusfamily.1, plusfamily.2]
account: A1
events:
  - {at: 2013-05-20, type: activate, plan: plusfamily-60, id: start}
expect:
  accepted: [start]
  bills:
    2013-05: {total: 23.23}  # 12 of 31 days
---
name: A customer of the 2012 edition holds PlusFamily 40 through the change of terms
covers: [plusfamily.23]
account: A1
until: 2013-05-31
events:
  - {at: 2012-02-10, type: activate, plan: plusfamily-40, existing_customer: true, id: start}
expect:
  accepted: [start]
  bills:
    2012-02: {total: 27.59}  # 20 of 29 days
    2013-05: {total: 40.00}
---
name: No one held PlusFamily before 10 February 2012
covers: [plusfamily.23]
account: A1
events:
  - {at: 2012-02-09, type: activate, plan: plusfamily-40, existing_customer: true, id: start}
expect:
  refused: [start]
  no_bills: [2012-02]
---
name: PlusFamily 60 was not in the 2012 edition
covers: [plusfamily.1]
account: A1
events:
  - {at: 2013-05-19, type: activate, plan: plusfamily-60, existing_customer: true, id: start}
expect:
  refused: [start]
  no_bills: [2013-05]
---
name: A business cannot take PlusFamily
covers: [plusfamily.2]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40, business: true, id: start}
expect:
  refused: [start]
  no_bills: [2015-06]
---
name: PlusFamily 40 holds 2 postpaid lines and 2 prepaid members
covers: [plusfamily.15.a]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: L2, id: last-postpaid}
  - {at: 2015-06-01, type: add-member, line: L3, id: extra-postpaid}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P2, prepaid: true, id: last-prepaid}
  - {at: 2015-06-01, type: add-member, line: P3, prepaid: true, id: extra-prepaid}
expect:
  accepted: [last-postpaid, last-prepaid]
  refused: [extra-postpaid, extra-prepaid]
  bills:
    2015-06: {minimum-spend: 40.00, prepaid-member-fee: 4.00, total: 44.00}
---
name: PlusFamily 60 holds 3 postpaid lines and 3 prepaid members
covers: [plusfamily.15.b]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, members: [L2]}
  - {at: 2015-06-01, type: add-member, line: L3, id: last-postpaid}
  - {at: 2015-06-01, type: add-member, line: L4, id: extra-postpaid}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P2, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P3, prepaid: true, id: last-prepaid}
  - {at: 2015-06-01, type: add-member, line: P4, prepaid: true, id: extra-prepaid}
expect:
  accepted: [last-postpaid, last-prepaid]
  refused: [extra-postpaid, extra-prepaid]
  bills:
    2015-06: {minimum-spend: 60.00, prepaid-member-fee: 6.00, total: 66.00}
---
name: PlusFamily 80 holds 3 postpaid lines and 3 prepaid members
covers: [plusfamily.15.c]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-80, members: [L2]}
  - {at: 2015-06-01, type: add-member, line: L3, id: last-postpaid}
  - {at: 2015-06-01, type: add-member, line: L4, id: extra-postpaid}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P2, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P3, prepaid: true, id: last-prepaid}
  - {at: 2015-06-01, type: add-member, line: P4, prepaid: true, id: extra-prepaid}
expect:
  accepted: [last-postpaid, last-prepaid]
  refused: [extra-postpaid, extra-prepaid]
  bills:
    2015-06: {minimum-spend: 80.00, prepaid-member-fee: 6.00, total: 86.00}
---
name: PlusFamily 120 holds 4 postpaid lines and 4 prepaid members
covers: [plusfamily.15.d]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-120, members: [L2, L3]}
  - {at: 2015-06-01, type: add-member, line: L4, id: last-postpaid}
  - {at: 2015-06-01, type: add-member, line: L5, id: extra-postpaid}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P2, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P3, prepaid: true}
  - {at: 2015-06-01, type: add-member, line: P4, prepaid: true, id: last-prepaid}
  - {at: 2015-06-01, type: add-member, line: P5, prepaid: true, id: extra-prepaid}
expect:
  accepted: [last-postpaid, last-prepaid]
  refused: [extra-postpaid, extra-prepaid]
  bills:
    2015-06: {minimum-spend: 120.00, prepaid-member-fee: 8.00, total: 128.00}
---
name: PlusFamily members come and go at the same minimum
covers: [plusfamily.15.e]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-05, type: add-member, line: L2, id: in}
  - {at: 2015-06-10, type: remove-member, line: L2, id: out}
  - {at: 2015-06-15, type: add-member, line: L3, id: in-again}
expect:
  accepted: [in, out, in-again]
  bills:
    2015-06: {total: 40.00}
---
name: A fourth PlusFamily line needs the 120 plan
covers: [plusfamily.15.f]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-60, existing_customer: true, members: [L2, L3]}
  - {at: 2015-06-02, type: change-plan, plan: plusfamily-40, id: too-small}
  - {at: 2015-06-16, type: change-plan, plan: plusfamily-80}
  - {at: 2015-06-17, type: add-member, line: L4, id: on-80}
  - {at: 2015-07-01, type: change-plan, plan: plusfamily-120}
  - {at: 2015-07-02, type: add-member, line: L4, id: on-120}
expect:
  accepted: [on-120]
  refused: [too-small, on-80]
  bills:
    2015-06: {total: 70.00}  # 60 / 2 + 80 / 2
    2015-07: {total: 120.00}
---
name: A PlusFamily member may leave for a commercial plan, but the signatory not before it
covers: [plusfamily.4.l]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-60, commitment_months: 24, discount: 100.00, members: [L2, L3]}
  - {at: 2015-06-10, type: remove-member, line: L3, plan: eronet-commercial-low, id: member}
  - {at: 2015-06-11, type: remove-member, line: L1, id: signatory}
  - {at: 2015-06-12, type: change-plan, plan: eronet-commercial-high, id: signatory-moves}
expect:
  accepted: [member]
  refused: [signatory, signatory-moves]
  bills:
    2015-06: {exit-fee: 0, total: 80.00}  # 60 + 30 x 20/30
---
name: A PlusFamily line may pass to a company while the customer stays bound
covers: [plusfamily.4.v, plusfamily.4.w, plusfamily.19]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 12, discount: 120.00, members: [L2]}
  - {at: 2015-03-10, type: remove-member, line: L2, to_company: true, plan: eronet-business, id: leave}
  - {at: 2015-06-30, type: terminate}
expect:
  accepted: [leave]
  bills:
    2015-03: {exit-fee: 0, total: 40.00}
    2015-06: {exit-fee: 240.00}
---
name: A line that passes to a company cannot take a private PlusFamily plan
covers: [plusfamily.4.w]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, members: [L2]}
  - {at: 2015-03-10, type: remove-member, line: L2, to_company: true, plan: plusfamily-60, id: leave}
expect:
  refused: [leave]
---
name: A committed line joins PlusFamily only if its new owner takes on its obligations
covers: [plusfamily.4.s, plusfamily.4.t]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2015-03-10, type: add-member, line: L2, from_plan: eronet-business, commitment_months: 4, new_owner: true, id: unsigned}
  - {at: 2015-03-11, type: add-member, line: L2, from_plan: eronet-business, commitment_months: 4, new_owner: true, takes_over: true, id: signed}
expect:
  accepted: [signed]
  refused: [unsigned]
  bills:
    2015-02: {budget_left: 240.00}
    2015-03: {budget_left: 40.00, exit-fee: 0, total: 40.00}  # 240 - 4 x 50
---
name: What the PlusFamily budget cannot cover of a joining line is billed
covers: [plusfamily.4.t, plusfamily.4.u]
account: A1
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40, commitment_months: 24}
  - {at: 2015-03-11, type: add-member, line: L2, from_plan: eronet-business, commitment_months: 6, new_owner: true, takes_over: true, id: signed}
expect:
  accepted: [signed]
  bills:
    2015-03: {budget_left: 0, exit-fee: 60.00, total: 100.00}  # 6 x 50 - 240
