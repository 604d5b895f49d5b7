undrawn:
  id: undrawn
  whole_in: face_amount
  source: almcheck
  cite: convention on part-disbursed loans
  basis: assumption
  because: The form has lines for commitments and unavailed limits, which a loan system records on the loan's own row.
  says: >-
    The undrawn part of a loan is a commitment, and that of a cash credit an unavailed limit, dated on its drawdown_date
    or else on the next day. Its repayments are not counted, so only the disbursed share of an instalment is an inflow.
  to: loan_commitments
  but: {cash_credit: unavailed_limits}
  examples:
    - name: on its date, or at once
      given:
        - {head: term_loans, amount: 100, maturity_date: +1y, undrawn_amount: 40, drawdown_date: +2m}
        - {head: term_loans, amount: 100, maturity_date: +1y, undrawn_amount: 7}
      then: {statements.structural_liquidity.outflows.2m: 40, statements.structural_liquidity.outflows.1d: 7}
