# Model-labelled. A price list's rates on the built-in terms, and minutes that are carried over. The prices are illustrative.
name: The band at a call's start prices all of it
prices:
  extra:
    bands: {evening: {from: "19:00", until: "07:00"}}
    rates:
      - {service: call, to: international, band: evening, price: 1.00}
      - {service: call, to: international, price: 3.00}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T18:58:00, type: call, to: international, seconds: 300}
expect:
  bills: {2016-03: {calls: 15.00}}
---
name: Each minute of a split call has its own band
readings: {time-band: split}
prices:
  extra:
    bands: {evening: {from: "19:00", until: "07:00"}}
    rates:
      - {service: call, to: international, band: evening, price: 1.00}
      - {service: call, to: international, price: 3.00}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T18:58:00, type: call, to: international, seconds: 300}
expect:
  bills: {2016-03: {calls: 9.00}}  # 2 × 3.00 + 3 × 1.00
---
name: Under that reading, unused minutes last one more month
readings: {unused-minutes: carry-over}
prices: {aha-25: {promo_minutes: 0}}
account: A1
events:
  - {at: 2010-09-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-11-02T10:00:00, type: call, to: national, seconds: 3600}
expect:
  bills: {2010-11: {calls: 9.90}}  # 60 minutes, less November's 25 and October's 25, at 0.99
