version: 2
terms: plusfamily
name: PlusFamily
operator: HT Eronet
market: ba
currency: BAM
edition: {from: 2013-05-20, rule: plusfamily.1}
general_rule: plusfamily.20

plans:
  - id: plusfamily-40
    name: PlusFamily 40
    class: group
    earlier_edition: &earlier {from: 2012-02-10, rule: plusfamily.23}
    lines: {postpaid: 2, prepaid: 2, rule: plusfamily.15.a}
  - id: plusfamily-60
    name: PlusFamily 60
    class: group
    lines: {postpaid: 3, prepaid: 3, rule: plusfamily.15.b}
  - id: plusfamily-80
    name: PlusFamily 80
    class: group
    earlier_edition: *earlier
    lines: {postpaid: 3, prepaid: 3, rule: plusfamily.15.c}
  - id: plusfamily-120
    name: PlusFamily 120
    class: group
    earlier_edition: *earlier
    lines: {postpaid: 4, prepaid: 4, rule: plusfamily.15.d}

fees: {rule: plusfamily.7}

minimum_spend:
  rule: plusfamily.14
  counting_rule: plusfamily.8
  excluded_rule: plusfamily.9
  shared_rule: plusfamily.10
  split_month_rule: plusfamily.11.a
  no_repricing_rule: plusfamily.11.b
  part_month_rule: plusfamily.12
  no_carry_over_rule: plusfamily.13

usage: {overage_rule: plusfamily.7, other_rates_rule: plusfamily.7}

entry:
  window: {from: 2013-05-20, rule: plusfamily.1}
  private_only: {rule: plusfamily.2}

commitment:
  new_customers: {months: 3, rule: plusfamily.4.a}
  existing_customer_rule: plusfamily.4.b
  lengths: {months: [12, 24], rule: plusfamily.4.c}
  transfer_rule: plusfamily.17.a
  suspension: {rule: plusfamily.18}

exit_fee: {rule: plusfamily.19}

budget:
  rule: plusfamily.4.d
  lowest_price: {amount: 1.00, rule: plusfamily.4.e}
  in_commitment_rule: plusfamily.4.f
  no_carry_over_rule: plusfamily.4.g
  upgrade_rule: plusfamily.4.j

plan_change:
  timing: {when: at-once, rule: plusfamily.11.a}
  once_a_period: {rule: plusfamily.6}
  in_writing: {rule: plusfamily.4.h}
  benefits_lost: {rule: plusfamily.16}
  downgrade_penalty:
    free_rule: plusfamily.4.i
    rule: plusfamily.4.k
    leaving_free_rule: plusfamily.4.m
    leaving_up_rule: plusfamily.4.n
    leaving_rule: plusfamily.4.o
  moving_in:
    from_prepaid_rule: plusfamily.4.p
    uncommitted_legacy_rule: plusfamily.4.q
    committed_legacy_rule: plusfamily.4.r
    new_owner_rule: plusfamily.4.s
    from_budget_rule: plusfamily.4.t
    shortfall_rule: plusfamily.4.u
    carried_over_rule: plusfamily.17.b

group:
  rule: plusfamily.3
  holder_stays: {rule: plusfamily.4.l}
  to_company_rule: plusfamily.4.v
  business_plan: {rule: plusfamily.4.w}
  free_changes_rule: plusfamily.15.e
  overflow_rule: plusfamily.15.f

prepaid:
  rule: plusfamily.5.a
  registration: {rule: plusfamily.5.a}
  fee: {rule: plusfamily.5.b}
  automatic_top_up:
    rule: plusfamily.5.c
    validity: {rule: plusfamily.5.d}
    stops_at: {bills: 2, rule: plusfamily.5.e}
    voucher: {rule: plusfamily.5.f}
  free_group_calls: {rule: plusfamily.5.g}
  own_account_rule: plusfamily.5.i
  own_minutes_rule: plusfamily.5.j
  roaming_calls: {rule: plusfamily.5.k}
  own_roaming_rule: plusfamily.5.l
