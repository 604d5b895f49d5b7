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

  - table: Table 16 Part A, securities that a state government guarantees, held for trading
    each_cell:
      id: specific-state-guaranteed-{row}
      cite: para 8.3.5, Table 16 Part A, items A3 and A5
      says: "Securities that a state government guarantees, {row}: {percent}%."
      when: {counterparty: state_guaranteed}
    rows:
      6m:     {percent: 0.28, says: with up to 6 months to run,             when: {residual_months: {up_to: 6}}}
      24m:    {percent: 1.13, says: with over 6 and up to 24 months to run, when: {residual_months: {over: 6, up_to: 24}}}
      longer: {percent: 1.8,  says: with over 24 months to run,             when: {residual_months: {over: 24}}}

    examples:
      given: {kind: security, category: hft, counterparty: state_guaranteed, amount: 10000, modified_duration: 0}
      cases:
        - [cell,                             name,                 maturity_date, then]
        - [specific-state-guaranteed-6m,     six months,           +6m,           {specific_risk: 28}]
        - [specific-state-guaranteed-24m,    six months and a day, 2027-04-01,    {specific_risk: 113}]
        - [specific-state-guaranteed-24m,    two years,            +2y,           {specific_risk: 113}]
        - [specific-state-guaranteed-longer, two years and a day,  2028-10-01,    {specific_risk: 180}]

  - table: Table 16 Part A, foreign central governments, held for trading
    each_cell:
      id: specific-foreign-sovereign-{row}
      cite: para 8.3.5, Table 16 Part A, item B
      says: "A foreign central government, {row}: {percent}%."
      when: {counterparty: foreign_sovereign}
    rows:
      aa:       {percent: 0,    says: rated AAA to AA,                                          when: {rating: [AAA, AA]}}
      a-6m:     {percent: 0.28, says: "rated A to BBB, with up to 6 months to run",             when: {rating: [A, BBB], residual_months: {up_to: 6}}}
      a-24m:    {percent: 1.13, says: "rated A to BBB, with over 6 and up to 24 months to run", when: {rating: [A, BBB], residual_months: {over: 6, up_to: 24}}}
      a-longer: {percent: 1.8,  says: "rated A to BBB, with over 24 months to run",             when: {rating: [A, BBB], residual_months: {over: 24}}}
      bb:       {percent: 9,    says: rated BB to B,                                            when: {rating: [BB, B]}}
      below-b:  {percent: 13.5, says: rated below B,                                            when: {rating: below_B}}
      unrated:  {percent: 13.5, says: unrated,                                                  when: {rating: none}}

    examples:
      given: {kind: security, category: hft, counterparty: foreign_sovereign, amount: 10000, modified_duration: 0}
      cases:
        - [cell,                                name,                 rating, maturity_date, then]
        - [specific-foreign-sovereign-aa,       rated AAA,            AAA,    +3y,           {specific_risk: 0}]
        - [specific-foreign-sovereign-aa,       rated AA,             AA,     +3y,           {specific_risk: 0}]
        - [specific-foreign-sovereign-a-6m,     six months,           A,      +6m,           {specific_risk: 28}]
        - [specific-foreign-sovereign-a-24m,    six months and a day, BBB,    2027-04-01,    {specific_risk: 113}]
        - [specific-foreign-sovereign-a-24m,    two years,            BBB,    +2y,           {specific_risk: 113}]
        - [specific-foreign-sovereign-a-longer, two years and a day,  A,      2028-10-01,    {specific_risk: 180}]
        - [specific-foreign-sovereign-bb,       rated BB,             BB,     +3y,           {specific_risk: 900}]
        - [specific-foreign-sovereign-bb,       rated B,              B,      +3y,           {specific_risk: 900}]
        - [specific-foreign-sovereign-below-b,  rated CCC,            CCC,    +3y,           {specific_risk: 1350}]
        - [specific-foreign-sovereign-unrated,  unrated,              ~,      +3y,           {specific_risk: 1350}]
