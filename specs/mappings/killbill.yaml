version: 1
description: Kill Bill invoices (JSON of the invoice API)
# An invoice may charge one month ahead and another behind, so each item goes to the month it starts in.
combine: true
bills:
  lines: items
  columns:
    account: accountId
    invoice: invoiceId
    issued: invoiceDate
    currency: currency
    total_with_vat: amount
    kind: [items.usageName, items.itemType, items.description]
    amount: items.amount
    line_period: items.startDate
  skip: {status: [DRAFT, VOID], isParentInvoice: true}
kinds:
  RECURRING: monthly-fee
  TAX: vat
  CBA_ADJ: ignore     # account credit, which is not part of the invoice's amount
