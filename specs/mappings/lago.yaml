version: 1
description: Lago invoices, fees and current usage (JSON of the API)
# Each fee goes to the month it starts in. Fees are net of VAT wherever Lago adds a tax.
amount_unit: cents
combine: true
bills:
  records: [invoice, invoices, customer_usage, fee, fees]
  lines: [fees, charges_usage]
  columns:
    account: [customer.external_id, external_customer_id]
    invoice: lago_id
    period: from_datetime
    issued: [issuing_date, created_at, applied_taxes.created_at]
    currency: [currency, amount_currency]
    # An invoice's total_amount_cents is what is left after credit notes and prepaid credit.
    total_with_vat: [sub_total_including_taxes_amount_cents, total_amount_cents]
    vat: taxes_amount_cents
    discount: coupons_amount_cents
    kind: [fees.item.type, fees.item.code, fees.item.name, charges_usage.billable_metric.code,
           charges_usage.billable_metric.name, item.type, item.code, item.name]
    amount: [fees.amount_cents, charges_usage.amount_cents, amount_cents]
    line_period: [fees.from_date, from_date]
    vat_percent: [fees.taxes_rate, taxes_rate]
  # Current usage does not say whose it is.
  defaults: {account: unnamed}
  values:
    kind: {charge: "", fixed_charge: "", add_on: ""}    # its code or name tells the kind
  skip: {status: [draft, voided, failed, pending, deleted], invoice_type: credit}
kinds:
  commitment: minimum-spend
