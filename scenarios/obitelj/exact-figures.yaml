# Plan za obitelj: each listed plan, and the longest call to the second.
# The cases are model-labelled and the prices illustrative.
name: From each plan that has a wait, a line that is one paid bill short cannot join
covers: [obitelj.11.a, obitelj.11.c]
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-mix-s, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-mix-m, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-mix-l, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-mix-xl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-s, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-m, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-l, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-xl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-xxl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-plus-s, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-plus-m, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-plus-l, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-plus-xl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-total-plus-xxl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-obitelj-plus-m, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-obitelj-plus-l, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-obitelj-plus-xl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-obitelj-plus-xxl, paid_bills: 5}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: plan-za-surfanje-m, paid_bills: 11}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: plan-za-surfanje-l, paid_bills: 11}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: plan-za-zabavu-xl, paid_bills: 11}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: plan-za-zabavu-xxl, paid_bills: 11}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: plan-za-mlade, paid_bills: 11}
  - {at: 2017-01-10, type: add-member, line: L3, from_plan: extra-mix-s, paid_bills: 6, id: in-time}
expect:
  refused: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24]
  accepted: [in-time]
---
name: From each exempt plan, a committed line leads a cheaper family after 7 paid bills, not 12
covers: [obitelj.11.b]
prices: {obitelj-l: {monthly_fee: 120.00}}
account: A1
events:
  - {at: 2016-10-01, type: activate, line: L1, plan: extra-mix-s, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L2, plan: extra-mix-m, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L3, plan: extra-mix-l, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L4, plan: extra-mix-xl, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L5, plan: extra-total-s, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L6, plan: extra-total-m, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L7, plan: extra-total-l, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L8, plan: extra-total-xl, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L9, plan: extra-total-xxl, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L10, plan: extra-total-plus-s, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L11, plan: extra-total-plus-m, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L12, plan: extra-total-plus-l, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L13, plan: extra-total-plus-xl, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L14, plan: extra-total-plus-xxl, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L15, plan: extra-obitelj-plus-m, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L16, plan: extra-obitelj-plus-l, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L17, plan: extra-obitelj-plus-xl, commitment_months: 24}
  - {at: 2016-10-01, type: activate, line: L18, plan: extra-obitelj-plus-xxl, commitment_months: 24}
  - {at: 2017-05-20, type: change-plan, line: L1, plan: obitelj-l, members: [M1]}
  - {at: 2017-05-20, type: change-plan, line: L2, plan: obitelj-l, members: [M2]}
  - {at: 2017-05-20, type: change-plan, line: L3, plan: obitelj-l, members: [M3]}
  - {at: 2017-05-20, type: change-plan, line: L4, plan: obitelj-l, members: [M4]}
  - {at: 2017-05-20, type: change-plan, line: L5, plan: obitelj-l, members: [M5]}
  - {at: 2017-05-20, type: change-plan, line: L6, plan: obitelj-l, members: [M6]}
  - {at: 2017-05-20, type: change-plan, line: L7, plan: obitelj-l, members: [M7]}
  - {at: 2017-05-20, type: change-plan, line: L8, plan: obitelj-l, members: [M8]}
  - {at: 2017-05-20, type: change-plan, line: L9, plan: obitelj-l, members: [M9]}
  - {at: 2017-05-20, type: change-plan, line: L10, plan: obitelj-l, members: [M10]}
  - {at: 2017-05-20, type: change-plan, line: L11, plan: obitelj-l, members: [M11]}
  - {at: 2017-05-20, type: change-plan, line: L12, plan: obitelj-l, members: [M12]}
  - {at: 2017-05-20, type: change-plan, line: L13, plan: obitelj-l, members: [M13]}
  - {at: 2017-05-20, type: change-plan, line: L14, plan: obitelj-l, members: [M14]}
  - {at: 2017-05-20, type: change-plan, line: L15, plan: obitelj-l, members: [M15]}
  - {at: 2017-05-20, type: change-plan, line: L16, plan: obitelj-l, members: [M16]}
  - {at: 2017-05-20, type: change-plan, line: L17, plan: obitelj-l, members: [M17]}
  - {at: 2017-05-20, type: change-plan, line: L18, plan: obitelj-l, members: [M18]}
expect:
  accepted: [19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36]
---
name: A family's call that is billed by the second ends after 5,400 of them
covers: [obitelj.12]
prices: {obitelj: {call_unit_seconds: 1, premium_minute: 6.00}}
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: call, to: premium, seconds: 5500}
expect:
  bills:
    2017-01: {calls: 540.00}  # 0.10 a second
---
name: Calls inside the network leave the minutes of XL+ alone
covers: [obitelj.4.a]
prices: {obitelj-xl-plus: {included_minutes: 10}}
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: call, to: on-net, seconds: 1200}
  - {at: 2017-01-11T10:00:00, type: call, to: national, seconds: 660}
expect:
  bills:
    2017-01: {calls: 0.99}  # the eleventh national minute
---
name: Calls inside the network leave the minutes of XXL+ alone
covers: [obitelj.4.a]
prices: {obitelj-xxl-plus: {included_minutes: 10}}
account: A1
events:
  - {at: 2017-01-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-01-10T10:00:00, type: call, to: on-net, seconds: 1200}
  - {at: 2017-01-11T10:00:00, type: call, to: national, seconds: 660}
expect:
  bills:
    2017-01: {calls: 0.99}  # the eleventh national minute
