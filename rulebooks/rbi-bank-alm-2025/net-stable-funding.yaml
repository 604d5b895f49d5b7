# The net stable funding ratio. First comes the class `funding_need`, which sorts every asset into one kind. Then come
# the lines of form BLR-7 (available funding, required funding and the ratio), the public table, the limit and examples.
#
# The keys of a line are explained at the top of liquidity-coverage.yaml. Here `before: 1y` takes what is
# due in under a year, and `not_before: 1y` what is due in a year or more.
#
# The classes funder, borrower, level, collateral_level, pledged_for, is_operational, can_be_withdrawn, in_default and
# wrong_side are defined in facts-for-ratios.yaml.

conditions:
  deposit: {head: [current_deposits, savings_deposits, term_deposits]}
  retail_or_small_business_deposit: {funder: [retail, small_business], is: deposit}
  operational_deposit: {is: deposit, is_operational: "yes"}
  # Funders that have no item of their own on the form for funding under a year.
  from_other_funder: {funder: [financial, central_bank, retail, small_business]}
  # On the balance sheet, and neither a deposit nor a borrowing.
  liability_other_than_funding: {side: liability, balance_sheet: "yes", funder: nobody}
  low_risk_weight: {risk_weight: {up_to: 35}}
  commitment: {head: [loan_commitments, unavailed_limits, credit_lines_committed]}

shared:
  # Funding is timed as the liquidity statement's rules place it.
  funding_under_6_months: &funding_under_6_months {before: 6m, stricter: lower}
  funding_of_6_months_to_a_year: &funding_of_6_months_to_a_year {not_before: 6m, before: 1y, stricter: lower}
  funding_under_a_year: &funding_under_a_year {before: 1y, stricter: lower}
  funding_of_a_year_or_more: &funding_of_a_year_or_more {not_before: 1y, stricter: lower}
  # Assets are timed by their own dates.
  due_in_under_6_months: &due_in_under_6_months {before: 6m, dates: contract, stricter: higher}
  due_in_under_a_year: &due_in_under_a_year {before: 1y, dates: contract, stricter: higher}
  due_in_a_year_or_more: &due_in_a_year_or_more {not_before: 1y, dates: contract, stricter: higher}

