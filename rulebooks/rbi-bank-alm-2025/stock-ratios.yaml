# The stock ratios: first the amounts that they are made of, and then the seven ratios.
# The keys of a line are explained at the top of liquidity-coverage.yaml.

shared:
  nil_unless_given: &nil_unless_given {kind: money, at_least: 0, default: 0}
  due_within_a_year: &due_within_a_year {view: structural_liquidity, up_to: 1y}

inputs:
  - id: letters_of_credit
    <<: *nil_unless_given
    needed_for: {head: guarantees}
    says: Letters of credit outstanding.
  - id: converted_contingents
    <<: *nil_unless_given
    needed_for: {head: [guarantees, loan_commitments, unavailed_limits, credit_lines_committed]}
    says: Other contingent credit and commitments, at their credit conversion factors.

worksheets:
  - id: liquidity_ratios
    prepared_as: stock_ratios
    title: Stock ratios
    cite: paras 40 and 41, Table 1
    basis: assumption
    because: The explanation does not say how an investment's year is counted, or how much of the SLR book is mandatory.
    says: >-
      The Board may limit these ratios, and the text sets no benchmark. They are of rupee rows, as the liquidity
      statement places them. The mandatory SLR is its rate on the NDTL. Intangibles are among the other assets. Repo
      collateral that no security marked as encumbered covers comes off the temporary assets.
    lines:
      - id: total_assets
        label: Total assets
        when: {side: asset, balance_sheet: "yes", currency: INR}

      - id: short_funds
        label: "Deposits, borrowings, bills payable and buy/sell swaps up to a year"
        cite: para 41, explanation (1)
        when:
          head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, call_borrowings,
                 interbank_borrowings, refinance, other_borrowings, repos, bills_rediscounted, upper_tier2_debt,
                 lower_tier2_debt, ipdi, redeemable_cumulative_preference, redeemable_noncumulative_preference,
                 bills_payable, fx_swaps_buy_sell]
        <<: *due_within_a_year

      - id: volatile
        label: Volatile liabilities
        cite: para 41, explanation (1)
        formula: short_funds + letters_of_credit + converted_contingents
        charted: true

      - id: at_hand
        label: Cash, excess CRR and balances with banks
        cite: para 41, explanation (2)
        when:
          head: [cash, rbi_excess_balances, bank_current_accounts, bank_minimum_balances, call_lending, bank_placements]
          currency: INR

      - id: short_assets
        label: Bills, investments and sell/buy swaps up to a year
        cite: para 41, explanation (2)
        when:
          head: [bills_purchased, slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments,
                 open_ended_funds, fx_swaps_sell_buy]
        less: balance_sheet.unmarked_collateral
        <<: *due_within_a_year

      - id: temporary
        label: Temporary assets
        cite: para 41, explanation (2)
        formula: at_hand + short_assets
        charted: true

      - id: idle
        label: Fixed assets, current accounts with banks and other assets
        cite: para 41, explanation (3)
        when:
          head: [fixed_assets, bank_current_accounts, bank_minimum_balances, other_assets, inter_office_assets,
                 interest_receivable]
          currency: INR

      - id: earning
        label: Earning assets
        cite: para 41, explanation (3)
        formula: total_assets - idle

      - id: long_deposits
        label: Deposits beyond a year
        cite: para 41, explanation (4)
        when: {head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit]}
        view: structural_liquidity
        after: 1y

      - id: core
        label: Core deposits
        cite: para 41, explanation (4)
        formula: long_deposits + net_worth
        charted: true

      - id: locked
        label: Loans, mandatory CRR and fixed assets
        when: {head: [bills_purchased, cash_credit, term_loans, rbi_balances, fixed_assets], currency: INR}

      - id: illiquid
        label: Those with the mandatory SLR
        formula: locked + ndtl * slr_pct / 100
        charted: true

      - id: volatile_to_earning
        heading: Ratios
        number: "1"
        label: Volatile liabilities to earning assets, both less temporary assets
        kind: per_cent
        formula: 100 * (volatile - temporary) / (earning - temporary)

      - id: core_to_assets
        number: "2"
        label: Core deposits to total assets
        kind: per_cent
        formula: 100 * core / total_assets

      - id: illiquid_to_assets
        number: "3"
        label: Illiquid assets to total assets
        kind: per_cent
        formula: 100 * illiquid / total_assets

      - id: illiquid_to_core
        number: "4"
        label: Illiquid assets to core deposits
        kind: per_cent
        formula: 100 * illiquid / core

      - id: temporary_to_assets
        number: "5"
        label: Temporary assets to total assets
        kind: per_cent
        formula: 100 * temporary / total_assets

      - id: temporary_to_volatile
        number: "6"
        label: Temporary assets to volatile liabilities
        kind: per_cent
        formula: 100 * temporary / volatile

      - id: volatile_to_assets
        number: "7"
        label: Volatile liabilities to total assets
        kind: per_cent
        formula: 100 * volatile / total_assets
    examples:
      - name: a small bank, with a deposit and a bill on either side of a year
        given:
          - {head: equity_capital, amount: 100}
          - {head: savings_deposits, amount: 500}
          - {head: term_deposits, amount: 250, maturity_date: +1y}
          - {head: term_deposits, amount: 150, maturity_date: +1y+1d}
          - {head: cash, amount: 50}
          - {head: bills_purchased, amount: 50, maturity_date: +1y}
          - {head: bills_purchased, amount: 600, maturity_date: +1y+1d}
          - {head: slr_securities, amount: 200, maturity_date: +10y}
          - {head: fixed_assets, amount: 100}
        settings: {net_worth: 100, company: {ndtl: 900, slr_pct: 20}}
        then:
          volatile_to_earning: 25
          core_to_assets: 70
          illiquid_to_assets: 93
          illiquid_to_core: 132.857
          temporary_to_assets: 10
          temporary_to_volatile: 33.333
          volatile_to_assets: 30
