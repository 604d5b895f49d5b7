statements:
  - id: rate_sensitivity
    title: Statement of Interest Rate Sensitivity
    cite: para 4.2.2 and Appendix II
    says: Ten time buckets and one for what is not sensitive, on the lines of Appendix II, Part A.
    note: >-
      The form numbers two items 4 and starts its second bucket at 28 days; para 4.2.2 starts it at 29, and is followed.
      It has no line for equity and reserves, which are shown under item 8 so that the sides can be tied. Securities
      under repo are shown as the bank gives them.
    buckets:
      - {id: 28d, up_to: 28d, mid_point: 14d, label: 1-28 days}
      - {id: 3m, up_to: 3m, mid_point: 2m, label: 29 days to 3 months}
      - {id: 6m, up_to: 6m, label: Over 3 to 6 months}
      - {id: 1y, up_to: 1y, label: Over 6 months to 1 year}
      - {id: 3y, up_to: 3y, label: Over 1 to 3 years}
      - {id: 5y, up_to: 5y, label: Over 3 to 5 years}
      - {id: 7y, up_to: 7y, label: Over 5 to 7 years}
      - {id: 10y, up_to: 10y, label: Over 7 to 10 years}
      - {id: 15y, up_to: 15y, label: Over 10 to 15 years}
      - {id: over_15y, mid_point: 20y, label: Over 15 years}
    liabilities:
      - {id: tier1_instruments, number: "1", label: Capital instruments other than equity, sums: [perpetual_noncumulative_preference, ipdi]}
      - id: perpetual_noncumulative_preference
        number: (i)
        label: Perpetual non-cumulative preference shares (Tier I)
        heads: [perpetual_noncumulative_preference]
      - {id: ipdi, number: (ii), label: IPDI, heads: [ipdi]}
      - id: tier2_instruments
        number: "2"
        label: Tier II capital instruments
        sums: [perpetual_cumulative_preference, redeemable_cumulative_preference, redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]
      - {id: perpetual_cumulative_preference, number: (i), label: Perpetual cumulative preference shares, heads: [perpetual_cumulative_preference]}
      - {id: redeemable_cumulative_preference, number: (ii), label: Redeemable cumulative preference shares, heads: [redeemable_cumulative_preference]}
      - id: redeemable_noncumulative_preference
        number: (iii)
        label: Redeemable non-cumulative preference shares
        heads: [redeemable_noncumulative_preference]
      - {id: upper_tier2_debt, number: (iv), label: Redeemable debt instruments (Upper Tier II), heads: [upper_tier2_debt]}
      - {id: lower_tier2_debt, number: (v), label: Redeemable debt instruments (Lower Tier II), heads: [lower_tier2_debt]}
      - {id: deposits, number: "3", label: Deposits, sums: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, other_deposits]}
      - {id: current_deposits, number: (i), label: Current deposits, heads: [current_deposits]}
      - {id: savings_deposits, number: (ii), label: Savings bank deposits, heads: [savings_deposits]}
      - {id: term_deposits, number: (iii), label: Term deposits, heads: [term_deposits]}
      - {id: certificates_of_deposit, number: (iv), label: Certificates of deposit, heads: [certificates_of_deposit]}
      - {id: other_deposits, number: (v), label: Other deposits}
      - {id: borrowings, number: "4", label: Borrowings, sums: [call_borrowings, interbank_borrowings, refinance, other_borrowings]}
      - {id: call_borrowings, number: (i), label: Call and short notice, heads: [call_borrowings]}
      - {id: interbank_borrowings, number: (ii), label: Inter-bank (term), heads: [interbank_borrowings]}
      - {id: refinance, number: (iii), label: Refinances, heads: [refinance]}
      - {id: other_borrowings, number: (iv), label: Others, heads: [other_borrowings]}
      - id: other_liabilities_and_provisions
        number: "4"
        label: Other liabilities and provisions
        sums: [bills_payable, inter_office_liabilities, provisions, other_liabilities]
      - {id: bills_payable, number: (i), label: Bills payable, heads: [bills_payable]}
      - {id: inter_office_liabilities, number: (ii), label: Inter-office adjustment, heads: [inter_office_liabilities]}
      - {id: provisions, number: (iii), label: Provisions, heads: [provisions]}
      - {id: other_liabilities, number: (iv), label: Others, heads: [other_liabilities]}
      - {id: repos, number: "5", label: Repos, heads: [repos]}
      - {id: bills_rediscounted, number: "6", label: Bills rediscounted (DUPN), heads: [bills_rediscounted]}
      - {id: fx_swaps_buy_sell, number: "7", label: Forex swaps (buy/sell), heads: [fx_swaps_buy_sell]}
      - {id: equity_and_reserves, number: "8", label: "Others: equity capital and reserves", heads: [equity_capital, reserves]}
      - id: total_liabilities
        number: A
        label: Total liabilities
        total: true
        sums: [tier1_instruments, tier2_instruments, deposits, borrowings, other_liabilities_and_provisions, repos,
               bills_rediscounted, fx_swaps_buy_sell, equity_and_reserves]
      - {id: short_positions, number: B, label: Off-balance sheet positions, sums: [short_fras, short_swaps, short_futures, short_options]}
      - {id: short_fras, number: (i), label: FRAs, heads: [fras]}
      - {id: short_swaps, number: (ii), label: Swaps, heads: [interest_rate_swaps, currency_swaps]}
      - {id: short_futures, number: (iii), label: Futures, heads: [interest_rate_futures]}
      - {id: short_options, number: (iv), label: "Others: options", heads: [interest_rate_options]}
      - {id: total_rsl, number: C, label: Total RSL (A + B), total: true, sums: [total_liabilities, short_positions]}
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: rbi_balances, number: "2", label: Balances with RBI, heads: [rbi_balances]}
      - {id: bank_balances, number: "3", label: Balances with other banks, sums: [bank_current_accounts, bank_placements]}
      - {id: bank_current_accounts, number: (i), label: Current account, heads: [bank_current_accounts]}
      - {id: bank_placements, number: (ii), label: "Call money, term deposits and other placements", heads: [call_lending, bank_placements]}
      - id: investments
        number: "4"
        label: Investments
        heads: [slr_securities, non_slr_securities, recapitalisation_bonds, security_receipts, equity_investments]
      - {id: advances, number: "5", label: Advances (performing), sums: [bills_purchased, cash_credit, term_loans]}
      - {id: bills_purchased, number: (i), label: Bills purchased and discounted, heads: [bills_purchased]}
      - {id: cash_credit, number: (ii), label: "Cash credits, overdrafts and demand loans", heads: [cash_credit]}
      - {id: term_loans, number: (iii), label: Term loans, heads: [term_loans]}
      - {id: npas, number: "6", label: NPAs (advances and investments)}
      - {id: fixed_assets, number: "7", label: Fixed assets, heads: [fixed_assets]}
      - {id: all_other_assets, number: "8", label: Other assets, sums: [inter_office_assets, leased_assets, other_assets]}
      - {id: inter_office_assets, number: (i), label: Inter-office adjustment, heads: [inter_office_assets]}
      - {id: leased_assets, number: (ii), label: Leased assets, heads: [leased_assets]}
      - {id: other_assets, number: (iii), label: Others, heads: [other_assets]}
      - {id: reverse_repos, number: "9", label: Reverse repos, heads: [reverse_repos]}
      - {id: fx_swaps_sell_buy, number: "10", label: Forex swaps (sell/buy), heads: [fx_swaps_sell_buy]}
      - {id: bills_rediscounted_held, number: "11", label: Bills rediscounted (DUPN), heads: [bills_rediscounted_held]}
      - {id: unlisted_assets, number: "12", label: Others}
      - id: total_assets
        number: D
        label: Total assets
        total: true
        sums: [cash, rbi_balances, bank_balances, investments, advances, npas, fixed_assets, all_other_assets,
               reverse_repos, fx_swaps_sell_buy, bills_rediscounted_held, unlisted_assets]
      - {id: long_positions, number: E, label: Off-balance sheet positions, sums: [long_fras, long_swaps, long_futures, long_options]}
      - {id: long_fras, number: (i), label: FRAs, heads: [fras]}
      - {id: long_swaps, number: (ii), label: Swaps, heads: [interest_rate_swaps, currency_swaps]}
      - {id: long_futures, number: (iii), label: Futures, heads: [interest_rate_futures]}
      - {id: long_options, number: (iv), label: "Others: options", heads: [interest_rate_options]}
      - {id: total_rsa, number: F, label: Total RSA (D + E), total: true, sums: [total_assets, long_positions]}
    examples:
      - name: a rupee on each edge stays in its bucket, and ten a day later go to the next
        given:
          - {head: term_loans, amount: 1, maturity_date: +28d}
          - {head: term_loans, amount: 10, maturity_date: +28d+1d}
          - {head: term_loans, amount: 1, maturity_date: +3m}
          - {head: term_loans, amount: 10, maturity_date: +3m+1d}
          - {head: term_loans, amount: 1, maturity_date: +6m}
          - {head: term_loans, amount: 10, maturity_date: +6m+1d}
          - {head: term_loans, amount: 1, maturity_date: +1y}
          - {head: term_loans, amount: 10, maturity_date: +1y+1d}
          - {head: term_loans, amount: 1, maturity_date: +3y}
          - {head: term_loans, amount: 10, maturity_date: +3y+1d}
          - {head: term_loans, amount: 1, maturity_date: +5y}
          - {head: term_loans, amount: 10, maturity_date: +5y+1d}
          - {head: term_loans, amount: 1, maturity_date: +7y}
          - {head: term_loans, amount: 10, maturity_date: +7y+1d}
          - {head: term_loans, amount: 1, maturity_date: +10y}
          - {head: term_loans, amount: 10, maturity_date: +10y+1d}
          - {head: term_loans, amount: 1, maturity_date: +15y}
          - {head: term_loans, amount: 10, maturity_date: +15y+1d}
        then: {28d: 1, 3m: 11, 6m: 11, 1y: 11, 3y: 11, 5y: 11, 7y: 11, 10y: 11, 15y: 11, over_15y: 10}
      - name: with no coupon or yield, the duration in 28d is its mid-point of 14 days
        given: {head: term_loans, amount: 100, maturity_date: +1d, coupon: 0, yield: 0}
        then: {28d: 100, duration: 0.0384}
      - name: with no coupon or yield, the duration in 3m is its mid-point of 2 months
        given: {head: term_loans, amount: 100, maturity_date: +3m, coupon: 0, yield: 0}
        then: {3m: 100, duration: 0.1667}
      - name: with no coupon or yield, the duration in over_15y is its mid-point of 20 years
        given: {head: term_loans, amount: 100, maturity_date: +30y, coupon: 0, yield: 0}
        then: {over_15y: 100, duration: 20}
