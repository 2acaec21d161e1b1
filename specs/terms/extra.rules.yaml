version: 1
rules_of: extra
rules:
  - {id: extra.1, kind: no-effect, text: "A signed application counts as agreement to the terms."}
  - {id: extra.2.a, kind: money, text: "The monthly fee covers the plan's national minutes, messages and any data, on every day and at every hour."}
  - {id: extra.2.b, kind: limit, text: "Priča XS includes 50 minutes and 25 SMS to national networks, and no data."}
  - {id: extra.2.c, kind: limit, text: "Priča S includes 150 minutes and 50 SMS to national networks, and no data."}
  - {id: extra.2.d, kind: limit, text: "Priča M includes 250 minutes and 100 SMS to national networks, and no data."}
  - {id: extra.2.e, kind: limit, text: "Mix S includes 150 minutes and 50 SMS to national networks, and 250 MB."}
  - {id: extra.2.f, kind: limit, text: "Total S includes 150 minutes and 50 SMS to national networks, and 512 MB at full speed."}
  - {id: extra.2.g, kind: limit, text: "Total M includes 250 minutes and 100 SMS to national networks, and 512 MB at full speed."}
  - {id: extra.2.h, kind: limit, text: "Total L includes 450 minutes and 250 SMS to national networks, and 1 GB at full speed."}
  - {id: extra.2.i, kind: limit, text: "Total XL includes all calls within HT, 650 minutes to other national networks, 450 SMS and 1 GB at full speed."}
  - {id: extra.2.j, kind: limit, text: "Total XXL includes all calls within HT, 1,000 minutes to other national networks, 1,000 SMS and 1 GB at full speed."}
  - {id: extra.2.k, kind: notice, text: "HT promptly tells the subscriber that the month's minutes, messages or data are spent."}
  - {id: extra.2.l, kind: money, text: "Whatever the allowances do not cover costs the plan's listed price."}
  - {id: extra.3, kind: money, text: "Each call to a national network, HT's mobile network included, carries a set-up fee."}
  - {id: extra.4.a, kind: money, text: "Calls from Croatia, to home or foreign numbers, go by the started minute."}
  - {id: extra.4.b, kind: money, text: "Calls made while roaming go by the started minute."}
  - {id: extra.4.c, kind: money, text: "Calls received while roaming go by the started 15 seconds."}
  - {id: extra.4.d, kind: money, text: "Data used at home goes by the started 10 kB."}
  - {id: extra.4.e, kind: money, text: "Data used while roaming goes by the started 100 kB."}
  - {id: extra.5, kind: limit, text: "No call lasts longer than 90 minutes."}
  - {id: extra.6, kind: money, text: "The charge for radio frequencies comes on top of the monthly fee."}
  - {id: extra.7.a, kind: eligibility, text: "Nine named paid options may be added, and no others."}
  - {id: extra.7.b, kind: eligibility, text: "Only a business customer may add the Roaming paketi option."}
  - {id: extra.7.c, kind: eligibility, text: "Twin Card is not available."}
  - {id: extra.8, kind: limit, text: "What is left of an allowance lapses at the month's end."}
  - {id: extra.9.a, kind: money, text: "Leaving during the commitment costs the monthly fees that remain in it."}
  - {id: extra.9.b, kind: money, text: "The exit fee is capped at the discounts the subscriber received."}
  - {id: extra.10.a, kind: money, text: "Roaming that is reported too late for its own bill appears on a later one."}
  - {id: extra.10.b, kind: reference, text: "The price list sets what late roaming costs."}
  - {id: extra.11, kind: limit, text: "The plan may be changed once in a billing period."}
  - {id: extra.12, kind: transition, text: "A new plan starts when the period of the request is over."}
  - {id: extra.13.a, kind: transition, text: "A committed subscriber may move up, sideways or one step down, and nowhere else."}
  - {id: extra.13.b, kind: transition, text: "A move up or sideways may be asked for on any day and follows at the period's end."}
  - {id: extra.13.c, kind: transition, text: "In a commitment, mix S may not be changed to priča M."}
  - {id: extra.13.d, kind: transition, text: "In a commitment, total S may not be changed to mix M."}
  - {id: extra.13.e, kind: limit, text: "One commitment allows one move down."}
  - {id: extra.13.f, kind: transition, text: "No move down is allowed in the commitment's first 6 months."}
  - {id: extra.13.g, kind: transition, text: "A move down goes one step and stays within priča, mix or total."}
  - {id: extra.13.h, kind: transition, text: "A move down needs 6 paid bills on the present plan since the commitment began."}
  - {id: extra.13.i, kind: transition, text: "The lower plan starts no sooner than the period after the sixth bill is paid."}
  - {id: extra.13.j, kind: transition, text: "After moving down, the subscriber waits one period before moving up."}
  - {id: extra.13.k, kind: transition, text: "The way back to the signed plan, or to the one just below it, stays open."}
  - {id: extra.14.a, kind: limit, text: "A total plan whose data is spent runs at 64 kbit/s for the rest of the period."}
  - {id: extra.14.b, kind: limit, text: "Slowing down began on 2011-05-01."}
  - {id: extra.15.a, kind: notice, text: "HT confirms in writing a move to these plans that was asked for by phone."}
  - {id: extra.15.b, kind: transition, text: "A request by phone binds both sides from the call."}
  - {id: extra.15.c, kind: transition, text: "Such a request can be taken back for 7 working days after the confirmation arrives."}
  - {id: extra.16, kind: no-effect, text: "Data speeds may vary between plans and services."}
  - {id: extra.17, kind: reference, text: "The current price list governs roaming, foreign numbers, added services and discounts."}
  - {id: extra.18.a, kind: eligibility, text: "From mix L, mix XL or a total plan, a line needs 6 paid bills to become a member of the four named group plans."}
  - {id: extra.18.b, kind: eligibility, text: "A commitment that came with an iPhone raises that to 12 paid bills."}
  - {id: extra.18.c, kind: eligibility, text: "A line that will lead the group need not wait."}
  - {id: extra.19.a, kind: money, text: "Paying by standing order when committing takes 200 kn, VAT included, off a handset, with or without e-billing."}
  - {id: extra.19.b, kind: eligibility, text: "Customers of banks that set up standing orders only in a branch prove theirs with a copy when they sign.", not_checkable: "The copy is shown at a counter, which leaves no trace in a history or on a bill."}
  - {id: extra.19.c, kind: reference, text: "HT's website names the banks that take part."}
  - {id: extra.20.a, kind: money, text: "The 200 kn is paid back if the standing order stops in the first 12 months with fewer than 8 bills issued."}
  - {id: extra.20.b, kind: money, text: "The 200 kn is paid back if the subscriber leaves in the first 12 months."}
  - {id: extra.20.c, kind: money, text: "HT may ask for the 200 kn back if, in the first 12 months, the contract passes to someone who drops the standing order."}
  - {id: extra.21, kind: reference, text: "The price list and HT's other documents govern added services, benefits and discounts."}
  - {id: extra.22, kind: reference, text: "HT's general terms apply where these are silent."}
  - {id: extra.23, kind: notice, text: "HT announces changes to the terms on its website or by other fitting means.", not_checkable: "A public announcement belongs to no account, and the terms set no deadline for it."}
  - {id: extra.24, kind: eligibility, text: "This edition is in force from 2015-04-18 until HT announces another."}
