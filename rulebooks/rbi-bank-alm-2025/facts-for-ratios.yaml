# What the coverage and stable funding ratios and the rate shocks need to know of a row, and of the bank.
#   columns   Further columns that a book may have.
#   inputs    Further figures that alm.yaml may give under `company`.
#   classes   Facts that are worked out for each row. A row takes the first of the `cases` that it meets, and gets the
#             word under that case's `is`. If it meets none, it gets the word under `otherwise`.
# Inside a condition, `is: NAME` stands for the tests that have this name under `conditions`.

conditions:
  deposit_or_borrowing:
    head: [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, call_borrowings,
           interbank_borrowings, refinance, other_borrowings, bills_rediscounted, repos, ipdi,
           perpetual_noncumulative_preference, perpetual_cumulative_preference, redeemable_cumulative_preference,
           redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]
  non_slr_security_or_share: {head: [non_slr_securities, equity_investments]}

shared:
  # An amount that is taken as nil if it is not given, except in a book that has derivatives.
  nil_unless_there_are_derivatives: &nil_unless_there_are_derivatives
    kind: money
    at_least: 0
    default: 0
    needed_for:
      - head: [interest_rate_swaps, currency_swaps, fras, interest_rate_futures, interest_rate_options,
               fx_swaps_buy_sell, fx_swaps_sell_buy]
      - {nature: derivative}
  nil_unless_given: &nil_unless_given {kind: money, at_least: 0, default: 0}

columns:
  - id: counterparty
    kind: choice
    values: [person, small_business, corporate, trust_or_firm, sovereign, pse, mdb, development_bank, central_bank,
             bank, other_financial, vehicle]
    says: >-
      Who the depositor, lender or borrower is. A small business is one that the bank manages as retail. A vehicle is a
      hedge fund, money market fund, conduit or special purpose entity.
  - {id: insured_amount, kind: money, times_amount: [0, 2], says: The part of a deposit that DICGC covers.}
  - id: relationship
    kind: choice
    values: ["yes", "no"]
    says: Whether it is a salary, transactional or relationship account.
  - id: transactional
    kind: choice
    values: ["yes", "no"]
    says: Whether a savings account carries regular transactions, such as a salary, or bears no interest.
  - {id: digital, kind: choice, values: ["yes", "no"], says: "Whether it can be moved by internet, mobile or UPI."}
  - id: non_callable
    kind: choice
    values: ["yes", "no"]
    default: "no"
    says: >-
      Whether a term deposit cannot be withdrawn early, or a loan prepaid, or only at a penalty well above the interest.
  - id: operational
    kind: choice
    values: ["yes", "no"]
    says: >-
      Whether a deposit taken or placed is held for clearing, custody or cash management. A blank is no, except on a
      current account with a bank.
  - id: lien
    kind: choice
    values: ["no", loan, undrawn_limit]
    default: "no"
    says: What a deposit is pledged for. It is `loan` only for the part that a loan running past 30 days covers.
  - {id: risk_weight, kind: number, fraction_under: 2, says: "A loan's risk weight, in per cent."}
  - id: face_amount
    kind: money
    times_amount: [0.5, 100000]
    says: >-
      The whole undrawn amount of a commitment or guarantee. The row's amount column holds only the part that is
      expected to be drawn.
  - id: facility
    kind: choice
    values: [credit, liquidity, revocable]
    says: "The kind of commitment. A revocable one can be cancelled unconditionally."
  - id: collateral
    kind: choice
    values: [level_1, level_2a, level_2b, other, margin]
    says: "What backs a repo or reverse repo. A margin loan on other collateral is `margin`."
  - id: collateral_value
    kind: money
    times_amount: [0.2, 5]
    says: "Its market value, less any margin of RBI's. Default: the cash amount."
  - id: state_loan
    kind: choice
    values: ["yes", "no"]
    default: "no"
    says: Whether a government security is a state's, which bears a higher margin than the central government's.
  - {id: encumbered_until, kind: date, says: When an encumbered asset is released.}
  - id: nature
    kind: choice
    values: [usual, home_loan, restructured, receivable, trade_date, initial_margin, commodity, derivative]
    default: usual
    says: >-
      What sets an item apart. A receivable is a financial one. A derivative's value in the books is given under
      `company` instead.
  - id: small_business_funding
    kind: money
    says: All that the row's customer has placed with the bank.
    customer_total:
      when: {counterparty: small_business, negative_amount: "no", is: deposit_or_borrowing}

