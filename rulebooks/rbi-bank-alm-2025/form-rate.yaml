statements:
  - id: rate_sensitivity
    cite: para 266 and Annex III
    says: >-
      The statement has ten time buckets and a column for amounts that are not rate sensitive. Its line items follow
      Annex III, section B, Part A.
    note: >-
      The regulator's form has no line for equity and reserves. They are shown under item 9, so that liabilities can be
      tied to assets. Securities under repo are shown as the bank gives them.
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
        number: "5"
        label: Other liabilities and provisions
        sums: [bills_payable, inter_office_liabilities, provisions, other_liabilities]
      - {id: bills_payable, number: (i), label: Bills payable, heads: [bills_payable]}
      - {id: inter_office_liabilities, number: (ii), label: Inter-office adjustment, heads: [inter_office_liabilities]}
      - {id: provisions, number: (iii), label: Provisions, heads: [provisions]}
      - {id: other_liabilities, number: (iv), label: Others, heads: [other_liabilities, interest_payable, advance_income]}
      - {id: repos, number: "6", label: Repos, heads: [repos]}
      - {id: bills_rediscounted, number: "7", label: Bills rediscounted (DUPN), heads: [bills_rediscounted]}
      - {id: fx_swaps_buy_sell, number: "8", label: Forex swaps (buy/sell), heads: [fx_swaps_buy_sell]}
      - {id: equity_and_reserves, number: "9", label: "Others: equity capital and reserves", heads: [equity_capital, reserves]}
      - id: total_liabilities
        number: A
        label: Total liabilities
        total: true
        sums: [tier1_instruments, tier2_instruments, deposits, borrowings, other_liabilities_and_provisions, repos,
               bills_rediscounted, fx_swaps_buy_sell, equity_and_reserves]
      - {id: short_positions, number: B, label: Off-balance sheet positions, sums: [short_fras, short_swaps, short_futures, short_options, short_others]}
      - {id: short_fras, number: (i), label: FRAs, heads: [fras]}
      - {id: short_swaps, number: (ii), label: Swaps, heads: [interest_rate_swaps, currency_swaps]}
      - {id: short_futures, number: (iii), label: Futures, heads: [interest_rate_futures]}
      - {id: short_options, number: (iv), label: Options, heads: [interest_rate_options]}
      - {id: short_others, number: (v), label: Others}
      - {id: total_rsl, number: C, label: Total RSL (A + B), total: true, sums: [total_liabilities, short_positions]}
    assets:
      - {id: cash, number: "1", label: Cash, heads: [cash]}
      - {id: rbi_balances, number: "2", label: Balances with RBI, heads: [rbi_balances, rbi_excess_balances]}
      - {id: bank_balances, number: "3", label: Balances with other banks, sums: [bank_current_accounts, call_lending, bank_placements]}
      - {id: bank_current_accounts, number: (i), label: Current account, heads: [bank_current_accounts, bank_minimum_balances]}
      - {id: call_lending, number: (ii), label: Money at call and short notice, heads: [call_lending]}
      - {id: bank_placements, number: (iii), label: Term deposits and other placements, heads: [bank_placements]}
      - {id: investments, number: "4", label: Performing investments, sums: [slr_securities, non_slr_securities, recapitalisation_bonds, security_receipts]}
      - {id: slr_securities, number: (i), label: SLR investments, heads: [slr_securities]}
      - id: non_slr_securities
        number: (ii)
        label: Non-SLR investments
        heads: [non_slr_securities, equity_investments, strategic_investments, open_ended_funds]
      - {id: recapitalisation_bonds, number: (iii), label: Recapitalisation bonds, heads: [recapitalisation_bonds]}
      - {id: security_receipts, number: (iv), label: Security receipts, heads: [security_receipts]}
      - {id: advances, number: "5", label: Advances (performing), sums: [bills_purchased, cash_credit, term_loans]}
      - {id: bills_purchased, number: (i), label: Bills purchased and discounted, heads: [bills_purchased]}
      - {id: cash_credit, number: (ii), label: "Cash credits, overdrafts and demand loans", heads: [cash_credit]}
      - {id: term_loans, number: (iii), label: Term loans, heads: [term_loans]}
      - {id: npas, number: "6", label: NPAs (advances and investments)}
      - {id: fixed_assets, number: "7", label: Fixed assets, heads: [fixed_assets]}
      - {id: all_other_assets, number: "8", label: Other assets, sums: [inter_office_assets, leased_assets, other_assets]}
      - {id: inter_office_assets, number: (i), label: Inter-office adjustment, heads: [inter_office_assets]}
      - {id: leased_assets, number: (ii), label: Leased assets, heads: [leased_assets]}
      - {id: other_assets, number: (iii), label: Others, heads: [other_assets, interest_receivable]}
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
      - {id: long_positions, number: E, label: Off-balance sheet positions, sums: [long_fras, long_swaps, long_futures, long_options, long_others]}
      - {id: long_fras, number: (i), label: FRAs, heads: [fras]}
      - {id: long_swaps, number: (ii), label: Swaps, heads: [interest_rate_swaps, currency_swaps]}
      - {id: long_futures, number: (iii), label: Futures, heads: [interest_rate_futures]}
      - {id: long_options, number: (iv), label: Options, heads: [interest_rate_options]}
      - {id: long_others, number: (v), label: Others}
      - {id: total_rsa, number: F, label: Total RSA (D + E), total: true, sums: [total_assets, long_positions]}
