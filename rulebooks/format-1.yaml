# Format 1 had these sections where the shipped rulebooks have worksheets. A rulebook that changes one of them is read on
# top of this file, and the result is turned into the worksheet. A test holds the two forms to the same treatment.
liquidity_coverage:
  id: liquidity-coverage
  title: Liquidity coverage ratio
  cite: Chapter III, opening words; paras 4, 60 to 62 and 75 to 77
  applies_to:
    - {deposit_taking: yes, core_investment_company: no}
    - {assets_from_crore: 5000, core_investment_company: no}
    # Unlike Chapter II, this chapter does not go by the last audited balance sheet.
    - {positions_from_crore: 5000, core_investment_company: no}
  view: lcr
  min_pct: 100
  outflow_pct: 115
  inflow_pct: 75
  inflow_cap_pct: 75
  # Format 1 cannot say these, so each id stands for that case or line of the shipped rulebook.
  # The section's `says` and `note` are the shipped worksheet's too.
  before_liquid_assets: [ledger-receivables, no-inflow-arrears, no-inflow-locked, dated-balances, no-inflow-low-rating]
  deductions: [repo_cash, marked_securities, unmarked_securities, held_by_repos]
  memoranda: [withdrawable_deposits]
  liquid_assets:
    - id: liquid-cash
      label: Cash and demand deposits with banks
      cite: paras 68(1) and 72(2)
      says: Unencumbered cash and demand deposits with scheduled commercial banks count in full.
      note: >-
        Current accounts are taken to be with scheduled commercial banks, and minimum balances do not count. Any asset
        not marked as encumbered is taken to be free.
      counts:
        - when: {head: [cash, bank_current_accounts], encumbered: "no", asset_class: standard}
      haircut_pct: 0
    - id: liquid-government
      label: Government and risk-free sovereign securities
      cite: paras 67, 68(2) and 68(3)
      basis: assumption
      because: The text values a liquid asset at no more than its market price, which a file may not give.
      says: >-
        Unencumbered government securities, and those of foreign sovereigns with no risk weight, count in full. Any
        liquid asset without a market_value is taken at its amount net of provisions.
      counts:
        - when:
            head: [mandatory_securities, other_securities]
            issuer: [government, sovereign_0]
            encumbered: "no"
            asset_class: standard
      haircut_pct: 0
    - id: liquid-high-grade
      label: Public-sector and high-grade corporate paper
      cite: para 69
      says: >-
        Paper of public bodies with a 20% risk weight, and of non-financial companies rated AA- or better, takes a
        haircut of 15%.
      note: >-
        The text does not map short-term ratings. Only A1+ is read as the equal of AA- or better.
        Paper of a bank, financial institution or NBFC, or of an affiliate, has the issuer financial, even in the public
        sector. The haircut is the text's minimum.
      counts:
        - when:
            head: [mandatory_securities, other_securities]
            issuer: public_20
            encumbered: "no"
            asset_class: standard
        - when:
            head: [mandatory_securities, other_securities]
            issuer: corporate
            rating: [AAA, AA+, AA, AA-, A1+]
            encumbered: "no"
            asset_class: standard
      haircut_pct: 15
    - id: liquid-lower-grade
      label: Other investment-grade paper and index shares
      cite: para 70
      says: >-
        Paper of sovereigns with a risk weight up to 50%, non-financial shares in the Nifty or Sensex, and debt of
        non-financial companies rated A+ to BBB- take a haircut of 50%.
      note: >-
        A1 to A3 are read as the short-term equals of A+ to BBB-. The depth of the paper's market is not tested.
        Paper of a bank, financial institution or NBFC, or of an affiliate, has the issuer financial, even in the public
        sector. The haircut is the text's minimum.
      counts:
        - when:
            head: [mandatory_securities, other_securities]
            issuer: sovereign_50
            encumbered: "no"
            asset_class: standard
        - when: {head: equity_investments, issuer: index_equity, encumbered: "no", asset_class: standard}
        - when:
            head: [mandatory_securities, other_securities]
            issuer: corporate
            rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
            encumbered: "no"
            asset_class: standard
      haircut_pct: 50
  statutory_cap:
    id: liquid-statutory
    cite: paras 33(2) and 71
    says: Securities that the law requires count only up to 80% of the required holding. A surplus is not mandatory.
    when: {head: mandatory_securities}
    share_pct: 80
    rate:
      id: statutory-rate
      source: RBI HFC Directions 2025
      cite: para 76
      basis: assumption
      because: >-
        Para 71 does not say whether the required holding is the whole 15% or the part in securities. The base is the
        deposits of the second preceding quarter, for which company.public_deposits, or else the book's, stand in.
      says: From 1 July 2025, liquid assets must be 15% of public deposits, with at least 10% in approved securities.
      deposits_pct: 15
  no_inflow:
    - id: no-inflow-encumbered
      cite: paras 6(7) and 76
      basis: assumption
      because: >-
        The text keeps encumbered assets out of the stock, and is silent on their proceeds, which are not free either.
      says: Encumbered balances, deposits and securities bring no inflow to the coverage ratio.
      when:
        head: [cash, bank_current_accounts, bank_placements, mandatory_securities, other_securities, equity_investments]
        encumbered: "yes"
    - id: no-inflow-sales
      cite: para 76
      basis: assumption
      because: The text counts contractual receivables, and a sale that the company only intends is not one.
      says: A security that is slotted by its defeasance period brings no inflow to the coverage ratio.
      when: {head: [mandatory_securities, other_securities, equity_investments], defeasance_days: {from: 0}}
