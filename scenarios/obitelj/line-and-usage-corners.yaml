# Plan za obitelj: corners of joining, leaving, options, prepaid members and usage.
# The cases are model-labelled and the prices illustrative.
name: A line that is already in the family cannot join it again
idle: [obitelj.11.d, obitelj.3.a]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-10, type: add-member, line: L2, id: again}
  - {at: 2017-04-10, type: add-member, line: L2, prepaid: true, id: as-prepaid}
expect:
  refused: [again, as-prepaid]
  bills:
    2017-04: {access-fee: 20.00, top-up: 0}
---
name: A line from another country's plan cannot join a family
covers: [obitelj.11.d]
idle: [obitelj.9.c, obitelj.11.a, obitelj.11.c]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-10, type: add-member, line: L3, from_plan: eronet-legacy, id: foreign}
  - {at: 2017-04-16, type: add-member, line: L3, from_plan: ht-other, id: home}
expect:
  accepted: [home]
  refused: [foreign]
  bills:
    2017-04: {access-fee: 25.00}  # 2 x 10 + 10 x 15/30
---
name: No line joins a family on the day it is terminated
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-30, type: terminate}
  - {at: 2017-04-30T10:00:00, type: add-member, line: L3, id: late}
expect:
  refused: [late]
  bills:
    2017-04: {access-fee: 20.00}
---
name: A line that comes with a waiting change cannot join before it, and holds its place
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xxl-plus, members: [L2]}
  - {at: 2017-04-05, type: change-plan, plan: obitelj-xl-plus, members: [L3], id: move}
  - {at: 2017-04-10, type: add-member, line: L3, id: awaited}
  - {at: 2017-04-10, type: add-member, line: L4, id: fourth}  # XL+ holds three
  - {at: 2017-04-10, type: add-member, line: P1, prepaid: true, id: prepaid}
expect:
  accepted: [move, prepaid]
  refused: [awaited, fourth]
  bills:
    2017-04: {access-fee: 20.00}
    2017-05: {monthly-fee: 450.00, access-fee: 30.00}
---
name: Another line may join a family while one is awaited, if both fit
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-05, type: change-plan, plan: obitelj-xxl-plus, members: [L3], id: move}
  - {at: 2017-04-16, type: add-member, line: L3, id: awaited}
  - {at: 2017-04-16, type: add-member, line: L4, id: other}
expect:
  accepted: [move, other]
  refused: [awaited]
  bills:
    2017-04: {access-fee: 25.00}  # 2 x 10 + 10 x 15/30
    2017-05: {monthly-fee: 650.00, access-fee: 40.00}
---
name: A family's change cannot bring a line that it already has
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-05, type: change-plan, plan: obitelj-xxl-plus, members: [L2], id: present}
expect:
  refused: [present]
  bills:
    2017-05: {monthly-fee: 250.00}
---
name: A line that leaves and rejoins a family pays for both stays and keeps its data count
covers: [obitelj.10.g]
idle: [obitelj.10.b, obitelj.10.c, obitelj.10.h, obitelj.10.e, obitelj.10.f]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-04-05, type: data, line: L3, bytes: 2147483648}
  - {at: 2017-04-06, type: remove-member, line: L3, id: out}
  - {at: 2017-04-22, type: add-member, line: L3, id: back}
  - {at: 2017-04-25, type: data, line: L3, bytes: 1073741824}  # 2 GB + 1 GB is all of the 3 GB
expect:
  accepted: [out, back]
  bills:
    2017-04: {access-fee: 25.00}  # 2 x 10 + 10 x (6 + 9)/30
  notices:
    2017-04: {throttled: 1}
---
name: A prepaid member that comes back as a postpaid line pays each fee for its own days
covers: [obitelj.10.h, obitelj.5.f]
idle: [obitelj.10.g, obitelj.10.b, obitelj.10.c]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-04-12, type: remove-member, line: P1, prepaid: true, id: out}
  - {at: 2017-04-16, type: add-member, line: P1, id: back}
  - {at: 2017-04-20, type: sms, line: P1, to: international}
