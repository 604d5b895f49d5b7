views:
  - id: lcr
    of: structural_liquidity
    contractual: true
    buckets:
      - {id: 30d, up_to: 30d, label: The next 30 days}
      - {id: later, label: Later}

liquidity_coverage:
  id: liquidity-coverage
  title: Liquidity coverage ratio
  cite: Chapter III, opening words; paras 4, 60 to 62 and 75 to 77
  says: >-
    Liquid assets must at least equal the net outflows of the next 30 days: 115% of outflows, less 75% of inflows, of
    which no more than 75% of the stressed outflows counts. A liquid asset is not an inflow as well, and units of
    open-ended funds are only an inflow. This binds a company that takes deposits or has assets of Rs 5,000 crore, as
    last audited or by its positions, unless it is a core investment company.
  note: >-
    Flows are contractual, with interest, and no policy changes them. Undrawn commitments, guarantees and calls for
    collateral, which para 76 lists among the outflows, count only as rows dated within the 30 days.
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
  examples:
    - name: cash of 85 just covers 115 going out and 30 coming in on the thirtieth day
      given:
        - {head: cash, amount: 85}
        - {head: bonds, amount: 100, maturity_date: +30d}
        - {head: bonds, amount: 900, maturity_date: +31d}
        - {head: bank_placements, amount: 40, maturity_date: +30d}
      settings: {company: {deposit_taking: yes}}
      then: {checks.lcr.value: 100, checks.lcr.status: pass, checks.lcr.headroom: 0}
    - name: large inflows leave a quarter of the stressed outflows, and a paisa less is a breach
      given:
        - {head: cash, amount: 28.74}
        - {head: bonds, amount: 100, maturity_date: +1d}
        - {head: bank_placements, amount: 500, maturity_date: +1d}
      settings: {company: {deposit_taking: no, total_assets: 50000000000}}
      then: {liquidity_coverage.net_outflows: 28.75, checks.lcr.status: breach, checks.lcr.headroom: -0.01}
    - name: a policy can neither put off a deposit nor bring a loan forward
      given:
        - {head: cash, amount: 23}
        - {head: public_deposits, amount: 100, maturity_date: +10d}
        - {head: term_loans, amount: 1000, maturity_date: +10y}
      policy: {behaviour: {public_deposits: {split: {1y: 100}}, term_loans: {split: {7d: 20, 3y: 80}}}}
      then: {checks.lcr.value: 20, checks.lcr.status: breach}
    - name: nor leave out a coupon that falls due
      given: {head: bonds, amount: 1000, coupon: 10, maturity_date: +1y+10d}
      policy: {project_interest: no}
      then: {liquidity_coverage.stressed_outflows: 57.5}
    - name: a company a paisa short of Rs 5,000 crore that takes no deposits is not bound
      given: {head: cash, amount: 1}
      settings: {company: {deposit_taking: no, total_assets: 49999999999.99}}
      then: {liquidity_coverage.applies: "no"}
    - name: one whose book has since grown to Rs 5,000 crore is
      given: {head: cash, amount: 50000000000}
      settings: &grown {company: {deposit_taking: no, total_assets: 48000000000}}
      then: {liquidity_coverage.applies: "yes"}
    - name: but not a paisa short of it
      given: {head: cash, amount: 49999999999.99}
      settings: *grown
      then: {liquidity_coverage.applies: "no"}
    - name: fund units are an inflow, and no liquid asset
      given: {head: open_ended_funds, amount: 100, defeasance_days: 1}
      then: {liquidity_coverage.stock: 0, liquidity_coverage.stressed_inflows: 75}
    - name: a core investment company is not bound
      given: {head: cash, amount: 1}
      settings: {company: {core_investment_company: yes, total_assets: 50000000000}}
      then: {liquidity_coverage.applies: "no"}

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
      examples:
        - name: a current account counts, and one under lien does not
          given:
            - {head: bank_current_accounts, amount: 100}
            - {head: bank_current_accounts, amount: 50, encumbered: "yes"}
          then: {liquidity_coverage.stock: 100}

    - id: liquid-government
      label: Government and risk-free sovereign securities
      cite: paras 67, 68(2) and 68(3)
      basis: assumption
      because: The text values a liquid asset at no more than its market price, which a file may not give.
      says: >-
        Unencumbered government securities, and those of foreign sovereigns with no risk weight, count in full. Any
        liquid asset without a market_value is taken at its amount net of provisions, and a mandatory security without
        an issuer as the government's.
      counts:
        - when: {head: [mandatory_securities, other_securities], issuer: [government, sovereign_0], encumbered: "no", asset_class: standard}
        - when: {head: mandatory_securities, issuer: none, encumbered: "no", asset_class: standard}
      haircut_pct: 0
      examples:
        - name: a treasury bill counts at market value, and is no inflow
          given: {head: other_securities, amount: 100, market_value: 98, issuer: government, maturity_date: +10d}
          then: {liquidity_coverage.stock: 98, liquidity_coverage.stressed_inflows: 0}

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
        - when: {head: [mandatory_securities, other_securities], issuer: public_20, encumbered: "no", asset_class: standard}
        - when:
            head: [mandatory_securities, other_securities]
            issuer: corporate
            rating: [AAA, AA+, AA, AA-, A1+]
            encumbered: "no"
            asset_class: standard
      haircut_pct: 15
      examples:
        - name: a company's AA- bond counts at 85, and a bank's AAA bond not at all
          given:
            - {head: other_securities, amount: 100, issuer: corporate, rating: AA-, maturity_date: +2y}
            - {head: other_securities, amount: 100, issuer: financial, rating: AAA, maturity_date: +2y}
          then: {liquidity_coverage.stock: 85}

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
        - when: {head: [mandatory_securities, other_securities], issuer: sovereign_50, encumbered: "no", asset_class: standard}
        - when: {head: equity_investments, issuer: index_equity, encumbered: "no", asset_class: standard}
        - when:
            head: [mandatory_securities, other_securities]
            issuer: corporate
            rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
            encumbered: "no"
            asset_class: standard
      haircut_pct: 50
      examples:
        - name: a BBB- bond and an index share count at half, and a BB+ bond not at all
          given:
            - {head: other_securities, amount: 100, issuer: corporate, rating: BBB-, maturity_date: +2y}
            - {head: other_securities, amount: 100, issuer: corporate, rating: BB+, maturity_date: +2y}
            - {head: equity_investments, amount: 40, issuer: index_equity}
          then: {liquidity_coverage.stock: 70}

  statutory_cap:
    id: liquid-statutory
    cite: paras 33(2) and 71
    says: Securities that the law requires count only up to 80% of the required holding. A surplus is not mandatory.
    when: {head: mandatory_securities}
    share_pct: 80
    examples:
      - name: of 130 held against a requirement of 100, 80 and the surplus of 30 count
        given: {head: mandatory_securities, amount: 130, maturity_date: +5y}
        settings: {company: {statutory_holding: 100}}
        then: {liquidity_coverage.stock: 110}
      - name: with no requirement given, the whole holding is the requirement
        given: {head: mandatory_securities, amount: 130, maturity_date: +5y}
        then: {liquidity_coverage.stock: 104}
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
      examples:
        - name: 15% passes
          given: &deposits {head: public_deposits, amount: 1000, maturity_date: +2y}
          settings: {company: {statutory_holding: 150}}
          then: {checks.data.statutory_holding.status: pass}
        - name: a paisa less is flagged
          given: *deposits
          settings: {company: {statutory_holding: 149.99}}
          then: {checks.data.statutory_holding.status: flag}

  doubtful:
    - id: liquid-issuer-unknown
      cite: paras 68 to 70
      says: Whether a security is liquid depends on who issued it.
      when: {head: [other_securities, equity_investments], issuer: none, encumbered: "no", asset_class: standard}
      settled_by: issuer
      examples:
        - name: a security of unknown issuer could cover the outflows, so there is no verdict
          given:
            - {head: other_securities, amount: 115, maturity_date: +2y}
            - {head: public_deposits, amount: 100, maturity_date: +1d}
          then: {checks.lcr.status: not_evaluated, checks.lcr.missing: the issuer column}
    - id: liquid-rating-unknown
      cite: paras 69 and 70
      says: Whether a company's paper is liquid depends on its rating.
      when:
        head: [mandatory_securities, other_securities]
        issuer: corporate
        rating: none
        encumbered: "no"
        asset_class: standard
      settled_by: rating
      examples:
        - name: a bond with a blank rating is in doubt
          given: {head: other_securities, amount: 100, issuer: corporate, maturity_date: +2y}
          then: {liquidity_coverage.in_doubt: 100, liquidity_coverage.stock: 0}

  no_inflow:
    - id: no-inflow-encumbered
      cite: paras 6(7) and 76
      basis: assumption
      because: The text keeps encumbered assets out of the stock, and is silent on their proceeds, which are not free either.
      says: Encumbered balances, deposits and securities bring no inflow to the coverage ratio.
      when:
        head: [cash, bank_current_accounts, bank_placements, mandatory_securities, other_securities, equity_investments]
        encumbered: "yes"
      examples:
        - name: a deposit under lien brings nothing
          given: {head: bank_placements, amount: 100, maturity_date: +5d, encumbered: "yes"}
          then: {liquidity_coverage.stressed_inflows: 0}
    - id: no-inflow-sales
      cite: para 76
      basis: assumption
      because: The text counts contractual receivables, and a sale that the company only intends is not one.
      says: A security that is slotted by its defeasance period brings no inflow to the coverage ratio.
      when: {head: [mandatory_securities, other_securities, equity_investments], defeasance_days: {from: 0}}
      examples:
        - name: a bank's bond that could be sold today brings nothing
          given: {head: other_securities, amount: 100, issuer: financial, listed: "yes", defeasance_days: 0, maturity_date: +2y}
          then: {liquidity_coverage.stressed_inflows: 0}
