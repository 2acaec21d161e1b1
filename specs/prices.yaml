# ILLUSTRATIVE prices, VAT included. They are invented and are no operator's real prices.
version: 1
illustrative: true

extra:
  currency: HRK
  access_fee: 10.00
  call_setup: 0.25
  call_minute: 0.99
  sms: 0.39
  data_mb: 1.00
  <<: &abroad-hrk
    mms: 1.99
    premium_minute: 3.49
    premium_sms: 2.40
    international_eea_minute: 1.76
    international_minute: 4.50
    international_sms: 0.99
    roaming_out_minute: 6.00
    roaming_in_minute: 2.00
    roaming_sms: 1.50
    roaming_data_mb: 20.00
  option_unlimited_fee: 60.00
  option_unlimited_minutes: 1000
  option_poruke_fee: 30.00
  option_poruke_sms: 500
  option_roaming-paketi_once: 90.00
  option_roaming-paketi_roaming_mb: 50
extra-prica-xs: {monthly_fee: 50.00}
extra-prica-s: {monthly_fee: 100.00}
extra-prica-m: {monthly_fee: 150.00}
extra-mix-s: {monthly_fee: 125.00}
extra-mix-m: {monthly_fee: 175.00, included_minutes: 250, included_sms: 100, included_mb: 250}
extra-mix-l: {monthly_fee: 275.00, included_minutes: 450, included_sms: 250, included_mb: 250}
extra-mix-xl: {monthly_fee: 375.00, included_minutes: 650, included_sms: 450, included_mb: 250}
extra-total-s: {monthly_fee: 160.00}
extra-total-m: {monthly_fee: 200.00}
extra-total-l: {monthly_fee: 300.00}
extra-total-xl: {monthly_fee: 400.00}
extra-total-xxl: {monthly_fee: 550.00}

obitelj:
  currency: HRK
  access_fee: 10.00
  member_fee: {2018-01-01: 30.00}
  call_unit_seconds: 60
  call_setup: {2010-01-01: 0.00, 2019-01-01: 0.30}
  call_minute: 0.99
  sms: 0.39
  prepaid_member_fee: 5.00
  <<: *abroad-hrk
  option_maxtv-to-go_fee: 39.00
  option_maxtv-to-go-sportski-plus_fee: 69.00
  option_extra-gb_once: 45.00
  option_extra-gb_mb: 1024
obitelj-l: {monthly_fee: 250.00, fee_discount: 20.00}
obitelj-xl: {monthly_fee: 400.00}
obitelj-xl-plus: {monthly_fee: 450.00, fee_discount: 50.00, included_minutes: 1000, included_sms: 1000, included_mb: 3072}
obitelj-xxl: {monthly_fee: 600.00}
obitelj-xxl-plus: {monthly_fee: 650.00, fee_discount: 80.00, included_minutes: 5000, included_sms: 5000, included_mb: 8192}

aha:
  currency: HRK
  access_fee: 0.00
  call_setup: 0.25
  call_minute: {2010-06-14: 0.99, 2012-03-01: 1.01}
  sms: 0.39
  data_mb: 2.00
  roaming_in_unit_seconds: 15
  <<: *abroad-hrk
  option_web-n-walk_fee: 40.00
  option_web-n-walk_mb: 100
aha-25: {monthly_fee: 25.00, included_minutes: 25, promo_minutes: 25}
aha-50: {monthly_fee: 50.00, included_minutes: 50, promo_minutes: 50}
aha-100: {monthly_fee: 100.00, included_minutes: 100, promo_minutes: 100}
aha-200: {monthly_fee: 200.00, included_minutes: 200, promo_minutes: 200}

xs-unlimited:
  currency: EUR
  access_fee: 0.00
  call_unit_seconds: 60
  call_setup: 0.05
  call_minute: 0.17
  sms: 0.07
  mms: 0.26
  premium_minute: 0.46
  premium_sms: 0.32
  international_eea_minute: 0.23
  international_minute: 0.60
  international_sms: 0.13
  roaming_out_minute: 1.20
  roaming_in_minute: 0.50
  roaming_sms: 0.30
  roaming_data_mb: 1.00
  satellite_data_mb: 8.00
  eea_fair_use_mb: 20480
  eea_surcharge_mb: 0.002
  option_extra-gb_once: 4.00
  option_extra-gb_mb: 1024
  option_travel_once: 10.00
  option_travel_roaming_mb: 500
xs: {monthly_fee: 12.65}
s: {monthly_fee: 18.00}
m: {monthly_fee: 22.90}
l: {monthly_fee: 32.00}
unlimited-gb: {monthly_fee: 45.00}

plusfamily:
  currency: BAM
  access_fee: 0.00
  call_unit_seconds: 60
  call_setup: 0.00
  call_minute: 0.20
  group_minute: 0.00
  premium_minute: 1.50
  premium_sms: 1.00
  sms: 0.10
  mms: 0.20
  data_mb: 0.50
  international_minute: 0.80
  international_sms: 0.15
  roaming_out_minute: 2.00
  roaming_in_minute: 1.00
  roaming_sms: 0.50
  roaming_data_mb: 5.00
  prepaid_member_fee: 2.00
  prepaid_top_up: 2.00
  option_ring-tone_fee: 3.00
plusfamily-40: {minimum_spend: 40.00, team_budget_12: 120.00, team_budget_24: 240.00}
plusfamily-60: {minimum_spend: 60.00, team_budget_12: 180.00, team_budget_24: 360.00}
plusfamily-80: {minimum_spend: 80.00, team_budget_12: 240.00, team_budget_24: 480.00}
plusfamily-120: {minimum_spend: 120.00, team_budget_12: 360.00, team_budget_24: 720.00, call_minute: 0.16}

# Plans that the terms only name.
other-ht: {currency: HRK, call_unit_seconds: 60, call_minute: 1.20, sms: 0.45, data_mb: 2.00, <<: *abroad-hrk}
tarifa-za-obitelj: {monthly_fee: 200.00}
flex-obitelj: {monthly_fee: 220.00}
flex-team: {monthly_fee: 300.00}
ured-za-van-5000: {monthly_fee: 500.00}
extra-total-plus-s: {monthly_fee: 180.00}
extra-total-plus-m: {monthly_fee: 230.00}
extra-total-plus-l: {monthly_fee: 330.00}
extra-total-plus-xl: {monthly_fee: 430.00}
extra-total-plus-xxl: {monthly_fee: 580.00}
extra-obitelj-plus-m: {monthly_fee: 240.00}
extra-obitelj-plus-l: {monthly_fee: 340.00}
extra-obitelj-plus-xl: {monthly_fee: 440.00}
extra-obitelj-plus-xxl: {monthly_fee: 590.00, option_maxtv-to-go_fee: 39.00}
plan-za-surfanje-m: {monthly_fee: 190.00, fee_discount: 15.00}
plan-za-surfanje-l: {monthly_fee: 280.00, fee_discount: 25.00}
plan-za-zabavu-xl: {monthly_fee: 380.00}
plan-za-zabavu-xxl: {monthly_fee: 560.00}
plan-za-mlade: {monthly_fee: 120.00}
ht-other: {monthly_fee: 60.00}

other-eronet: {currency: BAM, call_unit_seconds: 60, call_minute: 0.25, sms: 0.12, data_mb: 0.60}
hej: {monthly_fee: 0.00}
eronet-legacy: {monthly_fee: 20.00}
eronet-commercial-low: {monthly_fee: 30.00}
eronet-commercial-high: {monthly_fee: 80.00}
eronet-business: {monthly_fee: 50.00}
