# Table 16 Part F, column 3: the alternative total charge, in per cent of market value.
alternative_charges:
  - id: alternative-corporate-aaa
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, rated AAA: 1.8%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: AAA}
    percent: 1.8
    examples:
      - name: rated AAA
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AAA}
        then: {alternative_charge: 180}

  - id: alternative-corporate-aa
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, rated AA: 2.7%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: AA}
    percent: 2.7
    examples:
      - name: rated AA
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: AA}
        then: {alternative_charge: 270}

  - id: alternative-corporate-a
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, rated A: 4.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: A}
    percent: 4.5
    examples:
      - name: rated A
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: A}
        then: {alternative_charge: 450}

  - id: alternative-corporate-bbb
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, rated BBB: 9%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: BBB}
    percent: 9
    examples:
      - name: rated BBB
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BBB}
        then: {alternative_charge: 900}

  - id: alternative-corporate-bb
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, rated BB: 13.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: BB}
    percent: 13.5
    examples:
      - name: rated BB
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: BB}
        then: {alternative_charge: 1350}

  - id: alternative-corporate-b
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, rated B or below: 13.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: [B, below_B]}
    percent: 13.5
    examples:
      - name: rated B
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: B}
        then: {alternative_charge: 1350}
      - name: rated CCC
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: CCC}
        then: {alternative_charge: 1350}

  - id: alternative-corporate-unrated
    cite: para 8.3.5, Table 16 Part F, column 3
    says: "A corporate bond, unrated: 13.5%."
    when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse], rating: none}
    percent: 13.5
    examples:
      - name: unrated
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {alternative_charge: 1350}
