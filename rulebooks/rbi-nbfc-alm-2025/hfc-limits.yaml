# The limits on a housing finance company, in two worksheets: capital, borrowings and principal business; and public
# deposits. In each, the `lines` work out the figures and the `limits` test them.
# The keys of a line are explained at the top of liquidity-coverage.yaml.

conditions:
  deposit_or_borrowing:
    head: [public_deposits, inter_corporate_deposits, bonds, commercial_paper, term_borrowings, refinance,
           working_capital_borrowings, other_borrowings, repos, bills_rediscounted]
  # Unencumbered, standard, in rupees, and not a ledger line that only adjusts its head.
  free_and_performing: {encumbered: "no", asset_class: standard, currency: INR, adjustment: none}
  free_approved_security: {is: free_and_performing, head: mandatory_securities, issuer: [government, public_20]}
  deposit_for_over_60_months: {head: public_deposits, original_term_months: {over: 60}}
  accepted_from_28_november_2025: {started_on: {from: 2025-11-28}}

shared:
  # For the examples.
  a_day_short_of_12_months: &a_day_short_of_12_months
    head: public_deposits
    amount: 750
    coupon: 12.5
    start_date: 2026-01-15
    maturity_date: 2027-01-14

columns:
  - id: housing
    kind: choice
    values: [individual, other, "no"]
    says: Whether a loan is housing finance, and if so whether it is to individuals. A loan against property is not.

inputs:
  - id: net_owned_fund
    kind: money
    usual_pct: [5, 200]
    usual_of: equity
    says: As audited on the last 31 March, with any later capital that the auditor has certified.
  - id: liquid_assets_base
    kind: money
    at_least: 0
    usual_pct: [5, 2000]
    usual_of: public_deposits
    says: Public deposits at the close of the last working day of the second preceding quarter.

