# Table 16 Part C, columns 5 and 6: specific risk, in per cent of market value.
specific_risk:
  - id: specific-bank-unscheduled-capital-9-6m
    cite: para 8.3.5, Table 16 Part C, column 5
    says: "Capital instruments of a non-scheduled bank whose CRAR is 9% or more, with up to 6 months to run: 1.4%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 9}, residual_months: {up_to: 6}}
    percent: 1.4
    examples:
      - name: CRAR of 9, six months
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +6m, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 9}
        then: {specific_risk: 140}

  - id: specific-bank-unscheduled-capital-9-24m
    cite: para 8.3.5, Table 16 Part C, column 5
    says: >-
      Capital instruments of a non-scheduled bank whose CRAR is 9% or more, with over 6 and up to 24 months to run:
      5.65%.
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 9}, residual_months: {over: 6, up_to: 24}}
    percent: 5.65
    examples:
      - name: CRAR of 9, six months and a day
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 9}
        then: {specific_risk: 565}
      - name: CRAR of 9, two years
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +2y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 9}
        then: {specific_risk: 565}

  - id: specific-bank-unscheduled-capital-9-longer
    cite: para 8.3.5, Table 16 Part C, column 5
    says: "Capital instruments of a non-scheduled bank whose CRAR is 9% or more, with over 24 months to run: 9%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 9}, residual_months: {over: 24}}
    percent: 9
    examples:
      - name: CRAR of 9, two years and a day
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 9}
        then: {specific_risk: 900}

  - id: specific-bank-unscheduled-9-6m
    cite: para 8.3.5, Table 16 Part C, column 6
    says: "Other claims on a non-scheduled bank whose CRAR is 9% or more, with up to 6 months to run: 1.4%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 9}, residual_months: {up_to: 6}}
    percent: 1.4
    examples:
      - name: CRAR of 9, six months
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +6m, modified_duration: 0, scheduled: "no", crar: 9}
        then: {specific_risk: 140}

  - id: specific-bank-unscheduled-9-24m
    cite: para 8.3.5, Table 16 Part C, column 6
    says: >-
      Other claims on a non-scheduled bank whose CRAR is 9% or more, with over 6 and up to 24 months to run: 5.65%.
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 9}, residual_months: {over: 6, up_to: 24}}
    percent: 5.65
    examples:
      - name: CRAR of 9, six months and a day
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0, scheduled: "no", crar: 9}
        then: {specific_risk: 565}
      - name: CRAR of 9, two years
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +2y, modified_duration: 0, scheduled: "no", crar: 9}
        then: {specific_risk: 565}

  - id: specific-bank-unscheduled-9-longer
    cite: para 8.3.5, Table 16 Part C, column 6
    says: "Other claims on a non-scheduled bank whose CRAR is 9% or more, with over 24 months to run: 9%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 9}, residual_months: {over: 24}}
    percent: 9
    examples:
      - name: CRAR of 9, two years and a day
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0, scheduled: "no", crar: 9}
        then: {specific_risk: 900}

  - id: specific-bank-unscheduled-capital-6
    cite: para 8.3.5, Table 16 Part C, column 5
    says: "Capital instruments of a non-scheduled bank whose CRAR is 6% to under 9%: 22.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 6, under: 9}}
    percent: 22.5
    examples:
      - name: CRAR of 6
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 6}
        then: {specific_risk: 2250}
      - name: CRAR of 8.99
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 8.99}
        then: {specific_risk: 2250}

  - id: specific-bank-unscheduled-6
    cite: para 8.3.5, Table 16 Part C, column 6
    says: "Other claims on a non-scheduled bank whose CRAR is 6% to under 9%: 13.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 6, under: 9}}
    percent: 13.5
    examples:
      - name: CRAR of 6
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 6}
        then: {specific_risk: 1350}
      - name: CRAR of 8.99
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 8.99}
        then: {specific_risk: 1350}

  - id: specific-bank-unscheduled-capital-3
    cite: para 8.3.5, Table 16 Part C, column 5
    says: "Capital instruments of a non-scheduled bank whose CRAR is 3% to under 6%: 31.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 3, under: 6}}
    percent: 31.5
    examples:
      - name: CRAR of 3
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 3}
        then: {specific_risk: 3150}
      - name: CRAR of 5.99
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 5.99}
        then: {specific_risk: 3150}

  - id: specific-bank-unscheduled-3
    cite: para 8.3.5, Table 16 Part C, column 6
    says: "Other claims on a non-scheduled bank whose CRAR is 3% to under 6%: 22.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 3, under: 6}}
    percent: 22.5
    examples:
      - name: CRAR of 3
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 3}
        then: {specific_risk: 2250}
      - name: CRAR of 5.99
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 5.99}
        then: {specific_risk: 2250}

  - id: specific-bank-unscheduled-capital-0
    cite: para 8.3.5, Table 16 Part C, column 5
    says: "Capital instruments of a non-scheduled bank whose CRAR is nil to under 3%: 56.25%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 0, under: 3}}
    percent: 56.25
    examples:
      - name: CRAR of 0
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 0}
        then: {specific_risk: 5625}
      - name: CRAR of 2.99
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 2.99}
        then: {specific_risk: 5625}

  - id: specific-bank-unscheduled-0
    cite: para 8.3.5, Table 16 Part C, column 6
    says: "Other claims on a non-scheduled bank whose CRAR is nil to under 3%: 31.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 0, under: 3}}
    percent: 31.5
    examples:
      - name: CRAR of 0
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 0}
        then: {specific_risk: 3150}
      - name: CRAR of 2.99
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 2.99}
        then: {specific_risk: 3150}

  - id: specific-bank-unscheduled-capital-negative
    cite: para 8.3.5, Table 16 Part C, column 5
    says: "Capital instruments of a non-scheduled bank whose CRAR is negative: deducted from capital."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {under: 0}}
    deduct: true
    examples:
      - name: CRAR of -0.01
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: -0.01}
        then: {deduction: 10000, market_charge: 0}

  - id: specific-bank-unscheduled-negative
    cite: para 8.3.5, Table 16 Part C, column 6
    says: "Other claims on a non-scheduled bank whose CRAR is negative: 56.25%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {under: 0}}
    percent: 56.25
    examples:
      - name: CRAR of -0.01
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: -0.01}
        then: {specific_risk: 5625}
