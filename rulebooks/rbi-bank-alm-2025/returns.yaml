returns:
  - id: rate_sensitivity
    title: Interest rate sensitivity, by traditional and duration gap (Annex III)
    cite: para 286
    says: The statement of interest rate sensitivity is filed every month.
    note: &timeline >-
      The text leaves the time allowed to RBI's returns Directions of 2024. From 31 July 2026, see the Commercial Banks
      - Supervisory Returns Directions (RBI/DoS/2026-27/415). This rulebook holds neither.
    within_days: null
    from: null
    at_first: null
    examples:
      - name: it is drawn up for September, and the text gives no due date
        policy: &policy {approved: {by: Board}}
        then: {returns.rate_sensitivity.period_ends: "2026-09-30", returns.rate_sensitivity.due: null}

  - id: structural_liquidity
    title: Structural liquidity of Indian operations (Parts A1 to A3)
    cite: para 283
    says: The liquidity statements of Indian operations are filed every fortnight.
    note: *timeline
    frequency: fortnightly
    examples:
      - {name: it is fortnightly, policy: *policy, then: {returns.structural_liquidity.frequency: fortnightly}}

  - id: overseas_liquidity
    title: Structural liquidity of overseas branches, if any (Part B)
    cite: para 283
    says: The liquidity statement of overseas branches is filed every month.
    only_if: the bank has overseas branches
    note: *timeline
    frequency: monthly
    examples:
      - {name: mid-October is in October's, settings: {as_of: 2026-10-15}, policy: *policy, then: {returns.overseas_liquidity.period_ends: "2026-10-31"}}

  - id: consolidated_liquidity
    title: Structural liquidity of the consolidated bank (Part C)
    cite: para 283
    says: The consolidated liquidity statement is filed every quarter.
    only_if: the bank has a group to consolidate
    note: *timeline
    frequency: quarterly
    examples:
      - {name: mid-October is in December's, settings: {as_of: 2026-10-15}, policy: *policy, then: {returns.consolidated_liquidity.period_ends: "2026-12-31"}}

disclosed_table:
  id: notes-to-accounts
  cite: paras 34 and 43
  basis: assumption
  because: The limits are on the statement of all cash flows. The rows are those of the table in annual reports.
  says: It discloses the maturities of only certain items, so its gaps are not the bank's and no limit is tested on them.
  rows: [deposits, advances, investments, borrowings, foreign currency assets, foreign currency liabilities]
  never: [outflow, inflow, capital, equity, reserves, cash]
