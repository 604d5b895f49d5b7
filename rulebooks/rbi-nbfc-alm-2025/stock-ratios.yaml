shared:
  # Every example of the worksheet is worked on this book.
  small_balance_sheet: &small_balance_sheet
    - {head: term_loans, amount: 200, maturity_date: +1y}
    - {head: term_loans, amount: 800, maturity_date: +1y+1d}
    - {head: commercial_paper, amount: 100, maturity_date: +3m}
    - {head: bonds, amount: 40, start_date: -64d, maturity_date: +300d}
    - {head: bonds, amount: 160, start_date: +0d, maturity_date: +365d}
    - {head: term_borrowings, amount: 200, maturity_date: +1y+1d}
    - {head: provisions, amount: 300, maturity_date: +1y+1d}
    - {head: equity_capital, amount: 200}
    - {head: loan_commitments, amount: 70, maturity_date: +1m}

board_limits:
  - id: stock_ratios
    cite: paras 10 and 43
    says: The Board sets limits on the stock ratios that it finds critical.
    examples:
      - name: the list is indicative, so one limit is enough
        policy: {limits: {stock_ratios: {commercial_paper_to_total_assets: 10}}}
        then: {checks.policy.limits.stock_ratios.status: pass}
      - name: none is flagged
        policy: {approved: {by: Board}}
        then: {checks.policy.limits.stock_ratios.status: flag}