worksheets:
  - id: hfc_limits
    prepared_as: hfc_limits
    title: Capital, borrowings and principal business
    source: RBI HFC Directions 2025
    cite: paras 10(9), 16, 20 and 79
    basis: assumption
    because: A book does not show which borrowings section 45-I(bb) of the RBI Act means, or how capital was worked out.
    says: >-
      These bind every housing finance company, whatever its size or layer. All deposits and borrowings count against
      the ceiling. Capital and risk-weighted assets are taken as given, and doubted if the book cannot bear the capital
      out.
    applies_to: [{housing_finance_company: unless_denied}]
    lines:
      - id: assets
        heading: Principal business
        label: Total assets less intangibles
        cite: para 10(9)
        when: {side: asset, balance_sheet: "yes"}
        unless: {head: intangible_assets}
        of: amount_less_provision

      - id: housing
        label: Housing finance
        cite: para 10(8)
        when: {head: term_loans, housing: [individual, other]}
        of: amount_less_provision
        charted: true

      - id: individuals
        label: Housing finance for individuals
        cite: para 10(8)(i) to (v)
        when: {head: term_loans, housing: individual}
        of: amount_less_provision
        charted: true

      - id: housing_share
        label: Housing finance to total assets
        cite: para 10(9)(i)
        kind: per_cent
        formula: 100 * housing / assets
        total: true

      - id: individuals_share
        label: Housing finance for individuals to total assets
        cite: para 10(9)(ii)
        kind: per_cent
        formula: 100 * individuals / assets
        total: true

      - id: commercial
        label: Housing finance for individuals that is also marked as commercial real estate
        cite: para 10(8)(i) to (v)
        when: {head: term_loans, housing: individual, real_estate: commercial}
        unless: [{head: term_loans, real_estate: none}, {head: term_loans, housing: none}]
        of: amount_less_provision
        working: true

      - id: commercial_share
        label: Those loans to total assets
        cite: para 10(9)(ii)
        kind: per_cent
        formula: 100 * commercial / assets
        working: true

      - id: fund
        heading: Net owned fund
        label: Net owned fund
        cite: paras 10(13) and 16
        formula: net_owned_fund
        total: true
        charted: true

      - id: borrowings
        label: Deposits and borrowings
        cite: para 79
        when: {is: deposit_or_borrowing}
        charted: true

      - id: borrowings_non_cash
        label: Non-cash ledger balances within them
        cite: para 79
        says: The ceiling is on what is owed, so unamortised costs that the ledger nets off are added back.
        when: {is: deposit_or_borrowing, adjustment: non_cash, hedged_amount: none}

      - id: gearing
        label: Deposits and borrowings as a multiple of net owned fund
        cite: para 79
        kind: number
        formula: (borrowings - min(borrowings_non_cash, 0)) / fund
        total: true

      - id: tier1
        heading: Capital
        label: Tier 1 capital
        cite: para 10(19)
        formula: tier1_capital

      - id: owned
        label: Capital and reserves in the book
        cite: paras 10(16) and 10(20)(i)
        says: >-
          Capital with a maturity_date is redeemable, and is Tier 2 at best. Give preference shares that must convert
          into equity without that date.
        when: {head: [equity_capital, reserves], maturity_date: none}
        working: true

      - id: intangibles
        label: Intangible assets
        cite: para 10(16)
        when: {head: intangible_assets}
        working: true

      - id: owned_fund
        label: Undated capital and reserves in the book, less intangibles
        cite: paras 10(16) and 10(19)
        says: >-
          Tier 1 capital is the owned fund less certain investments, so it cannot exceed the owned fund that the book
          shows.
        formula: owned - intangibles

      - id: tier2
        label: Tier 2 capital, up to Tier 1
        cite: paras 10(20) and 20
        formula: min(tier2_capital, max(tier1, 0))

      - id: capital_share
        label: Capital to risk-weighted assets
        cite: para 20
        kind: per_cent
        formula: 100 * (tier1 + tier2) / risk_weighted_assets
        total: true

      - id: stated_share
        label: The capital ratio that the company states
        cite: para 20
        kind: per_cent
        formula: crar
        otherwise: capital_share
        working: true

      - id: tier1_share
        label: Tier 1 capital to risk-weighted assets
        cite: para 20
        kind: per_cent
        formula: 100 * tier1 / risk_weighted_assets
        total: true
    limits:
      - id: principal_business.housing
        title: Housing finance
        cite: para 10(9)(i)
        says: Housing finance must be at least 60% of total assets, net of intangible assets.
        line: housing_share
        at_least: 60

      - id: principal_business.individuals
        title: Housing finance for individuals
        cite: para 10(9)(ii)
        says: Housing finance for individuals must be at least 50% of total assets, net of intangible assets.
        line: individuals_share
        at_least: 50

      - id: data.principal_business.not_commercial
        title: Housing finance for individuals does not rest on commercial real estate
        cite: para 10(9)(ii)
        basis: assumption
        because: A loan that is marked both ways may be for a home that is let, or may be no housing loan at all.
        says: >-
          Some loans may be marked both as housing finance for individuals and as commercial real estate. A doubt is
          raised if, without those loans, the share of housing finance for individuals would fall short of its minimum.
        line: commercial_share
        at_most: max(individuals_share - 50, 0)
        fails_as: doubt

      - id: net_owned_fund
        title: Net owned fund
        cite: para 16
        says: A housing finance company must have a net owned fund of at least Rs 20 crore.
        line: fund
        at_least: [{value: 150000000}, {since: 2023-03-31, value: 200000000}]
        cured_by: net owned fund

      - id: ceiling.borrowings
        title: Ceiling on deposits and borrowings
        cite: para 79
        says: Deposits and borrowings together may be at most 12 times the audited net owned fund.
        line: gearing
        at_most: 12
        nil_base: pass

      - id: capital.in_the_book
        title: Tier 1 capital is no more than the book shows
        cite: paras 10(16) and 10(19)
        says: Tier 1 capital is the owned fund less some deductions, so it cannot be more than the owned fund.
        line: tier1
        at_most: owned_fund
        fails_as: doubt

      - id: capital.owned_fund
        title: The book bears out the least net owned fund
        cite: paras 10(13) and 16
        says: The audited figure is last March's, and the minimum binds for as long as the business is carried on.
        line: owned_fund
        at_least: min(fund, 200000000)
        fails_as: doubt

      - id: data.capital.as_stated
        title: The company states no lower capital ratio
        cite: para 20
        basis: assumption
        because: The ratio is worked out from figures that the company gives, and it may also state the ratio itself.
        says: >-
          The capital ratio that the company states is compared with the ratio worked out from its figures. A doubt is
          raised if the stated ratio is lower by more than half a percentage point, or if it is below the minimum while
          the worked-out ratio meets the minimum. Otherwise a small difference may be only rounding.
        line: stated_share
        at_least: max(capital_share - 0.5, min(capital_share, 15))
        fails_as: doubt

      - id: capital.total
        title: Capital adequacy
        cite: para 20
        says: >-
          Tier 1 and Tier 2 capital together must at all times be at least 15% of risk-weighted assets. Tier 2 counts
          only up to Tier 1.
        line: capital_share
        at_least: 15
        cured_by: Tier 1 capital

      - id: capital.tier1
        title: Tier 1 capital
        cite: para 20
        says: Tier 1 capital must at all times be at least 10% of risk-weighted assets.
        line: tier1_share
        at_least: 10
        cured_by: Tier 1 capital
    examples:
      - name: a company that stands on every limit
        given:
          - {head: term_loans, amount: 1300000000, maturity_date: +5y, housing: individual}
          - {head: term_loans, amount: 260000000, maturity_date: +5y, housing: other}
          - {head: term_loans, amount: 1040000000, maturity_date: +5y, housing: "no"}
          - {head: intangible_assets, amount: 10000000}
          - {head: bonds, amount: 2400000000, maturity_date: +5y}
          - {head: equity_capital, amount: 210000000}
        settings:
          company: {net_owned_fund: 200000000, tier1_capital: 200000000, tier2_capital: 100000000,
                    risk_weighted_assets: 2000000000}
        then:
          checks.principal_business.housing.headroom: 0
          checks.principal_business.individuals.headroom: 0
          checks.net_owned_fund.headroom: 0
          checks.ceiling.borrowings.headroom: 0
          checks.capital.total.headroom: 0
          checks.capital.tier1.headroom: 0
          checks.capital.in_the_book.status: pass
      - name: intangibles and redeemable shares are no Tier 1
        given:
          - {head: equity_capital, amount: 100}
          - {head: equity_capital, amount: 50, maturity_date: +10y}
          - {head: intangible_assets, amount: 20}
          - {head: cash, amount: 130}
        settings: {company: {tier1_capital: 80.01}}
        then: {owned_fund: 80, checks.capital.in_the_book.status: flag, checks.data.reliable.status: not_evaluated}
      - name: a stated ratio may be half a point under the worked one
        given: {head: equity_capital, amount: 100}
        settings: {company: {tier1_capital: 100, tier2_capital: 60, risk_weighted_assets: 1000, crar: 15.5}}
        then: {checks.data.capital.as_stated.status: pass}
      - name: and no further
        given: {head: equity_capital, amount: 100}
        settings: {company: {tier1_capital: 100, tier2_capital: 60, risk_weighted_assets: 1000, crar: 15.49}}
        then: {checks.data.capital.as_stated.status: flag, checks.data.reliable.status: not_evaluated}
      - name: nor under 15% where the worked one is not
        given: {head: equity_capital, amount: 100}
        settings: {company: {tier1_capital: 100, tier2_capital: 52, risk_weighted_assets: 1000, crar: 14.99}}
        then: {checks.data.capital.as_stated.status: flag}
      - name: 15% itself is no doubt
        given: {head: equity_capital, amount: 100}
        settings: {company: {tier1_capital: 100, tier2_capital: 52, risk_weighted_assets: 1000, crar: 15}}
        then: {checks.data.capital.as_stated.status: pass}
      - name: commercial real estate that is needed to reach 50% is doubted
        given:
          - {head: term_loans, amount: 4999, maturity_date: +5y, housing: individual}
          - {head: term_loans, amount: 5001, maturity_date: +5y, housing: individual, real_estate: commercial}
        then: {checks.data.principal_business.not_commercial.status: flag}
      - name: and where it is not needed, it is not
        given:
          - {head: term_loans, amount: 5000, maturity_date: +5y, housing: individual, real_estate: residential}
          - {head: term_loans, amount: 5000, maturity_date: +5y, housing: individual, real_estate: commercial}
        then: {checks.data.principal_business.not_commercial.status: pass}
      - name: losses since March have left a paisa less than Rs 20 crore
        given: {head: equity_capital, amount: 199999999.99}
        settings: {company: {net_owned_fund: 250000000}}
        then:
          checks.net_owned_fund.status: pass
          checks.capital.owned_fund.status: flag
          checks.capital.owned_fund.headroom: -0.01
      - name: unamortised costs make no room under the ceiling
        given: {head: bonds, amount: 1201, maturity_date: +5y}
        settings: {company: {net_owned_fund: 100}, trial_balance: [{head: bonds, amount: -5, due: non_cash}]}
        then: {gearing: 12.01, checks.ceiling.borrowings.status: breach}
      - name: Tier 2 beyond Tier 1 does not count, and Rs 15 crore was enough until 30 March 2023
        given: {head: cash, amount: 1}
        settings:
          as_of: 2023-03-30
          company: {net_owned_fund: 150000000, tier1_capital: 7, tier2_capital: 50, risk_weighted_assets: 100}
        then: {capital_share: 14, checks.net_owned_fund.headroom: 0}
      - name: and not on the 31st
        given: {head: cash, amount: 1}
        settings: {as_of: 2023-03-31, company: {net_owned_fund: 150000000}}
        then: {checks.net_owned_fund.status: breach}
      - name: they do not bind another NBFC
        given: {head: cash, amount: 1}
        settings: {company: {housing_finance_company: no}}
        then: {worksheets.hfc_limits.applies: "no"}
      - name: net owned fund may be a twentieth of equity
        given: {head: equity_capital, amount: 1000}
        settings: {company: {net_owned_fund: 50}}
        then: {checks.data.company.net_owned_fund.status: pass}
      - name: and no less
        given: {head: equity_capital, amount: 1000}
        settings: {company: {net_owned_fund: 49}}
        then: {checks.data.company.net_owned_fund.status: flag}
      - name: or twice equity
        given: {head: equity_capital, amount: 1000}
        settings: {company: {net_owned_fund: 2000}}
        then: {checks.data.company.net_owned_fund.status: pass}
      - name: and no more
        given: {head: equity_capital, amount: 1000}
        settings: {company: {net_owned_fund: 2001}}
        then: {checks.data.company.net_owned_fund.status: flag}

  - id: deposit_limits
    prepared_as: hfc_limits
    title: Public deposits
    source: RBI HFC Directions 2025
    cite: paras 76 to 78, 81, 82 and 101
    basis: assumption
    because: A book does not show whether a bank is scheduled, when an excess arose, or what an asset would realise.
    says: >-
      Mandatory securities are approved ones if their issuer is the government or a public body. Deposits with banks,
      among which go certificates of deposit and NHB's bonds, are with scheduled banks or NHB. Neither is liquid once it
      has matured or is in arrears. The depositors' own floating charge is no encumbrance. For the cover, an asset with
      no market_value realises its amount net of provisions, and intangibles and other non-cash assets nothing.
    note: >-
      Liquid assets are tested on this one day. Deposits over the ceiling are a breach here, though para 78 lets an
      existing excess run off while none are accepted or renewed.
    applies_to: [{housing_finance_company: unless_denied, deposit_taking: yes}]
    lines:
      - id: base
        heading: Liquid assets
        label: Public deposits of the second preceding quarter
        cite: para 76
        formula: liquid_assets_base

      - id: held_then
        label: Three quarters of today's deposits that were held then
        cite: para 76
        basis: assumption
        because: The base is a figure that the company gives, and one that is too small would hide a shortfall.
        says: >-
          Liquid assets are measured against the public deposits of the second preceding quarter. Deposits accepted more
          than six months ago must have been part of that base. A doubt is raised if the base given is under three
          quarters of those deposits.
        when: {head: public_deposits, start_date: past, months_to_start_date: {under: -6}}
        factor_pct: 75
        stricter: higher
        working: true

      - id: securities
        label: "Unencumbered approved securities, at market value"
        cite: paras 76(1) and 77
        says: >-
          Market value counts even where it is above book value. For an unquoted Treasury bill, give its carrying cost.
        when: {is: free_approved_security, market_value: given}
        unless: [{maturity_date: past}, {overdue_amount: given}, {overdue_days: {over: 0}}]
        of: market_value
        charted: true

      - id: unvalued
        label: Those with no market value
        cite: para 77
        basis: assumption
        because: The text goes by market value, and a figure beyond twice the book value would be doubted as a slip.
        says: An approved security with no market_value may be worth anything from nothing to twice its amount.
        when: {is: free_approved_security, market_value: none}
        unless: [{maturity_date: past}, {overdue_amount: given}, {overdue_days: {over: 0}}]
        within: market_value
        working: true

      - id: in_repo
        label: Cash raised in repo that may be against these securities
        cite: para 76(1)
        when: {head: repos}
        undecided: {head: repos}
        settled_by: encumbered
        working: true

      - id: marked
        label: Securities marked as encumbered
        cite: para 76(1)
        when: {head: [mandatory_securities, other_securities, reverse_repos], encumbered: "yes"}
        of: [market_value, amount_less_provision]
        working: true

      - id: free_securities
        label: Approved securities, less any that an unmarked repo may hold
        cite: paras 76(1) and 77
        says: >-
          If the cash raised in repos exceeds the securities that are marked as encumbered, the excess may have been
          raised by pledging approved securities.
        formula: max(securities + 2 * unvalued - max(in_repo - marked, 0), min(securities + 2 * unvalued, 0))

      - id: placements
        label: Deposits with banks that are free of lien
        cite: para 76(2)
        when: {is: free_and_performing, head: bank_placements}
        unless: [{maturity_date: past}, {overdue_amount: given}, {overdue_days: {over: 0}}]
        charted: true

      - id: securities_share
        label: Approved securities to public deposits
        cite: para 76(1)
        kind: per_cent
        formula: 100 * free_securities / base
        total: true

      - id: liquid_share
        label: Liquid assets to public deposits
        cite: para 76(2)
        kind: per_cent
        formula: 100 * (free_securities + placements) / base
        total: true

      - id: deposits
        heading: Ceiling and cover
        label: Public deposits
        cite: para 78
        when: {head: public_deposits}
        unless: {adjustment: non_cash}
        charted: true

      - id: multiple
        label: Public deposits as a multiple of net owned fund
        cite: para 78
        kind: number
        formula: deposits / net_owned_fund
        total: true

      - id: realisable
        label: Assets at the lower of book and market value
        cite: para 101
        when: {side: asset, balance_sheet: "yes"}
        unless: [{head: intangible_assets}, {head: other_assets, adjustment: non_cash}]
        of: amount_less_provision
        within: market_value
        whole_if: {market_value: none}

      - id: outside
        label: Debentures and other outside liabilities
        cite: para 101
        when: {side: liability, balance_sheet: "yes"}
        unless: {head: [equity_capital, reserves, grants, public_deposits]}

      - id: cover
        label: Assets less those liabilities to public deposits
        cite: para 101
        kind: per_cent
        formula: 100 * (realisable - outside) / deposits
        total: true

      - id: wrong_tenor
        heading: Terms
        label: Deposits for under 12 or over 60 months
        cite: para 81
        kind: count
        when:
          - {head: public_deposits, original_term_months: {under: 12}}
          - {is: deposit_for_over_60_months and accepted_from_28_november_2025}
        unless: {adjustment: non_cash}
        of: rows
        total: true

      - id: older_tenor
        label: Older deposits for over 60 months
        cite: para 81
        basis: assumption
        because: The text lets existing deposits run off, and does not say existing since when.
        says: A deposit for over 60 months that was accepted before 28 November 2025 is flagged, and is no breach.
        kind: count
        when: {is: deposit_for_over_60_months}
        unless: [{is: accepted_from_28_november_2025}, {adjustment: non_cash}]
        of: rows

      - id: rate
        label: The highest rate of interest
        cite: para 82
        kind: per_cent
        when: {head: public_deposits}
        unless: {adjustment: non_cash}
        highest: coupon
        total: true

      - id: short_rests
        label: Deposits that pay interest more often than monthly
        cite: para 82
        kind: count
        when: {head: public_deposits, frequency: {over: 12}}
        # A recurring deposit's frequency is that of its instalments.
        unless: {repayment: recurring}
        of: rows
    limits:
      - id: liquid_assets.securities
        title: Approved securities under section 29B
        cite: para 76(1)
        says: >-
          Unencumbered approved securities must be at least 10% of the public deposits at the end of the second
          preceding quarter. Before 1 July 2025 it was 8%.
        line: securities_share
        at_least: [{value: 8}, {since: 2025-07-01, value: 10}]
        nil_base: pass
        cured_by: approved securities

      - id: liquid_assets.total
        title: Liquid assets under section 29B
        cite: para 76(2)
        says: >-
          Approved securities, lien-free deposits with scheduled banks, and NHB's deposits or bonds must together be at
          least 15% of the public deposits at the end of the second preceding quarter. Before 1 July 2025 it was 14%.
        line: liquid_share
        at_least: [{value: 14}, {since: 2025-07-01, value: 15}]
        nil_base: pass
        cured_by: liquid assets

      - id: liquid_assets.base
        title: The base is no less than the book shows
        line: base
        at_least: held_then
        fails_as: doubt

      - id: ceiling.public_deposits
        title: Ceiling on public deposits
        cite: para 78; RBI Public Deposits Directions 2025, para 17
        says: Public deposits may be at most 1.5 times the net owned fund.
        line: multiple
        at_most: 1.5
        nil_base: pass

      - id: deposits.cover
        title: Asset cover for public deposits
        cite: para 101; RBI Public Deposits Directions 2025, para 61
        says: >-
          Assets at the lower of their book and realisable value, less debentures and other outside liabilities, must at
          all times cover the public deposits.
        line: cover
        at_least: 100
        nil_base: pass

      - id: deposits.tenor
        title: Period of public deposits
        cite: para 81; RBI Public Deposits Directions 2025, para 16
        says: >-
          A public deposit must be for 12 to 60 months from its acceptance or renewal, and never repayable on demand.
        line: wrong_tenor
        at_most: 0
        accounts_of: wrong_tenor

      - id: deposits.older_tenor
        title: Older deposits that may only run off
        cite: para 81
        line: older_tenor
        at_most: 0
        fails_as: flag
        accounts_of: older_tenor

      - id: deposits.rate
        title: Interest on public deposits
        cite: para 82; RBI Public Deposits Directions 2025, para 19
        says: Interest on a public deposit may be at most 12.5% a year.
        line: rate
        at_most: 12.5
        accounts_of: rate

      - id: deposits.rests
        title: Rests of interest on public deposits
        cite: para 82; RBI Public Deposits Directions 2025, para 19
        says: Interest on a public deposit may be paid or compounded no more often than monthly.
        line: short_rests
        at_most: 0
        accounts_of: short_rests
    examples:
      - name: >-
          a company that stands on every limit, with a pledged security and one that is worth less than its book value
        given:
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2026-01-15, maturity_date: 2027-01-15}
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2026-01-15, maturity_date: 2031-01-15}
          - {head: mandatory_securities, amount: 120, issuer: government, maturity_date: +5y, market_value: 100}
          - {head: mandatory_securities, amount: 450, issuer: government, maturity_date: +5y, market_value: 500, encumbered: "yes"}
          - {head: bank_placements, amount: 50, maturity_date: +1m}
          - {head: term_loans, amount: 1000, maturity_date: +5y}
          - {head: bonds, amount: 100, maturity_date: +5y}
        settings: {company: {net_owned_fund: 1000, liquid_assets_base: 1000}}
        then:
          checks.liquid_assets.securities.headroom: 0
          checks.liquid_assets.total.headroom: 0
          checks.ceiling.public_deposits.headroom: 0
          checks.deposits.cover.headroom: 0
          checks.deposits.tenor.status: pass
          checks.deposits.older_tenor.status: pass
          checks.deposits.rate.status: pass
          checks.deposits.rate.limit: 12.5
      - name: the base cannot be far under what was accepted over six months ago
        given:
          - {head: public_deposits, amount: 100, coupon: 12.5, start_date: -6m-1d, maturity_date: +1y}
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: -6m, maturity_date: +1y}
        settings: {company: {liquid_assets_base: 74}}
        then: {held_then: 75, checks.liquid_assets.base.status: flag, checks.data.reliable.status: not_evaluated}
      - name: a company's bond is no approved security, nor is one that has matured
        given:
          - {head: mandatory_securities, amount: 100, issuer: corporate, maturity_date: +5y, market_value: 100}
          - {head: mandatory_securities, amount: 100, issuer: government, maturity_date: -1d, market_value: 100}
        then: {securities: 0}
      - name: a security counts at market value above its book value
        given: {head: mandatory_securities, amount: 98, issuer: government, maturity_date: +5y, market_value: 103}
        then: {free_securities: 103}
      - name: with no market value it is a range
        given: {head: mandatory_securities, amount: 100, issuer: government, maturity_date: +5y}
        then: {free_securities.low: 0, free_securities.high: 200}
      - name: and so it is with no issuer
        given: {head: mandatory_securities, amount: 100, market_value: 100, maturity_date: +5y}
        then: {free_securities.low: 0, free_securities.high: 100}
      - name: a deposit with a bank is not liquid once it has matured, or while it is in arrears
        given:
          - {head: bank_placements, amount: 1, maturity_date: +1d, overdue_days: 0}
          - {head: bank_placements, amount: 10, maturity_date: +0d}
          - {head: bank_placements, amount: 100, maturity_date: +1y, overdue_days: 1}
        then: {placements: 1}
      - name: of a repo of 70, the 40 that no marked security covers may be against approved securities
        given:
          - {head: mandatory_securities, amount: 100, issuer: government, maturity_date: +5y, market_value: 100}
          - {head: other_securities, amount: 30, maturity_date: +5y, encumbered: "yes"}
          - {head: repos, amount: 70, maturity_date: +5d}
        settings: {company: {deposit_taking: yes, liquid_assets_base: 1000}}
        then:
          free_securities.low: 60
          free_securities.high: 100
          checks.liquid_assets.securities.status: not_evaluated
      - name: a closed deposit breaks no limit, and unamortised brokerage is no deposit
        given:
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2026-01-15, maturity_date: 2027-01-15, frequency: 12}
          - {head: public_deposits, amount: 0, coupon: 14, start_date: 2026-01-15, maturity_date: 2026-03-31, frequency: 52}
        settings: {trial_balance: [{head: public_deposits, amount: -5, due: non_cash}]}
        then:
          deposits: 750
          checks.deposits.tenor.status: pass
          checks.deposits.rate.status: pass
          checks.deposits.rests.status: pass
      - name: interest every fortnight is too often, and a recurring deposit may be paid in weekly
        given:
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2026-01-15, maturity_date: 2027-01-15, frequency: 26}
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2026-01-15, maturity_date: 2027-01-15,
             repayment: recurring, frequency: 52, instalment: 20}
        then: {short_rests: 1, checks.deposits.rests.status: breach}
      - name: a deferred tax asset covers no deposit
        given: {head: cash, amount: 100}
        settings: {trial_balance: [{head: other_assets, amount: 40, due: non_cash}]}
        then: {realisable: 100}
      - name: a day short of 12 months
        given: *a_day_short_of_12_months
        then: {checks.deposits.tenor.status: breach}
      - name: a day over 60 months, from the first day of the Directions and from the day before
        given:
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2025-11-28, maturity_date: 2030-11-29}
          - {head: public_deposits, amount: 750, coupon: 12.5, start_date: 2025-11-27, maturity_date: 2030-11-28}
        then: {wrong_tenor: 1, older_tenor: 1, checks.deposits.older_tenor.status: flag}
      - name: the shares were 8 and 14% until June 2025
        given: *a_day_short_of_12_months
        settings: {as_of: 2025-06-30, company: {liquid_assets_base: 0}}
        then: {checks.liquid_assets.securities.limit: 8, checks.liquid_assets.total.limit: 14}
      - name: and 10 and 15% from July
        given: *a_day_short_of_12_months
        settings: {as_of: 2025-07-01}
        then: {checks.liquid_assets.securities.limit: 10, checks.liquid_assets.total.limit: 15}
      - name: the base is not negative
        given: *a_day_short_of_12_months
        settings: {company: {liquid_assets_base: -1}}
        then: {refused: company.liquid_assets_base}
      - name: it may be a twentieth of today's deposits
        given: *a_day_short_of_12_months
        settings: {company: {liquid_assets_base: 37.5}}
        then: {checks.data.company.liquid_assets_base.status: pass}
      - name: and no less
        given: *a_day_short_of_12_months
        settings: {company: {liquid_assets_base: 37}}
        then: {checks.data.company.liquid_assets_base.status: flag}
      - name: or twenty times
        given: *a_day_short_of_12_months
        settings: {company: {liquid_assets_base: 15000}}
        then: {checks.data.company.liquid_assets_base.status: pass}
      - name: and no more
        given: *a_day_short_of_12_months
        settings: {company: {liquid_assets_base: 15001}}
        then: {checks.data.company.liquid_assets_base.status: flag}
