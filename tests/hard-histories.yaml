# Histories on which the reference and the invariants once disagreed, for reference.rs. The prices are illustrative.
account: A234941
until: 2016-11-01
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-xxl-plus, members: [L2, L3, L4], commitment_months: 12, discount: 1.00, line: H}
  - {at: 2016-11-01T12:00:00, type: remove-member, line: L3, carried_out: true}
  - {at: 2016-11-01T12:00:00, type: remove-member, new_lead: L3, line: H, carried_out: true}
  - {at: 2016-11-01T12:00:00, type: terminate, line: L2, carried_out: true}
---
account: A165116
until: 2024-05-17
cpi: [{year: 2023, percent: -3.2, published: 2024-01-09}]
events:
  - {at: 2024-04-01, type: activate, plan: extra-prica-xs}
  - {at: 2024-04-01, type: change-plan, plan: s, members: [L12], carried_out: true}
  - {at: 2024-05-01, type: remove-member, plan: extra-mix-s, line: L12}
  - {at: 2024-05-17, type: change-plan, plan: extra-total-xxl, carried_out: true}
---
account: A251466
until: 2023-02-01
events:
  - {at: 2022-12-01, type: activate, plan: extra-prica-xs, commitment_months: 12, discount: 100.00}
  - {at: 2023-01-01T12:00:00, type: change-plan, plan: obitelj-l, members: [S2L182], discount: 213.00, direct_debit_discount: true}
  - {at: 2023-02-01, type: terminate}
---
account: A368236
until: 2015-10-26
events:
  - {at: 2015-10-01, type: opening, plan: obitelj-xxl-plus, members: [{line: L2}, {line: L3}], commitment: {until: 2017-10-02, from: 2015-10-03, discount: 260.00}, line: H}
  - {at: 2015-10-01, type: remove-member, line: H, carried_out: true}
  - {at: 2015-10-26, type: terminate, carried_out: true}
---
account: A369654
until: 2025-09-29
events:
  - {at: 2025-05-07, type: opening, plan: obitelj-xl-plus, members: [{line: S2L2}], commitment: {until: 2026-05-11, from: 2024-05-12}}
  - {at: 2025-05-07, type: buy-device, price: 1.00, commitment_months: 4}
  - {at: 2025-09-29, type: early-upgrade, price: 1.00, commitment_months: 12}
---
account: A110288
until: 2016-12-01
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-11-01, type: commit, commitment_months: 12, discount: 86.00, direct_debit_discount: true, fee_discount_months: 24}
  - {at: 2016-12-01, type: terminate}
---
account: A200392
until: 2013-06-04
events:
  - {at: 2013-06-01, type: activate, plan: plusfamily-40}
  - {at: 2013-06-01, type: add-member, line: L271}
  - {at: 2013-06-01, type: remove-member, line: L271}
  - {at: 2013-06-04, type: terminate, carried_out: true}
  - {at: 2013-06-04, type: add-member, line: L271, carried_out: true}
  - {at: 2013-06-04, type: terminate, line: L271}
---
account: A373994
until: 2013-11-29
cycle_day: 29
events:
  - {at: 2013-11-29, type: opening, plan: ured-za-van-5000, commitment: {until: 2014-09-11, discount: 2000.00}}
  - {at: 2013-11-29, type: change-plan, plan: obitelj-xxl, members: [L22], commitment_months: 12, discount: 1.00}
  - {at: 2013-11-29, type: terminate, line: L22}
---
account: A373994
until: 2013-12-31
events:
  - {at: 2013-11-01, type: opening, plan: ured-za-van-5000}
  - {at: 2013-11-01, type: buy-device, price: 10.00, instalments: 12}
  - {at: 2013-11-01, type: terminate, line: L22}
---
account: A472599
until: 2026-06-23
cycle_day: 24
cpi: [{year: 2025, percent: -12.6, published: 2026-01-16}]
events:
  - {at: 2026-03-24, type: activate, plan: xs}
  - {at: 2026-03-24T12:00:00, type: terminate}
  - {at: 2026-04-24, type: activate, plan: l, line: L1}
  - {at: 2026-04-24T12:00:00, type: suspend, carried_out: true}
  - {at: 2026-05-22, type: resume}
  - {at: 2026-05-22, type: change-plan, plan: unlimited-gb}
  - {at: 2026-05-24, type: withdraw}
  - {at: 2026-06-23, type: change-plan, plan: extra-mix-l, carried_out: true}
---
account: A57283
until: 2010-01-01
events:
  - {at: 2009-12-01, type: opening, plan: obitelj-xxl-plus, members: [{line: S2L2, since: 2009-03-09}], commitment: {until: 2011-12-29, from: 2009-12-30, discount: 4100.00}}
  - {at: 2009-12-01, type: remove-member, line: S2L2}
  - {at: 2010-01-01, type: terminate}
---
account: A115245
until: 2016-12-01
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-11-01, type: buy-device, price: 10.00, instalments: 12}
  - {at: 2016-11-01, type: remove-member, remaining_plan: plan-za-zabavu-xl, line: L1}
  - {at: 2016-12-01, type: opening, plan: extra-mix-l, members: [], line: L1}
