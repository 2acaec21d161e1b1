# An invented tariff with two caps and a day pass.
version: 2
terms: capped
market: hr
currency: EUR
illustrative: true
entry: {window: 2024-01-01}
usage: {call_unit: 60}
plans:
  - id: capped
prices:
  monthly_fee: 20.00
  call_minute: 0.20
  sms: 0.10
  rates:
    - {service: data, price: 10.00, per: 1 GB}
    - {service: data, in: CH, price: 1.00}
    - {service: data, in: US, pass: {price: 5.00}}
  caps:
    - {service: data, in: home, amount: 60.00}
    - {service: data, in: CH, amount: 50.00, warn_at: 40.00, then: block}
