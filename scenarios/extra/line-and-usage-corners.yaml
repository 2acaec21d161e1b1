# EXTRA: corners of usage, options, withdrawals and joining a group.
# The cases are model-labelled and the prices illustrative.
name: An EXTRA line joins only a group plan of its own country
idle: [extra.18.a, extra.18.b]
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-10, type: join-group, plan: extra-mix-s, id: no-group}
  - {at: 2016-04-10, type: join-group, plan: plusfamily-40, id: foreign}
  - {at: 2016-04-10, type: join-group, plan: aha-50, id: closed}
expect:
  refused: [no-group, foreign, closed]
  bills:
    2016-05: {monthly-fee: 100.00}
---
name: An uncommitted priča line joins a family with no wait and is billed to the month's end
covers: [obitelj.11.d]
idle: [extra.18.a, extra.18.b, obitelj.9.c, obitelj.11.a]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: extra-prica-s}
  - {at: 2017-04-10, type: join-group, plan: obitelj-l, id: join}
expect:
  accepted: [join]
  bills:
    2017-04: {monthly-fee: 100.00}
  no_bills: [2017-05]
---
name: A committed priča line with an iPhone joins Flex Team without the iPhone wait
idle: [extra.18.b, obitelj.9.c]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 500.00, iphone: true}
  - {at: 2016-04-10, type: join-group, plan: flex-team, id: join}
expect:
  accepted: [join]
  bills:
    2016-04: {exit-fee: 0}
---
name: Payments made before a bill exists do not shorten the wait of a total line
covers: [extra.18.a]
idle: [extra.18.b]
account: A1
payments: listed
events:
  - {at: 2016-01-01, type: activate, plan: extra-total-s, commitment_months: 24}
  - {at: 2016-01-10, type: pay}  # no bill yet
  - {at: 2016-07-02, type: pay}
  - {at: 2016-07-03, type: pay}
  - {at: 2016-07-04, type: pay}
  - {at: 2016-07-05, type: pay}
  - {at: 2016-07-06, type: pay}
  - {at: 2016-07-07, type: join-group, plan: flex-team, id: five}
  - {at: 2016-07-08, type: pay}
  - {at: 2016-07-09, type: join-group, plan: flex-team, id: six}
expect:
  accepted: [six]
  refused: [five]
---
name: An EXTRA line cannot move to another country's plan or to its own
idle: [extra.12, extra.15.a]
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-10, type: change-plan, plan: eronet-commercial-high, id: foreign}
  - {at: 2016-04-11, type: change-plan, plan: extra-prica-s, id: same}
expect:
  refused: [foreign, same]
  bills:
    2016-05: {monthly-fee: 100.00}
---
name: EXTRA has no members and no bar on options, and its only line cannot be removed
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-01, type: bar-options, id: bar}
  - {at: 2016-04-01, type: add-option, option: poruke, id: option}
  - {at: 2016-04-02, type: add-member, line: L2, id: member}
  - {at: 2016-04-03, type: remove-member, line: L1, id: holder}
  - {at: 2016-04-04, type: top-up, line: L1, amount: 10.00, id: credit}
expect:
  accepted: [option]
  refused: [bar, member, holder, credit]
  bills:
    2016-04: {option: 30.00, total: 140.00}
---
name: Poruke that is switched on twice in a month brings its messages once
covers: [extra.7.a]
idle: [extra.7.b, extra.7.c]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-01, type: add-option, option: poruke}
  - {at: 2016-04-10, type: remove-option, option: poruke}
  - {at: 2016-04-21, type: add-option, option: poruke, id: again}
  - {at: 2016-04-25, type: sms, to: national, count: 526}
  - {at: 2016-05-25, type: sms, to: national, count: 527}
expect:
  accepted: [again]
  bills:
    2016-04: {option: 20.00, sms: 0.39}  # 30 x 20/30; 526 - 25 - 500
    2016-05: {option: 30.00, sms: 0.78}
