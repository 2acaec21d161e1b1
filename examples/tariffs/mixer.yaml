# Two invented plans with the parts that the other examples leave out.
version: 2
terms: mixer
market: hr
currency: EUR
illustrative: true
entry: {window: 2024-01-01}
usage: {call_unit: 30}
plans:
  - id: mixer-s
    allowances:
      - {of: minutes, amount: 50, rollover: {periods: 2, ceiling: 80, order: oldest-first}}
      - {id: neighbours, of: minutes, amount: 20}
    discounts: {amount: 2.00, after: 1, periods: 2}
    prices: {monthly_fee: 9.00}
  - id: mixer-l
    allowances:
      - {of: minutes, amount: 200}
    one_off: {amount: -10.00, period: 2}
    prices: {monthly_fee: 18.00}
plan_change:
  up: {when: at-once}
  down: {fee: 4.00}
rises:
  - {on: 2025-07-01, amount: 1.50}
  - {every: 02-01, inflation: true, at_most: 5, of: [calls, sms]}
exit_fee: {percent: 50, lesser_of: true}
prices:
  call_minute: 0.20
  international_minute: 1.00
  premium_sms: 1.00
  sms: 0.10
  zones:
    on-net: ["01 49"]
    neighbours: ["+387", "+381", {code: "+382", from: 2025-01-01}]
    balkans: [BA, RS]
  rates:
    - {service: call, to: on-net, price: 0.05}
    - {service: call, to: fixed, price: 0.08, free_first: 10}
    - {service: call, to: neighbours, price: 0.40, per_call: 0.15, allowance: neighbours}
    - {service: call, to: [premium, special], price: 1.50}
    - {service: data, in: balkans, price: 0.50, increment: 100 kB, pass: {price: 3.00, hours: 24, includes: 200 MB}}
  caps:
    - {service: call, to: [premium, special], amount: 25.00, warn_at: [10.00, 20.00], then: block}
