# An invented tariff with increments, time bands, prefixes and a short number.
version: 2
terms: clock
market: hr
currency: EUR
illustrative: true
entry: {window: 2024-01-01}
plans:
  - id: clock
prices:
  monthly_fee: 10.00
  sms: 0.10
  bands:
    off-peak:
      - {days: weekdays, from: "19:00", until: "07:00"}
      - {days: [weekends, holidays]}
  rates:
    - {service: call, to: national, band: off-peak, price: 0.30, increment: 60/1, free_up_to: 3}
    - {service: call, to: national, price: 0.60, increment: 60/1, free_up_to: 3}
    - {service: call, to: "+1", price: 0.10, increment: 60}
    - {service: call, to: "+1876", price: 0.90, increment: 60}
    - {service: call, to: "+212", price: 0.50, increment: 60}
    - {service: call, to: international, price: 2.00, increment: 60}
    - {service: call, to: "11888", per_call: 1.00}
