# Each rule of the terms in paraphrase, and the points the terms leave open.
version: 1
rules_of: obitelj
rules:
  - {id: obitelj.1, kind: no-effect, text: "States whom the terms bind: everyone on a Plan za obitelj plan."}
  - {id: obitelj.2.a, kind: limit, text: "One subscriber's lines draw together on what the plan includes."}
  - {id: obitelj.2.b, kind: money, text: "A minute from one line of the family to another is free."}
  - {id: obitelj.2.c, kind: eligibility, text: "The XL and XXL plans are closed to newcomers as of 2014-08-06."}
  - {id: obitelj.2.d, kind: eligibility, text: "A family that already holds XL or XXL keeps it on these terms."}
  - {id: obitelj.3.a, kind: eligibility, text: "The family can take in prepaid members, up to the number in clause 8."}
  - {id: obitelj.3.b, kind: money, text: "Each prepaid member adds a fee to every month's bill."}
  - {id: obitelj.4.a, kind: reference, text: "The price list sets the fees, usage prices and whatever else the terms leave unpriced."}
  - {id: obitelj.4.b, kind: limit, text: "L includes all on-net calls, 200 minutes to other networks, 200 SMS and 1 GB a member."}
  - {id: obitelj.4.c, kind: limit, text: "XL includes all on-net calls, 500 minutes to other networks, 500 SMS and 2 GB a member."}
  - {id: obitelj.4.d, kind: limit, text: "XXL includes all on-net calls and home SMS, 5,000 minutes to other networks and 5 GB a member."}
  - {id: obitelj.4.e, kind: money, text: "The lead line pays nothing for basic MAXtv To GO on XL, or for Sportski Plus on XXL."}
  - {id: obitelj.4.f, kind: notice, text: "Using up the month's minutes or SMS triggers a prompt notice; none is promised for data."}
  - {id: obitelj.5.a, kind: money, text: "A prepaid member gets 50 kn of credit without asking."}
  - {id: obitelj.5.b, kind: money, text: "The subscriber is billed for that credit besides the plan's fee."}
  - {id: obitelj.5.c, kind: limit, text: "Extra top-ups are billed too, and together with the automatic one stop at 350 kn."}
  - {id: obitelj.5.d, kind: money, text: "The same clause also puts the monthly payment for a prepaid account at 55 kn."}
  - {id: obitelj.5.e, kind: money, text: "The prepaid member's fee is separate from its top-up and from the plan's fee."}
  - {id: obitelj.5.f, kind: transition, text: "Swapping prepaid members from month to month is free."}
  - {id: obitelj.6, kind: money, text: "Every postpaid line pays its own network access fee besides the plan's fee."}
  - {id: obitelj.7, kind: eligibility, text: "An unregistered prepaid number cannot be a member."}
  - {id: obitelj.8.a, kind: limit, text: "A family has no fewer than two postpaid lines."}
  - {id: obitelj.8.b, kind: limit, text: "L holds up to two postpaid lines and four prepaid members."}
  - {id: obitelj.8.c, kind: limit, text: "XL and XL+ hold up to three postpaid lines and four prepaid members."}
  - {id: obitelj.8.d, kind: limit, text: "XXL and XXL+ hold up to four postpaid lines and four prepaid members."}
  - {id: obitelj.9.a, kind: eligibility, text: "A committed line becomes the lead only when its old plan would let it change plan."}
  - {id: obitelj.9.b, kind: transition, text: "Becoming the lead leaves the line's commitment as it was."}
  - {id: obitelj.9.c, kind: eligibility, text: "A commitment does not stop a line from joining a family as a further line, subject to clause 11."}
  - {id: obitelj.9.d, kind: eligibility, text: "A further line can sign a commitment of its own, with or without a special offer."}
  - {id: obitelj.10.a, kind: transition, text: "Every line is free to leave the family."}
  - {id: obitelj.10.b, kind: transition, text: "When the lead leaves, one of the other lines has to be named in its place."}
  - {id: obitelj.10.c, kind: transition, text: "A family left with a single postpaid line dissolves by itself."}
  - {id: obitelj.10.d, kind: transition, text: "After it dissolves, each line goes to another plan under the rest of clause 10."}
  - {id: obitelj.10.e, kind: transition, text: "A departing lead can go one plan down, and no further, once 12 bills are paid."}
  - {id: obitelj.10.f, kind: transition, text: "A departing lead can go level or up straight away, once in a period."}
  - {id: obitelj.10.g, kind: transition, text: "Further postpaid lines leave for whichever plan they like."}
  - {id: obitelj.10.h, kind: transition, text: "A departing prepaid member returns to its earlier plan free of charge."}
  - {id: obitelj.11.a, kind: eligibility, text: "Six paid bills are needed to join as a member from EXTRA mix, total, total+ or Extra Obitelj+."}
  - {id: obitelj.11.b, kind: eligibility, text: "Those lines need not wait when they come in as the lead."}
  - {id: obitelj.11.c, kind: eligibility, text: "Twelve paid bills are needed to join as a member from Plan za surfanje M or L, za zabavu XL or XXL, or za mlade."}
  - {id: obitelj.11.d, kind: eligibility, text: "From all remaining plans a line joins without waiting."}
  - {id: obitelj.11.e, kind: transition, text: "A committed line can lead a family of the same or greater value whenever it asks."}
  - {id: obitelj.11.f, kind: transition, text: "To lead a family of smaller value it must have paid 12 bills."}
  - {id: obitelj.12, kind: limit, text: "No call lasts beyond 90 minutes."}
  - {id: obitelj.13.a, kind: eligibility, text: "Each line's user can turn paid options on or off."}
  - {id: obitelj.13.b, kind: eligibility, text: "The lead can forbid paid options on a line, which then cannot have them."}
  - {id: obitelj.14, kind: limit, text: "What is left of an allowance lapses with the month."}
  - {id: obitelj.15.a, kind: money, text: "Leaving during a commitment costs the monthly fees still to come."}
  - {id: obitelj.15.b, kind: money, text: "The exit fee falls to the discounts received when those are the smaller sum."}
  - {id: obitelj.16.a, kind: money, text: "Roaming that is reported late appears on a later bill."}
  - {id: obitelj.16.b, kind: reference, text: "Late roaming takes its prices from the price list."}
  - {id: obitelj.17.a, kind: transition, text: "A new plan starts when the period of the request is over."}
  - {id: obitelj.17.b, kind: transition, text: "From Flex Obitelj or Tarifa za Obitelj the new plan starts immediately."}
  - {id: obitelj.17.c, kind: notice, text: "A move requested by phone is followed by a written confirmation with the terms."}
  - {id: obitelj.18.a, kind: transition, text: "A committed subscriber can move up, level, or to the plan just below."}
  - {id: obitelj.18.b, kind: transition, text: "A move up or level needs no wait and starts with the next period."}
  - {id: obitelj.18.c, kind: limit, text: "A commitment allows a single move down, of a single step."}
  - {id: obitelj.18.d, kind: transition, text: "The first 12 months of a commitment allow no move down."}
  - {id: obitelj.18.e, kind: transition, text: "A move down also needs 12 paid bills of the commitment on the present plan."}
  - {id: obitelj.18.f, kind: transition, text: "The lower plan starts no sooner than the period after that twelfth payment."}
  - {id: obitelj.18.g, kind: transition, text: "A move back up has to wait out one period on the lower plan."}
  - {id: obitelj.18.h, kind: transition, text: "The way back to the plan signed for, or the one below it, stays open."}
  - {id: obitelj.19.a, kind: money, text: "Direct debit together with e-bills takes 200 kn off a handset bought on signing."}
  - {id: obitelj.19.b, kind: eligibility, text: "If the bank alone can set up the mandate, a copy shown in the shop is enough.", not_checkable: "Showing a paper in a shop leaves no trace in a history or on a bill."}
  - {id: obitelj.19.c, kind: reference, text: "HT's website names the banks that take part."}
  - {id: obitelj.20.a, kind: money, text: "The 200 kn is billed back if the mandate ends in the first year with fewer than 8 bills issued."}
  - {id: obitelj.20.b, kind: money, text: "The 200 kn is billed back if the subscriber leaves in the first year."}
  - {id: obitelj.20.c, kind: money, text: "HT is free to bill back the 200 kn after a first-year transfer to someone without a mandate."}
  - {id: obitelj.20.d, kind: reference, text: "Other benefits and extras are a matter for the price list and HT's other documents."}
  - {id: obitelj.21.a, kind: limit, text: "A line past its data allowance is slowed to 64 kbit/s for the rest of the period."}
  - {id: obitelj.21.b, kind: money, text: "A private lead who commits for 12 or 24 months with a handset on instalments gets as many months of fee discount."}
  - {id: obitelj.21.c, kind: money, text: "Discount and instalments both begin in the month that follows signing."}
  - {id: obitelj.21.d, kind: transition, text: "A new discounted instalment offer replaces the running discount instead of adding to it."}
  - {id: obitelj.21.e, kind: transition, text: "The discount ends when the contract passes to someone else."}
  - {id: obitelj.21.f, kind: money, text: "After a change of plan the new plan's discount applies."}
  - {id: obitelj.21.g, kind: money, text: "On a plan that offers no discount there is none."}
  - {id: obitelj.21.h, kind: money, text: "The discount comes back on a later move, within the commitment, to a plan that offers one."}
  - {id: obitelj.21.i, kind: money, text: "The instalment stays the same whatever the plan."}
  - {id: obitelj.21.j, kind: money, text: "An individual plan's discount is lost on moving into a family; its instalment goes on."}
  - {id: obitelj.21.k, kind: money, text: "A line that leaves for an individual plan takes its instalments along and leaves the discount behind."}
  - {id: obitelj.22, kind: eligibility, text: "Early upgrade (HOP) is for 12- or 24-month commitments on L, XL+ or XXL+ signed after 2014-03-05."}
  - {id: obitelj.23.a, kind: eligibility, text: "HOP becomes possible once six monthly fees of the commitment have been billed."}
  - {id: obitelj.23.b, kind: eligibility, text: "HOP comes only with a fresh commitment."}
  - {id: obitelj.23.c, kind: money, text: "HOP costs the smaller of the remaining monthly fees and the handset benefit received."}
  - {id: obitelj.24.a, kind: transition, text: "The fresh commitment can be on a dearer plan, the same one, or one step down."}
  - {id: obitelj.24.b, kind: eligibility, text: "The plan chosen must itself offer HOP."}
  - {id: obitelj.24.c, kind: money, text: "A running fee discount survives a HOP at the new plan's amount, unless it came with instalments."}
  - {id: obitelj.25.a, kind: eligibility, text: "Buying on instalments does not rule out HOP, given clause 22 and a fresh commitment."}
  - {id: obitelj.25.b, kind: money, text: "Such a buyer pays every outstanding instalment as well as the HOP fee."}
  - {id: obitelj.25.c, kind: money, text: "Such a buyer also gives up the fee discount that came with the instalments."}
  - {id: obitelj.26, kind: no-effect, text: "Data speeds can differ between plans and services."}
  - {id: obitelj.27, kind: reference, text: "The price list and HT's other documents cover roaming, calls abroad and extras."}
  - {id: obitelj.28, kind: reference, text: "The general terms and the price list belong to the contract and settle what these terms do not."}
  - {id: obitelj.29, kind: notice, text: "HT can change the terms and announces it online or by other fitting means.", not_checkable: "An announcement to the public, with no deadline, is not part of any account's history or bill."}
  - {id: obitelj.30, kind: eligibility, text: "This edition is in force from 2016-10-01."}
