version: 1
rules_of: aha
rules:
  - {id: aha.1.a, kind: no-effect, text: "A signed application counts as agreement to the terms."}
  - {id: aha.1.b, kind: notice, text: "HT confirms in writing a move to these plans that was asked for by phone."}
  - {id: aha.1.c, kind: transition, text: "A request by phone binds both sides from the call."}
  - {id: aha.1.d, kind: transition, text: "Such a request can be taken back for 7 working days after the confirmation arrives."}
  - {id: aha.2.a, kind: eligibility, text: "The plans were on sale from 2010-06-14 through 2011-03-31."}
  - {id: aha.2.b, kind: eligibility, text: "Taking a plan means committing for 24 months."}
  - {id: aha.3.a, kind: limit, text: "Each plan's fee covers some minutes to national networks."}
  - {id: aha.3.b, kind: money, text: "Every call carries a set-up fee."}
  - {id: aha.3.c, kind: notice, text: "HT promptly tells the subscriber that the plan's minutes are spent."}
  - {id: aha.3.d, kind: money, text: "Minutes past the allowance cost the plan's listed price."}
  - {id: aha.4, kind: money, text: "Calls go by the started minute."}
  - {id: aha.5.a, kind: eligibility, text: "No paid option but web'n'walk may be added."}
  - {id: aha.5.b, kind: eligibility, text: "Twin Card is not available."}
  - {id: aha.6.a, kind: transition, text: "In any commitment, a renewed one too, the subscriber may move up, sideways or one step down, and nowhere else."}
  - {id: aha.6.b, kind: transition, text: "A move up or sideways may be asked for on any day."}
  - {id: aha.6.c, kind: limit, text: "One commitment allows one move down, of one step."}
  - {id: aha.6.d, kind: transition, text: "No move down is allowed in the commitment's first 12 months."}
  - {id: aha.6.e, kind: transition, text: "A move down needs 12 paid bills on the present plan since the commitment began."}
  - {id: aha.6.f, kind: transition, text: "The lower plan starts no sooner than the period after the twelfth bill is paid."}
  - {id: aha.7.a, kind: eligibility, text: "A trial of at most 3 calendar months was offered to those who signed by 2010-12-31."}
  - {id: aha.7.b, kind: transition, text: "On trial, a move to any HT mobile plan is free and unrestricted."}
  - {id: aha.7.c, kind: money, text: "On trial, leaving is free."}
  - {id: aha.7.d, kind: transition, text: "The commitment goes on after the trial unless the subscriber left or asked for another plan a week before it ended."}
  - {id: aha.7.e, kind: limit, text: "The months on trial are part of the 24."}
  - {id: aha.7.f, kind: notice, text: "HT warns the subscriber 8 days before leaving stops being free."}
  - {id: aha.8.a, kind: limit, text: "The commitment's first 6 months bring promotional national minutes."}
  - {id: aha.8.b, kind: limit, text: "After a trial, the promotional minutes come in the 3 billing periods that follow."}
  - {id: aha.9.a, kind: money, text: "Leaving during the commitment costs the monthly fees that remain in it."}
  - {id: aha.9.b, kind: money, text: "The exit fee is capped at the discounts the subscriber received."}
  - {id: aha.9.c, kind: money, text: "Roaming that is reported too late for its own bill appears on a later one."}
  - {id: aha.9.d, kind: reference, text: "The price list sets what late roaming costs."}
  - {id: aha.9.e, kind: limit, text: "The plan may be changed once in a billing period."}
  - {id: aha.9.f, kind: transition, text: "A new plan, whether moved to or from, starts when the period of the request is over."}
  - {id: aha.9.g, kind: transition, text: "A trial that comes with a move counts from the request, not from the new plan's start."}
  - {id: aha.10.a, kind: transition, text: "A line that leaves a group bill for one of these plans gets its own bill straight away."}
  - {id: aha.10.b, kind: transition, text: "It keeps its former plan for the rest of that period."}
  - {id: aha.11.a, kind: transition, text: "Lines that ask for a group bill on one of these plans get the joint bill straight away."}
  - {id: aha.11.b, kind: transition, text: "The subscriber picks one of the lines' present plans for that bill to start on."}
  - {id: aha.11.c, kind: transition, text: "The lines move to the new plan when the period is over."}
  - {id: aha.12, kind: reference, text: "The current price list governs roaming, foreign numbers, added services and discounts."}
  - {id: aha.13, kind: reference, text: "HT's general terms apply where these are silent."}
  - {id: aha.14, kind: notice, text: "HT announces changes to the terms both on its website and by other fitting means.", not_checkable: "A public announcement belongs to no account, and the terms set no deadline for it."}
