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

  - table: Table 16 Part B, foreign central governments, available for sale
    each_cell:
      id: alternative-foreign-sovereign-{row}
      cite: para 8.3.5, Table 16 Part B, item B
      says: "A foreign central government, {row}: {percent}%."
      when: {counterparty: foreign_sovereign}
    rows:
      aa:      {percent: 0,    says: rated AAA to AA, when: {rating: [AAA, AA]}}
      a:       {percent: 1.8,  says: rated A,         when: {rating: A}}
      bbb:     {percent: 4.5,  says: rated BBB,       when: {rating: BBB}}
      bb:      {percent: 9,    says: rated BB to B,   when: {rating: [BB, B]}}
      below-b: {percent: 13.5, says: rated below B,   when: {rating: below_B}}
      unrated: {percent: 13.5, says: unrated,         when: {rating: none}}

    examples:
      given: {kind: security, category: afs, counterparty: foreign_sovereign, amount: 10000, maturity_date: +3y, modified_duration: 0}
      cases:
        - [cell,                                  name,      rating, then]
        - [alternative-foreign-sovereign-aa,      rated AAA, AAA,    {alternative_charge: 0}]
        - [alternative-foreign-sovereign-aa,      rated AA,  AA,     {alternative_charge: 0}]
        - [alternative-foreign-sovereign-a,       rated A,   A,      {alternative_charge: 180}]
        - [alternative-foreign-sovereign-bbb,     rated BBB, BBB,    {alternative_charge: 450}]
        - [alternative-foreign-sovereign-bb,      rated BB,  BB,     {alternative_charge: 900}]
        - [alternative-foreign-sovereign-bb,      rated B,   B,      {alternative_charge: 900}]
        - [alternative-foreign-sovereign-below-b, rated CCC, CCC,    {alternative_charge: 1350}]
        - [alternative-foreign-sovereign-unrated, unrated,   ~,      {alternative_charge: 1350}]
