name: A lead that leaves takes its commitment and handset to its own plan
account: A1
until: 2018-11-30
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2018-03-01, type: buy-device, price: 2000.00, benefit: 800.00, instalments: 12, commitment_months: 12}
  - {at: 2018-06-30, type: remove-member, line: L1, new_lead: L2, plan: extra-total-xxl}
  - {at: 2018-09-30, type: terminate, line: L1}
expect:
  bills:
    2018-07: {monthly-fee: 1030.00, discount: -50.00, instalment: 100.00}  # 450 + 30 + 550
    2018-09: {exit-fee: 950.00, instalment: 700.00}  # the lesser of 5 x 450 and 800 + 3 x 50; 12 less 5 billed
    2018-10: {monthly-fee: 480.00, instalment: 0}
---
name: The family that a committed lead has left ends free of that lead's commitment
account: A1
until: 2018-08-31
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3], commitment_months: 24, discount: 1500.00}
  - {at: 2018-05-31, type: remove-member, line: L1, new_lead: L2}
  - {at: 2018-06-30, type: terminate, line: L2}
  - {at: 2018-08-31, type: terminate, line: L1}
expect:
  bills:
    2018-06: {exit-fee: 0}
    2018-08: {exit-fee: 1500.00, monthly-fee: 0}  # the lesser of 18 x 450 and 1500
---
name: Instalments outlast a family that dissolves
account: A1
until: 2018-12-31
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2018-03-10, type: buy-device, line: L2, price: 900.00, instalments: 6}
  - {at: 2018-04-30, type: remove-member, line: L2}
expect:
  bills:
    2018-05: {total: 150.00}
    2018-09: {total: 150.00}
  no_bills: [2018-10]
---
name: A member that ends its contract pays its own exit fee, reduction and instalments
covers: [obitelj.15.a, obitelj.20.b]
account: A1
until: 2018-08-31
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3], commitment_months: 24, discount: 3000.00}
  - {at: 2018-04-01, type: buy-device, line: L3, price: 1900.00, benefit: 500.00, instalments: 12, commitment_months: 12, direct_debit_discount: true}
  - {at: 2018-07-31, type: terminate, line: L3, id: ends}
expect:
  accepted: [ends]
  bills:
    2018-07: {exit-fee: 240.00, clawback: 200.00, instalment: 1000.00}  # 8 x 30; 12 less 2 billed
    2018-08: {total: 500.00}  # 450 + 30 + 2 x 10
---
name: A family dissolves when its second line ends its contract, and the lead stays bound
account: A1
until: 2018-09-30
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 4000.00}
  - {at: 2018-06-30, type: terminate, line: L2}
  - {at: 2018-09-30, type: terminate, id: lead}
expect:
  accepted: [lead]
  no_bills: [2018-07]
  bills:
    2018-06: {exit-fee: 0}
    2018-09: {exit-fee: 1250.00}  # 5 x 250
---
name: A family moves to an individual plan, and its other lines leave with the period
account: A1
until: 2018-06-30
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2018-03-05, type: add-member, line: P1, prepaid: true}
  - {at: 2018-03-05, type: buy-device, line: L3, price: 480.00, instalments: 12}
  - {at: 2018-04-10, type: change-plan, plan: extra-total-xl, id: down}
  - {at: 2018-04-11, type: change-plan, plan: extra-total-xxl, id: up}
expect:
  refused: [down]  # a lead moves down only after 12 paid bills
  accepted: [up]
  bills:
    2018-04: {monthly-fee: 510.00}
    2018-05: {monthly-fee: 550.00, access-fee: 10.00, top-up: 0, instalment: 40.00}
---
name: A line keeps its commitment and instalments when it joins a family of the same account
account: A1
until: 2018-12-31
events:
  - {at: 2018-01-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2018-01-01, type: activate, line: S1, plan: extra-prica-m, commitment_months: 24, discount: 900.00}
  - {at: 2018-01-02, type: buy-device, line: S1, price: 1440.00, instalments: 24}
  - {at: 2018-05-01, type: add-member, line: S1, id: joins}
  - {at: 2018-12-31, type: terminate, line: S1}
expect:
  accepted: [joins]
  bills:
    2018-05: {monthly-fee: 510.00, instalment: 60.00}  # 450 + 2 x 30
    2018-12: {exit-fee: 360.00, instalment: 780.00}  # 12 x 30; 13 x 60
---
name: Each line pays back its own reduction when the direct debit is cancelled
covers: [obitelj.20.a]
account: A1
until: 2018-07-31
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2018-03-01, type: commit, commitment_months: 12, discount: 300.00, direct_debit_discount: true}
  - {at: 2018-03-15, type: commit, line: L2, commitment_months: 12, discount: 300.00, direct_debit_discount: true}
  - {at: 2018-04-01, type: commit, line: L3, commitment_months: 12, discount: 300.00, direct_debit_discount: true}
  - {at: 2018-05-31, type: remove-member, line: L3, plan: extra-prica-s}
  - {at: 2018-07-02, type: cancel-direct-debit}
expect:
  bills: {2018-07: {clawback: 600.00}}
---
name: A departing lead counts its one step among the plans of all terms
covers: [obitelj.10.e]
account: A1
until: 2019-04-30
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2019-04-01, type: remove-member, line: L1, new_lead: L2, plan: extra-mix-xl, id: top-of-mix}
  - {at: 2019-04-01, type: remove-member, line: L1, new_lead: L2, plan: extra-total-xl, id: next}
expect:
  refused: [top-of-mix]  # 400 lies between 450 and 375
  accepted: [next]
---
name: Among all plans, an individual one lies between two family plans
readings: {next-lower-among: all-plans}
account: A1
until: 2019-04-30
events:
  - {at: 2018-03-01, type: activate, plan: obitelj-xxl-plus, members: [L2], commitment_months: 24}
  - {at: 2019-04-01, type: change-plan, plan: obitelj-xl-plus, id: down}
expect:
  refused: [down]  # 550 lies between 650 and 450
---
name: A move down that a dissolution overtakes was never made
account: A1
until: 2016-06-30
events:
  - {at: 2014-08-01, type: activate, plan: obitelj-xl, members: [L2], commitment_months: 24}
  - {at: 2015-08-15, type: change-plan, plan: obitelj-l, id: overtaken}
  - {at: 2015-08-15, type: remove-member, line: L2, remaining_plan: plan-za-zabavu-xl}
  - {at: 2015-09-01, type: change-plan, plan: extra-total-xxl}
  - {at: 2016-05-01, type: change-plan, plan: extra-total-xl, id: down}
expect:
  accepted: [overtaken, down]  # clause 10 has no limit of one move, and no change under clause 18 was carried out
  bills: {2016-06: {monthly-fee: 400.00}}