worksheets:
  - id: stock_ratios
    title: Stock ratios
    cite: para 43
    says: The Board watches ratios within the balance sheet.
    lines:
      - id: total_assets
        label: Total assets
        cite: para 43
        says: All assets on the balance sheet, net of provisions on non-performing ones.
        when: {side: asset, balance_sheet: "yes"}
        view: structural_liquidity
        examples:
          - name: a small balance sheet, on which every example here is worked
            given: *small_balance_sheet
            then: {stock_ratios.long_term_assets_to_total_assets.base: 1000}

      - id: long_term_assets
        label: Long-term assets
        cite: para 43
        basis: assumption
        because: The text does not say where the long term begins.
        says: Long-term assets are the principal that the liquidity statement places beyond a year.
        when: {side: asset, balance_sheet: "yes"}
        view: structural_liquidity
        after: 1y
        examples:
          - name: a loan due in a year and a day is long-term, and one due in a year is not
            given: *small_balance_sheet
            then: {stock_ratios.long_term_assets_to_total_assets.amount: 800}

      - id: total_liabilities
        label: Total liabilities
        cite: para 43
        basis: assumption
        because: >-
          The text does not define total liabilities. If equity were included, they would simply equal total assets.
        says: Total liabilities leave out equity and reserves, but not capital that has a date of redemption.
        when: {side: liability, balance_sheet: "yes"}
        view: structural_liquidity
        unless: {head: [equity_capital, reserves], maturity_date: none}
        examples:
          - name: equity and commitments are left out
            given: *small_balance_sheet
            then: {stock_ratios.short_term_liabilities_to_total_liabilities.base: 800}

      - id: short_term_liabilities
        label: Short-term liabilities
        cite: para 43
        basis: assumption
        because: The text does not say where the short term ends, or whether it runs from the start or from today.
        says: Short-term liabilities are the principal that the liquidity statement places within a year.
        when: {side: liability, balance_sheet: "yes"}
        view: structural_liquidity
        unless: {head: [equity_capital, reserves], maturity_date: none}
        up_to: 1y
        examples:
          - name: preference shares that are redeemed within the year count
            given: [{head: equity_capital, amount: 30, maturity_date: +1y}, {head: equity_capital, amount: 70}]
            then: {short_term_liabilities: 30, other_short_term_liabilities: 30, total_liabilities: 30}
          - name: paper and bonds due within the year count
            given: *small_balance_sheet
            then: {stock_ratios.short_term_liabilities_to_total_assets.amount: 300}

      - id: commercial_paper
        label: Commercial paper
        cite: para 43
        says: All commercial paper outstanding.
        when: {side: liability, balance_sheet: "yes", head: commercial_paper}
        view: structural_liquidity
        examples:
          - name: the paper counts at its amount
            given: *small_balance_sheet
            then: {stock_ratios.commercial_paper_to_total_assets.amount: 100}

      - id: short_ncds
        label: Debentures issued for under a year
        cite: para 43
        says: Non-convertible debentures whose original maturity is less than a year, read as 365 days.
        when: {side: liability, balance_sheet: "yes", head: bonds, original_term_days: {under: 365}}
        view: structural_liquidity
        up_to: 1y
        examples:
          - name: a term of 364 days counts, and one of 365 does not
            given: *small_balance_sheet
            then: {stock_ratios.short_ncds_to_total_assets.amount: 40}

      - id: other_short_term_liabilities
        label: Other short-term liabilities
        cite: Annex I, (v)(c)
        says: Short-term liabilities other than commercial paper and debentures issued for under a year.
        when: {side: liability, balance_sheet: "yes"}
        view: structural_liquidity
        unless:
          - {head: [equity_capital, reserves], maturity_date: none}
          - {head: commercial_paper}
          - {head: bonds, original_term_days: {under: 365}}
        up_to: 1y
        examples:
          - name: only the bond issued for a full year is left
            given: *small_balance_sheet
            then: {stock_ratios.other_short_term_liabilities_to_total_assets.amount: 160}

      - id: public_funds
        label: Public funds
        cite: Annex I, (v)
        basis: assumption
        because: These Directions use the term without defining it.
        says: Public funds are all deposits, bonds, commercial paper and borrowings.
        view: structural_liquidity
        when:
          side: liability
          balance_sheet: "yes"
          head: [bonds, commercial_paper, public_deposits, inter_corporate_deposits, term_borrowings, refinance,
                 working_capital_borrowings, other_borrowings, repos, bills_rediscounted]
        examples:
          - name: provisions are not funds raised
            given: *small_balance_sheet
            then: {stock_ratios.commercial_paper_to_public_funds.base: 500}

      - id: short_term_liabilities_to_total_assets
        heading: Ratios
        cite: para 43
        label: Short-term liabilities to total assets
        kind: per_cent
        formula: 100 * short_term_liabilities / total_assets
        examples:
          - name: 300 of 1000
            given: *small_balance_sheet
            then: {stock_ratios.short_term_liabilities_to_total_assets.value: 30}
      - id: short_term_liabilities_to_long_term_assets
        cite: para 43
        label: Short-term liabilities to long-term assets
        kind: per_cent
        formula: 100 * short_term_liabilities / long_term_assets
        examples:
          - name: 300 of 800
            given: *small_balance_sheet
            then: {stock_ratios.short_term_liabilities_to_long_term_assets.value: 37.5}
      - id: commercial_paper_to_total_assets
        cite: para 43; Annex I, (v)
        label: Commercial paper to total assets
        kind: per_cent
        formula: 100 * commercial_paper / total_assets
        examples:
          - name: 100 of 1000
            given: *small_balance_sheet
            then: {stock_ratios.commercial_paper_to_total_assets.value: 10}
      - id: short_ncds_to_total_assets
        cite: para 43; Annex I, (v)
        label: Debentures issued for under a year to total assets
        kind: per_cent
        formula: 100 * short_ncds / total_assets
        examples:
          - {name: 40 of 1000, given: *small_balance_sheet, then: {stock_ratios.short_ncds_to_total_assets.value: 4}}
      - id: short_term_liabilities_to_total_liabilities
        cite: para 43
        label: Short-term liabilities to total liabilities
        kind: per_cent
        formula: 100 * short_term_liabilities / total_liabilities
        examples:
          - name: 300 of 800
            given: *small_balance_sheet
            then: {stock_ratios.short_term_liabilities_to_total_liabilities.value: 37.5}
      - id: long_term_assets_to_total_assets
        cite: para 43
        label: Long-term assets to total assets
        kind: per_cent
        formula: 100 * long_term_assets / total_assets
        examples:
          - name: 800 of 1000
            given: *small_balance_sheet
            then: {stock_ratios.long_term_assets_to_total_assets.value: 80}
      - id: commercial_paper_to_public_funds
        cite: Annex I, (v)
        label: Commercial paper to public funds
        kind: per_cent
        formula: 100 * commercial_paper / public_funds
        examples:
          - name: 100 of 500
            given: *small_balance_sheet
            then: {stock_ratios.commercial_paper_to_public_funds.value: 20}
      - id: commercial_paper_to_total_liabilities
        cite: Annex I, (v)
        label: Commercial paper to total liabilities
        kind: per_cent
        formula: 100 * commercial_paper / total_liabilities
        examples:
          - name: 100 of 800
            given: *small_balance_sheet
            then: {stock_ratios.commercial_paper_to_total_liabilities.value: 12.5}
      - id: short_ncds_to_public_funds
        cite: Annex I, (v)
        label: Debentures issued for under a year to public funds
        kind: per_cent
        formula: 100 * short_ncds / public_funds
        examples:
          - {name: 40 of 500, given: *small_balance_sheet, then: {stock_ratios.short_ncds_to_public_funds.value: 8}}
      - id: short_ncds_to_total_liabilities
        cite: Annex I, (v)
        label: Debentures issued for under a year to total liabilities
        kind: per_cent
        formula: 100 * short_ncds / total_liabilities
        examples:
          - name: 40 of 800
            given: *small_balance_sheet
            then: {stock_ratios.short_ncds_to_total_liabilities.value: 5}
      - id: other_short_term_liabilities_to_public_funds
        cite: Annex I, (v)
        label: Other short-term liabilities to public funds
        kind: per_cent
        formula: 100 * other_short_term_liabilities / public_funds
        examples:
          - name: 160 of 500
            given: *small_balance_sheet
            then: {stock_ratios.other_short_term_liabilities_to_public_funds.value: 32}
      - id: other_short_term_liabilities_to_total_liabilities
        cite: Annex I, (v)
        label: Other short-term liabilities to total liabilities
        kind: per_cent
        formula: 100 * other_short_term_liabilities / total_liabilities
        examples:
          - name: 160 of 800
            given: *small_balance_sheet
            then: {stock_ratios.other_short_term_liabilities_to_total_liabilities.value: 20}
      - id: other_short_term_liabilities_to_total_assets
        cite: Annex I, (v)
        label: Other short-term liabilities to total assets
        kind: per_cent
        formula: 100 * other_short_term_liabilities / total_assets
        examples:
          - name: 160 of 1000
            given: *small_balance_sheet
            then: {stock_ratios.other_short_term_liabilities_to_total_assets.value: 16}
