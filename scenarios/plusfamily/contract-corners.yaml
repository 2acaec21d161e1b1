# PlusFamily: edges of the budget, suspension and moves, and rules that must stay idle.
# The cases are model-labelled and the prices illustrative.
name: A PlusFamily term cannot be signed for no months, or for six
covers: [plusfamily.4.c]
idle: [plusfamily.4.d, plusfamily.4.g, plusfamily.4.a]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true}
  - {at: 2014-01-02, type: commit, id: none}
  - {at: 2014-01-02, type: commit, commitment_months: 6, id: six}
  - {at: 2014-01-31, type: terminate}
expect:
  refused: [none, six]
  bills:
    2014-01: {exit-fee: 0}
---
name: A new PlusFamily term can be signed the day after the old one ends, not on its last day
covers: [plusfamily.4.g]
idle: [plusfamily.4.e, plusfamily.4.j, plusfamily.18]
account: A1
until: 2015-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12}
  - {at: 2014-12-31, type: commit, commitment_months: 24, id: last-day}
  - {at: 2015-01-01, type: commit, commitment_months: 24, id: next-day}
expect:
  accepted: [next-day]
  refused: [last-day]
  bills:
    2015-01: {budget_left: 240.00}
---
name: A first PlusFamily budget has no earlier one to lapse
covers: [plusfamily.4.a, plusfamily.4.d]
idle: [plusfamily.4.g, plusfamily.4.b, plusfamily.4.e, plusfamily.23]
account: A1
until: 2014-02-28
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40}
  - {at: 2014-02-01, type: buy-device, price: 300.00, benefit: 50.00, commitment_months: 12, id: phone}
expect:
  accepted: [phone]
  bills:
    2014-02: {budget_left: 70.00}  # 120 - 50
---
name: A stated three-month PlusFamily term brings no budget
covers: [plusfamily.4.a, plusfamily.4.f]
idle: [plusfamily.4.c, plusfamily.4.d, plusfamily.4.e]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, commitment_months: 3, id: start}
  - {at: 2014-01-10, type: buy-device, price: 300.00, benefit: 10.00, id: benefit}
  - {at: 2014-01-10, type: buy-device, price: 300.00, use_budget: true, id: budget}
  - {at: 2014-01-31, type: terminate}
expect:
  accepted: [start]
  refused: [benefit, budget]
  bills:
    2014-01: {exit-fee: 80.00}  # 2 x 40
---
name: A further PlusFamily line cannot sign a term of its own
idle: [plusfamily.4.d]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, members: [L2]}
  - {at: 2014-01-02, type: commit, line: L2, commitment_months: 12, id: member}
  - {at: 2014-01-31, type: terminate}
expect:
  refused: [member]
  bills:
    2014-01: {exit-fee: 0}
---
name: A further line's handset from the PlusFamily budget binds the holder
covers: [plusfamily.4.d, plusfamily.19]
idle: [plusfamily.4.e, plusfamily.4.g]
account: A1
until: 2014-02-28
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, members: [L2]}
  - {at: 2014-01-01, type: buy-device, line: L2, price: 300.00, benefit: 100.00, commitment_months: 12, id: phone}
  - {at: 2014-02-28, type: terminate}
expect:
  accepted: [phone]
  bills:
    2014-01: {budget_left: 20.00}
    2014-02: {exit-fee: 400.00}  # 10 x 40
---
name: A further line's handset on the day of signing is held by the stated PlusFamily discount
covers: [plusfamily.4.d]
idle: [plusfamily.4.e]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, members: [L2], commitment_months: 12, discount: 100.00}
  - {at: 2014-01-01, type: buy-device, line: L2, price: 300.00, benefit: 110.00, id: phone}
expect:
  accepted: [phone]
  bills:
    2014-01: {budget_left: 10.00}  # 120 - 100, less the 10 that the discount did not hold
  device_prices: {phone: 190.00}
