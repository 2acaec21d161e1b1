# Each rule of the terms in paraphrase, and the points the terms leave open.
version: 1
rules_of: xs-unlimited
rules:
  - {id: xs-unlimited.1, kind: no-effect, text: "States whom the terms bind: everyone on XS, S, M, L or Unlimited GB."}
  - {id: xs-unlimited.2, kind: reference, text: "The price list sets the fees, usage prices and whatever else the terms leave unpriced."}
  - {id: xs-unlimited.3.a, kind: limit, text: "At first each plan includes 5,000 minutes and SMS within Croatia."}
  - {id: xs-unlimited.3.b, kind: limit, text: "On XS, S, M and L that becomes 10,000 on 2025-04-01."}
  - {id: xs-unlimited.3.c, kind: limit, text: "On Unlimited GB it becomes 10,000 on 2025-03-20."}
  - {id: xs-unlimited.3.d, kind: limit, text: "XS has 3 GB, raised to 5 (2022-06-01), 9 (2023-12-01) and 15 (2025-04-01)."}
  - {id: xs-unlimited.3.e, kind: limit, text: "S has 7 GB, raised to 10 (2022-06-01), 20 (2023-12-01) and 25 (2025-04-01)."}
  - {id: xs-unlimited.3.f, kind: limit, text: "M has 9 GB, raised to 15 (2021-05-01), 20 (2022-06-01), 40 (2023-12-01) and 80 (2025-04-01)."}
  - {id: xs-unlimited.3.g, kind: limit, text: "L has 30 GB, raised to 40 (2022-06-01), 60 (2023-12-01) and 100 (2025-04-01)."}
  - {id: xs-unlimited.3.h, kind: limit, text: "Unlimited GB has no data allowance to run out, subject to clause 14."}
  - {id: xs-unlimited.3.i, kind: limit, text: "Unlimited GB includes 50 minutes of calls from home to the rest of the EEA."}
  - {id: xs-unlimited.3.j, kind: limit, text: "It includes another 50 minutes from home to certain countries beyond the EEA."}
  - {id: xs-unlimited.3.k, kind: limit, text: "Until 2025-06-30 it includes 200 MB of roaming in certain countries beyond the EEA."}
  - {id: xs-unlimited.3.l, kind: limit, text: "Between 2025-07-01 and 2026-03-31 it includes 1 GB of roaming beyond the EEA."}
  - {id: xs-unlimited.3.m, kind: limit, text: "Data on ships, on aircraft and by satellite is outside that gigabyte."}
  - {id: xs-unlimited.3.n, kind: limit, text: "When that gigabyte is gone, roaming data there stops until a roaming option is bought."}
  - {id: xs-unlimited.3.o, kind: limit, text: "The roaming gigabyte is prolonged from 2026-04-01 through 2027-01-31."}
  - {id: xs-unlimited.3.p, kind: reference, text: "The price list holds other offers."}
  - {id: xs-unlimited.3.q, kind: eligibility, text: "5G opens to L and Unlimited GB on 2020-10-29, and to every plan on 2022-06-01."}
  - {id: xs-unlimited.3.r, kind: limit, text: "New customers get the December 2023 data increase on the 5th, existing ones on the 1st."}
  - {id: xs-unlimited.3.s, kind: eligibility, text: "That increase, first on offer until 2024-03-01, then stays for good."}
  - {id: xs-unlimited.4, kind: notice, text: "Using up the month's minutes or SMS triggers a prompt notice; none is promised for data."}
  - {id: xs-unlimited.5.a, kind: eligibility, text: "M and L, and no other plan, come with one free app chosen from a list."}
  - {id: xs-unlimited.5.b, kind: transition, text: "The chosen app can be replaced once a calendar month has gone by."}
  - {id: xs-unlimited.5.c, kind: no-effect, text: "The list of apps is HT's to alter."}
  - {id: xs-unlimited.5.d, kind: money, text: "While plan or option data remains, the chosen app's traffic on HT's network costs and draws nothing."}
  - {id: xs-unlimited.5.e, kind: limit, text: "A line blocked for spent data cannot use the chosen app either."}
  - {id: xs-unlimited.5.f, kind: eligibility, text: "No app can be chosen from 2022-06-01."}
  - {id: xs-unlimited.6.a, kind: eligibility, text: "The free app starts and stops only when the customer asks."}
  - {id: xs-unlimited.6.b, kind: eligibility, text: "Trouble with an app, or its removal, does not entitle the customer to leave."}
  - {id: xs-unlimited.7, kind: limit, text: "No call lasts beyond 90 minutes."}
  - {id: xs-unlimited.8, kind: limit, text: "What is left of an allowance lapses with the month."}
  - {id: xs-unlimited.9.a, kind: money, text: "A handset bought with the contract is discounted according to the plan."}
  - {id: xs-unlimited.9.b, kind: notice, text: "The handset's invoice states the discount."}
  - {id: xs-unlimited.10.a, kind: money, text: "Disconnecting before a discounted handset's 24th instalment makes the rest of the instalments due."}
  - {id: xs-unlimited.10.b, kind: money, text: "The handset benefit for the months still to run, out of 24, is paid back as well."}
  - {id: xs-unlimited.11.a, kind: money, text: "Roaming that is reported late appears on a later bill."}
  - {id: xs-unlimited.11.b, kind: reference, text: "Late roaming takes its prices from the price list."}
  - {id: xs-unlimited.12.a, kind: limit, text: "One change of plan a month is allowed, up or down."}
  - {id: xs-unlimited.12.b, kind: money, text: "After a change, the bill adds or deducts the difference between the handset's instalments on the two plans."}
  - {id: xs-unlimited.13.a, kind: eligibility, text: "Lines on these plans can share a family bill."}
  - {id: xs-unlimited.13.b, kind: money, text: "Calls among those lines get no special allowance and keep their set-up fee."}
  - {id: xs-unlimited.13.c, kind: limit, text: "A shared bill holds up to five postpaid lines."}
  - {id: xs-unlimited.13.d, kind: limit, text: "A shared bill holds up to five prepaid members."}
  - {id: xs-unlimited.13.e, kind: limit, text: "It never holds more prepaid members than postpaid lines."}
  - {id: xs-unlimited.14.a, kind: limit, text: "XS, S, M and L run at 64 kbit/s for 24 hours after their data is spent."}
  - {id: xs-unlimited.14.b, kind: limit, text: "Data then stops for the rest of the period unless an option adds more."}
  - {id: xs-unlimited.14.c, kind: limit, text: "Unlimited GB runs at full speed whatever the volume."}
  - {id: xs-unlimited.14.d, kind: limit, text: "Until 2025-12-09 Unlimited GB starts each month with 200 GB."}
  - {id: xs-unlimited.14.e, kind: limit, text: "When the 200 GB is spent, the keyword BRZINA adds 50 GB for free."}
  - {id: xs-unlimited.14.f, kind: limit, text: "Further 50 GB blocks are unlimited in number, but each needs the last one spent."}
  - {id: xs-unlimited.14.g, kind: limit, text: "Spending the 200 GB or a block slows the line to 64 kbit/s for 24 hours."}
  - {id: xs-unlimited.14.h, kind: limit, text: "Without BRZINA, data then stops for the rest of the period."}
  - {id: xs-unlimited.14.i, kind: limit, text: "The 200 GB limit and its blocks end on 2025-12-10."}
  - {id: xs-unlimited.15.a, kind: limit, text: "The data allowance is meant for use at home."}
  - {id: xs-unlimited.15.b, kind: reference, text: "HT's EEA roaming terms say how it is used in the EEA."}
  - {id: xs-unlimited.15.c, kind: money, text: "Data in other countries is billed on top, apart from the roaming allowances of clause 3."}
  - {id: xs-unlimited.16.a, kind: notice, text: "A change requested by phone is followed by a written confirmation with the terms."}
  - {id: xs-unlimited.16.b, kind: transition, text: "Such a change binds both sides from the call onward."}
  - {id: xs-unlimited.16.c, kind: transition, text: "It can be taken back for 14 days after the confirmation arrives."}
  - {id: xs-unlimited.17, kind: no-effect, text: "Data speeds can differ between plans and services."}
  - {id: xs-unlimited.18.a, kind: money, text: "Direct debit together with e-bills takes 27.00 EUR off a handset bought with the plan."}
  - {id: xs-unlimited.18.b, kind: eligibility, text: "If the bank alone can set up the mandate, a copy shown in the shop is enough.", not_checkable: "Showing a paper in a shop leaves no trace in a history or on a bill."}
  - {id: xs-unlimited.18.c, kind: reference, text: "HT's website names the banks that take part."}
  - {id: xs-unlimited.19.a, kind: money, text: "The 27.00 EUR is billed back if the mandate ends in the first year with fewer than 8 bills issued."}
  - {id: xs-unlimited.19.b, kind: money, text: "The 27.00 EUR is billed back if the subscriber leaves in the first year."}
  - {id: xs-unlimited.19.c, kind: money, text: "HT is free to bill back the 27.00 EUR after a first-year transfer to someone without a mandate."}
  - {id: xs-unlimited.19.d, kind: reference, text: "Other benefits and extras are a matter for the price list and HT's other documents."}
  - {id: xs-unlimited.20, kind: transition, text: "The customer can settle a handset ahead of schedule and buy another."}
  - {id: xs-unlimited.21.a, kind: eligibility, text: "A new handset can be bought while the last one's term still runs."}
  - {id: xs-unlimited.21.b, kind: money, text: "Before the 24th instalment, that makes the remaining instalments and the remaining benefit due."}
  - {id: xs-unlimited.22.a, kind: reference, text: "The handset offer goes by the instalment contracts' repayments."}
  - {id: xs-unlimited.22.b, kind: money, text: "A handset paid for at once has the same 24-month benefit, paid back in the same way."}
  - {id: xs-unlimited.23, kind: reference, text: "Magenta 1 gives M and L further benefits on its own terms."}
  - {id: xs-unlimited.24.a, kind: reference, text: "The general terms, the price list and the other named documents belong to the contract and settle the rest."}
  - {id: xs-unlimited.24.b, kind: money, text: "Kuna and euro amounts convert at 7.53450."}
  - {id: xs-unlimited.25.a, kind: notice, text: "HT can change its prices, and publishes them as the law demands.", not_checkable: "Publication of a price list is not part of any account's history or bill."}
  - {id: xs-unlimited.25.b, kind: money, text: "Inflation entitles HT to index its prices but does not oblige it to."}
  - {id: xs-unlimited.25.c, kind: money, text: "Deflation obliges HT to index its prices."}
  - {id: xs-unlimited.25.d, kind: limit, text: "A year has one indexation at most."}
  - {id: xs-unlimited.25.e, kind: reference, text: "The measure is the statistics bureau's annual average of consumer prices against the year before."}
  - {id: xs-unlimited.25.f, kind: limit, text: "A rate from -2% to +2% neither allows nor requires indexation."}
  - {id: xs-unlimited.25.g, kind: limit, text: "The first indexation can be in 2023, for the year 2022."}
  - {id: xs-unlimited.25.h, kind: money, text: "An indexation can use all of the rate or part of it, and no more."}
  - {id: xs-unlimited.25.i, kind: eligibility, text: "An indexation does not let the customer leave without the usual charges."}
  - {id: xs-unlimited.25.j, kind: limit, text: "A rate can support a rise only until the end of the year it is published in."}
  - {id: xs-unlimited.25.k, kind: limit, text: "A cut for deflation is due no later than 90 days after publication."}
  - {id: xs-unlimited.25.l, kind: limit, text: "Indexation adds at most 10% in a year."}
  - {id: xs-unlimited.26, kind: notice, text: "HT can change the terms and announces it online or by other fitting means.", not_checkable: "An announcement to the public, with no deadline, is not part of any account's history or bill."}
  - {id: xs-unlimited.27, kind: eligibility, text: "This edition is in force from 2026-04-01."}
