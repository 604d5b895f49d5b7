survival:
  id: survival
  cite: paras 28 and 29
  basis: assumption
  because: >-
    The text asks for stress tests and for a plan with each source's amount and lead time. It gives no method, and its
    statement has buckets and not days. An amount with no date is put on the day of its bucket that is worse for the lender.
  says: >-
    The flows of the liquidity statement are laid out for 365 days, each on its own date, with no new business. Cash,
    current accounts and what is already due are on day 1. Any other amount without a date goes out on the first day of
    its bucket, or comes in on the last. Contingency funding is not repaid within the year.
  at_hand:
    - when: {head: [cash, bank_current_accounts]}
  examples:
    - name: cash of 100 meets a payment of 100 on day 3, and not one of 1 on day 20
      settings: {prepare: [survival]}
      given:
        - {head: cash, amount: 60}
        - {head: bank_current_accounts, amount: 40}
        - {head: commercial_paper, amount: 100, coupon: 0, maturity_date: +3d}
        - {head: commercial_paper, amount: 1, coupon: 0, maturity_date: +20d}
      then: {survival.base.days: 19, survival.base.lowest: -1}
    - name: money in transit has no date, so it comes on the last day of the first bucket
      settings: {prepare: [survival]}
      given:
        - {head: remittances_in_transit, amount: 100}
        - {head: commercial_paper, amount: 100, coupon: 0, maturity_date: +3d}
      then: {survival.base.days: 2}

board_limits:
  - id: survival_days
    cite: paras 23 and 28
    basis: assumption
    because: The text asks the company to state its tolerance and to run stress tests. It names no number of days.
    says: The Board may state its tolerance as the days for which the company must last, with its contingency funding.
    required: false
    examples:
      - name: a line of 100 less a tenth, drawn on day 5, meets 90 on day 10 and not 1 more on day 30
        policy:
          contingency_funding: [{id: line, amount: 100, haircut_pct: 10, days_to_draw: 5}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: commercial_paper, amount: 90, coupon: 0, maturity_date: +10d}
          - {head: commercial_paper, amount: 1, coupon: 0, maturity_date: +30d}
        then: {survival.base.days: 9, checks.board.survival.base.value: 29, checks.board.survival.base.status: breach}