---
name: The PlusFamily budget can be spent to the last fening and no further
covers: [plusfamily.4.d]
idle: [plusfamily.4.e]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12}
  - {at: 2014-01-05, type: buy-device, price: 300.00, benefit: 120.01, id: over}
  - {at: 2014-01-05, type: buy-device, price: 300.00, benefit: 120.00, id: all}
expect:
  accepted: [all]
  refused: [over]
  bills:
    2014-01: {budget_left: 0}
---
name: A benefit that leaves exactly one mark meets the lowest price
covers: [plusfamily.4.e]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12}
  - {at: 2014-01-05, type: buy-device, price: 100.00, benefit: 99.00, id: phone}
expect:
  accepted: [phone]
  bills:
    2014-01: {budget_left: 21.00}
  device_prices: {phone: 1.00}
---
name: A prepaid PlusFamily member buys no handset on the bill
idle: [plusfamily.4.f, plusfamily.4.e]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12}
  - {at: 2014-01-01, type: add-member, line: P1, prepaid: true}
  - {at: 2014-01-05, type: buy-device, line: P1, price: 100.00, benefit: 50.00, id: prepaid}
expect:
  refused: [prepaid]
  bills:
    2014-01: {budget_left: 120.00}
---
name: A handset at full price leaves the PlusFamily budget unused, so a move down is free and caps it
covers: [plusfamily.4.i]
idle: [plusfamily.4.k, plusfamily.4.j, plusfamily.4.f, plusfamily.4.m]
account: A1
until: 2014-03-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-80, existing_customer: true, commitment_months: 12}
  - {at: 2014-01-05, type: buy-device, price: 100.00, id: phone}
  - {at: 2014-03-01, type: change-plan, plan: plusfamily-40, id: down}
expect:
  accepted: [phone, down]
  bills:
    2014-02: {budget_left: 240.00}
    2014-03: {exit-fee: 0, budget_left: 120.00}
---
name: A later handset at full price does not make a used PlusFamily budget unused
covers: [plusfamily.4.k]
idle: [plusfamily.4.i, plusfamily.4.o, plusfamily.4.j]
account: A1
until: 2014-03-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-80, existing_customer: true, commitment_months: 12}
  - {at: 2014-01-05, type: buy-device, price: 100.00, benefit: 10.00}
  - {at: 2014-01-06, type: buy-device, price: 100.00}
  - {at: 2014-03-01, type: change-plan, plan: plusfamily-40, id: down}
expect:
  accepted: [down]
  bills:
    2014-03: {exit-fee: 720.00}  # 9 x 80
---
name: A PlusFamily move up on the term's last day adds one day's budget
covers: [plusfamily.4.j]
idle: [plusfamily.4.n, plusfamily.4.k, plusfamily.4.i, plusfamily.17.b]
account: A1
until: 2015-01-31
events:
  - {at: 2014-01-02, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12, discount: 100.00}
  - {at: 2015-01-01, type: change-plan, plan: plusfamily-120, id: up}
  - {at: 2015-01-01, type: buy-device, price: 300.00, use_budget: true, id: phone}
expect:
  accepted: [up, phone]
  device_prices: {phone: 279.34}  # 300 - (20 + 240 x 1/365)
---
name: A PlusFamily move up after the term adds no budget
covers: [plusfamily.4.i]
idle: [plusfamily.4.j, plusfamily.4.k]
account: A1
until: 2015-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12, discount: 100.00}
  - {at: 2015-01-01, type: change-plan, plan: plusfamily-120, id: up}
  - {at: 2015-01-02, type: buy-device, price: 300.00, use_budget: true, id: phone}
expect:
  accepted: [up]
  refused: [phone]
---
name: The PlusFamily budget does not survive a move to a commercial plan and back
covers: [plusfamily.4.n, plusfamily.17.b]
idle: [plusfamily.4.j, plusfamily.4.o, plusfamily.4.r]
account: A1
until: 2014-03-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 12, discount: 20.00}
  - {at: 2014-02-01, type: change-plan, plan: eronet-commercial-high, id: out}
  - {at: 2014-03-01, type: change-plan, plan: plusfamily-40, id: back}
  - {at: 2014-03-02, type: buy-device, price: 300.00, benefit: 1.00, id: phone}
