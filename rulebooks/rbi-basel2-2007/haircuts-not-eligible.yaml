# Collateral that gives no relief, and collateral whose haircut cannot be found.
haircuts:
  - id: collateral-equity
    cite: item 11, on para 7.3.5
    says: Listed equity and convertible bonds are no longer eligible collateral.
    when: {collateral: equity}
    eligible: false
    flag:
      title: Equity held as collateral
      message: Equity is not eligible collateral, so it gives no relief.
    examples:
      - name: shares give no relief
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: equity, collateral_amount: 10000}
        then: {credit_rwa: 10000}

  - id: collateral-other
    cite: para 7.3.5
    source: NCAF Master Circular of 1 July 2011
    says: Only the listed kinds of financial collateral are eligible.
    when: {collateral: other}
    eligible: false
    examples:
      - name: land gives no relief
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: other, collateral_amount: 10000}
        then: {credit_rwa: 10000}

  - id: collateral-low-rated
    cite: para 7.3.5(vi)
    source: NCAF Master Circular of 1 July 2011
    says: Debt rated below BBB, or below the third short-term grade, is not eligible.
    when:
      collateral: [debt_security, bank_security, state_guaranteed_security, fund_units, foreign_sovereign_security,
                   foreign_debt_security, foreign_bank_security]
      collateral_rating: [BB, B, below_B, A4]
    eligible: false
    flag:
      title: Low-rated collateral
      message: Debt below investment grade is not eligible collateral, so it gives no relief.
    examples:
      - name: rated BB
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10,
                collateral: debt_security, collateral_amount: 10000, collateral_rating: BB+}
        then: {credit_rwa: 10000}

  - id: collateral-unrated
    cite: para 7.3.5(vii) and (viii)
    source: NCAF Master Circular of 1 July 2011
    says: Unrated debt is not eligible unless it is a bank's, nor are units of a fund that may hold it.
    when: {collateral: [debt_security, state_guaranteed_security, fund_units, foreign_sovereign_security, foreign_debt_security], collateral_rating: none}
    eligible: false
    flag:
      title: Unrated collateral
      message: With no collateral_rating the collateral is not eligible, so it gives no relief.
    examples:
      - name: an unrated bond
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: debt_security, collateral_amount: 10000}
        then: {credit_rwa: 10000}

  - id: collateral-undated-government
    cite: para 7.3.7(ii)
    says: A security's haircut depends on its residual maturity.
    when: {collateral: [government_security, gilt_fund_units], collateral_months: none}
    refuse:
      column: collateral_maturity_date
      problem: is needed to find the haircut
      remedy: Give the date; for fund units, that of the longest holding that the fund may have.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10,
                collateral: government_security, collateral_amount: 10000}
        then: {refused: collateral_maturity_date}

  - id: collateral-undated-rated
    cite: para 7.3.7(ii)
    says: A security's haircut depends on its residual maturity.
    when:
      collateral: [debt_security, bank_security, state_guaranteed_security, fund_units, foreign_sovereign_security,
                   foreign_debt_security, foreign_bank_security]
      collateral_rating: [AAA, AA, A1+, A1, A, BBB, A2, A3]
      collateral_months: none
    refuse:
      column: collateral_maturity_date
      problem: is needed to find the haircut
      remedy: Give the date; for fund units, that of the longest holding that the fund may have.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10,
                collateral: debt_security, collateral_amount: 10000, collateral_rating: AA}
        then: {refused: collateral_maturity_date}

  - id: collateral-undated-bank
    cite: para 7.3.7(ii)
    says: A security's haircut depends on its residual maturity.
    when: {collateral: [bank_security, foreign_bank_security], collateral_rating: none, collateral_months: none}
    refuse:
      column: collateral_maturity_date
      problem: is needed to find the haircut
      remedy: Give the date; for fund units, that of the longest holding that the fund may have.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000}
        then: {refused: collateral_maturity_date}