readings:
  - id: setup-fee-in-allowance
    rules: [aha.3.a, aha.3.b]
    default: charged
    switch: true
    choices:
      charged: "Included calls carry the set-up fee too."
      waived: "Only a call that starts with the allowance spent carries it."
  - id: setup-fee-abroad
    rules: [aha.3.b, aha.12]
    default: national-only
    switch: true
    choices:
      national-only: "The set-up fee is for national calls alone."
      all-calls: "International and roaming calls carry it as well."
  - id: allowance-rounding
    rules: [aha.3.a, aha.4]
    default: billing-units
    switch: true
    choices:
      billing-units: "Usage draws on the allowance in whole units."
      exact: "Usage draws its exact size; only the charged part is rounded."
  - id: call-straddles-allowance
    rules: [aha.3.d]
    default: split
    choices:
      split: "Only the part past the allowance is charged."
      whole-call-charged: "A call that outruns the allowance is charged in full."
  - id: roaming-billing-unit
    rules: [aha.4, aha.12]
    default: price-list
    choices:
      price-list: "The price list sets the units of roaming calls."
      sixty-seconds: "Roaming calls go by the minute as well."
  - id: unused-minutes
    rules: [aha.3.a, aha.13]
    default: expire
    choices:
      expire: "Minutes left over lapse with the month."
      carry-over: "They pass to the next month."
  - id: first-month-proration
    rules: [aha.3.a]
    default: by-days
    choices:
      by-days: "A part month is charged for its days."
      full-fee: "A part month is charged in full."
  - id: phone-change-date
    rules: [aha.1.c, aha.9.f]
    default: period-end
    switch: true
    choices:
      period-end: "A change asked for by phone waits for the period's end."
      at-call: "It starts on the day of the call."
  - id: withdrawal-days
    rules: [aha.1.d]
    default: mon-fri
    choices:
      mon-fri: "Working days are Monday to Friday, holidays aside."
      mon-sat: "Saturdays count too."
  - id: withdrawal-effect
    rules: [aha.1.d, aha.9.e]
    default: undo
    choices:
      undo: "A withdrawn change is treated as never made."
      from-withdrawal: "The old plan returns from the day of the withdrawal."
  - id: activation-window
    rules: [aha.2.a, aha.9.f]
    default: request-date
    choices:
      request-date: "The request must fall within the sales period."
      effective-date: "The plan's first day must."
  - id: moves-after-window
    rules: [aha.2.a, aha.6.a]
    default: allowed
    choices:
      allowed: "Subscribers may still move among these plans once sales have ended."
      closed: "No move to these plans is possible then."
  - id: plan-value-order
    rules: [aha.6.a]
    default: open-plans
    choices:
      open-plans: "Steps are counted among the plans open to the subscriber."
      all-plans: "Closed plans count as steps too."
  - id: downgrade-wait
    rules: [aha.6.d, aha.6.e]
    default: both
    switch: true
    choices:
      both: "A move down needs the months to have passed and the bills to be paid."
      months-only: "The months are enough."
      bills-only: "The paid bills are enough."
  - id: downgrade-bill-count
    rules: [aha.6.e]
    default: current-plan
    choices:
      current-plan: "Only bills on the plan being left count."
      any-plan: "Every bill in the commitment counts."
  - id: late-downgrade-date
    rules: [aha.6.f, aha.9.f]
    default: request-period
    choices:
      request-period: "A move down follows the period of the request."
      payment-period: "It is backdated to follow the period of the qualifying payment."
  - id: trial-length
    rules: [aha.7.a, aha.8.b, aha.9.g]
    default: three-months-from-start
    switch: true
    choices:
      three-months-from-start: "The trial ends the day before the same date three months on."
      third-calendar-month-end: "It ends with the third calendar month, counting the one it starts in."
  - id: trial-exit-deadline
    rules: [aha.7.b, aha.7.c, aha.7.d, aha.7.f]
    default: trial-end
    switch: true
    choices:
      trial-end: "Leaving or changing is free through the trial's last day."
      week-before: "It is free only until a week before that day."
  - id: trial-notice-date
    rules: [aha.7.f]
    default: before-trial-end
    choices:
      before-trial-end: "The warning is due 8 days before the trial ends."
      before-deadline: "It is due 8 days before the one-week deadline."
  - id: trial-notice-missed
    rules: [aha.7.f]
    default: breach-only
    choices:
      breach-only: "A missed warning is a breach and changes no charge."
      exit-stays-free: "Leaving stays free until 8 days after a warning."
  - id: trial-free-scope
    rules: [aha.7.c]
    default: no-exit-fee
    choices:
      no-exit-fee: "Leaving on trial waives the exit fee alone."
      nothing-due: "It waives the fees and usage so far too."
  - id: trial-change-otpo
    rules: [aha.7.b, aha.7.d]
    default: released
    choices:
      released: "A plan change on trial ends the commitment."
      carried: "The commitment moves to the new plan."
  - id: promo-minutes-with-trial
    rules: [aha.8.a, aha.8.b]
    default: three-after-trial
    switch: true
    choices:
      three-after-trial: "With a trial, promotional minutes come only in the three months after it."
      six-months: "They come for six months, trial or not."
  - id: promo-minutes-amount
    rules: [aha.8.a]
    default: monthly
    choices:
      monthly: "The listed promotional minutes are granted each month."
      once: "They are granted once."
  - id: promo-months
    rules: [aha.8.a]
    default: six-full
    choices:
      six-full: "The promotion covers six whole months and any part month before them."
      six-periods: "A first part month is one of the six."
  - id: promo-on-renewal
    rules: [aha.6.a, aha.8.a]
    default: every-otpo
    choices:
      every-otpo: "Each new commitment brings the promotion again."
      first-only: "Only the first does."
  - id: minutes-order
    rules: [aha.3.c, aha.8.a]
    default: included-first
    choices:
      included-first: "The notice comes when the plan's own minutes are spent."
      combined: "It comes when the promotional ones are spent too."
  - id: exit-discount-basis
    rules: [aha.9.b]
    default: whole
    switch: true
    choices:
      whole: "The cap is all the discount received."
      pro-rated: "The cap shrinks with the share of the commitment already served."
  - id: termination-month
    rules: [aha.9.a]
    default: excluded
    switch: true
    choices:
      excluded: "Remaining fees start with the month after the exit."
      counted: "The month of the exit is counted as well."
      by-days: "Its days after the exit are counted as well."
  - id: promo-minutes-as-discount
    rules: [aha.8.a, aha.9.b]
    default: not-counted
    choices:
      not-counted: "Promotional minutes add nothing to the exit fee's cap."
      counted: "They add their worth at the price of a further minute."
  - id: exit-fee-base
    rules: [aha.9.a]
    default: discounted
    choices:
      discounted: "Remaining fees are those the subscriber really pays."
      list: "Remaining fees are at the list price."
  - id: exit-fee-plan
    rules: [aha.6.b, aha.9.a]
    default: lower-of-both
    choices:
      lower-of-both: "Remaining fees are those of the cheaper of the signed and the present plan."
      current: "They are those of the present plan."
      signed: "They are those of the signed plan."
  - id: otpo-start
    rules: [aha.1.c, aha.7.e, aha.9.g]
    default: request-date
    choices:
      request-date: "After a move in, the commitment counts from the request."
      plan-start: "It counts from the new plan's first day."
  - id: group-interim-plan
    rules: [aha.11.b, aha.11.c]
    default: own-plans
    choices:
      own-plans: "Until the period ends each line pays for its own old plan."
      chosen-plan: "All pay for the plan the group bill was formed on."
  - id: late-roaming-rate
    rules: [aha.9.c, aha.9.d]
    default: usage-date
    choices:
      usage-date: "Late roaming takes the prices of the day it was used."
      billing-date: "It takes those of the day it is billed."
  - id: notice-deadline
    rules: [aha.3.c]
    default: same-period
    choices:
      same-period: "A notice is in time until the period ends."
      within-24-hours: "It is due within 24 hours."
  - id: amendment-notice-channels
    rules: [aha.14]
    default: both
    choices:
      both: "A change must be announced on the website and in one more way."
      either: "One of the two is enough."
