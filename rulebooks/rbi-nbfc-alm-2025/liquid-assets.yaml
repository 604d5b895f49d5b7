# Which rows are liquid assets, for liquidity-coverage.yaml. A row takes the first case that it meets, so the order
# matters. Its class is the word under that case's `is`, or else the case's id.

classes:
  - id: coverage_class
    cite: paras 67 to 70 and 76
    says: A row is a liquid asset, brings no inflow, or is neither.
    otherwise: other
    cases:
      - id: ledger-receivables
        is: other
        cite: paras 67 and 76
        says: A ledger line that is due on a day of its own is an inflow on that day, and no liquid asset.
        when: {adjustment: receivable}
        examples:
          - name: an earmarked balance that is freed in ten days
            given: {head: cash, amount: 0}
            settings:
              trial_balance:
                - {head: bank_current_accounts, amount: 100, due: 10d}
                - {head: cash, amount: 50, due: non_cash}
            then: {liquidity_coverage.stock: 0, liquidity_coverage.stressed_inflows: 75}

      - id: no-inflow-arrears
        cite: paras 64 and 66(1)
        basis: assumption
        because: The text asks for low credit risk and ready sale, and does not name assets that are past due.
        says: >-
          A security that has matured unpaid, and a balance or security in arrears, is no liquid asset and brings no
          inflow.
        when:
          - {head: [mandatory_securities, other_securities], maturity_date: past}
          - {head: [cash, bank_current_accounts, mandatory_securities, other_securities], overdue_amount: given}
          - {head: [cash, bank_current_accounts, mandatory_securities, other_securities], overdue_days: {over: 0}}
        examples:
          - name: only the bond that is neither counts
            given:
              - {head: other_securities, amount: 100, issuer: corporate, rating: AAA, maturity_date: +2y, overdue_days: 0}
              - {head: other_securities, amount: 1000, issuer: corporate, rating: AAA, maturity_date: +2y, overdue_days: 1}
              - {head: other_securities, amount: 10000, issuer: corporate, rating: AAA, maturity_date: +0d}
            then: {liquidity_coverage.stock: 85, liquidity_coverage.stressed_inflows: 0}

      - id: no-inflow-locked
        cite: paras 72(1) and 76
        basis: assumption
        because: >-
          A liquid asset must be open to sale at all times, and the text is silent on the proceeds of one that is not.
        says: A balance, security or share whose lock-in has not ended is no liquid asset and brings no inflow.
        when:
          head: [cash, bank_current_accounts, mandatory_securities, other_securities, equity_investments]
          lock_in_date: future
        examples:
          - name: a lock-in that ends today is over
            given:
              - {head: equity_investments, amount: 100, issuer: index_equity, lock_in_date: +0d}
              - {head: equity_investments, amount: 1000, issuer: index_equity, lock_in_date: +1d}
              - {head: bank_current_accounts, amount: 10000, lock_in_date: +6m}
            then: {liquidity_coverage.stock: 50, liquidity_coverage.stressed_inflows: 0}

      - id: dated-balances
        is: other
        cite: paras 68(1) and 76
        says: A balance that matures on a later day is no demand deposit. It is an inflow, and no liquid asset.
        when: {head: [cash, bank_current_accounts], maturity_date: future, encumbered: "no"}
        examples:
          - name: a deposit for five days under the head of a current account
            given: {head: bank_current_accounts, amount: 100, coupon: 0, maturity_date: +5d}
            then: {liquidity_coverage.stock: 0, liquidity_coverage.stressed_inflows: 75}

      - id: no-inflow-low-rating
        cite: paras 68(3), 69(1) and 70(1)
        basis: assumption
        because: The text goes by these issuers' risk weights, none of which a rating under BBB- allows.
        says: >-
          Paper of a foreign sovereign or public body that is rated under BBB- is no liquid asset and brings no inflow.
        when:
          head: [mandatory_securities, other_securities]
          issuer: [sovereign_0, public_20, sovereign_50]
          rating: [BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C+, C, C-, D, A4+, A4]
        unless: {rating: none}
        examples:
          - name: the rating outweighs the issuer, which needs none
            given:
              - {head: other_securities, amount: 100, issuer: public_20, maturity_date: +2y}
              - {head: other_securities, amount: 1000, issuer: public_20, rating: BB+, maturity_date: +2y}
            then: {liquidity_coverage.stock: 85, liquidity_coverage.in_doubt: 0}

      - id: liquid-cash
        cite: paras 68(1) and 72(2)
        says: Unencumbered cash and demand deposits with scheduled commercial banks count in full.
        note: >-
          Current accounts are taken to be with scheduled commercial banks, and minimum balances do not count. Any asset
          not marked as encumbered is taken to be free.
        when: {head: [cash, bank_current_accounts], encumbered: "no", asset_class: standard}
        examples:
          - name: a current account counts, and one under lien does not
            given:
              - {head: bank_current_accounts, amount: 100}
              - {head: bank_current_accounts, amount: 50, encumbered: "yes"}
            then: {liquidity_coverage.stock: 100}

      - id: liquid-government
        cite: paras 67, 68(2) and 68(3)
        basis: assumption
        because: The text values a liquid asset at no more than its market price, which a file may not give.
        says: >-
          Unencumbered government securities, and those of foreign sovereigns with no risk weight, count in full. Any
          liquid asset without a market_value is taken at its amount net of provisions.
        when:
          head: [mandatory_securities, other_securities]
          issuer: [government, sovereign_0]
          encumbered: "no"
          asset_class: standard
        examples:
          - name: a mandatory security with no issuer is in doubt
            given: {head: mandatory_securities, amount: 100, maturity_date: +2y}
            then: {liquidity_coverage.stock: 0, liquidity_coverage.in_doubt: 100}
          - name: a treasury bill counts at market value, and is no inflow
            given: {head: other_securities, amount: 100, market_value: 98, issuer: government, maturity_date: +10d}
            then: {liquidity_coverage.stock: 98, liquidity_coverage.stressed_inflows: 0}

      - id: liquid-high-grade
        cite: para 69
        says: >-
          Paper of public bodies with a 20% risk weight, and of non-financial companies rated AA- or better, takes a
          haircut of 15%.
        note: >-
          The text does not say which short-term ratings equal which long-term ones. Only A1+ is read as the equal of
          AA- or better. For paper issued by a bank, financial institution or NBFC, or by an affiliate of one, write
          financial in the issuer column, even if the issuer is in the public sector. The haircut used is the lowest
          that the text allows.
        when:
          - {head: [mandatory_securities, other_securities], issuer: public_20, encumbered: "no", asset_class: standard}
          - head: [mandatory_securities, other_securities]
            issuer: corporate
            rating: [AAA, AA+, AA, AA-, A1+]
            encumbered: "no"
            asset_class: standard
        examples:
          - name: a company's AA- bond counts at 85, and a bank's AAA bond not at all
            given:
              - {head: other_securities, amount: 100, issuer: corporate, rating: AA-, maturity_date: +2y}
              - {head: other_securities, amount: 100, issuer: financial, rating: AAA, maturity_date: +2y}
            then: {liquidity_coverage.stock: 85}

      - id: liquid-lower-grade
        cite: para 70
        says: >-
          Paper of sovereigns with a risk weight up to 50%, non-financial shares in the Nifty or Sensex, and debt of
          non-financial companies rated A+ to BBB- take a haircut of 50%.
        note: >-
          A1 to A3 are read as the short-term equals of A+ to BBB-. The depth of the paper's market is not tested. For
          paper issued by a bank, financial institution or NBFC, or by an affiliate of one, write financial in the
          issuer column, even if the issuer is in the public sector. The haircut used is the lowest that the text
          allows.
        when:
          - head: [mandatory_securities, other_securities]
            issuer: sovereign_50
            encumbered: "no"
            asset_class: standard
          - {head: equity_investments, issuer: index_equity, encumbered: "no", asset_class: standard}
          - head: [mandatory_securities, other_securities]
            issuer: corporate
            rating: [A+, A, A-, BBB+, BBB, BBB-, A1, A2+, A2, A3+, A3]
            encumbered: "no"
            asset_class: standard
        examples:
          - name: a BBB- bond and an index share count at half, and a BB+ bond not at all
            given:
              - {head: other_securities, amount: 100, issuer: corporate, rating: BBB-, maturity_date: +2y}
              - {head: other_securities, amount: 100, issuer: corporate, rating: BB+, maturity_date: +2y}
              - {head: equity_investments, amount: 40, issuer: index_equity}
            then: {liquidity_coverage.stock: 70}

      - id: no-inflow-encumbered
        cite: paras 6(7) and 76
        basis: assumption
        because: >-
          The text keeps encumbered assets out of the stock, and is silent on their proceeds, which are not free either.
        says: Encumbered balances, deposits and securities bring no inflow to the coverage ratio.
        when:
          head: [cash, bank_current_accounts, bank_placements, mandatory_securities, other_securities,
                 equity_investments]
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
            given: {head: other_securities, amount: 100, issuer: financial, listed: "yes", defeasance_days: 0,
                    maturity_date: +2y}
            then: {liquidity_coverage.stressed_inflows: 0}

statutory_rate:
  id: statutory-rate
  source: RBI HFC Directions 2025
  cite: para 76
  basis: assumption
  because: >-
    Para 71 does not say whether the required holding is the whole 15% or the part in securities. The base is the
    deposits of the second preceding quarter, for which company.public_deposits, or else the book's, stand in.
  says: >-
    From 1 July 2025, liquid assets must be at least 15% of public deposits. Within those liquid assets, approved
    securities must be at least 10% of public deposits.
  deposits_pct: 15
  examples:
    - name: 15% passes
      given: {head: public_deposits, amount: 1000, maturity_date: +2y}
      settings: {company: {statutory_holding: 150}}
      then: {checks.data.statutory_holding.status: pass}
    - name: a paisa less is flagged
      given: {head: public_deposits, amount: 1000, maturity_date: +2y}
      settings: {company: {statutory_holding: 149.99}}
      then: {checks.data.statutory_holding.status: flag}
