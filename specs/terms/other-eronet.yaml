# Stand-ins for the kinds of HT Eronet plan that the PlusFamily terms refer to.
version: 2
terms: other-eronet
name: Other HT Eronet plans
operator: HT Eronet
market: ba
currency: BAM
name_only: true
plans:
  - {id: hej, name: "!hej prepaid", class: prepaid}
  - {id: eronet-legacy, name: A legacy plan, class: legacy}
  - {id: eronet-commercial-low, name: A cheaper commercial plan}
  - {id: eronet-commercial-high, name: A dearer commercial plan}
  - {id: eronet-business, name: A business plan, class: business}
