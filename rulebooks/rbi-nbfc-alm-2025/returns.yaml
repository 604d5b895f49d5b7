shared:
  note_on_due_dates: &note_on_due_dates >-
    Para 58 refers to RBI's Directions of 2024 on supervisory returns, which were replaced by Directions of 31 July
    2026. The new Directions do not cover housing finance companies, which follow NHB's forms and timetable. A due date
    is therefore given only where company.housing_finance_company is no. The new Directions also require a company in
    the middle or upper layer to file, whatever its size.

scope:
  id: scope
  cite: Chapter II, opening words
  says: The liquidity framework binds a company whose last audited assets are Rs 100 crore or more.
  applies_to: [{assets_from_crore: 100}]
  when: {head: public_deposits}
  examples:
    - name: Rs 100 crore is covered
      settings: {unit: crore, company: {total_assets: 100}}
      policy: {approved: {by: Board}}
      then: {checks.rulebook.scope.status: pass}
    - name: a paisa less is not
      settings: {company: {total_assets: 999999999.99}}
      policy: {approved: {by: Board}}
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
        given: {head: mandatory_securities, amount: 100, maturity_date: +5y}
        settings: {company: {deposit_taking: yes}}
        then: {checks.data.mandatory_securities.status: pass}
      - name: any other company is flagged
        given: {head: mandatory_securities, amount: 100, maturity_date: +5y}
        settings: {company: {deposit_taking: no}}
        then: {checks.data.mandatory_securities.status: flag}
      - name: silence is no verdict
        given: {head: mandatory_securities, amount: 100, maturity_date: +5y}
        then: {checks.data.mandatory_securities.missing: company.deposit_taking}

returns:
  - id: dynamic_liquidity
    title: Short-term dynamic liquidity (DNBS04A)
    cite: paras 57(1) and 58
    says: A company within the framework files its dynamic liquidity every quarter.
    note: *note_on_due_dates
    applies_to: [{assets_from_crore: 100}]
    frequency: quarterly
    examples:
      - name: Rs 100 crore files for September
        settings: {unit: crore, company: {total_assets: 100}}
        policy: {approved: {by: Board}}
        then: {returns.dynamic_liquidity.applies: "yes", returns.dynamic_liquidity.period_ends: "2026-09-30"}
      - name: a paisa less does not
        settings: {company: {total_assets: 999999999.99}}
        policy: {approved: {by: Board}}
        then: {returns.dynamic_liquidity.applies: "no"}
    deadline:
      id: dynamic-liquidity-deadline
      source: RBI NBFC Supervisory Returns Directions 2026
      cite: paras 3, 21 and 22
      says: An NBFC other than a housing finance company files a quarterly return within 21 days.
      applies_to: [{housing_finance_company: no}]
      from: 2026-07-31
      within_days: 21
      examples:
        - name: from the day of the Directions
          settings: {as_of: 2026-07-31, company: {housing_finance_company: no}}
          policy: {approved: {by: Board}}
          then: {returns.dynamic_liquidity.due: "2026-10-21"}
        - name: not on the day before
          settings: {as_of: 2026-07-30, company: {housing_finance_company: no}}
          policy: {approved: {by: Board}}
          then: {returns.dynamic_liquidity.due: null}
        - name: nor for a housing finance company
          settings: {company: {housing_finance_company: yes}}
          policy: {approved: {by: Board}}
          then: {returns.dynamic_liquidity.due: null}

  - id: liquidity_and_rates
    title: Structural liquidity and interest rate sensitivity (DNBS04B)
    cite: paras 57(2) and 58
    says: A company within the framework files both statements every month.
    note: *note_on_due_dates
    applies_to: [{assets_from_crore: 100}]
    frequency: monthly
    examples:
      - name: Rs 100 crore files for September
        settings: {unit: crore, company: {total_assets: 100}}
        policy: {approved: {by: Board}}
        then: {returns.liquidity_and_rates.applies: "yes", returns.liquidity_and_rates.period_ends: "2026-09-30"}
      - name: a paisa less does not
        settings: {company: {total_assets: 999999999.99}}
        policy: {approved: {by: Board}}
        then: {returns.liquidity_and_rates.applies: "no"}
    deadline:
      id: liquidity-and-rates-deadline
      source: RBI NBFC Supervisory Returns Directions 2026
      cite: paras 3, 21 and 22
      says: An NBFC other than a housing finance company files a monthly return within 15 days.
      applies_to: [{housing_finance_company: no}]
      from: 2026-07-31
      within_days: 15
      examples:
        - name: from the day of the Directions
          settings: {as_of: 2026-07-31, company: {housing_finance_company: no}}
          policy: {approved: {by: Board}}
          then: {returns.liquidity_and_rates.due: "2026-08-15"}
        - name: not on the day before
          settings: {as_of: 2026-07-30, company: {housing_finance_company: no}}
          policy: {approved: {by: Board}}
          then: {returns.liquidity_and_rates.due: null}
        - name: nor for a housing finance company
          settings: {company: {housing_finance_company: yes}}
          policy: {approved: {by: Board}}
          then: {returns.liquidity_and_rates.due: null}

disclosed_table:
  id: notes-to-accounts
  source: RBI NBFC Financial Statements Directions 2025
  cite: para 22(5)
  says: >-
    The maturity table in the notes to the accounts covers only certain items. Its gaps are therefore not those of the
    lender's whole book, and no limit is tested on them.
  rows: [deposits, advances, investments, borrowings, foreign currency assets, foreign currency liabilities]
  never: [outflow, inflow, capital, equity, reserves, cash]
