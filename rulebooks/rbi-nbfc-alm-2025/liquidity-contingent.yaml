rules:
  - id: flow-commitments
    statement: structural_liquidity
    cite: Annex II, C(a) and C(b)
    says: Undisbursed loans go to their disbursement dates, and guarantees to when they are expected to devolve.
    note: The amount of a guarantee is the lender's estimate of what will devolve, not its face value.
    when: {head: [loan_commitments, guarantees]}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: an outflow on its date
        given: {amount: 100, maturity_date: +2m}
        then: {outflows.2m: 100}

  - id: flow-credit-lines
    statement: structural_liquidity
    cite: Annex II, C(c)
    basis: assumption
    because: >-
      The item goes by the usance of the bills to be received under the line. The row's date is taken to be that day.
    says: Lines of credit that others have committed are inflows on their dates.
    note: Lines committed to other institutions are outflows, and go under loan_commitments.
    when: {head: credit_lines_available, maturity_date: [future, none]}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: an inflow on its date
        given: {amount: 100, maturity_date: +2m}
        then: {inflows.2m: 100}
      - name: on the day that it is drawn, not the day that it expires
        given: {amount: 100, drawdown_date: +10d, available_until: +9m}
        then: {inflows.14d: 100}

  - id: flow-lapsed-credit-lines
    statement: structural_liquidity
    cite: Annex II, C(c)
    basis: assumption
    because: >-
      The cited item does not mention lines of credit whose date has passed, and a line that has lapsed brings no cash.
    says: A line of credit whose date has passed is left out.
    when: {head: credit_lines_available, maturity_date: past}
    slot: {omit: true}
    flag: a line of credit whose date has passed
    examples:
      - name: left out, and flagged
        given: {amount: 100, maturity_date: -15d}
        then: {total: 0, checks.data.rule.flow-lapsed-credit-lines.status: flag}

  - id: flow-expired-credit-lines
    statement: structural_liquidity
    cite: Annex II, C(c)
    basis: assumption
    because: The cited item does not mention expired lines of credit, and a line that has expired brings no cash.
    says: A line of credit that has expired is left out.
    when: {head: credit_lines_available, available_until: past}
    exception_to: [flow-credit-lines]
    slot: {omit: true}
    flag: a line of credit that has expired
    examples:
      - name: left out, and flagged
        given: {amount: 100, maturity_date: +5d, available_until: +0d}
        then: {total: 0, checks.data.rule.flow-expired-credit-lines.status: flag}

  - id: flow-unplanned-credit-lines
    statement: structural_liquidity
    cite: Annex II, C(c)
    basis: assumption
    because: >-
      The item slots a line by when it brings cash. Its expiry is not that day, and counting none never flatters a gap.
    says: A line of credit that has an expiry but no drawdown_date is left out. Give that date to count it.
    when: {head: credit_lines_available, available_until: future, maturity_date: none}
    exception_to: [flow-credit-lines]
    slot: {omit: true}
    flag: a line of credit with no day on which it will be drawn
    examples:
      - name: left out, and flagged
        given: {amount: 100, available_until: +5d}
        then: {total: 0, checks.data.rule.flow-unplanned-credit-lines.status: flag}

  - id: flow-forex-swaps-sold
    statement: structural_liquidity
    cite: Annex II, C
    basis: assumption
    because: No item names forex swaps. They keep the sides that the rate statement gives them.
    says: Sell/buy forex swaps are outflows at their maturity.
    when: {head: fx_swaps_sell_buy}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: an outflow on its date
        given: {amount: 100, maturity_date: +2m}
        then: {outflows.2m: 100}

  - id: flow-forex-swaps-bought
    statement: structural_liquidity
    cite: Annex II, C
    basis: assumption
    because: No item names forex swaps. They keep the sides that the rate statement gives them.
    says: Buy/sell forex swaps are inflows at their maturity.
    when: {head: fx_swaps_buy_sell}
    slot: {schedule: {overdue: true}}
    policy_may: [slot]
    examples:
      - name: an inflow on its date
        given: {amount: 100, maturity_date: +2m}
        then: {inflows.2m: 100}

  - id: flow-rate-derivatives
    statement: structural_liquidity
    cite: Annex II, C
    basis: assumption
    because: No item lists them, and their notional is never paid.
    says: Interest rate swaps and FRAs stay out of the liquidity statement.
    when: {head: [interest_rate_swaps, fras]}
    slot: {omit: true}
    examples:
      - name: left out
        given: {amount: 100, maturity_date: +5y, reset_date: +1d, direction: pay_fixed}
        then: {total: 0}