classes:
  # A row takes the first case that it meets, so the order matters. A case gives its class under `is`.
  - id: funding_need
    cite: paras 230 to 237 and 242
    basis: assumption
    because: The text goes by what an asset is, and a head may hold more than one kind.
    says: >-
      Minimum balances with banks are operational deposits. Fund units and security receipts need full stable funding. A
      claim on a central bank is taken as a claim on RBI if it is in rupees, and counts as a loan if it is in another
      currency. A balance with RBI that has a maturity date counts as a claim on RBI, and not as a reserve.
    otherwise: other
    cases:
      - {id: need-none, is: not_an_asset, unless: {side: asset, balance_sheet: "yes"}}
      - {id: need-derivative, is: derivative, cite: para 247, when: {nature: derivative}}
      - {id: need-owed, is: not_an_asset, when: {wrong_side: owed}}
      - id: need-defaulted
        is: other
        cite: paras 236(6) and 237(3)
        when: {in_default: "yes"}
        unless: {pledged_for: a_year}
      - id: need-margin-higher
        is: other
        cite: para 236(2)
        when:
          - {nature: initial_margin, head: [fixed_assets, security_receipts, open_ended_funds, strategic_investments]}
          - {nature: initial_margin, head: equity_investments, listed: "no"}
          - {nature: initial_margin, in_default: "yes"}
          - {nature: initial_margin, borrower: financial, maturity_date: future, months_to_maturity_date: {from: 12}}
      - id: need-margin
        is: initial_margin
        cite: paras 236(1) and 249
        when: {nature: initial_margin, asset_class: standard}
      - {id: need-long-encumbered, is: long_encumbered, cite: para 242(1), when: {pledged_for: a_year}}
      - {id: need-impaired, is: other, cite: para 237(3), unless: {asset_class: standard}}
      - {id: need-restructured, is: restructured, cite: para 237(5), when: {nature: restructured}}
      - {id: need-commodity, is: commodity, cite: para 236(7), when: {nature: commodity}}
      - id: need-pledged-term-balance
        is: pledged_claim
        cite: para 242(2) and (3)
        when: {head: [rbi_balances, rbi_excess_balances], maturity_date: future, pledged_for: six_months}
      - id: need-pledged-liquid
        is: pledged_liquid
        cite: paras 234(2) and 242(2)
        when:
          - {pledged_for: six_months, head: [cash, rbi_balances, rbi_excess_balances, slr_securities]}
          - pledged_for: six_months
            level: [government, foreign_sovereign, public, high_bonds, high_paper, weaker_sovereign, index_shares,
                    lower_debt]
      - id: need-trade-date
        is: trade_date
        cite: para 230(3)
        when: {nature: trade_date}
        unless: {pledged_for: six_months}
      - {id: need-dated-cash, is: receivable, cite: para 230(1), when: {head: cash, maturity_date: future}}
      - {id: need-cash, is: cash, when: {head: cash}}
      - id: need-term-balance
        is: central_bank
        cite: paras 230(2) and 234(3)
        when: {head: [rbi_balances, rbi_excess_balances], maturity_date: future}
      - {id: need-reserve, is: reserve, when: {head: [rbi_balances, rbi_excess_balances]}}
      - {id: need-slr, is: slr, when: {head: slr_securities}}
      - {id: need-level-1, is: level_1, when: {level: [government, foreign_sovereign]}}
      - {id: need-level-2a, is: level_2a, when: {level: [public, high_bonds, high_paper]}}
      - {id: need-level-2b, is: level_2b, when: {level: [weaker_sovereign, index_shares, lower_debt]}}
      - id: need-security
        is: security
        when: [{head: [non_slr_securities, recapitalisation_bonds]}, {head: equity_investments, listed: "yes"}]
      - id: need-operational
        is: operational
        cite: para 234(4)
        when:
          - {head: bank_minimum_balances}
          - {head: [bank_current_accounts, bank_placements, call_lending], is_operational: "yes"}
      - id: need-pledged-claim
        is: pledged_claim
        cite: para 242(2)
        when: {borrower: [financial, central_bank], pledged_for: six_months}
      - {id: need-central-bank, is: central_bank, when: {borrower: central_bank, currency: INR}}
      - id: need-secured
        is: secured
        cite: para 232
        when: {borrower: financial, head: reverse_repos, collateral: level_1}
      - {id: need-financial, is: financial, when: {borrower: financial}}
      - {id: need-home-loan, is: home_loan, when: {borrower: [retail, wholesale], nature: home_loan}}
      - {id: need-loan, is: loan, unless: {borrower: nobody}}
      - {id: need-receivable, is: receivable, when: {head: [other_assets, interest_receivable, inter_office_assets]}}
    examples:
      - name: a government bond needs 5%, from six months of encumbrance 50%, and from a year 100%
        given:
          - {head: slr_securities, amount: 100, maturity_date: +5y, encumbered: "yes", encumbered_until: +6m-1d}
          - {head: slr_securities, amount: 200, maturity_date: +5y, encumbered: "yes", encumbered_until: +6m}
          - {head: slr_securities, amount: 400, maturity_date: +5y, encumbered: "yes", encumbered_until: +1y-1d}
          - {head: slr_securities, amount: 800, maturity_date: +5y, encumbered: "yes", encumbered_until: +1y}
          - {head: bank_placements, amount: 1000, maturity_date: +1m, encumbered: "yes", encumbered_until: +6m}
          - {head: bank_placements, amount: 2000, maturity_date: +1m, encumbered: "yes", encumbered_until: +6m-1d}
        settings: {prepare: [nsfr]}
        then: {worksheets.nsfr.lines.required.value: 1905}
      - name: >-
          a balance with RBI needs nothing for under six months and half from then, and so does cash that is not at hand
        given:
          - {head: rbi_excess_balances, amount: 100, maturity_date: +6m-1d}
          - {head: rbi_excess_balances, amount: 200, maturity_date: +6m}
          - {head: bank_current_accounts, amount: 400, maturity_date: +6m, operational: "no"}
          - {head: cash, amount: 800}
          - {head: cash, amount: 1600, maturity_date: +2d}
        settings: {prepare: [nsfr]}
        then: {worksheets.nsfr.lines.required.value: 1100}
      - name: a year's placement keeps its 100% when it is posted as margin
        given:
          - {head: bank_placements, amount: 100, maturity_date: +1y, nature: initial_margin}
          - {head: bank_placements, amount: 200, maturity_date: +1y-1d, nature: initial_margin}
        settings: {prepare: [nsfr]}
        then: {worksheets.nsfr.lines.required.value: 270}

