# The liquidity coverage ratio: liquid assets, the flows of the next 30 days and the ratio. Then come the public table,
# the limit and the examples.
#
# How to read a line
#   A line either adds up rows of the book, or works a `formula` on other lines and on figures of the company.
#   number       Its number on the form. A line with `working: true` is only a step, and is not on the form.
#   when         The rows that it takes. All the tests in { } must hold; of a list in [ ], any one is enough.
#   unless       But not these rows.
#   undecided    Rows that may or may not count, which makes the line a range. `settled_by` names the column to give.
#   is: NAME     In a condition, the tests that have this name under `conditions` below.
#   of           What is added up: the first of these that a row has. Without it, the row's amount.
#   view, up_to  Only what the view places within that time; `after` is only what it places later.
#   flows        Principal, unless it says `interest` or `both`.
#   otherwise    Stands in for a formula whose figure the company has not given.
#   factor_pct   The per cent that counts. A list gives it by date.
#   stricter     Which way is the safe one for that factor. If a user's own rulebook moves it the other way, the report
#                raises a doubt.
#   <<: *NAME    The line also has the keys that have this name under `shared` below.
#
# `coverage_class` is no column of the book. liquid-assets.yaml works it out for each row: a kind of liquid asset, a row
# that brings no inflow, or `other`. `wholesale_funding` is worked out in the same way, at the foot of this file.

conditions:
  loan: {head: [term_loans, bills_purchased, leased_assets, bills_rediscounted_held]}

shared:
  flows_of_30_days: &flows_of_30_days {view: lcr, up_to: 30d, flows: both}

columns:
  - {id: secured_funding, kind: choice, values: ["yes", "no"], says: Whether a borrowing is secured.}

views:
  - id: lcr
    of: structural_liquidity
    contractual: true
    buckets:
      - {id: 30d, up_to: 30d, label: The next 30 days}
      - {id: later, label: Later}

