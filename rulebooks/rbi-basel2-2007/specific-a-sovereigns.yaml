# Table 16 Part A: specific risk, in per cent of market value.
specific_risk:
  - id: specific-government
    cite: para 8.3.5, Table 16 Part A, items A1, A2 and A4
    says: "Securities of the central or a state government, or guaranteed by the central government: 0%."
    when: {counterparty: [central_government, central_guaranteed, state_government]}
    percent: 0
    examples:
      - name: unrated
        given: {kind: security, category: hft, counterparty: central_government, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {specific_risk: 0}

  - id: specific-state-guaranteed-6m
    cite: para 8.3.5, Table 16 Part A, items A3 and A5
    says: "Securities that a state government guarantees, with up to 6 months to run: 0.28%."
    when: {counterparty: state_guaranteed, residual_months: {up_to: 6}}
    percent: 0.28
    examples:
      - name: six months
        given: {kind: security, category: hft, counterparty: state_guaranteed, amount: 10000, maturity_date: +6m, modified_duration: 0}
        then: {specific_risk: 28}

  - id: specific-state-guaranteed-24m
    cite: para 8.3.5, Table 16 Part A, items A3 and A5
    says: "Securities that a state government guarantees, with over 6 and up to 24 months to run: 1.13%."
    when: {counterparty: state_guaranteed, residual_months: {over: 6, up_to: 24}}
    percent: 1.13
    examples:
      - name: six months and a day
        given: {kind: security, category: hft, counterparty: state_guaranteed, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0}
        then: {specific_risk: 113}
      - name: two years
        given: {kind: security, category: hft, counterparty: state_guaranteed, amount: 10000, maturity_date: +2y, modified_duration: 0}
        then: {specific_risk: 113}

  - id: specific-state-guaranteed-longer
    cite: para 8.3.5, Table 16 Part A, items A3 and A5
    says: "Securities that a state government guarantees, with over 24 months to run: 1.8%."
    when: {counterparty: state_guaranteed, residual_months: {over: 24}}
    percent: 1.8
    examples:
      - name: two years and a day
        given: {kind: security, category: hft, counterparty: state_guaranteed, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0}
        then: {specific_risk: 180}

  - id: specific-foreign-sovereign-aa
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, rated AAA to AA: 0%."
    when: {counterparty: foreign_sovereign, rating: [AAA, AA]}
    percent: 0
    examples:
      - name: rated AAA
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AAA}
        then: {specific_risk: 0}
      - name: rated AA
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AA}
        then: {specific_risk: 0}

  - id: specific-foreign-sovereign-a-6m
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, rated A to BBB, with up to 6 months to run: 0.28%."
    when: {counterparty: foreign_sovereign, rating: [A, BBB], residual_months: {up_to: 6}}
    percent: 0.28
    examples:
      - name: six months
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +6m, modified_duration: 0, rating: A}
        then: {specific_risk: 28}

  - id: specific-foreign-sovereign-a-24m
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, rated A to BBB, with over 6 and up to 24 months to run: 1.13%."
    when: {counterparty: foreign_sovereign, rating: [A, BBB], residual_months: {over: 6, up_to: 24}}
    percent: 1.13
    examples:
      - name: six months and a day
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: 2027-04-01, modified_duration: 0, rating: BBB}
        then: {specific_risk: 113}
      - name: two years
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +2y, modified_duration: 0, rating: BBB}
        then: {specific_risk: 113}

  - id: specific-foreign-sovereign-a-longer
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, rated A to BBB, with over 24 months to run: 1.8%."
    when: {counterparty: foreign_sovereign, rating: [A, BBB], residual_months: {over: 24}}
    percent: 1.8
    examples:
      - name: two years and a day
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: 2028-10-01, modified_duration: 0, rating: A}
        then: {specific_risk: 180}

  - id: specific-foreign-sovereign-bb
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, rated BB to B: 9%."
    when: {counterparty: foreign_sovereign, rating: [BB, B]}
    percent: 9
    examples:
      - name: rated BB
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {specific_risk: 900}
      - name: rated B
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {specific_risk: 900}

  - id: specific-foreign-sovereign-below-b
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, rated below B: 13.5%."
    when: {counterparty: foreign_sovereign, rating: below_B}
    percent: 13.5
    examples:
      - name: rated CCC
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {specific_risk: 1350}

  - id: specific-foreign-sovereign-unrated
    cite: para 8.3.5, Table 16 Part A, item B
    says: "A foreign central government, unrated: 13.5%."
    when: {counterparty: foreign_sovereign, rating: none}
    percent: 13.5
    examples:
      - name: unrated
        given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {specific_risk: 1350}