readings:
  - id: minutes-sms-bundle
    rules: [xs-unlimited.3.a, xs-unlimited.3.b, xs-unlimited.3.c]
    default: separate
    switch: true
    choices:
      separate: "The figure applies to minutes and to SMS, each on its own."
      shared: "Minutes and SMS draw on one pool of that size."
  - id: gigabyte-size
    rules: [xs-unlimited.3.d, xs-unlimited.14.a]
    default: binary
    switch: true
    choices:
      binary: "A gigabyte is 1,024 MB of 1,024 kB."
      decimal: "A gigabyte is 1,000 MB of 1,000 kB."
  - id: mid-period-allowance-change
    rules: [xs-unlimited.3.c, xs-unlimited.3.r]
    default: whole-period
    switch: true
    choices:
      whole-period: "A raised allowance holds for the whole month of its date."
      from-date: "It holds from its date, and earlier excess stays charged."
      next-period: "It holds from the following month."
  - id: ten-thousand-date
    rules: [xs-unlimited.3.b, xs-unlimited.3.c]
    default: as-written
    choices:
      as-written: "Unlimited GB reaches 10,000 on 2025-03-20, ahead of the rest."
      all-april: "All five plans reach 10,000 on 2025-04-01."
  - id: unlimited-bundle-scope
    rules: [xs-unlimited.3.c, xs-unlimited.3.i]
    default: national
    choices:
      national: "Unlimited GB's 10,000 covers Croatian numbers only."
      worldwide: "It covers numbers anywhere."
  - id: new-customer-gap
    rules: [xs-unlimited.3.r]
    default: raised-on-5th
    choices:
      raised-on-5th: "A line activated from 2023-12-01 gets the increase on 2023-12-05."
      next-period: "Such a line gets it in January."
  - id: roaming-gb-renewal
    rules: [xs-unlimited.3.l, xs-unlimited.3.o]
    default: per-period
    choices:
      per-period: "The roaming gigabyte is renewed every month."
      once: "There is one gigabyte for the entire offer."
  - id: roaming-gb-last-day
    rules: [xs-unlimited.3.o]
    default: inclusive
    choices:
      inclusive: "The roaming gigabyte still applies on 2027-01-31."
      exclusive: "It ends as that day begins."
  - id: app-offer-end
    rules: [xs-unlimited.5.f, xs-unlimited.6.a]
    default: new-picks-only
    choices:
      new-picks-only: "An app chosen before 2022-06-01 stays free."
      ends-for-all: "No app is free from 2022-06-01."
  - id: app-swap-wait
    rules: [xs-unlimited.5.b]
    default: one-month
    choices:
      one-month: "An app can be replaced from the same date of the next month."
      full-calendar-month: "A whole calendar month must pass first."
  - id: setup-fee-in-allowance
    rules: [xs-unlimited.2, xs-unlimited.13.b]
    default: charged
    switch: true
    choices:
      charged: "Included calls still carry the price list's set-up fee."
      waived: "Included calls carry no set-up fee."
  - id: handset-benefit-basis
    rules: [xs-unlimited.10.b, xs-unlimited.21.b]
    default: pro-rated
    switch: true
    choices:
      pro-rated: "Only the benefit's share for the remaining months is paid back."
      whole: "The entire benefit is paid back."
  - id: termination-month
    rules: [xs-unlimited.10.a, xs-unlimited.10.b]
    default: excluded
    switch: true
    choices:
      excluded: "The remaining months start with the one after the exit."
      counted: "They include the whole month of the exit."
      by-days: "They include that month's days after the exit."
  - id: benefit-after-plan-change
    rules: [xs-unlimited.10.b, xs-unlimited.12.b]
    default: purchase-plan
    choices:
      purchase-plan: "The benefit paid back is the one given at purchase."
      current-plan: "It is the one the present plan would have given."
  - id: handset-adjustment-recurs
    rules: [xs-unlimited.12.b]
    default: monthly
    choices:
      monthly: "The instalment difference is billed each month up to the 24th."
      once: "It is billed a single time."
  - id: early-payoff-benefit
    rules: [xs-unlimited.20, xs-unlimited.21.b]
    default: kept
    choices:
      kept: "Settling the instalments early leaves the benefit alone."
      clawed-back: "Settling early also makes the remaining benefit due."
  - id: change-limit-window
    rules: [xs-unlimited.12.a]
    default: calendar-month
    choices:
      calendar-month: "One change is allowed in each billing period."
      rolling-month: "A month must pass between two changes."
  - id: phone-change-date
    rules: [xs-unlimited.12.a, xs-unlimited.16.b]
    default: at-call
    switch: true
    choices:
      period-end: "The new plan starts with the next period."
      at-call: "The new plan starts at the request, and the fees are split by days."
  - id: allowance-on-plan-change
    rules: [xs-unlimited.12.a, xs-unlimited.16.b]
    default: new-plan-in-full
    choices:
      new-plan-in-full: "The new plan's whole allowance applies, less the month's use so far."
      by-days: "Each plan's allowance counts for its days."
  - id: first-month-proration
    rules: [xs-unlimited.2]
    default: by-days
    choices:
      by-days: "A part month costs its share of the fee by days."
      full-fee: "A part month costs the whole fee."
  - id: withdrawal-effect
    rules: [xs-unlimited.16.c]
    default: undo
    choices:
      undo: "A withdrawn change is treated as never made."
      from-withdrawal: "The old plan returns only from the withdrawal."
  - id: group-prepaid-excess
    rules: [xs-unlimited.13.e]
    default: always
    choices:
      always: "Prepaid members may never outnumber postpaid lines, even after a departure."
      on-joining-only: "The count is checked only when a member joins."
  - id: throttle-at-period-end
    rules: [xs-unlimited.14.a, xs-unlimited.14.g]
    default: reset
    choices:
      reset: "A new month restores full speed."
      runs-on: "The 24 slow hours run into the new month."
  - id: brzina-timing
    rules: [xs-unlimited.14.e, xs-unlimited.14.g]
    default: at-once
    choices:
      at-once: "A new block restores full speed immediately."
      after-24-hours: "It does so once the 24 slow hours are over."
  - id: brzina-early
    rules: [xs-unlimited.14.e, xs-unlimited.14.f]
    default: refused
    choices:
      refused: "BRZINA sent while data remains is refused."
      queued: "It is kept until the data runs out."
  - id: limit-abolition-scope
    rules: [xs-unlimited.14.a, xs-unlimited.14.i]
    default: unlimited-only
    choices:
      unlimited-only: "The limits end on 2025-12-10 for Unlimited GB alone."
      all-plans: "They end for all five plans."
  - id: mandate-discount-amount
    rules: [xs-unlimited.18.a, xs-unlimited.19.a, xs-unlimited.24.b]
    default: as-granted
    choices:
      as-granted: "The reduction is 27.00 EUR, and no more is recovered than was given."
      always-27: "Recovery is always 27.00 EUR."
      converted: "The amount is 200 kn converted, 26.54 EUR."
  - id: mandate-window
    rules: [xs-unlimited.19.a]
    default: before-8th-bill
    choices:
      before-8th-bill: "Ending the mandate costs the reduction only before the eighth bill."
      any-time-in-12-months: "It costs the reduction throughout the first year."
  - id: mandate-clawback-stacking
    rules: [xs-unlimited.10.b, xs-unlimited.19.a, xs-unlimited.19.b, xs-unlimited.19.c]
    default: once
    switch: true
    choices:
      once: "The reduction is recovered a single time, and is no part of the handset benefit."
      stacked: "Every trigger recovers it, and it also counts in the handset benefit."
  - id: transfer-clawback
    rules: [xs-unlimited.19.c]
    default: optional
    choices:
      optional: "After a transfer, billing the reduction back and not doing so both comply."
      always: "After a transfer it has to be billed back."
  - id: e-bill-dropped
    rules: [xs-unlimited.18.a, xs-unlimited.19.a]
    default: no-clawback
    choices:
      no-clawback: "Going back to paper bills costs nothing."
      clawback: "Going back to paper bills costs the reduction."
  - id: inflation-band-edge
    rules: [xs-unlimited.25.f]
    default: inclusive
    switch: true
    choices:
      inclusive: "Rates of exactly +2% and -2% allow no indexation."
      exclusive: "Both count as outside the band."
      consumer-side: "Exactly -2% requires a cut, while +2% allows no rise."
  - id: deflation-amount
    rules: [xs-unlimited.25.c, xs-unlimited.25.h, xs-unlimited.25.l]
    default: full
    switch: true
    choices:
      full: "A cut has to match the whole rate, however large."
      any-cut: "A smaller cut complies too."
  - id: indexation-year
    rules: [xs-unlimited.25.d, xs-unlimited.25.l]
    default: calendar-year
    switch: true
    choices:
      calendar-year: "Each calendar year can have one indexation."
      rolling-12-months: "Twelve months must pass before a rise; a cut is never held up."
  - id: indexation-carry-over
    rules: [xs-unlimited.25.h, xs-unlimited.25.j]
    default: lapses
    choices:
      lapses: "The unused part of a rate is lost."
      carries: "The unused part can be added in a later year."
  - id: indexation-rounding
    rules: [xs-unlimited.25.l]
    default: half-up
    switch: true
    choices:
      down: "An indexed fee is rounded down to the cent."
      half-up: "An indexed fee is rounded to the nearest cent, halves up."
  - id: indexation-scope
    rules: [xs-unlimited.25.b]
    default: service-prices
    choices:
      service-prices: "Indexation leaves handset instalments alone."
      with-instalments: "Indexation raises instalments too."
  - id: indexation-new-contract
    rules: [xs-unlimited.25.b]
    default: full-rate
    choices:
      full-rate: "A contract signed that year is indexed like any other."
      next-year: "A contract is not indexed in the year it is signed."
  - id: other-price-rises
    rules: [xs-unlimited.25.a, xs-unlimited.25.i, xs-unlimited.25.l]
    default: outside-cap
    choices:
      outside-cap: "Rises that are not indexation fall under the general terms."
      capped: "The 10% ceiling binds every rise."
  - id: late-roaming-rate
    rules: [xs-unlimited.11.a, xs-unlimited.11.b]
    default: usage-date
    choices:
      usage-date: "Late roaming takes the prices of the day it was used."
      billing-date: "It takes the prices of the day it is billed."
  - id: notice-deadline
    rules: [xs-unlimited.4]
    default: same-period
    choices:
      same-period: "A notice is in time until the period ends."
      within-24-hours: "A notice is in time for 24 hours."
  - id: call-cap-overrun
    rules: [xs-unlimited.7]
    default: bill-90
    choices:
      bill-90: "A record longer than 90 minutes is flagged and billed as 90."
      bill-all: "It is billed at its full length."
