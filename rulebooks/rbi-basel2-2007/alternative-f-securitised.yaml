# Table 16 Part F, columns 4 and 5: the alternative total charge, in per cent of market value.
alternative_charges:
  - id: alternative-securitised-aaa
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated AAA: 1.8%."
    when: {counterparty: securitisation, rating: AAA}
    percent: 1.8
    examples:
      - name: rated AAA
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AAA}
        then: {alternative_charge: 180}

  - id: alternative-securitised-aa
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated AA: 2.7%."
    when: {counterparty: securitisation, rating: AA}
    percent: 2.7
    examples:
      - name: rated AA
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AA}
        then: {alternative_charge: 270}

  - id: alternative-securitised-a
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated A: 4.5%."
    when: {counterparty: securitisation, rating: A}
    percent: 4.5
    examples:
      - name: rated A
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: A}
        then: {alternative_charge: 450}

  - id: alternative-securitised-bbb
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated BBB: 9%."
    when: {counterparty: securitisation, rating: BBB}
    percent: 9
    examples:
      - name: rated BBB
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BBB}
        then: {alternative_charge: 900}

  - id: alternative-securitised-bb
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated BB: 31.5%."
    when: {counterparty: securitisation, rating: BB, originator: "no"}
    percent: 31.5
    examples:
      - name: rated BB
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {alternative_charge: 3150}

  - id: alternative-securitised-bb-originator
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated BB and held by its originator: deducted from capital."
    when: {counterparty: securitisation, rating: BB, originator: "yes"}
    deduct: true
    examples:
      - name: rated BB
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB, originator: "yes"}
        then: {deduction: 10000, market_charge: 0}

  - id: alternative-securitised-b
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, rated B or below: deducted from capital."
    when: {counterparty: securitisation, rating: [B, below_B]}
    deduct: true
    examples:
      - name: rated B
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {deduction: 10000, market_charge: 0}
      - name: rated CCC
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {deduction: 10000, market_charge: 0}

  - id: alternative-securitised-unrated
    cite: para 8.3.5, Table 16 Part F, column 4
    says: "Securitised debt, unrated: deducted from capital."
    when: {counterparty: securitisation, rating: none}
    deduct: true
    examples:
      - name: unrated
        given: {kind: security, category: afs, counterparty: securitisation, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {deduction: 10000, market_charge: 0}

  - id: alternative-securitised-cre-aaa
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated AAA: 4.5%."
    when: {counterparty: securitisation_cre, rating: AAA}
    percent: 4.5
    examples:
      - name: rated AAA
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AAA}
        then: {alternative_charge: 450}

  - id: alternative-securitised-cre-aa
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated AA: 6.75%."
    when: {counterparty: securitisation_cre, rating: AA}
    percent: 6.75
    examples:
      - name: rated AA
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AA}
        then: {alternative_charge: 675}

  - id: alternative-securitised-cre-a
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated A: 9%."
    when: {counterparty: securitisation_cre, rating: A}
    percent: 9
    examples:
      - name: rated A
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: A}
        then: {alternative_charge: 900}

  - id: alternative-securitised-cre-bbb
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated BBB: 13.5%."
    when: {counterparty: securitisation_cre, rating: BBB}
    percent: 13.5
    examples:
      - name: rated BBB
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BBB}
        then: {alternative_charge: 1350}

  - id: alternative-securitised-cre-bb
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated BB: 36%."
    when: {counterparty: securitisation_cre, rating: BB, originator: "no"}
    percent: 36
    examples:
      - name: rated BB
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {alternative_charge: 3600}

  - id: alternative-securitised-cre-bb-originator
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated BB and held by its originator: deducted from capital."
    when: {counterparty: securitisation_cre, rating: BB, originator: "yes"}
    deduct: true
    examples:
      - name: rated BB
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB, originator: "yes"}
        then: {deduction: 10000, market_charge: 0}

  - id: alternative-securitised-cre-b
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, rated B or below: deducted from capital."
    when: {counterparty: securitisation_cre, rating: [B, below_B]}
    deduct: true
    examples:
      - name: rated B
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {deduction: 10000, market_charge: 0}
      - name: rated CCC
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {deduction: 10000, market_charge: 0}

  - id: alternative-securitised-cre-unrated
    cite: para 8.3.5, Table 16 Part F, column 5
    says: "Securitised commercial real estate debt, unrated: deducted from capital."
    when: {counterparty: securitisation_cre, rating: none}
    deduct: true
    examples:
      - name: unrated
        given: {kind: security, category: afs, counterparty: securitisation_cre, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {deduction: 10000, market_charge: 0}
