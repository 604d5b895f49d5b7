survival:
  id: survival
  cite: paras 67(5) and 70
  basis: assumption
  because: >-
    The text asks for stress tests and for a plan with each source's amount and lead time. It gives no method, and its
    statement has buckets and not days. An amount with no date is put on the day of its bucket that is worse for the lender.
  says: >-
    The flows of the liquidity statement are laid out for 365 days, each on its own date, with no new business. Cash,
    current accounts and what is already due are on day 1. Any other amount without a date goes out on the first day of
    its bucket, or comes in on the last. Contingency funding is not repaid within the year. A bank's statement has no
    future interest, paid or received, so the horizon has none either.
  at_hand:
    - when: {head: [cash, bank_current_accounts]}
  least_periods:
    - id: own-crisis-period
      scenarios: [own-trouble]
      days: 7
      source: RBI Bank Capital Adequacy Directions 2025
      cite: Annex IV, para 65(5)
      basis: assumption
      because: The horizon counts calendar days and knows no holidays, so five business days are taken as a week.
      says: A bank is expected to fund itself for five business days or more in a crisis of its own.
      examples:
        - name: a bank that fails on day 7 has not lasted the week
          settings: {prepare: [survival]}
          given: {head: certificates_of_deposit, amount: 100, coupon: 0, maturity_date: +7d}
          then:
            survival.own-trouble.days: 6
            checks.survival_period.own-trouble.status: flag
            checks.survival_period.own-trouble.limit: 7
    - id: market-crisis-period
      scenarios: [market-trouble, combined]
      months: 1
      source: RBI Bank Capital Adequacy Directions 2025
      cite: Annex IV, para 65(5)
      says: A bank is expected to fund itself for a calendar month or more in a crisis of the market, or of both kinds.
      examples:
        - name: a bank that fails on 31 October has not lasted that month
          settings: {prepare: [survival]}
          given: {head: certificates_of_deposit, amount: 100, coupon: 0, maturity_date: +31d}
          then:
            survival.combined.days: 30
            checks.survival_period.market-trouble.limit: 31
            checks.survival_period.combined.limit: 31
  examples:
    - name: cash of 100 meets a payment of 100 on day 3, and not one of 1 on day 20
      settings: {prepare: [survival]}
      given:
        - {head: cash, amount: 60}
        - {head: bank_current_accounts, amount: 40}
        - {head: certificates_of_deposit, amount: 100, coupon: 0, maturity_date: +3d}
        - {head: certificates_of_deposit, amount: 1, coupon: 0, maturity_date: +20d}
      then: {survival.base.days: 19, survival.base.lowest: -1}

board_limits:
  - id: survival_days
    cite: paras 67(5) and 68(2)
    basis: assumption
    because: The text speaks of a period for which the bank is expected to survive a crisis, and asks for no Board limit.
    says: >-
      Stress tests show what liquidity the bank needs to last through a crisis. If they show a weakness, the Board is
      told, a plan is made at once, and RBI's Department of Supervision is told at once.
    note: >-
      Annex IV, para 65(5) of the Capital Adequacy Directions 2025 expects a bank to last five business days in a crisis
      of its own, and a calendar month in one of the market or of both, without emergency help from RBI. Para 67(6) has
      the same periods. A shorter limit or horizon is flagged. It is no breach, as the scenarios' sizes are assumed.
    required: false
    examples:
      - name: a line of 100 less a tenth, drawn on day 5, meets 90 on day 10 and not 1 more on day 30
        policy:
          contingency_funding: [{id: line, amount: 100, haircut_pct: 10, days_to_draw: 5}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: certificates_of_deposit, amount: 90, coupon: 0, maturity_date: +10d}
          - {head: certificates_of_deposit, amount: 1, coupon: 0, maturity_date: +30d}
        then: {survival.base.days: 9, checks.board.survival.base.value: 29, checks.board.survival.base.status: breach}
