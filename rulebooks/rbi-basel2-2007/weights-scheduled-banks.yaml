# Table 4, columns 2 and 3: risk weights in per cent. Bills that another bank accepted or discounted are claims on it.
risk_weights:
  - id: weight-bank-scheduled-capital-9
    cite: para 5.6.1, Table 4, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 9% or more, unless the rating calls for more: 100%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 9}, rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
    percent: 100
    examples:
      - name: CRAR of 9, rated AAA
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 9, rating: AAA}
        then: {credit_rwa: 10000}

  - id: weight-bank-scheduled-capital-9-low-rated
    cite: para 5.6.1, Table 4, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 9% or more, rated BB or below: 150%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 9}, rating: [BB, B, below_B, A4]}
    percent: 150
    examples:
      - name: CRAR of 9, rated BB
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 9, rating: BB}
        then: {credit_rwa: 15000}

  - id: weight-bank-scheduled-9
    cite: para 5.6.1, Table 4, column 3
    says: "Other claims on a scheduled bank whose CRAR is 9% or more: 20%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 9}}
    percent: 20
    examples:
      - name: CRAR of 9
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 9}
        then: {credit_rwa: 2000}

  - id: weight-bank-scheduled-capital-6
    cite: para 5.6.1, Table 4, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 6% to under 9%: 150%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 6, under: 9}}
    percent: 150
    examples:
      - name: CRAR of 6
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 6}
        then: {credit_rwa: 15000}
      - name: CRAR of 8.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 8.99}
        then: {credit_rwa: 15000}

  - id: weight-bank-scheduled-6
    cite: para 5.6.1, Table 4, column 3
    says: "Other claims on a scheduled bank whose CRAR is 6% to under 9%: 50%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 6, under: 9}}
    percent: 50
    examples:
      - name: CRAR of 6
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 6}
        then: {credit_rwa: 5000}
      - name: CRAR of 8.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 8.99}
        then: {credit_rwa: 5000}

  - id: weight-bank-scheduled-capital-3
    cite: para 5.6.1, Table 4, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 3% to under 6%: 250%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 3, under: 6}}
    percent: 250
    examples:
      - name: CRAR of 3
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 3}
        then: {credit_rwa: 25000}
      - name: CRAR of 5.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 5.99}
        then: {credit_rwa: 25000}

  - id: weight-bank-scheduled-3
    cite: para 5.6.1, Table 4, column 3
    says: "Other claims on a scheduled bank whose CRAR is 3% to under 6%: 100%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 3, under: 6}}
    percent: 100
    examples:
      - name: CRAR of 3
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 3}
        then: {credit_rwa: 10000}
      - name: CRAR of 5.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 5.99}
        then: {credit_rwa: 10000}

  - id: weight-bank-scheduled-capital-0
    cite: para 5.6.1, Table 4, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is nil to under 3%: 350%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 0, under: 3}}
    percent: 350
    examples:
      - name: CRAR of 0
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 0}
        then: {credit_rwa: 35000}
      - name: CRAR of 2.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: 2.99}
        then: {credit_rwa: 35000}

  - id: weight-bank-scheduled-0
    cite: para 5.6.1, Table 4, column 3
    says: "Other claims on a scheduled bank whose CRAR is nil to under 3%: 150%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 0, under: 3}}
    percent: 150
    examples:
      - name: CRAR of 0
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 0}
        then: {credit_rwa: 15000}
      - name: CRAR of 2.99
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: 2.99}
        then: {credit_rwa: 15000}

  - id: weight-bank-scheduled-capital-negative
    cite: para 5.6.1, Table 4, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is negative: 625%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {under: 0}}
    percent: 625
    examples:
      - name: CRAR of -0.01
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", capital_instrument: "yes", crar: -0.01}
        then: {credit_rwa: 62500}

  - id: weight-bank-scheduled-negative
    cite: para 5.6.1, Table 4, column 3
    says: "Other claims on a scheduled bank whose CRAR is negative: 625%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {under: 0}}
    percent: 625
    examples:
      - name: CRAR of -0.01
        given: {kind: loan, counterparty: bank, amount: 10000, scheduled: "yes", crar: -0.01}
        then: {credit_rwa: 62500}

  - id: weight-bank-no-crar
    cite: para 5.6.1, Table 4, first note
    says: Where a bank's CRAR cannot be worked out even notionally, the lender chooses a weight of 350% or 625%.
    when: {counterparty: bank, crar: none}
    refuse:
      column: crar
      problem: is needed for a claim on a bank
      remedy: Give the bank's capital ratio or, if it cannot be worked out, a risk_weight of 350 or 625.
    own_weight: [350, 625]
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: bank, amount: 10000}
        then: {refused: crar}
      - name: the lender's own weight of 350 is used
        given: {kind: loan, counterparty: bank, amount: 10000, risk_weight: 350}
        then: {credit_rwa: 35000}
      - name: the lender's own weight of 625 is used
        given: {kind: loan, counterparty: bank, amount: 10000, risk_weight: 625}
        then: {credit_rwa: 62500}

  - id: weight-bank-no-status
    cite: para 5.6.1, Table 4
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {from: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: bank, amount: 10000, crar: 0}
        then: {refused: scheduled}

  - id: weight-bank-no-status-negative
    cite: para 5.6.1, Table 4
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {under: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: bank, amount: 10000, crar: -0.01}
        then: {refused: scheduled}
