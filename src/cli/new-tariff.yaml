# A start for a tariff. Its figures are invented: put in your own, and take out `illustrative`.
# `tariffcheck specs check FILE` shows what is wrong, and docs/tariffs.md has every key.
version: 2
terms: my-tariff
market: hr
currency: EUR
illustrative: true

usage:
  call_unit: 60                    # seconds
plans:
  - id: my-plan
    name: My Plan
    allowances:
      - {of: minutes, amount: 200}
      - {of: sms, amount: unlimited}
      - {of: data, amount: 5 GB, then: {throttle: true}}
    prices: {monthly_fee: 12.00}
    # discounts: {percent: 50, periods: 3}
    # one_off: 5.00                # on the first bill

# Leaving in a commitment costs the remaining fees, or the discounts received if they are less.
exit_fee: {lesser_of: true}

# rises: {every: 04-01, inflation: true, percent: 3.9}

# With VAT, for all the plans.
prices:
  call_minute: 0.15
  international_minute: 1.00
  # bands:
  #   evening: {from: "19:00", until: "07:00"}
  # rates:
  #   - {service: call, to: national, band: evening, price: 0.05}
  #   - {service: call, to: "+1", price: 0.30, increment: 60/1}
  #   - {service: data, in: US, pass: {price: 5.00}}
  # caps:
  #   - {in: abroad, amount: 60.00, warn_at: 48.00, then: block}