readings:
  - id: mandatory-top-up-amount
    rules: [obitelj.5.a, obitelj.5.b, obitelj.5.d]
    default: fifty
    switch: true
    choices:
      fifty: "The monthly top-up is billed and credited at 50 kn."
      fifty-five: "It is billed and credited at 55 kn."
      pay-55-credit-50: "It is billed at 55 kn and credited at 50 kn."
  - id: top-up-cap-scope
    rules: [obitelj.5.c]
    default: per-member
    switch: true
    choices:
      per-member: "Each prepaid member has its own 350 kn ceiling."
      per-group: "One 350 kn ceiling covers all prepaid members."
  - id: top-up-cap-period
    rules: [obitelj.5.c]
    default: per-period
    choices:
      per-period: "The ceiling limits a month's top-ups together."
      per-top-up: "The ceiling limits each top-up alone."
  - id: prepaid-rejoin
    rules: [obitelj.5.a, obitelj.5.f]
    default: once-a-month
    choices:
      once-a-month: "A member that leaves and returns within a month is topped up once."
      each-joining: "Every joining brings a top-up."
  - id: allowance-sharing
    rules: [obitelj.2.a, obitelj.4.b, obitelj.4.c, obitelj.4.d]
    default: data-per-member
    switch: true
    choices:
      data-per-member: "The family shares minutes and SMS, and each line has its own data."
      all-per-member: "Each line has its own minutes, SMS and data."
      all-pooled: "The family shares one amount of minutes, SMS and data."
  - id: prepaid-uses-allowance
    rules: [obitelj.2.a, obitelj.2.b, obitelj.4.b]
    default: in-group-calls-only
    choices:
      in-group-calls-only: "Prepaid members get free calls in the family and nothing else."
      full-member: "Prepaid members draw on the allowances like any line."
  - id: plus-plan-allowance
    rules: [obitelj.4.a, obitelj.4.c, obitelj.4.d]
    default: price-list
    choices:
      price-list: "The price list has to give the allowances of XL+ and XXL+. On-net calls are unlimited, as on XL and XXL."
      same-as-base: "XL+ and XXL+ include what XL and XXL do."
  - id: gigabyte-size
    rules: [obitelj.4.b, obitelj.21.a]
    default: binary
    switch: true
    choices:
      binary: "A gigabyte is 1,024 MB of 1,024 kB."
      decimal: "A gigabyte is 1,000 MB of 1,000 kB."
  - id: in-group-setup-fee
    rules: [obitelj.2.b]
    default: waived
    choices:
      waived: "Calls within the family carry no set-up fee."
      charged: "They carry the set-up fee, though their minutes are free."
  - id: setup-fee-in-allowance
    rules: [obitelj.4.a, obitelj.4.b]
    default: charged
    choices:
      charged: "Included calls still carry the price list's set-up fee."
      waived: "Included calls carry no set-up fee."
  - id: first-month-proration
    rules: [obitelj.4.a]
    default: by-days
    choices:
      by-days: "A part month costs its share of the fee by days."
      full-fee: "A part month costs the whole fee."
  - id: prepaid-count-reference
    rules: [obitelj.3.a]
    default: clause-8
    choices:
      clause-8: "Clause 8 caps the prepaid members."
      as-written: "Clause 4 is meant as printed, so nothing caps them."
  - id: access-fee-unit
    rules: [obitelj.6]
    default: per-postpaid-line
    choices:
      per-postpaid-line: "Each postpaid line pays an access fee."
      per-contract: "The family pays a single access fee."
  - id: dissolution-exit-fee
    rules: [obitelj.10.c, obitelj.15.a]
    default: otpo-continues
    choices:
      otpo-continues: "Commitments go on with the lines when a family dissolves, at no charge."
      fee-due: "Dissolving during a commitment brings the exit fee."
  - id: lead-exit-without-otpo
    rules: [obitelj.10.e]
    default: always
    choices:
      otpo-only: "The limits on a departing lead hold only during a commitment."
      always: "They hold with or without a commitment."
  - id: member-wait-scope
    rules: [obitelj.9.c, obitelj.11.a, obitelj.11.c]
    default: all-lines
    choices:
      all-lines: "Every line from the named plans has to wait."
      otpo-only: "Only committed lines have to wait."
      never: "No line has to wait."
  - id: lead-entry-wait
    rules: [obitelj.9.a, obitelj.11.b, obitelj.11.f]
    default: exempt
    choices:
      exempt: "Lines from the plans of 11.a can lead a cheaper family at once."
      twelve-bills: "They too need 12 paid bills."
  - id: exit-discount-basis
    rules: [obitelj.15.b, obitelj.23.c]
    default: whole
    switch: true
    choices:
      whole: "All the discount received counts toward the exit fee."
      pro-rated: "Only the share for the months still to run counts."
  - id: termination-month
    rules: [obitelj.15.a, obitelj.23.c]
    default: excluded
    switch: true
    choices:
      excluded: "The remaining fees start with the month after the exit."
      counted: "They include the whole month of the exit."
      by-days: "They include that month's days after the exit."
  - id: exit-fee-base
    rules: [obitelj.15.a, obitelj.21.b]
    default: discounted
    switch: true
    choices:
      discounted: "Remaining fees are taken after the fee discount."
      list: "Remaining fees are taken at the list price."
  - id: exit-fee-plan
    rules: [obitelj.15.a, obitelj.18.b]
    default: lower-of-both
    choices:
      lower-of-both: "The cheaper of the signed and the present plan sets the remaining fees."
      current: "The present plan sets them."
      signed: "The plan signed for sets them."
  - id: member-exit-fee-base
    rules: [obitelj.9.d, obitelj.15.a]
    default: line-fee
    choices:
      line-fee: "A further line's exit fee rests on that line's own fee."
      group-fee: "It rests on the family's fee."
  - id: plan-value-order
    rules: [obitelj.10.e, obitelj.18.a, obitelj.24.a]
    default: open-plans
    choices:
      open-plans: "Closed plans are skipped when counting steps down."
      all-plans: "Closed plans count as steps."
  - id: downgrade-wait
    rules: [obitelj.18.d, obitelj.18.e]
    default: both
    switch: true
    choices:
      both: "A move down needs 12 months gone and 12 bills paid."
      months-only: "Twelve months gone is enough."
      bills-only: "Twelve bills paid is enough."
  - id: downgrade-bill-count
    rules: [obitelj.18.e]
    default: current-plan
    choices:
      current-plan: "Only bills on the present plan count toward the twelve."
      any-plan: "Every bill of the commitment counts."
  - id: late-downgrade-date
    rules: [obitelj.17.a, obitelj.18.f]
    default: request-period
    choices:
      request-period: "A late move down starts after the period of the request."
      payment-period: "It is dated back to just after the period of the twelfth payment."
  - id: return-to-signed-plan
    rules: [obitelj.18.c, obitelj.18.h]
    default: always-free
    switch: true
    choices:
      always-free: "Going back to the plan signed for is not limited like a move down."
      counts-as-downgrade: "Going back is a move down like any other."
  - id: return-to-closed-plan
    rules: [obitelj.2.c, obitelj.18.h]
    default: allowed
    choices:
      allowed: "The plan signed for can be returned to even after it has closed."
      closed: "A closed plan cannot be returned to."
  - id: changes-per-period
    rules: [obitelj.10.f, obitelj.17.a]
    default: last-request-wins
    choices:
      last-request-wins: "Of several requests in a period the latest takes effect."
      first-only: "Only a period's first request counts."
  - id: immediate-change-proration
    rules: [obitelj.17.b]
    default: by-days
    choices:
      by-days: "An immediate change splits both fees by days."
      full-fees: "Both plans' fees are due in full that month."
  - id: mandate-window
    rules: [obitelj.20.a]
    default: before-8th-bill
    choices:
      before-8th-bill: "Ending the mandate costs the reduction only before the eighth bill."
      any-time-in-12-months: "It costs the reduction throughout the first year."
  - id: mandate-clawback-stacking
    rules: [obitelj.15.b, obitelj.20.a, obitelj.20.b, obitelj.20.c]
    default: once
    switch: true
    choices:
      once: "The reduction is recovered a single time, and then no longer counts in the exit fee."
      stacked: "Every trigger recovers it, and it still counts in the exit fee."
  - id: transfer-clawback
    rules: [obitelj.20.c]
    default: optional
    choices:
      optional: "After a transfer, billing the reduction back and not doing so both comply."
      always: "After a transfer it has to be billed back."
  - id: e-bill-dropped
    rules: [obitelj.19.a, obitelj.20.a]
    default: no-clawback
    choices:
      no-clawback: "Going back to paper bills costs nothing."
      clawback: "Going back to paper bills costs the reduction."
  - id: fee-discount-length
    rules: [obitelj.21.b, obitelj.21.c]
    default: full-count
    choices:
      full-count: "The discount runs for all its 12 or 24 months."
      ends-with-otpo: "The discount stops when the commitment does."
  - id: group-move-discount
    rules: [obitelj.21.f, obitelj.21.j]
    default: always-stops
    choices:
      lead-keeps: "A line that becomes the lead gets the family plan's discount."
      always-stops: "Any move into a family ends the discount."
  - id: hop-cross-references
    rules: [obitelj.23.a, obitelj.24.c, obitelj.25.a, obitelj.25.b]
    default: shifted
    choices:
      shifted: "The HOP clauses cite numbers two too high, and are read corrected."
      as-written: "The clause numbers are taken as printed."
  - id: hop-downgrade-wait
    rules: [obitelj.18.d, obitelj.23.a, obitelj.24.a]
    default: no-wait
    choices:
      no-wait: "HOP allows a step down as soon as HOP itself is allowed."
      clause-18-applies: "A step down by HOP waits as clause 18 requires."
  - id: hop-lower-plan
    rules: [obitelj.24.a]
    default: next-lower
    choices:
      next-lower: "HOP reaches only the plan just below."
      any-lower: "HOP reaches any cheaper plan."
  - id: hop-start-date
    rules: [obitelj.22]
    default: after
    choices:
      after: "Commitments signed from 2014-03-06 qualify."
      on-or-after: "Those signed on 2014-03-05 qualify as well."
  - id: late-roaming-rate
    rules: [obitelj.16.a, obitelj.16.b]
    default: usage-date
    choices:
      usage-date: "Late roaming takes the prices of the day it was used."
      billing-date: "It takes the prices of the day it is billed."
  - id: notice-deadline
    rules: [obitelj.4.f]
    default: same-period
    choices:
      same-period: "A notice is in time until the period ends."
      within-24-hours: "A notice is in time for 24 hours."
  - id: call-cap-overrun
    rules: [obitelj.12]
    default: bill-90
    choices:
      bill-90: "A record longer than 90 minutes is flagged and billed as 90."
      bill-all: "It is billed at its full length."
  - id: upgrade-wait
    rules: [obitelj.18.g]
    default: for-request
    switch: true
    choices:
      for-request: "The request to move up waits until one period on the lower plan has ended."
      for-change: "It may be made in that period, since it takes effect only at the period's end."
