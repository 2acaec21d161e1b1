# Where silver and the terms part. The reference passes each of these, and silver fails each.
# The cases are model-labelled and the prices illustrative.
name: A part month has the whole allowance
account: A1
events:
  - {at: 2016-06-16, type: activate, plan: extra-prica-xs}
  - {at: 2016-06-17, type: call, to: national, seconds: 3000}
expect:
  bills: {2016-06: {calls: 0}}
---
name: The month of leaving has the whole allowance
account: A1
events:
  - {at: 2016-05-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-06-02, type: sms, to: national, count: 25}
  - {at: 2016-06-15, type: terminate}
expect:
  bills: {2016-06: {sms: 0}}
---
name: A part month's fee is divided last
account: A1
events:
  - {at: 2016-03-27, type: activate, plan: extra-prica-m}  # 150 x 5 / 31 = 24.1935
expect:
  bills: {2016-03: {monthly-fee: 24.19}}
---
name: Half a cent rounds away from zero
account: A1
events:
  - {at: 2023-06-16, type: activate, plan: extra-prica-xs}  # 1.33 x 15 / 30 = 0.665
expect:
  bills: {2023-06: {access-fee: 0.67}}
---
name: A kind of line is rounded once
account: A1
events:
  - {at: 2023-06-01, type: activate, plan: extra-prica-xs}
  - {at: 2023-06-02, type: call, to: premium, seconds: 60}  # 0.4632
  - {at: 2023-06-03, type: call, to: international-eea, seconds: 60}  # 0.2336
expect:
  bills: {2023-06: {calls: 0.70}}
---
name: Minutes beyond the allowance that were used in the EEA are roaming
account: A1
events:
  - {at: 2018-06-01, type: activate, plan: extra-prica-xs}
  - {at: 2018-06-02, type: call, to: national, seconds: 3060, roaming: eea}
expect:
  bills: {2018-06: {calls: 0}}
---
name: A commitment of more than 24 months is refused
account: A1
events:
  - {at: 2016-06-01, type: activate, plan: extra-prica-xs, commitment_months: 25}
expect:
  no_bills: [2016-06]