---
account: A171068
until: 2017-06-01
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12}
  - {at: 2017-05-01, type: change-plan, plan: extra-total-plus-xxl}
  - {at: 2017-05-01, type: early-upgrade, price: 1.00, commitment_months: 12}
  - {at: 2017-06-01, type: remove-member, plan: extra-total-m, line: L2}
---
account: A412910
until: 2023-12-29
events:
  - {at: 2023-11-01, type: activate, plan: xs}
  - {at: 2023-11-01, type: activate, plan: obitelj-xl-plus, members: [S3L2], line: S3}
  - {at: 2023-11-01, type: index-prices, percent: 10}
  - {at: 2023-11-01T12:00:00, type: change-plan, plan: xs, line: S3}
  - {at: 2023-12-29, type: change-plan, plan: ured-za-van-5000, line: S3}
---
account: A492106
until: 2011-01-17
events:
  - {at: 2011-01-01, type: opening, plan: aha-25, members: [{line: L2, since: 2008-09-11, commitment: {until: 2013-01-13, from: 2011-01-14, discount: 17.98}}]}
  - {at: 2011-01-01, type: buy-device, price: 1.00, benefit: 1.00, line: L2}
  - {at: 2011-01-17, type: terminate}
---
account: A60099
until: 2026-02-02
cpi: [{year: 2023, percent: 5.1, published: 2024-01-30}, {year: 2025, percent: 16.4, published: 2026-01-09}]
events:
  - {at: 2024-12-01, type: activate, plan: xs}
  - {at: 2024-12-01, type: index-prices, percent: 5.1}
  - {at: 2024-12-01, type: activate, plan: s, line: S3}
  - {at: 2024-12-01, type: activate, plan: unlimited-gb, line: S2}
  - {at: 2026-01-28, type: index-prices, percent: 6}
---
account: A640668
until: 2016-11-01
events:
  - {at: 2016-10-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 112.00, direct_debit_discount: true, fee_discount_months: 13}
  - {at: 2016-11-01, type: terminate}
---
account: A681894
until: 2012-10-01
events:
  - {at: 2012-09-01, type: opening, plan: obitelj-xxl-plus, members: [{line: S2L2}], commitment: {until: 2013-09-30, from: 2012-10-01, discount: 19700.00}}
  - {at: 2012-09-01, type: terminate, line: S2L2}
  - {at: 2012-10-01, type: terminate}
---
account: A310414
until: 2011-03-01
events:
  - {at: 2011-02-01, type: opening, plan: aha-200, members: []}
  - {at: 2011-02-01, type: activate, plan: obitelj-xxl, members: [S3L2], line: S3}
  - {at: 2011-02-01, type: change-plan, plan: obitelj-xxl-plus, line: S3, carried_out: true}
  - {at: 2011-02-17, type: terminate, line: S3, carried_out: true}
  - {at: 2011-02-17, type: change-plan, plan: obitelj-xxl, line: S3, carried_out: true}
  - {at: 2011-03-01, type: index-prices, percent: 7, carried_out: true}
---
account: A466761
until: 2025-05-05
cpi: [{year: 2022, percent: 11.1, published: 2023-01-27}, {year: 2023, percent: 3.4, published: 2024-02-14}, {year: 2024, percent: -12, published: 2025-01-30}]
events:
  - {at: 2023-12-01, type: activate, plan: xs}
  - {at: 2023-12-01, type: index-prices, percent: 10}
  - {at: 2024-02-29, type: index-prices, percent: 3.4}
  - {at: 2025-03-25, type: activate, plan: xs, line: S2}
  - {at: 2025-05-05, type: change-plan, plan: unlimited-gb, line: S2}
---
account: A476975
until: 2014-09-01
events:
  - {at: 2014-02-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, line: H}
  - {at: 2014-02-01, type: terminate, line: L2}
  - {at: 2014-06-01, type: opening, plan: extra-total-xl, members: [], commitment: {until: 2014-07-08, from: 2013-07-09, discount: 12200.00}, line: H}
  - {at: 2014-09-01, type: change-plan, plan: extra-total-l}
---
account: A796846
until: 2014-08-01
events:
  - {at: 2014-08-01, type: activate, plan: obitelj-xl, members: [L2]}
  - {at: 2014-08-01, type: add-member, from_plan: ured-za-van-5000, commitment_months: 23, discount: 1.00, line: L41}
  - {at: 2014-08-01, type: remove-member, new_lead: L2, line: L1}
  - {at: 2014-08-01, type: remove-member, line: L2}
  - {at: 2014-08-01, type: terminate, line: L41}
