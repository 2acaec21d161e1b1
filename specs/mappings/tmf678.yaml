version: 1
description: TM Forum TMF678 customer bills and applied billing rates (JSON, versions 4 and 5)
# Rates are the lines of the bill that they refer to, when both are in one file.
combine: true
bills:
  columns:
    account: [billingAccount.id, relatedParty.id]
    invoice: [bill.id, customerBill.id, id]
    period: billingPeriod.startDateTime
    issued: billDate
    currency: taxIncludedAmount.unit
    # amountDue and remainingAmount count earlier balances and payments too.
    total: taxIncludedAmount.value
    kind: [name, type, appliedBillingRateType]
    amount: taxIncludedAmount.value
    line_period: [periodCoverage.startDateTime, date]
  skip: {isBilled: false}
kinds:
  recurringCharge: monthly-fee
