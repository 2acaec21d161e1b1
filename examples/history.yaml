# An invented subscriber who signs for two years, gets a phone 500 kn cheaper, and leaves early.
account: A1
until: 2016-05-31
events:
  - {at: 2016-03-10, type: activate, plan: extra-prica-xs, commitment_months: 24, discount: 500.00}
  - {at: 2016-03-12T18:30:00, type: call, to: national, seconds: 2950}
  - {at: 2016-03-14T09:05:00, type: call, to: "091 234 5678", seconds: 61}
  - {at: 2016-04-02T12:00:00, type: sms, to: on-net, count: 35}
  - {at: 2016-05-20, type: terminate}
