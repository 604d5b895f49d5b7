worksheets:
  - id: capital_ratio
    title: Capital ratio
    disclosure: disclosure.capital_ratio
    cite: para 4(i)
    says: The balance sheet discloses the ratio of capital to risk-weighted assets.
    note: Capital and risk-weighted assets are the company's own figures, and are not recomputed.
    lines:
      - {id: tier1, label: Tier I, kind: per_cent, formula: 100 * tier1_capital / risk_weighted_assets}
      - {id: tier2, label: Tier II, kind: per_cent, formula: 100 * tier2_capital / risk_weighted_assets}
      - {id: crar, label: Total capital (CRAR), kind: per_cent, formula: tier1 + tier2, stated: crar, total: true}
    examples:
      - name: capital of 120 and 30 on 1,000 is 15%
        given: {head: cash, amount: 1}
        settings: {company: {tier1_capital: 120, tier2_capital: 30, risk_weighted_assets: 1000}}
        then: {capital_ratio.crar: 15, capital_ratio.tier1: 12, capital_ratio.tier2: 3}

  - id: real_estate
    title: Real-estate exposure
    disclosure: disclosure.real_estate
    cite: para 4(ii)
    basis: assumption
    because: The paragraph asks for direct and indirect exposure, and gives no form or definition.
    says: Real-estate exposure is the gross amount of the assets and commitments that the company marks, by kind.
    lines:
      - id: residential
        label: "Direct: residential mortgages"
        when:
          - {real_estate: residential, side: asset, balance_sheet: "yes"}
          - {real_estate: residential, side: liability, balance_sheet: "no"}
        unless: {real_estate: none}
        of: gross
        stated: real_estate.residential
      - id: commercial
        label: "Direct: commercial real estate"
        when:
          - {real_estate: commercial, side: asset, balance_sheet: "yes"}
          - {real_estate: commercial, side: liability, balance_sheet: "no"}
        unless: {real_estate: none}
        of: gross
        stated: real_estate.commercial
      - id: residential_securitised
        label: "Direct: securitised residential mortgages"
        when:
          - {real_estate: residential_securitised, side: asset, balance_sheet: "yes"}
          - {real_estate: residential_securitised, side: liability, balance_sheet: "no"}
        unless: {real_estate: none}
        of: gross
        stated: real_estate.residential_securitised
      - id: commercial_securitised
        label: "Direct: securitised commercial real estate"
        when:
          - {real_estate: commercial_securitised, side: asset, balance_sheet: "yes"}
          - {real_estate: commercial_securitised, side: liability, balance_sheet: "no"}
        unless: {real_estate: none}
        of: gross
        stated: real_estate.commercial_securitised
      - id: indirect
        label: "Indirect"
        when:
          - {real_estate: indirect, side: asset, balance_sheet: "yes"}
          - {real_estate: indirect, side: liability, balance_sheet: "no"}
        unless: {real_estate: none}
        of: gross
        stated: real_estate.indirect
      - id: total
        label: Exposure to real estate
        formula: residential + commercial + residential_securitised + commercial_securitised + indirect
        total: true
      - id: unmarked
        label: Loans that are not marked as real estate, and are left out
        when: {head: term_loans, real_estate: none}
        of: gross
    examples:
      - name: a bad loan counts before its provision, and an unmarked one is shown apart
        given:
          - {head: term_loans, amount: 100, maturity_date: +5y, real_estate: residential, asset_class: doubtful, provision: 40}
          - {head: term_loans, amount: 30, maturity_date: +5y}
        then: {real_estate.kinds.residential.amount: 100, real_estate.total: 100, real_estate.unmarked: 30}

maturity_pattern:
  id: maturity-pattern
  title: Maturity pattern of assets and liabilities
  cite: para 4(iii)
  basis: assumption
  because: The paragraph gives no form.
  says: The maturity pattern is the balance sheet's principal, in the buckets that the liquidity statement gives it.
  liabilities:
    - {id: deposits, number: "1", label: Deposits, heads: [public_deposits, inter_corporate_deposits]}
    - id: bank_borrowings
      number: "2"
      label: Borrowings from banks and refinance
      heads: [term_borrowings, working_capital_borrowings, refinance]
    - id: market_borrowings
      number: "3"
      label: Market and other borrowings
      heads: [bonds, commercial_paper, other_borrowings, repos, bills_rediscounted]
    - {id: other_liabilities, number: "4", label: "Capital, reserves and other liabilities", rest: true}
  assets:
    - id: advances
      number: "1"
      label: Advances
      heads: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]
    - id: investments
      number: "2"
      label: Investments
      heads: [mandatory_securities, other_securities, equity_investments, open_ended_funds]
    - {id: other_assets, number: "3", label: "Cash, bank balances and other assets", rest: true}
  examples:
    - name: a bond shows its principal, without its interest or the commitments beside it
      given:
        - {head: bonds, amount: 100, coupon: 10, maturity_date: +1y}
        - {head: loan_commitments, amount: 50, maturity_date: +1y}
      then:
        maturity_pattern.lines.market_borrowings.amounts.1y: 100
        maturity_pattern.liabilities.1y: 100
        maturity_pattern.liabilities.6m: 0

disclosed_table:
  source: null
  cite: para 4(iii)
  basis: assumption
  because: The paragraph gives no form. The rows are those of RBI's form for NBFCs.
