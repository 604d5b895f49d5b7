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

stocks:
  - id: total_assets
    label: total assets
    cite: para 43
    says: All assets on the balance sheet, net of provisions on non-performing ones.
    side: asset
    examples:
      - name: a small balance sheet, on which every example here is worked
        given: &book
          - {head: term_loans, amount: 200, maturity_date: +1y}
          - {head: term_loans, amount: 800, maturity_date: +1y+1d}
          - {head: commercial_paper, amount: 100, maturity_date: +3m}
          - {head: bonds, amount: 40, start_date: -64d, maturity_date: +300d}
          - {head: bonds, amount: 160, start_date: +0d, maturity_date: +365d}
          - {head: term_borrowings, amount: 200, maturity_date: +1y+1d}
          - {head: provisions, amount: 300, maturity_date: +1y+1d}
          - {head: equity_capital, amount: 200}
          - {head: loan_commitments, amount: 70, maturity_date: +1m}
        then: {stock_ratios.long_term_assets_to_total_assets.base: 1000}

  - id: long_term_assets
    label: long-term assets
    cite: para 43
    basis: assumption
    because: The text does not say where the long term begins.
    says: Long-term assets are the principal that the liquidity statement places beyond a year.
    side: asset
    after: 1y
    examples:
      - name: a loan due in a year and a day is long-term, and one due in a year is not
        given: *book
        then: {stock_ratios.long_term_assets_to_total_assets.amount: 800}

  - id: total_liabilities
    label: total liabilities
    cite: para 43
    basis: assumption
    because: The text does not define them, and with equity they would only repeat total assets.
    says: Total liabilities leave out equity and reserves.
    side: liability
    but_not:
      - when: {head: [equity_capital, reserves]}
    examples:
      - name: equity and commitments are left out
        given: *book
        then: {stock_ratios.short_term_liabilities_to_total_liabilities.base: 800}

  - id: short_term_liabilities
    label: short-term liabilities
    cite: para 43
    basis: assumption
    because: The text does not say where the short term ends, or whether it runs from the start or from today.
    says: Short-term liabilities are the principal that the liquidity statement places within a year.
    side: liability
    but_not:
      - when: {head: [equity_capital, reserves]}
    up_to: 1y
    examples:
      - name: paper and bonds due within the year count
        given: *book
        then: {stock_ratios.short_term_liabilities_to_total_assets.amount: 300}

  - id: commercial_paper
    label: commercial paper
    cite: para 43
    says: All commercial paper outstanding.
    side: liability
    when: {head: commercial_paper}
    examples:
      - name: the paper counts at its amount
        given: *book
        then: {stock_ratios.commercial_paper_to_total_assets.amount: 100}

  - id: short_ncds
    label: debentures issued for under a year
    cite: para 43
    says: Non-convertible debentures whose original maturity is less than a year, read as 365 days.
    side: liability
    when: {head: bonds, original_term_days: {under: 365}}
    up_to: 1y
    undecided: &undated
      - when: {head: bonds, original_term_days: none}
    settled_by: start_date
    examples:
      - name: a term of 364 days counts, and one of 365 does not
        given: *book
        then: {stock_ratios.short_ncds_to_total_assets.amount: 40}

  - id: other_short_term_liabilities
    label: other short-term liabilities
    cite: Annex I, (v)(c)
    says: Short-term liabilities other than commercial paper and debentures issued for under a year.
    side: liability
    but_not:
      - when: {head: [equity_capital, reserves, commercial_paper]}
      - when: {head: bonds, original_term_days: {under: 365}}
    up_to: 1y
    undecided: *undated
    settled_by: start_date
    examples:
      - name: only the bond issued for a full year is left
        given: *book
        then: {stock_ratios.other_short_term_liabilities_to_total_assets.amount: 160}

  - id: public_funds
    label: public funds
    cite: Annex I, (v)
    basis: assumption
    because: These Directions use the term without defining it.
    says: Public funds are all deposits, bonds, commercial paper and borrowings.
    side: liability
    when:
      head: [bonds, commercial_paper, public_deposits, inter_corporate_deposits, term_borrowings, refinance,
             working_capital_borrowings, other_borrowings, repos, bills_rediscounted]
    examples:
      - name: provisions are not funds raised
        given: *book
        then: {stock_ratios.commercial_paper_to_public_funds.base: 500}

