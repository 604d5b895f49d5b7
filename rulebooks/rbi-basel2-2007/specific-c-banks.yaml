# Table 16 Part C: specific risk, in per cent of market value.
specific_risk:
  - table: Table 16 Part C, bonds of banks, held for trading
    each_cell:
      id: specific-bank-{column}-{row}
      cite: para 8.3.5, Table 16 Part C, {column}
      says: "{column} whose CRAR is {row}: {percent}%."
      when: {counterparty: bank}
    columns:
      scheduled-capital:   {cite: column 3, says: Capital instruments of a scheduled bank,     when: {scheduled: "yes", capital_instrument: "yes"}}
      scheduled:           {cite: column 4, says: Other claims on a scheduled bank,            when: {scheduled: "yes", capital_instrument: "no"}}
      unscheduled-capital: {cite: column 5, says: Capital instruments of a non-scheduled bank, when: {scheduled: "no",  capital_instrument: "yes"}}
      unscheduled:         {cite: column 6, says: Other claims on a non-scheduled bank,        when: {scheduled: "no",  capital_instrument: "no"}}
    rows:
      9-6m:     {says: "9% or more, with up to 6 months to run",             when: {crar: {from: 9}, residual_months: {up_to: 6}}}
      9-24m:    {says: "9% or more, with over 6 and up to 24 months to run", when: {crar: {from: 9}, residual_months: {over: 6, up_to: 24}}}
      9-longer: {says: "9% or more, with over 24 months to run",             when: {crar: {from: 9}, residual_months: {over: 24}}}
      6:        {says: 6% to under 9%,                                       when: {crar: {from: 6, under: 9}}}
      3:        {says: 3% to under 6%,                                       when: {crar: {from: 3, under: 6}}}
      0:        {says: nil to under 3%,                                      when: {crar: {from: 0, under: 3}}}
      negative: {says: negative,                                             when: {crar: {under: 0}}}

    grid_gives: percent
    grid:
      - [CRAR,     scheduled-capital, scheduled, unscheduled-capital, unscheduled]
      - [9-6m,     1.4,               0.28,      1.4,                 1.4]
      - [9-24m,    5.65,              1.13,      5.65,                5.65]
      - [9-longer, 9,                 1.8,       9,                   9]
      - [6,        13.5,              4.5,       22.5,                13.5]
      - [3,        22.5,              9,         31.5,                22.5]
      - [0,        31.5,              13.5,      56.25,               31.5]
      - [negative, 56.25,             56.25,     deducted,            56.25]

    words:
      deducted: {deduct: true, says: "{column} whose CRAR is {row}: deducted from capital."}

    examples:
      given: {kind: security, category: hft, counterparty: bank, amount: 10000, modified_duration: 0}
      cases:
        - [cell,                                       name,                              scheduled, crar,  maturity_date, capital_instrument, then]
        - [specific-bank-scheduled-capital-9-6m,       "CRAR of 9, six months",           "yes",     9,     +6m,           "yes", {specific_risk: 140}]
        - [specific-bank-scheduled-capital-9-24m,      "CRAR of 9, six months and a day", "yes",     9,     2027-04-01,    "yes", {specific_risk: 565}]
        - [specific-bank-scheduled-capital-9-24m,      "CRAR of 9, two years",            "yes",     9,     +2y,           "yes", {specific_risk: 565}]
        - [specific-bank-scheduled-capital-9-longer,   "CRAR of 9, two years and a day",  "yes",     9,     2028-10-01,    "yes", {specific_risk: 900}]
        - [specific-bank-scheduled-capital-6,          CRAR of 6,                         "yes",     6,     +3y,           "yes", {specific_risk: 1350}]
        - [specific-bank-scheduled-capital-6,          CRAR of 8.99,                      "yes",     8.99,  +3y,           "yes", {specific_risk: 1350}]
        - [specific-bank-scheduled-capital-3,          CRAR of 3,                         "yes",     3,     +3y,           "yes", {specific_risk: 2250}]
        - [specific-bank-scheduled-capital-3,          CRAR of 5.99,                      "yes",     5.99,  +3y,           "yes", {specific_risk: 2250}]
        - [specific-bank-scheduled-capital-0,          CRAR of 0,                         "yes",     0,     +3y,           "yes", {specific_risk: 3150}]
        - [specific-bank-scheduled-capital-0,          CRAR of 2.99,                      "yes",     2.99,  +3y,           "yes", {specific_risk: 3150}]
        - [specific-bank-scheduled-capital-negative,   CRAR of -0.01,                     "yes",     -0.01, +3y,           "yes", {specific_risk: 5625}]
        - [specific-bank-scheduled-9-6m,               "CRAR of 9, six months",           "yes",     9,     +6m,           ~,     {specific_risk: 28}]
        - [specific-bank-scheduled-9-24m,              "CRAR of 9, six months and a day", "yes",     9,     2027-04-01,    ~,     {specific_risk: 113}]
        - [specific-bank-scheduled-9-24m,              "CRAR of 9, two years",            "yes",     9,     +2y,           ~,     {specific_risk: 113}]
        - [specific-bank-scheduled-9-longer,           "CRAR of 9, two years and a day",  "yes",     9,     2028-10-01,    ~,     {specific_risk: 180}]
        - [specific-bank-scheduled-6,                  CRAR of 6,                         "yes",     6,     +3y,           ~,     {specific_risk: 450}]
        - [specific-bank-scheduled-6,                  CRAR of 8.99,                      "yes",     8.99,  +3y,           ~,     {specific_risk: 450}]
        - [specific-bank-scheduled-3,                  CRAR of 3,                         "yes",     3,     +3y,           ~,     {specific_risk: 900}]
        - [specific-bank-scheduled-3,                  CRAR of 5.99,                      "yes",     5.99,  +3y,           ~,     {specific_risk: 900}]
        - [specific-bank-scheduled-0,                  CRAR of 0,                         "yes",     0,     +3y,           ~,     {specific_risk: 1350}]
        - [specific-bank-scheduled-0,                  CRAR of 2.99,                      "yes",     2.99,  +3y,           ~,     {specific_risk: 1350}]
        - [specific-bank-scheduled-negative,           CRAR of -0.01,                     "yes",     -0.01, +3y,           ~,     {specific_risk: 5625}]
        - [specific-bank-unscheduled-capital-9-6m,     "CRAR of 9, six months",           "no",      9,     +6m,           "yes", {specific_risk: 140}]
        - [specific-bank-unscheduled-capital-9-24m,    "CRAR of 9, six months and a day", "no",      9,     2027-04-01,    "yes", {specific_risk: 565}]
        - [specific-bank-unscheduled-capital-9-24m,    "CRAR of 9, two years",            "no",      9,     +2y,           "yes", {specific_risk: 565}]
        - [specific-bank-unscheduled-capital-9-longer, "CRAR of 9, two years and a day",  "no",      9,     2028-10-01,    "yes", {specific_risk: 900}]
        - [specific-bank-unscheduled-capital-6,        CRAR of 6,                         "no",      6,     +3y,           "yes", {specific_risk: 2250}]
        - [specific-bank-unscheduled-capital-6,        CRAR of 8.99,                      "no",      8.99,  +3y,           "yes", {specific_risk: 2250}]
        - [specific-bank-unscheduled-capital-3,        CRAR of 3,                         "no",      3,     +3y,           "yes", {specific_risk: 3150}]
        - [specific-bank-unscheduled-capital-3,        CRAR of 5.99,                      "no",      5.99,  +3y,           "yes", {specific_risk: 3150}]
        - [specific-bank-unscheduled-capital-0,        CRAR of 0,                         "no",      0,     +3y,           "yes", {specific_risk: 5625}]
        - [specific-bank-unscheduled-capital-0,        CRAR of 2.99,                      "no",      2.99,  +3y,           "yes", {specific_risk: 5625}]
        - [specific-bank-unscheduled-capital-negative, CRAR of -0.01, "no", -0.01, +3y, "yes", {deduction: 10000, market_charge: 0}]
        - [specific-bank-unscheduled-9-6m,             "CRAR of 9, six months",           "no",      9,     +6m,           ~,     {specific_risk: 140}]
        - [specific-bank-unscheduled-9-24m,            "CRAR of 9, six months and a day", "no",      9,     2027-04-01,    ~,     {specific_risk: 565}]
        - [specific-bank-unscheduled-9-24m,            "CRAR of 9, two years",            "no",      9,     +2y,           ~,     {specific_risk: 565}]
        - [specific-bank-unscheduled-9-longer,         "CRAR of 9, two years and a day",  "no",      9,     2028-10-01,    ~,     {specific_risk: 900}]
        - [specific-bank-unscheduled-6,                CRAR of 6,                         "no",      6,     +3y,           ~,     {specific_risk: 1350}]
        - [specific-bank-unscheduled-6,                CRAR of 8.99,                      "no",      8.99,  +3y,           ~,     {specific_risk: 1350}]
        - [specific-bank-unscheduled-3,                CRAR of 3,                         "no",      3,     +3y,           ~,     {specific_risk: 2250}]
        - [specific-bank-unscheduled-3,                CRAR of 5.99,                      "no",      5.99,  +3y,           ~,     {specific_risk: 2250}]
        - [specific-bank-unscheduled-0,                CRAR of 0,                         "no",      0,     +3y,           ~,     {specific_risk: 3150}]
        - [specific-bank-unscheduled-0,                CRAR of 2.99,                      "no",      2.99,  +3y,           ~,     {specific_risk: 3150}]
        - [specific-bank-unscheduled-negative,         CRAR of -0.01,                     "no",      -0.01, +3y,           ~,     {specific_risk: 5625}]

  # Banks that the table cannot place.
  - id: specific-bank-no-crar
    cite: para 8.3.5, Table 16 Part C, note (i)
    says: >-
      Where a bank's CRAR cannot be worked out even notionally, the lender chooses a weight of 350% or 625%, that is a
      charge of 31.50% or 56.25%.
    when: {counterparty: bank, crar: none}
    refuse:
      column: crar
      problem: is needed for a claim on a bank
      remedy: Give the bank's capital ratio or, if it cannot be worked out, a risk_weight of 350 or 625.
    own_weight: [350, 625]
    examples:
      - name: it is refused
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {refused: crar}
      - name: the lender's own weight of 350 is used
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 350}
        then: {specific_risk: 3150}
      - name: the lender's own weight of 625 is used
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 625}
        then: {specific_risk: 5625}

  - id: specific-bank-no-status
    cite: para 8.3.5, Table 16 Part C
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {from: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, crar: 0}
        then: {refused: scheduled}

  - id: specific-bank-no-status-negative
    cite: para 8.3.5, Table 16 Part C
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {under: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: security, category: hft, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, crar: -0.01}
        then: {refused: scheduled}
