# PlusFamily: prepaid members.
# The cases are model-labelled and the prices illustrative.
name: Only a registered prepaid number joins PlusFamily
covers: [plusfamily.5.a]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true, registered: false, id: unregistered}
  - {at: 2015-06-01, type: add-member, line: P2, prepaid: true, id: registered}
expect:
  accepted: [registered]
  refused: [unregistered]
  bills:
    2015-06: {prepaid-member-fee: 2.00, total: 42.00}
---
name: A PlusFamily prepaid member is credited on joining and on each 1st
covers: [plusfamily.5.b, plusfamily.5.c, plusfamily.5.d]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-16, type: add-member, line: P1, prepaid: true}
expect:
  bills:
    2015-06: {prepaid-member-fee: 1.00, top-up: 0, total: 41.00}
    2015-07: {prepaid-member-fee: 2.00, total: 42.00}
  prepaid:
    2015-06: {P1: {credited: 2.00, valid_until: 2015-07-01}}
    2015-07: {P1: {credited: 2.00, valid_until: 2015-08-01}}
---
name: Joining PlusFamily on the 1st, and again that month, brings one credit
covers: [plusfamily.5.c]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-10, type: remove-member, line: P1, prepaid: true}
  - {at: 2015-06-20, type: add-member, line: P1, prepaid: true, id: again}
expect:
  accepted: [again]
  prepaid:
    2015-06: {P1: {credited: 2.00}}
---
name: The PlusFamily member fee pays for the automatic credit
covers: [plusfamily.5.b, plusfamily.5.c]
readings: {prepaid-top-up-billing: in-member-fee}
prices: {plusfamily: {prepaid_member_fee: 10.00, prepaid_top_up: 5.00}}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-10T10:00:00, type: sms, to: national, count: 200}  # 20.00
  - {at: 2015-07-10T10:00:00, type: sms, to: national, count: 400}  # 40.00
expect:
  bills:
    2015-06: {top-up: 0, total: 50.00}
    2015-07: {total: 50.00}
  prepaid:
    2015-06: {P1: {credited: 5.00}}
---
name: The automatic PlusFamily credit can be billed on top
covers: [plusfamily.5.c]
readings: {prepaid-top-up-billing: billed-on-top}
prices: {plusfamily: {prepaid_member_fee: 10.00, prepaid_top_up: 5.00}}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-10T10:00:00, type: sms, to: national, count: 200}  # 20.00
  - {at: 2015-07-10T10:00:00, type: sms, to: national, count: 400}  # 40.00
expect:
  bills:
    2015-06: {top-up: 5.00, minimum-spend: 20.00, total: 55.00}
    2015-07: {total: 55.00}
---
name: The automatic PlusFamily credit can go toward the minimum
covers: [plusfamily.5.c]
readings: {prepaid-top-up-billing: counts-to-minimum}
prices: {plusfamily: {prepaid_member_fee: 10.00, prepaid_top_up: 5.00}}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-10T10:00:00, type: sms, to: national, count: 200}  # 20.00
  - {at: 2015-07-10T10:00:00, type: sms, to: national, count: 400}  # 40.00
expect:
  bills:
    2015-06: {top-up: 5.00, minimum-spend: 15.00, total: 50.00}
    2015-07: {total: 55.00}
---
name: Two overdue PlusFamily bills stop the credits, and a skipped one is lost
covers: [plusfamily.5.e]
readings: {unpaid-bill-count: overdue-only}
account: A1
until: 2015-05-31
payments: listed
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40}
  - {at: 2015-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-04-10, type: pay}
  - {at: 2015-04-10, type: pay}
expect:
  bills:
    2015-04: {prepaid-member-fee: 2.00}
  prepaid:
    2015-03: {P1: {credited: 2.00}}  # January's bill is overdue, February's just issued
    2015-04: {P1: {credited: 0}}
    2015-05: {P1: {credited: 2.00}}  # March's is overdue, April's just issued