---
account: A835990
until: 2024-05-04
cpi: [{year: 2023, percent: -2.1, published: 2024-01-16}]
events:
  - {at: 2024-04-01, type: activate, plan: xs, line: H}
  - {at: 2024-04-01, type: add-member, group_of: H, line: L101}
  - {at: 2024-04-01, type: remove-member, line: L101}
  - {at: 2024-04-01T12:00:00, type: terminate}
  - {at: 2024-05-01, type: activate, plan: l, line: H}
  - {at: 2024-05-04, type: change-plan, plan: aha-25, carried_out: true}
---
account: A957352
until: 2016-12-31
cycle_day: 31
events:
  - {at: 2016-12-30, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12, discount: 89.00, direct_debit_discount: true, fee_discount_months: 24}
  - {at: 2016-12-31, type: terminate}
---
account: A975101
until: 2014-05-01
events:
  - {at: 2014-04-01, type: opening, plan: eronet-commercial-low, members: [], commitment: {until: 2016-04-04, from: 2014-04-05, discount: 630.00}}
  - {at: 2014-04-01, type: change-plan, plan: plusfamily-80, carried_out: true}
  - {at: 2014-04-24, type: change-plan, plan: eronet-commercial-low, carried_out: true}
  - {at: 2014-04-24, type: suspend}
  - {at: 2014-05-01, type: terminate, carried_out: true}
---
account: A260020
until: 2015-05-29
events:
  - {at: 2015-03-28, type: opening, plan: extra-obitelj-plus-m, commitment: {until: 2015-08-14, from: 2014-08-15, discount: 2880.00}}
  - {at: 2015-03-28, type: change-plan, plan: obitelj-l, members: [L12], commitment_months: 2}
  - {at: 2015-05-29, type: early-upgrade, price: 1.00, commitment_months: 12}
---
account: A279361
until: 2025-03-01
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-01, type: terminate}
  - {at: 2025-03-01, type: index-prices, percent: 3, carried_out: true}
---
account: A280412
until: 2014-08-29
events:
  - {at: 2014-08-01, type: opening, plan: obitelj-xl-plus, members: [{line: L2, since: 2013-07-29}], commitment: {until: 2015-08-28, from: 2014-08-29, discount: 13700.00}}
  - {at: 2014-08-01, type: remove-member, line: L2}
  - {at: 2014-08-29, type: terminate}
---
account: A375824
until: 2011-09-01
events:
  - {at: 2011-01-01, type: opening, plan: aha-100, members: [], commitment: {until: 2013-03-10, from: 2011-03-11, discount: 320.00}}
  - {at: 2011-09-01T12:00:00, type: call, to: national, seconds: 6060}
---
account: A386279
until: 2017-05-28
events:
  - {at: 2017-05-01, type: opening, plan: xs, members: [], commitment: {until: 2019-05-21, from: 2017-05-22, discount: 762.48}}
  - {at: 2017-05-01, type: buy-device, price: 1000.00, direct_debit_discount: true}
  - {at: 2017-05-01, type: change-plan, plan: obitelj-xxl-plus, carried_out: true}
  - {at: 2017-05-28, type: terminate}
---
account: A187613
until: 2025-04-30
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-01, type: activate, plan: obitelj-l, members: [S2L2], line: S2}
  - {at: 2025-03-01, type: remove-member, remaining_plan: l, line: S2, carried_out: true}
  - {at: 2025-03-01, type: add-member, group_of: S2L2, line: S2L91, carried_out: true}
  - {at: 2025-03-01, type: remove-member, plan: extra-mix-s, line: S2L91}
  - {at: 2025-03-04, type: terminate, line: S2L91, carried_out: true}
  - {at: 2025-03-04, type: add-member, group_of: S2L2, line: S2L91, carried_out: true}
  - {at: 2025-03-04, type: remove-member, plan: extra-mix-l, line: S2L91}
---
account: A187613
until: 2025-06-20
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-01, type: activate, plan: obitelj-l, members: [S2L2], line: S2}
  - {at: 2025-03-01, type: remove-member, remaining_plan: l, line: S2, carried_out: true}
  - {at: 2025-03-01, type: add-member, group_of: S2L2, line: S2L91, carried_out: true}
  - {at: 2025-03-01, type: remove-member, plan: extra-mix-s, line: S2L91}
  - {at: 2025-03-04, type: terminate, line: S2L91, carried_out: true}
  - {at: 2025-03-04, type: add-member, group_of: S2L2, line: S2L91, carried_out: true}
  - {at: 2025-03-04, type: remove-member, plan: extra-mix-l, line: S2L91}
  - {at: 2025-05-01, type: terminate, line: S2L91, carried_out: true}
  - {at: 2025-05-01, type: add-member, group_of: S2L2, line: S2L201, carried_out: true}
---
account: A486255
until: 2015-11-30
events:
  - {at: 2015-10-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2015-10-01, type: activate, plan: extra-prica-m, line: S2}
  - {at: 2015-10-01, type: activate, plan: obitelj-l, members: [S3L2], line: S3}
  - {at: 2015-10-01, type: remove-member, remaining_plan: l, line: S3, carried_out: true}
  - {at: 2015-10-01, type: add-member, group_of: S3L2, line: S3L231, carried_out: true}
  - {at: 2015-10-01, type: change-plan, plan: tarifa-za-obitelj, line: S2}
  - {at: 2015-10-01, type: terminate, line: S3L231}
  - {at: 2015-10-01, type: add-member, group_of: S3L2, line: S3L452, carried_out: true}
  - {at: 2015-10-01, type: remove-member, line: L2}
  - {at: 2015-10-01, type: remove-member, plan: extra-total-xxl, line: S3L452}
