# A plan of third terms is a step between two others from the day of its edition.
# The cases are model-labelled and the prices illustrative.
name: An EXTRA plan stands between a family and a cheaper group plan from 18 April 2015
prices: {extra-total-m: {monthly_fee: 235.00}}  # between 250 and 220
account: A1
events:
  - {at: 2014-03-01, type: activate, line: L1, plan: obitelj-l, members: [M1], commitment_months: 24}
  - {at: 2014-03-01, type: activate, line: L2, plan: obitelj-l, members: [M2], commitment_months: 24}
  - {at: 2015-04-17, type: change-plan, line: L1, plan: flex-obitelj, id: before}
  - {at: 2015-04-18, type: change-plan, line: L2, plan: flex-obitelj, id: from}
expect: {accepted: [before], refused: [from]}
---
name: A family plan stands between AHA! 200 and a cheaper plan from 1 October 2016
prices: {obitelj-l: {monthly_fee: 195.00}, ht-other: {monthly_fee: 190.00}}
account: A1
events:
  - {at: 2010-07-01, type: activate, line: L1, plan: aha-200, commitment_months: 24}
  - {at: 2010-07-01, type: activate, line: L2, plan: aha-200, commitment_months: 24}
  - {at: 2015-08-01, type: commit, line: L1, commitment_months: 24}
  - {at: 2015-08-01, type: commit, line: L2, commitment_months: 24}
  - {at: 2016-09-30, type: change-plan, line: L1, plan: ht-other, id: before}
  - {at: 2016-10-01, type: change-plan, line: L2, plan: ht-other, id: from}
expect: {accepted: [before], refused: [from]}
---
name: M stands between AHA! 200 and a cheaper plan from 1 April 2026
prices: {m: {monthly_fee: 25.90}, ht-other: {monthly_fee: 190.00}}  # 200 and 190 HRK are 26.54 and 25.22 EUR
account: A1
events:
  - {at: 2010-07-01, type: activate, line: L1, plan: aha-200, commitment_months: 24}
  - {at: 2010-07-01, type: activate, line: L2, plan: aha-200, commitment_months: 24}
  - {at: 2025-02-01, type: commit, line: L1, commitment_months: 24}
  - {at: 2025-02-01, type: commit, line: L2, commitment_months: 24}
  - {at: 2026-03-31, type: change-plan, line: L1, plan: ht-other, id: before}
  - {at: 2026-04-01, type: change-plan, line: L2, plan: ht-other, id: from}
expect: {accepted: [before], refused: [from]}