expect:
  accepted: [out, back]
  refused: [phone]
  bills:
    2014-01: {budget_left: 100.00}
    2014-03: {budget_left: 0}
---
name: A twelve-month handset does not shorten a running PlusFamily 24
covers: [plusfamily.4.g, plusfamily.19]
idle: [plusfamily.18]
account: A1
until: 2015-06-30
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, existing_customer: true, commitment_months: 24}
  - {at: 2014-03-01, type: buy-device, price: 300.00, benefit: 50.00, commitment_months: 12, id: phone}
  - {at: 2015-06-30, type: terminate}
expect:
  accepted: [phone]
  bills:
    2014-03: {budget_left: 70.00}
    2015-06: {exit-fee: 240.00}  # July to December, 6 x 40
---
name: A PlusFamily line is suspended once and resumed once
idle: [plusfamily.18, plusfamily.19]
account: A1
until: 2014-04-30
events:
  - {at: 2014-04-01, type: activate, plan: plusfamily-60, existing_customer: true}
  - {at: 2014-04-05, type: resume, id: not-suspended}
  - {at: 2014-04-11, type: suspend, id: pause}
  - {at: 2014-04-15, type: suspend, id: again}
  - {at: 2014-04-21, type: resume, id: back}
  - {at: 2014-04-25, type: resume, id: twice}
expect:
  accepted: [pause, back]
  refused: [not-suspended, again, twice]
  bills:
    2014-04: {total: 40.00}  # 20 of 30 days
---
name: Two PlusFamily suspensions in one month both lengthen the term
covers: [plusfamily.18, plusfamily.19]
account: A1
until: 2015-03-31
events:
  - {at: 2014-04-01, type: activate, plan: plusfamily-60, existing_customer: true, commitment_months: 12}
  - {at: 2014-04-06, type: suspend}
  - {at: 2014-04-11, type: resume}
  - {at: 2014-04-21, type: suspend}
  - {at: 2014-04-26, type: resume}
  - {at: 2015-03-31, type: terminate}
expect:
  bills:
    2014-04: {total: 40.00}  # 20 of 30 days
    2015-03: {exit-fee: 20.00}  # to 10 April: 10/30 x 60
---
name: A suspension from the PlusFamily term's last day lengthens it
covers: [plusfamily.18]
account: A1
until: 2015-04-30
events:
  - {at: 2014-04-01, type: activate, plan: plusfamily-60, existing_customer: true, commitment_months: 12}
  - {at: 2015-03-31, type: suspend}
  - {at: 2015-04-10, type: resume}
  - {at: 2015-04-10, type: commit, commitment_months: 12, id: last-day}  # ten days later than 31 March
  - {at: 2015-04-11, type: commit, commitment_months: 12, id: next-day}
expect:
  accepted: [next-day]
  refused: [last-day]
---
name: A suspension from the day after the PlusFamily term does not revive it
idle: [plusfamily.18]
account: A1
until: 2015-04-30
events:
  - {at: 2014-04-01, type: activate, plan: plusfamily-60, existing_customer: true, commitment_months: 12}
  - {at: 2015-04-01, type: suspend}
  - {at: 2015-04-10, type: commit, commitment_months: 6, id: six}
  - {at: 2015-04-10, type: buy-device, price: 300.00, benefit: 10.00, id: phone}
  - {at: 2015-04-11, type: resume, id: back}
expect:
  accepted: [back]
  refused: [six, phone]
  bills:
    2015-04: {total: 40.00}  # 20 of 30 days
---
name: A PlusFamily term signed in a suspension is lengthened from its own start
covers: [plusfamily.18, plusfamily.19]
account: A1
until: 2015-03-31
events:
  - {at: 2014-03-01, type: activate, plan: plusfamily-60, existing_customer: true}
  - {at: 2014-03-10, type: suspend}
  - {at: 2014-04-01, type: commit, commitment_months: 12, id: sign}
  - {at: 2014-04-06, type: resume}
  - {at: 2015-03-31, type: terminate}
