npa_ageing:
  examples:
    - name: twelve months after its NPA date
      given: {head: term_loans, amount: 100, maturity_date: +1y, asset_class: npa, npa_date: -12m}
      then: {statements.rate_sensitivity.ALL.assets.5y: 100}
    - name: and a day later, with no class given
      given: {head: term_loans, amount: 100, maturity_date: +1y, npa_date: -12m-1d}
      then: {statements.rate_sensitivity.ALL.assets.over_5y: 100}
    - name: twelve months after its 91st day past due
      given: {head: term_loans, amount: 100, maturity_date: +1y, asset_class: Stage 3, overdue_days: 456}
      then: {statements.rate_sensitivity.ALL.assets.5y: 100}
    - name: and a day later
      given: {head: term_loans, amount: 100, maturity_date: +1y, asset_class: Stage 3, overdue_days: 457}
      then: {statements.rate_sensitivity.ALL.assets.over_5y: 100}

undrawn:
  id: undrawn
  source: almcheck
  cite: convention on part-disbursed loans
  basis: assumption
  because: The text slots commitments by their dates of disbursal, which a loan system seldom records.
  says: >-
    The undrawn part of a loan is a commitment, which is drawn on its drawdown_date or else on the next day. Its
    repayments are not counted, so only the disbursed share of the loan's instalment is an inflow.
  to: loan_commitments
  examples:
    - name: on its date, or at once
      given:
        - {head: term_loans, amount: 100, maturity_date: +1y, undrawn_amount: 40, drawdown_date: +2m}
        - {head: term_loans, amount: 100, maturity_date: +1y, undrawn_amount: 7}
      then: {statements.structural_liquidity.outflows.2m: 40, statements.structural_liquidity.outflows.7d: 7}
