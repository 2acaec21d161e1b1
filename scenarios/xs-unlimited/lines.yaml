name: A line that joins a group bill keeps its plan and its allowance
account: A1
until: 2025-07-31
events:
  - {at: 2025-05-01, type: activate, plan: unlimited-gb}
  - {at: 2025-06-01, type: add-member, line: L2, from_plan: s}
  - {at: 2025-06-10T10:00:00, type: data, line: L2, bytes: 26843545600}
  - {at: 2025-07-01, type: change-plan, plan: m}
expect:
  bills: {2025-06: {monthly-fee: 63.00}, 2025-07: {monthly-fee: 40.90}}
  notices: {2025-06: {throttled: 1}}  # 25 GB
---
name: A further line that ends its contract settles its own handset only
account: A1
until: 2025-11-30
events:
  - {at: 2025-05-01, type: activate, plan: m, members: [L2]}
  - {at: 2025-05-01, type: buy-device, price: 600.00, benefit: 120.00, instalments: 24}
  - {at: 2025-05-01, type: buy-device, line: L2, price: 288.00, benefit: 48.00, instalments: 24}
  - {at: 2025-10-31, type: terminate, line: L2}
expect:
  bills:
    2025-10: {instalment: 210.00, clawback: 36.00}  # 20 + 19 x 10; 48 x 18/24
    2025-11: {total: 42.90}
---
name: A handset's invoice shows its discount
covers: [xs-unlimited.9.b]
account: A1
until: 2025-05-31
events:
  - {at: 2025-05-01, type: activate, plan: m}
  - {at: 2025-05-02, type: buy-device, price: 615.00, benefit: 135.00, id: phone}
expect:
  device_prices: {phone: 480.00}
---
name: A rise decided in December belongs to that year
account: A1
until: 2025-01-31
events:
  - {at: 2024-06-01, type: activate, plan: l}
  - {at: 2024-12-10, type: index-prices, percent: 5, id: rise}
expect:
  accepted: [rise]
  bills: {2025-01: {monthly-fee: 33.60}}
---
name: A rise decided in December is too late if its first bill dates it
readings: {indexation-dated-by: first-bill}
account: A1
until: 2025-01-31
events:
  - {at: 2024-06-01, type: activate, plan: l}
  - {at: 2024-12-10, type: index-prices, percent: 5, id: rise}
expect:
  refused: [rise]
  bills: {2025-01: {monthly-fee: 32.00}}
