# The words that exposure files use. `scale` says whose rating symbols apply.
counterparties:
  - {id: central_government, label: Central government}
  - {id: central_guaranteed, label: Guaranteed by the central government}
  - {id: state_government, label: State governments}
  - {id: state_guaranteed, label: Guaranteed by a state government}
  - {id: foreign_sovereign, label: Foreign central governments, scale: international}
  - {id: foreign_pse, label: Foreign public sector entities, scale: international}
  - {id: bank, label: Banks in India, financial: true}
  - {id: financial_institution, label: "Financial institutions, NBFCs and primary dealers", financial: true}
  - {id: corporate, label: Companies}
  - {id: foreign_corporate, label: Non-resident companies, scale: international}
  - {id: consumer, label: Consumer credit}
  - {id: gold_loan, label: Loans against gold or silver ornaments}
  - {id: education, label: Education loans}
  - {id: securitisation, label: Securitised debt}
  - {id: securitisation_cre, label: Securitised commercial real estate debt}
  - {id: other, label: Other counterparties}

# `issuer` is the counterparty that a security counts as when the bank has lent it under a repo.
collaterals:
  - {id: cash, label: Cash}
  - {id: own_deposit, label: The bank's own deposit, takes_consent: true}
  - {id: gold, label: Gold, matures: false}
  - {id: nsc, label: National Savings Certificates}
  - {id: kvp, label: Kisan Vikas Patras}
  - {id: insurance_policy, label: An insurance policy at its surrender value}
  - {id: government_security, label: A government security, issuer: central_government}
  - {id: state_guaranteed_security, label: A security guaranteed by a state, issuer: state_guaranteed}
  - {id: debt_security, label: A domestic debt security, issuer: corporate}
  - {id: bank_security, label: A bank's debt security, issuer: bank}
  - {id: foreign_sovereign_security, label: A foreign government's security, issuer: foreign_sovereign, scale: international}
  - {id: foreign_debt_security, label: A foreign company's debt security, issuer: foreign_corporate, scale: international}
  - {id: foreign_bank_security, label: A foreign bank's debt security, issuer: other, scale: international}
  - {id: fund_units, label: Mutual fund units, matures: false}
  - {id: gilt_fund_units, label: Units of a fund that may hold only government securities, matures: false}
  - {id: equity, label: Shares or convertible bonds, matures: false}
  - {id: other, label: Other collateral, matures: false}

# Case, spaces and the `ignored` words do not count. A symbol that is not listed is tried again without a final + or -.
rating_scales:
  - id: domestic
    cite: Table 13 and Annex 4 Part A, note @
    says: >-
      The symbols of CARE, CRISIL, Fitch India and ICRA. A plus or minus leaves a rating in its main grade, except in
      the first short-term grade.
    ignored: [CARE, CRISIL, FITCH, ICRA, (IND), (SO)]
    unrated: [UNRATED, NOT RATED, NR]
    grades:
      AAA: [AAA, LAAA]
      AA: [AA, LAA]
      A: [A, LA]
      BBB: [BBB, LBBB]
      BB: [BB, LBB]
      B: [B, LB]
      below_B: [CCC, CC, C, D, LC, LD]
      A1+: [PR1+, P1+, F1+, A1+]
      A1: [PR1, P1, F1, A1]
      A2: [PR2, P2, F2, A2]
      A3: [PR3, P3, F3, A3]
      A4: [PR4, PR5, P4, P5, F4, F5, A4, A5]
    examples:
      - name: a minus stays in its grade
        given: {kind: loan, counterparty: corporate, amount: 100, rating: CRISIL AA-}
        then: {credit_rwa: 30}
      - name: Fitch's first short-term grade
        given: {kind: loan, counterparty: corporate, amount: 100, rating: F1+(ind)}
        then: {credit_rwa: 20}
  - id: international
    cite: Tables 3, 7 and 15
    says: >-
      The symbols of Standard and Poor's, Fitch and Moody's. A1 to A3 are Moody's long-term ratings; A-1 to A-3 are
      short-term.
    ignored: [S&P, FITCH, MOODY'S, MOODYS]
    unrated: [UNRATED, NOT RATED, NR]
    grades:
      AAA: [AAA]
      AA: [AA, Aa1, Aa2, Aa3]
      A: [A, A1, A2, A3]
      BBB: [BBB, Baa, Baa1, Baa2, Baa3]
      BB: [BB, Ba, Ba1, Ba2, Ba3]
      B: [B, B1, B2, B3]
      below_B: [CCC, CC, C, D, SD, RD, Caa, Caa1, Caa2, Caa3, Ca]
      A1+: [A-1+, F1+]
      A1: [A-1, F1, P-1]
      A2: [A-2, F2, P-2]
      A3: [A-3, F3, P-3]
      A4: [NP]
    examples:
      - name: Moody's A1 is a long-term A
        given: {kind: loan, counterparty: foreign_corporate, amount: 100, rating: A1}
        then: {credit_rwa: 50}