---
name: A removed EXTRA option brings no minutes in the next month
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-01, type: add-option, option: unlimited}
  - {at: 2016-04-15, type: remove-option, option: unlimited}
  - {at: 2016-04-15T10:00:00, type: call, to: national, seconds: 5400}
  - {at: 2016-05-02, type: call, to: national, seconds: 3060}
expect:
  bills:
    2016-04: {option: 30.00, calls: 0}
    2016-05: {option: 0, calls: 0.99}  # 51 - 50 minutes
---
name: An EXTRA option goes along within the terms and ends with them
account: A1
until: 2016-06-30
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-01, type: add-option, option: poruke}
  - {at: 2016-04-10, type: change-plan, plan: extra-prica-s}
  - {at: 2016-05-10, type: change-plan, plan: ht-other}
expect:
  bills:
    2016-05: {option: 30.00}
    2016-06: {option: 0, monthly-fee: 60.00}
---
name: An EXTRA option is billed no further than the contract's last day
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-06, type: add-option, option: poruke}
  - {at: 2016-04-15, type: terminate}
expect:
  bills:
    2016-04: {option: 10.00}  # 30 x 10/30
---
name: An EXTRA call one second short of 90 minutes is not cut off
covers: [extra.4.a, extra.3]
idle: [extra.5, extra.2.l, extra.17, extra.4.b, extra.4.c]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-02, type: call, to: national, seconds: 5399}
expect:
  bills:
    2016-04: {calls: 0, call-setup: 0.25}
---
name: An EXTRA call of exactly 90 minutes meets the cut-off
covers: [extra.5]
idle: [extra.2.k, extra.2.l]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-02, type: call, to: national, seconds: 5400}
expect:
  bills:
    2016-04: {calls: 0}
---
name: The EXTRA cut-off does not limit messages or data
covers: [extra.2.l, extra.4.d]
idle: [extra.5, extra.3, extra.4.a, extra.4.e, extra.17]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: sms, to: national, count: 5425}
  - {at: 2016-04-03, type: data, bytes: 5242880}
expect:
  bills:
    2016-04: {sms: 2106.00, data: 5.00, call-setup: 0}  # 5,400 x 0.39; 5 MB
---
name: An incoming EXTRA roaming call is cut off at 90 minutes
covers: [extra.5, extra.4.c, extra.17]
idle: [extra.3, extra.4.a, extra.4.b, extra.2.l]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: call, direction: in, to: national, seconds: 5500, roaming: world}
expect:
  bills:
    2016-04: {roaming: 180.00}  # 90 x 2.00
---
name: EXTRA roaming posted on the month's last day is not late, nor is a call from home
idle: [extra.10.a]
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: call, to: national, seconds: 60, roaming: world, posted: 2016-04-30}
  - {at: 2016-04-03, type: call, to: international, seconds: 60, posted: 2016-05-03}
expect:
  bills:
    2016-04: {roaming: 6.00, calls: 4.50}
    2016-05: {roaming: 0, calls: 0}
---
name: In the EEA an EXTRA call beyond it is roaming, and a call from beyond it is free
account: A1
events:
  - {at: 2017-09-01, type: activate, plan: extra-prica-xs}
  - {at: 2017-09-02, type: call, to: international, seconds: 60, roaming: eea}
  - {at: 2017-09-03, type: call, to: premium, seconds: 60, roaming: eea}
  - {at: 2017-09-04, type: call, direction: in, to: international, seconds: 600, roaming: eea}
  - {at: 2017-09-05, type: call, to: international-eea, seconds: 3060, roaming: eea}
expect:
  bills:
    2017-09: {roaming: 12.99, calls: 0, call-setup: 0}  # 2 x 6.00 + (51 - 50) x 0.99
---
name: EXTRA picture, premium and foreign messages leave the included ones alone
idle: [extra.2.k, extra.3]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2016-04-02, type: sms, to: national, mms: true}
  - {at: 2016-04-03, type: sms, to: premium}
  - {at: 2016-04-04, type: sms, to: international-eea}
  - {at: 2016-04-05, type: sms, to: free}
  - {at: 2016-04-06, type: sms, to: national, mms: true, roaming: world}
  - {at: 2016-04-07, type: sms, to: on-net, count: 24}
