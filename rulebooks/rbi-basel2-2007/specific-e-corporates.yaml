# Table 16 Part E: specific risk, in per cent of market value.
specific_risk:
  - table: Table 16 Part E, corporate bonds and securitised debt, held for trading
    each_cell:
      id: specific-{column}-{row}
      cite: para 8.3.5, Table 16 Part E, {column}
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
      bbb-6m:
        says: rated AAA to BBB, with up to 6 months to run
        when: {rating: [AAA, AA, A, BBB], residual_months: {up_to: 6}}
      bbb-24m:
        says: rated AAA to BBB, with over 6 and up to 24 months to run
        when: {rating: [AAA, AA, A, BBB], residual_months: {over: 6, up_to: 24}}
      bbb-longer:
        says: rated AAA to BBB, with over 24 months to run
        when: {rating: [AAA, AA, A, BBB], residual_months: {over: 24}}
      bb:            {says: rated BB,                                      when: {rating: BB}}
      b:             {says: rated B or below,                              when: {rating: [B, below_B]}}
      unrated:       {says: unrated,                                       when: {rating: none}}
      unrated-small: {says: unrated and below the threshold of para 5.8.2, when: {rating: none, below_threshold: "yes"}}

    grid_gives: percent
    grid:
      - [rating,        corporate, securitised, securitised-cre]
      - [bbb-6m,        0.28,      0.28,        0.56]
      - [bbb-24m,       1.14,      1.14,        2.28]
      - [bbb-longer,    1.8,       1.8,         3.6]
      - [bb,            13.5,      31.5,        36]
      - [b,             13.5,      deducted,    deducted]
      - [unrated,       13.5,      deducted,    deducted]
      - [unrated-small, 9,         ~,           ~]

    words:
      deducted: {deduct: true, says: "{column}, {row}: deducted from capital."}
    cells:
      specific-corporate-bbb-24m:   {note: Parts A and C have 1.13 for this term. The figure is used as printed.}
      specific-securitised-bbb-24m: {note: Parts A and C have 1.13 for this term. The figure is used as printed.}
      specific-corporate-unrated:   {when: {below_threshold: "no"}}
      specific-corporate-unrated-small:
        cite: para 8.3.5, Table 16 Part E, footnote @
        note: The amendments do not give the threshold, so the row says whether it is below it.

    examples:
      given: {kind: security, category: hft, amount: 10000, modified_duration: 0}
      cases:
        - [cell,                                name,                 counterparty,       rating, maturity_date, below_threshold, then]
        - [specific-corporate-bbb-6m,           six months,           corporate,          AAA,    +6m,           ~,     {specific_risk: 28}]
        - [specific-corporate-bbb-24m,          six months and a day, corporate,          BBB,    2027-04-01,    ~,     {specific_risk: 114}]
        - [specific-corporate-bbb-24m,          two years,            corporate,          BBB,    +2y,           ~,     {specific_risk: 114}]
        - [specific-corporate-bbb-longer,       two years and a day,  corporate,          AAA,    2028-10-01,    ~,     {specific_risk: 180}]
        - [specific-corporate-bb,               rated BB,             corporate,          BB,     +3y,           ~,     {specific_risk: 1350}]
        - [specific-corporate-b,                rated B,              corporate,          B,      +3y,           ~,     {specific_risk: 1350}]
        - [specific-corporate-b,                rated CCC,            corporate,          CCC,    +3y,           ~,     {specific_risk: 1350}]
        - [specific-corporate-unrated,          unrated,              corporate,          ~,      +3y,           ~,     {specific_risk: 1350}]
        - [specific-corporate-unrated-small,    unrated,              corporate,          ~,      +3y,           "yes", {specific_risk: 900}]
        - [specific-securitised-bbb-6m,         six months,           securitisation,     AAA,    +6m,           ~,     {specific_risk: 28}]
        - [specific-securitised-bbb-24m,        six months and a day, securitisation,     BBB,    2027-04-01,    ~,     {specific_risk: 114}]
        - [specific-securitised-bbb-24m,        two years,            securitisation,     BBB,    +2y,           ~,     {specific_risk: 114}]
        - [specific-securitised-bbb-longer,     two years and a day,  securitisation,     AAA,    2028-10-01,    ~,     {specific_risk: 180}]
        - [specific-securitised-bb,             rated BB,             securitisation,     BB,     +3y,           ~,     {specific_risk: 3150}]
        - [specific-securitised-b,              rated B,              securitisation,     B,      +3y,           ~,     {deduction: 10000, market_charge: 0}]
        - [specific-securitised-b,              rated CCC,            securitisation,     CCC,    +3y,           ~,     {deduction: 10000, market_charge: 0}]
        - [specific-securitised-unrated,        unrated,              securitisation,     ~,      +3y,           ~,     {deduction: 10000, market_charge: 0}]
        - [specific-securitised-cre-bbb-6m,     six months,           securitisation_cre, AAA,    +6m,           ~,     {specific_risk: 56}]
        - [specific-securitised-cre-bbb-24m,    six months and a day, securitisation_cre, BBB,    2027-04-01,    ~,     {specific_risk: 228}]
        - [specific-securitised-cre-bbb-24m,    two years,            securitisation_cre, BBB,    +2y,           ~,     {specific_risk: 228}]
        - [specific-securitised-cre-bbb-longer, two years and a day,  securitisation_cre, AAA,    2028-10-01,    ~,     {specific_risk: 360}]
        - [specific-securitised-cre-bb,         rated BB,             securitisation_cre, BB,     +3y,           ~,     {specific_risk: 3600}]
        - [specific-securitised-cre-b,          rated B,              securitisation_cre, B,      +3y,           ~,     {deduction: 10000, market_charge: 0}]
        - [specific-securitised-cre-b,          rated CCC,            securitisation_cre, CCC,    +3y,           ~,     {deduction: 10000, market_charge: 0}]
        - [specific-securitised-cre-unrated,    unrated,              securitisation_cre, ~,      +3y,           ~,     {deduction: 10000, market_charge: 0}]