worksheets:
  - id: lcr
    title: Liquidity coverage ratio
    cite: Chapter III, opening words; paras 4, 60 to 62 and 75 to 77
    says: >-
      Liquid assets must at least equal the net outflows of the next 30 days. Net outflows are stressed outflows (115%
      of outflows) less stressed inflows (75% of inflows), and the inflows deducted may not exceed 75% of the stressed
      outflows. An asset that is counted as liquid is not also counted as an inflow. Units of open-ended funds count
      only as an inflow. A deposit that can be withdrawn early is assumed to stay until its maturity or option date, and
      the 15% added to outflows is taken to cover any further run-off. The ratio binds a company that takes deposits, or
      whose assets are Rs 5,000 crore or more, either as last audited or in the positions given. It does not bind a core
      investment company.
    note: >-
      Flows are contractual, with interest, and no policy changes them. Undrawn commitments, guarantees and calls for
      collateral, which para 76 lists among the outflows, count only as rows dated within the 30 days.
    applies_to:
      - {deposit_taking: yes, core_investment_company: no}
      - {assets_from_crore: 5000, core_investment_company: no}
      # Unlike Chapter II, this chapter does not go by the last audited balance sheet.
      - {positions_from_crore: 5000, core_investment_company: no}
    # What is no cash is neither a flow nor a liquid asset.
    leaves_out: {adjustment: non_cash}
    lines:
      - id: liquid_cash
        heading: High quality liquid assets
        label: Cash and demand deposits with banks
        cite: paras 68(1) and 72(2)
        when: {coverage_class: liquid-cash}
        of: [market_value, amount_less_provision]
        factor_pct: 100
        stricter: lower

      - id: liquid_government
        label: Government and risk-free sovereign securities
        cite: paras 67, 68(2) and 68(3)
        when: {coverage_class: liquid-government}
        of: [market_value, amount_less_provision]
        factor_pct: 100
        stricter: lower

      - id: liquid_high_grade
        label: Public-sector and high-grade corporate paper
        cite: para 69
        when: {coverage_class: liquid-high-grade}
        of: [market_value, amount_less_provision]
        factor_pct: 85
        stricter: lower

      - id: liquid_lower_grade
        label: Other investment-grade paper and index shares
        cite: para 70
        when: {coverage_class: liquid-lower-grade}
        of: [market_value, amount_less_provision]
        factor_pct: 50
        stricter: lower

      - id: liquid_assets
        label: Liquid assets
        cite: paras 67 to 70
        formula: liquid_cash + liquid_government + liquid_high_grade + liquid_lower_grade

      # Workings for the cap on mandatory securities. The line `over_statutory_cap` has what does not count.
      - id: liquid_cash_held
        label: "Mandatory securities: cash and demand deposits with banks"
        cite: para 71
        when: {coverage_class: liquid-cash, head: mandatory_securities}
        of: [market_value, amount_less_provision]
        factor_pct: liquid_cash.factor_pct
        working: true

      - id: liquid_government_held
        label: "Mandatory securities: government and risk-free sovereign securities"
        cite: para 71
        when: {coverage_class: liquid-government, head: mandatory_securities}
        of: [market_value, amount_less_provision]
        factor_pct: liquid_government.factor_pct
        working: true

      - id: liquid_high_grade_held
        label: "Mandatory securities: public-sector and high-grade corporate paper"
        cite: para 71
        when: {coverage_class: liquid-high-grade, head: mandatory_securities}
        of: [market_value, amount_less_provision]
        factor_pct: liquid_high_grade.factor_pct
        working: true

      - id: liquid_lower_grade_held
        label: "Mandatory securities: other investment-grade paper and index shares"
        cite: para 71
        when: {coverage_class: liquid-lower-grade, head: mandatory_securities}
        of: [market_value, amount_less_provision]
        factor_pct: liquid_lower_grade.factor_pct
        working: true

      - id: statutory
        label: Mandatory securities that are liquid
        cite: para 71
        formula: liquid_cash_held + liquid_government_held + liquid_high_grade_held + liquid_lower_grade_held
        working: true

      - id: mandatory
        label: All mandatory securities
        cite: para 71
        when: {head: mandatory_securities}
        working: true

      - id: required
        label: The required holding
        cite: para 71
        formula: statutory_holding
        otherwise: statutory.unweighted
        if_otherwise: >-
          With no company.statutory_holding, the required holding is taken to be the mandatory securities that are
          liquid, which lets the least of them count.
        working: true

      - id: statutory_cap
        label: Cap on the required holding
        cite: para 71
        formula: required
        factor_pct: 80
        stricter: lower
        working: true

      - id: against_cap
        label: What is held for it
        cite: para 71
        formula: min(statutory.unweighted, statutory_holding)
        otherwise: statutory.unweighted
        working: true

      - id: within_cap
        label: Mandatory securities that count
        cite: para 71
        # The excess bears the average haircut of the holding. The paisa keeps an empty holding from dividing by nothing.
        formula: max(statutory - max(against_cap - statutory_cap, 0) * statutory / max(statutory.unweighted, 0.01), 0)
        working: true

      - id: over_statutory_cap
        label: Less statutory holdings over their cap
        cite: paras 33(2) and 71
        says: Securities that the law requires count only up to 80% of the required holding. A surplus is not mandatory.
        formula: max(statutory - within_cap, 0)
        examples:
          - name: of 130 held against a requirement of 100, 80 and the surplus of 30 count
            given: {head: mandatory_securities, issuer: government, amount: 130, maturity_date: +5y}
            settings: {company: {statutory_holding: 100}}
            then: {liquidity_coverage.stock: 110}
          - name: with no requirement given, the free holding is the requirement
            given:
              - {head: mandatory_securities, issuer: government, amount: 130, maturity_date: +5y}
              - {head: mandatory_securities, amount: 130, issuer: government, maturity_date: +5y, encumbered: "yes"}
            then: {liquidity_coverage.stock: 104}

      # Workings for repo collateral that the book does not mark as encumbered. The line `held_by_repos` has the result.
      - id: repo_cash
        label: Cash raised in repo that may be against these securities
        cite: para 72(2)
        when: {head: repos}
        undecided: {head: repos}
        settled_by: encumbered
        working: true

      - id: marked_securities
        label: Securities marked as encumbered
        cite: para 72(2)
        when: {head: [mandatory_securities, other_securities, reverse_repos], encumbered: "yes"}
        of: [market_value, amount_less_provision]
        working: true

      - id: unmarked_securities
        label: Securities not marked as encumbered
        cite: para 72(2)
        when: {head: [mandatory_securities, other_securities], encumbered: "no"}
        unless: {coverage_class: other}
        of: [market_value, amount_less_provision]
        working: true

      - id: held_by_repos
        label: Less securities that an unmarked repo may hold
        cite: paras 64 and 72(2)
        basis: assumption
        because: A repo's row does not name its collateral, which is encumbered until the repo ends.
        says: >-
          If the cash raised in repos exceeds the securities that are marked as encumbered, the excess may have been
          raised by pledging liquid assets.
        formula: max(min(repo_cash - marked_securities, unmarked_securities), 0)
        examples:
          - name: a repo of 90 may hold all but 10 of the only bond, so there is no verdict
            given:
              - {head: other_securities, issuer: government, amount: 100, maturity_date: +5y}
              - {head: repos, amount: 90, maturity_date: +2m}
              - {head: public_deposits, amount: 50, maturity_date: +1d}
            then:
              liquidity_coverage.stock: 10
              checks.lcr.status: not_evaluated
              checks.lcr.missing: the encumbered column
          - name: one whose collateral is marked takes nothing more
            given:
              - {head: other_securities, issuer: government, amount: 100, maturity_date: +5y}
              - {head: other_securities, issuer: government, amount: 88, market_value: 90, maturity_date: +5y, encumbered: "yes"}
              - {head: repos, amount: 90, maturity_date: +2m}
            then: {liquidity_coverage.stock: 100}
          - name: and no repo holds cash
            given:
              - {head: cash, amount: 100}
              - {head: repos, amount: 90, maturity_date: +2m}
            then: {liquidity_coverage.stock: 100}

      - id: stock
        number: A
        label: Stock of liquid assets
        cite: paras 67 to 72
        formula: liquid_assets - over_statutory_cap - held_by_repos
        total: true

      - id: outflows
        heading: The next 30 days
        number: B
        label: Outflows
        cite: para 76
        when: {side: liability}
        view: lcr
        up_to: 30d
        flows: both
        by: line
        factor_pct: 115
        stricter: higher

      - id: inflows
        number: C
        label: Inflows
        cite: para 76
        when: {side: asset, coverage_class: other}
        view: lcr
        up_to: 30d
        flows: both
        by: line
        factor_pct: 75
        stricter: lower

      - id: inflow_cap
        number: D
        label: Cap on inflows
        cite: para 76
        formula: outflows
        factor_pct: 75
        stricter: lower

      - id: net_outflows
        number: E
        label: Net outflows
        cite: para 76
        formula: outflows - min(inflows, inflow_cap)
        total: true

      - id: ratio
        label: Liquidity coverage
        spellings: [LCR]
        cite: paras 60 to 62
        kind: per_cent
        formula: 100 * stock / net_outflows
        total: true

      - id: withdrawable_deposits
        label: Deposits that can be withdrawn early, and are assumed to stay
        cite: paras 63(1) and 76
        basis: assumption
        because: >-
          The text names a run-off of deposits, and gives no rate for it but the 15% that it adds to all outflows.
        says: >-
          Deposits due after 30 days are no outflow of the coverage ratio, even if they can be withdrawn now or when a
          lock-in ends.
        when: {head: [public_deposits, inter_corporate_deposits], withdrawable: "yes"}
        view: lcr
        after: 30d
        examples:
          - name: one that matures on the thirtieth day is an outflow, and the other is shown apart
            given:
              - {head: public_deposits, amount: 100, maturity_date: +30d, withdrawable: "yes"}
              - {head: public_deposits, amount: 900, maturity_date: +31d, lock_in_date: -1m}
              - {head: public_deposits, amount: 5000, maturity_date: +31d}
            then: {withdrawable_deposits: 900, liquidity_coverage.stressed_outflows: 115}

      # The public table, which regroups the figures above.
      - id: public_liquid
        form: Public disclosure of the liquidity coverage ratio
        averaged: true
        itemised: true
        number: "1"
        label: Total high quality liquid assets (HQLA)
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        basis: assumption
        because: The template averages 90 days, and a book does not show which funding is secured.
        says: >-
          The public table is for this one day. Unless secured_funding says otherwise, commercial paper, inter-corporate
          deposits and other borrowings are unsecured, and the rest secured.
        formula: liquid_cash + liquid_government + liquid_high_grade + liquid_lower_grade

      - id: public_deposits
        number: "2"
        label: Deposits (for deposit taking companies)
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {head: public_deposits}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_unsecured
        number: "3"
        label: Unsecured wholesale funding
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {wholesale_funding: unsecured}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_secured
        number: "4"
        label: Secured wholesale funding
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {wholesale_funding: secured}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_additional
        number: "5"
        label: Additional requirements
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        formula: public_derivatives + public_debt_products + public_facilities

      - id: public_derivatives
        number: (i)
        label: Outflows related to derivative exposures and other collateral requirements
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {side: liability, head: [fx_swaps_sell_buy, interest_rate_swaps, fras]}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_debt_products
        number: (ii)
        label: Outflows related to loss of funding on debt products
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {head: bills_rediscounted}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_facilities
        number: (iii)
        label: Credit and liquidity facilities
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {head: loan_commitments}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_contractual
        number: "6"
        label: Other contractual funding obligations
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {side: liability, balance_sheet: "yes", wholesale_funding: neither}
        unless: {head: [public_deposits, bills_rediscounted]}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_contingent
        number: "7"
        label: Other contingent funding obligations
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {side: liability, balance_sheet: "no"}
        unless: {head: [fx_swaps_sell_buy, interest_rate_swaps, fras, loan_commitments]}
        <<: *flows_of_30_days
        factor_pct: outflows.factor_pct

      - id: public_outflows
        number: "8"
        label: Total cash outflows
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        formula: >-
          public_deposits + public_unsecured + public_secured + public_additional + public_contractual
          + public_contingent
        total: true

      - id: public_lent
        number: "9"
        label: Secured lending
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {head: reverse_repos, coverage_class: other}
        <<: *flows_of_30_days
        factor_pct: inflows.factor_pct

      - id: public_performing
        number: "10"
        label: Inflows from fully performing exposures
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {is: loan, coverage_class: other}
        <<: *flows_of_30_days
        factor_pct: inflows.factor_pct

      - id: public_other_inflows
        number: "11"
        label: Other cash inflows
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        when: {side: asset, coverage_class: other}
        unless: [{head: reverse_repos}, {is: loan}]
        <<: *flows_of_30_days
        factor_pct: inflows.factor_pct

      - id: public_inflows
        number: "12"
        label: Total cash inflows
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        formula: public_lent + public_performing + public_other_inflows
        total: true

      - id: public_stock
        number: "13"
        label: Total HQLA
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        formula: public_liquid - over_statutory_cap - held_by_repos
        total: true

      - id: public_net
        number: "14"
        label: Total net cash outflows
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        formula: max(public_outflows - public_inflows, public_outflows * (100 - inflow_cap.factor_pct) / 100)
        total: true

      - id: public_ratio
        number: "15"
        label: Liquidity coverage ratio (%)
        spellings: [LCR]
        source: RBI NBFC Financial Statements Directions 2025
        cite: para 22(23)
        kind: per_cent
        formula: 100 * public_stock / public_net
        restates: ratio
        total: true

    limits:
      - id: lcr
        title: Liquidity coverage ratio
        cite: paras 60 to 62
        line: ratio
        at_least: 100
        nil_base: pass
        cured_by: liquid assets, after haircuts

    examples:
      - name: cash of 85 just covers 115 going out and 30 coming in on the thirtieth day
        given:
          - {head: cash, amount: 85}
          - {head: bonds, amount: 100, maturity_date: +30d}
          - {head: bonds, amount: 900, maturity_date: +31d}
          - {head: bank_placements, amount: 40, maturity_date: +30d}
        settings: {company: {deposit_taking: yes}}
        then:
          checks.lcr.value: 100
          checks.lcr.status: pass
          checks.lcr.headroom: 0
          public_ratio: 100
          public_secured: 115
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
        settings: {company: {deposit_taking: no, total_assets: 48000000000}}
        then: {liquidity_coverage.applies: "yes"}
      - name: but not a paisa short of it
        given: {head: cash, amount: 49999999999.99}
        settings: {company: {deposit_taking: no, total_assets: 48000000000}}
        then: {liquidity_coverage.applies: "no"}
      - name: fund units are an inflow, and no liquid asset
        given: {head: open_ended_funds, amount: 100, defeasance_days: 1}
        then: {liquidity_coverage.stock: 0, liquidity_coverage.stressed_inflows: 75}
      - name: a core investment company is not bound
        given: {head: cash, amount: 1}
        settings: {company: {core_investment_company: yes, total_assets: 50000000000}}
        then: {liquidity_coverage.applies: "no"}
      - name: a security of unknown issuer could cover the outflows, so there is no verdict
        given:
          - {head: other_securities, amount: 115, maturity_date: +2y}
          - {head: public_deposits, amount: 100, maturity_date: +1d}
        then: {checks.lcr.status: not_evaluated, checks.lcr.missing: the issuer column}
      - name: a bond with a blank rating is in doubt
        given: {head: other_securities, amount: 100, issuer: corporate, maturity_date: +2y}
        then: {liquidity_coverage.in_doubt: 100, liquidity_coverage.stock: 0}

classes:
  - id: wholesale_funding
    source: RBI NBFC Financial Statements Directions 2025
    cite: para 22(23)
    says: Whether a borrowing is shown as secured in the public table.
    otherwise: unsecured
    cases:
      - id: not-wholesale
        is: neither
        unless:
          head: [commercial_paper, inter_corporate_deposits, other_borrowings, bonds, term_borrowings, refinance,
                 working_capital_borrowings, repos]
      - id: unsecured-by-head
        is: unsecured
        when: {secured_funding: none, head: [commercial_paper, inter_corporate_deposits, other_borrowings]}
      - {id: secured-by-head, is: secured, when: {secured_funding: none}}
      - {id: secured-as-marked, is: secured, when: {secured_funding: "yes"}}
    examples:
      - name: paper is unsecured, and so is a bond that is marked so
        given:
          - {head: commercial_paper, amount: 100, maturity_date: +1d}
          - {head: bonds, amount: 200, maturity_date: +1d, secured_funding: "no"}
          - {head: bonds, amount: 400, maturity_date: +1d}
        then: {worksheets.lcr.lines.public_unsecured.unweighted.value: 300}