inputs:
  - id: derivative_outflows
    <<: *nil_unless_there_are_derivatives
    says: Net payments on derivatives within 30 days.
  - {id: derivative_inflows, <<: *nil_unless_there_are_derivatives, says: Net receipts on derivatives within 30 days.}
  - id: downgrade_calls
    <<: *nil_unless_there_are_derivatives
    says: Collateral and cash that a downgrade by three notches would call.
  - id: collateral_look_back
    <<: *nil_unless_there_are_derivatives
    says: The largest net flow of collateral in 30 days of the last 24 months.
  - {id: collateral_posted, <<: *nil_unless_there_are_derivatives, says: Collateral posted that is not of level 1.}
  - {id: collateral_excess, <<: *nil_unless_there_are_derivatives, says: Excess collateral held that could be recalled.}
  - {id: collateral_due, <<: *nil_unless_there_are_derivatives, says: Collateral that is due and not yet called.}
  - id: collateral_substitutable
    <<: *nil_unless_there_are_derivatives
    says: Liquid collateral held that could be swapped for other assets.
  - id: derivative_assets
    <<: *nil_unless_there_are_derivatives
    says: The replacement cost of derivatives of positive value, less cash variation margin received.
  - id: derivative_liabilities
    <<: *nil_unless_there_are_derivatives
    says: The replacement cost of derivatives of negative value, before variation margin.
  - {id: variation_margin_posted, <<: *nil_unless_there_are_derivatives, says: Variation margin that the bank has posted on derivatives of negative value.}
  - {id: conduit_paper_due, <<: *nil_unless_given, says: Asset-backed paper and conduits' debt due within 30 days.}
  - {id: asset_backed_due, <<: *nil_unless_given, says: Asset-backed securities due within 30 days.}
  - id: non_contractual_obligations
    <<: *nil_unless_given
    says: Buy-backs, structured products and funds that the bank would stand behind.
  - id: obligations_to_lend
    <<: *nil_unless_given
    says: >-
      Funds promised within 30 days to retail and non-financial corporate clients, beyond the facilities in the book.
  - id: untransferable_liquid_assets
    <<: *nil_unless_given
    says: Surplus liquid assets that cannot be moved within the group.

classes:
  - id: wrong_side
    cite: paras 157, 158, 220 and 228
    basis: assumption
    because: The text weights outstanding balances, and does not say what becomes of an account that has changed sides.
    says: >-
      A customer's overdrawn deposit account is treated as an advance. It is not netted against other deposits, either
      for run-off or for available stable funding, and it needs full stable funding itself. A cash credit account with a
      credit balance, or the bank's own overdrawn account with another bank, is treated as a liability that is due at
      once and in full.
    note: Give such an account under the head that it now belongs to, and it has that head's factor.
    otherwise: "no"
    cases:
      - id: overdrawn-deposit
        is: overdrawn
        when: {head: [current_deposits, savings_deposits, term_deposits], negative_amount: "yes", adjustment: none}
      - id: account-in-credit
        is: owed
        when:
          head: [cash_credit, bank_current_accounts, bank_minimum_balances]
          negative_amount: "yes"
          adjustment: none
    examples:
      - name: one company's overdraft is not set against another's deposit
        given:
          - {head: current_deposits, amount: 1000, counterparty: corporate}
          - {head: current_deposits, amount: -300, counterparty: corporate}
        then:
          worksheets.lcr.lines.outflows.value: 400
          worksheets.nsfr.lines.available.value: 500
          worksheets.nsfr.lines.required.value: 300
          worksheets.concentration.lines.deposits.value: 1000
      - name: an overdrawn account with a bank is an outflow, even if it is operational
        given:
          - {head: bank_current_accounts, amount: 1000, operational: "yes"}
          - {head: bank_current_accounts, amount: -300, operational: "yes"}
        then: {worksheets.lcr.lines.outflows.value: 300, worksheets.nsfr.lines.required.value: 500}

  - id: is_operational
    cite: paras 170(2)(iv) to (vii) and 234(4)
    basis: assumption
    because: An extract may not say what a balance is held for.
    says: >-
      A deposit taken is not operational unless it is so marked, which is the stricter reading. Nor is money lent or
      placed for a term, since it is placed for its interest. An unmarked current account with a bank may be either.
    otherwise: "no"
    cases:
      - {id: operational-unmarked, is: "no", when: {operational: none}, unless: {head: bank_current_accounts}}
      - {id: operational-marked, is: "yes", when: {operational: "yes"}}
    examples:
      - name: an unmarked current account brings all or nothing, and needs 15% or 50%
        given: {head: bank_current_accounts, amount: 100}
        then:
          worksheets.lcr.lines.inflows.low: 0
          worksheets.lcr.lines.inflows.high: 100
          worksheets.nsfr.lines.required.low: 15
          worksheets.nsfr.lines.required.high: 50

  - id: in_default
    cite: paras 186, 236(6) and 237(3)
    basis: assumption
    because: The text does not define default, and an extract may still class such a row as standard.
    says: >-
      An asset is in default if it is rated D or is more than 90 days overdue, and a security if anything on it is
      overdue.
    otherwise: "no"
    cases:
      - {id: default-rated, is: "yes", when: {rating: D}, unless: {rating: none}}
      - {id: default-long-overdue, is: "yes", when: {overdue_days: {over: 90}}}
      - id: default-not-a-security
        is: "no"
        unless: {head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments]}
      - id: default-overdue
        is: "yes"
        when: [{maturity_date: past}, {overdue_amount: given}, {overdue_days: {over: 0}}]
    examples:
      - name: a bond in default is no liquid asset and no inflow, and needs full stable funding
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +10d, issuer: financial, rating: D}
          - {head: non_slr_securities, amount: 200, maturity_date: +2y, issuer: public_20, overdue_days: 1}
          - {head: slr_securities, amount: 400, maturity_date: -1m, issuer: government}
          - {head: non_slr_securities, amount: 800, maturity_date: +2y, issuer: corporate, rating: D, nature: initial_margin}
        then:
          worksheets.lcr.lines.level_2a.value: 0
          worksheets.lcr.lines.inflows.value: 0
          worksheets.nsfr.lines.required.value: 1500
      - name: a loan is in default from its ninety-first day overdue
        given:
          - {head: term_loans, amount: 100, maturity_date: +3m, counterparty: person, overdue_days: 90}
          - {head: term_loans, amount: 200, maturity_date: +3m, counterparty: person, overdue_days: 91}
        then: {worksheets.nsfr.lines.required.value: 250}

  - id: funder
    cite: paras 162, 166, 167 and 169
    says: Who provides a deposit or borrowing.
    otherwise: financial
    cases:
      - {id: not-funding, is: nobody, unless: {is: deposit_or_borrowing}}
      - {id: funder-overdrawn, is: overdrawn, cite: para 157, when: {wrong_side: overdrawn}}
      - {id: funder-banks, is: financial, when: {head: [call_borrowings, interbank_borrowings], counterparty: none}}
      - {id: funder-central-bank, is: central_bank, when: {counterparty: central_bank}}
      - {id: funder-person, is: retail, cite: para 162, when: {counterparty: person}}
      - id: funder-small-business
        is: small_business
        cite: para 167
        says: A small business counts as one while all its funding is at most Rs 7.5 crore.
        when: {counterparty: small_business, small_business_funding: {up_to: 75000000}}
      - id: funder-corporate
        is: corporate
        cite: paras 166 and 167
        basis: assumption
        because: The text does not say what a small business is once it passes the threshold.
        says: A small business with more than Rs 7.5 crore is a non-financial corporate.
        when: {counterparty: [small_business, corporate]}
      - {id: funder-trust, is: corporate, cite: para 169(1), since: 2026-04-01, when: {counterparty: trust_or_firm}}
      - {id: funder-public, is: public, when: {counterparty: [sovereign, pse, mdb]}}
      - {id: funder-development-bank, is: development_bank, cite: para 224(3), when: {counterparty: development_bank}}
    examples:
      - name: two accounts of Rs 7.5 crore in all are a small business's, and a rupee more is a corporate's
        given:
          - {head: current_deposits, amount: 70000000, counterparty: small_business, relationship: "no", digital: "no", customer: A}
          - {head: current_deposits, amount: 5000000, counterparty: small_business, relationship: "no", digital: "no", customer: A}
          - {head: current_deposits, amount: 70000000, counterparty: small_business, relationship: "no", digital: "no", customer: B}
          - {head: current_deposits, amount: 5000001, counterparty: small_business, relationship: "no", digital: "no", customer: B}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.small_less_stable.value: 7500000, worksheets.lcr.lines.corporate.value: 30000000.40}
      - name: a trust runs off in full until March 2026
        given: {head: current_deposits, amount: 100, counterparty: trust_or_firm}
        settings: {prepare: [lcr], as_of: 2026-03-31}
        then: {worksheets.lcr.lines.outflows.value: 100}
      - name: and at 40% from April
        given: {head: current_deposits, amount: 100, counterparty: trust_or_firm}
        settings: {prepare: [lcr], as_of: 2026-04-01}
        then: {worksheets.lcr.lines.outflows.value: 40}

  - id: can_be_withdrawn
    cite: paras 162, 166 and 221(3)
    basis: assumption
    because: An extract may say both that a deposit is non-callable and that it can be withdrawn.
    says: >-
      A term deposit can be withdrawn at once, unless it is marked non_callable and is neither withdrawable nor in a
      lock-in. So can a certificate of deposit or a borrowing that is withdrawable or in a lock-in.
    otherwise: "no"
    cases:
      - id: withdrawable-deposit
        is: "yes"
        when: [{head: term_deposits, non_callable: "no"}, {head: term_deposits, withdrawable: "yes"}]
      - id: withdrawable-borrowing
        is: "yes"
        when:
          head: [certificates_of_deposit, call_borrowings, interbank_borrowings, refinance, other_borrowings]
          withdrawable: "yes"
    examples:
      - name: a borrowing that its lender may recall runs off, and is no stable funding
        given: {head: interbank_borrowings, amount: 100, maturity_date: +3y, coupon: 0, withdrawable: "yes"}
        then: {worksheets.lcr.lines.outflows.value: 100, worksheets.nsfr.lines.available.value: 0}
      - name: a lock-in shows that it can be withdrawn
        given: {head: term_deposits, amount: 100, maturity_date: +3y, counterparty: bank, non_callable: "yes",
                lock_in_date: +10d}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.outflows.value: 100}

  - id: pledged
    cite: paras 124, 125 and 127
    says: >-
      An asset is encumbered if it is so marked, has a date of release to come, or is posted as margin. A balance or
      security in a lock-in cannot be used either, nor can money with a bank whose lock-in runs past 30 days.
    otherwise: "no"
    cases:
      - {id: pledged-marked, is: "yes", when: [{encumbered: "yes"}, {nature: initial_margin}]}
      - {id: pledged-until, is: "yes", when: {encumbered_until: future}, unless: {encumbered_until: none}}
      - id: pledged-locked
        is: locked
        when:
          - head: [cash, rbi_balances, rbi_excess_balances, slr_securities, non_slr_securities, recapitalisation_bonds,
                   equity_investments]
            lock_in_date: future
          - {head: [bank_current_accounts, call_lending, bank_placements], days_to_lock_in_date: {over: 30}}
      - {id: pledged-no-date, is: "no", when: {encumbered_until: none}}
    examples:
      - name: shares in a lock-in are not liquid, and money with a bank comes in only if it is free within 30 days
        given:
          - {head: equity_investments, amount: 100, issuer: index_equity, listed: "yes", lock_in_date: +1d}
          - {head: call_lending, amount: 200, lock_in_date: +30d}
          - {head: call_lending, amount: 400, lock_in_date: +31d}
        then: {worksheets.lcr.lines.level_2b.value: 0, worksheets.lcr.lines.inflows.value: 200}
      - name: only the cash that has been released counts, and bullion is no cash
        given:
          - {head: cash, amount: 100, encumbered_until: -1d}
          - {head: cash, amount: 200, encumbered_until: +1d}
          - {head: cash, amount: 400, nature: initial_margin}
          - {head: cash, amount: 800, nature: commodity}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.cash.value: 100}

  - id: pledged_for
    cite: para 242
    says: How long an asset stays encumbered, or in its lock-in.
    otherwise: under_six_months
    cases:
      - id: pledged-for-a-year
        is: a_year
        when:
          - {pledged: "yes", months_to_encumbered_until: {from: 12}}
          - {pledged: ["yes", locked], months_to_lock_in_date: {from: 12}}
      - id: pledged-for-six-months
        is: six_months
        when:
          - {pledged: "yes", months_to_encumbered_until: {from: 6}}
          - {pledged: ["yes", locked], months_to_lock_in_date: {from: 6}}
    examples:
      - name: a balance with RBI needs 50% from six months of lock-in, and 100% from a year
        given:
          - {head: rbi_excess_balances, amount: 100, lock_in_date: +6m-1d}
          - {head: rbi_excess_balances, amount: 200, lock_in_date: +6m}
          - {head: rbi_excess_balances, amount: 400, lock_in_date: +1y-1d}
          - {head: rbi_excess_balances, amount: 800, lock_in_date: +1y}
        then: {worksheets.nsfr.lines.required.value: 1100, worksheets.lcr.lines.level_1.value: 0}
      - name: a reserve that is kept with RBI until a contract ends in nine months
        given: {head: rbi_balances, amount: 100, encumbered_until: +9m}
        then: {worksheets.nsfr.lines.required.value: 50, worksheets.lcr.lines.level_1.value: 0}

  - id: level
    cite: paras 141, 143 and 144
    says: The level of liquid assets that a performing security belongs to, pledged or not.
    note: >-
      A1+ is read as the short-term equal of AA- or better, and A1 to A3 as those of A+ to BBB-. Paper of a bank,
      financial institution or NBFC has the issuer financial, and subordinated or structured paper the issuer other.
    otherwise: illiquid
    cases:
      - id: level-impaired
        is: illiquid
        unless: {asset_class: standard, head: [slr_securities, non_slr_securities, equity_investments]}
      - {id: level-overdue, is: illiquid, cite: paras 115 and 143(1), when: {in_default: "yes"}}
      - id: level-financial-borrower
        is: illiquid
        cite: paras 143(2) and 144(2)
        basis: assumption
        because: An extract may call the issuer a company, and yet name a financial institution as the counterparty.
        says: >-
          A company's paper is no liquid asset if its counterparty is a bank, another financial institution or a
          vehicle.
        when:
          is: non_slr_security_or_share
          issuer: [corporate, index_equity]
          counterparty: [bank, other_financial, vehicle]
        unless: {is: non_slr_security_or_share, counterparty: none}
      - id: level-index-shares
        is: index_shares
        cite: para 144(2)(ii)
        when: {head: equity_investments, issuer: index_equity}
      - {id: level-other-shares, is: illiquid, when: {head: equity_investments}}
      - id: level-government
        is: government
        cite: para 141(3) and (4)
        basis: assumption
        because: An extract may not give a security's market value.
        says: A liquid asset with no market_value is taken at its amount net of provisions.
        when: {issuer: government}
      - {id: level-foreign-sovereign, is: foreign_sovereign, cite: para 141(5), when: {issuer: sovereign_0}}
      - {id: level-public, is: public, cite: para 143(2)(i), when: {issuer: public_20}}
      - {id: level-bonds, is: high_bonds, cite: para 143(2)(ii), when: {issuer: corporate, rating: [AAA, AA+, AA, AA-]}}
      - {id: level-paper, is: high_paper, cite: para 143(2)(iii), when: {issuer: corporate, rating: A1+}}
      - {id: level-weaker-sovereign, is: weaker_sovereign, cite: para 144(2)(i), when: {issuer: sovereign_50}}
      - id: level-lower-debt
        is: lower_debt
        cite: para 144(2)(iii)
        when: {issuer: corporate, rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]}
    examples:
      - name: a finance company's bond is not liquid, though its issuer is given as corporate
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: AAA}
          - {head: non_slr_securities, amount: 200, maturity_date: +2y, issuer: corporate, rating: AAA, counterparty: other_financial}
        then: {worksheets.lcr.lines.level_2a.value: 85}
      - name: a company's BBB- bond is liquid, and neither its BB+ bond nor a bank's AAA bond is
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: BBB-}
          - {head: non_slr_securities, amount: 200, maturity_date: +2y, issuer: corporate, rating: BB+}
          - {head: non_slr_securities, amount: 400, maturity_date: +2y, issuer: financial, rating: AAA}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.level_2b.value: 50, worksheets.lcr.lines.level_2a.value: 0}
      - name: an SLR security with no issuer need not be the government's
        given: {head: slr_securities, amount: 100, maturity_date: +2y}
        then: {worksheets.lcr.lines.government.low: 0, worksheets.lcr.lines.government.high: 99}

  - id: collateral_level
    cite: paras 127, 128 and 172(3)
    says: The level of a repo's collateral, or of an encumbered security that could be that collateral.
    otherwise: other
    cases:
      - id: no-collateral
        is: not_collateral
        when: {nature: initial_margin}
      - id: not-a-security
        is: not_collateral
        unless:
          - {head: repos}
          - head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments, reverse_repos]
            encumbered: "yes"
      - id: collateral-1
        is: level_1
        when: [{head: [repos, reverse_repos], collateral: level_1}, {level: [government, foreign_sovereign]}]
      - id: collateral-2a
        is: level_2a
        when: [{head: [repos, reverse_repos], collateral: level_2a}, {level: [public, high_bonds, high_paper]}]
      - id: collateral-2b
        is: level_2b
        when:
          - {head: [repos, reverse_repos], collateral: level_2b}
          - {level: [weaker_sovereign, index_shares, lower_debt]}
    examples:
      - name: neither a pledged bank bond nor a government bond posted as margin covers Level 1 collateral
        given:
          - {head: repos, amount: 90, maturity_date: +5d, counterparty: bank, collateral: level_1, collateral_value: 95}
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: financial, encumbered: "yes"}
          - {head: slr_securities, amount: 100, maturity_date: +2y, issuer: government, encumbered: "yes", nature: initial_margin}
        then: {worksheets.lcr.lines.unmarked_1.value: 95}

  - id: borrower
    cite: Annex II, BLR-1, C.5; paras 232 to 236
    says: Who owes a loan or placement.
    otherwise: wholesale
    cases:
      - id: not-a-loan
        is: nobody
        unless:
          head: [call_lending, bank_placements, bank_current_accounts, bills_purchased, cash_credit, term_loans,
                 leased_assets, bills_rediscounted_held, reverse_repos]
      - id: borrower-banks
        is: financial
        when: {head: [call_lending, bank_placements, bank_current_accounts], counterparty: none}
      - {id: borrower-financial, is: financial, when: {counterparty: [bank, other_financial, vehicle]}}
      - {id: borrower-central-bank, is: central_bank, when: {counterparty: central_bank}}
      - {id: borrower-development-bank, is: development_bank, when: {counterparty: development_bank}}
      - {id: borrower-retail, is: retail, when: {counterparty: [person, small_business]}}
    examples:
      - name: call money with no counterparty is lent to a bank
        given: {head: call_lending, amount: 100, maturity_date: +1d}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.inflows.value: 100}

