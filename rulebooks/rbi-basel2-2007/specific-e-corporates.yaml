# Table 16 Part E: specific risk, in per cent of market value.
specific_risk:
  - id: specific-corporate-bbb-6m
    cite: para 8.3.5, Table 16 Part E, column 3
    says: "A corporate bond, rated AAA to BBB, with up to 6 months to run: 0.28%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: [AAA, AA, A, BBB], residual_months: {up_to: 6}}
    percent: 0.28
    examples:
      - name: six months
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +6m, modified_duration: 0, rating: AAA}
        then: {specific_risk: 28}

  - id: specific-corporate-bbb-24m
    cite: para 8.3.5, Table 16 Part E, column 3
    says: "A corporate bond, rated AAA to BBB, with over 6 and up to 24 months to run: 1.14%."
    note: Parts A and C have 1.13 for this term. The figure is used as printed.
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: [AAA, AA, A, BBB], residual_months: {over: 6, up_to: 24}}
    percent: 1.14
    examples:
      - name: six months and a day
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0, rating: BBB}
        then: {specific_risk: 114}
      - name: two years
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +2y, modified_duration: 0, rating: BBB}
        then: {specific_risk: 114}

  - id: specific-corporate-bbb-longer
    cite: para 8.3.5, Table 16 Part E, column 3
    says: "A corporate bond, rated AAA to BBB, with over 24 months to run: 1.8%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: [AAA, AA, A, BBB], residual_months: {over: 24}}
    percent: 1.8
    examples:
      - name: two years and a day
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0, rating: AAA}
        then: {specific_risk: 180}

  - id: specific-corporate-bb
    cite: para 8.3.5, Table 16 Part E, column 3
    says: "A corporate bond, rated BB: 13.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: BB}
    percent: 13.5
    examples:
      - name: rated BB
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {specific_risk: 1350}

  - id: specific-corporate-b
    cite: para 8.3.5, Table 16 Part E, column 3
    says: "A corporate bond, rated B or below: 13.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: [B, below_B]}
    percent: 13.5
    examples:
      - name: rated B
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {specific_risk: 1350}
      - name: rated CCC
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {specific_risk: 1350}

  - id: specific-corporate-unrated
    cite: para 8.3.5, Table 16 Part E, column 3
    says: "A corporate bond, unrated: 13.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: none, below_threshold: "no"}
    percent: 13.5
    examples:
      - name: unrated
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {specific_risk: 1350}

  - id: specific-corporate-unrated-small
    cite: para 8.3.5, Table 16 Part E, footnote @
    says: "A corporate bond, unrated and below the threshold of para 5.8.2: 9%."
    note: The amendments do not give the threshold, so the row says whether it is below it.
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: none, below_threshold: "yes"}
    percent: 9
    examples:
      - name: unrated
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, below_threshold: "yes"}
        then: {specific_risk: 900}

  - id: specific-securitised-bbb-6m
    cite: para 8.3.5, Table 16 Part E, column 4
    says: "Securitised debt, rated AAA to BBB, with up to 6 months to run: 0.28%."
    when: {counterparty: securitisation, rating: [AAA, AA, A, BBB], residual_months: {up_to: 6}}
    percent: 0.28
    examples:
      - name: six months
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: +6m, modified_duration: 0, rating: AAA}
        then: {specific_risk: 28}

  - id: specific-securitised-bbb-24m
    cite: para 8.3.5, Table 16 Part E, column 4
    says: "Securitised debt, rated AAA to BBB, with over 6 and up to 24 months to run: 1.14%."
    note: Parts A and C have 1.13 for this term. The figure is used as printed.
    when: {counterparty: securitisation, rating: [AAA, AA, A, BBB], residual_months: {over: 6, up_to: 24}}
    percent: 1.14
    examples:
      - name: six months and a day
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0, rating: BBB}
        then: {specific_risk: 114}
      - name: two years
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: +2y, modified_duration: 0, rating: BBB}
        then: {specific_risk: 114}

  - id: specific-securitised-bbb-longer
    cite: para 8.3.5, Table 16 Part E, column 4
    says: "Securitised debt, rated AAA to BBB, with over 24 months to run: 1.8%."
    when: {counterparty: securitisation, rating: [AAA, AA, A, BBB], residual_months: {over: 24}}
    percent: 1.8
    examples:
      - name: two years and a day
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0, rating: AAA}
        then: {specific_risk: 180}

  - id: specific-securitised-bb
    cite: para 8.3.5, Table 16 Part E, column 4
    says: "Securitised debt, rated BB: 31.5%."
    when: {counterparty: securitisation, rating: BB}
    percent: 31.5
    examples:
      - name: rated BB
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {specific_risk: 3150}

  - id: specific-securitised-b
    cite: para 8.3.5, Table 16 Part E, column 4
    says: "Securitised debt, rated B or below: deducted from capital."
    when: {counterparty: securitisation, rating: [B, below_B]}
    deduct: true
    examples:
      - name: rated B
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {deduction: 10000, market_charge: 0}
      - name: rated CCC
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {deduction: 10000, market_charge: 0}

  - id: specific-securitised-unrated
    cite: para 8.3.5, Table 16 Part E, column 4
    says: "Securitised debt, unrated: deducted from capital."
    when: {counterparty: securitisation, rating: none}
    deduct: true
    examples:
      - name: unrated
        given: {kind: security, category: hft, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {deduction: 10000, market_charge: 0}

  - id: specific-securitised-cre-bbb-6m
    cite: para 8.3.5, Table 16 Part E, column 5
    says: "Securitised commercial real estate debt, rated AAA to BBB, with up to 6 months to run: 0.56%."
    when: {counterparty: securitisation_cre, rating: [AAA, AA, A, BBB], residual_months: {up_to: 6}}
    percent: 0.56
    examples:
      - name: six months
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: +6m, modified_duration: 0, rating: AAA}
        then: {specific_risk: 56}

  - id: specific-securitised-cre-bbb-24m
    cite: para 8.3.5, Table 16 Part E, column 5
    says: "Securitised commercial real estate debt, rated AAA to BBB, with over 6 and up to 24 months to run: 2.28%."
    when: {counterparty: securitisation_cre, rating: [AAA, AA, A, BBB], residual_months: {over: 6, up_to: 24}}
    percent: 2.28
    examples:
      - name: six months and a day
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0, rating: BBB}
        then: {specific_risk: 228}
      - name: two years
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: +2y, modified_duration: 0, rating: BBB}
        then: {specific_risk: 228}

  - id: specific-securitised-cre-bbb-longer
    cite: para 8.3.5, Table 16 Part E, column 5
    says: "Securitised commercial real estate debt, rated AAA to BBB, with over 24 months to run: 3.6%."
    when: {counterparty: securitisation_cre, rating: [AAA, AA, A, BBB], residual_months: {over: 24}}
    percent: 3.6
    examples:
      - name: two years and a day
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0, rating: AAA}
        then: {specific_risk: 360}

  - id: specific-securitised-cre-bb
    cite: para 8.3.5, Table 16 Part E, column 5
    says: "Securitised commercial real estate debt, rated BB: 36%."
    when: {counterparty: securitisation_cre, rating: BB}
    percent: 36
    examples:
      - name: rated BB
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {specific_risk: 3600}

  - id: specific-securitised-cre-b
    cite: para 8.3.5, Table 16 Part E, column 5
    says: "Securitised commercial real estate debt, rated B or below: deducted from capital."
    when: {counterparty: securitisation_cre, rating: [B, below_B]}
    deduct: true
    examples:
      - name: rated B
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {deduction: 10000, market_charge: 0}
      - name: rated CCC
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {deduction: 10000, market_charge: 0}

  - id: specific-securitised-cre-unrated
    cite: para 8.3.5, Table 16 Part E, column 5
    says: "Securitised commercial real estate debt, unrated: deducted from capital."
    when: {counterparty: securitisation_cre, rating: none}
    deduct: true
    examples:
      - name: unrated
        given: {kind: security, category: hft, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {deduction: 10000, market_charge: 0}
