# XS to Unlimited: calls abroad and roaming.
# The cases are model-labelled and the prices illustrative.
name: Unlimited GB has 50 minutes to the EEA and another 50 beyond it
covers: [xs-unlimited.3.i, xs-unlimited.3.j]
account: A1
until: 2026-07-31
events:
  - {at: 2026-05-01, type: activate, plan: unlimited-gb}
  - {at: 2026-05-10T10:00:00, type: call, to: international-eea, seconds: 3000}
  - {at: 2026-05-11T10:00:00, type: call, to: international, seconds: 3000}
  - {at: 2026-06-10T10:00:00, type: call, to: international-eea, seconds: 3060}
  - {at: 2026-07-10T10:00:00, type: call, to: international, seconds: 3060}
expect:
  bills:
    2026-05: {calls: 0, total: 45.00}
    2026-06: {calls: 0.23}
    2026-07: {calls: 0.60}
---
name: Ten minutes to a German number leave Unlimited GB 40 EEA minutes
covers: [xs-unlimited.3.i]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: unlimited-gb}
  - {at: 2026-05-10T10:00:00, type: call, to: "+4930123456", seconds: 600}
  - {at: 2026-05-11T10:00:00, type: call, to: international-eea, seconds: 2460}
expect:
  bills:
    2026-05: {calls: 0.23}
---
name: Unlimited GB pays for calls to a country off its list
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: unlimited-gb}
  - {at: 2026-05-10T10:00:00, type: call, to: international, unlisted_country: true, seconds: 600}
expect:
  bills:
    2026-05: {calls: 6.00}
---
name: L has no minutes abroad and pays for data beyond the EEA
covers: [xs-unlimited.15.c]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: l}
  - {at: 2026-05-10T10:00:00, type: call, to: international-eea, seconds: 600}
  - {at: 2026-05-11T10:00:00, type: data, bytes: 10485760, roaming: world}  # 10 MB
expect:
  bills:
    2026-05: {calls: 2.30, roaming: 10.00, total: 44.30}
---
name: Roaming beyond the EEA leaves the home data of XS untouched
covers: [xs-unlimited.15.a, xs-unlimited.15.c]
account: A1
until: 2026-05-31
events:
  - {at: 2026-05-01, type: activate, plan: xs}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 16106127359}  # 15 GB less a byte
  - {at: 2026-05-11T10:00:00, type: data, bytes: 5242880, roaming: world}  # 5 MB
expect:
  bills:
    2026-05: {roaming: 5.00}
  notices:
    2026-05: {throttled: 0}
---
name: Data in the EEA draws on M and is surcharged past fair use
covers: [xs-unlimited.3.f, xs-unlimited.14.a]
account: A1
until: 2026-06-30
events:
  - {at: 2026-05-01, type: activate, plan: m}
  - {at: 2026-05-10T10:00:00, type: data, bytes: 21474836480, roaming: eea}  # 20 GB
  - {at: 2026-06-10T10:00:00, type: data, bytes: 32212254720, roaming: eea}  # 30 GB
  - {at: 2026-06-20T10:00:00, type: data, bytes: 53687091200}  # 50 GB
expect:
  bills:
    2026-05: {roaming: 0}
    2026-06: {roaming: 20.48}  # 10,240 MB x 0.002
  notices:
    2026-06: {throttled: 1}
---
name: The 200 MB of roaming on Unlimited GB gives way to 1 GB on 1 July 2025
covers: [xs-unlimited.3.k, xs-unlimited.3.l, xs-unlimited.15.c]
account: A1
until: 2025-07-31
events:
  - {at: 2025-05-01, type: activate, plan: unlimited-gb}
  - {at: 2025-05-10T10:00:00, type: data, bytes: 3145728, roaming: world, unlisted_country: true}  # 3 MB
  - {at: 2025-06-30T23:59:59, type: data, bytes: 220200960, roaming: world}  # 210 MB
  - {at: 2025-07-01T00:00:00, type: data, bytes: 1073741823, roaming: world, unlisted_country: true}  # 1 GB less a byte
expect:
  bills:
    2025-05: {roaming: 3.00}
    2025-06: {roaming: 10.00, blocked_bytes: 0}
    2025-07: {roaming: 0, blocked_bytes: 0}
  notices:
    2025-07: {blocked: 0}
---
name: A spent roaming gigabyte blocks roaming data until an option is bought
covers: [xs-unlimited.3.l, xs-unlimited.3.n]
account: A1
until: 2025-09-30
events:
  - {at: 2025-08-01, type: activate, plan: unlimited-gb}
  - {at: 2025-08-10T10:00:00, type: data, bytes: 1073741825, roaming: world}  # 1 GB and a byte
  - {at: 2025-08-10T11:00:00, type: data, bytes: 20, roaming: world}
  - {at: 2025-08-11T10:00:00, type: add-option, option: travel, id: travel}
  - {at: 2025-08-11T11:00:00, type: data, bytes: 523239424, roaming: world}  # 499 MB
  - {at: 2025-08-20T10:00:00, type: data, bytes: 1073741824}  # 1 GB; at home
  - {at: 2025-09-10T10:00:00, type: data, bytes: 838860800, roaming: world}  # 800 MB
expect:
  accepted: [travel]
  bills:
    2025-08: {roaming: 0, option: 10.00, blocked_bytes: 21}
    2025-09: {roaming: 0, blocked_bytes: 0}
  notices:
    2025-08: {blocked: 1, throttled: 0}
---
name: Data on a ship is outside the roaming gigabyte
covers: [xs-unlimited.3.m]
account: A1
until: 2025-08-31
events:
  - {at: 2025-08-01, type: activate, plan: unlimited-gb}
  - {at: 2025-08-10T10:00:00, type: data, bytes: 10485760, roaming: satellite}  # 10 MB
  - {at: 2025-08-11T10:00:00, type: data, bytes: 1073741823, roaming: world}  # 1 GB less a byte
expect:
  bills:
    2025-08: {roaming: 80.00, blocked_bytes: 0}
---
name: The roaming gigabyte runs on through 31 January 2027
covers: [xs-unlimited.3.l, xs-unlimited.3.o, xs-unlimited.15.c]
account: A1
until: 2027-02-28
events:
  - {at: 2026-03-01, type: activate, plan: unlimited-gb}
  - {at: 2026-03-31T23:59:59, type: data, bytes: 104857600, roaming: world}  # 100 MB
  - {at: 2026-04-01T00:00:00, type: data, bytes: 104857600, roaming: world}  # 100 MB
  - {at: 2027-01-31T23:59:59, type: data, bytes: 104857600, roaming: world}  # 100 MB
  - {at: 2027-02-01T00:00:00, type: data, bytes: 104857600, roaming: world}  # 100 MB
expect:
  bills:
    2026-03: {roaming: 0}
    2026-04: {roaming: 0}
    2027-01: {roaming: 0}
    2027-02: {roaming: 100.00}
---
name: Late roaming on S is billed after the contract's end at the prices of the trip
covers: [xs-unlimited.11.a]
prices: {xs-unlimited: {roaming_out_minute: {2020-01-01: 1.00, 2026-06-01: 1.20}}}
account: A1
until: 2026-08-31
events:
  - {at: 2026-05-01, type: activate, plan: s}
  - {at: 2026-05-10T10:00:00, type: call, to: national, seconds: 600, roaming: world, posted: 2026-08-03}
  - {at: 2026-06-30, type: terminate}
expect:
  bills:
    2026-05: {roaming: 0}
    2026-08: {roaming: 10.00, total: 10.00}