---
account: A486255
until: 2015-11-30
events:
  - {at: 2015-10-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2015-10-01, type: activate, plan: extra-prica-m, line: S2}
  - {at: 2015-10-01, type: activate, plan: obitelj-l, members: [S3L2], line: S3}
  - {at: 2015-10-01, type: remove-member, remaining_plan: l, line: S3, carried_out: true}
  - {at: 2015-10-01, type: add-member, group_of: S3L2, line: S3L231, carried_out: true}
  - {at: 2015-10-01, type: change-plan, plan: tarifa-za-obitelj, line: S2}
  - {at: 2015-10-01, type: terminate, line: S3L231}
  - {at: 2015-10-01, type: add-member, group_of: S3L2, line: S3L452, carried_out: true}
  - {at: 2015-10-01, type: remove-member, line: L2}
  - {at: 2015-10-01, type: buy-device, price: 1.00, instalments: 3, line: S3L452}
  - {at: 2015-10-01, type: remove-member, plan: extra-total-xxl, line: S3L452}
---
account: A499475
until: 2013-01-30
events:
  - {at: 2012-11-01, type: opening, plan: aha-100, members: [{line: L3, since: 2009-03-13}]}
  - {at: 2012-11-01, type: remove-member, plan: l, line: L3}
  - {at: 2013-01-30, type: terminate, carried_out: true}
  - {at: 2013-01-30, type: change-plan, plan: aha-50, carried_out: true}
  - {at: 2013-01-30, type: add-member, line: L2, carried_out: true}
---
account: A646893
until: 2016-11-06
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-l, members: [L2], commitment_months: 12}
  - {at: 2016-11-01T12:00:00, type: terminate, line: L2}
  - {at: 2016-11-06, type: opening, plan: extra-mix-s, members: [], line: L1}
  - {at: 2016-11-06, type: change-plan, plan: extra-prica-m}
---
account: A666967
until: 2016-01-15
events:
  - {at: 2016-01-01, type: opening, plan: obitelj-xl-plus, members: [{line: S2L2}], commitment: {until: 2018-01-10, from: 2016-01-11, discount: 7625.00}}
  - {at: 2016-01-01, type: remove-member, line: S2L2}
  - {at: 2016-01-15, type: terminate}
---
account: A708342
until: 2026-02-01
cpi: [{year: 2023, percent: 10, published: 2024-01-04}, {year: 2024, percent: -3.6, published: 2025-01-16}, {year: 2025, percent: 2.1, published: 2026-01-16}]
events:
  - {at: 2024-12-01, type: activate, plan: xs}
  - {at: 2024-12-01, type: index-prices, percent: 8}
  - {at: 2025-04-01, type: terminate}
  - {at: 2025-05-01, type: activate, plan: l, line: L1}
  - {at: 2026-01-16, type: index-prices, percent: 2}
  - {at: 2026-02-01, type: add-member, group_of: L1, line: S2L61}
---
account: A781712
until: 2010-11-01
events:
  - {at: 2010-10-01, type: opening, plan: extra-total-plus-s, commitment: {until: 2012-07-16, from: 2010-07-17, discount: 486.98}}
  - {at: 2010-10-01, type: change-plan, plan: aha-100, commitment_months: 24}
  - {at: 2010-10-01, type: buy-device, price: 1.00, commitment_months: 12, line: L21}
  - {at: 2010-11-01, type: terminate, line: L21}
---
account: A185892
until: 2026-03-31
events:
  - {at: 2026-01-01, type: activate, plan: xs}
  - {at: 2026-01-01, type: activate, plan: extra-total-xxl, line: S2}
  - {at: 2026-01-29, type: index-prices, percent: 3}
  - {at: 2026-02-01, type: change-plan, plan: xs, line: S2}
  - {at: 2026-03-31, type: change-plan, plan: extra-total-xxl, line: S2, carried_out: true}
---
account: A346963
until: 2025-03-01
events:
  - {at: 2025-03-01, type: activate, plan: xs}
  - {at: 2025-03-01, type: terminate, carried_out: true}
  - {at: 2025-03-01, type: index-prices, percent: 7, carried_out: true}
---
account: A636771
until: 2013-11-01
events:
  - {at: 2013-10-01, type: opening, plan: extra-prica-xs, members: [], commitment: {until: 2015-10-20, from: 2013-10-21, discount: 290.00}}
  - {at: 2013-10-01, type: join-group, plan: ured-za-van-5000}
  - {at: 2013-11-01, type: terminate}
