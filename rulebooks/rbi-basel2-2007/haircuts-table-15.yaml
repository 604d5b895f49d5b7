# Table 15: haircuts in per cent, for ten business days, by the ratings of international agencies.
haircuts:
  - id: haircut-foreign-sovereign-aa-1y
    cite: para 7.3.7(iii), Table 15
    says: "Debt of a foreign central government rated AAA to AA, or A-1, with up to a year to run: 0.5%."
    when: {collateral: foreign_sovereign_security, collateral_rating: [AAA, AA, A1+, A1], collateral_months: {up_to: 12}}
    percent: 0.5
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: AAA, collateral_maturity_date: +1y}
        then: {credit_rwa: 50}

  - id: haircut-foreign-sovereign-aa-5y
    cite: para 7.3.7(iii), Table 15
    says: "Debt of a foreign central government rated AAA to AA, or A-1, with over 1 and up to 5 years to run: 2%."
    when: {collateral: foreign_sovereign_security, collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 12, up_to: 60}}
    percent: 2
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: AA, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 200}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: AA, collateral_maturity_date: +5y}
        then: {credit_rwa: 200}

  - id: haircut-foreign-sovereign-aa-longer
    cite: para 7.3.7(iii), Table 15
    says: "Debt of a foreign central government rated AAA to AA, or A-1, with over 5 years to run: 4%."
    when: {collateral: foreign_sovereign_security, collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 60}}
    percent: 4
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: A-1+, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 400}

  - id: haircut-foreign-sovereign-bbb-1y
    cite: para 7.3.7(iii), Table 15
    says: "Debt of a foreign central government rated A to BBB, A-2, A-3 or P-3, with up to a year to run: 1%."
    when: {collateral: foreign_sovereign_security, collateral_rating: [A, BBB, A2, A3], collateral_months: {up_to: 12}}
    percent: 1
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: A, collateral_maturity_date: +1y}
        then: {credit_rwa: 100}

  - id: haircut-foreign-sovereign-bbb-5y
    cite: para 7.3.7(iii), Table 15
    says: >-
      Debt of a foreign central government rated A to BBB, A-2, A-3 or P-3, with over 1 and up to 5 years to run: 3%.
    when: {collateral: foreign_sovereign_security, collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 12, up_to: 60}}
    percent: 3
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: BBB, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 300}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: BBB, collateral_maturity_date: +5y}
        then: {credit_rwa: 300}

  - id: haircut-foreign-sovereign-bbb-longer
    cite: para 7.3.7(iii), Table 15
    says: "Debt of a foreign central government rated A to BBB, A-2, A-3 or P-3, with over 5 years to run: 6%."
    when: {collateral: foreign_sovereign_security, collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 60}}
    percent: 6
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_sovereign_security, collateral_amount: 10000, collateral_rating: A-2, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 600}

  - id: haircut-foreign-aa-1y
    cite: para 7.3.7(iii), Table 15
    says: "Other foreign debt rated AAA to AA, or A-1, with up to a year to run: 1%."
    when: {collateral: [foreign_debt_security, foreign_bank_security], collateral_rating: [AAA, AA, A1+, A1], collateral_months: {up_to: 12}}
    percent: 1
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_debt_security, collateral_amount: 10000, collateral_rating: AAA, collateral_maturity_date: +1y}
        then: {credit_rwa: 100}

  - id: haircut-foreign-aa-5y
    cite: para 7.3.7(iii), Table 15
    says: "Other foreign debt rated AAA to AA, or A-1, with over 1 and up to 5 years to run: 4%."
    when: {collateral: [foreign_debt_security, foreign_bank_security], collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 12, up_to: 60}}
    percent: 4
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_rating: AA, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 400}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_rating: AA, collateral_maturity_date: +5y}
        then: {credit_rwa: 400}

  - id: haircut-foreign-aa-longer
    cite: para 7.3.7(iii), Table 15
    says: "Other foreign debt rated AAA to AA, or A-1, with over 5 years to run: 8%."
    when: {collateral: [foreign_debt_security, foreign_bank_security], collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 60}}
    percent: 8
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_debt_security, collateral_amount: 10000, collateral_rating: A-1+, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 800}

  - id: haircut-foreign-bbb-1y
    cite: para 7.3.7(iii), Table 15
    says: "Other foreign debt rated A to BBB, A-2, A-3 or P-3, with up to a year to run: 2%."
    when: {collateral: [foreign_debt_security, foreign_bank_security], collateral_rating: [A, BBB, A2, A3], collateral_months: {up_to: 12}}
    percent: 2
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_debt_security, collateral_amount: 10000, collateral_rating: A, collateral_maturity_date: +1y}
        then: {credit_rwa: 200}

  - id: haircut-foreign-bbb-5y
    cite: para 7.3.7(iii), Table 15
    says: "Other foreign debt rated A to BBB, A-2, A-3 or P-3, with over 1 and up to 5 years to run: 6%."
    when: {collateral: [foreign_debt_security, foreign_bank_security], collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 12, up_to: 60}}
    percent: 6
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_rating: BBB, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 600}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_rating: BBB, collateral_maturity_date: +5y}
        then: {credit_rwa: 600}

  - id: haircut-foreign-bbb-longer
    cite: para 7.3.7(iii), Table 15
    says: "Other foreign debt rated A to BBB, A-2, A-3 or P-3, with over 5 years to run: 12%."
    when: {collateral: [foreign_debt_security, foreign_bank_security], collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 60}}
    percent: 12
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_debt_security, collateral_amount: 10000, collateral_rating: A-2, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 1200}

  - id: haircut-foreign-unrated-bank-1y
    cite: para 7.3.7(iii), Table 15
    says: "Unrated debt of a foreign bank, with up to a year to run: 2%."
    when: {collateral: foreign_bank_security, collateral_rating: none, collateral_months: {up_to: 12}}
    percent: 2
    examples:
      - name: one year
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_maturity_date: +1y}
        then: {credit_rwa: 200}

  - id: haircut-foreign-unrated-bank-5y
    cite: para 7.3.7(iii), Table 15
    says: "Unrated debt of a foreign bank, with over 1 and up to 5 years to run: 6%."
    when: {collateral: foreign_bank_security, collateral_rating: none, collateral_months: {over: 12, up_to: 60}}
    percent: 6
    examples:
      - name: a year and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_maturity_date: 2027-10-01}
        then: {credit_rwa: 600}
      - name: five years
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_maturity_date: +5y}
        then: {credit_rwa: 600}

  - id: haircut-foreign-unrated-bank-longer
    cite: para 7.3.7(iii), Table 15
    says: "Unrated debt of a foreign bank, with over 5 years to run: 12%."
    when: {collateral: foreign_bank_security, collateral_rating: none, collateral_months: {over: 60}}
    percent: 12
    examples:
      - name: five years and a day
        given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral: foreign_bank_security, collateral_amount: 10000, collateral_maturity_date: 2031-10-01}
        then: {credit_rwa: 1200}
