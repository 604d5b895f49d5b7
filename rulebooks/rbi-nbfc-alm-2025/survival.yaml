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

# Money that the horizon counts, and that may not be there. A limit that passes only by it is flagged.
survival_unsure:
  - id: unsure-plain-amounts
    cite: para 29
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
          - {head: commercial_paper, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-lines
    cite: para 29
    basis: assumption
    because: The statement takes a line whole, whatever the plan says of it.
    says: A line may bring nothing before the day that the plan gives it, and no more than the plan's haircut leaves.
    why: plan_terms
    when: {head: credit_lines_available}
    label: lines that the statement counts sooner or more fully than the plan
    remedy: Check which is right, the book or the plan, and arrange other funding if the plan is.
    examples:
      - name: the plan has half of it, on day 25
        policy:
          contingency_funding: [{id: plan, when: {head: credit_lines_available}, haircut_pct: 50, days_to_draw: 25}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: credit_lines_available, amount: 50, maturity_date: +2d}
          - {head: commercial_paper, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-sales
    cite: para 29
    basis: assumption
    because: The statement sells a security by its defeasance period, whatever the plan says of it.
    says: A sale may bring nothing before the day that the plan gives it, and no more than the plan's haircut leaves.
    why: plan_terms
    when:
      head: [other_securities, equity_investments, open_ended_funds]
      defeasance_days: {from: 0}
      encumbered: "no"
    label: sales that the statement counts sooner or more fully than the plan
    remedy: Check which is right, the book or the plan, and arrange other funding if the plan is.
    examples:
      - name: the plan loses a tenth of it
        policy:
          contingency_funding: [{id: plan, when: {head: other_securities}, haircut_pct: 10, days_to_draw: 2}]
          limits: {survival_days: {base: 30}}
        given:
          - {head: other_securities, amount: 50, coupon: 0, maturity_date: +4y, listed: "yes", book: trading,
             defeasance_days: 1}
          - {head: commercial_paper, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-pledged
    cite: paras 6(7) and 27
    basis: assumption
    because: The text wants pledged assets told apart, and does not say who has the money when they mature.
    says: The principal of a pledged security may go to the holder of the pledge.
    why: not_free
    when: {head: [mandatory_securities, other_securities, equity_investments], encumbered: "yes"}
    label: pledged securities that mature
    remedy: Confirm that the pledge will be released by then, or arrange other funding.
    examples:
      - name: it matures on day 10
        policy:
          limits: {survival_days: {base: 30}}
        given:
          - {head: other_securities, amount: 50, coupon: 0, maturity_date: +10d, listed: "yes", encumbered: "yes"}
          - {head: commercial_paper, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-mandatory
    cite: paras 33(2) and 71
    basis: assumption
    because: >-
      The statement counts mandatory securities when they are sold or mature, though the holding must be kept up.
    says: >-
      Mandatory securities may bring only what is above the holding that the law requires on the reporting date. If that
      is not given, none of it is sure.
    why: required
    when: {head: mandatory_securities, encumbered: "no"}
    label: mandatory securities that the law may require to be kept
    remedy: >-
      Give the statutory holding, name a day of sale only for securities above it, and arrange other funding for the
      rest.
    examples:
      - name: all 50 are sold, and 45 must be kept
        settings: {company: {statutory_holding: 45}}
        policy:
          limits: {survival_days: {base: 30}}
        given:
          - {head: mandatory_securities, amount: 50, coupon: 0, maturity_date: +4y, defeasance_days: 1}
          - {head: commercial_paper, amount: 50, coupon: 0, maturity_date: +20d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}

  - id: unsure-working-capital
    cite: Annex II, A.5(c)
    basis: assumption
    because: The statement slots working capital whatever its date, and so takes it to be renewed.
    says: Working capital may have to be repaid on its own date.
    why: due_sooner
    when: {head: working_capital_borrowings}
    label: working capital that is due, and is taken to be renewed
    remedy: Confirm that the working capital will be renewed, or arrange other funding.
    examples:
      - name: it is due on day 10
        policy:
          limits: {survival_days: {base: 30}}
        given:
          - {head: cash, amount: 10}
          - {head: working_capital_borrowings, amount: 11, coupon: 0, maturity_date: +10d}
        then: {checks.board.survival.base.status: pass, checks.survival.unsure_money.status: flag}
