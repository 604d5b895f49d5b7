shared:
  note_on_due_dates: &note_on_due_dates >-
    The text leaves the time allowed to RBI's returns Directions of 2024, which this rulebook does not hold. Due dates
    start with those of 31 July 2026 (RBI/DoS/2026-27/415), which replaced them.
  under_the_2026_directions: &under_the_2026_directions
    source: RBI Bank Supervisory Returns Directions 2026
    cite: paras 21 and 22
    from: 2026-07-31
  within_15_days: &within_15_days
    <<: *under_the_2026_directions
    says: A monthly return is filed within 15 days.
    within_days: 15

returns:
  - id: rate_sensitivity
    title: Interest rate sensitivity, by traditional and duration gap (Annex III)
    cite: para 286
    says: The statement of interest rate sensitivity is filed every month.
    note: *note_on_due_dates
    within_days: null
    from: null
    at_first: null
    examples:
      - name: before the returns Directions of 2026 there is no due date
        settings: {as_of: 2026-07-30}
        policy: {approved: {by: Board}}
        then: {returns.rate_sensitivity.period_ends: "2026-07-31", returns.rate_sensitivity.due: null}
    deadline:
      id: rate-sensitivity-deadline
      <<: *within_15_days
      examples:
        - name: from their first day
          settings: {as_of: 2026-07-31}
          policy: {approved: {by: Board}}
          then: {returns.rate_sensitivity.due: "2026-08-15"}

  - id: structural_liquidity
    title: Structural liquidity of Indian operations (Parts A1 to A3)
    cite: para 283
    says: The liquidity statements of Indian operations are filed every fortnight.
    note: *note_on_due_dates
    frequency: fortnightly
    examples:
      - name: it is fortnightly
        policy: {approved: {by: Board}}
        then: {returns.structural_liquidity.frequency: fortnightly}
    deadline:
      id: structural-liquidity-deadline
      <<: *under_the_2026_directions
      says: >-
        The statement as on the 15th of a month is filed within 7 days. The statement as at a month's end is filed
        within 15 days, or within 21 days if the month ends a quarter.
      fortnight_ends: 15
      within_days: 7
      at_month_end: 15
      at_quarter_end: 21
      examples:
        - name: the 15th
          settings: {as_of: 2026-10-15}
          policy: {approved: {by: Board}}
          then: {returns.structural_liquidity.due: "2026-10-22"}
        - name: the 16th is in the second fortnight
          settings: {as_of: 2026-10-16}
          policy: {approved: {by: Board}}
          then: {returns.structural_liquidity.due: "2026-11-15"}
        - name: a quarter's end
          policy: {approved: {by: Board}}
          then: {returns.structural_liquidity.due: "2026-10-21"}

  - id: overseas_liquidity
    title: Structural liquidity of overseas branches, if any (Part B)
    cite: para 283
    says: The liquidity statement of overseas branches is filed every month.
    only_if: the bank has overseas branches
    note: *note_on_due_dates
    frequency: monthly
    examples:
      - name: mid-October is in October's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.overseas_liquidity.period_ends: "2026-10-31", returns.overseas_liquidity.due: "2026-11-15"}
    deadline:
      id: overseas-liquidity-deadline
      <<: *within_15_days
      says: >-
        The liquidity statement of overseas branches is filed within 15 days of a month's end, or within 21 days if the
        month ends a quarter.
      at_quarter_end: 21
      examples:
        - {name: a quarter's end, policy: {approved: {by: Board}}, then: {returns.overseas_liquidity.due: "2026-10-21"}}

  - id: consolidated_liquidity
    title: Structural liquidity of the consolidated bank (Part C)
    cite: para 283
    says: The consolidated liquidity statement is filed every quarter.
    only_if: the bank has a group to consolidate
    note: *note_on_due_dates
    frequency: quarterly
    examples:
      - name: mid-October is in December's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.consolidated_liquidity.period_ends: "2026-12-31"}
    deadline:
      id: consolidated-liquidity-deadline
      <<: *under_the_2026_directions
      says: A quarterly return is filed within 21 days.
      within_days: 21
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.consolidated_liquidity.due: "2026-10-21"}}

  - id: blr_1
    title: Liquidity coverage ratio (BLR-1)
    cite: para 284
    says: This return is filed every month.
    note: *note_on_due_dates
    frequency: monthly
    examples:
      - name: mid-October is in October's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_1.period_ends: "2026-10-31"}
    deadline:
      id: blr-1-deadline
      <<: *within_15_days
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_1.due: "2026-10-15"}}

  - id: blr_2
    title: Funding concentration (BLR-2)
    cite: para 284
    says: This return is filed every month.
    note: *note_on_due_dates
    frequency: monthly
    examples:
      - name: mid-October is in October's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_2.period_ends: "2026-10-31"}
    deadline:
      id: blr-2-deadline
      <<: *within_15_days
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_2.due: "2026-10-15"}}

  - id: blr_3
    title: Available unencumbered assets (BLR-3)
    cite: para 284
    says: This return is filed every quarter.
    note: *note_on_due_dates
    frequency: quarterly
    examples:
      - name: mid-October is in December's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_3.period_ends: "2026-12-31"}
    deadline:
      id: blr-3-deadline
      <<: *within_15_days
      cite: paras 21 and 23
      says: This quarterly return is filed within 15 days, as the monthly returns are.
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_3.due: "2026-10-15"}}

  - id: blr_4
    title: Liquidity coverage ratio by significant currency (BLR-4)
    cite: para 284
    says: This return is filed every month.
    note: *note_on_due_dates
    frequency: monthly
    examples:
      - name: mid-October is in October's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_4.period_ends: "2026-10-31"}
    deadline:
      id: blr-4-deadline
      <<: *within_15_days
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_4.due: "2026-10-15"}}

  - id: blr_5
    title: Other information on liquidity (BLR-5)
    cite: para 284
    says: This return is filed every month.
    note: *note_on_due_dates
    frequency: monthly
    examples:
      - name: mid-October is in October's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_5.period_ends: "2026-10-31"}
    deadline:
      id: blr-5-deadline
      <<: *within_15_days
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_5.due: "2026-10-15"}}

  - id: blr_6
    title: Intraday liquidity (BLR-6)
    cite: para 284
    says: This return is filed every month.
    note: *note_on_due_dates
    frequency: monthly
    examples:
      - name: mid-October is in October's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_6.period_ends: "2026-10-31"}
    deadline:
      id: blr-6-deadline
      <<: *within_15_days
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_6.due: "2026-10-15"}}

  - id: blr_7
    title: Net stable funding ratio (BLR-7)
    cite: para 284
    says: This return is filed every quarter.
    note: *note_on_due_dates
    frequency: quarterly
    examples:
      - name: mid-October is in December's
        settings: {as_of: 2026-10-15}
        policy: {approved: {by: Board}}
        then: {returns.blr_7.period_ends: "2026-12-31"}
    deadline:
      id: blr-7-deadline
      <<: *within_15_days
      cite: paras 21 and 23
      says: This quarterly return is filed within 15 days, as the monthly returns are.
      examples:
        - {name: September's, policy: {approved: {by: Board}}, then: {returns.blr_7.due: "2026-10-15"}}

disclosed_table:
  id: notes-to-accounts
  cite: paras 34 and 43
  basis: assumption
  because: The limits are on the statement of all cash flows. The rows are those of the table in annual reports.
  says: >-
    The maturity table in the notes to the accounts covers only certain items. Its gaps are therefore not those of the
    whole bank, and no limit is tested on them.
  rows: [deposits, advances, investments, borrowings, foreign currency assets, foreign currency liabilities]
  never: [outflow, inflow, capital, equity, reserves, cash]
