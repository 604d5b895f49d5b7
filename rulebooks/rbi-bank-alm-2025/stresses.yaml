stresses:
  - {id: rise-200, cite: paras 265 and 277}
  - {id: fall-200, cite: paras 265 and 277}
  - {id: rise-300, cite: "Annex III, section B, Part B"}
  - {id: fall-300, cite: "Annex III, section B, Part B"}
  - id: short-rates-rise
    cite: para 278
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
  - id: long-rates-rise
    cite: para 278
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
  - id: core-deposits-at-once
    cite: para 278
    basis: assumption
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
    note: null
  - id: core-deposits-in-six-months
    cite: para 278
    basis: assumption
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
    note: null
  - id: deposit-run
    title: A further twentieth of deposits leaves within a week
    cite: para 67
    basis: assumption
    because: The text leaves the scenarios and their sizes to the bank, whose policy can replace this one.
    says: 5% of the deposits that were to stay beyond seven days moves to 2-7 days.
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 7d
        share_pct: 5
        to: 7d
    examples:
      - name: 50 of 1,000 leaves early, against 40 that comes in
        policy: {limits: {mismatch: {7d: 15}}}
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +10d}
          - {head: term_loans, amount: 40, maturity_date: +7d}
        then:
          challenge.stresses.deposit-run.moved.structural_liquidity: 50
          challenge.stresses.deposit-run.limits.board.mismatch.7d.would_be_value: -20

  # The rest run only with the survival horizon.
  - id: own-trouble
    title: The bank's own trouble
    cite: para 67(1); Capital Adequacy Directions 2025, Annex IV, para 65(2)
    basis: assumption
    because: >-
      The run is the baseline one on unstable deposits in para 65(6) of the Annex, applied to every deposit. The texts
      give no other size for this scenario, and the policy can replace it.
    says: >-
      A tenth of later deposits leaves within a week. Nothing that is borrowed is rolled over, and half of the lines
      from other institutions is withdrawn. The five largest bulk depositors take all their money within 14 days.
    note: A bulk deposit is taken to be a term deposit of Rs 3 crore or more that is not marked otherwise.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 7d
        share_pct: 10
        to: 7d
    no_rollover:
      - when: {head: [certificates_of_deposit, call_borrowings, interbank_borrowings, repos]}
    withdrawn:
      - {when: {head: credit_lines_available}, share_pct: 50}
    recalls:
      - {when: {head: term_deposits, bulk: ["yes", none]}, rows_from_crore: 3, largest: 5, share_pct: 100, to: 14d}
    plan_cut_pct: {line: 50}
    examples:
      - name: 100 of deposits of 1,000 leaves early, and half of a line of 100 never comes
        settings: {prepare: [survival]}
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +10d}
          - {head: credit_lines_available, amount: 100}
        then:
          challenge.stresses.own-trouble.ladders.structural_liquidity.outflows.7d: 100
          challenge.stresses.own-trouble.ladders.structural_liquidity.inflows.1d: 50
      - name: five depositors take Rs 35 crore, a tenth of it with the run; a deposit under Rs 3 crore is not bulk
        settings: {prepare: [survival], unit: crore}
        given:
          - {head: term_deposits, amount: 9, maturity_date: +2y, customer: A}
          - {head: term_deposits, amount: 8, maturity_date: +2y, customer: B}
          - {head: term_deposits, amount: 7, maturity_date: +2y, customer: C}
          - {head: term_deposits, amount: 5, maturity_date: +2y, customer: D}
          - {head: term_deposits, amount: 3, maturity_date: +2y, customer: E}
          - {head: term_deposits, amount: 3, maturity_date: +2y, customer: E}
          - {head: term_deposits, amount: 2.99, maturity_date: +2y, customer: A}
          - {head: term_deposits, amount: 4, maturity_date: +2y, customer: F}
        then:
          challenge.stresses.own-trouble.ladders.structural_liquidity.outflows.14d: 315000000
      - name: a line of 1,000 in the plan brings 500, which meets a payment of 500 and not 1 more
        policy:
          contingency_funding: [{id: line, kind: line, amount: 1000, haircut_pct: 0, days_to_draw: 1}]
        settings: {prepare: [survival]}
        given:
          - {head: refinance, amount: 500, maturity_date: +10d}
          - {head: refinance, amount: 1, maturity_date: +20d}
        then: {survival.own-trouble.days_with_funding: 19}

  - id: market-trouble
    title: Trouble in the whole market
    cite: para 67(1); Capital Adequacy Directions 2025, Annex IV, para 65(3)
    basis: assumption
    because: >-
      The texts give no sizes for this scenario. The run, the drawing, and the haircuts on bonds and shares are baseline
      ones in para 65(6) of the Annex: for stable deposits, corporate credit, high-grade bonds and shares. The others
      are assumed, and the policy can replace them all.
    says: >-
      Within 30 days, 5% of later deposits leaves and a tenth of undrawn commitments is drawn. A tenth of the year's
      collections comes late. Nothing that is borrowed is rolled over, and a quarter of the lines from other
      institutions is withdrawn. Approved securities that are to be sold bring 5% less, other bonds and fund units 15%
      less, and traded shares half.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 30d
        share_pct: 5
        to: 30d
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 10
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when: {head: [term_loans, cash_credit, bills_purchased, leased_assets], asset_class: standard}
        up_to: 1y
        share_pct: 10
        to: 3y
    no_rollover:
      - when: {head: [certificates_of_deposit, call_borrowings, interbank_borrowings, repos]}
    withdrawn:
      - {when: {head: credit_lines_available}, share_pct: 25}
    sales:
      - {when: {head: slr_securities}, haircut_pct: 5}
      - {when: {head: [non_slr_securities, open_ended_funds]}, haircut_pct: 15}
      - {when: {head: equity_investments, book: trading, defeasance_days: {from: 0}}, haircut_pct: 50}
    plan_cut_pct: {line: 25, securities: 5}
    examples:
      - name: 50 of deposits and 200 of a commitment of 2,000 leave, 100 comes late, and 25 of a line never comes
        settings: {prepare: [survival]}
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +2m}
          - {head: loan_commitments, amount: 500, face_amount: 2000, maturity_date: +2m}
          - {head: term_loans, amount: 1000, maturity_date: +1y}
          - {head: credit_lines_available, amount: 100}
        then:
          challenge.stresses.market-trouble.ladders.structural_liquidity.outflows.30d: 250
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.1d: 75
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.1y: 900
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.3y: 100
      - name: approved securities, other bonds and shares, of 100 each, are sold for 95, 85 and 50
        settings: {prepare: [survival]}
        given:
          - {head: slr_securities, amount: 100, maturity_date: +5y, defeasance_days: 5}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 10}
          - {head: equity_investments, amount: 100, book: trading, defeasance_days: 0}
        then:
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.7d: 95
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.14d: 85
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.1d: 50
      - name: a line and securities of 1,000 each in the plan bring 750 and 950, and not 1 more
        policy:
          contingency_funding:
            - {id: line, kind: line, amount: 1000, haircut_pct: 0, days_to_draw: 1}
            - {id: bonds, kind: securities, amount: 1000, haircut_pct: 0, days_to_draw: 1}
        settings: {prepare: [survival]}
        given:
          - {head: refinance, amount: 1700, maturity_date: +10d}
          - {head: refinance, amount: 1, maturity_date: +20d}
        then: {survival.market-trouble.days_with_funding: 19}

  - id: combined
    title: Both troubles together
    cite: para 67(1); Capital Adequacy Directions 2025, Annex IV, para 65(4)
    basis: assumption
    because: The Annex warns against simply adding the two, and gives no other method.
    says: The bank's own trouble and the market's come together. Where both reach one amount, the harsher applies.
    only_with_survival: true
    made_of: [own-trouble, market-trouble]
    examples:
      - name: a tenth of the deposits leaves and not 15%, and a tenth of the collections is late
        settings: {prepare: [survival]}
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +1y}
          - {head: term_loans, amount: 1000, maturity_date: +1y}
        then:
          challenge.stresses.combined.ladders.structural_liquidity.outflows.7d: 100
          challenge.stresses.combined.ladders.structural_liquidity.outflows.1y: 900
          challenge.stresses.combined.ladders.structural_liquidity.inflows.1y: 900

  - id: baseline-shocks
    title: RBI's baseline liquidity shocks
    source: RBI Bank Capital Adequacy Directions 2025
    cite: Annex IV, para 65(6)
    says: >-
      10% of later deposits runs off within 30 days. Undrawn commitments are drawn by 5% to 100%, by customer and
      kind. Bonds that are to be sold, or that mature within 30 days, lose 15% if rated AA- or better, and 50% down
      to BBB-. Such paper loses at least 25% if it is securitised, and shares for sale lose 50%.
    note: >-
      The sizes are the table's. It does not say when the money leaves, so it is put in 15-30 days, on top of what is
      due by then.
      Every deposit takes the factor for unstable deposits, which is twice that for stable ones. A commitment whose
      counterparty or facility is blank takes the highest factor that it could. Paper rated under BBB-, or not at all,
      brings nothing. Paper whose issuer is other, or blank, is taken to be securitised. Repos need no factor, as the
      statement repays them in full. Margin calls on derivatives, and haircuts on maturing loans, are not applied.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 30d
        share_pct: 10
        to: 30d
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [person, small_business]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 5
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [corporate, pse, mdb]
          facility: credit
        after: 30d
        share_pct: 10
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [corporate, pse, mdb]
          facility: [liquidity, none]
        after: 30d
        share_pct: 30
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: bank
          facility: credit
        after: 30d
        share_pct: 40
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [other_financial, development_bank]
          facility: credit
        after: 30d
        share_pct: 40
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [bank, other_financial, development_bank]
          facility: [liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [trust_or_firm, sovereign, central_bank, vehicle, none]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [AAA, AA+, AA, AA-, A1+]
          issuer: [government, sovereign_0, public_20, sovereign_50, corporate, index_equity, financial]
        up_to: 30d
        share_pct: 15
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [AAA, AA+, AA, AA-, A1+]
          issuer: [other, none]
        up_to: 30d
        share_pct: 25
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
        up_to: 30d
        share_pct: 50
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4, UNRATED, none]
        up_to: 30d
        share_pct: 100
        to: last
    sales:
      - when: {head: non_slr_securities, book: trading}
        haircut_pct: 15
      - when:
          head: non_slr_securities
          book: trading
          rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
        haircut_pct: 50
      - when:
          head: non_slr_securities
          book: trading
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4, UNRATED, none]
        haircut_pct: 100
      - when: {head: non_slr_securities, book: trading, issuer: [other, none]}
        haircut_pct: 25
      - when: {head: equity_investments, book: trading, defeasance_days: {from: 0}}
        haircut_pct: 50
    examples:
      - name: 100 of deposits of 1,000 runs off
        settings: {prepare: [survival]}
        given: {head: term_deposits, amount: 1000, maturity_date: +2m}
        then:
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.outflows.30d: 100
      - name: seven commitments of 100 are drawn by 5, 10, 30, 40, 40, 100 and 100, though only 10 of each was expected
        settings: {prepare: [survival]}
        given:
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: person, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: corporate, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: corporate, facility: liquidity}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: bank, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: other_financial, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: bank, facility: liquidity}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: trust_or_firm, facility: credit}
        then:
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.outflows.30d: 325
      - name: of three bonds of 100 that mature within 30 days, 135 is received, and a later one is received in full
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AA-, issuer: corporate}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: BB+}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: BB+}
        then:
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.inflows.30d: 135
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.inflows.2m: 300
      - name: of securitised paper of 100 that matures within 30 days, and 100 with no issuer, 150 is received
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AAA, issuer: other}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AAA}
        then:
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.inflows.30d: 150
      - name: four bonds and some shares, of 100 each, are sold for 85, 50, 0, 75 and 50
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: BB+}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: other, rating: AAA}
          - {head: equity_investments, amount: 100, book: trading, defeasance_days: 0}
        then:
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.inflows.7d: 210
          challenge.stresses.baseline-shocks.ladders.structural_liquidity.inflows.1d: 50

  - id: medium-shocks
    title: RBI's medium liquidity shocks
    source: RBI Bank Capital Adequacy Directions 2025
    cite: Annex IV, para 65(6)
    says: >-
      20% of later deposits runs off within 30 days. Undrawn commitments are drawn by 10% to 100%, by customer and
      kind. Bonds that are to be sold, or that mature within 30 days, lose 30% if rated AA- or better, and 75% down
      to BBB-. Such paper loses at least 50% if it is securitised, and shares for sale lose 100%.
    note: The table is read as it is for the baseline shocks.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 30d
        share_pct: 20
        to: 30d
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [person, small_business]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 10
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [corporate, pse, mdb]
          facility: credit
        after: 30d
        share_pct: 20
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [corporate, pse, mdb]
          facility: [liquidity, none]
        after: 30d
        share_pct: 60
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: bank
          facility: credit
        after: 30d
        share_pct: 70
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [other_financial, development_bank]
          facility: credit
        after: 30d
        share_pct: 80
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [bank, other_financial, development_bank]
          facility: [liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [trust_or_firm, sovereign, central_bank, vehicle, none]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [AAA, AA+, AA, AA-, A1+]
          issuer: [government, sovereign_0, public_20, sovereign_50, corporate, index_equity, financial]
        up_to: 30d
        share_pct: 30
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [AAA, AA+, AA, AA-, A1+]
          issuer: [other, none]
        up_to: 30d
        share_pct: 50
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
        up_to: 30d
        share_pct: 75
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4, UNRATED, none]
        up_to: 30d
        share_pct: 100
        to: last
    sales:
      - when: {head: non_slr_securities, book: trading}
        haircut_pct: 30
      - when:
          head: non_slr_securities
          book: trading
          rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
        haircut_pct: 75
      - when:
          head: non_slr_securities
          book: trading
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4, UNRATED, none]
        haircut_pct: 100
      - when: {head: non_slr_securities, book: trading, issuer: [other, none]}
        haircut_pct: 50
      - when: {head: equity_investments}
        haircut_pct: 100
    examples:
      - name: 200 of deposits of 1,000 runs off
        settings: {prepare: [survival]}
        given: {head: term_deposits, amount: 1000, maturity_date: +2m}
        then:
          challenge.stresses.medium-shocks.ladders.structural_liquidity.outflows.30d: 200
      - name: seven commitments of 100 are drawn by 10, 20, 60, 70, 80, 100 and 100, though only 10 of each was expected
        settings: {prepare: [survival]}
        given:
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: person, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: corporate, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: corporate, facility: liquidity}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: bank, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: other_financial, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: bank, facility: liquidity}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: trust_or_firm, facility: credit}
        then:
          challenge.stresses.medium-shocks.ladders.structural_liquidity.outflows.30d: 440
      - name: of three bonds of 100 that mature within 30 days, 95 is received, and a later one is received in full
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AA-, issuer: corporate}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: BB+}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: BB+}
        then:
          challenge.stresses.medium-shocks.ladders.structural_liquidity.inflows.30d: 95
          challenge.stresses.medium-shocks.ladders.structural_liquidity.inflows.2m: 300
      - name: of securitised paper of 100 that matures within 30 days, and 100 with no issuer, 100 is received
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AAA, issuer: other}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AAA}
        then:
          challenge.stresses.medium-shocks.ladders.structural_liquidity.inflows.30d: 100
      - name: four bonds and some shares, of 100 each, are sold for 70, 25, 0, 50 and 0
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: BB+}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: other, rating: AAA}
          - {head: equity_investments, amount: 100, book: trading, defeasance_days: 5}
        then:
          challenge.stresses.medium-shocks.ladders.structural_liquidity.inflows.7d: 145

  - id: severe-shocks
    title: RBI's severe liquidity shocks
    source: RBI Bank Capital Adequacy Directions 2025
    cite: Annex IV, para 65(6)
    says: >-
      40% of later deposits runs off within 30 days. Undrawn commitments are drawn by 20% to 100%, by customer and
      kind. Bonds that are to be sold, or that mature within 30 days, lose 60% if rated AA- or better, and 100% down
      to BBB-. Such paper loses 100% if it is securitised, and shares for sale lose 100%.
    note: The table is read as it is for the baseline shocks.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 30d
        share_pct: 40
        to: 30d
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [person, small_business]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 20
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [corporate, pse, mdb]
          facility: credit
        after: 30d
        share_pct: 40
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [corporate, pse, mdb]
          facility: [liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: bank
          facility: credit
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [other_financial, development_bank]
          facility: credit
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [bank, other_financial, development_bank]
          facility: [liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: [loan_commitments, unavailed_limits, credit_lines_committed]
          counterparty: [trust_or_firm, sovereign, central_bank, vehicle, none]
          facility: [credit, liquidity, none]
        after: 30d
        share_pct: 100
        to: 30d
        of_whole: true
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [AAA, AA+, AA, AA-, A1+]
          issuer: [government, sovereign_0, public_20, sovereign_50, corporate, index_equity, financial]
        up_to: 30d
        share_pct: 60
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [AAA, AA+, AA, AA-, A1+]
          issuer: [other, none]
        up_to: 30d
        share_pct: 100
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
        up_to: 30d
        share_pct: 100
        to: last
      - statement: structural_liquidity
        when:
          head: non_slr_securities
          book: banking
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4, UNRATED, none]
        up_to: 30d
        share_pct: 100
        to: last
    sales:
      - when: {head: non_slr_securities, book: trading}
        haircut_pct: 60
      - when:
          head: non_slr_securities
          book: trading
          rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
        haircut_pct: 100
      - when:
          head: non_slr_securities
          book: trading
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4, UNRATED, none]
        haircut_pct: 100
      - when: {head: non_slr_securities, book: trading, issuer: [other, none]}
        haircut_pct: 100
      - when: {head: equity_investments}
        haircut_pct: 100
    examples:
      - name: 400 of deposits of 1,000 runs off
        settings: {prepare: [survival]}
        given: {head: term_deposits, amount: 1000, maturity_date: +2m}
        then:
          challenge.stresses.severe-shocks.ladders.structural_liquidity.outflows.30d: 400
      - name: seven commitments of 100 are drawn by 20, 40, 100, 100, 100, 100 and 100, though only 10 of each was expected
        settings: {prepare: [survival]}
        given:
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: person, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: corporate, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: corporate, facility: liquidity}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: bank, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: other_financial, facility: credit}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: bank, facility: liquidity}
          - {head: loan_commitments, amount: 10, face_amount: 100, maturity_date: +2m, counterparty: trust_or_firm, facility: credit}
        then:
          challenge.stresses.severe-shocks.ladders.structural_liquidity.outflows.30d: 560
      - name: of three bonds of 100 that mature within 30 days, 40 is received, and a later one is received in full
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AA-, issuer: corporate}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: BB+}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +2m, rating: BB+}
        then:
          challenge.stresses.severe-shocks.ladders.structural_liquidity.inflows.30d: 40
          challenge.stresses.severe-shocks.ladders.structural_liquidity.inflows.2m: 300
      - name: of securitised paper of 100 that matures within 30 days, and 100 with no issuer, 0 is received
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AAA, issuer: other}
          - {head: non_slr_securities, amount: 100, maturity_date: +20d, rating: AAA}
        then:
          challenge.stresses.severe-shocks.ladders.structural_liquidity.inflows.30d: 0
      - name: four bonds and some shares, of 100 each, are sold for 40, 0, 0, 0 and 0
        settings: {prepare: [survival]}
        given:
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: AA-}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: BBB-}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: corporate, rating: BB+}
          - {head: non_slr_securities, amount: 100, maturity_date: +5y, book: trading, defeasance_days: 5, issuer: other, rating: AAA}
          - {head: equity_investments, amount: 100, book: trading, defeasance_days: 5}
        then:
          challenge.stresses.severe-shocks.ladders.structural_liquidity.inflows.7d: 40