expect:
  accepted: [out, back]
  bills:
    2017-04: {prepaid-member-fee: 2.00, access-fee: 25.00, top-up: 50.00, sms: 0.99}  # 5 x 12/30; 20 + 10 x 15/30
    2017-05: {prepaid-member-fee: 0, access-fee: 30.00, top-up: 0}
---
name: A family's new lead must be another postpaid line that is still a member
covers: [obitelj.10.b]
idle: [obitelj.10.c, obitelj.10.e, obitelj.10.f]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xxl-plus, members: [L2, L3, L4]}
  - {at: 2017-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-04-03, type: remove-member, line: L4}
  - {at: 2017-04-10, type: remove-member, line: L1, new_lead: L1, id: itself}
  - {at: 2017-04-10, type: remove-member, line: L1, new_lead: P1, id: prepaid}
  - {at: 2017-04-10, type: remove-member, line: L1, new_lead: L4, id: gone}
  - {at: 2017-04-15, type: remove-member, line: L1, new_lead: L3, id: member}
expect:
  accepted: [member]
  refused: [itself, prepaid, gone]
  bills:
    2017-04: {monthly-fee: 650.00, access-fee: 26.00}  # 2 x 10 + 10 x (3 + 15)/30
---
name: Only one lead a month leaves a family for a dearer plan
covers: [obitelj.10.f]
idle: [obitelj.10.e, obitelj.10.c, obitelj.10.g]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-04-05, type: remove-member, line: L1, new_lead: L2, plan: extra-total-xxl, id: first}
  - {at: 2017-04-06, type: add-member, line: L4}
  - {at: 2017-04-30, type: remove-member, line: L2, new_lead: L3, plan: extra-total-xxl, id: second}
  - {at: 2017-05-01, type: remove-member, line: L2, new_lead: L3, plan: extra-total-xxl, id: next-month}
expect:
  accepted: [first, next-month]
  refused: [second]
---
name: A family's member fee follows the lead from line to line
account: A1
until: 2018-05-31
events:
  - {at: 2018-04-01, type: activate, plan: obitelj-xxl-plus, members: [L2, L3, L4]}
  - {at: 2018-04-10, type: remove-member, line: L1, new_lead: L2, id: first}
  - {at: 2018-04-20, type: remove-member, line: L2, new_lead: L3, id: second}
expect:
  accepted: [first, second]
  bills:
    2018-04: {monthly-fee: 710.00}  # 650 + 30 x (10 + 20 + 30)/30 for L2, L3 and L4
    2018-05: {monthly-fee: 680.00}
---
name: A family's line cannot leave for another country's plan
idle: [obitelj.10.a, obitelj.10.g]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-04-10, type: remove-member, line: L3, plan: eronet-commercial-low, id: foreign}
expect:
  refused: [foreign]
  bills:
    2017-04: {access-fee: 30.00}
---
name: The last line of a family cannot go on with a foreign, closed or family plan
idle: [obitelj.10.c, obitelj.10.d]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-10, type: remove-member, line: L1, remaining_plan: eronet-commercial-high, id: foreign}
  - {at: 2017-04-10, type: remove-member, line: L1, remaining_plan: aha-200, id: closed}
  - {at: 2017-04-10, type: remove-member, line: L1, remaining_plan: obitelj-xl-plus, id: family}
expect:
  refused: [foreign, closed, family]
  bills:
    2017-05: {monthly-fee: 250.00, access-fee: 20.00}
---
name: A family that its lead dissolves moves no further line to a plan
covers: [obitelj.10.a, obitelj.10.c, obitelj.10.d]
idle: [obitelj.10.g, obitelj.10.b, obitelj.10.e, obitelj.10.f]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-15, type: remove-member, line: L1, id: out}
expect:
  accepted: [out]
  bills:
    2017-04: {monthly-fee: 125.00, access-fee: 10.00}  # 15 of 30 days
  no_bills: [2017-05]
