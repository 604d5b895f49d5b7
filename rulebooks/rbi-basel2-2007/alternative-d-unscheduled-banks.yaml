# Table 16 Part D, columns 4 and 5: the alternative total charge, in per cent of market value.
alternative_charges:
  - id: alternative-bank-unscheduled-capital-9
    cite: para 8.3.5, Table 16 Part D, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is 9% or more: 9%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 9}}
    percent: 9
    examples:
      - name: CRAR of 9
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 9}
        then: {alternative_charge: 900}

  - id: alternative-bank-unscheduled-9
    cite: para 8.3.5, Table 16 Part D, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is 9% or more: 9%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 9}}
    percent: 9
    examples:
      - name: CRAR of 9
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 9}
        then: {alternative_charge: 900}

  - id: alternative-bank-unscheduled-capital-6
    cite: para 8.3.5, Table 16 Part D, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is 6% to under 9%: 22.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 6, under: 9}}
    percent: 22.5
    examples:
      - name: CRAR of 6
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 6}
        then: {alternative_charge: 2250}
      - name: CRAR of 8.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 8.99}
        then: {alternative_charge: 2250}

  - id: alternative-bank-unscheduled-6
    cite: para 8.3.5, Table 16 Part D, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is 6% to under 9%: 13.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 6, under: 9}}
    percent: 13.5
    examples:
      - name: CRAR of 6
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 6}
        then: {alternative_charge: 1350}
      - name: CRAR of 8.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 8.99}
        then: {alternative_charge: 1350}

  - id: alternative-bank-unscheduled-capital-3
    cite: para 8.3.5, Table 16 Part D, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is 3% to under 6%: 31.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 3, under: 6}}
    percent: 31.5
    examples:
      - name: CRAR of 3
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 3}
        then: {alternative_charge: 3150}
      - name: CRAR of 5.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 5.99}
        then: {alternative_charge: 3150}

  - id: alternative-bank-unscheduled-3
    cite: para 8.3.5, Table 16 Part D, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is 3% to under 6%: 22.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 3, under: 6}}
    percent: 22.5
    examples:
      - name: CRAR of 3
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 3}
        then: {alternative_charge: 2250}
      - name: CRAR of 5.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 5.99}
        then: {alternative_charge: 2250}

  - id: alternative-bank-unscheduled-capital-0
    cite: para 8.3.5, Table 16 Part D, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is nil to under 3%: 56.25%."
    note: The 2011 master circular prints 50.00 here. The amendment has 56.25, which is 9% of the weight in Table 4.
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {from: 0, under: 3}}
    percent: 56.25
    examples:
      - name: CRAR of 0
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 0}
        then: {alternative_charge: 5625}
      - name: CRAR of 2.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: 2.99}
        then: {alternative_charge: 5625}

  - id: alternative-bank-unscheduled-0
    cite: para 8.3.5, Table 16 Part D, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is nil to under 3%: 31.5%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {from: 0, under: 3}}
    percent: 31.5
    examples:
      - name: CRAR of 0
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 0}
        then: {alternative_charge: 3150}
      - name: CRAR of 2.99
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: 2.99}
        then: {alternative_charge: 3150}

  - id: alternative-bank-unscheduled-capital-negative
    cite: para 8.3.5, Table 16 Part D, column 4
    says: "Capital instruments of a non-scheduled bank whose CRAR is negative: deducted from capital."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "yes", crar: {under: 0}}
    deduct: true
    examples:
      - name: CRAR of -0.01
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", capital_instrument: "yes", crar: -0.01}
        then: {deduction: 10000, market_charge: 0}

  - id: alternative-bank-unscheduled-negative
    cite: para 8.3.5, Table 16 Part D, column 5
    says: "Other claims on a non-scheduled bank whose CRAR is negative: 56.25%."
    when: {counterparty: bank, scheduled: "no", capital_instrument: "no", crar: {under: 0}}
    percent: 56.25
    examples:
      - name: CRAR of -0.01
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, scheduled: "no", crar: -0.01}
        then: {alternative_charge: 5625}
