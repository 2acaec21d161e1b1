# The changes to these examples that no history can show, for `selftest --mutate --specs examples/tariffs`.
version: 1
equivalent_mutants:
  - reason: Weekends and holidays are off-peak all day, so the evening hours may take them in or leave them out.
    mutants:
      - clock prices.bands.off-peak[1].days *
  - reason: The change only gives a price to, or caps, usage that has no price. No history with such usage can be billed.
    mutants:
      - clock prices.rates[6].to removed
      - capped prices.caps[2].service removed
  - reason: >-
      The oldest minutes are drawn first. While any are two periods old, the 100 that came after them are whole, and
      the ceiling of 80 drops the old ones.
    mutants:
      - mixer plans[mixer-s].allowances[1].rollover.periods 2 -> 3
  - reason: An allowance with an id serves only the rates that name it, and both kinds count minutes.
    mutants:
      - mixer plans[mixer-s].allowances[neighbours].of minutes -> on-net-minutes
  - reason: >-
      These calls cost 0.75 a half minute, and a little more after each rise. No sum of them lies within a cent of a
      warning.
    mutants:
      - mixer prices.caps[1].warn_at*.00 -> *