---
name: A family that its further line dissolves lets that line take any plan
covers: [obitelj.10.g, obitelj.10.c]
idle: [obitelj.10.b, obitelj.10.e, obitelj.10.f, obitelj.10.h]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-15, type: remove-member, line: L2, plan: extra-prica-xs, id: out}
expect:
  accepted: [out]
  bills:
    2017-04: {monthly-fee: 150.00}  # 250 x 15/30, then 50 x 15/30 for the line that left
---
name: A dissolved family goes on with its postpaid member, not a prepaid or former one
covers: [obitelj.10.g, obitelj.10.c]
account: A1
until: 2017-05-31
events:
  - {at: 2017-03-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-03-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-03-05, type: add-member, line: P2, prepaid: true}
  - {at: 2017-03-10, type: remove-member, line: L3}
  - {at: 2017-03-11, type: add-member, line: L4}
  - {at: 2017-03-12, type: remove-member, line: L2}
  - {at: 2017-04-15, type: remove-member, line: L1, remaining_plan: extra-prica-xs, id: out}
  - {at: 2017-05-05, type: sms, line: L4, to: national, count: 26}
expect:
  accepted: [out]
  bills:
    2017-04: {monthly-fee: 250.00, prepaid-member-fee: 5.00}  # (450 + 50)/2; 2 x 5 x 15/30
    2017-05: {monthly-fee: 50.00, access-fee: 10.00, sms: 0.39, top-up: 0, prepaid-member-fee: 0}
---
name: A family that dissolves drops its waiting change and rates the next day on the new plan
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-05, type: change-plan, plan: obitelj-xl-plus}
  - {at: 2017-04-15, type: remove-member, line: L1, remaining_plan: extra-prica-xs, id: out}
  - {at: 2017-04-15T23:59:59, type: call, line: L2, to: on-net, seconds: 60}  # no set-up fee on the family plan
  - {at: 2017-04-16T00:00:00, type: call, line: L2, to: on-net, seconds: 60}
expect:
  accepted: [out]
  bills:
    2017-04: {monthly-fee: 150.00, call-setup: 0.25}  # (250 + 50)/2
    2017-05: {monthly-fee: 50.00}
---
name: A family's line has an option once, and removes only one that it has
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-01, type: add-option, line: L2, option: maxtv-to-go, id: on}
  - {at: 2017-04-02, type: add-option, line: L2, option: maxtv-to-go, id: twice}
  - {at: 2017-04-03, type: remove-option, option: maxtv-to-go, id: other-line}
  - {at: 2017-04-03, type: remove-option, line: L2, option: maxtv-to-go-sportski-plus, id: other-option}
  - {at: 2017-04-10, type: remove-option, line: L2, option: maxtv-to-go, id: stop}
  - {at: 2017-04-11, type: remove-option, line: L2, option: maxtv-to-go, id: stopped}
  - {at: 2017-04-21, type: add-option, line: L2, option: maxtv-to-go, id: back}
expect:
  accepted: [on, stop, back]
  refused: [twice, other-line, other-option, stopped]
  bills:
    2017-04: {option: 26.00}  # 39 x (10 + 10)/30
    2017-05: {option: 39.00}
---
name: A family's prepaid member takes no option and its postpaid line no top-up
idle: [obitelj.5.c, obitelj.13.a]
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-04-02, type: add-option, line: P1, option: maxtv-to-go, id: option}
  - {at: 2017-04-02, type: top-up, line: L2, amount: 10.00, id: credit}
expect:
  refused: [option, credit]
  bills:
    2017-04: {option: 0, top-up: 50.00}