expect:
  bills:
    2016-04: {sms: 5.38, roaming: 1.50}  # 1.99 + 2.40 + 0.99
  notices:
    2016-04: {sms-used: 0}
---
name: Data inside the allowance of total S is not slowed
idle: [extra.14.a, extra.14.b, extra.2.k, extra.2.l]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-total-s}
  - {at: 2016-04-02, type: data, bytes: 536862720}  # the last whole 10 kB unit below 512 MB
expect:
  notices:
    2016-04: {throttled: 0, data-used: 0}
---
name: An EXTRA change is withdrawn once, and only after it was asked for
covers: [extra.15.c]
idle: [extra.15.a]
account: A1
until: 2016-05-31
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-04, type: withdraw, id: nothing}
  - {at: 2016-04-11, type: change-plan, plan: extra-prica-m}
  - {at: 2016-04-12, type: withdraw, id: back}
  - {at: 2016-04-13, type: withdraw, id: twice}
expect:
  accepted: [back]
  refused: [nothing, twice]
  bills:
    2016-05: {monthly-fee: 100.00}
  notices:
    2016-04: {confirmation: 0}
---
name: A commitment signed after an EXTRA change outlasts its withdrawal
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-11, type: change-plan, plan: extra-prica-m, channel: phone}
  - {at: 2016-04-12, type: commit, commitment_months: 24, discount: 300.00}
  - {at: 2016-04-13, type: withdraw, id: back}
  - {at: 2016-05-31, type: terminate}
expect:
  accepted: [back]
  bills:
    2016-05: {monthly-fee: 100.00, exit-fee: 300.00}  # less than 22 fees of 100
---
name: A commitment signed with a withdrawn EXTRA change gives way to the earlier one
covers: [extra.15.c]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 12, discount: 200.00}
  - {at: 2016-04-11, type: change-plan, plan: extra-prica-m, channel: phone, commitment_months: 24, discount: 900.00, id: change}
  - {at: 2016-04-13, type: withdraw, id: back}
  - {at: 2016-05-31, type: terminate}
expect:
  accepted: [change, back]
  bills:
    2016-05: {monthly-fee: 100.00, exit-fee: 200.00}  # less than 7 fees of 100
---
name: A withdrawn EXTRA move down is not the commitment's one move down
covers: [extra.15.c]
account: A1
until: 2016-11-30
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-m, commitment_months: 24, discount: 300.00}
  - {at: 2016-08-30, type: change-plan, plan: extra-prica-s, channel: phone, id: down}
  - {at: 2016-09-02, type: withdraw, id: back}
  - {at: 2016-10-20, type: change-plan, plan: extra-prica-s, id: again}
expect:
  accepted: [down, back, again]
  bills:
    2016-09: {monthly-fee: 150.00}
    2016-11: {monthly-fee: 100.00}
---
name: Withdrawing an EXTRA change takes back the standing-order reduction that came with it
idle: [extra.20.a, extra.20.b, extra.9.b]
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-11, type: change-plan, plan: extra-prica-m, channel: phone, commitment_months: 24, discount: 500.00, direct_debit_discount: true}
  - {at: 2016-04-13, type: withdraw, id: back}
  - {at: 2016-05-31, type: terminate}
expect:
  accepted: [back]
  bills:
    2016-05: {exit-fee: 0, clawback: 0, total: 110.00}
---
name: An EXTRA line is served to the end of its last day
account: A1
events:
  - {at: 2016-04-01, type: activate, plan: extra-prica-s}
  - {at: 2016-04-30T09:00:00, type: terminate}
  - {at: 2016-04-30T23:59:59, type: data, bytes: 10485760}
expect:
  bills:
    2016-04: {data: 10.00}  # 10 MB at 1.00