readings:
  - id: gigabyte-size
    rules: [extra.2.h, extra.4.d, extra.14.a]
    default: binary
    switch: true
    choices:
      binary: "A gigabyte is 1,024 MB and a megabyte 1,024 kB."
      decimal: "A gigabyte is 1,000 MB and a megabyte 1,000 kB."
  - id: setup-fee-in-allowance
    rules: [extra.2.a, extra.3]
    default: charged
    switch: true
    choices:
      charged: "Included calls carry the set-up fee too."
      waived: "Only a call that starts with the allowance spent carries it."
  - id: setup-fee-abroad
    rules: [extra.3, extra.17]
    default: national-only
    switch: true
    choices:
      national-only: "The set-up fee is for national calls alone."
      all-calls: "International and roaming calls carry it as well."
  - id: data-after-allowance
    rules: [extra.2.l, extra.14.a]
    default: throttle-only
    switch: true
    choices:
      throttle-only: "Slowed data on a total plan is free."
      throttle-and-charge: "Slowed data is also charged."
  - id: allowance-rounding
    rules: [extra.2.a, extra.4.a]
    default: billing-units
    switch: true
    choices:
      billing-units: "Usage draws on the allowance in whole units."
      exact: "Usage draws its exact size; only the charged part is rounded."
  - id: call-straddles-allowance
    rules: [extra.2.l]
    default: split
    choices:
      split: "Only the part past the allowance is charged."
      whole-call-charged: "A call that outruns the allowance is charged in full."
  - id: data-rounding-scope
    rules: [extra.4.d, extra.4.e]
    default: per-connection
    choices:
      per-connection: "Each connection is rounded up to the unit."
      per-period: "The month's sum is rounded up once."
  - id: mix-allowance
    rules: [extra.2.a, extra.13.d, extra.18.a]
    default: price-list
    choices:
      price-list: "The price list gives the allowances of mix M, L and XL."
      same-as-mix-s: "They equal those of mix S."
  - id: first-month-proration
    rules: [extra.2.a]
    default: by-days
    choices:
      by-days: "A part month is charged for its days."
      full-fee: "A part month is charged in full."
  - id: exit-discount-basis
    rules: [extra.9.b]
    default: whole
    switch: true
    choices:
      whole: "The cap is all the discount received."
      pro-rated: "The cap shrinks with the share of the commitment already served."
  - id: termination-month
    rules: [extra.9.a]
    default: excluded
    switch: true
    choices:
      excluded: "Remaining fees start with the month after the exit."
      counted: "The month of the exit is counted as well."
      by-days: "Its days after the exit are counted as well."
  - id: exit-fee-base
    rules: [extra.9.a]
    default: discounted
    choices:
      discounted: "Remaining fees are those the subscriber really pays."
      list: "Remaining fees are at the list price."
  - id: exit-fee-plan
    rules: [extra.9.a, extra.13.b]
    default: lower-of-both
    choices:
      lower-of-both: "Remaining fees are those of the cheaper of the signed and the present plan."
      current: "They are those of the present plan."
      signed: "They are those of the signed plan."
  - id: phone-change-date
    rules: [extra.12, extra.15.b]
    default: period-end
    switch: true
    choices:
      period-end: "A change asked for by phone waits for the period's end."
      at-call: "It starts on the day of the call."
  - id: withdrawal-days
    rules: [extra.15.c]
    default: mon-fri
    choices:
      mon-fri: "Working days are Monday to Friday, holidays aside."
      mon-sat: "Saturdays count too."
  - id: withdrawal-effect
    rules: [extra.11, extra.15.c]
    default: undo
    choices:
      undo: "A withdrawn change is treated as never made."
      from-withdrawal: "The old plan returns from the day of the withdrawal."
  - id: plan-value-order
    rules: [extra.13.a, extra.13.g]
    default: open-plans
    choices:
      open-plans: "Steps are counted among the plans open to the subscriber."
      all-plans: "Closed plans count as steps too."
  - id: barred-moves-scope
    rules: [extra.13.c, extra.13.d]
    default: otpo-only
    choices:
      otpo-only: "The two named moves are barred only in a commitment."
      always: "They are barred at all times."
  - id: downgrade-wait
    rules: [extra.13.f, extra.13.h]
    default: both
    switch: true
    choices:
      both: "A move down needs the months to have passed and the bills to be paid."
      months-only: "The months are enough."
      bills-only: "The paid bills are enough."
  - id: downgrade-bill-count
    rules: [extra.13.h]
    default: current-plan
    choices:
      current-plan: "Only bills on the plan being left count."
      any-plan: "Every bill in the commitment counts."
  - id: late-downgrade-date
    rules: [extra.12, extra.13.i]
    default: request-period
    choices:
      request-period: "A move down follows the period of the request."
      payment-period: "It is backdated to follow the period of the qualifying payment."
  - id: return-to-signed-plan
    rules: [extra.13.e, extra.13.k]
    default: always-free
    switch: true
    choices:
      always-free: "Going back to the signed plan is outside the limits on moving down."
      counts-as-downgrade: "Going back is a move down like any other."
  - id: iphone-wait-scope
    rules: [extra.18.a, extra.18.b]
    default: listed-plans
    choices:
      listed-plans: "The iPhone wait binds only the plans that have the ordinary wait."
      all-plans: "It binds every plan."
  - id: unlisted-plan-group-entry
    rules: [extra.18.a]
    default: any-time
    choices:
      any-time: "Plans with no stated wait may join a group at once."
      never: "They may not join one."
  - id: family-plan-entry
    rules: [extra.18.a, extra.18.b, obitelj.11.a]
    default: destination-terms
    choices:
      destination-terms: "Plan za obitelj's own terms decide who may join it."
      extra-terms: "The waits in these terms apply to it too."
  - id: member-wait-scope
    rules: [extra.18.a]
    default: all-lines
    choices:
      all-lines: "The wait binds every line."
      otpo-only: "It binds committed lines only."
      never: "It binds no line."
  - id: mandate-window
    rules: [extra.20.a]
    default: before-8th-bill
    choices:
      before-8th-bill: "Stopping the standing order costs the reduction only before the eighth bill."
      any-time-in-12-months: "It does so throughout the first 12 months."
  - id: mandate-clawback-stacking
    rules: [extra.9.b, extra.20.a, extra.20.b, extra.20.c]
    default: once
    switch: true
    choices:
      once: "The reduction is paid back once at most, and then leaves the exit fee's cap."
      stacked: "Each cause charges it again, and it stays in the cap."
  - id: mandate-clawback-vat
    rules: [extra.19.a, extra.20.a]
    default: vat-included
    choices:
      vat-included: "The 200 kn paid back includes VAT."
      plus-vat: "VAT is added to it."
  - id: transfer-clawback
    rules: [extra.20.c]
    default: optional
    choices:
      optional: "After a transfer, charging the reduction and waiving it both comply."
      always: "It must be charged."
  - id: late-roaming-rate
    rules: [extra.10.a, extra.10.b]
    default: usage-date
    choices:
      usage-date: "Late roaming takes the prices of the day it was used."
      billing-date: "It takes those of the day it is billed."
  - id: notice-deadline
    rules: [extra.2.k]
    default: same-period
    choices:
      same-period: "A notice is in time until the period ends."
      within-24-hours: "It is due within 24 hours."
  - id: call-cap-overrun
    rules: [extra.5]
    default: bill-90
    choices:
      bill-90: "A longer record is billed as 90 minutes."
      bill-all: "It is billed at its recorded length."
  - id: upgrade-wait
    rules: [extra.13.j]
    default: for-request
    switch: true
    choices:
      for-request: "The request to move up waits until one period on the lower plan has ended."
      for-change: "It may be made in that period, since it takes effect only at the period's end."
