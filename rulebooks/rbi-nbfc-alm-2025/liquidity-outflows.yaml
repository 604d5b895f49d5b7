rules:
  - id: flow-capital
    statement: structural_liquidity
    cite: Annex II, A.1
    says: >-
      Equity and reserves go to the last bucket, and preference capital that has a redemption date goes to that date.
    when: {head: [equity_capital, reserves]}
    slot: {schedule: {undated: last}}
    policy_may: [slot]
    examples:
      - name: to the last bucket
        given:
          - {head: equity_capital, amount: 100}
          - {head: reserves, amount: 100}
        then: {last: 200}
      - name: redeemable capital goes to its date
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: flow-grants
    statement: structural_liquidity
    cite: Annex II, A.2
    says: Grants go to the last bucket, or to the date of the use to which they are tied.
    when: {head: grants}
    slot: {schedule: {undated: last}}
    policy_may: [slot]
    examples:
      - name: with no date, last
        given: {amount: 100}
        then: {last: 100}
      - name: to its date
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: flow-bonds
    statement: structural_liquidity
    cite: Annex II, A.3
    says: Bonds go to their maturity, or to the earliest call or put.
    when: {head: bonds}
    slot: {schedule: {until: [option_date], interest: interest_outflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}
      - name: a put 73 days after a coupon brings their interest
        given: {amount: 1000, coupon: 10, maturity_date: +4y, option_date: +73d}
        then: {3m: 1000, interest.3m: 20}
      - name: a put in a year ends it then
        given: {amount: 1000, coupon: 10, maturity_date: +4y, option_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-deposits
    statement: structural_liquidity
    cite: Annex II, A.4
    says: Public deposits, inter-corporate deposits and commercial paper go to their maturity.
    note: >-
      Overdue liabilities may be spread over the first two buckets by behaviour. All are put in the first. An earlier
      call or put counts, as it does for bonds.
    when: {head: [public_deposits, inter_corporate_deposits, commercial_paper]}
    slot: {schedule: {until: [option_date], interest: interest_outflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}
      - name: commercial paper pays once
        given: {head: commercial_paper, amount: 1000, coupon: 10, maturity_date: +219d}
        then: {1y: 1000, interest.1y: 60}
      - name: an overdue deposit is due at once
        given: {amount: 100, coupon: 10, maturity_date: -1m}
        then: {first: 100}
      - name: so is the overdue part of one
        given: {amount: 100, coupon: 0, maturity_date: +4y, overdue_amount: 40}
        then: {first: 40, 5y: 60}

  - id: flow-borrowings
    statement: structural_liquidity
    cite: Annex II, A.5(a) and A.5(b)
    says: Term borrowings and refinance go to their due dates.
    note: An earlier call or put counts, as it does for bonds.
    when: {head: [term_borrowings, refinance, other_borrowings]}
    slot: {schedule: {until: [option_date], interest: interest_outflow}}
    policy_may: [slot]
    examples:
      - name: a year at 10%, paid half-yearly
        given: {amount: 1000, coupon: 10, maturity_date: +1y}
        then: {1y: 1000, interest.6m: 50, interest.1y: 50}

  - id: flow-working-capital
    statement: structural_liquidity
    cite: Annex II, A.5(c)
    says: Cash credit and demand loans from banks go to six months to a year.
    note: >-
      Liquidity coverage counts contractual outflows (para 76), so there they go to their own dates. One with no date
      can be recalled, and is an outflow.
    when: {head: working_capital_borrowings}
    slot: {bucket: 1y}
    in_views: {lcr: {schedule: {until: [option_date], undated: first, interest: interest_outflow}}}
    policy_may: [slot]
    examples:
      - name: whatever its renewal date, without interest
        given: {amount: 100, coupon: 10, maturity_date: +2m}
        then: {1y: 100}
      - name: for liquidity coverage it falls due on its date
        settings: {company: {deposit_taking: "yes"}}
        given: {amount: 100, coupon: 0, maturity_date: +10d}
        then: {1y: 100, liquidity_coverage.stressed_outflows: 115}
      - name: or when the bank may recall it
        settings: {company: {deposit_taking: "yes"}}
        given: {amount: 100, coupon: 0, maturity_date: +9m, option_date: +10d}
        then: {1y: 100, liquidity_coverage.stressed_outflows: 115}
      - name: or at once if it has no date
        given: {amount: 100, rate_type: floating, reset_date: +2m}
        then: {1y: 100, liquidity_coverage.stressed_outflows: 115}
      - name: and not if it runs past the thirtieth day
        given: {amount: 100, coupon: 0, maturity_date: +31d}
        then: {1y: 100, liquidity_coverage.stressed_outflows: 0}
      - name: an overdue part is due at once
        given: {amount: 100, coupon: 0, maturity_date: +1d, overdue_amount: 30}
        then: {first: 30, 1y: 70}

  - id: flow-overdue-working-capital
    statement: structural_liquidity
    cite: Annex II, note (i)
    says: A cash credit or demand loan that is past its date is due at once.
    note: Overdue liabilities may be spread over the first two buckets by behaviour. All are put in the first.
    when: {head: working_capital_borrowings, maturity_date: past}
    exception_to: [flow-working-capital]
    slot: {bucket: first}
    examples:
      - name: due on the reporting date, whatever a policy says
        policy: {behaviour: {working_capital_borrowings: {split: {1y: 100}}}}
        given: {amount: 100, coupon: 10, maturity_date: +0d}
        then: {first: 100}

  - id: flow-repos
    statement: structural_liquidity
    cite: Annex II, A.5
    basis: assumption
    because: No item of the annex names repos or rediscounted bills, so they are treated as borrowings.
    says: Repos and rediscounted bills go to their maturity.
    when: {head: [repos, bills_rediscounted]}
    slot: {schedule: {until: [option_date], interest: interest_outflow}}
    policy_may: [slot]
    examples:
      - name: 73 days of simple interest at 10%
        given: {amount: 1000, coupon: 10, frequency: 0, maturity_date: +73d}
        then: {3m: 1000, interest.3m: 20}

  - id: flow-payables
    statement: structural_liquidity
    cite: Annex II, A.6(a), (b), (d) and (g)
    says: Creditors, accrued expenses and interest, and provisions go to their likely date of payment.
    note: With no date, they are taken to be payable at once.
    when: {head: [sundry_creditors, expenses_payable, interest_payable, provisions, other_liabilities]}
    slot: {schedule: {undated: first}}
    policy_may: [slot]
    examples:
      - name: with no date, at once
        given: {amount: 100}
        then: {first: 100}
      - name: to its date
        given: {amount: 100, maturity_date: +2m}
        then: {2m: 100}

  - id: flow-advance-income
    statement: structural_liquidity
    cite: Annex II, A.6(c)
    says: Income received in advance needs no cash, and goes to the last bucket.
    when: {head: advance_income}
    slot: {bucket: last}
    policy_may: [slot]
    examples:
      - name: to the last bucket
        given: {amount: 100}
        then: {last: 100}
