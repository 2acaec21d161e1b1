version: 1
terms: galeb
name: Galeb (illustrative)
operator: An invented operator
market: hr
currency: EUR
edition: {from: 2024-01-01, rule: galeb.1}

rules:
  - {id: galeb.1, kind: eligibility, text: "The plans are on sale from 2024."}
  - {id: galeb.2, kind: money, text: "Each plan has a monthly fee."}
  - {id: galeb.3, kind: limit, text: "Mali has 100 minutes and 2 GB. Veliki has 10 GB, and 500 minutes until they become unlimited in 2025."}
  - {id: galeb.4, kind: money, text: "Usage beyond an allowance is charged."}
  - {id: galeb.5, kind: money, text: "Calls are billed by the half minute."}
  - {id: galeb.6, kind: limit, text: "Data beyond the allowance is slowed."}
  - {id: galeb.7, kind: notice, text: "The subscriber is told when the minutes are used."}
  - {id: galeb.8, kind: transition, text: "A plan changes at the month's end."}
  - {id: galeb.9, kind: limit, text: "One change may be asked for each month."}
  - {id: galeb.10.a, kind: money, text: "Leaving in a commitment costs the remaining fees."}
  - {id: galeb.10.b, kind: money, text: "Or the discounts received, if they are less."}

plans:
  - id: galeb-mali
    name: Galeb Mali
    allowances:
      - {of: minutes, amount: 100, rule: galeb.3}
      - {of: data, amount: 2 GB, rule: galeb.3, then: {throttle_rule: galeb.6}}
  - id: galeb-veliki
    name: Galeb Veliki
    allowances:
      - {of: minutes, amount: 500, rule: galeb.3}
      - {of: minutes, amount: unlimited, from: 2025-01-01, rule: galeb.3}
      - {of: data, amount: 10 GB, rule: galeb.3, then: {throttle_rule: galeb.6}}

entry:
  window: {from: 2024-01-01, rule: galeb.1}
fees: {rule: galeb.2}
usage:
  overage_rule: galeb.4
  call_unit: {seconds: 30, rule: galeb.5}
  notices: {kinds: [minutes-used], rule: galeb.7}
plan_change:
  timing: {when: period-end, rule: galeb.8}
  once_a_period_rule: galeb.9
exit_fee: {rule: galeb.10.a, lesser_of_rule: galeb.10.b}
