# The changes to the specs that no history can show, for `selftest --mutate`. `*` stands for any text.
# An entry that matches no mutant, or one that is caught, fails the run.
# Entries that start with `*` follow from the reference alone, and hold for any terms.
version: 1
equivalent_mutants:
  - reason: >-
      The reference only names this rule beside an amount or a decision that other keys and the price list settle.
      Which rule is named is not compared.
    mutants:
      - "* commitment.no_free_exit*"
      - "* devices.benefit.invoice removed"
      - "* plans[*].lines.prepaid_rule removed"
      - plusfamily usage removed
  - reason: The reference keeps an allowance for good under any terms, and reads the key only to count the rule in the coverage.
    mutants:
      - "* plans[*].allowances[*].permanent*"
  - reason: >-
      A listed access or set-up fee is billed with or without its rule. The rule only makes a price list that lacks
      the fee an error. The other keys of `fees` only cite.
    mutants:
      - "* fees removed"
      - "* fees.access removed"
      - "* usage.setup_fee removed"
  - reason: >-
      The terms are applied on both sides of their edition's date, which only adds a note to the report. When the
      plans were on sale is settled by `entry.window`.
    mutants:
      - plusfamily edition*
  - reason: >-
      The operator may take the reduction back on a transfer, and need not. The mutant never does, which the terms
      allow.
    mutants:
      - "* direct_debit.transfer removed"
  - reason: Twin Card is not among the only options allowed, so it is refused without its own rule.
    mutants:
      - aha options.forbidden removed
      - aha options.forbidden.options[twin-card] removed
      - extra options.forbidden removed
      - extra options.forbidden.options[twin-card] removed
  - reason: >-
      These terms have a `group` section, which says the same. Only a move from other terms into Plan za obitelj asks
      for the class alone, and neither these plans nor those of another market can make one.
    mutants:
      - obitelj plans[*].class *
      - plusfamily plans[*].class *
  - reason: >-
      A holder cannot leave a group whose terms name no new lead, and every other plan of this market holds one line.
      So both requests are refused without the rule.
    mutants:
      - plusfamily group.holder_stays removed
  - reason: Prepaid members may not outnumber the postpaid lines, of which there are at most five.
    mutants:
      - xs-unlimited plans[*].lines.prepaid 5 -> 6
  - reason: The next allowance starts on that day, and the later of two is in force.
    mutants:
      - xs-unlimited plans[unlimited-gb].allowances[9].until 2025-06-30 -> 2025-07-01
      - xs-unlimited plans[unlimited-gb].allowances[10].until 2026-03-31 -> 2026-04-01
  - reason: The allowance that ends on that day has the same size and the same block.
    mutants:
      - xs-unlimited plans[unlimited-gb].allowances[11].from 2026-04-01 -> 2026-03-31
  - reason: The first entry for 5G already says that it is not for sale.
    mutants:
      - xs-unlimited options.included[2].not_for_sale *
  - reason: A block is given only once the data is spent, and from 10 December 2025 the plan's data is unlimited.
    mutants:
      - xs-unlimited data_blocks.abolished removed
      - xs-unlimited data_blocks.abolished.from 2025-12-10 -> 2025-12-11
