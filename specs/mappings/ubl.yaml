version: 1
description: EN 16931 and Peppol invoices (UBL 2.1 XML)
# An invoice without a period of its own goes line by line to the month each line starts in.
combine: true
bills:
  records: Invoice
  lines: InvoiceLine
  columns:
    account:
      - AccountingCustomerParty.Party.PartyIdentification.ID     # BT-46
      - AccountingCustomerParty.SupplierAssignedAccountID
      - AccountingCustomerParty.Party.EndpointID                 # BT-49
      - AccountingCustomerParty.Party.PartyLegalEntity.RegistrationName
    invoice: ID
    period: InvoicePeriod.StartDate
    issued: IssueDate
    currency: DocumentCurrencyCode
    # BT-112. PayableAmount counts what was paid ahead, and cash rounding.
    total_with_vat: LegalMonetaryTotal.TaxInclusiveAmount
    vat: TaxTotal.TaxAmount
    discount: LegalMonetaryTotal.AllowanceTotalAmount
    other: LegalMonetaryTotal.ChargeTotalAmount
    kind: [InvoiceLine.Item.SellersItemIdentification.ID, InvoiceLine.Item.Name]
    amount: InvoiceLine.LineExtensionAmount
    line_period: InvoiceLine.InvoicePeriod.StartDate
    vat_percent: InvoiceLine.Item.ClassifiedTaxCategory.Percent
