scope:
  cite: para 2
  says: The guidelines bind every housing finance company, whether or not it takes public deposits.
  applies_to: null
  examples:
    - name: the smallest company is covered
      settings: {company: {total_assets: 1}}
      policy: {approved: {by: Board}}
      then: {checks.rulebook.scope.status: pass}

reserved_heads:
  - {id: mandatory_securities, cite: para 12.3}

returns:
  - id: dynamic_liquidity
    title: Short-term dynamic liquidity
    cite: para 3; covering letter, para 2
    says: >-
      A company with assets of Rs 100 crore or more, or public deposits of Rs 20 crore or more, files its statement of
      dynamic liquidity within 10 days of each quarter's end.
    note: >-
      Para 3 once says monthly, but its next sentence and the covering letter say quarterly. The text takes size from
      the audited balance sheet of 31 March 2010; the latest is used here.
    applies_to: [{assets_from_crore: 100}, {public_deposits_from_crore: 20}]
    frequency: quarterly
    within_days: 10
    deadline: null
    examples:
      - name: assets of Rs 100 crore file by the tenth
        settings: {company: {total_assets: 1000000000, deposit_taking: no}}
        policy: {approved: {by: Board}}
        then: {returns.dynamic_liquidity.applies: "yes", returns.dynamic_liquidity.due: "2026-10-10"}
      - name: so do deposits of Rs 20 crore
        settings: {company: {total_assets: 300000000, public_deposits: 200000000}}
        policy: {approved: {by: Board}}
        then: {returns.dynamic_liquidity.applies: "yes"}
      - name: a paisa short of both files nothing
        settings: {company: {total_assets: 999999999.99, public_deposits: 199999999.99}}
        policy: {approved: {by: Board}}
        then: {returns.dynamic_liquidity.applies: "no"}

  - id: liquidity_and_rates
    title: Structural liquidity and interest rate sensitivity
    cite: para 3; covering letter, para 2
    says: The same companies file both statements within 20 days of each half-year's end.
    note: Half-years are read as those of the financial year, ending in September and March.
    applies_to: [{assets_from_crore: 100}, {public_deposits_from_crore: 20}]
    frequency: half-yearly
    within_days: 20
    deadline: null
    examples:
      - name: assets of Rs 100 crore file by the twentieth
        settings: {company: {total_assets: 1000000000, deposit_taking: no}}
        policy: {approved: {by: Board}}
        then: {returns.liquidity_and_rates.applies: "yes", returns.liquidity_and_rates.due: "2026-10-20"}
      - name: so do deposits of Rs 20 crore
        settings: {company: {total_assets: 300000000, public_deposits: 200000000}}
        policy: {approved: {by: Board}}
        then: {returns.liquidity_and_rates.applies: "yes"}
      - name: a paisa short of both files nothing
        settings: {company: {total_assets: 999999999.99, public_deposits: 199999999.99}}
        policy: {approved: {by: Board}}
        then: {returns.liquidity_and_rates.applies: "no"}
