# An invented tariff with an opening discount, a yearly rise and an exit fee that is a share.
version: 2
terms: riser
market: hr
currency: EUR
illustrative: true
entry: {window: 2024-01-01}
usage: {call_unit: 60}
plans:
  - id: riser
    one_off: 5.00
    discounts: {percent: 50, periods: 3}
rises: {every: 04-01, inflation: true, floor: 0, percent: 3.9}
exit_fee: {percent: 98, at_present_fee: true}
prices:
  monthly_fee: 20.00
  call_minute: 0.20
  sms: 0.10