---
account: A121742
until: 2016-10-01
events:
  - {at: 2016-08-01, type: opening, plan: ht-other}
  - {at: 2016-08-01, type: change-plan, plan: obitelj-xxl-plus, members: [L14]}
  - {at: 2016-09-01, type: add-member, prepaid: true, line: P21}
  - {at: 2016-09-01, type: terminate, line: P21}
  - {at: 2016-09-01, type: buy-device, price: 1.00, instalments: 12, line: L14}
  - {at: 2016-09-01, type: remove-member, plan: extra-obitelj-plus-xxl, line: L14}
---
account: A145286
until: 2014-08-31
cycle_day: 31
events:
  - {at: 2014-02-28, type: opening, plan: plan-za-mlade}
  - {at: 2014-02-28, type: change-plan, plan: obitelj-xl, members: [L13]}
  - {at: 2014-03-28, type: buy-device, price: 1.00, commitment_months: 12}
  - {at: 2014-03-31, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2014-03-31T12:00:00+02:00, type: buy-device, price: 1.00, commitment_months: 12, line: L13}
  - {at: 2014-08-31, type: early-upgrade, price: 1.00, commitment_months: 12}
---
account: A50307
until: 2026-03-02
cpi: [{year: 2023, percent: -10.9, published: 2024-01-16}, {year: 2025, percent: -11, published: 2026-01-16}]
events:
  - {at: 2024-04-01, type: activate, plan: xs}
  - {at: 2024-04-01, type: activate, plan: extra-total-l, line: S3}
  - {at: 2025-10-01, type: activate, plan: l, line: S2}
  - {at: 2025-10-01, type: change-plan, plan: m, line: S2}
  - {at: 2026-03-02, type: add-member, group_of: S2, line: S2L91}
---
account: A542971
until: 2016-03-01
events:
  - {at: 2016-02-01, type: opening, plan: plan-za-surfanje-l}
  - {at: 2016-02-01, type: change-plan, plan: obitelj-l, members: [L22]}
  - {at: 2016-03-01, type: buy-device, price: 1.00, commitment_months: 12, line: L22}
  - {at: 2016-03-01, type: change-plan, plan: l}
---
account: A662600
until: 2011-02-01
events:
  - {at: 2011-02-01, type: opening, plan: aha-50}
  - {at: 2011-02-01, type: add-member, from_plan: ured-za-van-5000, line: L11}
  - {at: 2011-02-01T12:00:00+01:00, type: sms, to: national, count: 1, line: L11}
  - {at: 2011-02-01T12:00:00+01:00, type: change-plan, plan: aha-25}
---
account: A709484
until: 2015-06-01
events:
  - {at: 2015-05-01, type: opening, plan: extra-total-l, commitment: {until: 2019-06-15, from: 2017-06-16, discount: 4280.42}}
  - {at: 2015-05-01, type: change-plan, plan: obitelj-xl-plus, members: [L13]}
  - {at: 2015-06-01, type: bar-options, barred: true}
  - {at: 2015-06-01, type: add-option, option: extra-gb, line: L13}
---
account: A797633
until: 2017-05-01
events:
  - {at: 2016-11-19, type: opening, plan: obitelj-xxl-plus, since: 2016-11-19, members: [], commitment: {until: 2018-09-22, discount: 200.00}}
  - {at: 2016-11-19, type: buy-device, price: 1.00, instalments: 12, commitment_months: 12, discount: 10000.00}
  - {at: 2017-05-01, type: terminate}
---
account: A80027
until: 2026-06-28
events:
  - {at: 2026-05-01, type: opening, plan: m}
  - {at: 2026-05-01, type: add-member, prepaid: true, line: P291}
  - {at: 2026-05-01, type: terminate, line: P291}
  - {at: 2026-05-01, type: add-member, line: L351}
  - {at: 2026-05-01, type: buy-device, price: 1.00, instalments: 12, line: L351}
  - {at: 2026-05-01, type: remove-member, plan: extra-mix-s, line: L351}
---
account: A947119
until: 2011-01-31
events:
  - {at: 2010-11-01, type: activate, plan: obitelj-xl, members: [L2, L3]}
  - {at: 2010-11-01, type: change-plan, plan: aha-25, commitment_months: 24, trial: true}
  - {at: 2010-11-01, type: remove-member, new_lead: L2, line: L1}
---
account: A352232
until: 2024-03-03
cycle_day: 2
events:
  - {at: 2024-02-02, type: opening, plan: m}
  - {at: 2024-02-02, type: add-member, prepaid: true, line: P41}
  - {at: 2024-02-02, type: terminate, line: P41}
  - {at: 2024-02-02, type: remove-member, plan: extra-mix-xl, line: L271}
  - {at: 2024-02-05, type: terminate, line: L271}
  - {at: 2024-02-05, type: change-plan, plan: obitelj-xl-plus, members: [L553]}
  - {at: 2024-03-01, type: remove-member, plan: extra-prica-s, line: L553}