repo_collateral:
  id: repo-collateral
  title: Securities given in repo are marked as encumbered
  cite: para 4(15); Annex V, B.4
  basis: assumption
  because: A book may list its repos without marking the securities that were given for them, which cannot be sold.
  says: >-
    The collateral given in repos is compared, by level and by value, with the securities that are marked as encumbered.
    If too few are marked, some unmarked securities must be pledged, and inflows equal to the shortfall may belong in
    the last bucket. A limit whose verdict this could change is given no verdict.
  note: The columns collateral and collateral_value are read where they are mapped, or the LCR or NSFR is prepared.
  when: {head: repos}
  value: collateral_value
  securities:
    when: {head: [slr_securities, non_slr_securities, recapitalisation_bonds, equity_investments, reverse_repos]}
  level: collateral_level
  examples:
    - name: the only bond cannot be sold to repay the repo for which it was given
      given:
        - {head: repos, amount: 100, maturity_date: +5d}
        - {head: slr_securities, amount: 100, maturity_date: +2y, defeasance_days: 1, held_for_slr: "no"}
      then: {checks.cumulative_mismatch.7d.status: not_evaluated, checks.data.repo_collateral.status: flag}
    - name: another can, once the first is marked
      given:
        - {head: repos, amount: 100, maturity_date: +5d}
        - {head: slr_securities, amount: 100, maturity_date: +2y, defeasance_days: 1, held_for_slr: "no"}
        - {head: slr_securities, amount: 100, maturity_date: +2y, encumbered: "yes"}
      then: {checks.cumulative_mismatch.7d.status: pass}
