# What the coverage and stable funding ratios and the rate shocks need to know of a row, and of the bank.
columns:
  - id: counterparty
    kind: choice
    values: [person, small_business, corporate, trust_or_firm, sovereign, pse, mdb, development_bank, central_bank, bank, other_financial]
    says: Who the depositor, lender or borrower is. A small business is one that the bank manages as retail.
  - {id: insured_amount, kind: money, says: The part of a deposit that DICGC covers.}
  - {id: relationship, kind: choice, values: ["yes", "no"], says: "Whether it is a salary, transactional or relationship account."}
  - {id: digital, kind: choice, values: ["yes", "no"], says: "Whether it can be moved by internet, mobile or UPI."}
  - id: non_callable
    kind: choice
    values: ["yes", "no"]
    default: "no"
    says: Whether a term deposit cannot be withdrawn early, or a loan prepaid, or only at a penalty well above the interest.
  - {id: operational, kind: choice, values: ["yes", "no"], default: "no", says: "Whether a deposit taken or placed is held for clearing, custody or cash management."}
  - id: lien
    kind: choice
    values: ["no", loan, undrawn_limit]
    default: "no"
    says: What a deposit is pledged for. It is `loan` only for the part that a loan running past 30 days covers.
  - {id: risk_weight, kind: number, fraction_under: 2, says: "A loan's risk weight, in per cent."}
  - {id: face_amount, kind: money, says: "The whole undrawn amount of a commitment or guarantee, whose amount is the expected drawing."}
  - {id: facility, kind: choice, values: [credit, liquidity, revocable], says: "The kind of commitment. A revocable one can be cancelled unconditionally. One to a fund or special purpose vehicle is `liquidity`."}
  - {id: collateral, kind: choice, values: [level_1, level_2a, level_2b, other, margin], says: "What backs a repo or reverse repo. A margin loan on other collateral is `margin`."}
  - {id: collateral_value, kind: money, says: "Its market value, less any margin of RBI's. Default: the cash amount."}
  - {id: encumbered_until, kind: date, says: When an encumbered asset is released.}
  - id: nature
    kind: choice
    values: [usual, home_loan, restructured, receivable, trade_date, initial_margin, commodity, derivative]
    default: usual
    says: What sets an item apart. A receivable is a financial one. A derivative's value in the books is given under `company` instead.
  - id: small_business_funding
    kind: money
    says: All that the row's customer has placed with the bank.
    customer_total:
      when:
        counterparty: small_business
        head: &funding [current_deposits, savings_deposits, term_deposits, certificates_of_deposit, call_borrowings,
                        interbank_borrowings, refinance, other_borrowings, bills_rediscounted, repos, ipdi,
                        perpetual_noncumulative_preference, perpetual_cumulative_preference, redeemable_cumulative_preference,
                        redeemable_noncumulative_preference, upper_tier2_debt, lower_tier2_debt]

