# Table 16 Part D, columns 2 and 3: the alternative total charge, in per cent of market value.
alternative_charges:
  - id: alternative-bank-scheduled-capital-9
    cite: para 8.3.5, Table 16 Part D, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 9% or more: 9%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 9}}
    percent: 9
    examples:
      - name: CRAR of 9
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 9}
        then: {alternative_charge: 900}

  - id: alternative-bank-scheduled-9
    cite: para 8.3.5, Table 16 Part D, column 3
    says: "Other claims on a scheduled bank whose CRAR is 9% or more: 1.8%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 9}}
    percent: 1.8
    examples:
      - name: CRAR of 9
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 9}
        then: {alternative_charge: 180}

  - id: alternative-bank-scheduled-capital-6
    cite: para 8.3.5, Table 16 Part D, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 6% to under 9%: 13.5%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 6, under: 9}}
    percent: 13.5
    examples:
      - name: CRAR of 6
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 6}
        then: {alternative_charge: 1350}
      - name: CRAR of 8.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 8.99}
        then: {alternative_charge: 1350}

  - id: alternative-bank-scheduled-6
    cite: para 8.3.5, Table 16 Part D, column 3
    says: "Other claims on a scheduled bank whose CRAR is 6% to under 9%: 4.5%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 6, under: 9}}
    percent: 4.5
    examples:
      - name: CRAR of 6
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 6}
        then: {alternative_charge: 450}
      - name: CRAR of 8.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 8.99}
        then: {alternative_charge: 450}

  - id: alternative-bank-scheduled-capital-3
    cite: para 8.3.5, Table 16 Part D, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is 3% to under 6%: 22.5%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 3, under: 6}}
    percent: 22.5
    examples:
      - name: CRAR of 3
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 3}
        then: {alternative_charge: 2250}
      - name: CRAR of 5.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 5.99}
        then: {alternative_charge: 2250}

  - id: alternative-bank-scheduled-3
    cite: para 8.3.5, Table 16 Part D, column 3
    says: "Other claims on a scheduled bank whose CRAR is 3% to under 6%: 9%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 3, under: 6}}
    percent: 9
    examples:
      - name: CRAR of 3
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 3}
        then: {alternative_charge: 900}
      - name: CRAR of 5.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 5.99}
        then: {alternative_charge: 900}

  - id: alternative-bank-scheduled-capital-0
    cite: para 8.3.5, Table 16 Part D, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is nil to under 3%: 31.5%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {from: 0, under: 3}}
    percent: 31.5
    examples:
      - name: CRAR of 0
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 0}
        then: {alternative_charge: 3150}
      - name: CRAR of 2.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: 2.99}
        then: {alternative_charge: 3150}

  - id: alternative-bank-scheduled-0
    cite: para 8.3.5, Table 16 Part D, column 3
    says: "Other claims on a scheduled bank whose CRAR is nil to under 3%: 13.5%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {from: 0, under: 3}}
    percent: 13.5
    examples:
      - name: CRAR of 0
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 0}
        then: {alternative_charge: 1350}
      - name: CRAR of 2.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: 2.99}
        then: {alternative_charge: 1350}

  - id: alternative-bank-scheduled-capital-negative
    cite: para 8.3.5, Table 16 Part D, column 2
    says: "Capital instruments of a scheduled bank whose CRAR is negative: 56.25%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "yes", crar: {under: 0}}
    percent: 56.25
    examples:
      - name: CRAR of -0.01
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", capital_instrument: "yes", crar: -0.01}
        then: {alternative_charge: 5625}

  - id: alternative-bank-scheduled-negative
    cite: para 8.3.5, Table 16 Part D, column 3
    says: "Other claims on a scheduled bank whose CRAR is negative: 56.25%."
    when: {counterparty: bank, scheduled: "yes", capital_instrument: "no", crar: {under: 0}}
    percent: 56.25
    examples:
      - name: CRAR of -0.01
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "yes", crar: -0.01}
        then: {alternative_charge: 5625}

  - id: alternative-bank-no-crar
    cite: para 8.3.5, Table 16 Part D, note (i)
    says: >-
      Where a bank's CRAR cannot be worked out even notionally, the lender chooses a weight of 350% or 625%, that is a
      charge of 31.50% or 56.25%.
    when: {counterparty: bank, crar: none}
    refuse:
      column: crar
      problem: is needed for a claim on a bank
      remedy: Give the bank's capital ratio or, if it cannot be worked out, a risk_weight of 350 or 625.
    own_weight: [350, 625]
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {refused: crar}
      - name: the lender's own weight of 350 is used
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 350}
        then: {alternative_charge: 3150}
      - name: the lender's own weight of 625 is used
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 625}
        then: {alternative_charge: 5625}

  - id: alternative-bank-no-status
    cite: para 8.3.5, Table 16 Part D
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {from: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, crar: 0}
        then: {refused: scheduled}

  - id: alternative-bank-no-status-negative
    cite: para 8.3.5, Table 16 Part D
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {under: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, crar: -0.01}
        then: {refused: scheduled}
