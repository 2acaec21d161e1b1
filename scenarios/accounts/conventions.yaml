name: The last instalment makes the sum exact
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-05, type: buy-device, price: 500.00, instalments: 3}
expect:
  bills: {2016-01: {instalment: 166.67}, 2016-02: {instalment: 166.67}, 2016-03: {instalment: 166.66}}
---
name: The first instalment makes the sum exact
readings: {instalment-remainder: first}
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-05, type: buy-device, price: 500.00, instalments: 3}
expect:
  bills: {2016-01: {instalment: 166.66}, 2016-02: {instalment: 166.67}, 2016-03: {instalment: 166.67}}
---
name: Equal instalments come to a cent more
readings: {instalment-remainder: equal-instalments}
account: A1
until: 2016-03-31
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s}
  - {at: 2016-01-05, type: buy-device, price: 500.00, instalments: 3}
expect:
  bills: {2016-01: {instalment: 166.67}, 2016-02: {instalment: 166.67}, 2016-03: {instalment: 166.67}}
---
name: A call in a suspension is rated as on any day
account: A1
until: 2016-04-30
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-16, type: suspend}
  - {at: 2016-04-20T10:00:00, type: call, to: national, seconds: 3120}
expect:
  bills: {2016-04: {monthly-fee: 25.00, calls: 1.98, call-setup: 0.25}}
---
name: A call in a suspension is not charged
readings: {usage-in-suspension: not-charged}
account: A1
until: 2016-04-30
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-16, type: suspend}
  - {at: 2016-04-20T10:00:00, type: call, to: national, seconds: 3120}
expect:
  bills: {2016-04: {monthly-fee: 25.00, calls: 0, call-setup: 0}}
---
name: A listed fee that changes inside a period goes by days
prices: {extra-prica-s: {monthly_fee: {2016-01-01: 100.00, 2016-04-21: 130.00}}}
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
expect:
  bills: {2016-04: {monthly-fee: 110.00}, 2016-05: {monthly-fee: 130.00}}
---
name: A listed fee that changes inside a period waits for the next
readings: {listed-fee-change: next-period}
prices: {extra-prica-s: {monthly_fee: {2016-01-01: 100.00, 2016-04-21: 130.00}}}
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
expect:
  bills: {2016-04: {monthly-fee: 100.00}, 2016-05: {monthly-fee: 130.00}}