---
name: Two issued PlusFamily bills stop the credits when all unpaid ones count
covers: [plusfamily.5.e]
readings: {unpaid-bill-count: all-issued}
account: A1
until: 2015-05-31
payments: listed
events:
  - {at: 2015-01-01, type: activate, plan: plusfamily-40}
  - {at: 2015-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-04-10, type: pay}
  - {at: 2015-04-10, type: pay}
expect:
  prepaid:
    2015-02: {P1: {credited: 2.00}}
    2015-03: {P1: {credited: 0}}
    2015-04: {P1: {credited: 0}}
    2015-05: {P1: {credited: 0}}
---
name: A voucher credits a PlusFamily member, prolongs its number and is never billed
covers: [plusfamily.5.f]
account: A1
until: 2015-07-31
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-10, type: top-up, line: P1, amount: 10.00, valid_days: 90, id: voucher}
expect:
  accepted: [voucher]
  bills:
    2015-06: {top-up: 0, total: 42.00}
  prepaid:
    2015-06: {P1: {credited: 12.00, valid_until: 2015-09-08}}
    2015-07: {P1: {credited: 2.00, valid_until: 2015-09-08}}  # the automatic credit does not shorten it
---
name: A PlusFamily prepaid member's group calls are free and spare its own account
covers: [plusfamily.5.g, plusfamily.5.j]
prices: {plusfamily: {group_minute: 0.05}}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-02T10:00:00, type: call, to: group, seconds: 600, line: P1}
expect:
  bills:
    2015-06: {calls: 0, total: 42.00}
  prepaid:
    2015-06: {P1: {seconds: 0}}
---
name: A PlusFamily prepaid member's usage at home goes to its own account
covers: [plusfamily.5.i]
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-02T10:00:00, type: call, to: national, seconds: 120, line: P1}
  - {at: 2015-06-03T10:00:00, type: sms, to: national, count: 3, line: P1}
  - {at: 2015-06-04T10:00:00, type: data, bytes: 1048576, line: P1}
expect:
  bills:
    2015-06: {calls: 0, sms: 0, data: 0, minimum-spend: 40.00}
  prepaid:
    2015-06: {P1: {seconds: 120, sms: 3, bytes: 1048576}}
---
name: A PlusFamily prepaid member's roaming calls go toward the minimum, its other roaming to its own account
covers: [plusfamily.5.k, plusfamily.5.l]
readings: {prepaid-roaming-in-minimum: counts}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-02T10:00:00, type: sms, to: national, count: 250}  # 25.00
  - {at: 2015-06-03T10:00:00, type: call, to: national, seconds: 241, roaming: world, line: P1}  # 5 x 2.00
  - {at: 2015-06-04T10:00:00, type: sms, to: national, count: 2, roaming: world, line: P1}
  - {at: 2015-06-05T10:00:00, type: data, bytes: 1048576, roaming: world, line: P1}
expect:
  bills:
    2015-06: {roaming: 10.00, minimum-spend: 5.00, total: 42.00}
  prepaid:
    2015-06: {P1: {seconds: 0, sms: 2, bytes: 1048576}}
---
name: A PlusFamily prepaid member's roaming calls can come on top of the minimum
covers: [plusfamily.5.k]
readings: {prepaid-roaming-in-minimum: on-top}
account: A1
events:
  - {at: 2015-06-01, type: activate, plan: plusfamily-40}
  - {at: 2015-06-01, type: add-member, line: P1, prepaid: true}
  - {at: 2015-06-02T10:00:00, type: sms, to: national, count: 250}  # 25.00
  - {at: 2015-06-03T10:00:00, type: call, to: national, seconds: 241, roaming: world, line: P1}  # 5 x 2.00
  - {at: 2015-06-04T10:00:00, type: sms, to: national, count: 2, roaming: world, line: P1}
  - {at: 2015-06-05T10:00:00, type: data, bytes: 1048576, roaming: world, line: P1}
expect:
  bills:
    2015-06: {roaming: 10.00, minimum-spend: 15.00, total: 52.00}
