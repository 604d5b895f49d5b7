# Risk weights, in per cent, of claims on banks and of the capital instruments of other institutions.
# Bills that another bank accepted or discounted are claims on it.
risk_weights:
  - table: Table 4, claims on banks in India
    each_cell:
      id: weight-bank-{column}-{row}
      cite: para 5.6.1, Table 4, {column}
      says: "{column} whose CRAR is {row}: {percent}%."
      when: {counterparty: bank}
    columns:
      scheduled-capital:   {cite: column 2, says: Capital instruments of a scheduled bank,     when: {scheduled: "yes", capital_instrument: "yes"}}
      scheduled:           {cite: column 3, says: Other claims on a scheduled bank,            when: {scheduled: "yes", capital_instrument: "no"}}
      unscheduled-capital: {cite: column 4, says: Capital instruments of a non-scheduled bank, when: {scheduled: "no",  capital_instrument: "yes"}}
      unscheduled:         {cite: column 5, says: Other claims on a non-scheduled bank,        when: {scheduled: "no",  capital_instrument: "no"}}
    rows:
      9:           {says: 9% or more,                      when: {crar: {from: 9}}}
      9-low-rated: {says: "9% or more, rated BB or below", when: {crar: {from: 9}, rating: [BB, B, below_B, A4]}}
      6:           {says: 6% to under 9%,                  when: {crar: {from: 6, under: 9}}}
      3:           {says: 3% to under 6%,                  when: {crar: {from: 3, under: 6}}}
      0:           {says: nil to under 3%,                 when: {crar: {from: 0, under: 3}}}
      negative:    {says: negative,                        when: {crar: {under: 0}}}

    grid_gives: percent
    grid:
      - [CRAR,        scheduled-capital, scheduled, unscheduled-capital, unscheduled]
      - [9,           100,               20,        100,                 100]
      - [9-low-rated, 150,               ~,         150,                 ~]
      - [6,           150,               50,        250,                 150]
      - [3,           250,               100,       350,                 250]
      - [0,           350,               150,       625,                 350]
      - [negative,    625,               625,       deducted,            625]

    words:
      deducted: {deduct: true, says: "{column} whose CRAR is {row}: deducted from capital."}
    # In its first row, the table gives capital instruments the higher of 100% and the weight of their rating.
    # The row 9-low-rated has the ratings that call for more.
    cells:
      weight-bank-scheduled-capital-9:
        says: "{column} whose CRAR is {row}, unless the rating calls for more: {percent}%."
        when: {rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
      weight-bank-unscheduled-capital-9:
        says: "{column} whose CRAR is {row}, unless the rating calls for more: {percent}%."
        when: {rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}

    examples:
      given: {kind: loan, counterparty: bank, amount: 10000}
      cases:
        - [cell,                                        name,                   scheduled, capital_instrument, crar,  rating, then]
        - [weight-bank-scheduled-capital-9,             "CRAR of 9, rated AAA", "yes",     "yes",              9,     AAA,    {credit_rwa: 10000}]
        - [weight-bank-scheduled-capital-9-low-rated,   "CRAR of 9, rated BB",  "yes",     "yes",              9,     BB,     {credit_rwa: 15000}]
        - [weight-bank-scheduled-capital-6,             CRAR of 6,              "yes",     "yes",              6,     ~,      {credit_rwa: 15000}]
        - [weight-bank-scheduled-capital-6,             CRAR of 8.99,           "yes",     "yes",              8.99,  ~,      {credit_rwa: 15000}]
        - [weight-bank-scheduled-capital-3,             CRAR of 3,              "yes",     "yes",              3,     ~,      {credit_rwa: 25000}]
        - [weight-bank-scheduled-capital-3,             CRAR of 5.99,           "yes",     "yes",              5.99,  ~,      {credit_rwa: 25000}]
        - [weight-bank-scheduled-capital-0,             CRAR of 0,              "yes",     "yes",              0,     ~,      {credit_rwa: 35000}]
        - [weight-bank-scheduled-capital-0,             CRAR of 2.99,           "yes",     "yes",              2.99,  ~,      {credit_rwa: 35000}]
        - [weight-bank-scheduled-capital-negative,      CRAR of -0.01,          "yes",     "yes",              -0.01, ~,      {credit_rwa: 62500}]
        - [weight-bank-scheduled-9,                     CRAR of 9,              "yes",     ~,                  9,     ~,      {credit_rwa: 2000}]
        - [weight-bank-scheduled-6,                     CRAR of 6,              "yes",     ~,                  6,     ~,      {credit_rwa: 5000}]
        - [weight-bank-scheduled-6,                     CRAR of 8.99,           "yes",     ~,                  8.99,  ~,      {credit_rwa: 5000}]
        - [weight-bank-scheduled-3,                     CRAR of 3,              "yes",     ~,                  3,     ~,      {credit_rwa: 10000}]
        - [weight-bank-scheduled-3,                     CRAR of 5.99,           "yes",     ~,                  5.99,  ~,      {credit_rwa: 10000}]
        - [weight-bank-scheduled-0,                     CRAR of 0,              "yes",     ~,                  0,     ~,      {credit_rwa: 15000}]
        - [weight-bank-scheduled-0,                     CRAR of 2.99,           "yes",     ~,                  2.99,  ~,      {credit_rwa: 15000}]
        - [weight-bank-scheduled-negative,              CRAR of -0.01,          "yes",     ~,                  -0.01, ~,      {credit_rwa: 62500}]
        - [weight-bank-unscheduled-capital-9,           "CRAR of 9, rated AAA", "no",      "yes",              9,     AAA,    {credit_rwa: 10000}]
        - [weight-bank-unscheduled-capital-9-low-rated, "CRAR of 9, rated BB",  "no",      "yes",              9,     BB,     {credit_rwa: 15000}]
        - [weight-bank-unscheduled-capital-6,           CRAR of 6,              "no",      "yes",              6,     ~,      {credit_rwa: 25000}]
        - [weight-bank-unscheduled-capital-6,           CRAR of 8.99,           "no",      "yes",              8.99,  ~,      {credit_rwa: 25000}]
        - [weight-bank-unscheduled-capital-3,           CRAR of 3,              "no",      "yes",              3,     ~,      {credit_rwa: 35000}]
        - [weight-bank-unscheduled-capital-3,           CRAR of 5.99,           "no",      "yes",              5.99,  ~,      {credit_rwa: 35000}]
        - [weight-bank-unscheduled-capital-0,           CRAR of 0,              "no",      "yes",              0,     ~,      {credit_rwa: 62500}]
        - [weight-bank-unscheduled-capital-0,           CRAR of 2.99,           "no",      "yes",              2.99,  ~,      {credit_rwa: 62500}]
        - [weight-bank-unscheduled-capital-negative,    CRAR of -0.01,          "no",      "yes",              -0.01, ~,      {deduction: 10000, credit_rwa: 0}]
        - [weight-bank-unscheduled-9,                   CRAR of 9,              "no",      ~,                  9,     ~,      {credit_rwa: 10000}]
        - [weight-bank-unscheduled-6,                   CRAR of 6,              "no",      ~,                  6,     ~,      {credit_rwa: 15000}]
        - [weight-bank-unscheduled-6,                   CRAR of 8.99,           "no",      ~,                  8.99,  ~,      {credit_rwa: 15000}]
        - [weight-bank-unscheduled-3,                   CRAR of 3,              "no",      ~,                  3,     ~,      {credit_rwa: 25000}]
        - [weight-bank-unscheduled-3,                   CRAR of 5.99,           "no",      ~,                  5.99,  ~,      {credit_rwa: 25000}]
        - [weight-bank-unscheduled-0,                   CRAR of 0,              "no",      ~,                  0,     ~,      {credit_rwa: 35000}]
        - [weight-bank-unscheduled-0,                   CRAR of 2.99,           "no",      ~,                  2.99,  ~,      {credit_rwa: 35000}]
        - [weight-bank-unscheduled-negative,            CRAR of -0.01,          "no",      ~,                  -0.01, ~,      {credit_rwa: 62500}]

  # Banks that the table cannot place.
  - id: weight-bank-no-crar
    cite: para 5.6.1, Table 4, first note
    says: Where a bank's CRAR cannot be worked out even notionally, the lender chooses a weight of 350% or 625%.
    when: {counterparty: bank, crar: none}
    refuse:
      column: crar
      problem: is needed for a claim on a bank
      remedy: Give the bank's capital ratio or, if it cannot be worked out, a risk_weight of 350 or 625.
    own_weight: [350, 625]
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: bank, amount: 10000}
        then: {refused: crar}
      - name: the lender's own weight of 350 is used
        given: {kind: loan, counterparty: bank, amount: 10000, risk_weight: 350}
        then: {credit_rwa: 35000}
      - name: the lender's own weight of 625 is used
        given: {kind: loan, counterparty: bank, amount: 10000, risk_weight: 625}
        then: {credit_rwa: 62500}

  - id: weight-bank-no-status
    cite: para 5.6.1, Table 4
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {from: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: bank, amount: 10000, crar: 0}
        then: {refused: scheduled}

  - id: weight-bank-no-status-negative
    cite: para 5.6.1, Table 4
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {under: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: bank, amount: 10000, crar: -0.01}
        then: {refused: scheduled}

  # Other financial institutions.
  - id: weight-institution-capital-usual
    cite: para 4.4.8
    says: >-
      Capital instruments of a financial institution, NBFC or primary dealer, within the limit, unless the rating
      calls for more: 100%.
    when: {counterparty: financial_institution, capital_instrument: "yes", rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
    percent: 100
    examples:
      - name: rated AAA
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes", rating: AAA}
        then: {credit_rwa: 10000}
      - name: unrated
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes"}
        then: {credit_rwa: 10000}

  - id: weight-institution-capital-low-rated
    cite: para 4.4.8
    says: >-
      Capital instruments of a financial institution, NBFC or primary dealer, within the limit, rated BB or below:
      150%.
    when: {counterparty: financial_institution, capital_instrument: "yes", rating: [BB, B, below_B, A4]}
    percent: 150
    examples:
      - name: rated BB
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes", rating: BB}
        then: {credit_rwa: 15000}
      - name: rated A4
        given: {kind: loan, counterparty: financial_institution, amount: 10000, capital_instrument: "yes", rating: A4}
        then: {credit_rwa: 15000}
