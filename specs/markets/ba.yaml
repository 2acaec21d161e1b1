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
  eea_codes: ["30", "31", "32", "33", "34", "351", "352", "353", "354", "356", "357", "358", "359", "36", "370",
              "371", "372", "385", "386", "39", "40", "420", "421", "423", "43", "45", "46", "47", "48", "49"]