stocks:
  - id: total_assets
    label: total assets
    cite: para 43
    says: All assets on the balance sheet, net of provisions on non-performing ones.
    side: asset
  - id: long_term_assets
    label: long-term assets
    cite: para 43
    basis: assumption
    because: The text does not say where the long term begins.
    says: Long-term assets are the principal that the liquidity statement places beyond a year.
    side: asset
    after: 1y
  - id: total_liabilities
    label: total liabilities
    cite: para 43
    basis: assumption
    because: The text does not define them, and with equity they would only repeat total assets.
    says: Total liabilities leave out equity and reserves, but not capital that has a date of redemption.
    side: liability
    but_not:
      - when: {head: [equity_capital, reserves], maturity_date: none}
  - id: short_term_liabilities
    label: short-term liabilities
    cite: para 43
    basis: assumption
    because: The text does not say where the short term ends, or whether it runs from the start or from today.
    says: Short-term liabilities are the principal that the liquidity statement places within a year.
    side: liability
    but_not:
      - when: {head: [equity_capital, reserves], maturity_date: none}
    up_to: 1y
  - id: commercial_paper
    label: commercial paper
    cite: para 43
    says: All commercial paper outstanding.
    side: liability
    when: {head: commercial_paper}
  - id: short_ncds
    label: debentures issued for under a year
    cite: para 43
    says: Non-convertible debentures whose original maturity is less than a year, read as 365 days.
    side: liability
    when: {head: bonds, original_term_days: {under: 365}}
    up_to: 1y
  - id: other_short_term_liabilities
    label: other short-term liabilities
    cite: Annex I, (v)(c)
    says: Short-term liabilities other than commercial paper and debentures issued for under a year.
    side: liability
    but_not:
      - when: {head: [equity_capital, reserves], maturity_date: none}
      - when: {head: commercial_paper}
      - when: {head: bonds, original_term_days: {under: 365}}
    up_to: 1y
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
stock_ratios:
  - id: short_term_liabilities_to_total_assets
    cite: para 43
    says: Short-term liabilities as a per cent of total assets.
    of: short_term_liabilities
    to: total_assets
  - id: short_term_liabilities_to_long_term_assets
    cite: para 43
    says: Short-term liabilities as a per cent of long-term assets.
    of: short_term_liabilities
    to: long_term_assets
  - id: commercial_paper_to_total_assets
    cite: para 43; Annex I, (v)
    says: Commercial paper as a per cent of total assets.
    of: commercial_paper
    to: total_assets
  - id: short_ncds_to_total_assets
    cite: para 43; Annex I, (v)
    says: Debentures issued for under a year as a per cent of total assets.
    of: short_ncds
    to: total_assets
  - id: short_term_liabilities_to_total_liabilities
    cite: para 43
    says: Short-term liabilities as a per cent of total liabilities.
    of: short_term_liabilities
    to: total_liabilities
  - id: long_term_assets_to_total_assets
    cite: para 43
    says: Long-term assets as a per cent of total assets.
    of: long_term_assets
    to: total_assets
  - id: commercial_paper_to_public_funds
    cite: Annex I, (v)
    says: Commercial paper as a per cent of public funds.
    of: commercial_paper
    to: public_funds
  - id: commercial_paper_to_total_liabilities
    cite: Annex I, (v)
    says: Commercial paper as a per cent of total liabilities.
    of: commercial_paper
    to: total_liabilities
  - id: short_ncds_to_public_funds
    cite: Annex I, (v)
    says: Debentures issued for under a year as a per cent of public funds.
    of: short_ncds
    to: public_funds
  - id: short_ncds_to_total_liabilities
    cite: Annex I, (v)
    says: Debentures issued for under a year as a per cent of total liabilities.
    of: short_ncds
    to: total_liabilities
  - id: other_short_term_liabilities_to_public_funds
    cite: Annex I, (v)
    says: Other short-term liabilities as a per cent of public funds.
    of: other_short_term_liabilities
    to: public_funds
  - id: other_short_term_liabilities_to_total_liabilities
    cite: Annex I, (v)
    says: Other short-term liabilities as a per cent of total liabilities.
    of: other_short_term_liabilities
    to: total_liabilities
  - id: other_short_term_liabilities_to_total_assets
    cite: Annex I, (v)
    says: Other short-term liabilities as a per cent of total assets.
    of: other_short_term_liabilities
    to: total_assets
capital_ratio:
  id: capital-ratio
  cite: para 4(i)
  says: The balance sheet discloses the ratio of capital to risk-weighted assets.
  note: Capital and risk-weighted assets are the company's own figures, and are not recomputed.
real_estate:
  id: real-estate
  cite: para 4(ii)
  basis: assumption
  because: The paragraph asks for direct and indirect exposure, and gives no form or definition.
  says: Real-estate exposure is the gross amount of the assets and commitments that the company marks, by kind.
  kinds:
    residential: "Direct: residential mortgages"
    commercial: "Direct: commercial real estate"
    residential_securitised: "Direct: securitised residential mortgages"
    commercial_securitised: "Direct: securitised commercial real estate"
    indirect: Indirect
  when: {head: term_loans}
