# The rows and headings are spelt as Annex IV prints them.
return_workbook:
  id: return-workbook
  cite: para 57; Annex IV
  basis: assumption
  because: >-
    Annex IV names no unit and no decimals, and RBI's own template was not obtained. One third party's program says
    thousands. The sheets' names, and the codes of rows and columns, also come from third parties' programs.
  says: The return is written in the unit, and to the decimals, that its layout gives. Each figure is rounded on its own.
  prepared_as: returns
  unit: thousand
  decimals: 2
  percent_decimals: 2
  remarks:
    - The unit and the decimals are an assumption. Check them against the template that you file.
    - The sheet's name and any codes come from third parties, and not from RBI's template, which may have more rows.
    - A housing finance company files NHB's forms, and not this one.
  examples:
    - name: two decimals of a thousand rupees
      given: {head: cash, amount: 1}
      settings: {prepare: [returns]}
      then: {return_workbook.rupees_in_unit: 1000, return_workbook.decimals: 2, return_workbook.percent_decimals: 2}

return_sheets:
  - id: structural_liquidity
    name: DNBS4BStructuralLiquidity
    title: "DNBS04B: Statement of Structural Liquidity"
    cite: Annex IV, DNBS04B
    basis: assumption
    because: >-
      The form has no row for projected interest. Annex II lists interest payable among current liabilities (A.6d), and
      a term loan's interest with its principal (B.6b).
    says: >-
      In the return, all projected interest payable is on the row of current liabilities and provisions, and all
      projected interest receivable on that of performing advances.
    columns:
      - {id: 7d, up_to: 7d, heading: Next day to 7 days}
      - {id: 14d, up_to: 14d, heading: 8 days to 14 days}
      - {id: 1m, up_to: 1m, heading: 15 days to 30/31 days (One month)}
      - {id: 2m, up_to: 2m, heading: Over one month and upto 2 months}
      - {id: 3m, up_to: 3m, heading: Over two months and upto 3 months}
      - {id: 6m, up_to: 6m, heading: Over 3 months and upto 6 months}
      - {id: 1y, up_to: 1y, heading: Over 6 months and upto 1 year}
      - {id: 3y, up_to: 3y, heading: Over 1 year and upto 3 years}
      - {id: 5y, up_to: 5y, heading: Over 3 years and upto 5 years}
      - {id: over_5y, heading: Over 5 years}
      - {id: total, heading: Total}
    rows:
      - {id: outflows, label: A. OUTFLOWS, shows: heading}
      - {id: capital, label: 1. Capital (i + ii + iii + iv)}
      - {id: equity_capital, label: (i) Equity Capital, under: capital, lines: [equity_capital]}
      - id: perpetual_preference
        label: (ii) Perpetual / Non-Redeemable Preference Shares
        under: capital
        lines: [perpetual_preference]
        instead: [equity_capital]
      - id: redeemable_preference
        label: (iii) Non-Perpetual / Redeemable Preference Shares
        under: capital
        lines: [redeemable_preference]
        instead: [equity_capital]
      - {id: other_capital, label: (iv) Others, under: capital, lines: [other_capital], instead: [equity_capital]}
      - {id: reserves, label: 2. Reserves & Surplus, lines: [reserves]}
      - {id: grants, label: "3. Gifts, Grants, Donations & Benefactions", lines: [grants]}
      - {id: bonds, label: 4. Bonds & Notes, lines: [bonds]}
      - {id: deposits, label: 5. Deposits (i+ ii)}
      - {id: public_deposits, label: (i) Term Deposits from Public, under: deposits, lines: [public_deposits]}
      - {id: other_deposits, label: (ii) Others, under: deposits, lines: [other_deposits]}
      - {id: borrowings, label: 6. Borrowings, lines: [borrowings]}
      - id: current_liabilities
        label: 7. Current Liabilities & Provisions
        lines: [current_liabilities, interest_outflow]
        note: With all projected interest payable (an assumption).
      - {id: statutory_dues, label: 8. Statutory Dues, lines: [statutory_dues], instead: [current_liabilities, other_outflows]}
      - {id: unclaimed_deposits, label: 9. Unclaimed Deposits (i + ii), lines: [unclaimed_deposits], instead: [public_deposits, other_outflows]}
      - {id: unclaimed_recent, label: (i) Pending for less than 7 years, under: unclaimed_deposits, instead: [public_deposits, other_outflows]}
      - {id: unclaimed_old, label: (ii) Pending for greater than 7 years, under: unclaimed_deposits, instead: [public_deposits, other_outflows]}
      - {id: other_unclaimed, label: 10. Any Other Unclaimed Amount, lines: [other_unclaimed], instead: [current_liabilities, other_outflows]}
      - {id: debt_service, label: 11. Debt Service Realisation Account, lines: [debt_service], instead: [current_liabilities, other_outflows]}
      - {id: other_outflows, label: 12. Other Outflows, lines: [other_outflows]}
      - {id: contingent_outflows, label: 13. Outflows on Account of Off Balance Sheet (OBS) Exposure, lines: [contingent_outflows]}
      - {id: total_outflows, label: A. TOTAL OUTFLOWS (A) (Sum of 1 to 13), shows: outflows}
      - {id: cumulative_outflows, label: A1. Cumulative Outflows, shows: cumulative_outflows}
      - {id: inflows, label: B. INFLOWS, shows: heading}
      - {id: cash, label: 1. Cash, lines: [cash]}
      - {id: remittances, label: 2. Remittance in Transit, lines: [remittances]}
      - {id: bank_balances, label: 3. Balances with Banks}
      - {id: current_accounts, label: a) Current Account, under: bank_balances, lines: [current_accounts]}
      - {id: bank_deposits, label: b) Deposit Accounts /Short-Term Deposits, under: bank_balances, lines: [bank_deposits]}
      - {id: investments, label: 4. Investments (i+ ii + iii + iv + v)}
      - {id: statutory_investments, label: (i) Statutory Investments (only for NBFCs-D), under: investments, lines: [statutory_investments]}
      - {id: listed_investments, label: (ii) Listed Investments, under: investments}
      - {id: listed_current, label: (a) Current, under: listed_investments, lines: [listed_current]}
      - {id: listed_non_current, label: (b) Non-current, under: listed_investments, lines: [listed_non_current]}
      - id: unlisted_investments
        label: (iii) Unlisted Investments
        under: investments
        lines: [unlisted_investments]
        note: With the amounts of (iv) and (v).
      - {id: unlisted_current, label: (a) Current, under: unlisted_investments, instead: [unlisted_investments]}
      - {id: unlisted_non_current, label: (b) Non-current, under: unlisted_investments, instead: [unlisted_investments]}
      - {id: venture_capital, label: (iv) Venture Capital Units, under: investments, instead: [unlisted_investments]}
      - {id: other_investments, label: (v) Others (Please Specify), under: investments, instead: [listed_investments, unlisted_investments]}
      - id: advances
        label: 5. Advances (Performing)
        lines: [advances, interest_inflow]
        note: With all projected interest receivable, that on investments too (an assumption).
      - {id: non_performing, label: 6. Gross Non-Performing Loans (GNPA), lines: [non_performing], note: "Net of provisions, as Annex II asks."}
      - {id: leases, label: 7. Inflows from Assets On Lease, lines: [leases]}
      - {id: fixed_assets, label: 8. Fixed Assets (Excluding Assets on Lease), lines: [fixed_assets]}
      - {id: other_assets, label: "9. Other Assets :", lines: [other_assets]}
      - {id: security_finance, label: 10. Security Finance Transactions, lines: [security_finance]}
      - {id: contingent_inflows, label: 11. Inflows on Account of Off Balance Sheet (OBS) Exposure, lines: [contingent_inflows]}
      - {id: total_inflows, label: B. TOTAL INFLOWS (B) (Sum of 1 to 11), shows: inflows}
      - {id: gap, label: C. Mismatch (B-A), shows: gap}
      - {id: cumulative_gap, label: D. Cumulative Mismatch, shows: cumulative_gap}
      - {id: gap_pct, label: "E. Mismatch as % of Total Outflows", shows: gap_pct}
      - {id: cumulative_gap_pct, label: "F. Cumulative Mismatch as % of Cumulative Total Outflows", shows: cumulative_gap_pct}
    examples:
      - name: a year's interest at 10% joins a loan's principal, and a bond's goes to current liabilities
        given:
          - {head: term_loans, amount: 1000, coupon: 10, repayment: bullet, frequency: annual, maturity_date: +1y}
          - {head: bonds, amount: 500, coupon: 10, repayment: bullet, frequency: annual, maturity_date: +1y}
        settings: {prepare: [returns]}
        then:
          return_workbook.sheets.structural_liquidity.rows.advances.amounts.1y: 1100
          return_workbook.sheets.structural_liquidity.rows.bonds.amounts.1y: 500
          return_workbook.sheets.structural_liquidity.rows.current_liabilities.amounts.1y: 50
          return_workbook.sheets.structural_liquidity.rows.gap.amounts.total: 550
          return_workbook.sheets.structural_liquidity.rows.gap_pct.per_cents.1y: 100

  - id: rate_sensitivity
    name: DNBS4BIRS
    title: "DNBS04B: Statement of Interest Rate Sensitivity (IRS)"
    cite: Annex IV, DNBS04B
    basis: assumption
    because: The form has one row for leases, and names no currency.
    says: >-
      In the return, the rate statement is of all currencies together, and the interest in a lease's rentals is on the
      row of its principal.
    columns:
      - {id: 7d, up_to: 7d, heading: Next day to 7 days, code: X010}
      - {id: 14d, up_to: 14d, heading: 8 days to 14 days, code: X020}
      - {id: 1m, up_to: 1m, heading: 15 days to 30/31 days (One month), code: X030}
      - {id: 2m, up_to: 2m, heading: Over one month and upto 2 months, code: X040}
      - {id: 3m, up_to: 3m, heading: Over two months and upto 3 months, code: X050}
      - {id: 6m, up_to: 6m, heading: Over 3 months and upto 6 months, code: X060}
      - {id: 1y, up_to: 1y, heading: Over 6 months and upto 1 year, code: X070}
      - {id: 3y, up_to: 3y, heading: Over 1 year and upto 3 years, code: X080}
      - {id: 5y, up_to: 5y, heading: Over 3 years and upto 5 years, code: X090}
      - {id: over_5y, heading: Over 5 years, code: X100}
      - {id: non_sensitive, heading: Non-sensitive, code: X110}
      - {id: total, heading: Total, code: X120}
    rows:
      - {id: outflows, label: A. Liabilities (OUTFLOW), shows: heading}
      - {id: capital, label: 1. Capital (i + ii + iii + iv)}
      - {id: equity_capital, label: (i) Equity, under: capital, lines: [equity_capital]}
      - {id: perpetual_preference, label: (ii) Perpetual preference shares, under: capital, lines: [perpetual_preference], instead: [equity_capital]}
      - {id: redeemable_preference, label: (iii) Non-perpetual preference shares, under: capital, lines: [redeemable_preference], instead: [equity_capital]}
      - {id: other_capital, label: "(iv) Others (Please furnish, if any)", under: capital, lines: [other_capital], instead: [equity_capital]}
      - {id: reserves, label: 2. Reserves & surplus, lines: [reserves]}
      - {id: grants, label: "3. Gifts, grants, donations & benefactions", lines: [grants]}
      - {id: bonds, label: 4. Bonds & Notes}
      - {id: fixed_bonds, label: a) Fixed rate plain vanilla including zero coupons, under: bonds, lines: [fixed_bonds]}
      - {id: option_bonds, label: b) Instruments with embedded options, under: bonds, lines: [option_bonds]}
      - {id: floating_bonds, label: c) Floating rate instruments, under: bonds, lines: [floating_bonds]}
      - {id: deposits, label: 5. Deposits}
      - {id: public_deposits, label: (i) Term Deposits from public, under: deposits}
      - {id: fixed_deposits, label: (a) Fixed rate, under: public_deposits, lines: [fixed_deposits]}
      - {id: floating_deposits, label: (b) Floating rate, under: public_deposits, lines: [floating_deposits]}
      - {id: borrowings, label: 6. Borrowings, lines: [borrowings], note: With inter-corporate deposits.}
      - {id: current_liabilities, label: 7. Current Liabilities & Provisions, lines: [current_liabilities]}
      - {id: repos, label: 8. Repos / Bills Rediscounted, lines: [repos]}
      - {id: statutory_dues, label: 9. Statutory Dues, lines: [statutory_dues], instead: [current_liabilities, other_liabilities]}
      - {id: unclaimed_deposits, label: 10. Unclaimed Deposits (i + ii), lines: [unclaimed_deposits], instead: [public_deposits, other_liabilities]}
      - {id: unclaimed_recent, label: (i) Pending for less than 7 years, under: unclaimed_deposits, instead: [public_deposits, other_liabilities]}
      - {id: unclaimed_old, label: (ii) Pending for greater than 7 years, under: unclaimed_deposits, instead: [public_deposits, other_liabilities]}
      - {id: other_unclaimed, label: 11. Any other Unclaimed Amount, lines: [other_unclaimed], instead: [current_liabilities, other_liabilities]}
      - {id: debt_service, label: 12. Debt Service Realisation Account, lines: [debt_service], instead: [current_liabilities, other_liabilities]}
      - {id: other_liabilities, label: 13. Others, lines: [other_liabilities]}
      - {id: short_positions, label: 14. Total Outflows account of OBS items, lines: [short_positions]}
      - {id: total_outflows, label: A. TOTAL OUTFLOWS (1 to 14), shows: outflows}
      - {id: cumulative_outflows, label: A1. Cumulative Outflows, shows: cumulative_outflows, code: Y1230}
      - {id: inflows, label: B. INFLOWS, shows: heading}
      - {id: cash, label: 1. Cash, lines: [cash]}
      - {id: remittances, label: 2. Remittance in transit, lines: [remittances]}
      - {id: bank_balances, label: 3. Balances with Banks (i + ii + iii)}
      - {id: current_accounts, label: (i) Current account, under: bank_balances, lines: [current_accounts]}
      - {id: bank_deposits, label: "(ii) In deposit accounts, and other placements", under: bank_balances, lines: [bank_deposits]}
      - {id: call_lending, label: (iii) Money at Call & Short Notice, under: bank_balances, lines: [call_lending]}
      - {id: investments, label: 4. Investments (net of provisions), lines: [investments]}
      - {id: advances, label: 5. Advances (Performing), lines: [advances]}
      - {id: non_performing, label: 6. Non-Performing Loans (i +ii + iii)}
      - {id: substandard_loans, label: (i) Sub-standard Category, under: non_performing, lines: [substandard_loans]}
      - {id: doubtful_loans, label: (ii) Doubtful Category, under: non_performing, lines: [doubtful_loans]}
      - {id: loss_loans, label: (iii) Loss Category, under: non_performing, lines: [loss_loans]}
      - {id: leases, label: 7. Assets on Lease, lines: [leases, lease_interest], note: With the interest in the rentals (an assumption).}
      - {id: fixed_assets, label: 8. Fixed assets (excluding assets on lease), lines: [fixed_assets]}
      - {id: other_assets, label: 9. Other Assets, lines: [other_assets], note: With reverse repos.}
      - {id: asset_statutory_dues, label: 10. Statutory Dues, lines: [asset_statutory_dues], instead: [other_assets]}
      - {id: asset_unclaimed_deposits, label: 11. Unclaimed Deposits (i + ii), lines: [asset_unclaimed_deposits], instead: [other_assets]}
      - {id: asset_unclaimed_recent, label: (i) Pending for less than 7 years, under: asset_unclaimed_deposits, instead: [other_assets]}
      - {id: asset_unclaimed_old, label: (ii) Pending for greater than 7 years, under: asset_unclaimed_deposits, instead: [other_assets]}
      - {id: asset_other_unclaimed, label: 12. Any other Unclaimed Amount, lines: [asset_other_unclaimed], instead: [other_assets]}
      - {id: asset_debt_service, label: 13. Debt Service Realisation Account, lines: [asset_debt_service], instead: [other_assets]}
      - {id: long_positions, label: 14. Total Inflow account of OBS items, lines: [long_positions]}
      - {id: total_inflows, label: B. TOTAL INFLOWS (B) (Sum of 1 to 14), shows: inflows}
      - {id: gap, label: C. Mismatch (B-A), shows: gap, code: Y1770}
      - {id: cumulative_gap, label: D. Cumulative mismatch, shows: cumulative_gap, code: Y1780}
      - {id: gap_pct, label: "E. Mismatch as % of Total Outflows", shows: gap_pct, code: Y1790}
      - {id: cumulative_gap_pct, label: "F. Cumulative Mismatch as % of Cumulative Total Outflows", shows: cumulative_gap_pct, code: Y1800}
    examples:
      - name: a heading adds up its rows, and the total takes in what is not sensitive
        given:
          - {head: bank_placements, amount: 30, maturity_date: +7d}
          - {head: bank_current_accounts, amount: 5}
          - {head: commercial_paper, amount: 40, maturity_date: +7d}
        settings: {prepare: [returns]}
        then:
          return_workbook.sheets.rate_sensitivity.rows.bank_balances.amounts.total: 35
          return_workbook.sheets.rate_sensitivity.rows.cumulative_gap.amounts.over_5y: -10
          return_workbook.sheets.rate_sensitivity.rows.gap_pct.per_cents.7d: -25

  - id: dynamic_liquidity
    name: DNBS4AShortTermDynamicLiquidity
    title: "DNBS04A: Statement of short-term Dynamic Liquidity"
    cite: Annex IV, DNBS04A
    basis: assumption
    because: The form has no row for interest paid, for loans repaid or for a net decrease in investments.
    says: >-
      In the return, interest paid is among other outflows. Loans repaid and a net decrease in investments are among
      other inflows.
    columns:
      - {id: 7d, up_to: 7d, heading: Next day to 7 Days}
      - {id: 14d, up_to: 14d, heading: 8 days to 14 days}
      - {id: 1m, up_to: 1m, heading: 15 days to 30/31 days}
      - {id: 3m, up_to: 3m, heading: 1 month to 3 months}
      - {id: 6m, up_to: 6m, heading: 3 to 6 months}
      - {id: total, heading: Total}
    rows:
      - {id: outflows, label: A. OUTFLOWS, shows: heading}
      - {id: loans, label: 1. Increase in loans & Advances, lines: [loans]}
      - {id: term_loans, label: (i) Term Loans, under: loans, instead: [loans]}
      - {id: working_capital, label: (ii) Working Capital (WC), under: loans, instead: [loans]}
      - {id: micro_loans, label: (iii) Micro Retail Loans of MFIs, under: loans, instead: [loans]}
      - {id: other_loans, label: "(iv) Others, if any", under: loans, instead: [loans]}
      - {id: investments_bought, label: 2. Net increase in investments, lines: [investments_bought]}
      - {id: equity_shares, label: (i) Equity Shares, under: investments_bought, instead: [investments_bought]}
      - {id: convertible_shares, label: (ii) Convertible Preference Shares, under: investments_bought, instead: [investments_bought]}
      - {id: perpetual_shares, label: (iii) Non-Redeemable / Perpetual Preference Shares, under: investments_bought, instead: [investments_bought]}
      - {id: subsidiaries, label: (iv) Shares of Subsidiaries, under: investments_bought, instead: [investments_bought]}
      - {id: joint_ventures, label: (v) In shares of Joint Ventures, under: investments_bought, instead: [investments_bought]}
      - {id: bonds, label: (vi) Bonds, under: investments_bought, instead: [investments_bought]}
      - {id: debentures, label: (vii) Debentures, under: investments_bought, instead: [investments_bought]}
      - {id: approved_securities, label: (viii) Govt./approved securities, under: investments_bought, instead: [investments_bought]}
      - {id: mutual_funds, label: (ix) In Open ended Mutual Funds, under: investments_bought, instead: [investments_bought]}
      - {id: other_investments, label: (x) Others (Please Specify), under: investments_bought, instead: [investments_bought]}
      - {id: deposits_repaid, label: "3. Net decrease in public deposits, ICDs", lines: [deposits_repaid]}
      - {id: borrowings_repaid, label: 4. Net decrease in borrowings from various sources/net increase in market lending, lines: [borrowings_repaid]}
      - {id: security_finance, label: 5. Security Finance Transactions, lines: [security_finance]}
      - {id: other_outflows, label: 6. Other outflows, lines: [interest_paid, other_outflows], note: With interest paid (an assumption).}
      - {id: contingent_outflows, label: 7. Total Outflow on account of OBS items (OO) (Details to be given in below table), lines: [contingent_outflows]}
      - {id: total_outflows, label: TOTAL OUTFLOWS (A) (1 +2 + 3 + 4 + 5 + 6 + 7), shows: outflows}
      - {id: inflows, label: B. INFLOWS, shows: heading}
      - {id: cash, label: 1. Net cash position, lines: [cash]}
      - {id: capital, label: 2. Net Increase in Capital (i+ ii + iii), lines: [capital]}
      - {id: equity_capital, label: (i) Equity Paid-Up Capital, under: capital, instead: [capital]}
      - {id: convertible_capital, label: (ii) Compulsorily Convertible Preference Shares, under: capital, instead: [capital]}
      - {id: preference_capital, label: (iii) Other Preference Shares, under: capital, instead: [capital]}
      - {id: reserves, label: 3. Reserves & Surplus (i+ ii + iii + iv + v + vi + vii + viii + ix + x + xi + xii + xiii), lines: [reserves]}
      - {id: share_premium, label: (i) Share Premium Account, under: reserves, instead: [reserves]}
      - {id: general_reserves, label: (ii) General Reserves, under: reserves, instead: [reserves]}
      - id: special_reserve
        label: (iii) Statutory / Special Reserve (Section 45-IC reserve to be shown separately below item no.(vii))
        under: reserves
        instead: [reserves]
      - {id: section_45ic, label: (iv) Reserves under Sec 45-IC of RBI Act 1934, under: reserves, instead: [reserves]}
      - {id: capital_redemption, label: (v) Capital Redemption Reserve, under: reserves, instead: [reserves]}
      - {id: debenture_redemption, label: (vi) Debenture Redemption Reserve, under: reserves, instead: [reserves]}
      - {id: capital_reserves, label: (vii) Other Capital Reserves, under: reserves, instead: [reserves]}
      - {id: revenue_reserves, label: (viii) Other Revenue Reserves, under: reserves, instead: [reserves]}
      - {id: investment_reserves, label: (ix) Investment Fluctuation Reserves / Investment Reserves, under: reserves, instead: [reserves]}
      - {id: revaluation, label: (x) Revaluation Reserves, under: reserves, instead: [reserves]}
      - {id: revalued_property, label: x.1 Revaluation Reserves-Property, under: revaluation, instead: [reserves]}
      - {id: revalued_financial, label: x.2 Revaluation Reserves-Financial Assets, under: revaluation, instead: [reserves]}
      - {id: application_money, label: (xi) Share Application Money Pending Allotment, under: reserves, instead: [reserves]}
      - {id: other_reserves, label: (xii) Others (Please mention), under: reserves, instead: [reserves]}
      - {id: profit_and_loss, label: (xiii) Balance of profit and loss account, under: reserves, instead: [reserves]}
      - {id: deposits_raised, label: 4. Net increase in deposits, lines: [deposits_raised]}
      - {id: investment_interest, label: 5. Interest inflow on investments, lines: [investment_interest]}
      - {id: loan_interest, label: 6. Interest inflow on performing Advances, lines: [loan_interest]}
      - {id: borrowings_raised, label: 7. Net increase in borrowings from various sources, lines: [borrowings_raised]}
      - id: other_inflows
        label: 8. Other inflows (Please Specify)
        lines: [loans_repaid, investments_realised, other_inflows]
        note: With loans repaid and any net decrease in investments (an assumption).
      - {id: contingent_inflows, label: 9. Total Inflow on account of OBS items, lines: [contingent_inflows]}
      - {id: total_inflows, label: TOTAL INFLOWS (B) (1 to 9), shows: inflows}
      - {id: gap, label: C. Mismatch (B-A), shows: gap}
      - {id: cumulative_gap, label: D. Cumulative mismatch, shows: cumulative_gap}
      - {id: gap_pct, label: E. C as percentage to Total Outflows, shows: gap_pct}
    examples:
      - name: interest and taxes share a row, as do prepayments and fees
        given: {head: cash, amount: 1}
        settings:
          prepare: [returns]
          projections:
            - {item: interest_paid, amount: 3, date: +2m}
            - {item: taxes, amount: 4, date: +2m}
            - {item: prepayments, amount: 20, date: +2m}
            - {item: fee_income, amount: 1, date: +2m}
        then:
          return_workbook.sheets.dynamic_liquidity.rows.other_outflows.amounts.3m: 7
          return_workbook.sheets.dynamic_liquidity.rows.other_inflows.amounts.3m: 21
          return_workbook.sheets.dynamic_liquidity.rows.gap_pct.per_cents.3m: 200
