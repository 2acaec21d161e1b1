version: 1
rules_of: plusfamily
rules:
  - {id: plusfamily.1, kind: eligibility, text: "The plans are on sale from 2013-05-20 and have no end date."}
  - {id: plusfamily.2, kind: eligibility, text: "Only private customers, new or present, may take them."}
  - {id: plusfamily.3, kind: transition, text: "All of a customer's lines in the plan share one monthly bill from activation."}
  - {id: plusfamily.4.a, kind: limit, text: "New customers commit for 3 months."}
  - {id: plusfamily.4.b, kind: eligibility, text: "Present customers have no such initial term."}
  - {id: plusfamily.4.c, kind: limit, text: "A handset purchase or use of the handset budget binds the customer to 12 or 24 monthly minimums."}
  - {id: plusfamily.4.d, kind: money, text: "The budget, whose size depends on plan and term, comes off handsets' retail prices with VAT."}
  - {id: plusfamily.4.e, kind: money, text: "A handset never costs less than 1.00 KM, however large the budget."}
  - {id: plusfamily.4.f, kind: limit, text: "The budget is available only while the 12- or 24-month term runs."}
  - {id: plusfamily.4.g, kind: limit, text: "What is left of the budget lapses with the term."}
  - {id: plusfamily.4.h, kind: eligibility, text: "A plan is changed only on a signed request, which becomes part of the contract."}
  - {id: plusfamily.4.i, kind: transition, text: "With no budget used, or after the term, moves among these plans are free, one in each period."}
  - {id: plusfamily.4.j, kind: money, text: "A move up during the term adds a share of the difference between the two budgets, by days."}
  - {id: plusfamily.4.k, kind: money, text: "A move down during the term costs the term's remaining minimums on the plan being left."}
  - {id: plusfamily.4.l, kind: transition, text: "Members may leave for commercial plans while the signatory stays on this one."}
  - {id: plusfamily.4.m, kind: transition, text: "With no special offer running, the last member may take any commercial plan freely."}
  - {id: plusfamily.4.n, kind: transition, text: "A committed last member who takes a commercial plan costing as much or more pays nothing and stays committed."}
  - {id: plusfamily.4.o, kind: money, text: "A committed last member who takes a cheaper commercial plan pays the remaining minimums on the plan being left."}
  - {id: plusfamily.4.p, kind: transition, text: "A !hej customer who moves in and buys a handset commits for the handset offer's term."}
  - {id: plusfamily.4.q, kind: transition, text: "A free customer of an older plan moves in uncommitted, unless a handset is bought from the budget."}
  - {id: plusfamily.4.r, kind: money, text: "A committed customer of an older plan settles its remaining fees on moving in, from the budget or in money."}
  - {id: plusfamily.4.s, kind: eligibility, text: "A line under a special offer may join under a new owner only if that owner takes on its obligations."}
  - {id: plusfamily.4.t, kind: money, text: "That line's remaining fees come out of the new owner's budget."}
  - {id: plusfamily.4.u, kind: money, text: "What the budget cannot cover is put on the next joint bill."}
  - {id: plusfamily.4.v, kind: transition, text: "A line may pass to a company whatever budget was used; the private customer stays bound for the term."}
  - {id: plusfamily.4.w, kind: eligibility, text: "That line may take a business plan and its offers."}
  - {id: plusfamily.5.a, kind: eligibility, text: "Only registered !hej numbers may join as prepaid members."}
  - {id: plusfamily.5.b, kind: money, text: "The joint bill carries a monthly fee for every prepaid member."}
  - {id: plusfamily.5.c, kind: money, text: "A prepaid member is credited on joining and on the 1st of each month."}
  - {id: plusfamily.5.d, kind: transition, text: "Each automatic credit keeps the number valid until the next is due."}
  - {id: plusfamily.5.e, kind: limit, text: "Automatic credits stop while two or more bills are unpaid."}
  - {id: plusfamily.5.f, kind: transition, text: "Vouchers may be used at any time and prolong validity as on any prepaid number."}
  - {id: plusfamily.5.g, kind: money, text: "Prepaid members call within the group free, as the price list sets out."}
  - {id: plusfamily.5.h, kind: reference, text: "The prepaid terms govern a prepaid member's own plan."}
  - {id: plusfamily.5.i, kind: money, text: "At home, a prepaid member's own account pays for its messages, data and calls outside the group."}
  - {id: plusfamily.5.j, kind: limit, text: "Calls within the group leave a prepaid plan's own minutes untouched."}
  - {id: plusfamily.5.k, kind: money, text: "The joint bill carries a prepaid member's roaming calls, at postpaid prices."}
  - {id: plusfamily.5.l, kind: money, text: "A prepaid member's own account pays for its roaming messages and data."}
  - {id: plusfamily.6, kind: limit, text: "The voice plan may be changed once in a billing period."}
  - {id: plusfamily.7, kind: reference, text: "The current price list sets what services cost on the monthly bill."}
  - {id: plusfamily.8, kind: money, text: "National, international and in-group calls, roaming, SMS, MMS and data all go towards the minimum."}
  - {id: plusfamily.9, kind: money, text: "Premium services, prepaid member fees, content, activation, penalties, interest and service fees come on top of the minimum."}
  - {id: plusfamily.10, kind: money, text: "One minimum covers all the postpaid lines of one private customer."}
  - {id: plusfamily.11.a, kind: money, text: "In a month with two minimums, each is due for its own days."}
  - {id: plusfamily.11.b, kind: money, text: "Usage keeps the price of the plan it was made on."}
  - {id: plusfamily.12, kind: money, text: "A part month owes a part of the minimum, by days."}
  - {id: plusfamily.13, kind: limit, text: "What was not spent of the minimum lapses at the month's end."}
  - {id: plusfamily.14, kind: money, text: "Usage below the minimum is made up to it, and charges outside the minimum are added."}
  - {id: plusfamily.15.a, kind: limit, text: "PlusFamily 40 takes up to 2 postpaid and 2 prepaid numbers."}
  - {id: plusfamily.15.b, kind: limit, text: "PlusFamily 60 takes up to 3 postpaid and 3 prepaid numbers."}
  - {id: plusfamily.15.c, kind: limit, text: "PlusFamily 80 takes up to 3 postpaid and 3 prepaid numbers."}
  - {id: plusfamily.15.d, kind: limit, text: "PlusFamily 120 takes up to 4 postpaid and 4 prepaid numbers."}
  - {id: plusfamily.15.e, kind: money, text: "Members come and go within the limits at no change to the minimum."}
  - {id: plusfamily.15.f, kind: transition, text: "More members than the limit need a dearer plan that has room for them."}
  - {id: plusfamily.16, kind: transition, text: "Signing for the new plan gives up the old plan's benefits."}
  - {id: plusfamily.17.a, kind: transition, text: "Whoever takes over the contract takes over its obligations and the rest of its term."}
  - {id: plusfamily.17.b, kind: transition, text: "Obligations likewise follow a subscriber who moves in from another plan."}
  - {id: plusfamily.18, kind: limit, text: "Time spent suspended at the customer's wish is added to the term."}
  - {id: plusfamily.19, kind: money, text: "Leaving during the term costs every remaining minimum, whatever discount was received."}
  - {id: plusfamily.20, kind: reference, text: "HT Eronet's general terms apply where these are silent."}
  - {id: plusfamily.21, kind: notice, text: "HT Eronet announces changes to the terms on its website or by other fitting means.", not_checkable: "A public announcement belongs to no account, and the terms set no deadline for it."}
  - {id: plusfamily.22, kind: reference, text: "The current price lists and the tax rules set the prices."}
  - {id: plusfamily.23, kind: transition, text: "From 2013-05-20 this edition takes the place of that of 2012-02-10, which covered the 40, 80 and 120 plans."}