stock_ratios:
  - id: short_term_liabilities_to_total_assets
    cite: para 43
    says: Short-term liabilities as a per cent of total assets.
    of: short_term_liabilities
    to: total_assets
    examples:
      - {name: 300 of 1000, given: *book, then: {stock_ratios.short_term_liabilities_to_total_assets.value: 30}}
  - id: short_term_liabilities_to_long_term_assets
    cite: para 43
    says: Short-term liabilities as a per cent of long-term assets.
    of: short_term_liabilities
    to: long_term_assets
    examples:
      - {name: 300 of 800, given: *book, then: {stock_ratios.short_term_liabilities_to_long_term_assets.value: 37.5}}
  - id: commercial_paper_to_total_assets
    cite: para 43; Annex I, (v)
    says: Commercial paper as a per cent of total assets.
    of: commercial_paper
    to: total_assets
    examples:
      - {name: 100 of 1000, given: *book, then: {stock_ratios.commercial_paper_to_total_assets.value: 10}}
  - id: short_ncds_to_total_assets
    cite: para 43; Annex I, (v)
    says: Debentures issued for under a year as a per cent of total assets.
    of: short_ncds
    to: total_assets
    examples:
      - {name: 40 of 1000, given: *book, then: {stock_ratios.short_ncds_to_total_assets.value: 4}}
  - id: short_term_liabilities_to_total_liabilities
    cite: para 43
    says: Short-term liabilities as a per cent of total liabilities.
    of: short_term_liabilities
    to: total_liabilities
    examples:
      - {name: 300 of 800, given: *book, then: {stock_ratios.short_term_liabilities_to_total_liabilities.value: 37.5}}
  - id: long_term_assets_to_total_assets
    cite: para 43
    says: Long-term assets as a per cent of total assets.
    of: long_term_assets
    to: total_assets
    examples:
      - {name: 800 of 1000, given: *book, then: {stock_ratios.long_term_assets_to_total_assets.value: 80}}
  - id: commercial_paper_to_public_funds
    cite: Annex I, (v)
    says: Commercial paper as a per cent of public funds.
    of: commercial_paper
    to: public_funds
    examples:
      - {name: 100 of 500, given: *book, then: {stock_ratios.commercial_paper_to_public_funds.value: 20}}
  - id: commercial_paper_to_total_liabilities
    cite: Annex I, (v)
    says: Commercial paper as a per cent of total liabilities.
    of: commercial_paper
    to: total_liabilities
    examples:
      - {name: 100 of 800, given: *book, then: {stock_ratios.commercial_paper_to_total_liabilities.value: 12.5}}
  - id: short_ncds_to_public_funds
    cite: Annex I, (v)
    says: Debentures issued for under a year as a per cent of public funds.
    of: short_ncds
    to: public_funds
    examples:
      - {name: 40 of 500, given: *book, then: {stock_ratios.short_ncds_to_public_funds.value: 8}}
  - id: short_ncds_to_total_liabilities
    cite: Annex I, (v)
    says: Debentures issued for under a year as a per cent of total liabilities.
    of: short_ncds
    to: total_liabilities
    examples:
      - {name: 40 of 800, given: *book, then: {stock_ratios.short_ncds_to_total_liabilities.value: 5}}
  - id: other_short_term_liabilities_to_public_funds
    cite: Annex I, (v)
    says: Other short-term liabilities as a per cent of public funds.
    of: other_short_term_liabilities
    to: public_funds
    examples:
      - {name: 160 of 500, given: *book, then: {stock_ratios.other_short_term_liabilities_to_public_funds.value: 32}}
  - id: other_short_term_liabilities_to_total_liabilities
    cite: Annex I, (v)
    says: Other short-term liabilities as a per cent of total liabilities.
    of: other_short_term_liabilities
    to: total_liabilities
    examples:
      - {name: 160 of 800, given: *book, then: {stock_ratios.other_short_term_liabilities_to_total_liabilities.value: 20}}
  - id: other_short_term_liabilities_to_total_assets
    cite: Annex I, (v)
    says: Other short-term liabilities as a per cent of total assets.
    of: other_short_term_liabilities
    to: total_assets
    examples:
      - {name: 160 of 1000, given: *book, then: {stock_ratios.other_short_term_liabilities_to_total_assets.value: 16}}