worksheets:
  - id: nsfr
    prepared_as: nsfr
    title: Net stable funding ratio (BLR-7)
    cite: Annex II, BLR-7
    basis: assumption
    because: A book does not show early-withdrawal penalties, or RBI's leave under para 239(4) to go by a review date.
    says: >-
      Available stable funding must at least equal what the assets require. Instalments are split at six months and a
      year. A term deposit that is not marked non_callable is due at once, and cash credit is never due. Provisions are
      no stable funding: give those that count as Tier 2 capital under reserves, and deferred tax, dated, under
      other_liabilities.
    note: The text asks for the public table on a consolidated basis. It is of the book that was given.
    dated_notes:
      - id: public-table-liq2
        since: 2027-04-01
        cite: para 250
        says: >-
          From 1 April 2027 the public table is LIQ2 of the Capital Adequacy Directions, which is half-yearly. The table
          here is the earlier one, and must not be published as it stands.
        examples:
          - {name: not in March 2027, given: {head: cash, amount: 1}, settings: {as_of: 2027-03-31}, then: {notes: 1}}
          - {name: from April, given: {head: cash, amount: 1}, settings: {as_of: 2027-04-01}, then: {notes: 2}}
    on_demand:
      - {head: [current_deposits, savings_deposits, advance_income, provisions]}
      - {can_be_withdrawn: "yes"}
      - {head: [call_lending, bank_current_accounts], maturity_date: none}
    open_ended:
      - {head: [cash_credit, equity_investments]}
      - {funding_need: other}
      - {funding_need: [security, receivable], maturity_date: none}
    periods:
      - {label: No maturity, undated: true}
      - {label: Under 6 months, before: 6m}
      - {label: 6 months to under 1 year, before: 1y}
      - {label: 1 year or more}
    lines:
      # Available stable funding (items i to xii).
      - id: capital
        heading: Available stable funding
        number: i
        label: Total regulatory capital
        cite: para 221(1)
        when:
          head: [equity_capital, reserves, ipdi, perpetual_noncumulative_preference, perpetual_cumulative_preference,
                 upper_tier2_debt, lower_tier2_debt]
        <<: *funding_of_a_year_or_more
        factor_pct: 100

      - id: other_capital
        number: ii
        label: Other capital instruments of one year or more
        cite: para 221(2)
        when: {head: [redeemable_cumulative_preference, redeemable_noncumulative_preference]}
        <<: *funding_of_a_year_or_more
        factor_pct: 100

      - id: long_stable
        label: "Of one year or more: stable deposits"
        cite: para 221(3)
        when: {is: retail_or_small_business_deposit, relationship: "yes"}
        within: insured_amount
        <<: *funding_of_a_year_or_more
        factor_pct: 100
        working: true

      - id: long_less_stable
        label: "Of one year or more: less stable deposits"
        cite: para 221(3)
        when: {is: retail_or_small_business_deposit}
        beyond: insured_amount
        whole_if: {relationship: "no"}
        <<: *funding_of_a_year_or_more
        factor_pct: long_stable.factor_pct
        working: true

      - id: long_wholesale
        label: "Of one year or more: wholesale funding"
        cite: para 221(3)
        when:
          head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, call_borrowings,
                 interbank_borrowings, refinance, other_borrowings, bills_rediscounted, repos]
        unless: [{is: retail_or_small_business_deposit}, {funder: overdrawn}]
        <<: *funding_of_a_year_or_more
        factor_pct: long_stable.factor_pct
        working: true

      - id: long_other
        label: "Of one year or more: other liabilities"
        cite: paras 221(3) and 225(2)
        when: {is: liability_other_than_funding}
        unless: [{head: [equity_capital, reserves]}, {nature: [trade_date, derivative]}]
        <<: *funding_of_a_year_or_more
        factor_pct: long_stable.factor_pct
        working: true

      - id: long_funding
        number: iii
        label: Other liabilities of one year or more
        cite: para 221(3)
        formula: long_stable + long_less_stable + long_wholesale + long_other
        charted: true

      - id: stable
        number: iv
        label: Stable deposits of retail and small business customers
        cite: para 222
        when: {is: retail_or_small_business_deposit, relationship: "yes"}
        within: insured_amount
        <<: *funding_under_a_year
        factor_pct: 95
        charted: true

      - id: less_stable
        number: v
        label: Less stable deposits of retail and small business customers
        cite: para 223
        when: {is: retail_or_small_business_deposit}
        beyond: insured_amount
        whole_if: {relationship: "no"}
        <<: *funding_under_a_year
        factor_pct: 90
        charted: true

      - id: corporate
        number: vi
        label: Funding under one year from non-financial corporate customers
        cite: para 224(1)
        when: {funder: corporate}
        unless: {is: operational_deposit}
        <<: *funding_under_a_year
        factor_pct: 50

      - id: operational
        number: vii
        label: Operational deposits
        cite: para 224(2)
        when: {is: operational_deposit}
        unless: [{is: retail_or_small_business_deposit}, {funder: overdrawn}]
        <<: *funding_under_a_year
        factor_pct: 50

      - id: public
        number: viii
        label: Funding under one year from sovereigns, PSEs and development banks
        cite: para 224(3)
        when: {funder: [public, development_bank]}
        unless: {is: operational_deposit}
        <<: *funding_under_a_year
        factor_pct: 50

      - id: other_half_year
        label: "Of six months to under one year: other funding"
        cite: para 224(4)
        when: {is: from_other_funder}
        unless: [{is: retail_or_small_business_deposit}, {is: operational_deposit}]
        <<: *funding_of_6_months_to_a_year
        factor_pct: 50
        working: true

      - id: payable_half_year
        label: "Of six months to under one year: other liabilities"
        cite: paras 224(4) and 225(2)
        when: {is: liability_other_than_funding}
        unless: [{head: [equity_capital, reserves]}, {nature: [trade_date, derivative]}]
        <<: *funding_of_6_months_to_a_year
        factor_pct: other_half_year.factor_pct
        working: true

      - id: half_year
        number: ix
        label: Other funding between six months and less than one year
        cite: para 224(4)
        formula: other_half_year + payable_half_year

      - id: other_soon
        label: "Under six months: other funding"
        cite: para 225(1)
        when: {is: from_other_funder}
        unless: [{is: retail_or_small_business_deposit}, {is: operational_deposit}]
        <<: *funding_under_6_months
        factor_pct: 0
        working: true

      - id: payable_soon
        label: "Under six months: other liabilities"
        cite: para 225(1) and (2)
        when: {is: liability_other_than_funding}
        unless: [{head: [equity_capital, reserves]}, {nature: [trade_date, derivative]}]
        <<: *funding_under_6_months
        factor_pct: other_soon.factor_pct
        working: true

      - id: unstable
        number: x
        label: All other liabilities and equity
        cite: para 225(1) and (2)
        formula: other_soon + payable_soon

      - id: derivatives_owed
        label: NSFR derivative liabilities
        cite: para 226
        formula: max(derivative_liabilities - variation_margin_posted, 0)
        working: true

      - id: net_derivative_liabilities
        number: xi
        label: NSFR derivative liabilities net of NSFR derivative assets
        cite: para 225(3)
        formula: max(derivatives_owed - derivative_assets, 0)
        factor_pct: 0
        stricter: lower

      - id: trade_payables
        number: xii
        label: Trade date payables
        cite: para 225(4)
        when: {is: liability_other_than_funding, nature: trade_date}
        factor_pct: 0
        stricter: lower

      - id: available
        number: B
        label: Total available stable funding
        cite: para 220
        formula: >-
          capital + other_capital + long_funding + stable + less_stable + corporate + operational + public + half_year
          + unstable + net_derivative_liabilities + trade_payables
        total: true
        charted: true

      # Required stable funding: on the balance sheet (items i to xxv).
      - id: coins
        heading: Required stable funding
        number: i
        label: Coins and banknotes
        cite: para 230(1)
        when: {funding_need: cash}
        factor_pct: 0
        stricter: higher

      - id: crr
        number: ii
        label: Cash reserve ratio including excess CRR
        cite: para 230(2)
        when: {funding_need: reserve}
        factor_pct: 0
        stricter: higher

      - id: rbi_claims
        number: iii
        label: Claims on RBI of less than six months
        cite: para 230(2)
        when: {funding_need: central_bank}
        <<: *due_in_under_6_months
        factor_pct: 0

      - id: trade_receivables
        number: iv
        label: Trade date receivables
        cite: para 230(3)
        when: {funding_need: trade_date}
        factor_pct: 0
        stricter: higher

      - id: level_1
        number: v
        label: Other unencumbered Level 1 assets
        cite: para 231(1)
        when: {funding_need: level_1}
        of: amount_less_provision
        factor_pct: 5
        stricter: higher

      - id: slr
        number: vi
        label: Unencumbered SLR securities
        cite: para 231(2)
        when: {funding_need: slr}
        of: amount_less_provision
        factor_pct: 5
        stricter: higher

      - id: secured_soon
        number: vii
        label: Loans to financial institutions under six months secured against Level 1 assets
        cite: para 232
        when: {funding_need: secured}
        <<: *due_in_under_6_months
        factor_pct: 10

      - id: financial_soon
        number: viii
        label: All other loans to financial institutions under six months
        cite: para 233(2)
        when: {funding_need: financial}
        <<: *due_in_under_6_months
        factor_pct: 15

      - id: level_2a
        number: ix
        label: Unencumbered Level 2A assets
        cite: para 233(1)
        when: {funding_need: level_2a}
        of: amount_less_provision
        factor_pct: 15
        stricter: higher

      - id: level_2b
        number: x
        label: Unencumbered Level 2B assets
        cite: para 234(1)
        when: {funding_need: level_2b}
        of: amount_less_provision
        factor_pct: 50
        stricter: higher

      - id: pledged_liquid
        number: xi
        label: HQLA encumbered for six months to less than one year
        cite: paras 234(2) and 242(2)
        when: {funding_need: pledged_liquid}
        of: amount_less_provision
        factor_pct: 50
        stricter: higher

      - id: claims_half_year
        label: "Financial claims: of six months to under one year"
        cite: para 234(3)
        when: {funding_need: [financial, secured, central_bank]}
        <<: *due_in_under_a_year
        not_before: 6m
        factor_pct: 50
        working: true

      - id: claims_pledged
        label: "Financial claims: encumbered for six months to under one year"
        cite: para 242(2)
        when: {funding_need: pledged_claim}
        <<: *due_in_under_a_year
        factor_pct: 50
        working: true

      - id: financial_half_year
        number: xii
        label: Loans to financial institutions and central banks between six months and one year
        cite: para 234(3)
        formula: claims_half_year + claims_pledged

      - id: placed
        number: xiii
        label: Deposits held at other financial institutions for operational purposes
        cite: para 234(4)
        when: {funding_need: operational}
        factor_pct: 50
        stricter: higher

      - id: short_loans
        label: "Under one year: loans"
        cite: paras 234(5) and 240
        when: {funding_need: loan}
        <<: *due_in_under_a_year
        factor_pct: 50
        working: true

      - id: short_home_loans
        label: "Under one year: residential mortgages"
        cite: paras 234(5) and 240
        when: {funding_need: home_loan}
        <<: *due_in_under_a_year
        factor_pct: short_loans.factor_pct
        working: true

      - id: short_securities
        label: "Under one year: securities"
        cite: para 234(5)
        when: {funding_need: security}
        of: amount_less_provision
        <<: *due_in_under_a_year
        factor_pct: short_loans.factor_pct
        stricter: higher
        working: true

      - id: short_receivables
        label: "Under one year: receivables"
        cite: para 234(5)
        when: {funding_need: receivable}
        <<: *due_in_under_a_year
        factor_pct: short_loans.factor_pct
        working: true

      - id: short_assets
        number: xiv
        label: All other assets of less than one year
        cite: para 234(5)
        formula: short_loans + short_home_loans + short_securities + short_receivables
        charted: true

      - id: home_loans
        number: xv
        label: Residential mortgages of one year or more at the minimum risk weight
        cite: para 235; Annex II, BLR-7, C.xv
        basis: assumption
        because: Para 235 omits these loans, and the form does not say what the minimum risk weight is.
        says: A home loan is at the minimum risk weight if that is 35% or less.
        when: {funding_need: home_loan, is: low_risk_weight}
        <<: *due_in_a_year_or_more
        factor_pct: 65

      - id: low_weight
        number: xvi
        label: Other loans of one year or more with a risk weight of 35% or less
        cite: para 235
        when: {funding_need: [loan, central_bank], is: low_risk_weight}
        <<: *due_in_a_year_or_more
        factor_pct: 65

      - id: initial_margin
        number: xvii
        label: Assets posted as initial margin or to a default fund
        cite: para 236(1)
        when: {funding_need: initial_margin}
        factor_pct: 85
        stricter: higher

      - id: heavy_loans
        label: "Risk weight over 35%: loans"
        cite: para 236(5)
        when: {funding_need: [loan, central_bank]}
        unless: {is: low_risk_weight}
        <<: *due_in_a_year_or_more
        factor_pct: 85
        working: true

      - id: heavy_home_loans
        label: "Risk weight over 35%: residential mortgages"
        cite: para 236(5)
        when: {funding_need: home_loan}
        unless: {is: low_risk_weight}
        <<: *due_in_a_year_or_more
        factor_pct: heavy_loans.factor_pct
        working: true

      - id: long_loans
        number: xviii
        label: Other performing loans of one year or more with risk weights greater than 35%
        cite: para 236(5)
        formula: heavy_loans + heavy_home_loans
        charted: true

      - id: long_securities
        number: xix
        label: Other securities of one year or more and exchange-traded equities
        cite: para 236(6)
        when: {funding_need: security}
        of: amount_less_provision
        <<: *due_in_a_year_or_more
        factor_pct: 85
        stricter: higher

      - id: commodities
        number: xx
        label: Physical traded commodities including gold
        cite: para 236(7)
        when: {funding_need: commodity}
        factor_pct: 85
        stricter: higher

      - id: long_encumbered
        number: xxi
        label: All assets encumbered for one year or more
        cite: para 237(1)
        when: {funding_need: long_encumbered}
        of: amount_less_provision
        factor_pct: 100
        stricter: higher

      - id: net_derivative_assets
        number: xxii
        label: NSFR derivative assets net of NSFR derivative liabilities
        cite: paras 237(2) and 247
        formula: max(derivative_assets - derivatives_owed, 0)
        factor_pct: 100
        stricter: higher

      - id: derivative_share
        label: The share of derivative liabilities that counts
        cite: para 237(4)
        formula: derivative_liabilities
        factor_pct: 5
        stricter: higher
        working: true

      - id: gross_derivatives
        number: xxiii
        label: 5% of derivative liabilities
        cite: para 237(4)
        formula: derivative_share
        factor_pct: 100
        stricter: higher

      - id: long_financial
        label: "All other assets: long loans to financial institutions"
        cite: para 237(3)
        when: {funding_need: [financial, secured, pledged_claim]}
        <<: *due_in_a_year_or_more
        factor_pct: 100
        working: true

      - id: rest
        label: "All other assets: the rest"
        cite: para 237(3)
        when: {funding_need: [other, receivable]}
        of: amount_less_provision
        <<: *due_in_a_year_or_more
        factor_pct: long_financial.factor_pct
        stricter: higher
        working: true

      - id: overdrawn
        label: Overdrawn deposits
        cite: para 228
        when: {wrong_side: overdrawn}
        working: true

      - id: overdrafts
        label: "All other assets: overdrawn deposits"
        cite: para 237(3)
        formula: max(0 - overdrawn, 0)
        factor_pct: long_financial.factor_pct
        working: true

      # Workings for repo collateral. For each level and term, what was given in repo is set against the securities that
      # the book marks as encumbered for that long. The line `unmarked` adds the further need of any shortfall.
      - id: given_1_half_year
        label: "Collateral given in repo for six months or more: Level 1"
        cite: paras 237(1) and 242
        when: {head: repos, collateral_level: level_1}
        of: [collateral_value, amount]
        not_before: 6m
        dates: contract
        working: true

      - id: marked_1_half_year
        label: "Securities marked as encumbered for six months or more: Level 1"
        cite: para 242
        when: {side: asset, collateral_level: level_1, pledged_for: [six_months, a_year]}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: given_2a_half_year
        label: "Collateral given in repo for six months or more: Level 2A"
        cite: paras 237(1) and 242
        when: {head: repos, collateral_level: level_2a}
        of: [collateral_value, amount]
        not_before: 6m
        dates: contract
        working: true

      - id: marked_2a_half_year
        label: "Securities marked as encumbered for six months or more: Level 2A"
        cite: para 242
        when: {side: asset, collateral_level: level_2a, pledged_for: [six_months, a_year]}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: given_1_year
        label: "Collateral given in repo for a year or more: Level 1"
        cite: paras 237(1) and 242
        when: {head: repos, collateral_level: level_1}
        of: [collateral_value, amount]
        not_before: 1y
        dates: contract
        working: true

      - id: marked_1_year
        label: "Securities marked as encumbered for a year or more: Level 1"
        cite: para 242
        when: {side: asset, collateral_level: level_1, pledged_for: a_year}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: given_2a_year
        label: "Collateral given in repo for a year or more: Level 2A"
        cite: paras 237(1) and 242
        when: {head: repos, collateral_level: level_2a}
        of: [collateral_value, amount]
        not_before: 1y
        dates: contract
        working: true

      - id: marked_2a_year
        label: "Securities marked as encumbered for a year or more: Level 2A"
        cite: para 242
        when: {side: asset, collateral_level: level_2a, pledged_for: a_year}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: given_other_year
        label: "Collateral given in repo for a year or more: other"
        cite: paras 237(1) and 242
        when: {head: repos, collateral_level: [level_2b, other]}
        of: [collateral_value, amount]
        not_before: 1y
        dates: contract
        working: true

      - id: marked_other_year
        label: "Securities marked as encumbered for a year or more: other"
        cite: para 242
        when: {side: asset, collateral_level: [level_2b, other], pledged_for: a_year}
        of: [collateral_value, market_value, amount_less_provision]
        working: true

      - id: unmarked
        label: "All other assets: further need of collateral that no marked security covers"
        cite: paras 237(1) and 242
        basis: assumption
        because: A book may list its repos without marking the securities that were given for them, or for how long.
        says: >-
          Collateral given in a repo is encumbered until the repo ends. This line covers collateral that is not matched
          by securities of the same level that are marked as encumbered for that long. If the repo has six months or
          more to run, the factor on that collateral is raised from its usual one to 50%. If the repo has a year or more
          to run, the factor is raised by a further 50 percentage points.
        formula: >-
          max(given_1_half_year - marked_1_half_year, 0) * (pledged_liquid.factor_pct - level_1.factor_pct) / 100
          + max(given_2a_half_year - marked_2a_half_year, 0) * (pledged_liquid.factor_pct - level_2a.factor_pct) / 100
          + (max(given_1_year - marked_1_year, 0) + max(given_2a_year - marked_2a_year, 0) + max(given_other_year
          - marked_other_year, 0)) * (long_encumbered.factor_pct - pledged_liquid.factor_pct) / 100
        factor_pct: long_financial.factor_pct
        working: true

      - id: other_assets
        number: xxiv
        label: All other assets including non-performing loans and fixed assets
        cite: para 237(3)
        formula: long_financial + rest + overdrafts + unmarked
        charted: true

      - id: restructured
        number: xxv
        label: All restructured standard loans
        cite: para 237(5)
        when: {funding_need: restructured}
        factor_pct: 100
        stricter: higher

      - id: on_balance_sheet
        number: D
        label: "Required stable funding: on balance sheet assets"
        cite: para 229
        formula: >-
          coins + crr + rbi_claims + trade_receivables + level_1 + slr + secured_soon + financial_soon + level_2a
          + level_2b + pledged_liquid + financial_half_year + placed + short_assets + home_loans + low_weight
          + initial_margin + long_loans + long_securities + commodities + long_encumbered + net_derivative_assets
          + gross_derivatives + other_assets + restructured
        total: true

      # Required stable funding: off the balance sheet. Then the total, and the ratio.
      - id: committed
        number: E(i)
        label: Irrevocable and conditionally revocable credit and liquidity facilities
        cite: para 238(1)
        when: {is: commitment, facility: [credit, liquidity]}
        of: face_amount
        factor_pct: 5
        stricter: higher

      - id: contingent
        number: E(ii)
        label: Other contingent funding obligations
        cite: para 238
        formula: revocable + guarantees

      - id: revocable
        number: E(ii)(a)
        label: Unconditionally revocable credit and liquidity facilities
        cite: para 238(2)
        when: {is: commitment, facility: revocable}
        of: face_amount
        factor_pct: 5
        stricter: higher

      - id: guarantees
        number: E(ii)(b), (c)
        label: Guarantees, letters of credit and trade finance obligations
        in_parts: true
        cite: para 238(4)
        when: {head: guarantees}
        of: face_amount
        stricter: higher
        factor_pct: 3

      - id: non_contractual
        number: E(iii)
        label: Non-contractual obligations
        cite: para 238(3)
        formula: stood_behind

      - id: stood_behind
        number: E(iii)(a) to (c)
        label: "Debt repurchases, structured products and managed funds"
        spellings: [Potential requests for debt repurchases, Structured products, Managed funds]
        in_parts: true
        cite: para 238(3)
        formula: non_contractual_obligations
        factor_pct: 5
        stricter: higher

      - id: off_balance_sheet
        number: F
        label: "Required stable funding: off balance sheet items"
        cite: para 238
        formula: committed + contingent + non_contractual
        total: true

      - id: required
        number: G
        label: Total required stable funding
        cite: para 229
        formula: on_balance_sheet + off_balance_sheet
        total: true
        charted: true

      - id: ratio
        number: H
        label: Net stable funding ratio
        spellings: [NSFR]
        cite: paras 208 and 211
        kind: per_cent
        formula: 100 * available / required
        total: true

      # The public table, which regroups the figures above.
      - id: public_capital
        form: Public disclosure of the net stable funding ratio
        number: "1"
        label: Capital
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_regulatory + public_instruments

      - id: public_regulatory
        number: "2"
        label: Regulatory capital
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: capital

      - id: public_instruments
        number: "3"
        label: Other capital instruments
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: other_capital

      - id: public_retail
        number: "4"
        label: Retail deposits and deposits from small business customers
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_stable + public_less_stable

      - id: public_stable
        number: "5"
        label: Stable deposits
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: stable + long_stable

      - id: public_less_stable
        number: "6"
        label: Less stable deposits
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: less_stable + long_less_stable

      - id: public_wholesale
        number: "7"
        label: Wholesale funding
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_operational + public_other_wholesale

      - id: public_operational
        number: "8"
        label: Operational deposits
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: operational

      - id: public_other_wholesale
        number: "9"
        label: Other wholesale funding
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: long_wholesale + corporate + public + other_half_year + other_soon

      - id: public_other_liabilities
        number: "10"
        label: Other liabilities
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_derivative_liabilities + public_rest_liabilities

      - id: public_derivative_liabilities
        number: "11"
        label: NSFR derivative liabilities
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: net_derivative_liabilities

      - id: public_rest_liabilities
        number: "12"
        label: All other liabilities and equity not included in the above categories
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: long_other + payable_half_year + payable_soon + trade_payables

      - id: public_available
        number: "13"
        label: Total ASF
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_capital + public_retail + public_wholesale + public_other_liabilities
        total: true

      - id: public_liquid
        number: "14"
        label: Total NSFR high-quality liquid assets (HQLA)
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: coins + crr + level_1 + slr + level_2a + level_2b + pledged_liquid

      - id: public_placed
        number: "15"
        label: Deposits held at other financial institutions for operational purposes
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: placed

      - id: public_performing
        number: "16"
        label: Performing loans and securities
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_secured + public_financial + public_loans + public_mortgages + public_securities

      - id: public_secured
        number: "17"
        label: Performing loans to financial institutions secured by Level 1 HQLA
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: secured_soon

      - id: public_financial
        number: "18"
        label: Performing loans to financial institutions secured by non-Level 1 HQLA and unsecured
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: financial_soon + financial_half_year + long_financial

      - id: public_loans
        number: "19"
        label: >-
          Performing loans to non-financial corporate, retail and small business clients, sovereigns, central banks and
          PSEs
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: rbi_claims + short_loans + low_weight + heavy_loans

      - id: public_low_weight
        number: "20"
        label: Of which with a risk weight of 35% or less
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: low_weight

      - id: public_mortgages
        number: "21"
        label: Performing residential mortgages
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: short_home_loans + home_loans + heavy_home_loans

      - id: public_low_mortgages
        number: "22"
        label: Of which with a risk weight of 35% or less
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: home_loans

      - id: public_securities
        number: "23"
        label: Securities that are not in default and do not qualify as HQLA
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: short_securities + long_securities

      - id: public_other_assets
        number: "24"
        label: Other assets
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: >-
          public_commodities + public_margin + public_derivative_assets + public_gross_derivatives + public_rest_assets

      - id: public_commodities
        number: "25"
        label: Physical traded commodities including gold
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: commodities

      - id: public_margin
        number: "26"
        label: Assets posted as initial margin and contributions to default funds of CCPs
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: initial_margin

      - id: public_derivative_assets
        number: "27"
        label: NSFR derivative assets
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: net_derivative_assets

      - id: public_gross_derivatives
        number: "28"
        label: NSFR derivative liabilities before deduction of variation margin posted
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: gross_derivatives

      - id: public_rest_assets
        number: "29"
        label: All other assets not included in the above categories
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: trade_receivables + short_receivables + long_encumbered + rest + overdrafts + unmarked + restructured

      - id: public_off
        number: "30"
        label: Off-balance sheet items
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: off_balance_sheet

      - id: public_required
        number: "31"
        label: Total RSF
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        formula: public_liquid + public_placed + public_performing + public_other_assets + public_off
        total: true

      - id: public_ratio
        number: "32"
        label: Net stable funding ratio (%)
        spellings: [NSFR]
        source: RBI Bank Financial Statements Directions 2025
        cite: para 10(2)(iii)
        kind: per_cent
        formula: 100 * public_available / public_required
        restates: ratio
        total: true

    limits:
      - id: nsfr
        title: Net stable funding ratio
        cite: para 211
        line: ratio
        at_least: 100
        nil_base: pass
        cured_by: funding of a year or more

    examples:
      - name: funding of each kind, on the last day before six months and a year, and on those days
        given:
          - {head: equity_capital, amount: 100}
          - {head: provisions, amount: 100, maturity_date: +10y}
          - {head: lower_tier2_debt, amount: 100, maturity_date: +1y}
          - {head: lower_tier2_debt, amount: 200, maturity_date: +1y-1d, counterparty: bank}
          - {head: redeemable_cumulative_preference, amount: 100, maturity_date: +2y}
          - {head: term_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes",
             non_callable: "yes", maturity_date: +1y}
          - {head: term_deposits, amount: 300, insured_amount: 100, counterparty: person, relationship: "yes",
             non_callable: "yes", maturity_date: +1y-1d}
          - {head: current_deposits, amount: 100, counterparty: corporate}
          - {head: current_deposits, amount: 100, counterparty: bank, operational: "yes"}
          - {head: current_deposits, amount: 100, counterparty: pse}
          - {head: interbank_borrowings, amount: 400, maturity_date: +6m}
          - {head: interbank_borrowings, amount: 800, maturity_date: +6m-1d}
          - {head: other_liabilities, amount: 100, maturity_date: +1d, nature: trade_date}
        settings: {company: {derivative_liabilities: 2000, variation_margin_posted: 100, derivative_assets: 100}}
        then:
          capital: 200
          other_capital: 100
          long_funding: 300
          stable: 95
          less_stable: 180
          half_year: 300
          unstable.unweighted: 900
          available: 1325
          public_available: 1325
          gross_derivatives: 100
          worksheets.nsfr.lines.public_available.by_period.1.value: 900
          worksheets.nsfr.lines.public_available.by_period.2.value: 900
      - name: assets and commitments of each kind
        given:
          - {head: cash, amount: 100}
          - {head: rbi_balances, amount: 100}
          - {head: bank_placements, amount: 100, maturity_date: +6m-1d, counterparty: central_bank}
          - {head: bank_placements, amount: 200, maturity_date: +6m, counterparty: central_bank}
          - {head: other_assets, amount: 100, maturity_date: +1d, nature: trade_date}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_0}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: public_20}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: sovereign_50}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: financial}
          - {head: reverse_repos, amount: 100, maturity_date: +1d, counterparty: bank, collateral: level_1}
          - {head: bank_placements, amount: 100, maturity_date: +6m-1d}
          - {head: bank_placements, amount: 400, maturity_date: +1y-1d}
          - {head: bank_placements, amount: 100, maturity_date: +1y}
          - {head: bank_minimum_balances, amount: 100}
          - {head: term_loans, amount: 100, maturity_date: +1y, counterparty: person, risk_weight: 35, nature: home_loan}
          - {head: term_loans, amount: 100, maturity_date: +1y, counterparty: person, risk_weight: 36, nature: home_loan}
          - {head: term_loans, amount: 100, maturity_date: +1y, counterparty: person, risk_weight: 35}
          - {head: term_loans, amount: 100, maturity_date: +1y-1d, counterparty: person, risk_weight: 100}
          - {head: term_loans, amount: 100, maturity_date: +1y, counterparty: person, nature: restructured}
          - {head: other_assets, amount: 100, nature: initial_margin}
          - {head: other_assets, amount: 100, nature: commodity}
          - {head: fixed_assets, amount: 100}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: credit}
          - {head: loan_commitments, amount: 1, face_amount: 100, facility: revocable}
          - {head: guarantees, amount: 1, face_amount: 100, maturity_date: +1y}
        settings: {company: {derivative_assets: 100, non_contractual_obligations: 100}}
        then:
          financial_half_year: 300
          home_loans: 65
          long_loans: 85
          other_assets: 200
          off_balance_sheet: 18
          required: 1383
          public_required: 1383
      - name: collateral that is not marked is encumbered all the same, from six months and from a year
        given:
          - {head: slr_securities, amount: 10000, maturity_date: +5y, issuer: government}
          - {head: repos, amount: 100, maturity_date: +6m-1d, collateral: level_1}
          - {head: repos, amount: 200, maturity_date: +6m, collateral: level_1}
          - {head: repos, amount: 400, maturity_date: +1y-1d, collateral: level_1}
          - {head: repos, amount: 700, maturity_date: +1y, collateral: level_1, collateral_value: 800}
        then: {required: 1530}
      - name: and so is Level 2A and other collateral
        given:
          - {head: repos, amount: 100, maturity_date: +6m-1d, collateral: level_2a}
          - {head: repos, amount: 200, maturity_date: +6m, collateral: level_2a}
          - {head: repos, amount: 400, maturity_date: +1y-1d, collateral: level_2a}
          - {head: repos, amount: 800, maturity_date: +1y, collateral: level_2a}
          - {head: repos, amount: 1600, maturity_date: +1y-1d, collateral: other}
          - {head: repos, amount: 3200, maturity_date: +1y, collateral: level_2b}
        then: {unmarked: 2490}
      - name: a marked security is not counted twice
        given:
          - {head: slr_securities, amount: 100, maturity_date: +5y, issuer: government, encumbered_until: +1y}
          - {head: repos, amount: 100, maturity_date: +1y, collateral: level_1}
        then: {required: 100}
      - name: a risk weight of 2% is the least
        given: {head: term_loans, amount: 100, maturity_date: +1y, counterparty: person, risk_weight: 2}
        then: {low_weight: 65}
      - name: and one of 1.5 is a fraction
        given: {head: term_loans, amount: 100, maturity_date: +1y, counterparty: person, risk_weight: 1.5}
        then: {refused: risk_weight}
      - name: exactly 100% passes
        given:
          - {head: equity_capital, amount: 1000}
          - {head: fixed_assets, amount: 1000}
        then: {checks.nsfr.status: pass, public_ratio: 100}
      - name: and a rupee less is a breach
        given:
          - {head: equity_capital, amount: 999}
          - {head: fixed_assets, amount: 1000}
        then: {checks.nsfr.status: breach}