---
name: A bar ends the running option of one family line, and lifting a bar ends none
covers: [obitelj.13.b]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-01, type: add-option, option: maxtv-to-go-sportski-plus}
  - {at: 2017-04-01, type: add-option, line: L2, option: maxtv-to-go}
  - {at: 2017-04-10, type: bar-options, line: L2, id: bar}
  - {at: 2017-04-10, type: bar-options, line: L1, barred: false, id: lift}
expect:
  accepted: [bar, lift]
  bills:
    2017-04: {option: 82.00}  # 69 + 39 x 10/30
    2017-05: {option: 69.00}
---
name: A line's option ends when it leaves the family, and the others outlast a change of plan
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2017-04-01, type: add-option, line: L2, option: maxtv-to-go-sportski-plus}
  - {at: 2017-04-01, type: add-option, line: L3, option: maxtv-to-go}
  - {at: 2017-04-10, type: remove-member, line: L3}
  - {at: 2017-04-12, type: change-plan, plan: obitelj-xxl-plus}
expect:
  bills:
    2017-04: {option: 82.00}  # 69 + 39 x 10/30
    2017-05: {monthly-fee: 650.00, option: 69.00}
---
name: The lead of a family on XL pays for Sportski Plus
account: A1
events:
  - {at: 2014-04-01, type: activate, plan: obitelj-xl, members: [L2]}
  - {at: 2014-04-01, type: add-option, option: maxtv-to-go-sportski-plus, id: sport}
expect:
  accepted: [sport]
  bills:
    2014-04: {option: 69.00}
---
name: A call to the family is free in the EEA but not beyond it, and a message to it is counted
covers: [obitelj.2.b, obitelj.27]
idle: [obitelj.12, obitelj.16.a]
account: A1
events:
  - {at: 2017-09-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-09-02, type: call, to: group, seconds: 60, roaming: eea}
  - {at: 2017-09-03, type: call, to: group, seconds: 60, roaming: world}
  - {at: 2017-09-04, type: sms, to: group, count: 201}
expect:
  bills:
    2017-09: {roaming: 6.00, sms: 0.39, calls: 0}
---
name: A family's prepaid member pays for its own roaming and its messages to the family
idle: [obitelj.2.b, obitelj.27, obitelj.5.c]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-01, type: add-member, line: P1, prepaid: true}
  - {at: 2017-04-01, type: add-member, line: P2, prepaid: true}
  - {at: 2017-04-02, type: call, line: P1, to: group, seconds: 70, roaming: world}
  - {at: 2017-04-03, type: sms, line: P1, to: group, count: 2}
expect:
  bills:
    2017-04: {roaming: 0, sms: 0}
  prepaid:
    2017-04: {P1: {seconds: 70, sms: 2}, P2: {seconds: 0, sms: 0}}
    2017-05: {P1: {seconds: 0, sms: 0, credited: 50.00}}
---
name: A written change of a family's plan is not confirmed and waits for the month's end
covers: [obitelj.17.a]
idle: [obitelj.17.b, obitelj.17.c, obitelj.21.i]
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-05, type: change-plan, plan: obitelj-l, id: same}
  - {at: 2017-04-10, type: change-plan, plan: obitelj-xl-plus, channel: written, id: move}
expect:
  accepted: [move]
  refused: [same]
  bills:
    2017-04: {monthly-fee: 250.00}
    2017-05: {monthly-fee: 450.00}
  notices:
    2017-04: {confirmation: 0}
---
name: A family cannot cancel its waiting change with a request that brings a line
account: A1
until: 2017-05-31
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-xl-plus, members: [L2]}
  - {at: 2017-04-05, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2017-04-10, type: change-plan, plan: obitelj-xl-plus, members: [L3], id: cancel}
expect:
  refused: [cancel]
  bills:
    2017-05: {monthly-fee: 650.00, access-fee: 20.00}
---
name: A family cannot join another group as one line
account: A1
events:
  - {at: 2017-04-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2017-04-10, type: join-group, plan: flex-team, id: whole}
expect:
  refused: [whole]
