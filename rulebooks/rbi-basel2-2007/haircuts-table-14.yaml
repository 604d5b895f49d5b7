# Table 14: haircuts in per cent, for ten business days. Fund units take that of the fund's worst permitted holding.
# The figures of Table 14 are lost from the amendment as converted. Annex 4 confirms 2, 6, 8 and 12.
haircuts:
  - id: haircut-government-1y
    cite: para 7.3.7, Table 14, item A
    source: NCAF Master Circular of 1 July 2011
    says: >-
      A security issued or guaranteed by the central government, or issued by a state, with up to a year to run: 0.5%.
    when: {collateral: [government_security, gilt_fund_units], collateral_months: {up_to: 12}}
    percent: 0.5
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: government_security, collateral_amount: 10000, collateral_maturity_date: +1y}
        then: {credit_rwa: 50}

  - id: haircut-government-5y
    cite: para 7.3.7, Table 14, item A
    source: NCAF Master Circular of 1 July 2011
    says: >-
      A security issued or guaranteed by the central government, or issued by a state, with over 1 and up to 5 years
      to run: 2%.
    when: {collateral: [government_security, gilt_fund_units], collateral_months: {over: 12, up_to: 60}}
    percent: 2
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: gilt_fund_units, collateral_amount: 10000, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 200}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: gilt_fund_units, collateral_amount: 10000, collateral_maturity_date: +5y}
        then: {credit_rwa: 200}

  - id: haircut-government-longer
    cite: para 7.3.7, Table 14, item A
    source: NCAF Master Circular of 1 July 2011
    says: >-
      A security issued or guaranteed by the central government, or issued by a state, with over 5 years to run: 4%.
    when: {collateral: [government_security, gilt_fund_units], collateral_months: {over: 60}}
    percent: 4
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: government_security, collateral_amount: 10000, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 400}

  - id: haircut-domestic-aa-1y
    cite: para 7.3.7, Table 14, item B(ii)
    source: NCAF Master Circular of 1 July 2011
    says: "Other domestic debt rated AAA to AA, or in the first short-term grade, with up to a year to run: 1%."
    when: {collateral: [debt_security, bank_security, state_guaranteed_security, fund_units], collateral_rating: [AAA, AA, A1+, A1], collateral_months: {up_to: 12}}
    percent: 1
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: debt_security, collateral_amount: 10000, collateral_rating: AAA, collateral_maturity_date: +1y}
        then: {credit_rwa: 100}

  - id: haircut-domestic-aa-5y
    cite: para 7.3.7, Table 14, item B(ii)
    source: NCAF Master Circular of 1 July 2011
    says: >-
      Other domestic debt rated AAA to AA, or in the first short-term grade, with over 1 and up to 5 years to run: 4%.
    when: {collateral: [debt_security, bank_security, state_guaranteed_security, fund_units], collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 12, up_to: 60}}
    percent: 4
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_rating: AA, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 400}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_rating: AA, collateral_maturity_date: +5y}
        then: {credit_rwa: 400}

  - id: haircut-domestic-aa-longer
    cite: para 7.3.7, Table 14, item B(ii)
    source: NCAF Master Circular of 1 July 2011
    says: "Other domestic debt rated AAA to AA, or in the first short-term grade, with over 5 years to run: 8%."
    when: {collateral: [debt_security, bank_security, state_guaranteed_security, fund_units], collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 60}}
    percent: 8
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: state_guaranteed_security, collateral_amount: 10000, collateral_rating: A1+, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 800}

  - id: haircut-domestic-bbb-1y
    cite: para 7.3.7, Table 14, item B(iii)
    source: NCAF Master Circular of 1 July 2011
    says: >-
      Other domestic debt rated A to BBB, or in the second or third short-term grade, with up to a year to run: 2%.
    when: {collateral: [debt_security, bank_security, state_guaranteed_security, fund_units], collateral_rating: [A, BBB, A2, A3], collateral_months: {up_to: 12}}
    percent: 2
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: debt_security, collateral_amount: 10000, collateral_rating: A, collateral_maturity_date: +1y}
        then: {credit_rwa: 200}

  - id: haircut-domestic-bbb-5y
    cite: para 7.3.7, Table 14, item B(iii)
    source: NCAF Master Circular of 1 July 2011
    says: >-
      Other domestic debt rated A to BBB, or in the second or third short-term grade, with over 1 and up to 5 years to
      run: 6%.
    when: {collateral: [debt_security, bank_security, state_guaranteed_security, fund_units], collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 12, up_to: 60}}
    percent: 6
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_rating: BBB, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 600}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_rating: BBB, collateral_maturity_date: +5y}
        then: {credit_rwa: 600}

  - id: haircut-domestic-bbb-longer
    cite: para 7.3.7, Table 14, item B(iii)
    source: NCAF Master Circular of 1 July 2011
    says: >-
      Other domestic debt rated A to BBB, or in the second or third short-term grade, with over 5 years to run: 12%.
    when: {collateral: [debt_security, bank_security, state_guaranteed_security, fund_units], collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 60}}
    percent: 12
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: state_guaranteed_security, collateral_amount: 10000, collateral_rating: A2, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 1200}

  - id: haircut-unrated-bank-1y
    cite: para 7.3.7, Table 14, item B(iii)
    source: NCAF Master Circular of 1 July 2011
    says: "Unrated, listed, senior debt of a bank, with up to a year to run: 2%."
    when: {collateral: bank_security, collateral_rating: none, collateral_months: {up_to: 12}}
    percent: 2
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_maturity_date: +1y}
        then: {credit_rwa: 200}

  - id: haircut-unrated-bank-5y
    cite: para 7.3.7, Table 14, item B(iii)
    source: NCAF Master Circular of 1 July 2011
    says: "Unrated, listed, senior debt of a bank, with over 1 and up to 5 years to run: 6%."
    when: {collateral: bank_security, collateral_rating: none, collateral_months: {over: 12, up_to: 60}}
    percent: 6
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 600}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_maturity_date: +5y}
        then: {credit_rwa: 600}

  - id: haircut-unrated-bank-longer
    cite: para 7.3.7, Table 14, item B(iii)
    source: NCAF Master Circular of 1 July 2011
    says: "Unrated, listed, senior debt of a bank, with over 5 years to run: 12%."
    when: {collateral: bank_security, collateral_rating: none, collateral_months: {over: 60}}
    percent: 12
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: bank_security, collateral_amount: 10000, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 1200}

  - id: haircut-cash
    cite: para 7.3.7, Table 14, item C
    says: "Cash: nil."
    when: {collateral: cash}
    percent: 0
    examples:
      - name: cash in the same currency
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: cash, collateral_amount: 10000}
        then: {credit_rwa: 0}

  - id: haircut-gold
    cite: para 7.3.7, Table 14, item D
    source: NCAF Master Circular of 1 July 2011
    says: "Gold, as bullion or as jewellery valued at full purity: 15%."
    when: {collateral: gold}
    percent: 15
    examples:
      - name: gold
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: gold, collateral_amount: 10000}
        then: {credit_rwa: 1500}

  - id: haircut-nil
    cite: para 7.3.7(v)
    says: >-
      National Savings Certificates, Kisan Vikas Patras, the surrender value of insurance policies and the bank's own
      deposits: nil.
    when: {collateral: [nsc, kvp, insurance_policy, own_deposit]}
    percent: 0
    examples:
      - name: savings certificates
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: nsc, collateral_amount: 10000}
        then: {credit_rwa: 0}
