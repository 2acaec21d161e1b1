# Hrvatski Telekom plans that the published terms name without describing them.
version: 2
terms: other-ht
name: Other Hrvatski Telekom plans
operator: Hrvatski Telekom
market: hr
currency: HRK
name_only: true
plans:
  - {id: tarifa-za-obitelj, name: Tarifa za Obitelj, class: group}
  - {id: flex-obitelj, name: Flex Obitelj, class: group}
  - {id: flex-team, name: Flex Team, class: group}
  - {id: ured-za-van-5000, name: Ured za van 5000, class: group}
  - {id: extra-total-plus-s, name: EXTRA total+ S, family: total-plus}
  - {id: extra-total-plus-m, name: EXTRA total+ M, family: total-plus}
  - {id: extra-total-plus-l, name: EXTRA total+ L, family: total-plus}
  - {id: extra-total-plus-xl, name: EXTRA total+ XL, family: total-plus}
  - {id: extra-total-plus-xxl, name: EXTRA total+ XXL, family: total-plus}
  - {id: extra-obitelj-plus-m, name: Extra Obitelj+ M, family: obitelj-plus}
  - {id: extra-obitelj-plus-l, name: Extra Obitelj+ L, family: obitelj-plus}
  - {id: extra-obitelj-plus-xl, name: Extra Obitelj+ XL, family: obitelj-plus}
  - {id: extra-obitelj-plus-xxl, name: Extra Obitelj+ XXL, family: obitelj-plus}
  - {id: plan-za-surfanje-m, name: Plan za surfanje M, family: plan-za}
  - {id: plan-za-surfanje-l, name: Plan za surfanje L, family: plan-za}
  - {id: plan-za-zabavu-xl, name: Plan za zabavu XL, family: plan-za}
  - {id: plan-za-zabavu-xxl, name: Plan za zabavu XXL, family: plan-za}
  - {id: plan-za-mlade, name: Plan za mlade, family: plan-za}
  - {id: ht-other, name: Any other HT plan}
