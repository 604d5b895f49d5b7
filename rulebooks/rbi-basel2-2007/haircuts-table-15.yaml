# Table 15: haircuts in per cent, for ten business days, by the ratings of international agencies.
haircuts:
  - table: Table 15, foreign securities
    each_cell:
      id: haircut-{column}-{row}
      cite: para 7.3.7(iii), Table 15
      says: "{column} {row}: {percent}%."
    columns:
      foreign-sovereign: {says: Debt of a foreign central government, when: {collateral: foreign_sovereign_security}}
      foreign:           {says: Other foreign debt, when: {collateral: [foreign_debt_security, foreign_bank_security]}}
    rows:
      aa-1y:
        says: rated AAA to AA, or A-1, with up to a year to run
        when: {collateral_rating: [AAA, AA, A1+, A1], collateral_months: {up_to: 12}}
      aa-5y:
        says: rated AAA to AA, or A-1, with over 1 and up to 5 years to run
        when: {collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 12, up_to: 60}}
      aa-longer:
        says: rated AAA to AA, or A-1, with over 5 years to run
        when: {collateral_rating: [AAA, AA, A1+, A1], collateral_months: {over: 60}}
      bbb-1y:
        says: rated A to BBB, A-2, A-3 or P-3, with up to a year to run
        when: {collateral_rating: [A, BBB, A2, A3], collateral_months: {up_to: 12}}
      bbb-5y:
        says: rated A to BBB, A-2, A-3 or P-3, with over 1 and up to 5 years to run
        when: {collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 12, up_to: 60}}
      bbb-longer:
        says: rated A to BBB, A-2, A-3 or P-3, with over 5 years to run
        when: {collateral_rating: [A, BBB, A2, A3], collateral_months: {over: 60}}

    grid_gives: percent
    grid:
      - [rating and maturity, foreign-sovereign, foreign]
      - [aa-1y,               0.5,               1]
      - [aa-5y,               2,                 4]
      - [aa-longer,           4,                 8]
      - [bbb-1y,              1,                 2]
      - [bbb-5y,              3,                 6]
      - [bbb-longer,          6,                 12]

    examples:
      given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10, collateral_amount: 10000}
      cases:
        - [cell,                                 name,                 collateral,                 collateral_rating, collateral_maturity_date, then]
        - [haircut-foreign-sovereign-aa-1y,      one year,             foreign_sovereign_security, AAA,               +1y,        {credit_rwa: 50}]
        - [haircut-foreign-sovereign-aa-5y,      a year and a day,     foreign_sovereign_security, AA,                2027-10-01, {credit_rwa: 200}]
        - [haircut-foreign-sovereign-aa-5y,      five years,           foreign_sovereign_security, AA,                +5y,        {credit_rwa: 200}]
        - [haircut-foreign-sovereign-aa-longer,  five years and a day, foreign_sovereign_security, A-1+,              2031-10-01, {credit_rwa: 400}]
        - [haircut-foreign-sovereign-bbb-1y,     one year,             foreign_sovereign_security, A,                 +1y,        {credit_rwa: 100}]
        - [haircut-foreign-sovereign-bbb-5y,     a year and a day,     foreign_sovereign_security, BBB,               2027-10-01, {credit_rwa: 300}]
        - [haircut-foreign-sovereign-bbb-5y,     five years,           foreign_sovereign_security, BBB,               +5y,        {credit_rwa: 300}]
        - [haircut-foreign-sovereign-bbb-longer, five years and a day, foreign_sovereign_security, A-2,               2031-10-01, {credit_rwa: 600}]
        - [haircut-foreign-aa-1y,                one year,             foreign_debt_security,      AAA,               +1y,        {credit_rwa: 100}]
        - [haircut-foreign-aa-5y,                a year and a day,     foreign_bank_security,      AA,                2027-10-01, {credit_rwa: 400}]
        - [haircut-foreign-aa-5y,                five years,           foreign_bank_security,      AA,                +5y,        {credit_rwa: 400}]
        - [haircut-foreign-aa-longer,            five years and a day, foreign_debt_security,      A-1+,              2031-10-01, {credit_rwa: 800}]
        - [haircut-foreign-bbb-1y,               one year,             foreign_debt_security,      A,                 +1y,        {credit_rwa: 200}]
        - [haircut-foreign-bbb-5y,               a year and a day,     foreign_bank_security,      BBB,               2027-10-01, {credit_rwa: 600}]
        - [haircut-foreign-bbb-5y,               five years,           foreign_bank_security,      BBB,               +5y,        {credit_rwa: 600}]
        - [haircut-foreign-bbb-longer,           five years and a day, foreign_debt_security,      A-2,               2031-10-01, {credit_rwa: 1200}]

  # The circular has these in the rows of A to BBB, under other issues.
  - table: Table 15, unrated securities of foreign banks
    each_cell:
      id: haircut-foreign-unrated-bank-{row}
      cite: para 7.3.7(iii), Table 15
      says: "Unrated debt of a foreign bank, {row}: {percent}%."
      when: {collateral: foreign_bank_security, collateral_rating: none}
    rows:
      1y:     {percent: 2,  says: with up to a year to run,             when: {collateral_months: {up_to: 12}}}
      5y:     {percent: 6,  says: with over 1 and up to 5 years to run, when: {collateral_months: {over: 12, up_to: 60}}}
      longer: {percent: 12, says: with over 5 years to run,             when: {collateral_months: {over: 60}}}

    examples:
      given: {kind: loan, counterparty: corporate, amount: 10000, maturity_date: +1y, holding_days: 10,
              collateral: foreign_bank_security, collateral_amount: 10000}
      cases:
        - [cell,                                name,                 collateral_maturity_date, then]
        - [haircut-foreign-unrated-bank-1y,     one year,             +1y,                      {credit_rwa: 200}]
        - [haircut-foreign-unrated-bank-5y,     a year and a day,     2027-10-01,               {credit_rwa: 600}]
        - [haircut-foreign-unrated-bank-5y,     five years,           +5y,                      {credit_rwa: 600}]
        - [haircut-foreign-unrated-bank-longer, five years and a day, 2031-10-01,               {credit_rwa: 1200}]
