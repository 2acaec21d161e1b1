# Croatia.
version: 1
market: hr
zone: Europe/Zagreb
currency: HRK
changeover: {currency: EUR, from: 2023-01-01, rate: 7.53450}
vat: {1998-01-01: 22, 2009-08-01: 23, 2012-03-01: 25}
roam_like_home_from: 2017-06-15
longest_commitment_months: 24   # guidance of the regulator, HAKOM

holidays:
  - {month: 1, day: 1}
  - {month: 1, day: 6}
  - {after_easter: 0}
  - {after_easter: 1}
  - {after_easter: 60}
  - {month: 5, day: 1}
  - {month: 5, day: 30, from_year: 2020}
  - {month: 6, day: 22}
  - {month: 6, day: 25, until_year: 2019}
  - {month: 8, day: 5}
  - {month: 8, day: 15}
  - {month: 10, day: 8, until_year: 2019}
  - {month: 11, day: 1}
  - {month: 11, day: 18, from_year: 2020}
  - {month: 12, day: 25}
  - {month: 12, day: 26}

# Annual average of the national consumer price index, by the Croatian Bureau of Statistics (DZS).
cpi:
  - {year: 2021, percent: 2.6, published: 2022-01-17}
  - {year: 2022, percent: 10.8, published: 2023-01-17}
  # The day in January is unconfirmed. Its first working day accuses no one.
  - {year: 2023, percent: 8.0, published: 2024-01-02}
  - {year: 2024, percent: 3.0, published: 2025-01-16}
  - {year: 2025, percent: 3.7, published: 2026-01-15}

# Prefixes as Google's libphonenumber has them. On-net is seen from Hrvatski Telekom.
numbers:
  country_code: "385"
  longest_national: 9
  prefixes:
    on-net: ["98", "99", "970", "976", "977", "979"]
    national: ["90", "91", "92", "95", "97", "1", "20", "21", "22", "23", "31", "32", "33", "34", "35",
               "40", "42", "43", "44", "47", "48", "49", "51", "52", "53", "62", "72", "74", "75"]
    premium: ["60", "61", "64", "65", "69"]
    free: ["80"]
  free_short_numbers: ["112", "192", "193", "194", "195", "13909"]   # emergency services, and the number for BRZINA
  mobile: ["90", "91", "92", "95", "97", "98", "99"]
  fixed: ["1", "2", "3", "4", "5"]
  eea_members: true
