# Risk weights, in per cent, of claims on companies in India and abroad.
risk_weights:
  - id: weight-corporate-aaa
    cite: para 5.8.1, Table 6 Part A
    source: NCAF Master Circular of 1 July 2011
    says: "A company, rated AAA: 20%."
    when: {counterparty: corporate, rating: AAA}
    percent: 20
    examples:
      - name: rated AAA
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: AAA}
        then: {credit_rwa: 2000}

  - id: weight-corporate-aa
    cite: para 5.8.1, Table 6 Part A
    source: NCAF Master Circular of 1 July 2011
    says: "A company, rated AA: 30%."
    when: {counterparty: corporate, rating: AA}
    percent: 30
    examples:
      - name: rated AA
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: AA}
        then: {credit_rwa: 3000}

  - id: weight-corporate-a
    cite: para 5.8.1, Table 6 Part A
    source: NCAF Master Circular of 1 July 2011
    says: "A company, rated A: 50%."
    when: {counterparty: corporate, rating: A}
    percent: 50
    examples:
      - name: rated A
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: A}
        then: {credit_rwa: 5000}

  - id: weight-corporate-bbb
    cite: para 5.8.1, Table 6 Part A
    source: NCAF Master Circular of 1 July 2011
    says: "A company, rated BBB: 100%."
    when: {counterparty: corporate, rating: BBB}
    percent: 100
    examples:
      - name: rated BBB
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: BBB}
        then: {credit_rwa: 10000}

  - id: weight-corporate-bb
    cite: para 5.8.1, Table 6 Part A
    source: NCAF Master Circular of 1 July 2011
    says: "A company, rated BB or below: 150%."
    when: {counterparty: corporate, rating: [BB, B, below_B]}
    percent: 150
    examples:
      - name: rated BB
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: BB}
        then: {credit_rwa: 15000}
      - name: rated CCC
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: CCC}
        then: {credit_rwa: 15000}

  - id: weight-corporate-unrated
    cite: para 5.8.1, Table 6 Part A
    source: NCAF Master Circular of 1 July 2011
    says: "A company, unrated: 100%."
    note: >-
      Table 16 Part E implies that para 5.8.2 of 2007 weighted large unrated claims more heavily. The amendments give
      neither that weight nor its threshold, so 100% is applied at any size. The 125% for restructured claims (para
      5.8.3 of 2011) and the floor at the sovereign's weight are not applied.
    when: {counterparty: corporate, rating: none}
    percent: 100
    examples:
      - name: unrated
        given: {kind: loan, counterparty: corporate, amount: 10000}
        then: {credit_rwa: 10000}

  - id: weight-short-1-plus
    cite: Table 6 Part B and Table 13
    says: "A short-term claim on a company, rated PR1+, P1+, F1+(ind) or A1+: 20%."
    when: {counterparty: corporate, rating: A1+}
    percent: 20
    examples:
      - name: rated A1+
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: A1+}
        then: {credit_rwa: 2000}

  - id: weight-short-1
    cite: Table 6 Part B and Table 13
    says: "A short-term claim on a company, rated PR1, P1, F1(ind) or A1: 30%."
    when: {counterparty: corporate, rating: A1}
    percent: 30
    examples:
      - name: rated A1
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: A1}
        then: {credit_rwa: 3000}

  - id: weight-short-2
    cite: Table 6 Part B and Table 13
    says: "A short-term claim on a company, rated PR2, P2, F2(ind) or A2: 50%."
    when: {counterparty: corporate, rating: A2}
    percent: 50
    examples:
      - name: rated A2
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: A2}
        then: {credit_rwa: 5000}

  - id: weight-short-3
    cite: Table 6 Part B and Table 13
    says: "A short-term claim on a company, rated PR3, P3, F3(ind) or A3: 100%."
    when: {counterparty: corporate, rating: A3}
    percent: 100
    examples:
      - name: rated A3
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: A3}
        then: {credit_rwa: 10000}

  - id: weight-short-4
    cite: Table 6 Part B and Table 13
    says: "A short-term claim on a company, in the fourth or fifth grade of any agency: 150%."
    when: {counterparty: corporate, rating: A4}
    percent: 150
    examples:
      - name: rated A4
        given: {kind: loan, counterparty: corporate, amount: 10000, rating: A4}
        then: {credit_rwa: 15000}

  - id: weight-foreign-aa
    cite: Tables 3 and 7
    says: "A foreign company or public sector entity, rated AAA to AA: 20%."
    when: {counterparty: [foreign_corporate, foreign_pse], rating: [AAA, AA]}
    percent: 20
    examples:
      - name: rated AAA
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000, rating: AAA}
        then: {credit_rwa: 2000}
      - name: rated AA
        given: {kind: loan, counterparty: foreign_pse, amount: 10000, rating: AA}
        then: {credit_rwa: 2000}

  - id: weight-foreign-a
    cite: Tables 3 and 7
    says: "A foreign company or public sector entity, rated A: 50%."
    when: {counterparty: [foreign_corporate, foreign_pse], rating: A}
    percent: 50
    examples:
      - name: rated A
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000, rating: A}
        then: {credit_rwa: 5000}

  - id: weight-foreign-bbb
    cite: Tables 3 and 7
    says: "A foreign company or public sector entity, rated BBB to BB: 100%."
    when: {counterparty: [foreign_corporate, foreign_pse], rating: [BBB, BB]}
    percent: 100
    examples:
      - name: rated BBB
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000, rating: BBB}
        then: {credit_rwa: 10000}
      - name: rated BB
        given: {kind: loan, counterparty: foreign_pse, amount: 10000, rating: BB}
        then: {credit_rwa: 10000}

  - id: weight-foreign-b
    cite: Tables 3 and 7
    says: "A foreign company or public sector entity, rated below BB: 150%."
    note: The heading of this column is garbled; the 2011 master circular has "below BB".
    when: {counterparty: [foreign_corporate, foreign_pse], rating: [B, below_B]}
    percent: 150
    examples:
      - name: rated B
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000, rating: B}
        then: {credit_rwa: 15000}
      - name: rated CCC
        given: {kind: loan, counterparty: foreign_pse, amount: 10000, rating: CCC}
        then: {credit_rwa: 15000}

  - id: weight-foreign-unrated
    cite: Tables 3 and 7
    says: "A foreign company or public sector entity, unrated: 100%."
    when: {counterparty: [foreign_corporate, foreign_pse], rating: none}
    percent: 100
    examples:
      - name: unrated
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000}
        then: {credit_rwa: 10000}