---
account: A4411
until: 2016-03-28
events:
  - {at: 2016-02-01, type: activate, plan: obitelj-l, members: [L22]}
  - {at: 2016-02-01, type: buy-device, price: 1.00, instalments: 12}
  - {at: 2016-02-01, type: change-plan, plan: obitelj-xxl-plus, members: [L113]}
  - {at: 2016-02-01, type: terminate, line: L22}
---
account: A322474
until: 2010-09-27
events:
  - {at: 2010-06-01, type: opening, plan: plan-za-surfanje-m, commitment: {until: 2012-06-23, from: 2010-06-24}}
  - {at: 2010-06-14, type: change-plan, plan: aha-25, members: [L12], commitment_months: 24, discount: 1.00, trial: true}
  - {at: 2010-07-01, type: change-plan, plan: aha-100}
  - {at: 2010-09-27, type: terminate}
---
account: A596892
until: 2014-10-01
events:
  - {at: 2014-08-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2014-08-01, type: change-plan, plan: extra-obitelj-plus-xl}
  - {at: 2014-09-01T12:00:00+02:00, type: data, bytes: 1048576, line: L2}
  - {at: 2014-10-01, type: index-prices, percent: 3, carried_out: true}
---
account: A377124
until: 2016-01-27
events:
  - {at: 2015-11-01, type: activate, plan: xs, line: S2}
  - {at: 2015-11-01, type: add-member, group_of: S2, from_plan: l, line: S2L141}
  - {at: 2015-11-01, type: change-plan, plan: obitelj-xxl-plus, members: [S2L304]}
  - {at: 2015-12-01, type: remove-member, new_lead: S2L141, line: S2}
  - {at: 2015-12-01, type: change-plan, plan: unlimited-gb}
---
account: A523970
until: 2015-09-24
events:
  - {at: 2014-08-01, type: activate, plan: obitelj-xl, members: [L12], commitment_months: 24}
  - {at: 2014-08-01T12:00:00+02:00, type: change-plan, plan: obitelj-xxl}
  - {at: 2014-09-01, type: terminate, line: L12}
  - {at: 2014-09-24, type: activate, plan: obitelj-xxl-plus, members: [S2L2], line: L1}
  - {at: 2015-09-24, type: change-plan, plan: obitelj-l}
---
account: A548967
until: 2011-03-31
events:
  - {at: 2011-01-01, type: activate, plan: aha-25, members: [L2, L3], commitment_months: 24}
  - {at: 2011-01-01, type: terminate, line: L3}
  - {at: 2011-01-01, type: change-plan, plan: obitelj-xl}
  - {at: 2011-01-01, type: terminate, line: L2}
  - {at: 2011-01-01, type: add-member, from_plan: extra-mix-l, line: L212}
  - {at: 2011-01-01, type: add-member, from_plan: extra-mix-l, line: L211}
  - {at: 2011-01-01, type: terminate, line: L212}
  - {at: 2011-02-01, type: terminate, line: L211}
  - {at: 2011-02-01, type: add-member, from_plan: obitelj-xxl, line: L212}
  - {at: 2011-02-01, type: remove-member, plan: extra-mix-l, line: L212}
---
account: A641613
until: 2011-02-23
cycle_day: 23
events:
  - {at: 2010-11-23, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-12-22, type: change-plan, plan: aha-50, commitment_months: 2, trial: true}
  - {at: 2010-12-23, type: change-plan, plan: aha-25}
  - {at: 2010-12-23, type: withdraw}
  - {at: 2011-02-23, type: change-plan, plan: aha-25}
---
account: A211730
until: 2015-05-02
events:
  - {at: 2015-05-02, type: activate, plan: extra-prica-xs, commitment_months: 12, discount: 26.00, direct_debit_discount: true}
  - {at: 2015-05-02, type: cancel-direct-debit}
  - {at: 2015-05-02, type: buy-device, price: 1.00, commitment_months: 12, discount: 1.00}
  - {at: 2015-05-02, type: terminate}
---
account: A156452
until: 2016-01-01
events:
  - {at: 2015-11-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2015-11-01, type: change-plan, plan: extra-mix-l}
  - {at: 2016-01-01, type: index-prices, percent: 0, carried_out: true}
---
account: A72573
until: 2010-11-17
events:
  - {at: 2010-10-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2010-10-01, type: join-group, plan: ured-za-van-5000}
  - {at: 2010-11-01, type: activate, plan: obitelj-xl-plus, members: [S2L2, S2L3], line: L1}
  - {at: 2010-11-01, type: remove-member, new_lead: S2L3, line: L1}
  - {at: 2010-11-01, type: terminate, line: L1}
  - {at: 2010-11-17, type: terminate}
---
account: A967798
until: 2011-02-28
events:
  - {at: 2011-01-01, type: activate, plan: aha-25, members: [L2, L3, L4], commitment_months: 24}
  - {at: 2011-01-01, type: remove-member, line: L3, carried_out: true}
  - {at: 2011-01-01, type: add-member, from_plan: m, line: L52}
  - {at: 2011-01-01, type: remove-member, line: L2, carried_out: true}
  - {at: 2011-01-01T12:00:00+01:00, type: remove-member, line: L1, carried_out: true}
  - {at: 2011-01-01T12:00:00+01:00, type: remove-member, plan: unlimited-gb, line: L52}
  - {at: 2011-01-10, type: remove-member, line: L4, carried_out: true}
  - {at: 2011-01-10, type: add-member, line: L182, carried_out: true}
