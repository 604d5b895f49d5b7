# Table 16 Part D: the alternative total charge, in per cent of market value.
alternative_charges:
  - table: Table 16 Part D, bonds of banks, available for sale
    each_cell:
      id: alternative-bank-{column}-{row}
      cite: para 8.3.5, Table 16 Part D, {column}
      says: "{column} whose CRAR is {row}: {percent}%."
      when: {counterparty: bank}
    columns:
      scheduled-capital:   {cite: column 2, says: Capital instruments of a scheduled bank,     when: {scheduled: "yes", capital_instrument: "yes"}}
      scheduled:           {cite: column 3, says: Other claims on a scheduled bank,            when: {scheduled: "yes", capital_instrument: "no"}}
      unscheduled-capital: {cite: column 4, says: Capital instruments of a non-scheduled bank, when: {scheduled: "no",  capital_instrument: "yes"}}
      unscheduled:         {cite: column 5, says: Other claims on a non-scheduled bank,        when: {scheduled: "no",  capital_instrument: "no"}}
    rows:
      9:        {says: 9% or more,      when: {crar: {from: 9}}}
      6:        {says: 6% to under 9%,  when: {crar: {from: 6, under: 9}}}
      3:        {says: 3% to under 6%,  when: {crar: {from: 3, under: 6}}}
      0:        {says: nil to under 3%, when: {crar: {from: 0, under: 3}}}
      negative: {says: negative,        when: {crar: {under: 0}}}

    grid_gives: percent
    grid:
      - [CRAR,     scheduled-capital, scheduled, unscheduled-capital, unscheduled]
      - [9,        9,                 1.8,       9,                   9]
      - [6,        13.5,              4.5,       22.5,                13.5]
      - [3,        22.5,              9,         31.5,                22.5]
      - [0,        31.5,              13.5,      56.25,               31.5]
      - [negative, 56.25,             56.25,     deducted,            56.25]

    words:
      deducted: {deduct: true, says: "{column} whose CRAR is {row}: deducted from capital."}
    cells:
      alternative-bank-unscheduled-capital-0:
        note: The 2011 master circular prints 50.00 here. The amendment has 56.25, which is 9% of the weight in Table 4.

    examples:
      given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0}
      cases:
        - [cell,                                          name,          scheduled, capital_instrument, crar,  then]
        - [alternative-bank-scheduled-capital-9,          CRAR of 9,     "yes",     "yes",              9,     {alternative_charge: 900}]
        - [alternative-bank-scheduled-capital-6,          CRAR of 6,     "yes",     "yes",              6,     {alternative_charge: 1350}]
        - [alternative-bank-scheduled-capital-6,          CRAR of 8.99,  "yes",     "yes",              8.99,  {alternative_charge: 1350}]
        - [alternative-bank-scheduled-capital-3,          CRAR of 3,     "yes",     "yes",              3,     {alternative_charge: 2250}]
        - [alternative-bank-scheduled-capital-3,          CRAR of 5.99,  "yes",     "yes",              5.99,  {alternative_charge: 2250}]
        - [alternative-bank-scheduled-capital-0,          CRAR of 0,     "yes",     "yes",              0,     {alternative_charge: 3150}]
        - [alternative-bank-scheduled-capital-0,          CRAR of 2.99,  "yes",     "yes",              2.99,  {alternative_charge: 3150}]
        - [alternative-bank-scheduled-capital-negative,   CRAR of -0.01, "yes",     "yes",              -0.01, {alternative_charge: 5625}]
        - [alternative-bank-scheduled-9,                  CRAR of 9,     "yes",     ~,                  9,     {alternative_charge: 180}]
        - [alternative-bank-scheduled-6,                  CRAR of 6,     "yes",     ~,                  6,     {alternative_charge: 450}]
        - [alternative-bank-scheduled-6,                  CRAR of 8.99,  "yes",     ~,                  8.99,  {alternative_charge: 450}]
        - [alternative-bank-scheduled-3,                  CRAR of 3,     "yes",     ~,                  3,     {alternative_charge: 900}]
        - [alternative-bank-scheduled-3,                  CRAR of 5.99,  "yes",     ~,                  5.99,  {alternative_charge: 900}]
        - [alternative-bank-scheduled-0,                  CRAR of 0,     "yes",     ~,                  0,     {alternative_charge: 1350}]
        - [alternative-bank-scheduled-0,                  CRAR of 2.99,  "yes",     ~,                  2.99,  {alternative_charge: 1350}]
        - [alternative-bank-scheduled-negative,           CRAR of -0.01, "yes",     ~,                  -0.01, {alternative_charge: 5625}]
        - [alternative-bank-unscheduled-capital-9,        CRAR of 9,     "no",      "yes",              9,     {alternative_charge: 900}]
        - [alternative-bank-unscheduled-capital-6,        CRAR of 6,     "no",      "yes",              6,     {alternative_charge: 2250}]
        - [alternative-bank-unscheduled-capital-6,        CRAR of 8.99,  "no",      "yes",              8.99,  {alternative_charge: 2250}]
        - [alternative-bank-unscheduled-capital-3,        CRAR of 3,     "no",      "yes",              3,     {alternative_charge: 3150}]
        - [alternative-bank-unscheduled-capital-3,        CRAR of 5.99,  "no",      "yes",              5.99,  {alternative_charge: 3150}]
        - [alternative-bank-unscheduled-capital-0,        CRAR of 0,     "no",      "yes",              0,     {alternative_charge: 5625}]
        - [alternative-bank-unscheduled-capital-0,        CRAR of 2.99,  "no",      "yes",              2.99,  {alternative_charge: 5625}]
        - [alternative-bank-unscheduled-capital-negative, CRAR of -0.01, "no",      "yes",              -0.01, {deduction: 10000, market_charge: 0}]
        - [alternative-bank-unscheduled-9,                CRAR of 9,     "no",      ~,                  9,     {alternative_charge: 900}]
        - [alternative-bank-unscheduled-6,                CRAR of 6,     "no",      ~,                  6,     {alternative_charge: 1350}]
        - [alternative-bank-unscheduled-6,                CRAR of 8.99,  "no",      ~,                  8.99,  {alternative_charge: 1350}]
        - [alternative-bank-unscheduled-3,                CRAR of 3,     "no",      ~,                  3,     {alternative_charge: 2250}]
        - [alternative-bank-unscheduled-3,                CRAR of 5.99,  "no",      ~,                  5.99,  {alternative_charge: 2250}]
        - [alternative-bank-unscheduled-0,                CRAR of 0,     "no",      ~,                  0,     {alternative_charge: 3150}]
        - [alternative-bank-unscheduled-0,                CRAR of 2.99,  "no",      ~,                  2.99,  {alternative_charge: 3150}]
        - [alternative-bank-unscheduled-negative,         CRAR of -0.01, "no",      ~,                  -0.01, {alternative_charge: 5625}]

  # Banks that the table cannot place.
  - id: alternative-bank-no-crar
    cite: para 8.3.5, Table 16 Part D, note (i)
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
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {refused: crar}
      - name: the lender's own weight of 350 is used
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 350}
        then: {alternative_charge: 3150}
      - name: the lender's own weight of 625 is used
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 625}
        then: {alternative_charge: 5625}

  - id: alternative-bank-no-status
    cite: para 8.3.5, Table 16 Part D
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {from: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, crar: 0}
        then: {refused: scheduled}

  - id: alternative-bank-no-status-negative
    cite: para 8.3.5, Table 16 Part D
    says: The table needs to know whether the bank is scheduled.
    when: {counterparty: bank, scheduled: none, crar: {under: 0}}
    refuse:
      column: scheduled
      problem: is needed for a claim on a bank
      remedy: Write yes or no.
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: bank, amount: 10000, maturity_date: +3y, modified_duration: 0, crar: -0.01}
        then: {refused: scheduled}
