# Table 16 Part F: the alternative total charge, in per cent of market value.
alternative_charges:
  - table: Table 16 Part F, corporate bonds and securitised debt, available for sale
    each_cell:
      id: alternative-{column}-{row}
      cite: para 8.3.5, Table 16 Part F, {column}
      says: "{column}, {row}: {percent}%."
    columns:
      corporate:
        cite: column 3
        says: A corporate bond
        when: {counterparty: [corporate, financial_institution, foreign_corporate, foreign_pse]}
      securitised:
        cite: column 4
        says: Securitised debt
        when: {counterparty: securitisation}
      securitised-cre:
        cite: column 5
        says: Securitised commercial real estate debt
        when: {counterparty: securitisation_cre}
    rows:
      aaa:           {says: rated AAA,                           when: {rating: AAA}}
      aa:            {says: rated AA,                            when: {rating: AA}}
      a:             {says: rated A,                             when: {rating: A}}
      bbb:           {says: rated BBB,                           when: {rating: BBB}}
      bb:            {says: rated BB,                            when: {rating: BB}}
      bb-originator: {says: rated BB and held by its originator, when: {rating: BB, originator: "yes"}}
      b:             {says: rated B or below,                    when: {rating: [B, below_B]}}
      unrated:       {says: unrated,                             when: {rating: none}}

    grid_gives: percent
    grid:
      - [rating,        corporate, securitised, securitised-cre]
      - [aaa,           1.8,       1.8,         4.5]
      - [aa,            2.7,       2.7,         6.75]
      - [a,             4.5,       4.5,         9]
      - [bbb,           9,         9,           13.5]
      - [bb,            13.5,      31.5,        36]
      - [bb-originator, ~,         deducted,    deducted]
      - [b,             13.5,      deducted,    deducted]
      - [unrated,       13.5,      deducted,    deducted]

    words:
      deducted: {deduct: true, says: "{column}, {row}: deducted from capital."}
    cells:
      alternative-securitised-bb:     {when: {originator: "no"}}
      alternative-securitised-cre-bb: {when: {originator: "no"}}

    examples:
      given: {kind: security, category: afs, amount: 10000, maturity_date: +3y, modified_duration: 0}
      cases:
        - [cell,                                      name,      counterparty,       rating, originator, then]
        - [alternative-corporate-aaa,                 rated AAA, corporate,          AAA,    ~,          {alternative_charge: 180}]
        - [alternative-corporate-aa,                  rated AA,  corporate,          AA,     ~,          {alternative_charge: 270}]
        - [alternative-corporate-a,                   rated A,   corporate,          A,      ~,          {alternative_charge: 450}]
        - [alternative-corporate-bbb,                 rated BBB, corporate,          BBB,    ~,          {alternative_charge: 900}]
        - [alternative-corporate-bb,                  rated BB,  corporate,          BB,     ~,          {alternative_charge: 1350}]
        - [alternative-corporate-b,                   rated B,   corporate,          B,      ~,          {alternative_charge: 1350}]
        - [alternative-corporate-b,                   rated CCC, corporate,          CCC,    ~,          {alternative_charge: 1350}]
        - [alternative-corporate-unrated,             unrated,   corporate,          ~,      ~,          {alternative_charge: 1350}]
        - [alternative-securitised-aaa,               rated AAA, securitisation,     AAA,    ~,          {alternative_charge: 180}]
        - [alternative-securitised-aa,                rated AA,  securitisation,     AA,     ~,          {alternative_charge: 270}]
        - [alternative-securitised-a,                 rated A,   securitisation,     A,      ~,          {alternative_charge: 450}]
        - [alternative-securitised-bbb,               rated BBB, securitisation,     BBB,    ~,          {alternative_charge: 900}]
        - [alternative-securitised-bb,                rated BB,  securitisation,     BB,     ~,          {alternative_charge: 3150}]
        - [alternative-securitised-bb-originator,     rated BB,  securitisation,     BB,     "yes",      {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-b,                 rated B,   securitisation,     B,      ~,          {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-b,                 rated CCC, securitisation,     CCC,    ~,          {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-unrated,           unrated,   securitisation,     ~,      ~,          {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-cre-aaa,           rated AAA, securitisation_cre, AAA,    ~,          {alternative_charge: 450}]
        - [alternative-securitised-cre-aa,            rated AA,  securitisation_cre, AA,     ~,          {alternative_charge: 675}]
        - [alternative-securitised-cre-a,             rated A,   securitisation_cre, A,      ~,          {alternative_charge: 900}]
        - [alternative-securitised-cre-bbb,           rated BBB, securitisation_cre, BBB,    ~,          {alternative_charge: 1350}]
        - [alternative-securitised-cre-bb,            rated BB,  securitisation_cre, BB,     ~,          {alternative_charge: 3600}]
        - [alternative-securitised-cre-bb-originator, rated BB,  securitisation_cre, BB,     "yes",      {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-cre-b,             rated B,   securitisation_cre, B,      ~,          {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-cre-b,             rated CCC, securitisation_cre, CCC,    ~,          {deduction: 10000, market_charge: 0}]
        - [alternative-securitised-cre-unrated,       unrated,   securitisation_cre, ~,      ~,          {deduction: 10000, market_charge: 0}]
