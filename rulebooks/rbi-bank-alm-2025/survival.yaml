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

# Money that the horizon counts, and that may not be there. A limit that passes only by it is flagged.
survival_unsure:
  - id: unsure-plain-amounts
    cite: para 70
    basis: assumption
    because: The text asks for each source's amount, and a plain amount does not say which lines or securities it is.
    says: >-
      A plain amount of lines or securities may repeat what the statement, or another source, counts of the book's own.
    why: repeated
    label: a plain amount that may be counted twice
    remedy: Select such a source from the book's own lines or securities, or give its kind as other if it is neither.
    examples:
      - name: a line of 25 is in the statement and in the plan
        policy:
          contingency_funding: [{id: plan, kind: line, amount: 25, haircut_pct: 0, days_to_draw: 7}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: credit_lines_available, amount: 25, maturity_date: +15d}
          - {head: certificates_of_deposit, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-lines
    cite: para 70
    basis: assumption
    because: The statement takes a line whole, whatever the plan says of it.
    says: A line may bring nothing before the day that the plan gives it, and no more than the plan's haircut leaves.
    why: plan_terms
    when: {head: [credit_lines_available, export_refinance_available]}
    label: lines that the statement counts sooner or more fully than the plan
    remedy: Check which is right, the book or the plan, and arrange other funding if the plan is.
    examples:
      - name: the plan has half of it, on day 25
        policy:
          contingency_funding: [{id: plan, when: {head: credit_lines_available}, haircut_pct: 50, days_to_draw: 25}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: credit_lines_available, amount: 50, maturity_date: +2d}
          - {head: certificates_of_deposit, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-sales
    cite: para 70
    basis: assumption
    because: The statement sells a security by its defeasance period, whatever the plan says of it.
    says: A sale may bring nothing before the day that the plan gives it, and no more than the plan's haircut leaves.
    why: plan_terms
    when:
      head: [slr_securities, non_slr_securities, equity_investments]
      defeasance_days: {from: 0}
      encumbered: "no"
    label: sales that the statement counts sooner or more fully than the plan
    remedy: Check which is right, the book or the plan, and arrange other funding if the plan is.
    examples:
      - name: the plan loses a tenth of it
        policy:
          contingency_funding: [{id: plan, when: {head: non_slr_securities}, haircut_pct: 10, days_to_draw: 2}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: non_slr_securities, amount: 50, coupon: 0, maturity_date: +4y, listed: "yes", book: trading,
             defeasance_days: 1}
          - {head: certificates_of_deposit, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}
