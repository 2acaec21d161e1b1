version: 1
description: CGRateS CDR export (CSV, the default template)
usage:
  header: [CGRID, RunID, ToR, OriginID, RequestType, Tenant, Category, Account, Subject, Destination,
           SetupTime, AnswerTime, Usage, Cost]
  columns:
    account: Account
    id: OriginID
    at: [AnswerTime, SetupTime]
    type: ToR
    to: Destination
    quantity: Usage
    cost: Cost
  values:
    at: {"0001-01-01*": ""}             # not answered
    cost: {"-1": "", "-1.0000": ""}     # not rated
  # A call has one record for each run. The others are its unrated copy and what suppliers charge.
  only: {RunID: "*default"}
