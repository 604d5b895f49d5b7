# Table 16 Part B: the alternative total charge, in per cent of market value.
alternative_charges:
  - id: alternative-government
    cite: para 8.3.5, Table 16 Part B, items A1, A2 and A4
    says: "Securities of the central or a state government, or guaranteed by the central government: 0%."
    when: {counterparty: [central_government, central_guaranteed, state_government]}
    percent: 0
    examples:
      - name: unrated
        given: {kind: security, category: afs, counterparty: central_government, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {alternative_charge: 0}

  - id: alternative-state-guaranteed
    cite: para 8.3.5, Table 16 Part B, items A3 and A5
    says: "Securities that a state government guarantees: 1.8%."
    when: {counterparty: state_guaranteed}
    percent: 1.8
    examples:
      - name: unrated
        given: {kind: security, category: afs, counterparty: state_guaranteed, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {alternative_charge: 180}

  - id: alternative-foreign-sovereign-aa
    cite: para 8.3.5, Table 16 Part B, item B
    says: "A foreign central government, rated AAA to AA: 0%."
    when: {counterparty: foreign_sovereign, rating: [AAA, AA]}
    percent: 0
    examples:
      - name: rated AAA
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AAA}
        then: {alternative_charge: 0}
      - name: rated AA
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AA}
        then: {alternative_charge: 0}

  - id: alternative-foreign-sovereign-a
    cite: para 8.3.5, Table 16 Part B, item B
    says: "A foreign central government, rated A: 1.8%."
    when: {counterparty: foreign_sovereign, rating: A}
    percent: 1.8
    examples:
      - name: rated A
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: A}
        then: {alternative_charge: 180}

  - id: alternative-foreign-sovereign-bbb
    cite: para 8.3.5, Table 16 Part B, item B
    says: "A foreign central government, rated BBB: 4.5%."
    when: {counterparty: foreign_sovereign, rating: BBB}
    percent: 4.5
    examples:
      - name: rated BBB
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BBB}
        then: {alternative_charge: 450}

  - id: alternative-foreign-sovereign-bb
    cite: para 8.3.5, Table 16 Part B, item B
    says: "A foreign central government, rated BB to B: 9%."
    when: {counterparty: foreign_sovereign, rating: [BB, B]}
    percent: 9
    examples:
      - name: rated BB
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {alternative_charge: 900}
      - name: rated B
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {alternative_charge: 900}

  - id: alternative-foreign-sovereign-below-b
    cite: para 8.3.5, Table 16 Part B, item B
    says: "A foreign central government, rated below B: 13.5%."
    when: {counterparty: foreign_sovereign, rating: below_B}
    percent: 13.5
    examples:
      - name: rated CCC
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {alternative_charge: 1350}

  - id: alternative-foreign-sovereign-unrated
    cite: para 8.3.5, Table 16 Part B, item B
    says: "A foreign central government, unrated: 13.5%."
    when: {counterparty: foreign_sovereign, rating: none}
    percent: 13.5
    examples:
      - name: unrated
        given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {alternative_charge: 1350}
