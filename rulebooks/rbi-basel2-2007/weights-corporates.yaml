# Risk weights, in per cent, of claims on companies in India and abroad.
risk_weights:
  - table: Table 6 Part A, long-term claims on companies
    each_cell:
      id: weight-corporate-{row}
      cite: para 5.8.1, Table 6 Part A
      source: NCAF Master Circular of 1 July 2011
      says: "A company, {row}: {percent}%."
      when: {counterparty: corporate}
    rows:
      aaa:     {percent: 20,  says: rated AAA,         when: {rating: AAA}}
      aa:      {percent: 30,  says: rated AA,          when: {rating: AA}}
      a:       {percent: 50,  says: rated A,           when: {rating: A}}
      bbb:     {percent: 100, says: rated BBB,         when: {rating: BBB}}
      bb:      {percent: 150, says: rated BB or below, when: {rating: [BB, B, below_B]}}
      unrated: {percent: 100, says: unrated,           when: {rating: none}}
    cells:
      weight-corporate-unrated:
        note: >-
          Table 16 Part E implies that para 5.8.2 of 2007 weighted large unrated claims more heavily. The amendments
          give neither that weight nor its threshold, so 100% is applied at any size. The 125% for restructured claims
          (para 5.8.3 of 2011) and the floor at the sovereign's weight are not applied.

    examples:
      given: {kind: loan, counterparty: corporate, amount: 10000}
      cases:
        - [cell,                     name,      rating, then]
        - [weight-corporate-aaa,     rated AAA, AAA,    {credit_rwa: 2000}]
        - [weight-corporate-aa,      rated AA,  AA,     {credit_rwa: 3000}]
        - [weight-corporate-a,       rated A,   A,      {credit_rwa: 5000}]
        - [weight-corporate-bbb,     rated BBB, BBB,    {credit_rwa: 10000}]
        - [weight-corporate-bb,      rated BB,  BB,     {credit_rwa: 15000}]
        - [weight-corporate-bb,      rated CCC, CCC,    {credit_rwa: 15000}]
        - [weight-corporate-unrated, unrated,   ~,      {credit_rwa: 10000}]

  - table: Table 6 Part B and Table 13, short-term claims on companies
    each_cell:
      id: weight-short-{row}
      cite: Table 6 Part B and Table 13
      says: "A short-term claim on a company, {row}: {percent}%."
      when: {counterparty: corporate}
    rows:
      1-plus: {percent: 20,  says: "rated PR1+, P1+, F1+(ind) or A1+",         when: {rating: A1+}}
      1:      {percent: 30,  says: "rated PR1, P1, F1(ind) or A1",             when: {rating: A1}}
      2:      {percent: 50,  says: "rated PR2, P2, F2(ind) or A2",             when: {rating: A2}}
      3:      {percent: 100, says: "rated PR3, P3, F3(ind) or A3",             when: {rating: A3}}
      4:      {percent: 150, says: in the fourth or fifth grade of any agency, when: {rating: A4}}

    examples:
      given: {kind: loan, counterparty: corporate, amount: 10000}
      cases:
        - [cell,                name,      rating, then]
        - [weight-short-1-plus, rated A1+, A1+,    {credit_rwa: 2000}]
        - [weight-short-1,      rated A1,  A1,     {credit_rwa: 3000}]
        - [weight-short-2,      rated A2,  A2,     {credit_rwa: 5000}]
        - [weight-short-3,      rated A3,  A3,     {credit_rwa: 10000}]
        - [weight-short-4,      rated A4,  A4,     {credit_rwa: 15000}]

  - table: Tables 3 and 7, foreign public sector entities and companies
    each_cell:
      id: weight-foreign-{row}
      cite: Tables 3 and 7
      says: "A foreign company or public sector entity, {row}: {percent}%."
      when: {counterparty: [foreign_corporate, foreign_pse]}
    rows:
      aa:      {percent: 20,  says: rated AAA to AA, when: {rating: [AAA, AA]}}
      a:       {percent: 50,  says: rated A,         when: {rating: A}}
      bbb:     {percent: 100, says: rated BBB to BB, when: {rating: [BBB, BB]}}
      b:       {percent: 150, says: rated below BB,  when: {rating: [B, below_B]}}
      unrated: {percent: 100, says: unrated,         when: {rating: none}}
    cells:
      weight-foreign-b:
        note: The heading of this column is garbled; the 2011 master circular has "below BB".

    examples:
      given: {kind: loan, amount: 10000}
      cases:
        - [cell,                   name,      counterparty,      rating, then]
        - [weight-foreign-aa,      rated AAA, foreign_corporate, AAA,    {credit_rwa: 2000}]
        - [weight-foreign-aa,      rated AA,  foreign_pse,       AA,     {credit_rwa: 2000}]
        - [weight-foreign-a,       rated A,   foreign_corporate, A,      {credit_rwa: 5000}]
        - [weight-foreign-bbb,     rated BBB, foreign_corporate, BBB,    {credit_rwa: 10000}]
        - [weight-foreign-bbb,     rated BB,  foreign_pse,       BB,     {credit_rwa: 10000}]
        - [weight-foreign-b,       rated B,   foreign_corporate, B,      {credit_rwa: 15000}]
        - [weight-foreign-b,       rated CCC, foreign_pse,       CCC,    {credit_rwa: 15000}]
        - [weight-foreign-unrated, unrated,   foreign_corporate, ~,      {credit_rwa: 10000}]
