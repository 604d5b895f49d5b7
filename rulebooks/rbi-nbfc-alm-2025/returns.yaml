scope:
  id: scope
  cite: Chapter II, opening words
  says: The liquidity framework binds a company whose last audited assets are Rs 100 crore or more.
  applies_to: [{assets_from_crore: 100}]
  when: {head: public_deposits}
  examples:
    - name: Rs 100 crore is covered
      settings: &at {unit: crore, company: {total_assets: 100}}
      policy: &policy {approved: {by: Board}}
      then: {checks.rulebook.scope.status: pass}
    - name: a paisa less is not
      settings: &under {company: {total_assets: 999999999.99}}
      policy: *policy
      then: {checks.rulebook.scope.status: flag}

reserved_heads:
  - id: mandatory_securities
    title: Mandatory securities need public deposits
    cite: paras 34 and 35(1)
    says: Only a company that holds public deposits has mandatory securities, and may choose their bucket.
    when: {head: mandatory_securities}
    applies_to: [{deposit_taking: yes}]
    examples:
      - name: a deposit taker may hold them
        given: &held {head: mandatory_securities, amount: 100, maturity_date: +5y}
        settings: {company: {deposit_taking: yes}}
        then: {checks.data.mandatory_securities.status: pass}
      - name: any other company is flagged
        given: *held
        settings: {company: {deposit_taking: no}}
        then: {checks.data.mandatory_securities.status: flag}
      - {name: silence is no verdict, given: *held, then: {checks.data.mandatory_securities.missing: company.deposit_taking}}

returns:
  - id: dynamic_liquidity
    title: Short-term dynamic liquidity (DNBS04A)
    cite: paras 57(1) and 58
    says: A company within the framework files its dynamic liquidity every quarter.
    note: &timeline >-
      The time allowed is in RBI's Filing of Supervisory Returns Directions, 2024, which this rulebook does not hold.
      A housing finance company reports to NHB, whose timetable it should follow.
    applies_to: [{assets_from_crore: 100}]
    frequency: quarterly
    examples:
      - {name: Rs 100 crore files for September, settings: *at, policy: *policy, then: {returns.dynamic_liquidity.applies: "yes", returns.dynamic_liquidity.period_ends: "2026-09-30"}}
      - {name: a paisa less does not, settings: *under, policy: *policy, then: {returns.dynamic_liquidity.applies: "no"}}

  - id: liquidity_and_rates
    title: Structural liquidity and interest rate sensitivity (DNBS04B)
    cite: paras 57(2) and 58
    says: A company within the framework files both statements every month.
    note: *timeline
    applies_to: [{assets_from_crore: 100}]
    frequency: monthly
    examples:
      - {name: Rs 100 crore files for September, settings: *at, policy: *policy, then: {returns.liquidity_and_rates.applies: "yes", returns.liquidity_and_rates.period_ends: "2026-09-30"}}
      - {name: a paisa less does not, settings: *under, policy: *policy, then: {returns.liquidity_and_rates.applies: "no"}}
