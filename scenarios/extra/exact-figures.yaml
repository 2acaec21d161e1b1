# EXTRA: each date, figure and listed option.
# The cases are model-labelled and the prices illustrative.
name: Every total plan is slowed down from 1 May 2011, and none before
covers: [extra.14.b]
account: A1
events:
  - {at: 2011-04-01, type: activate, plan: extra-total-s, line: S}
  - {at: 2011-04-01, type: activate, plan: extra-total-m, line: M}
  - {at: 2011-04-01, type: activate, plan: extra-total-l, line: L}
  - {at: 2011-04-01, type: activate, plan: extra-total-xl, line: XL}
  - {at: 2011-04-01, type: activate, plan: extra-total-xxl, line: XXL}
  - {at: 2011-04-30T23:59:59, type: data, bytes: 2000000000, line: S}
  - {at: 2011-04-30T23:59:59, type: data, bytes: 2000000000, line: M}
  - {at: 2011-04-30T23:59:59, type: data, bytes: 2000000000, line: L}
  - {at: 2011-04-30T23:59:59, type: data, bytes: 2000000000, line: XL}
  - {at: 2011-04-30T23:59:59, type: data, bytes: 2000000000, line: XXL}
  - {at: 2011-05-01T00:00:00, type: data, bytes: 2000000000, line: S}
  - {at: 2011-05-01T00:00:00, type: data, bytes: 2000000000, line: M}
  - {at: 2011-05-01T00:00:00, type: data, bytes: 2000000000, line: L}
  - {at: 2011-05-01T00:00:00, type: data, bytes: 2000000000, line: XL}
  - {at: 2011-05-01T00:00:00, type: data, bytes: 2000000000, line: XXL}
expect:
  notices:
    2011-04: {throttled: 0}
    2011-05: {throttled: 5}
---
name: An EXTRA call that is cut off draws 5,400 seconds where exact lengths are drawn
covers: [extra.5]
readings: {allowance-rounding: exact}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 6000}
  - {at: 2016-03-03T10:00:00, type: call, to: national, seconds: 3601}
expect:
  bills:
    2016-03: {calls: 0.99}  # 5,400 + 3,601 is a second more than 150 minutes
---
name: An EXTRA call from abroad goes by the minute, whatever unit the price list has
covers: [extra.4.b]
prices: {extra: {roaming_out_unit_seconds: 1, call_setup: 0.00}}
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-02T10:00:00, type: call, to: national, seconds: 61, roaming: world}
expect:
  bills:
    2016-03: {roaming: 12.00}  # 2 x 6.00
---
name: Each further option that the EXTRA terms name can be bought
covers: [extra.7.a]
prices:
  extra:
    option_worldclass-plus_fee: 10.00
    option_worldclass-data-plus_fee: 10.00
    option_pozivi-u-inozemstvo_fee: 10.00
    option_blackberry-instant-solution_fee: 10.00
    option_blackberry-enterprise-solution_fee: 10.00
    option_blackberry-roaming_fee: 10.00
account: A1
events:
  - {at: 2016-03-01, type: activate, plan: extra-prica-s}
  - {at: 2016-03-01, type: add-option, option: worldclass-plus}
  - {at: 2016-03-01, type: add-option, option: worldclass-data-plus}
  - {at: 2016-03-01, type: add-option, option: pozivi-u-inozemstvo}
  - {at: 2016-03-01, type: add-option, option: blackberry-instant-solution}
  - {at: 2016-03-01, type: add-option, option: blackberry-enterprise-solution}
  - {at: 2016-03-01, type: add-option, option: blackberry-roaming}
expect:
  bills:
    2016-03: {option: 60.00}
---
name: Unless another reading is chosen, an EXTRA exit fee rests on the discounted fee
covers: [extra.9.a]
prices: {extra-prica-s: {fee_discount: 20.00}}
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-prica-s, commitment_months: 24, discount: 900.00, fee_discount_months: 24}
  - {at: 2017-09-30, type: terminate}
expect:
  bills:
    2017-09: {exit-fee: 240.00}  # 3 x (100 - 20)
---
name: From each plan that has a wait, a line with 5 paid bills joins none of the listed groups
covers: [extra.18.a]
account: A1
events:
  - {at: 2016-01-01, type: activate, plan: extra-mix-l, line: L1}
  - {at: 2016-01-01, type: activate, plan: extra-mix-xl, line: L2}
  - {at: 2016-01-01, type: activate, plan: extra-total-s, line: L3}
  - {at: 2016-01-01, type: activate, plan: extra-total-m, line: L4}
  - {at: 2016-01-01, type: activate, plan: extra-total-l, line: L5}
  - {at: 2016-01-01, type: activate, plan: extra-total-xl, line: L6}
  - {at: 2016-01-01, type: activate, plan: extra-total-xxl, line: L7}
  - {at: 2016-06-20, type: join-group, plan: tarifa-za-obitelj, line: L1}
  - {at: 2016-06-20, type: join-group, plan: flex-obitelj, line: L2}
  - {at: 2016-06-20, type: join-group, plan: flex-team, line: L3}
  - {at: 2016-06-20, type: join-group, plan: ured-za-van-5000, line: L4}
  - {at: 2016-06-20, type: join-group, plan: tarifa-za-obitelj, line: L5}
  - {at: 2016-06-20, type: join-group, plan: flex-obitelj, line: L6}
  - {at: 2016-06-20, type: join-group, plan: flex-team, line: L7}
expect:
  refused: [8, 9, 10, 11, 12, 13, 14]
