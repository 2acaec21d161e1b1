# An invented tariff with minutes that roll over, and blocks of data that are bought automatically.
version: 2
terms: saver
market: hr
currency: EUR
illustrative: true
entry: {window: 2024-01-01}
usage: {call_unit: 60}
plans:
  - id: saver
    allowances:
      - {of: minutes, amount: 100, rollover: 2}
      - of: data
        amount: 1.25 GB
        then:
          blocks: {size: 100 MB, price: 2.00, most: 3}
          throttle: true
prices:
  monthly_fee: 12.00
  call_minute: 0.20
  sms: 0.10