readings:
  - id: minimum-amount
    rules: [plusfamily.8, plusfamily.22]
    default: price-list
    choices:
      price-list: "The price list gives the minimum, VAT included."
      name-plus-vat: "The minimum is the figure in the plan's name, with VAT added."
  - id: termination-month
    rules: [plusfamily.19, plusfamily.4.k, plusfamily.4.o]
    default: excluded
    switch: true
    choices:
      excluded: "Remaining fees start with the month after the exit."
      counted: "The month of the exit is counted as well."
      by-days: "Its days after the exit are counted as well."
  - id: exit-fee-plan
    rules: [plusfamily.19, plusfamily.4.j]
    default: lower-of-both
    switch: true
    choices:
      lower-of-both: "Remaining fees are those of the cheaper of the signed and the present plan."
      current: "They are those of the present plan."
      signed: "They are those of the signed plan."
  - id: commitment-measure
    rules: [plusfamily.4.c, plusfamily.12]
    default: months
    choices:
      months: "The term is 12 or 24 months from signing."
      full-minimums: "It runs until that many whole minimums have been billed."
      total-spend: "It runs until their sum has been spent."
  - id: initial-term-downgrade
    rules: [plusfamily.4.a, plusfamily.4.i, plusfamily.4.k, plusfamily.4.m, plusfamily.4.o]
    default: free
    switch: true
    choices:
      free: "With no budget used, a move down is free even in a term."
      charged: "It costs the term's remaining minimums."
  - id: prepaid-convert-term
    rules: [plusfamily.4.a, plusfamily.4.b, plusfamily.4.p]
    default: existing
    choices:
      existing: "A !hej customer is a present customer, with no initial term."
      new: "A !hej customer is a new one, with 3 months."
  - id: handset-without-budget
    rules: [plusfamily.4.c, plusfamily.4.q]
    default: no-commitment
    choices:
      no-commitment: "A handset at full price binds no one."
      commits: "Any handset purchase starts a term."
  - id: initial-term-stacking
    rules: [plusfamily.4.a, plusfamily.4.c]
    default: concurrent
    choices:
      concurrent: "The first 3 months run within a handset term."
      added: "They are added to it."
  - id: commitment-after-downgrade
    rules: [plusfamily.4.k, plusfamily.4.o]
    default: discharged
    switch: true
    choices:
      discharged: "Paying for a move down ends the term."
      continues: "The term runs on after the payment."
  - id: budget-upgrade-proration
    rules: [plusfamily.4.j]
    default: remaining-days
    switch: true
    choices:
      remaining-days: "The added budget goes by the days of the term still to come."
      elapsed-days: "It goes by the days already gone."
  - id: budget-floor
    rules: [plusfamily.4.e]
    default: price-minus-one
    choices:
      price-minus-one: "A 1.00 KM handset takes its price less 1.00 from the budget, and the rest remains."
      budget-minus-one: "It takes all the budget but 1.00 KM."
  - id: budget-floor-gap
    rules: [plusfamily.4.e]
    default: floor-always
    choices:
      floor-always: "No handset costs under 1.00 KM."
      only-if-covered: "The floor applies only when the budget covers the whole price."
  - id: legacy-commitment-settlement
    rules: [plusfamily.4.r, plusfamily.17.b]
    default: budget-first
    switch: true
    choices:
      budget-first: "An older plan's remaining fees come from the budget first, then in money."
      cash: "They are all paid in money."
      carried-over: "Nothing is settled and the old term runs on."
  - id: budget-shortfall
    rules: [plusfamily.4.u]
    default: difference
    choices:
      difference: "Only what the budget cannot cover is billed."
      whole-amount: "If the budget is short, all is billed and the budget is kept."
  - id: transfer-settlement
    rules: [plusfamily.4.s, plusfamily.4.t, plusfamily.17.a]
    default: by-case
    choices:
      by-case: "A joining line is settled; a transferred contract keeps its term."
      always-settle: "Both are settled at once."
  - id: signatory-leaves-first
    rules: [plusfamily.4.l]
    default: refused
    choices:
      refused: "The signatory cannot leave before the other members."
      as-last-member: "The signatory may, on the last member's conditions."
  - id: prepaid-top-up-billing
    rules: [plusfamily.5.c, plusfamily.8, plusfamily.9]
    default: in-member-fee
    switch: true
    choices:
      in-member-fee: "The prepaid member fee pays for the automatic credit."
      billed-on-top: "The credit is billed on top of the minimum."
      counts-to-minimum: "The credit is billed and goes towards the minimum."
  - id: prepaid-roaming-in-minimum
    rules: [plusfamily.5.k, plusfamily.8, plusfamily.10]
    default: counts
    switch: true
    choices:
      counts: "A prepaid member's roaming calls go towards the minimum."
      on-top: "They come on top of it."
  - id: joining-month-top-up
    rules: [plusfamily.5.b, plusfamily.5.c]
    default: full
    choices:
      full: "The month of joining brings one whole credit."
      by-days: "That credit goes by days."
  - id: prepaid-rejoin
    rules: [plusfamily.5.c]
    default: once-a-month
    choices:
      once-a-month: "A number is credited once a month, however often it joins."
      each-joining: "It is credited at every joining."
  - id: unpaid-bill-count
    rules: [plusfamily.5.e]
    default: overdue-only
    switch: true
    choices:
      overdue-only: "Only bills past their due day count as unpaid."
      all-issued: "Every issued bill counts until it is paid."
  - id: missed-top-up
    rules: [plusfamily.5.d, plusfamily.5.e]
    default: lost
    choices:
      lost: "A skipped credit is gone for good."
      made-up: "It is made up once the bills are paid."
  - id: in-group-call-price
    rules: [plusfamily.5.g, plusfamily.8]
    default: price-list
    choices:
      price-list: "Postpaid calls within the group cost what the price list says."
      always-free: "They are always free."
  - id: split-month-minimum
    rules: [plusfamily.11.a, plusfamily.14]
    default: pooled
    switch: true
    choices:
      pooled: "In a month with two plans, all usage is set against the sum of both shares."
      per-segment: "Each plan's days are settled on their own."
  - id: first-month-proration
    rules: [plusfamily.12, plusfamily.14]
    default: by-days
    choices:
      by-days: "A part month is charged for its days."
      full-fee: "A part month is charged in full."
  - id: proration-days
    rules: [plusfamily.11.a, plusfamily.12]
    default: actual
    choices:
      actual: "A day is a share of that month's real length."
      thirty: "A day is a thirtieth of a month."
  - id: member-overflow
    rules: [plusfamily.6, plusfamily.15.f]
    default: refuse
    choices:
      refuse: "A member beyond the limit is refused until the plan is changed."
      auto-upgrade: "The plan moves up by itself."
  - id: suspension-extension
    rules: [plusfamily.18]
    default: exact-days
    choices:
      exact-days: "The term grows by the days suspended."
      whole-months: "It grows by whole months, rounded up."
  - id: suspension-minimum
    rules: [plusfamily.12, plusfamily.18]
    default: not-due
    choices:
      not-due: "No minimum is owed for suspended days."
      due: "The minimum is owed for them as usual."