---
account: A215667
until: 2015-10-01
events:
  - {at: 2015-09-01, type: activate, plan: ured-za-van-5000, members: [L2]}
  - {at: 2015-09-01, type: change-plan, plan: obitelj-xxl-plus}
  - {at: 2015-09-01, type: remove-member, plan: s, line: L2}
  - {at: 2015-10-01, type: add-member, line: L2}
---
account: A758379
until: 2014-04-30
events:
  - {at: 2014-03-01, type: activate, plan: obitelj-xxl, members: [L2, L3, L4]}
  - {at: 2014-03-01, type: remove-member, line: L2}
  - {at: 2014-03-01, type: remove-member, plan: m, line: L4}
  - {at: 2014-03-01, type: change-plan, plan: obitelj-xxl-plus, members: [L103]}
  - {at: 2014-03-01, type: terminate, line: L3}
---
account: A829152
until: 2016-12-01
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-11-01, type: commit, commitment_months: 12, discount: 26.00, direct_debit_discount: true, line: L2}
  - {at: 2016-11-01, type: remove-member, line: L1}
  - {at: 2016-12-01, type: activate, plan: extra-total-s, commitment_months: 12, discount: 1.00, line: L2}
  - {at: 2016-12-01, type: terminate, line: L2}
---
account: A291393
until: 2015-07-01
events:
  - {at: 2015-06-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2015-06-01, type: terminate}
  - {at: 2015-06-26, type: activate, plan: obitelj-xxl-plus, members: [S2L2], line: L1}
  - {at: 2015-06-26, type: remove-member, remaining_plan: plan-za-mlade, line: L1}
  - {at: 2015-06-26, type: terminate, line: L1}
  - {at: 2015-07-01, type: terminate}
---
account: A626318
until: 2023-04-01
events:
  - {at: 2023-03-01, type: opening, plan: unlimited-gb}
  - {at: 2023-03-01, type: add-member, line: L42}
  - {at: 2023-03-01, type: add-member, line: L41}
  - {at: 2023-03-01, type: terminate, line: L42}
  - {at: 2023-03-01, type: buy-device, price: 1.00, benefit: 1.00, line: L41}
  - {at: 2023-03-01, type: remove-member, plan: extra-prica-s, line: L41}
  - {at: 2023-04-01, type: terminate, line: L41}
---
account: A867623
until: 2014-09-01
events:
  - {at: 2014-08-01, type: activate, plan: obitelj-l, members: [L12]}
  - {at: 2014-08-01, type: change-plan, plan: extra-total-xl, carried_out: true}
  - {at: 2014-08-01, type: remove-member, plan: unlimited-gb, line: L12}
  - {at: 2014-09-01, type: remove-member, line: L12, carried_out: true}
  - {at: 2014-09-01, type: add-member, line: L161, carried_out: true}
---
account: A172271
until: 2011-04-30
events:
  - {at: 2011-02-01, type: activate, plan: aha-25, commitment_months: 24}
  - {at: 2011-02-01T12:00:00+01:00, type: add-member, line: L131, carried_out: true}
  - {at: 2011-02-01T12:00:00+01:00, type: remove-member, plan: l, line: L131}
  - {at: 2011-03-01, type: remove-member, line: L1, carried_out: true}
  - {at: 2011-03-01, type: add-member, line: L272, carried_out: true}
  - {at: 2011-03-01, type: remove-member, line: L272, carried_out: true}
---
account: A29304
until: 2011-02-01
events:
  - {at: 2010-11-01, type: activate, plan: aha-25, members: [L3], commitment_months: 24, discount: 1.00, trial: true}
  - {at: 2010-11-23, type: remove-member, plan: extra-prica-xs, line: L3}
  - {at: 2010-11-23, type: change-plan, plan: aha-50}
  - {at: 2010-12-01, type: withdraw}
  - {at: 2011-02-01, type: terminate}
---
account: A970627
until: 2015-06-10
events:
  - {at: 2015-05-01, type: activate, plan: extra-prica-xs}
  - {at: 2015-05-01, type: change-plan, plan: aha-25, members: [L12, L13], carried_out: true}
  - {at: 2015-05-01, type: remove-member, plan: xs, line: L12}
  - {at: 2015-05-01, type: remove-member, line: L1, carried_out: true}
  - {at: 2015-05-03, type: remove-member, line: L13, carried_out: true}
  - {at: 2015-05-03, type: add-member, line: L532}
