# Bosnia and Herzegovina.
version: 1
market: ba
zone: Europe/Sarajevo
currency: BAM
vat: {2006-01-01: 17}

# Prefixes as Google's libphonenumber has them. On-net is seen from HT Eronet.
numbers:
  country_code: "387"
  longest_national: 9
  prefixes:
    on-net: ["63", "64"]
    national: ["60", "61", "62", "65", "66", "67", "3", "49", "5", "82"]
    premium: ["90", "92", "94", "96"]
    free: ["80", "88"]
  free_short_numbers: ["112", "122", "123", "124"]
  mobile: ["6"]
  fixed: ["3", "4", "5"]
  eea_members: true