inputs:
  - id: derivative_outflows
    <<: &of_derivatives
      kind: money
      at_least: 0
      default: 0
      needed_for:
        - {head: [interest_rate_swaps, currency_swaps, fras, interest_rate_futures, interest_rate_options, fx_swaps_buy_sell, fx_swaps_sell_buy]}
        - {nature: derivative}
    says: Net payments on derivatives within 30 days.
  - {id: derivative_inflows, <<: *of_derivatives, says: Net receipts on derivatives within 30 days.}
  - {id: downgrade_calls, <<: *of_derivatives, says: Collateral and cash that a downgrade by three notches would call.}
  - {id: collateral_look_back, <<: *of_derivatives, says: The largest net flow of collateral in 30 days of the last 24 months.}
  - {id: collateral_posted, <<: *of_derivatives, says: Collateral posted that is not of level 1.}
  - {id: collateral_excess, <<: *of_derivatives, says: Excess collateral held that could be recalled.}
  - {id: collateral_due, <<: *of_derivatives, says: Collateral that is due and not yet called.}
  - {id: collateral_substitutable, <<: *of_derivatives, says: Liquid collateral held that could be swapped for other assets.}
  - {id: derivative_assets, <<: *of_derivatives, says: "The replacement cost of derivatives of positive value, less cash variation margin received."}
  - {id: derivative_liabilities, <<: *of_derivatives, says: "The replacement cost of derivatives of negative value, before variation margin."}
  - {id: variation_margin_posted, <<: *of_derivatives, says: Variation margin posted on those.}
  - {id: conduit_paper_due, <<: &optional {kind: money, at_least: 0, default: 0}, says: Asset-backed paper and conduits' debt due within 30 days.}
  - {id: asset_backed_due, <<: *optional, says: Asset-backed securities due within 30 days.}
  - {id: non_contractual_obligations, <<: *optional, says: "Buy-backs, structured products and funds that the bank would stand behind."}
  - {id: obligations_to_lend, <<: *optional, says: "Funds promised within 30 days to retail and non-financial clients, beyond the facilities in the book."}
  - {id: untransferable_liquid_assets, <<: *optional, says: Surplus liquid assets that cannot be moved within the group.}

classes:
  - id: funder
    cite: paras 162, 166, 167 and 169
    says: Who provides a deposit or borrowing.
    otherwise: financial
    cases:
      - {id: not-funding, is: nobody, unless: {head: *funding}}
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
          - {head: current_deposits, amount: 70000000, <<: &firm {counterparty: small_business, relationship: "no", digital: "no"}, customer: A}
          - {head: current_deposits, amount: 5000000, <<: *firm, customer: A}
          - {head: current_deposits, amount: 70000000, <<: *firm, customer: B}
          - {head: current_deposits, amount: 5000001, <<: *firm, customer: B}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.small_less_stable.value: 7500000, worksheets.lcr.lines.corporate.value: 30000000.40}
      - name: a trust runs off in full until March 2026
        given: &trust {head: current_deposits, amount: 100, counterparty: trust_or_firm}
        settings: {prepare: [lcr], as_of: 2026-03-31}
        then: {worksheets.lcr.lines.outflows.value: 100}
      - name: and at 40% from April
        given: *trust
        settings: {prepare: [lcr], as_of: 2026-04-01}
        then: {worksheets.lcr.lines.outflows.value: 40}

  - id: can_be_withdrawn
    cite: paras 162, 166 and 221(3)
    basis: assumption
    because: An extract may say both that a deposit is non-callable and that it can be withdrawn.
    says: A term deposit can be withdrawn at once, unless it is marked non_callable and is neither withdrawable nor in a lock-in.
    otherwise: "no"
    cases: [{id: withdrawable-deposit, is: "yes", when: [{head: term_deposits, non_callable: "no"}, {head: term_deposits, withdrawable: "yes"}]}]
    examples:
      - name: a lock-in shows that it can be withdrawn
        given: {head: term_deposits, amount: 100, maturity_date: +3y, counterparty: bank, non_callable: "yes", lock_in_date: +10d}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.outflows.value: 100}

  - id: pledged
    cite: paras 125 and 127
    says: An asset is encumbered if it is so marked, has a date of release to come, or is posted as margin.
    otherwise: "no"
    cases:
      - {id: pledged-marked, is: "yes", when: [{encumbered: "yes"}, {nature: initial_margin}]}
      - {id: pledged-no-date, is: "no", when: {encumbered_until: none}}
      - {id: pledged-until, is: "yes", when: {encumbered_until: future}}
    examples:
      - name: only the cash that has been released counts, and bullion is no cash
        given:
          - {head: cash, amount: 100, encumbered_until: -1d}
          - {head: cash, amount: 200, encumbered_until: +1d}
          - {head: cash, amount: 400, nature: initial_margin}
          - {head: cash, amount: 800, nature: commodity}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.cash.value: 100}

  - id: level
    cite: paras 141, 143 and 144
    says: The level of liquid assets that a performing security belongs to, pledged or not.
    note: >-
      A1+ is read as the short-term equal of AA- or better, and A1 to A3 as those of A+ to BBB-. Paper of a bank,
      financial institution or NBFC has the issuer financial, and subordinated or structured paper the issuer other.
    otherwise: illiquid
    cases:
      - {id: level-impaired, is: illiquid, unless: {asset_class: standard, head: [slr_securities, non_slr_securities, equity_investments]}}
      - {id: level-overdue, is: illiquid, cite: paras 115 and 143(1), when: [{maturity_date: past}, {overdue_amount: given}]}
      - {id: level-index-shares, is: index_shares, cite: para 144(2)(ii), when: {head: equity_investments, issuer: index_equity}}
      - {id: level-other-shares, is: illiquid, when: {head: equity_investments}}
      - id: level-government
        is: government
        cite: para 141(3) and (4)
        basis: assumption
        because: An extract may give neither a security's issuer nor its market value.
        says: >-
          An SLR security with no issuer is the government's. A liquid asset with no market_value is taken at its amount net
          of provisions.
        when: [{issuer: government}, {head: slr_securities, issuer: none}]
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
      - name: a company's BBB- bond is liquid, and neither its BB+ bond nor a bank's AAA bond is
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +2y, issuer: corporate, rating: BBB-}
          - {head: non_slr_securities, amount: 200, maturity_date: +2y, issuer: corporate, rating: BB+}
          - {head: non_slr_securities, amount: 400, maturity_date: +2y, issuer: financial, rating: AAA}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.level_2b.value: 50, worksheets.lcr.lines.level_2a.value: 0}

  - id: borrower
    cite: Annex II, BLR-1, C.5; paras 232 to 236
    says: Who owes a loan or placement.
    otherwise: wholesale
    cases:
      - id: not-a-loan
        is: nobody
        unless:
          head: [call_lending, bank_placements, bank_current_accounts, bills_purchased, cash_credit, term_loans, leased_assets,
                 bills_rediscounted_held, reverse_repos]
      - {id: borrower-banks, is: financial, when: {head: [call_lending, bank_placements, bank_current_accounts], counterparty: none}}
      - {id: borrower-financial, is: financial, when: {counterparty: [bank, other_financial]}}
      - {id: borrower-central-bank, is: central_bank, when: {counterparty: central_bank}}
      - {id: borrower-development-bank, is: development_bank, when: {counterparty: development_bank}}
      - {id: borrower-retail, is: retail, when: {counterparty: [person, small_business]}}
    examples:
      - name: call money with no counterparty is lent to a bank
        given: {head: call_lending, amount: 100, maturity_date: +1d}
        settings: {prepare: [lcr]}
        then: {worksheets.lcr.lines.inflows.value: 100}