---
account: A300103
until: 2018-03-28
events:
  - {at: 2018-02-01, type: activate, plan: extra-total-plus-m}
  - {at: 2018-02-01, type: change-plan, plan: aha-100, carried_out: true}
  - {at: 2018-02-01, type: add-member, line: L61, carried_out: true}
  - {at: 2018-02-01, type: remove-member, plan: xs, line: L61}
  - {at: 2018-02-21, type: remove-member, line: L1, carried_out: true}
  - {at: 2018-02-21, type: add-member, line: L251}
---
account: A406692
until: 2023-02-03
events:
  - {at: 2023-02-01, type: activate, plan: xs, members: [L3]}
  - {at: 2023-02-01, type: buy-device, price: 200.00, direct_debit_discount: true, line: L3}
  - {at: 2023-02-01, type: remove-member, line: L3}
  - {at: 2023-02-03, type: add-member, from_plan: obitelj-xxl-plus, commitment_months: 12, discount: 1.00, line: L3}
  - {at: 2023-02-03, type: terminate}
---
account: A733484
until: 2026-05-01
cpi: [{year: 2024, percent: 10, published: 2025-01-16}, {year: 2025, percent: 10, published: 2026-01-16}]
events:
  - {at: 2025-12-01, type: activate, plan: xs}
  - {at: 2025-12-01, type: index-prices, percent: 5}
  - {at: 2026-02-01, type: index-prices, percent: 10}
  - {at: 2026-02-01T12:00:00+01:00, type: activate, plan: m, members: [S2L2], line: S2}
  - {at: 2026-02-01T12:00:00+01:00, type: change-plan, plan: s, line: S2}
  - {at: 2026-03-31, type: change-plan, plan: m, line: S2}
  - {at: 2026-05-01, type: change-plan, plan: s, line: S2}
---
account: A274868
until: 2011-03-01
events:
  - {at: 2011-03-01, type: opening, plan: aha-200}
  - {at: 2011-03-01, type: add-member, from_plan: flex-team, line: L61}
  - {at: 2011-03-01, type: change-plan, plan: aha-25}
  - {at: 2011-03-01T12:00:00+01:00, type: call, to: national, seconds: 60, line: L61}
---
account: A88048
until: 2011-03-01
events:
  - {at: 2011-02-01, type: opening, plan: aha-100}
  - {at: 2011-02-01, type: add-member, from_plan: tarifa-za-obitelj, line: L11}
  - {at: 2011-02-01, type: terminate, line: L11}
  - {at: 2011-02-01T12:00:00+01:00, type: add-member, from_plan: aha-25, commitment_months: 6, discount: 1.00, line: L442}
  - {at: 2011-02-01T12:00:00+01:00, type: remove-member, plan: extra-prica-s, line: L442}
  - {at: 2011-03-01, type: terminate, line: L442}
---
account: A651142
until: 2015-10-01
events:
  - {at: 2015-03-01, type: opening, plan: eronet-commercial-high, commitment: {until: 2017-03-29, from: 2015-03-30, discount: 240.00}}
  - {at: 2015-03-30, type: change-plan, plan: plusfamily-60, carried_out: true}
  - {at: 2015-04-01, type: change-plan, plan: eronet-commercial-high, carried_out: true}
  - {at: 2015-04-01, type: suspend, carried_out: true}
  - {at: 2015-10-01, type: terminate, carried_out: true}
---
account: A92013
until: 2017-02-06
events:
  - {at: 2017-02-01, type: activate, plan: xs}
  - {at: 2017-02-01, type: add-member, line: S2L221}
  - {at: 2017-02-01, type: buy-device, price: 900.00, commitment_months: 12, discount: 445.00, direct_debit_discount: true, line: S2L221}
  - {at: 2017-02-01, type: remove-member, line: S2L221}
  - {at: 2017-02-06, type: add-member, from_plan: aha-200, commitment_months: 10, discount: 1.00, line: S2L221}
  - {at: 2017-02-06, type: terminate}
---
account: A979171
until: 2016-12-30
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-xl-plus, members: [L2, L3]}
  - {at: 2016-11-01, type: buy-device, price: 1.00, instalments: 12, commitment_months: 12}
  - {at: 2016-12-30, type: remove-member, new_lead: L3, line: L1}
  - {at: 2016-12-30, type: terminate, line: L1}
  - {at: 2016-12-30, type: suspend}
---
account: A740125
until: 2016-12-28
events:
  - {at: 2016-11-01, type: activate, plan: obitelj-l, members: [L2]}
  - {at: 2016-11-01, type: terminate}
  - {at: 2016-11-04, type: activate, plan: obitelj-xxl-plus, members: [S2L2], line: L1}
  - {at: 2016-11-04, type: buy-device, price: 1.00, instalments: 12}
  - {at: 2016-11-04, type: remove-member, remaining_plan: plan-za-zabavu-xl, line: L1}
  - {at: 2016-11-04, type: terminate}
---
account: A10053
until: 2027-09-01
events:
  - {at: 2027-08-01, type: activate, plan: riser, commitment_months: 12}
  - {at: 2027-08-01, type: change-plan, plan: capped}
  - {at: 2027-09-01, type: change-plan, plan: clock}
  - {at: 2027-09-01, type: terminate}