expect:
  accepted: [sign]
  bills:
    2015-03: {exit-fee: 10.00}  # to 5 April: 5/30 x 60
---
name: Leaving PlusFamily while suspended counts the suspended days through that day
covers: [plusfamily.18, plusfamily.19]
account: A1
until: 2015-03-31
events:
  - {at: 2014-04-01, type: activate, plan: plusfamily-60, existing_customer: true, commitment_months: 12}
  - {at: 2015-03-22, type: suspend}
  - {at: 2015-03-31, type: terminate}
expect:
  bills:
    2015-03: {exit-fee: 20.00}  # ten days, to 10 April: 10/30 x 60
---
name: A PlusFamily term is lengthened by a suspension on the commercial plan it moved to
covers: [plusfamily.19]
account: A1
until: 2015-03-31
events:
  - {at: 2014-04-01, type: activate, plan: plusfamily-60, existing_customer: true, commitment_months: 12, discount: 10.00}
  - {at: 2014-05-01, type: change-plan, plan: eronet-commercial-high}
  - {at: 2014-06-01, type: suspend}
  - {at: 2014-06-11, type: resume}
  - {at: 2015-03-31, type: terminate}
expect:
  bills:
    2015-03: {exit-fee: 20.00}  # 10/30 x 60, the lower of the two plans
---
name: A commercial term that came along is lengthened by a suspension on PlusFamily
covers: [plusfamily.17.b, plusfamily.18]
idle: [plusfamily.4.r, plusfamily.4.q, plusfamily.4.p]
account: A1
until: 2015-03-31
events:
  - {at: 2014-04-01, type: activate, plan: eronet-commercial-low, commitment_months: 12}
  - {at: 2014-05-01, type: change-plan, plan: plusfamily-60}
  - {at: 2014-06-01, type: suspend}
  - {at: 2014-06-11, type: resume}
  - {at: 2015-03-31, type: terminate}
expect:
  bills:
    2015-03: {exit-fee: 10.00}  # 10/30 x 30, the lower of the two plans
---
name: A legacy customer who chooses to pay does so even where terms are carried over
covers: [plusfamily.4.r]
idle: [plusfamily.17.b, plusfamily.4.q]
readings: {legacy-commitment-settlement: carried-over}
account: A1
until: 2014-08-31
events:
  - {at: 2014-01-01, type: activate, plan: eronet-legacy, commitment_months: 12}
  - {at: 2014-07-01, type: change-plan, plan: plusfamily-40, settle_in_cash: true, id: move}
  - {at: 2014-08-31, type: terminate}
expect:
  accepted: [move]
  bills:
    2014-07: {exit-fee: 100.00}  # 5 x 20
    2014-08: {exit-fee: 0}
---
name: An existing customer holds PlusFamily 80 from the first day of the 2012 edition
covers: [plusfamily.23, plusfamily.4.b]
idle: [plusfamily.4.a, plusfamily.3]
account: A1
until: 2012-02-29
events:
  - {at: 2012-02-10, type: activate, plan: plusfamily-80, existing_customer: true, id: start}
expect:
  accepted: [start]
---
name: An existing customer who takes PlusFamily on 20 May 2013 needs no earlier edition
covers: [plusfamily.1, plusfamily.4.b]
idle: [plusfamily.23, plusfamily.4.a]
account: A1
until: 2013-05-31
events:
  - {at: 2013-05-20, type: activate, plan: plusfamily-80, existing_customer: true, id: start}
expect:
  accepted: [start]
---
name: An assumed PlusFamily activation has no checks and no initial term
idle: [plusfamily.2, plusfamily.4.a, plusfamily.4.b, plusfamily.19]
account: A1
until: 2014-01-31
events:
  - {at: 2014-01-01, type: activate, plan: plusfamily-40, business: true, assumed: true, id: start}
  - {at: 2014-01-31, type: terminate}
expect:
  accepted: [start]
  bills:
    2014-01: {exit-fee: 0, total: 40.00}
