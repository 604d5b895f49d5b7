# Table 4, columns 4 and 5, and the capital instruments of other institutions: risk weights in per cent.
risk_weights:
  - id: weight-bank-unscheduled-capital-9
    cite: para 5.6.1, Table 4, column 4
    says: >-
      Capital instruments of a non-scheduled bank whose CRAR is 9% or more, unless the rating calls for more: 100%.
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 9}, rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
    percent: 100
    examples:
      - name: CRAR of 9, rated AAA
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 9, rating: AAA}
        then: {credit_rwa: 10000}

  - id: weight-bank-unscheduled-capital-9-low-rated
    cite: para 5.6.1, Table 4, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is 9% or more, rated BB or below: 150%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 9}, rating: [BB, B, below_B, A4]}
    percent: 150
    examples:
      - name: CRAR of 9, rated BB
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 9, rating: BB}
        then: {credit_rwa: 15000}

  - id: weight-bank-unscheduled-9
    cite: para 5.6.1, Table 4, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is 9% or more: 100%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 9}}
    percent: 100
    examples:
      - name: CRAR of 9
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 9}
        then: {credit_rwa: 10000}

  - id: weight-bank-unscheduled-capital-6
    cite: para 5.6.1, Table 4, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is 6% to under 9%: 250%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 6, under: 9}}
    percent: 250
    examples:
      - name: CRAR of 6
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 6}
        then: {credit_rwa: 25000}
      - name: CRAR of 8.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 8.99}
        then: {credit_rwa: 25000}

  - id: weight-bank-unscheduled-6
    cite: para 5.6.1, Table 4, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is 6% to under 9%: 150%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 6, under: 9}}
    percent: 150
    examples:
      - name: CRAR of 6
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 6}
        then: {credit_rwa: 15000}
      - name: CRAR of 8.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 8.99}
        then: {credit_rwa: 15000}

  - id: weight-bank-unscheduled-capital-3
    cite: para 5.6.1, Table 4, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is 3% to under 6%: 350%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 3, under: 6}}
    percent: 350
    examples:
      - name: CRAR of 3
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 3}
        then: {credit_rwa: 35000}
      - name: CRAR of 5.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 5.99}
        then: {credit_rwa: 35000}

  - id: weight-bank-unscheduled-3
    cite: para 5.6.1, Table 4, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is 3% to under 6%: 250%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 3, under: 6}}
    percent: 250
    examples:
      - name: CRAR of 3
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 3}
        then: {credit_rwa: 25000}
      - name: CRAR of 5.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 5.99}
        then: {credit_rwa: 25000}

  - id: weight-bank-unscheduled-capital-0
    cite: para 5.6.1, Table 4, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is nil to under 3%: 625%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 0, under: 3}}
    percent: 625
    examples:
      - name: CRAR of 0
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 0}
        then: {credit_rwa: 62500}
      - name: CRAR of 2.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: 2.99}
        then: {credit_rwa: 62500}

  - id: weight-bank-unscheduled-0
    cite: para 5.6.1, Table 4, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is nil to under 3%: 350%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 0, under: 3}}
    percent: 350
    examples:
      - name: CRAR of 0
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 0}
        then: {credit_rwa: 35000}
      - name: CRAR of 2.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: 2.99}
        then: {credit_rwa: 35000}

  - id: weight-bank-unscheduled-capital-negative
    cite: para 5.6.1, Table 4, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is negative: deducted from capital."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {under: 0}}
    deduct: true
    examples:
      - name: CRAR of -0.01
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", capital_instrument: "yes", crar: -0.01}
        then: {deduction: 10000, credit_rwa: 0}

  - id: weight-bank-unscheduled-negative
    cite: para 5.6.1, Table 4, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is negative: 625%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {under: 0}}
    percent: 625
    examples:
      - name: CRAR of -0.01
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "no", crar: -0.01}
        then: {credit_rwa: 62500}

  - id: weight-institution-capital-usual
    cite: para 4.4.8
    says: >-
      Capital instruments of a financial institution, NBFC or primary dealer, within the limit, unless the rating
      calls for more: 100%.
    when: {counterparty: financial_institution, capital_instrument: "yes", rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
    percent: 100
    examples:
      - name: rated AAA
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes", rating: AAA}
        then: {credit_rwa: 10000}
      - name: unrated
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes"}
        then: {credit_rwa: 10000}

  - id: weight-institution-capital-low-rated
    cite: para 4.4.8
    says: >-
      Capital instruments of a financial institution, NBFC or primary dealer, within the limit, rated BB or below:
      150%.
    when: {counterparty: financial_institution, capital_instrument: "yes", rating: [BB, B, below_B, A4]}
    percent: 150
    examples:
      - name: rated BB
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes", rating: BB}
        then: {credit_rwa: 15000}
      - name: rated A4
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes", rating: A4}
        then: {credit_rwa: 15000}
