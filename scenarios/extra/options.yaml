# EXTRA: which options may be added.
# The cases are model-labelled and the prices illustrative.
name: Poruke is an allowed EXTRA option, billed by days and drawn after the plan
covers: [extra.7.a]
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-16, type: add-option, option: poruke, id: poruke}
  - {at: 2016-04-20T10:00:00, type: sms, to: national, count: 526}  # 25 + 500 included
expect:
  accepted: [poruke]
  bills:
    2016-04: {option: 15.00, sms: 0.39}
    2016-05: {option: 30.00, total: 90.00}
---
name: EXTRA refuses an unlisted option and Twin Card
covers: [extra.7.a, extra.7.c]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: add-option, option: web-n-walk, id: unlisted}
  - {at: 2016-04-03, type: add-option, option: twin-card, id: twin}
expect:
  refused: [unlisted, twin]
  bills:
    2016-04: {option: 0, total: 60.00}
---
name: A private EXTRA customer cannot have Roaming paketi
covers: [extra.7.b]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: add-option, option: roaming-paketi, id: bundle}
expect:
  refused: [bundle]
  bills:
    2016-04: {option: 0}
---
name: A business EXTRA customer can have Roaming paketi
covers: [extra.7.b]
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs, business: true}
  - {at: 2016-04-02, type: add-option, option: roaming-paketi, id: bundle}
  - {at: 2016-04-03T10:00:00, type: data, bytes: 1024000, roaming: world}
expect:
  accepted: [bundle]
  bills:
    2016-04: {option: 90.00, roaming: 0}
    2016-05: {option: 0}
